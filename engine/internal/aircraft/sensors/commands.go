package sensors

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/text/spelling"
)

// The codes of a <command>_resp group.
const (
	initiated       = 2
	completed       = 3
	invalidArgument = 4
)

// bootTimeout is how long das.reboot waits for the link.
const bootTimeout = time.Minute

var errDisconnected = errors.New("the DAS is not connected; das.reboot starts one that was shut down")

func (s *service) handleCommands() {
	for name, handler := range map[string]command.Handler{
		"enable_group": s.switchGroup, "disable_group": s.switchGroup, "clear_faults": s.clearFaults, "shutdown": s.shutdown,
	} {
		s.Router.Handle("das."+name, func(call *command.Call) error {
			if !s.DAS.Connected() {
				return errDisconnected
			}
			s.commands.Wrote(len(call.Line))
			return handler(call)
		})
	}
	s.Router.Handle("das.reboot", s.reboot)
}

func (s *service) respond(call *command.Call, code int, information string) {
	const codeAndTimeBytes = 1 + 8
	s.commands.Read(codeAndTimeBytes + len(information))
	s.Router.Tree.Writer("das."+call.Route.Def.Name+"_resp").
		Int("response", code).Text("information", information).Time("pkt_timestamp", s.Router.Loop.Now()).Commit()
}

func (s *service) switchGroup(call *command.Call) error {
	name := strings.TrimPrefix(strings.ToLower(call.Text("group")), "das.")
	if _, known := s.enabled[name]; !known {
		s.respond(call, invalidArgument, "no such group")
		return command.Invalid("group: the DAS sends no periodic group '%s'%s", name, spelling.Hint(name, maps.Keys(s.enabled)))
	}
	verb := strings.TrimSuffix(call.Route.Def.Name, "_group")
	s.enabled[name] = verb == "enable"
	if !s.enabled[name] {
		s.withdraw(name)
	}
	s.respond(call, completed, name+" "+verb+"d")
	return nil
}

func (s *service) clearFaults(call *command.Call) error {
	s.DAS.ClearFaults()
	if fault := s.DAS.Fault(); fault != "" {
		s.respond(call, completed, "still present: "+fault)
		return fmt.Errorf("the fault is still present: %s", fault)
	}
	s.respond(call, completed, "faults cleared")
	return nil
}

func (s *service) shutdown(call *command.Call) error {
	s.respond(call, completed, "shutting down")
	s.DAS.Shutdown()
	call.ReplyMessage("the DAS is off; das.reboot starts it again")
	return nil
}

func (s *service) reboot(call *command.Call) error {
	if s.DAS.Connected() {
		s.commands.Wrote(len(call.Line))
		s.respond(call, initiated, "rebooting")
	}
	s.DAS.Reboot()
	for name := range s.enabled {
		s.enabled[name] = true
	}
	loop := s.Router.Loop
	deadline := loop.Elapsed() + bootTimeout
	if err := call.Until(func() bool { return s.DAS.Connected() || loop.Elapsed() > deadline }); err != nil {
		return err
	}
	if !s.DAS.Connected() {
		return fmt.Errorf("the DAS did not connect within %.0f seconds of its reboot", bootTimeout.Seconds())
	}
	s.respond(call, completed, "rebooted")
	return nil
}
