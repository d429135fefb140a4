package pointing

import (
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func (p *Pointing) handlePosition(call *command.Call) error {
	g := p.Geometry()
	written := call.Written("name")
	position, err := p.readInline(call, g, written, !call.Bool("new"))
	if err != nil {
		return err
	}
	e := p.positions.byName[position.Name]
	if err := checkNew(call, position.Name, e != nil && e.defined); err != nil {
		return err
	}
	return p.positions.put(call, g, position)
}

// checkNew checks the argument new against whether the name exists. If they disagree,
// the argument action decides what happens.
func checkNew(call *command.Call, name string, exists bool) error {
	wantNew, action := call.Bool("new"), call.Text("action")
	if exists != wantNew || action == "ignore" {
		return nil
	}
	problem := "does not exist; send new=yes to make it"
	if exists {
		problem = "exists already; send new=no to change it"
	}
	if action == "query" { // SCL cannot prompt, so the user must send the command again
		return fmt.Errorf("%s %s", name, problem)
	}
	return command.Invalid("%s %s", name, problem)
}

func (p *Pointing) handleDelete(call *command.Call) error {
	var positions, offsets []string
	for _, name := range call.Texts("name") {
		if p.IsOffset(scl.Value{Text: name}) {
			offsets = append(offsets, strings.ToLower(name))
			continue
		}
		e, err := p.positions.find(name)
		if err != nil {
			return err
		}
		if e.isReadOnly() {
			return command.Invalid("%s is kept by the MCCS and cannot be deleted", e.Name)
		}
		positions = append(positions, e.Name)
	}
	if call.Text("action") == "query" { // SCL cannot prompt, so the user must send the command again
		return fmt.Errorf("this would delete %s; send action=ignore to do it", strings.Join(slices.Concat(positions, offsets), ", "))
	}
	if err := p.savedOffsets.Delete(offsets...); err != nil {
		return err
	}
	for _, name := range offsets {
		delete(p.offsets, name)
	}
	return p.positions.remove(positions)
}

func (p *Pointing) handleList(call *command.Call) (err error) {
	g := p.Geometry()
	objectType := call.Text("type")
	wanted := call.Texts("name")
	list := scl.Value{Kind: scl.List}
	switch lister := p.listers[objectType]; {
	case objectType == "rf":
		list.Items = filterByName(wanted, g.listFrames())
	case lister != nil:
		list.Items = filterByName(wanted, lister())
	default:
		list.Items, err = p.listPositions(g, objectType, wanted)
		if err != nil {
			return err
		}
	}
	if call.Text("sorted_by") == "alpha" {
		slices.SortFunc(list.Items, byName)
	}
	if !call.Bool("full") {
		for i := range list.Items {
			list.Items[i].Attrs = nil
		}
	}
	call.Reply("names", list)
	return nil
}

func byName(a, b scl.Value) int { return strings.Compare(a.Text, b.Text) }

// filterByName keeps the objects that are wanted, or all if none is named.
func filterByName(wanted []string, objects []scl.Value) []scl.Value {
	return slices.DeleteFunc(objects, func(object scl.Value) bool {
		return len(wanted) > 0 && !slices.ContainsFunc(wanted, func(name string) bool { return strings.EqualFold(name, object.Text) })
	})
}

func (g *Geometry) listFrames() (frames []scl.Value) {
	for i, frame := range Frames() {
		r := g.attitudeOf(frame).Unit()
		quaternion := scl.Value{Kind: scl.List}
		for _, part := range []float64{r.W, r.X, r.Y, r.Z} {
			quaternion.Items = append(quaternion.Items, command.Float(part, 10))
		}
		frames = append(frames, scl.Value{Text: frameNames[i], Attrs: scl.Args{{Key: "erf_quat", Value: quaternion}}})
	}
	return frames
}

func (p *Pointing) listPositions(g *Geometry, objectType string, wanted []string) (positions []scl.Value, err error) {
	entries := p.positions.entries
	if len(wanted) > 0 {
		entries = make([]*entry, len(wanted))
		for i, name := range wanted {
			entries[i], err = p.positions.find(name)
			if err != nil {
				return nil, err
			}
		}
	}
	for _, e := range entries {
		if e.defined && e.isOfType(objectType) {
			positions = append(positions, scl.Value{Text: e.Name, Attrs: definition(g, e.current(g))})
		}
	}
	return positions, nil
}

// isOfType reports whether coord.list shows the position under a type.
func (e *entry) isOfType(objectType string) bool {
	switch objectType {
	case "", "position":
		return true
	case "guide", "guide_star":
		return e.GuideStar
	case "aoi", "ta_aoi", "taaoi":
		return e.class == systemPosition && strings.HasPrefix(e.Name, "trc_aoi")
	case "beams":
		return e.Name == "a" || e.Name == "b" || e.Name == "x"
	}
	return false
}

func (p *Pointing) handleConvert(call *command.Call) (err error) {
	g := p.Geometry()
	frame := Frame(call.Text("to"))
	if err := p.CheckFrame(frame); err != nil {
		return err
	}
	equinox := J2000
	if call.Has("equinox") && frame.hasEquinox() {
		equinox, err = parseEquinox(call.Text("equinox"), g.observer.Year)
		if err != nil {
			return err
		}
	}
	position, err := p.Resolve(call, g, call.Written("position"))
	if err != nil {
		return err
	}
	position, err = g.convert(position, frame, equinox)
	if err != nil {
		return err
	}
	if call.Has("save_as") {
		position.Name = strings.ToLower(call.Text("save_as"))
		if err := p.positions.put(call, g, position); err != nil {
			return err
		}
	}
	for _, field := range position.fields(true) {
		call.Reply(field.Key, field.Value)
	}
	return nil
}

// fields returns coordinates as they are written in SCL, to 0.0002 arcsec.
func (c Coordinates) fields(withTurn bool) scl.Args {
	names, _ := c.Frame.axes()
	first, second := command.Float(c.First/sky.Degree, 8), command.Float(c.Second/sky.Degree, 8)
	switch {
	case c.Frame == ERF:
		first.Text = string(scl.AppendSexagesimal(nil, c.First/sky.Hour, scl.HMS, 5))
		second.Text = string(scl.AppendSexagesimal(nil, c.Second/sky.Degree, scl.DMS, 4))
	case c.Frame.InPixels():
		first, second = command.Float(c.First, 4), command.Float(c.Second, 4)
	}
	fields := scl.Args{{Key: names.first, Value: first}, {Key: names.second, Value: second}}
	if withTurn && names.turn != "" {
		fields = append(fields, scl.Arg{Key: names.turn, Value: command.Float(c.Turn/sky.Degree, 6)})
	}
	if c.Frame.hasEquinox() {
		fields = append(fields, scl.Arg{Key: "equinox", Value: command.Word("%s", c.Equinox)})
	}
	return fields
}

// definition returns the attributes that would put a position in the same place again.
func definition(g *Geometry, position Position) scl.Args {
	if body, builtIn := strings.CutPrefix(position.Ephemeris, builtInPrefix); builtIn {
		return scl.Args{{Key: "cat_name", Value: command.Text(body)}}
	}
	if strings.HasPrefix(position.Ephemeris, orbitPrefix) {
		return orbitDefinition(position.Orbit)
	}
	if position.Ephemeris != "" {
		return scl.Args{{Key: "ephemeris", Value: command.Text(position.Ephemeris)}}
	}
	frame := position.Frame
	if _, writable := frame.axes(); !writable {
		fields := g.reframe(position, ERF, J2000).fields(position.Oriented)
		return append(fields, scl.Arg{Key: "coord_sys", Value: command.Word("%s", frame)})
	}
	fields := position.fields(position.Oriented)
	motion := position.Motion
	add := func(key string, number float64) {
		fields = append(fields, scl.Arg{Key: key, Value: command.Word("%.10g", number)})
	}
	if motion.EastPerYear != 0 || motion.NorthPerYear != 0 {
		add("ra_year", motion.EastPerYear/milliarcsecond)
		add("dec_year", motion.NorthPerYear/milliarcsecond)
		add("epoch", motion.Epoch)
	}
	if motion.Parallax != 0 {
		add("parallax", motion.Parallax/milliarcsecond)
	}
	return fields
}
