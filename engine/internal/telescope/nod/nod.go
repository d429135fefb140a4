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
	// throw is along the nod's bearing, in radians.
	throw      float64
	correction pointing.Shift
}

type service struct {
	Config
	frame pointing.Frame
	angle float64
	beams map[string]*beam
	// cycle is the order of nod.next. It is empty until a nod is defined.
	cycle []string

	items  *housekeeping.Writer
	groups *pointing.GroupSet
}

// Start adds the nod's commands and work.
func Start(config Config) {
	router := config.Router
	s := &service{Config: config, items: router.Tree.Writer("nod"), groups: pointing.NewGroupSet(router.Tree, "nod.beams")}
	router.Handle("nod.define", s.handleDefine)
	router.Handle("nod.goto", func(call *command.Call) error { return s.goTo(call, call.Text("pos")) })
	router.Handle("nod.next", func(call *command.Call) error { return s.goTo(call, s.text("next")) })
	router.Handle("nod.correct", s.handleCorrect)
	router.OnSet("nod", s.checkSet)
	s.Pointing.OnStep(s.publish)
	s.Pointing.OnScene(s.addToScene)
	s.Pointing.OnList("nodsets", s.list)
	s.Alerts.Raise("nod", "nod00")
}

func (s *service) text(item string) string { return s.items.Item(item).Value().Text }

func (s *service) handleDefine(call *command.Call) error {
	if err := s.groups.SetMembers(beamNames); err != nil {
		return err
	}
	toA := call.Float("amplitude")
	toB := call.Float("amp2")
	profile := call.Int("profile")
	if toB == 0 || profile == 2 && !call.Given("amp2") {
		toB = toA
	}
	s.frame = pointing.Frame(call.Text("coord_sys"))
	s.angle = call.Float("pos_angle") * sky.Degree
	s.beams = map[string]*beam{"a": {throw: toA * sky.Arcsecond}, "b": {throw: -toB * sky.Arcsecond}, "x": {}}
	s.cycle = beamNames[:profile]
	w := s.items.Float("amplitude", toA).Float("amp2", toB).Float("pos_angle", call.Float("pos_angle")).Text("current", "x").Text("next", "a")
	for _, group := range []string{"", "define."} {
		w.Text(group+"coord_sys", string(s.frame)).Int(group+"profile", profile)
		for _, name := range beamNames {
			w.Text(group+"track_pos_"+name, strings.ToLower(call.Text("track_pos_"+name)))
		}
	}
	w.Commit()
	for _, name := range beamNames {
		s.Pointing.Manage(name, pointing.ManagedPosition{Aim: func(g *pointing.Geometry) pointing.Aim { return s.aim(g, name) }})
	}
	s.publish(s.Pointing.Geometry())
	return nil
}

// aim returns the aim of a beam about the present target. A nod that is defined in one
// of the telescope's frames turns with the field, and so stays in line with a chop
// defined in such a frame.
func (s *service) aim(g *pointing.Geometry, name string) pointing.Aim {
	aim := s.Pointing.Aim(g)
	b := s.beams[name]
	aim.Nod = b.correction
	if b.throw != 0 {
		aim.Nod = aim.Nod.Add(g.ShiftOf(g.Bearing(s.frame, s.angle).Scale(b.throw)))
	}
	return aim
}

// find checks a beam's name, and returns it in lower case.
func (s *service) find(name string) (string, error) {
	if s.beams == nil {
		return "", errUndefined
	}
	name = strings.ToLower(name)
	if s.beams[name] == nil {
		return "", command.Invalid("'%s' is not a nod beam: they are a, b and x", name)
	}
	return name, nil
}

func (s *service) goTo(call *command.Call, name string) error {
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
			call.Warn("tracking is left as it is: %v", err)
		}
		guidance = position.Guidance
	}
	// A two-beam cycle lacks x. Index then gives -1, so the next beam is the first.
	s.items.Text("current", name).Text("next", s.cycle[(slices.Index(s.cycle, name)+1)%len(s.cycle)]).Text("position", "none").Commit()
	defer func() { s.publish(s.Pointing.Geometry()) }()
	return s.Pointing.MoveAndGuide(call, aim, guidance)
}

func (s *service) handleCorrect(call *command.Call) error {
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
	s.beams[name].correction = s.beams[name].correction.Add(by)
	call.Reply("moved", command.Float(by.Length()/sky.Arcsecond, 2))
	s.publish(g)
	if wasThere {
		return s.Pointing.Move(call, s.aim(g, name))
	}
	return nil
}

func (s *service) checkSet(_ *command.Call, changes []command.Change) (err error) {
	for i, change := range changes {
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
func (s *service) position(g *pointing.Geometry) string {
	if s.Pointing.Busy() {
		return "none"
	}
	// The beam last commanded comes first, since beams may coincide. The tolerance
	// covers the turn that a rewind gives to the beams.
	for _, name := range append([]string{s.text("current")}, beamNames...) {
		wanted := s.aim(g, name).Nod
		if wanted.Sub(s.Pointing.Aim(g).Nod).Length() <= 0.1*wanted.Length() {
			return name
		}
	}
	return "none"
}

func (s *service) publish(g *pointing.Geometry) {
	if s.beams == nil {
		return
	}
	for _, name := range beamNames {
		w := s.groups.Writer(name)
		g.StageDeltas(w, s.aim(g, name).Nod, sky.Degree)
		w.Commit()
	}
	if position := s.position(g); position != s.text("position") {
		s.items.Text("position", position).Commit()
	}
}

func (s *service) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	for _, name := range s.cycle {
		scene.Marks = append(scene.Marks, imaging.Mark{
			Kind: imaging.MarkNodBeam, Name: name, Direction: g.Toward(s.aim(g, name)), Current: name == s.text("position"),
		})
	}
}

func (s *service) list() []scl.Value {
	if s.beams == nil {
		return nil
	}
	set := scl.Value{Text: "nod"}
	for _, item := range []string{"amplitude", "amp2", "pos_angle", "coord_sys", "profile"} {
		set.Attrs = append(set.Attrs, scl.Arg{Key: item, Value: command.Word("%s", s.items.Item(item).Value().Plain())})
	}
	return []scl.Value{set}
}
