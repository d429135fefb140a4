// Package nod moves the telescope between two or three beams about its target.
package nod

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// beamNames are the beams. X is the target itself, and A and B lie on either side.
var beamNames = []string{"a", "b", "x"}

var errUndefined = errors.New("no nod is defined; send nod.define")

// Config is what nodding works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
	Tracker  *tracker.Tracker
}

// beam is where one beam lies from the target.
type beam struct {
	bearing *pointing.Throw
	// throw is along the bearing, in radians. Only nod.correct gives it an imaginary
	// part, which is across the bearing.
	throw hardware.Deflection
}

// shift returns where the beam lies on the sky now.
func (b beam) shift(g *pointing.Geometry) pointing.Shift {
	if b.throw == 0 {
		return pointing.Shift{}
	}
	return g.ShiftOf(b.bearing.Bearing(g) * b.throw)
}

// moved returns the beam after a small shift on the sky.
func (b beam) moved(g *pointing.Geometry, by pointing.Shift) beam {
	along := g.ShiftOf(b.bearing.Bearing(g).Scale(sky.Arcsecond))
	b.throw += hardware.Deflection(complex(by.East, by.North) / complex(along.East, along.North)).Scale(sky.Arcsecond)
	return b
}

// Nod is the running service. It is used on the mission loop only.
type Nod struct {
	Config
	frame pointing.Frame
	// angle is the one that nod.pos_angle shows, in radians.
	angle float64
	beams map[string]beam
	// cycle is the order of nod.next. It is empty until a nod is defined.
	cycle []string

	items  *housekeeping.Writer
	groups *pointing.GroupSet
}

// Start adds the nod's commands and work.
func Start(config Config) *Nod {
	router := config.Router
	s := &Nod{Config: config, items: router.Tree.Writer("nod"), groups: pointing.NewGroupSet(router.Tree, "nod.beams")}
	router.Handle("nod.define", s.handleDefine)
	router.Handle("nod.goto", func(call *command.Call) error { return s.goTo(call, call.Text("pos")) })
	router.Handle("nod.next", func(call *command.Call) error { return s.goTo(call, s.text("next")) })
	router.Handle("nod.correct", s.handleCorrect)
	router.OnSet("nod", s.checkSet)
	s.Pointing.OnStep(s.publish)
	s.Pointing.OnEndFlight(s.endFlight)
	s.Pointing.OnScene(s.addToScene)
	s.Pointing.OnList("nodsets", s.list)
	s.Alerts.Raise("nod", "nod00")
	return s
}

func (s *Nod) text(item string) string { return s.items.Item(item).Value().Text }

func (s *Nod) handleDefine(call *command.Call) error {
	if err := s.groups.SetMembers(beamNames); err != nil {
		return err
	}
	if err := s.Pointing.CheckFrame(pointing.Frame(call.Text("coord_sys"))); err != nil {
		return err
	}
	toA := call.Float("amplitude")
	toB := call.Float("amp2")
	profile := call.Int("profile")
	if toB == 0 {
		toB = toA
	}
	s.frame = pointing.Frame(call.Text("coord_sys"))
	s.angle = call.Float("pos_angle") * sky.Degree
	bearing := pointing.NewThrow(s.frame, s.angle)
	at := func(arcsec float64) beam { return beam{bearing, hardware.Deflection(1).Scale(arcsec * sky.Arcsecond)} }
	s.beams = map[string]beam{"a": at(toA), "b": at(-toB), "x": at(0)}
	s.install(bearing, profile)
	w := s.items.Float("amplitude", toA).Float("amp2", toB).Float("pos_angle", call.Float("pos_angle")).Text("current", "x").Text("next", "a")
	for _, group := range []string{"", "define."} {
		w.Text(group+"coord_sys", string(s.frame)).Int(group+"profile", profile)
		for _, name := range beamNames {
			w.Text(group+"track_pos_"+name, strings.ToLower(call.Text("track_pos_"+name)))
		}
	}
	w.Commit()
	s.warnOfMissing(call, s.text("track_pos_a"), s.text("track_pos_b"), s.text("track_pos_x"))
	s.publish(s.Pointing.Geometry())
	return nil
}

// install makes the beams known to the pointing.
func (s *Nod) install(bearing *pointing.Throw, profile int) {
	s.Pointing.NodThrow = bearing
	s.Pointing.NodBeams = s.shifts
	s.cycle = beamNames[:profile]
	for _, name := range beamNames {
		s.Pointing.Manage(name, pointing.ManagedPosition{Aim: func(g *pointing.Geometry) pointing.Aim { return s.aim(g, name) }})
	}
}

// warnOfMissing does not refuse a tracking position, because clients may define it later.
func (s *Nod) warnOfMissing(call *command.Call, positions ...string) {
	g := s.Pointing.Geometry()
	missing := slices.DeleteFunc(positions, func(name string) bool {
		_, err := s.Pointing.Find(g, name)
		return name == "" || err == nil
	})
	if len(missing) > 0 {
		call.Caution("not defined yet: %s; until then, a nod to that beam cannot track by it", strings.Join(missing, ", "))
	}
}

func (s *Nod) shifts(g *pointing.Geometry) (shifts []pointing.Shift) {
	for _, name := range beamNames {
		shifts = append(shifts, s.beams[name].shift(g))
	}
	return shifts
}

