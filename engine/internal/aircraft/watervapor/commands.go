package watervapor

import (
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
)

// ackTimeout is how long a command may take, its work included.
const ackTimeout = 15 * time.Second

func (s *service) handleCommands() {
	for _, name := range []string{"calibrate_los", "exit", "go_to_operate", "go_to_standby", "quit", "run_bit_tests"} {
		s.Router.Handle("wvm_if."+name, s.handle)
	}
	// Any role may ask for the status, so the request must not replace a command that is
	// under way.
	s.Router.Handle("wvm_if.status", func(call *command.Call) error {
		if s.pending == nil && s.Monitor.Running() {
			if err := s.send(call); err != nil {
				return err
			}
		}
		call.Reply("status", command.Text(s.status))
		return nil
	})
}

func (s *service) handle(call *command.Call) error {
	name := call.Route.Def.Name
	if !s.Monitor.Running() && name != "go_to_operate" && s.status == hardware.VaporOff {
		if name == "exit" || name == "quit" {
			return nil
		}
		return errors.New("the WVM's program is not running; wvm_if.go_to_operate starts it")
	}
	err := s.send(call)
	switch {
	case name == "go_to_operate" && (errors.Is(err, errNoAnswer) || err == nil && s.status != hardware.VaporOperate):
		s.Alerts.Raise("wvm", "WVM_IF60")
		if err == nil {
			err = fmt.Errorf("the WVM's status is still %s", s.status)
		}
	case err != nil:
	case name == "calibrate_los" && s.status == hardware.VaporFault:
		err = errors.New("the WVM has a fault, and cannot calibrate")
	case name == "run_bit_tests":
		call.Reply("condition", command.Text(s.value("wvmbit.condition").Text))
	}
	return err
}

var errNoAnswer = fmt.Errorf("the WVM did not acknowledge within %.0f seconds", ackTimeout.Seconds())

// send sends the call's command, and waits until the monitor has acknowledged it.
func (s *service) send(call *command.Call) error {
	s.lastID++
	sent := &hardware.VaporCommand{ID: s.lastID, Name: call.Route.Def.Name}
	s.pending = sent
	s.w.Int("wvmcmd.ackid", sent.ID).Text("wvmcmd.command", sent.Name).Commit()
	s.Monitor.Send(*sent)
	s.link.Wrote(4 + len(sent.Name))

	loop := s.Router.Loop
	deadline := loop.Elapsed() + ackTimeout
	err := call.Until(func() bool { return s.pending != sent || loop.Elapsed() > deadline })
	switch {
	case s.lastID != sent.ID:
		return command.Aborted("another command was sent to the WVM")
	case s.pending == sent && err == nil:
		s.Alerts.Raise("wvm", "WVM_IF30")
		err = errNoAnswer
	}
	s.pending = nil
	return err
}

func (s *service) onAck() {
	switch {
	case s.pending == nil:
		s.Alerts.Raise("wvm", "WVM_IF80", s.value("wvmack.command_ack").Text)
	case s.value("wvmack.ackid").Float() == float64(s.pending.ID):
		s.pending = nil
	}
}
