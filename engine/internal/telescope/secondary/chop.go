package secondary

import (
	"math"
	"math/cmplx"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// chop is what sma.chop last asked for, without its direction, which is the pointing's
// ChopThrow. Its angles are in radians.
type chop struct {
	plus, minus, tip, tilt float64
	points                 int
	hertz                  float64
	phase, settling        time.Duration
}

// beams returns the deflections for a throw along a bearing.
func (c *chop) beams(bearing hardware.Deflection) pointing.Chop {
	midpoint := bearing * hardware.Deflection(complex(c.tip, c.tilt))
	return pointing.Chop{Midpoint: midpoint, Plus: midpoint + bearing.Scale(c.plus), Minus: midpoint - bearing.Scale(c.minus)}
}

// cycle returns the beams in the order that a chop visits them.
func (c *chop) cycle() []pointing.Beam {
	if c.points == 3 {
		return []pointing.Beam{pointing.Plus, pointing.Midpoint, pointing.Minus, pointing.Midpoint}
	}
	return []pointing.Beam{pointing.Plus, pointing.Minus}
}

func readChop(call *command.Call) (chop, error) {
	milliseconds := func(name string) time.Duration { return time.Duration(call.Float(name) * float64(time.Millisecond)) }
	c := chop{
		plus: call.Float("amplitude") * sky.Arcsecond, tip: call.Float("tip") * sky.Arcsecond, tilt: call.Float("tilt") * sky.Arcsecond,
		points: call.Int("profile"), hertz: call.Float("frequency"), phase: milliseconds("phase"), settling: milliseconds("settling_time"),
	}
	c.minus = call.Float("amp2") * sky.Arcsecond
	if c.minus == 0 {
		c.minus = c.plus
	}
	beams := c.beams(1)
	switch furthest := max(cmplx.Abs(complex128(beams.Plus)), cmplx.Abs(complex128(beams.Minus))); {
	case c.points > 3:
		return c, command.Invalid("profile: a chop has 2 or 3 points, not %d", c.points)
	case furthest > hardware.MaxDeflection*(1+1e-9):
		return c, command.Invalid("a beam would be %.0f arcsec from the axis, and the mirror reaches %.0f",
			furthest/sky.Arcsecond, hardware.MaxDeflection/sky.Arcsecond)
	case float64(len(c.cycle()))*c.hertz*c.settling.Seconds() >= 1:
		return c, command.Invalid("at %g Hz a settling time of %v leaves no time in the beams", c.hertz, c.settling)
	}
	return c, nil
}

func (s *SMA) handleChop(call *command.Call) error {
	c, err := readChop(call)
	if err != nil {
		return err
	}
	start := call.Bool("start")
	analog := call.Text("sync_src") == "analog"
	frame := call.Text("coord_sys")
	if err := s.Pointing.CheckFrame(pointing.Frame(frame)); err != nil {
		return err
	}
	s.chop = c
	s.Pointing.ChopThrow = pointing.NewThrow(pointing.Frame(frame), call.Float("pos_ang")*sky.Degree)
	s.chopping = start && !analog && c.hertz > 0 && c.plus+c.minus > 0
	s.rest = pointing.NoChop
	if start && !s.chopping {
		s.rest = pointing.Midpoint
		call.Caution("the mirror stands at the chop's centre: to chop it needs an amplitude, a frequency, and a sync_src other than analog")
	}
	s.items.Text("chop.coord_sys", frame).Float("chop.user_angle", call.Float("pos_ang")).Commit()
	s.apply()
	return nil
}

func (s *SMA) handleStop(call *command.Call) error {
	switch at := call.Text("at_pos"); {
	case at == "zero":
		s.rest = pointing.Midpoint
	case at != "now":
		s.rest = pointing.Beam(at)
	case s.chopping:
		now := s.Router.Loop.Now()
		cycle := s.chop.cycle()
		_, share := math.Modf((now.Sub(now.Truncate(time.Hour)) + time.Hour - s.chop.phase).Seconds() * s.chop.hertz)
		s.rest = cycle[int(share*float64(len(cycle)))]
	}
	s.chopping = false
	s.apply()
	return nil
}

// endFlight brings the mirror to rest on the axis.
func (s *SMA) endFlight() (stopped string) {
	if s.chopping || s.rest != pointing.NoChop {
		stopped = "the chop"
	}
	s.chopping = false
	s.rest = pointing.NoChop
	s.apply()
	return stopped
}

// currentChop returns the chop's deflections in TARF at present. A chop that was
// defined in a frame of the sky turns with the field.
func (s *SMA) currentChop(g *pointing.Geometry) pointing.Chop {
	beams := s.chop.beams(s.Pointing.ChopThrow.Bearing(g))
	cycle := []pointing.Beam{s.rest}
	if s.chopping {
		cycle = s.chop.cycle()
		beams.Period = time.Duration(min(1/s.chop.hertz, time.Hour.Seconds()) * float64(time.Second))
	}
	for _, beam := range cycle {
		beams.Visited = append(beams.Visited, beams.Of(beam)+s.test[TCM]+s.centred())
	}
	return beams
}

func (s *SMA) centred() hardware.Deflection { return s.centring.Deflection() + s.test[FCM] }

// drive sends the mirror its demands, and publishes the chop.
func (s *SMA) drive(g *pointing.Geometry) {
	var wave hardware.Wave
	if s.chopping {
		wave = hardware.Wave{Hertz: s.chop.hertz, Phase: s.chop.phase, Settling: s.chop.settling}
	}
	for _, visited := range g.Chop.Visited {
		wave.Points = append(wave.Points, (visited-s.centred())*s.correction[TCM])
	}
	s.Mirror.Chop(wave)
	correction := complex128(s.correction[FCM])
	turn := s.centring.Turn + complex128(s.test[FCM])/hardware.SkyPerTilt
	s.Mirror.Centre(hardware.Centring{Shift: s.centring.Shift * correction, Turn: turn * correction})
	s.publishChop(g)
}

func (s *SMA) publishChop(g *pointing.Geometry) {
	g.StageDeltas(s.plus, g.ShiftOf(g.Chop.Plus), sky.Degree)
	s.plus.Commit()
	g.StageDeltas(s.minus, g.ShiftOf(g.Chop.Minus), sky.Degree)
	s.minus.Commit()

	c := &s.chop
	frame := s.items.Item("sky_coord_sys").Value().Text
	// Rounding keeps a throw that is at its limit from reading as past it.
	arcsec := func(angle float64) float64 { return math.Round(angle/sky.Arcsecond*1e6) / 1e6 }
	angle := sky.Wrap(math.Round(s.Pointing.ChopThrow.AngleIn(g, pointing.Frame(frame))*1e12) / 1e12)
	s.items.Text("sky_coord_sys", frame).Float("sky_angle", angle/sky.Degree).Float("sky_amplitude", arcsec(c.plus)).
		Float("sky_amp2", arcsec(c.minus)).Float("sky_tip", arcsec(c.tip)).Float("sky_tilt", arcsec(c.tilt))
	if symmetry := s.symmetry(); symmetry != s.items.Item("chop_symmetry").Value().Text {
		s.items.Text("chop_symmetry", symmetry)
	}
	s.items.Commit()
}

// symmetry names how the chop lies about the optical axis. An extreme one has a
// beam on the axis, or both on one side of it.
func (s *SMA) symmetry() string {
	c := &s.chop
	side := "plus"
	if c.tip < 0 {
		side = "minus"
	}
	switch {
	case !s.chopping:
		return "no_chop"
	case c.tilt != 0 && c.tip != 0:
		return "contrived"
	case c.tilt != 0:
		return "non_zero_tilt"
	case c.tip != 0 && (c.tip >= c.minus || -c.tip >= c.plus):
		return "extreme_asymmetric_" + side
	case c.tip != 0:
		return "asymmetric_" + side
	case c.plus != c.minus:
		return "asymmetric"
	case c.points == 3:
		return "3_point_symmetric"
	}
	return "2_point_symmetric"
}

// addToScene marks the sky that the boresight sees in each beam.
func (s *SMA) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	if !s.chopping && s.rest == pointing.NoChop {
		return
	}
	for _, beam := range s.chop.cycle()[:max(s.chop.points, 2)] {
		scene.Marks = append(scene.Marks, imaging.Mark{
			Kind: imaging.MarkChopBeam, Name: string(beam), Direction: g.Boresight(g.Chop.Of(beam)), Current: !s.chopping && beam == s.rest,
		})
	}
}

func (s *SMA) listBeams() (beams []scl.Value) {
	g := s.Pointing.Geometry()
	for _, beam := range pointing.Beams {
		d := g.Chop.Of(beam)
		beams = append(beams, scl.Value{Text: string(beam), Attrs: scl.Args{
			{Key: "delta_el", Value: command.Float(imag(d)/sky.Degree, 8)}, {Key: "delta_xel", Value: command.Float(-real(d)/sky.Degree, 8)},
		}})
	}
	return beams
}
