package session

import (
	"fmt"

	"mccs/engine/internal/core/command"
)

func (s *Session) cancel(call *command.Call) error {
	targets, err := s.cancelTargets(call)
	if err != nil {
		return err
	}
	for _, target := range targets {
		target.Abort(command.ErrCancelled)
		target.Wait()
	}
	if len(targets) == 0 {
		return command.Aborted("no such command is in progress")
	}
	return command.ErrCancelled
}

func (s *Session) cancelTargets(call *command.Call) (targets []*command.Call, err error) {
	if !call.Given("cmdid") && !call.Given("sysid") {
		return nil, command.Invalid("cancel needs cmdid= or sysid=")
	}
	owners := []*Session{s}
	if call.Given("sysid") {
		owners = s.server.list()
	}
	for _, owner := range owners {
		for _, other := range owner.calls() {
			byID := call.Given("cmdid") && owner == s && int(other.ID) == call.Int("cmdid")
			bySystemID := call.Given("sysid") && int(other.SystemID) == call.Int("sysid")
			if other == call || !byID && !bySystemID || other.Route.Def == nil {
				continue
			}
			if owner != s {
				if err := s.mayCancel(other); err != nil {
					return nil, err
				}
			}
			targets = append(targets, other)
		}
	}
	return targets, nil
}

// mayCancel checks that this session may cancel another session's command. A role may cancel
// any command that it could have sent, except one that only reads data.
func (s *Session) mayCancel(other *command.Call) error {
	if other.Route.Def.Class == "monitor" {
		return fmt.Errorf("command %d is another session's own %s", other.SystemID, other.Route.Def.Name)
	}
	return s.server.Router.Permit(s.Role, other.Route)
}
