package gateway

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
)

func (g *Gateway) handleCommands() {
	handlers := map[string]command.Handler{
		"start":      g.startMode,
		"pause":      g.pauseMode,
		"stop":       g.stopMode,
		"reserve":    g.reserveTime,
		"unreserve":  g.unreserveTime,
		"lock":       g.setLock(true),
		"unlock":     g.setLock(false),
		"connect":    g.connect,
		"disconnect": g.disconnect,
		"message":    g.message,
		"list":       g.list,
		"approve":    g.approve,
		"withdraw":   g.withdraw,
	}
	for name, handler := range handlers {
		g.Router.Handle(source+"."+name, g.ifConfigured(func(call *command.Call) error {
			if err := handler(call); err != nil {
				return err
			}
			if !call.Route.Passive() {
				g.record(records.Message, "by user %s: %s", call.User, call.Line)
				for _, in := range g.instruments {
					g.advance(in, false)
				}
				g.applyDueModeChanges()
			}
			g.publish()
			return nil
		}))
	}
	g.Router.HandleDirect(source+".close_files", g.ifConfigured(func(*command.Call) error { return g.recorder.Finish() }))
	g.Router.HandleDirect(source+".gap_report", g.ifConfigured(g.reportGaps))
}

func (g *Gateway) ifConfigured(handler command.Handler) command.Handler {
	if len(g.Settings.Workstations) == 0 {
		return func(*command.Call) error { return errOff }
	}
	return handler
}

func (g *Gateway) startMode(call *command.Call) error {
	if call.Has("rcr") {
		g.sequencesAllowed = call.Bool("rcr")
	}
	g.setMode(enabled)
	return nil
}

func (g *Gateway) pauseMode(*command.Call) error {
	if g.mode == disabled {
		return errors.New("the throughput mode is disabled, so there is nothing to pause")
	}
	g.setMode(paused)
	return nil
}

func (g *Gateway) stopMode(call *command.Call) error {
	switch {
	case call.Bool("immediate"):
		g.stopAtOnce()
	case g.mode == disabled:
		return errors.New("the throughput mode is disabled already")
	default:
		g.stopGracefully(call.Duration("warning"))
	}
	return nil
}

func (g *Gateway) reserveTime(call *command.Call) error {
	var chosen []*instrument
	for _, name := range call.Texts("instruments") {
		in, err := g.chooseInstrument(name)
		if err != nil {
			return err
		}
		if !slices.Contains(chosen, in) {
			chosen = append(chosen, in)
		}
	}
	switch {
	case len(chosen) == 0:
		return command.Invalid("name at least one instrument")
	case len(g.reserved.instruments) > 0:
		return fmt.Errorf("time is reserved for %s; end that with ecs.unreserve", names(g.reserved.instruments))
	}
	g.reserve(chosen, call.Duration("warning"))
	return nil
}

func (g *Gateway) unreserveTime(*command.Call) error {
	if len(g.reserved.instruments) == 0 {
		return errors.New("no time is reserved")
	}
	g.endReservation()
	return nil
}

func (g *Gateway) chooseInstrument(name string) (*instrument, error) {
	if in := g.instrumentNamed(strings.ToLower(name)); in != nil {
		return in, nil
	}
	return nil, command.Invalid("no workstation commands '%.40s'; they command: %s", name, names(g.instruments))
}

func (g *Gateway) setLock(locked bool) command.Handler {
	return func(call *command.Call) error {
		in, err := g.chooseInstrument(call.Text("instrument"))
		if err != nil {
			return err
		}
		if err := g.store.setLock(in.Name, locked); err != nil {
			return err
		}
		in.locked = locked
		if s := in.holder; s != nil && locked {
			g.dropRequests(s, wire.InstrumentDisabled, "an operator has locked it")
			s.send(wire.Information(in.Code + " has been disabled by an operator"))
		} else if s != nil {
			s.send(wire.Information(in.Code + " may be commanded again"))
		}
		return nil
	}
}

// chooseSockets returns the sockets of the workstation and the instrument that a call
// names. If the call names neither, it returns every socket.
func (g *Gateway) chooseSockets(call *command.Call) (chosen []*socket, err error) {
	chosen = slices.Clone(g.sockets)
	if call.Has("workstation") {
		named := g.stationNamed(call.Text("workstation"))
		if named == nil {
			return nil, command.Invalid("the settings list no workstation '%.40s'", call.Text("workstation"))
		}
		chosen = slices.DeleteFunc(chosen, func(s *socket) bool { return s.station != named })
	}
	if call.Has("instrument") {
		in, err := g.chooseInstrument(call.Text("instrument"))
		if err != nil {
			return nil, err
		}
		chosen = slices.DeleteFunc(chosen, func(s *socket) bool { return s.instrument != in })
	}
	if len(chosen) == 0 {
		return nil, command.Invalid("the settings give no such socket")
	}
	return chosen, nil
}

