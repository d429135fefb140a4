package acquire

import (
	"cmp"
	"fmt"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

const (
	// maxRounds is how many frames may show the target to be outside the tolerance.
	maxRounds = 6
	// minTolerance is the default for a camera with fine pixels. A mount gets no nearer by gotos.
	minTolerance = 2 * sky.Arcsecond
)

// acquisition is one run of Acquire.
type acquisition struct {
	*Service
	call    *command.Call
	aim     pointing.Aim
	options Options
	// last is the newest fix, and miss the newest measured distance from the aim.
	last *fix
	miss float64
}

func (s *Service) handleAcquire(call *command.Call) error {
	options := readOptions(call)
	options.NoTracking = !call.Bool("track")
	if call.Has("tolerance") {
		options.Tolerance = call.Float("tolerance") * sky.Arcsecond
	}
	if err := s.Pointing.CheckLink(); err != nil {
		return err
	}
	aim, err := s.Pointing.ResolveAim(call, s.Pointing.Geometry(), call.Written("pos"))
	if err != nil {
		return err
	}
	return s.Acquire(call, aim, options)
}

// Acquire slews to an aim, solves and corrects until it is there, and locks on a guide star.
// Any handler on the loop may call it. It adds its results to the call's reply.
func (s *Service) Acquire(call *command.Call, aim pointing.Aim, options Options) error {
	if _, err := s.usableCameras(options); err != nil {
		return err
	}
	defer s.endOnStop(call)()
	a := &acquisition{Service: s, call: call, aim: aim, options: options}
	if err := a.checkReach(); err != nil {
		return err
	}
	if s.acquiring != nil {
		s.acquiring.Interrupt(command.Aborted("replaced by %s from %s", call.Route.Name(), call.User))
	}
	s.acquiring = call
	defer func() {
		if s.acquiring == call {
			s.acquiring = nil
			s.publishStep("idle", "")
		}
	}()
	a.report("slewing", "slewing to %s", a.name())
	if err := s.Pointing.Slew(call, aim); err != nil {
		return err
	}
	if err := a.centre(); err != nil {
		return err
	}
	if !options.NoTracking {
		if err := a.lock(); err != nil {
			return err
		}
	}
	call.Reply("error_arcsec", command.Float(a.miss/sky.Arcsecond, 2))
	call.Reply("camera", command.Word("%s", lowerName(a.last.frame.Camera)))
	return nil
}

func (a *acquisition) name() string { return cmp.Or(a.aim.Position.Name, "the target") }

func (a *acquisition) report(step, format string, args ...any) {
	a.call.Info(format, args...)
	a.publishStep(step, fmt.Sprintf(format, args...))
}

func (s *Service) publishStep(step, progress string) {
	s.Router.Tree.Writer("sky.acquisition").Text("step", step).Text("progress", progress).Commit()
}

// checkReach refuses an aim that the telescope cannot get to. Gyros that are degrees out can
// make it only seem so, and then the stars that are in view now correct them.
func (a *acquisition) checkReach() error {
	check := func() error { return a.Pointing.CheckSlew(a.aim) }
	refusal := check()
	if refusal == nil || a.Pointing.IsEquatorial() || a.Pointing.CheckLink() != nil || a.Pointing.Moving(a.Pointing.Geometry()) {
		return refusal
	}
	a.call.OnlyMeasures()
	f, err := a.look(a.call, a.options, true)
	if err != nil && isStop(a.call, err) {
		return err
	}
	if err != nil || checkSize(f) != nil || a.Pointing.CheckCorrected(f.Correction, check) != nil {
		return refusal
	}
	a.call.Info("the %v shows the pointing to be %s out; correcting", f.frame.Camera, angleText(f.distance()))
	a.Pointing.Adopt(f.Correction)
	a.Tracker.ReturnStrays(f.Turn())
	return nil
}

// checkAim returns an error if something else has taken the telescope off the aim.
func (a *acquisition) checkAim() error {
	if err := cmp.Or(a.Pointing.CheckLink(), a.Pointing.CheckSlew(a.aim)); err != nil {
		return err
	}
	if !a.Pointing.IsAt(a.Pointing.Geometry(), a.aim) {
		return command.Aborted("the telescope was taken off %s", a.name())
	}
	return nil
}

// centre solves and corrects until a frame shows the aim within the tolerance.
func (a *acquisition) centre() error {
	for round := 1; ; round++ {
		a.report("solving", "solving frame %d", round)
		f, err := a.look(a.call, a.options, true)
		if err != nil && isStop(a.call, err) {
			return err
		}
		if err != nil {
			return fmt.Errorf("the telescope has slewed, but its pointing is not checked: %w", err)
		}
		if err := a.checkAim(); err != nil {
			return err
		}
		g := a.Pointing.Geometry()
		a.last, a.miss = f, f.Turn().Apply(a.Pointing.Sight(g)).Separation(g.Toward(a.aim))
		tolerance := cmp.Or(a.options.Tolerance, max(minTolerance, f.Scale/2))
		found := fmt.Sprintf("%d stars in the %v show %s to be %s off", len(f.Matches), f.frame.Camera, a.name(), angleText(a.miss))
		switch {
		case a.miss <= tolerance:
			a.report("correcting", "%s, which is near enough", found)
			return a.finishCentring(f)
		case round == maxRounds:
			return fmt.Errorf("%s after %d corrections; tolerance= allows %s", found, round-1, angleText(tolerance))
		}
		a.report("correcting", "%s; correcting", found)
		if err := a.correct(a.call, f); err != nil {
			return err
		}
	}
}

// finishCentring takes in the last fix. A mount is not corrected again, because a goto that no
// frame checks could leave it further off.
func (a *acquisition) finishCentring(f *fix) error {
	if a.Pointing.IsEquatorial() {
		return cmp.Or(a.Cameras.ApplySolution(a.call, f.shot, f.Projection), a.checkAim())
	}
	return cmp.Or(a.correct(a.call, f), a.checkAim())
}

func angleText(angle float64) string {
	if angle >= sky.Degree/2 {
		return fmt.Sprintf("%.2f deg", angle/sky.Degree)
	}
	return fmt.Sprintf("%.1f arcsec", angle/sky.Arcsecond)
}
