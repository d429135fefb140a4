package session

import "mccs/engine/internal/command"

type recorder struct{ pending chan struct{} }

func (s *Session) newRecorder(*command.Call, string, *feed, bool) (*recorder, error) {
	return nil, command.Invalid("subscribe has unimplemented arguments")
}
func (r *recorder) add(update)            {}
func (r *recorder) flush() error          { return nil }
func (r *recorder) close(err error) error { return err }