func (g *Gateway) connect(call *command.Call) error {
	chosen, err := g.chooseSockets(call)
	for _, s := range chosen {
		s.suspended = false
		if s.session == nil {
			signal(s.wake)
		}
	}
	return err
}

func (g *Gateway) disconnect(call *command.Call) error {
	chosen, err := g.chooseSockets(call)
	for _, s := range chosen {
		s.suspended = true
		if s.instrument == nil {
			s.send(wire.Information("This telemetry session has been cancelled by an operator"))
		}
		s.notify(wire.SessionCancelled)
		g.endSession(s, wire.EndNormal, "")
	}
	return err
}

func (g *Gateway) message(call *command.Call) error {
	text := call.Text("text")
	if text == "" || len(text) > wire.MaxText || printable(text) != text {
		return command.Invalid("a message has 1 to %d characters of printing ASCII", wire.MaxText)
	}
	chosen, err := g.chooseSockets(call)
	if err != nil {
		return err
	}
	chosen = slices.DeleteFunc(chosen, func(s *socket) bool { return s.session == nil })
	if len(chosen) == 0 {
		return errors.New("no such session is open, so nobody would get the message")
	}
	for _, s := range chosen {
		s.send(wire.Information(text))
	}
	call.Reply("sessions", command.Word("%d", len(chosen)))
	return nil
}

func (g *Gateway) chooseJob(call *command.Call) (*job, error) {
	name := call.Text("job")
	for _, in := range g.instruments {
		if j := find(in.jobs, func(j *job) bool { return strings.EqualFold(j.name, name) }); j != nil {
			return j, nil
		}
	}
	return nil, command.Invalid("nothing named '%.40s' is queued; ecs.list shows what is", name)
}

func (g *Gateway) list(call *command.Call) error {
	var lines []string
	if call.Has("job") {
		j, err := g.chooseJob(call)
		if err != nil {
			return err
		}
		for i, cmd := range j.commands {
			line := fmt.Sprintf("%d %s", i+1, cmd.text)
			if cmd.critical {
				line += " (critical)"
			}
			lines = append(lines, line)
		}
	} else {
		for _, j := range g.queue() {
			lines = append(lines, fmt.Sprintf("%v for %s from %s, %d of %d sent: %s",
				j, j.instrument.Name, j.station.ID, j.begun, len(j.commands), g.jobStatus(j)))
		}
	}
	call.Reply("count", command.Word("%d", len(lines)))
	if len(lines) > 0 {
		call.ReplyMessage("%s", strings.Join(lines, "\n"))
	}
	return nil
}

func (g *Gateway) approve(call *command.Call) error {
	j, err := g.chooseJob(call)
	if err != nil {
		return err
	}
	if j.approvalReason == "" {
		return fmt.Errorf("%s needs no approval", j.name)
	}
	if j.kind.isFile() {
		if err := g.store.saveProgress(j, j.begun); err != nil {
			return err
		}
	}
	j.approvalReason = ""
	return nil
}

func (g *Gateway) withdraw(call *command.Call) error {
	j, err := g.chooseJob(call)
	if err == nil {
		g.fail(j, wire.UplinkFailed, "withdrawn by "+call.User)
	}
	return err
}

func (g *Gateway) reportGaps(call *command.Call) error {
	start, startErr := group.ParseTime(call.Text("from"))
	stop, stopErr := group.ParseTime(call.Text("to"))
	switch err := errors.Join(startErr, stopErr); {
	case err != nil:
		return command.Invalid("%v", err)
	case !stop.After(start) || stop.Sub(start) > records.MaxGapRange:
		return command.Invalid("to must come after from, by at most %.0f days", records.MaxGapRange.Hours()/24)
	}
	if err := g.recorder.Flush(g.Router.Loop.Now()); err != nil {
		return err
	}
	name, gaps, err := g.recorder.ReportGaps(start, stop)
	if err == nil {
		call.Reply("file", command.Text(g.folders.Gaps.AircraftPath(name)))
		call.Reply("gaps", command.Word("%d", gaps))
	}
	return err
}
