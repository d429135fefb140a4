// Package dither steps the telescope through a set of points about its target.
package dither

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const maxPoints = 200

// Config is what dithering works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
}

// point is one point of the dither. It is either a fixed place on the sky, or a shift
// that moves with the target.
type point struct {
	name     string
	place    *pointing.Position
	shift    pointing.Shift
	turn     float64 // clockwise about the target
	guidance pointing.Guidance
}

// shiftFrom returns the point's shift from an aim that is neither dithered nor nodded.
// It reports false for a place that is too far away to have one.
func (p *point) shiftFrom(g *pointing.Geometry, aim pointing.Aim) (pointing.Shift, bool) {
	if p.place == nil {
		return p.shift.Clockwise(p.turn), true
	}
	base, place := g.Direction(aim.Position), g.Direction(*p.place)
	return pointing.ShiftBetween(base, place).Sub(aim.Offset).Clockwise(p.turn), base.Separation(place) < pointing.MaxShift
}

// Dither is the running service. It is used on the mission loop only.
type Dither struct {
	Config
	points []*point
	// current is nil before the first move. next is nil while the set is empty.
	current, next *point

	items  *housekeeping.Writer
	groups *pointing.GroupSet
}

// Start adds the dither's commands and work.
func Start(config Config) *Dither {
	router := config.Router
	s := &Dither{Config: config, items: router.Tree.Writer("dither"), groups: pointing.NewGroupSet(router.Tree, "dither.points")}
	router.Handle("dither.define", s.handleDefine)
	router.Handle("dither.insert", s.handleInsert)
	router.Handle("dither.remove", s.handleRemove)
	router.Handle("dither.rotate", s.handleRotate)
	router.Handle("dither.goto", s.handleGoto)
	router.Handle("dither.next", func(call *command.Call) error { return s.goTo(call, s.next) })
	router.OnSet("dither", s.setNext)
	s.Pointing.OnStep(s.publishPoints)
	s.Pointing.OnEndFlight(s.endFlight)
	s.Pointing.OnScene(s.addToScene)
	s.publishSequence()
	s.Alerts.Raise("dither", "dither00")
	return s
}

var errEmpty = errors.New("the dither set is empty; send dither.define")

// read returns the points of the argument pos, which are positions or offsets.
func (s *Dither) read(call *command.Call) (points []*point, err error) {
	g := s.Pointing.Geometry()
	for _, written := range call.Written("pos").Elements() {
		p, err := s.readPoint(call, g, written)
		if err != nil {
			return nil, err
		}
		points = append(points, p)
	}
	return points, nil
}

func (s *Dither) readPoint(call *command.Call, g *pointing.Geometry, written scl.Value) (*point, error) {
	p := &point{name: strings.ToLower(written.Text)}
	boresight := g.Boresight(0)
	var direction sky.Vector
	if s.Pointing.IsOffset(written) {
		offset, err := s.Pointing.ResolveOffset(call, g, written)
		if err != nil {
			return nil, err
		}
		if offset.Oriented {
			call.Caution("a dither does not turn the field, so the angle of %s has no effect", p.name)
		}
		direction = g.Displace(boresight, offset)
	} else {
		position, err := s.Pointing.Resolve(call, g, written)
		if err != nil {
			return nil, err
		}
		p.guidance = position.Guidance
		direction = g.Direction(position)
		if position.Frame.OnSky() {
			p.place = &position
			return p, nil
		}
	}
	if apart := direction.Separation(boresight); apart > pointing.MaxShift {
		return nil, command.Invalid("%s is %.0f deg from the boresight, which is too far for a dither", p.name, apart/sky.Degree)
	}
	p.shift = pointing.ShiftBetween(boresight, direction)
	return p, nil
}

func (s *Dither) find(name string) (int, error) {
	if len(s.points) == 0 {
		return 0, errEmpty
	}
	i := slices.IndexFunc(s.points, func(p *point) bool { return strings.EqualFold(p.name, name) })
	if i < 0 {
		return 0, command.Invalid("'%s' is not in the dither set, which is %s", name, strings.Join(namesOf(s.points), " "))
	}
	return i, nil
}

func namesOf(points []*point) (names []string) {
	for _, p := range points {
		names = append(names, p.name)
	}
	return names
}