// endFlight puts the nod back at the start of its cycle.
func (s *Nod) endFlight() (stopped string) {
	if s.beams == nil {
		return ""
	}
	if s.Pointing.Aim(s.Pointing.Geometry()).Nod != (pointing.Shift{}) {
		stopped = "the nod"
	}
	s.items.Text("current", "x").Text("next", "a").Text("position", "none").Commit()
	return stopped
}

// aim returns the aim of a beam about the present target. A nod that is defined in one
// of the telescope's frames turns with the field, and so stays in line with a chop
// defined in such a frame.
func (s *Nod) aim(g *pointing.Geometry, name string) pointing.Aim {
	aim := s.Pointing.Aim(g)
	aim.NodBeam = s.beams[name].shift
	aim.Nod = aim.NodBeam(g)
	return aim
}

// find checks a beam's name, and returns it in lower case.
func (s *Nod) find(name string) (string, error) {
	if s.beams == nil {
		return "", errUndefined
	}
	name = strings.ToLower(name)
	if !slices.Contains(beamNames, name) {
		return "", command.Invalid("'%s' is not a nod beam: they are a, b and x", name)
	}
	return name, nil
}

func (s *Nod) goTo(call *command.Call, name string) error {
	name, err := s.find(name)
	if err != nil {
		return err
	}
	g := s.Pointing.Geometry()
	aim := s.aim(g, name)
	if err := s.Pointing.CheckReach(g, aim); err != nil {
		return fmt.Errorf("beam %s of %w", name, err)
	}
	var guidance pointing.Guidance
	switch source := s.text("track_pos_" + name); {
	case s.Tracker.IsAOI(source):
		guidance.Centroid = source
	case source != "":
		position, err := s.Pointing.Find(g, source)
		if err != nil {
			call.Caution("tracking is left as it is: %v", err)
		}
		guidance = position.Guidance
	}
	defer func() { s.publish(s.Pointing.Geometry()) }()
	return s.Pointing.MoveAndGuide(call, aim, guidance, func() {
		// A two-beam cycle lacks x. Index then gives -1, so the next beam is the first.
		next := s.cycle[(slices.Index(s.cycle, name)+1)%len(s.cycle)]
		s.items.Text("current", name).Text("next", next).Text("position", "none").Commit()
	})
}

func (s *Nod) handleCorrect(call *command.Call) error {
	name, err := s.find(call.Text("beam"))
	if err != nil {
		return err
	}
	star, err := s.Tracker.Measure(call, call.Text("pos"), call.Int("images"))
	if err != nil {
		return err
	}
	g := s.Pointing.Geometry()
	aim := s.aim(g, name)
	wasThere := s.position(g) == name
	by := pointing.ShiftBetween(g.Direction(aim.Position), star.Direction).Sub(aim.Shift())
	before := s.beams[name]
	call.OnRefusal(func() {
		s.beams[name] = before
		s.publish(g)
	})
	s.beams[name] = before.moved(g, by)
	call.Reply("moved", command.Float(by.Length()/sky.Arcsecond, 2))
	s.publish(g)
	if wasThere {
		return s.Pointing.Move(call, s.aim(g, name))
	}
	return nil
}

func (s *Nod) checkSet(call *command.Call, changes []command.Change) (err error) {
	for i, change := range changes {
		if strings.HasPrefix(change.Item.Path, "nod.track_pos_") {
			s.warnOfMissing(call, change.Value.Text)
		}
		if change.Item.Path == "nod.next" {
			changes[i].Value.Text, err = s.find(change.Value.Text)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// position returns the beam that the telescope is in, or "none".
func (s *Nod) position(g *pointing.Geometry) string {
	if s.Pointing.Busy() {
		return "none"
	}
	// The beam last commanded comes first, since beams may coincide. The tolerance
	// covers the way that north turns between the beams, near a pole.
	for _, name := range append([]string{s.text("current")}, beamNames...) {
		wanted := s.aim(g, name).Nod
		if wanted.Sub(s.Pointing.Aim(g).Nod).Length() <= 0.1*wanted.Length() {
			return name
		}
	}
	return "none"
}

func (s *Nod) publish(g *pointing.Geometry) {
	if s.beams == nil {
		return
	}
	for _, name := range beamNames {
		w := s.groups.Writer(name)
		g.StageDeltas(w, s.aim(g, name).Nod, sky.Degree)
		w.Commit()
	}
	// A rewind that holds the nod in another frame changes its angle in its own.
	if angle := s.Pointing.NodThrow.AngleIn(g, s.frame); angle != s.angle {
		s.angle = angle
		s.items.Float("pos_angle", sky.Wrap(angle)/sky.Degree).Commit()
	}
	if position := s.position(g); position != s.text("position") {
		s.items.Text("position", position).Commit()
	}
}

func (s *Nod) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	for _, name := range s.cycle {
		scene.Marks = append(scene.Marks, imaging.Mark{
			Kind: imaging.MarkNodBeam, Name: name, Direction: g.Toward(s.aim(g, name)), Current: name == s.text("position"),
		})
	}
}

func (s *Nod) list() []scl.Value {
	if s.beams == nil {
		return nil
	}
	set := scl.Value{Text: "nod"}
	for _, item := range []string{"amplitude", "amp2", "pos_angle", "coord_sys", "profile"} {
		set.Attrs = append(set.Attrs, scl.Arg{Key: item, Value: command.Word("%s", s.items.Item(item).Value().Plain())})
	}
	return []scl.Value{set}
}
