package session

import (
	"errors"
	"strings"
	"testing"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

func TestASlowDiskHoldsBackItsOwnAnswerAndNothingElse(t *testing.T) {
	server := bareServer(t)
	waiting, disk := make(chan struct{}), make(chan error)
	server.Router.Handle("sim.pause", func(call *command.Call) error {
		call.AwaitDisk(func() error {
			waiting <- struct{}{}
			return <-disk
		})
		return nil
	})
	server.Router.Handle("ta_pos.stop", func(*command.Call) error { return nil })
	saver, other := scl.NewClient(server.Pipe()), scl.NewClient(server.Pipe())
	for _, client := range []*scl.Client{saver, other} {
		defer client.Close()
		must(0, client.Login(t.Context(), "ada", "md", ""))
	}

	for outcome, want := range map[error]scl.ResponseType{nil: scl.Success, errors.New("no space"): scl.Failed} {
		call := must(saver.Start("sim.pause", nil))
		<-waiting
		must(other.Do(t.Context(), "ta_pos.stop")) // it needs the loop
		select {
		case <-call.Done():
			t.Fatal("the answer came before the disk's")
		default:
		}
		disk <- outcome
		response, _ := call.Wait(t.Context())
		if response.Type != want || outcome != nil && !strings.Contains(response.Message(), "could not be saved") {
			t.Errorf("after %v it answered %s", outcome, response)
		}
	}
}
