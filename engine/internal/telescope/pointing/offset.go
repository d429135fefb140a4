package pointing

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const deltaPrefix = "delta_"

// Offset is a difference of coordinates in one frame. It is stored as JSON.
type Offset Coordinates

// between returns the offset from one place to another. It reports false if
// either is behind the frame's detector.
func (g *Geometry) between(from, to place, frame Frame, equinox Equinox) (Offset, bool) {
	a, okA := g.express(from, frame, equinox)
	b, okB := g.express(to, frame, equinox)
	delta := Offset{Frame: frame, First: b.First - a.First, Second: b.Second - a.Second, Equinox: equinox}
	if !frame.InPixels() {
		delta.First = sky.WrapSigned(delta.First)
	}
	return delta, okA && okB
}

// Displace applies an offset to an astrometric direction. An offset in one of the
// telescope's frames has the same size and bearing as it would at the boresight.
func (g *Geometry) Displace(origin sky.Vector, offset Offset) sky.Vector {
	from := origin
	if !offset.Frame.OnSky() {
		from = g.Boresight(0)
	}
	c, _ := g.express(g.placeOf(from), offset.Frame, offset.Equinox)
	c.First, c.Second = c.First+offset.First, c.Second+offset.Second
	return sky.Between(from, origin).Apply(g.Direction(Position{Coordinates: c}))
}

// Displaced returns an aim with an offset added.
func (g *Geometry) Displaced(aim Aim, offset Offset) (Aim, error) {
	base := g.Direction(aim.Position)
	moved := g.Displace(aim.Shift().From(base), offset)
	if moved.Separation(base) > MaxShift {
		return aim, fmt.Errorf("the offset leads more than %.0f degrees from %s; use ta_pos.goto", MaxShift/sky.Degree, aim.Position.Name)
	}
	aim.Offset = aim.Offset.Add(ShiftBetween(base, moved).Sub(aim.Shift()))
	return aim, nil
}

// MaxShift is the largest Shift that is allowed. It covers the whole travel in
// elevation.
const MaxShift = 60 * sky.Degree

// IsOffset reports whether an argument defines an offset or names one. If a position
// has the same name, the name means the position.
func (p *Pointing) IsOffset(written scl.Value) bool {
	name := strings.ToLower(written.Text)
	_, named := p.offsets[name]
	return len(written.Attrs) == 0 && named && p.positions.byName[name] == nil ||
		slices.ContainsFunc(written.Attrs, func(a scl.Arg) bool { return strings.HasPrefix(a.Key, deltaPrefix) })
}

// ResolveOffset returns the offset that an argument names, after defining it if
// it has attributes.
func (p *Pointing) ResolveOffset(call *command.Call, g *Geometry, written scl.Value) (Offset, error) {
	name := strings.ToLower(written.Text)
	if len(written.Attrs) == 0 {
		offset, ok := p.offsets[name]
		if !ok {
			return offset, command.Invalid("no offset is called '%s'%s", written.Text, spelling.Hint(name, maps.Keys(p.offsets)))
		}
		return offset, p.CheckFrame(offset.Frame)
	}
	offset, err := readOffset(call, g, written.Attrs)
	err = cmp.Or(err, p.CheckFrame(offset.Frame))
	if err != nil {
		return offset, err
	}
	return offset, p.putOffset(call, name, offset)
}

// readOffset reads the attributes of the ICD's Table 16. One that is left out is zero.
func readOffset(call *command.Call, g *Geometry, attrs scl.Args) (Offset, error) {
	bare := slices.Clone(attrs)
	for i, attr := range attrs {
		key, isDelta := strings.CutPrefix(attr.Key, deltaPrefix)
		isAxis := slices.ContainsFunc(frameAxes, func(a axes) bool { return key == a.first || key == a.second || key == a.turn && key != "" })
		if attr.Key != "equinox" && (!isDelta || !isAxis) {
			return Offset{}, command.Unknown("an offset has no attribute '%s'; write it as in step(delta_dec=10(units=arcsec))", attr.Key)
		}
		bare[i].Key = key
	}
	frame, err := checkAttributes(bare)
	if err != nil {
		return Offset{}, err
	}
	if frame.frame == "" {
		return Offset{}, command.Invalid("an offset needs a size, as in step(delta_dec=10(units=arcsec))")
	}
	d := positionBuilder{newPosition("", Coordinates{Frame: frame.frame, Equinox: J2000}), call, g, nil}
	first, second := frame.quantities()
	first.low = -first.high
	for i, attr := range attrs {
		switch bare[i].Key {
		case frame.first:
			err = d.number(&d.First, attr, first)
		case frame.second:
			err = d.number(&d.Second, attr, second)
		case frame.turn:
			d.Oriented = true
			err = d.number(&d.Turn, attr, circleQuantity)
		default:
			err = d.read(attr, frame)
		}
		if err != nil {
			return Offset{}, err
		}
	}
	position, err := d.finish(nil)
	return Offset(position.Coordinates), err
}

