// Package scan moves the telescope along patterns, and by the tweaker's buttons.
package scan

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// maxScenePoints bounds the points of a scene's scan path.
const maxScenePoints = 400

type service struct {
	router   *command.Router
	pointing *pointing.Pointing
	items    *housekeeping.Writer

	patterns int
	// running is the pattern under way, if one is.
	running *pattern
	tweak   tweak
	// tweaker is the session whose tweak began the scan under way. It has no source otherwise.
	tweaker command.Identity
}

// pattern is a route about an aim.
type pattern struct {
	aim pointing.Aim
	route
}

// Start adds the commands.
func Start(router *command.Router, p *pointing.Pointing) {
	s := &service{router: router, pointing: p, items: router.Tree.Writer("ta_pos")}
	router.Handle("ta_pos.pattern", s.handlePattern)
	router.Handle("ta_pos.tweak_define", s.handleTweakDefine)
	router.Handle("ta_pos.tweak", s.handleTweak)
	p.OnStep(s.watchTweaker)
	p.OnScene(s.addToScene)
	s.items.Int("pattern.next_id", 1).Commit()
}

func (p *pattern) aimAt(shift pointing.Shift) pointing.Aim {
	aim := p.aim
	aim.Offset = aim.Offset.Add(shift)
	return aim
}

func (s *service) handlePattern(call *command.Call) error {
	if err := s.pointing.CheckLink(); err != nil {
		return err
	}
	g := s.pointing.Geometry()
	p, points, err := s.plan(call, g)
	if err != nil {
		return err
	}
	passAt, err := startTime(call, g.Time())
	if err != nil {
		return err
	}
	for i, name := range []string{"user_pat_pt_1", "user_pat_pt_2"} {
		ra, dec := g.Toward(p.aimAt(points[i])).LonLat()
		s.pointing.Place(g, name, pointing.PositionAt(pointing.ERF, ra, dec))
	}
	s.patterns++
	s.items.Int("pattern.next_id", s.patterns+1).Float("pattern.sample_spacing", call.Float("sample_spacing")).Commit()
	s.running = p
	s.tweaker = command.Identity{}
	defer func() {
		if s.running == p {
			s.running = nil
		}
	}()

	first := p.samples[0].at
	if err := s.pointing.Move(call, p.aimAt(first)); err != nil {
		return err
	}
	begin := s.router.Loop.Now()
	if asked := passAt.Add(-seconds(p.runUp)); !asked.Before(begin) {
		begin = asked
	} else if passAt.After(g.Time()) {
		call.Caution("the first point is reached %.1f s late", begin.Sub(asked).Seconds())
	}
	call.Info("pattern %d passes its first point at %s and takes %.1f s",
		s.patterns, begin.Add(seconds(p.runUp)).Format("15:04:05.0"), p.duration())
	path := func(now time.Time) pointing.Shift { return p.at(now.Sub(begin).Seconds()).Sub(first) }
	if err := s.pointing.Scan(call, path, begin.Add(seconds(p.duration()))); err != nil {
		return err
	}
	last := p.aimAt(points[len(points)-1])
	last.Nod = s.pointing.Aim(s.pointing.Geometry()).Nod // a rewind may have turned it
	return s.pointing.Move(call, last)
}

func seconds(count float64) time.Duration { return time.Duration(count * float64(time.Second)) }

// plan builds and checks a pattern, without moving the telescope.
func (s *service) plan(call *command.Call, g *pointing.Geometry) (*pattern, []pointing.Shift, error) {
	p := &pattern{aim: s.pointing.Aim(g)}
	if call.Has("chop") {
		p.aim.Position.Guidance.Chop = pointing.Beam(call.Text("chop"))
	}
	points, err := s.readPoints(call, g, p.aim)
	if err != nil {
		return nil, nil, err
	}
	rate := call.Float("rate") * sky.Arcsecond
	spacing := call.Float("sample_spacing") * sky.Arcsecond
	if call.Text("type") == "step" {
		p.route, err = stepped(points, rate, spacing)
	} else {
		p.route, err = smooth(points, rate, spacing, call.Int("extra_points"))
	}
	if err != nil {
		return nil, nil, command.Invalid("%w", err)
	}
	for _, shift := range p.outline(maxScenePoints) {
		if err := s.pointing.CheckReach(g, p.aimAt(shift)); err != nil {
			return nil, nil, fmt.Errorf("the pattern about %w", err)
		}
	}
	return p, points, nil
}

// readPoints returns a pattern's points as shifts from an aim.
func (s *service) readPoints(call *command.Call, g *pointing.Geometry, aim pointing.Aim) (points []pointing.Shift, err error) {
	frame := pointing.Frame(call.Text("coord_sys"))
	if err := s.pointing.CheckFrame(frame); err != nil {
		return nil, err
	}
	relative := s.items.Item("pattern.mode").Value().Text == "relative"
	firstUnit, secondUnit := frame.Units()
	base := g.Direction(aim.Position)
	for i, pair := range call.Vectors("points") {
		position := pointing.PositionAt(frame, pair[0]*firstUnit, pair[1]*secondUnit)
		direction := g.Direction(position)
		if relative {
			direction = g.Displace(g.Toward(aim), pointing.Offset(position.Coordinates))
		}
		if !(direction.Separation(base) < pointing.MaxShift) {
			return nil, fmt.Errorf("point %d is out of reach, %.0f deg from the target; "+
				"with offsets, first send ta_pos.set pattern.mode=relative",
				i+1, direction.Separation(base)/sky.Degree)
		}
		points = append(points, pointing.ShiftBetween(base, direction).Sub(aim.Shift()))
	}
	if len(points) < 2 {
		return nil, command.Invalid("points: a pattern needs two or more, as in [[3.79 24.1] [3.79 24.2]]")
	}
	return points, nil
}

// startTime returns when the first point should be passed, or now for as soon as possible.
func startTime(call *command.Call, now time.Time) (time.Time, error) {
	const day = 24 * time.Hour
	if !call.Has("start_time") {
		return now.Add(call.Duration("start_delay")), nil
	}
	at := now.Truncate(day).Add(seconds(call.Float("start_time") * 3600))
	wait := time.Duration(math.Remainder(float64(at.Sub(now)), float64(day)))
	if wait < 0 || wait > time.Hour {
		return at, command.Invalid("start_time must be within the next hour; it is now %s UTC", now.Format(time.TimeOnly))
	}
	return now.Add(wait), nil
}

func (s *service) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	if p := s.running; p != nil {
		base := g.Direction(p.aim.Position)
		for _, shift := range p.outline(maxScenePoints) {
			scene.ScanPath = append(scene.ScanPath, p.aimAt(shift).Shift().From(base))
		}
	}
}