// setPoints replaces the set. If the next point is not in the new set, the first surviving
// point after it becomes the next.
func (s *Dither) setPoints(points []*point) error {
	if len(points) > maxPoints {
		return command.Invalid("a dither set holds up to %d points, not %d", maxPoints, len(points))
	}
	if err := s.groups.SetMembers(namesOf(points)); err != nil {
		return err
	}
	candidates := points
	if s.current != nil || !slices.Contains(points, s.next) || s.next != s.points[0] { // the dither is not at its start
		candidates = slices.Concat(s.points[max(0, slices.Index(s.points, s.next)):], points)
	}
	s.next = nil
	if len(points) > 0 {
		s.next = candidates[slices.IndexFunc(candidates, func(p *point) bool { return slices.Contains(points, p) })]
	}
	s.points = points
	if !slices.Contains(points, s.current) {
		s.current = nil
	}
	s.publishSequence()
	s.publishPoints(s.Pointing.Geometry())
	return nil
}

func (s *Dither) handleDefine(call *command.Call) error {
	points, err := s.read(call)
	if err != nil {
		return err
	}
	return s.setPoints(points)
}

func (s *Dither) handleInsert(call *command.Call) (err error) {
	at := len(s.points)
	if call.Has("before") {
		at, err = s.find(call.Text("before"))
		if err != nil {
			return err
		}
	}
	points, err := s.read(call)
	if err != nil {
		return err
	}
	if err := s.setPoints(slices.Concat(s.points[:at], points, s.points[at:])); err != nil {
		return err
	}
	if at > 0 && s.points[at-1] == s.current {
		s.next = points[0]
		s.publishSequence()
	}
	return nil
}

func (s *Dither) handleRemove(call *command.Call) error {
	kept := slices.Clone(s.points)
	for _, name := range call.Texts("pos") {
		if _, err := s.find(name); err != nil {
			return err
		}
		kept = slices.DeleteFunc(kept, func(p *point) bool { return strings.EqualFold(p.name, name) })
	}
	return s.setPoints(kept)
}

func (s *Dither) handleRotate(call *command.Call) error {
	if len(s.points) == 0 {
		return errEmpty
	}
	for _, p := range s.points {
		p.turn = sky.WrapSigned(p.turn + call.Float("angle")*sky.Degree)
	}
	s.publishPoints(s.Pointing.Geometry())
	return nil
}

func (s *Dither) handleGoto(call *command.Call) error {
	i, err := s.find(call.Text("pos"))
	if err != nil {
		return err
	}
	return s.goTo(call, s.points[i])
}

func (s *Dither) goTo(call *command.Call, p *point) error {
	if p == nil {
		return errEmpty
	}
	g := s.Pointing.Geometry()
	aim := s.Pointing.Aim(g)
	var near bool
	aim.Dither, near = p.shiftFrom(g, aim)
	if !near {
		return fmt.Errorf("%s is too far from %s to dither to; use ta_pos.goto", p.name, aim.Position.Name)
	}
	if err := s.Pointing.CheckReach(g, aim); err != nil {
		return fmt.Errorf("the point %s about %w", p.name, err)
	}
	return s.Pointing.MoveAndGuide(call, aim, p.guidance, func() {
		s.current = p
		s.next = s.points[(slices.Index(s.points, p)+1)%len(s.points)]
		s.publishSequence()
	})
}

// endFlight puts the dither back at its first point.
func (s *Dither) endFlight() (stopped string) {
	if s.current == nil {
		return ""
	}
	if s.Pointing.Aim(s.Pointing.Geometry()).Dither != (pointing.Shift{}) {
		stopped = "the dither"
	}
	s.current = nil
	s.next = s.points[0]
	s.publishSequence()
	return stopped
}

func (s *Dither) setNext(call *command.Call, changes []command.Change) error {
	before := s.next
	call.OnRefusal(func() { s.next = before })
	for _, change := range changes {
		if change.Item.Path == "dither.next" {
			i, err := s.find(change.Value.Text)
			if err != nil {
				return err
			}
			s.next = s.points[i]
		}
	}
	return nil
}

func (s *Dither) publishSequence() {
	name := func(p *point) string {
		if p == nil {
			return ""
		}
		return p.name
	}
	s.items.Text("sequence", strings.Join(namesOf(s.points), " ")).Text("current", name(s.current)).Text("next", name(s.next)).Commit()
}

func (s *Dither) publishPoints(g *pointing.Geometry) {
	for _, p := range s.points {
		if shift, near := p.shiftFrom(g, s.Pointing.Aim(g)); near {
			w := s.groups.Writer(p.name)
			g.StageDeltas(w, shift, sky.Arcsecond)
			w.Commit()
		}
	}
}

func (s *Dither) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	for _, p := range s.points {
		aim := s.Pointing.Aim(g)
		var near bool
		aim.Dither, near = p.shiftFrom(g, aim)
		if near {
			scene.Marks = append(scene.Marks, imaging.Mark{
				Kind: imaging.MarkDitherPoint, Name: p.name, Direction: g.Toward(aim), Current: p == s.current && s.Pointing.IsAt(g, aim),
			})
		}
	}
}