func (p *Pointing) putOffset(call *command.Call, name string, offset Offset) error {
	_, exists := p.offsets[name]
	switch {
	case !validName.MatchString(name):
		return badName(name)
	case !exists && len(p.offsets) >= maxUserPositions:
		return fmt.Errorf("there are %d offsets already, which is the limit; remove some with coord.delete", maxUserPositions)
	}
	if err := p.savedOffsets.Put(name, offset); err != nil {
		return err
	}
	p.undoOffsetOnRefusal(call, name)
	p.offsets[name] = offset
	return nil
}

// fields returns an offset as it is written in SCL, to 0.0001 arcsec.
func (o Offset) fields() scl.Args {
	names, _ := o.Frame.axes()
	first, second := names.quantities()
	fields := scl.Args{
		{Key: deltaPrefix + names.first, Value: command.Float(o.First/first.size, 9)},
		{Key: deltaPrefix + names.second, Value: command.Float(o.Second/second.size, 9)},
	}
	if o.Oriented {
		fields = append(fields, scl.Arg{Key: deltaPrefix + names.turn, Value: command.Float(o.Turn/sky.Degree, 6)})
	}
	if o.Equinox != J2000 {
		fields = append(fields, scl.Arg{Key: "equinox", Value: command.Word("%s", o.Equinox)})
	}
	return fields
}

// handleDelta measures the offset between two positions, or defines one inline.
func (p *Pointing) handleDelta(call *command.Call) error {
	g := p.Geometry()
	written := call.Written("name")
	offset, err := p.requestedDelta(call, g, written.Attrs)
	if err != nil {
		return err
	}
	name := strings.ToLower(written.Text)
	if call.Has("name") {
		_, exists := p.offsets[name]
		if err := checkNew(call, name, exists); err != nil {
			return err
		}
		if err := p.putOffset(call, name, offset); err != nil {
			return err
		}
	}
	for _, field := range offset.fields() {
		call.Reply(field.Key, field.Value)
	}
	return nil
}

func (p *Pointing) requestedDelta(call *command.Call, g *Geometry, attrs scl.Args) (Offset, error) {
	if len(attrs) > 0 == call.Has("to") {
		return Offset{}, command.Invalid("coord.delta needs either to=, or a name with attributes such as step(delta_xsi=5)")
	}
	if len(attrs) > 0 {
		return readOffset(call, g, attrs)
	}
	var ends [2]place
	for i, argument := range []string{"from", "to"} {
		position, err := p.Resolve(call, g, call.Written(argument))
		if err != nil {
			return Offset{}, err
		}
		ends[i] = g.locate(&position)
	}
	frame := Frame(call.Text("coord_sys"))
	if err := p.CheckFrame(frame); err != nil {
		return Offset{}, err
	}
	offset, ok := g.between(ends[0], ends[1], frame, J2000)
	if !ok {
		return offset, fmt.Errorf("a position is more than 90 degrees from the telescope's axis, so it has no pixel in %s", frame)
	}
	call.Reply("separation", command.Float(ends[0].astrometric.Separation(ends[1].astrometric)/sky.Arcsecond, 4))
	return offset, nil
}

// handleOffset moves by an offset from the present aim, or from a position.
func (p *Pointing) handleOffset(call *command.Call) error {
	g := p.Geometry()
	t := p.currentTarget(g)
	if call.Has("pos") {
		aim, err := p.ResolveAim(call, g, call.Written("pos"))
		if err != nil {
			return err
		}
		t.Aim = aim
	}
	if err := p.displace(call, g, t, call.Written("delta")); err != nil {
		return err
	}
	return p.moveNearby(call, g, t)
}

// displace adds an argument's offset to a target, with its turn of the field.
func (p *Pointing) displace(call *command.Call, g *Geometry, t *target, written scl.Value) error {
	offset, err := p.ResolveOffset(call, g, written)
	if err != nil {
		return err
	}
	t.Aim, err = g.Displaced(t.Aim, offset)
	if err != nil || !offset.Oriented {
		return err
	}
	if p.mount != nil {
		return errNoRotator
	}
	if offset.Frame.OnSky() { // a position angle falls as LOS rises
		offset.Turn = -offset.Turn
	}
	los := t.angles(g).LOS + offset.Turn
	if math.Abs(los) > usableLOS {
		return fmt.Errorf("the offset's turn is out of reach: it needs LOS %.1f deg", los/sky.Degree)
	}
	t.setLOS(g, los)
	return nil
}

// listOffsets returns the offsets for coord.list, by name.
func (p *Pointing) listOffsets() (values []scl.Value) {
	for name, offset := range p.offsets {
		values = append(values, scl.Value{Text: name, Attrs: offset.fields()})
	}
	slices.SortFunc(values, byName)
	return values
}
