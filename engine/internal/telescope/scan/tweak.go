package scan

import (
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

// maxScanRate is the fine drive's top speed, in radians a second.
const maxScanRate = 1 * sky.Degree

// tweak is what a push of a button does.
type tweak struct {
	frame pointing.Frame
	scans bool
	// x and y are pixels, or arcseconds; but in ERF x is seconds of right ascension.
	x, y float64
}

func (s *service) handleTweakDefine(call *command.Call) error {
	t := tweak{frame: pointing.Frame(call.Text("coord_sys")), scans: call.Text("mode") == "scan", x: 1, y: 1}
	if err := s.pointing.CheckFrame(t.frame); err != nil {
		return err
	}
	switch t.frame {
	case s.tweak.frame:
		t.x, t.y = s.tweak.x, s.tweak.y
	case pointing.ERF:
		t.x = 0.1
	}
	if call.Has("x") {
		t.x = call.Float("x")
	}
	if call.Has("y") {
		t.y = call.Float("y")
	}
	s.tweak = t
	if t.scans {
		s.items.Float("tweak.x_rate", t.x).Float("tweak.y_rate", t.y).Commit()
	} else {
		s.items.Float("tweak.x_off", t.x).Float("tweak.y_off", t.y).Commit()
	}
	return nil
}

// offset returns the offset for a number of steps across and up.
func (t *tweak) offset(across, up float64) pointing.Offset {
	x, y := across*t.x, up*t.y
	switch _, isCamera := t.frame.Camera(); {
	case isCamera:
		y = -y // rows count downwards
	case t.frame == pointing.ERF:
		x, y = x*15*sky.Arcsecond, y*sky.Arcsecond
	case t.frame.OnSky():
		x, y = x*sky.Arcsecond, y*sky.Arcsecond
	}
	return pointing.Offset(pointing.PositionAt(t.frame, x, y).Coordinates)
}

func (s *service) handleTweak(call *command.Call) error {
	if s.tweak.frame == "" {
		return errors.New("no tweak is defined; send, for instance, ta_pos.tweak_define coord_sys=fpirf mode=offset x=2 y=2")
	}
	if err := s.pointing.CheckLink(); err != nil {
		return err
	}
	across, up := call.Float("x"), call.Float("y")
	if max(math.Abs(across), math.Abs(up)) > 1 {
		call.Caution("the ICD gives x and y only -1, 0 and +1; x=%g y=%g is taken as that many steps", across, up)
	}
	if across == 0 && up == 0 { // the button was let go
		if s.running == nil {
			s.pointing.EndScan()
		}
		return nil
	}
	g := s.pointing.Geometry()
	from := s.pointing.Aim(g)
	to, err := g.Displaced(from, s.tweak.offset(across, up))
	if err != nil {
		return err
	}
	if !s.tweak.scans {
		return s.pointing.Move(call, to)
	}
	rate := to.Offset.Sub(from.Offset)
	if rate.Length() > maxScanRate {
		return fmt.Errorf("that is %.0f arcsec a second, and the telescope scans at up to %.0f",
			rate.Length()/sky.Arcsecond, maxScanRate/sky.Arcsecond)
	}
	s.tweaker = call.Identity
	return s.pointing.Follow(call, func(now time.Time) pointing.Shift { return rate.Scale(now.Sub(g.Time()).Seconds()) })
}

// watchTweaker stops a tweak's scan when its session has ended, and so cannot let the button go.
func (s *service) watchTweaker(*pointing.Geometry) {
	switch {
	case s.tweaker.Source == "":
	case !s.pointing.Scanning():
		s.tweaker = command.Identity{}
	case s.router.Tree.Branch(s.tweaker.Source) == nil:
		s.pointing.AbandonScan(fmt.Sprintf("the session of %s, whose tweak began it, has ended", s.tweaker.User))
	}
}
