package pointing

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// quantity describes a number in SCL: its unit, its range in that unit, and the factor
// that converts it to the units of a Position.
type quantity struct {
	unit            string
	low, high, size float64
}

const milliarcsecond = sky.Arcsecond / 1000

var (
	hourQuantity     = quantity{"sidereal hours", 0, 24, sky.Hour}
	circleQuantity   = quantity{"degrees", -360, 360, sky.Degree}
	latitudeQuantity = quantity{"degrees", -90, 90, sky.Degree}
	pixelQuantity    = quantity{"pixels", -1e6, 1e6, 1}
	motionQuantity   = quantity{"milliarcseconds per year", -1e6, 1e6, milliarcsecond}
	epochQuantity    = quantity{"julian years", firstYear, lastYear, 1}
	parallaxQuantity = quantity{"milliarcseconds", 0, 1e6, milliarcsecond}
	distanceQuantity = quantity{"parsecs", 1e-3, 1e12, 1}
)

func (a axes) quantities() (first, second quantity) {
	switch {
	case a.frame == ERF:
		return hourQuantity, latitudeQuantity
	case a.frame.InPixels():
		return pixelQuantity, pixelQuantity
	}
	return circleQuantity, latitudeQuantity
}

// positionBuilder builds a position from its inline attributes.
type positionBuilder struct {
	Position
	call *command.Call
	g    *Geometry
	// analogChops are the beams that the current instrument adds.
	analogChops []Beam
}

// attributes has a reader for each attribute of the ICD's Table 17. The coordinates,
// the orbital elements, default and coord_sys depend on each other, and are read separately.
var attributes = map[string]func(d *positionBuilder, attr scl.Arg) error{
	"equinox": func(d *positionBuilder, a scl.Arg) (err error) {
		d.Equinox, err = parseEquinox(a.Value.Text, d.g.observer.Year)
		return err
	},
	"ra_year":  func(d *positionBuilder, a scl.Arg) error { return d.number(&d.Motion.EastPerYear, a, motionQuantity) },
	"dec_year": func(d *positionBuilder, a scl.Arg) error { return d.number(&d.Motion.NorthPerYear, a, motionQuantity) },
	"epoch": func(d *positionBuilder, a scl.Arg) error {
		a.Value.Text = strings.TrimPrefix(strings.ToLower(a.Value.Text), "j")
		return d.number(&d.Motion.Epoch, a, epochQuantity)
	},
	"parallax": func(d *positionBuilder, a scl.Arg) error { return d.number(&d.Motion.Parallax, a, parallaxQuantity) },
	"distance": func(d *positionBuilder, a scl.Arg) error {
		var parsecs float64
		err := d.number(&parsecs, a, distanceQuantity)
		d.Motion.Parallax = sky.Arcsecond / parsecs
		return err
	},
	"chop":       (*positionBuilder).readChop,
	"centroid":   func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Guidance.Centroid, a) },
	"rof1":       func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Guidance.ROF1, a) },
	"rof2":       func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Guidance.ROF2, a) },
	"limb1":      func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Guidance.Limb1, a) },
	"limb2":      func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Guidance.Limb2, a) },
	"catalog":    func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.Catalog, a) },
	"cat_name":   func(d *positionBuilder, a scl.Arg) error { return readLabel(&d.CatalogName, a) },
	"inertial":   func(d *positionBuilder, a scl.Arg) error { return readBool(&d.Guidance.Inertial, a) },
	"guide_star": func(d *positionBuilder, a scl.Arg) error { return readBool(&d.GuideStar, a) },
	"track_mode": func(d *positionBuilder, a scl.Arg) (err error) {
		d.Guidance.TrackMode, err = oneOf(a, "none", "off", "on", "centroid", "rof", "limb")
		return err
	},
}

// Resolve returns the position that an argument names, after defining it if it
// has attributes.
func (p *Pointing) Resolve(call *command.Call, g *Geometry, written scl.Value) (Position, error) {
	if len(written.Attrs) == 0 {
		position, err := p.Find(g, written.Text)
		return position, cmp.Or(err, p.checkBody(call, g, position))
	}
	position, err := p.readInline(call, g, written, false)
	if err != nil {
		return Position{}, err
	}
	return position, p.positions.put(call, g, position)
}

// readInline reads a position's definition, without storing it. If the position
// exists, the attributes amend it. A full pair of coordinates replaces it instead,
// unless amend is set.
func (p *Pointing) readInline(call *command.Call, g *Geometry, written scl.Value, amend bool) (Position, error) {
	name := strings.ToLower(written.Text)
	attrs := written.Attrs
	frame, err := checkAttributes(attrs)
	err = cmp.Or(err, p.positions.checkWritable(name), p.CheckFrame(frame.frame))
	if err != nil {
		return Position{}, err
	}
	_, hasFirst := attrs.Get(frame.first)
	_, hasSecond := attrs.Get(frame.second)
	complete := hasFirst && hasSecond

	d := positionBuilder{newPosition(name, Coordinates{Equinox: J2000}), call, g, p.analogChops()}
	if source, ok := attrs.Get("default"); ok {
		e, err := p.positions.find(source.Text)
		if err != nil {
			return Position{}, err
		}
		d.Position = e.current(g)
		d.Name = name
	} else if e := p.positions.byName[name]; e != nil && e.defined && (amend || !complete) {
		d.Position = e.Position
	}
	inherits := d.Frame != "" && (amend || hasAttribute(attrs, "default"))
	file, follows := attrs.Get("ephemeris")
	orbits := slices.ContainsFunc(attrs, isElement)
	named := hasAttribute(attrs, "cat_name") && frame.frame == "" && !follows && !orbits
	switch {
	case follows && frame.frame != "":
		return Position{}, command.Invalid("ephemeris and %s coordinates are mutually exclusive", frame.frame)
	case orbits && (follows || frame.frame != ""):
		return Position{}, command.Invalid("orbital elements cannot be given with coordinates or an ephemeris")
	case orbits:
		if err := p.readOrbit(&d, attrs); err != nil {
			return Position{}, err
		}
		attrs = slices.DeleteFunc(slices.Clone(attrs), func(attr scl.Arg) bool { return isElement(attr) || attr.Key == "epoch" })
	case named:
		// A name that is not known may still label a position that is only being amended.
		err := p.readCatalogue(&d, attrs)
		if err != nil && !inherits {
			return Position{}, err
		}
		named = err == nil
	case follows:
		if err := p.readEphemeris(&d, file); err != nil {
			return Position{}, err
		}
	case complete && d.Frame != frame.frame:
		d.Coordinates = Coordinates{Frame: frame.frame, Equinox: J2000}
	case frame.frame != "" && d.Frame != frame.frame:
		return Position{}, command.Invalid("%s needs both %s and %s", name, frame.first, frame.second)
	case d.Frame == "":
		return Position{}, command.Invalid("%s needs coordinates, as in %[1]s(ra=5h35m17s dec=-5d23m28s), or a name, as in %[1]s(cat_name=m42)", name)
	}
	for _, attr := range attrs {
		if err := d.read(attr, frame); err != nil {
			return Position{}, err
		}
	}
	if (named || orbits) && d.Equinox != J2000 {
		return Position{}, command.Invalid("catalogue places and orbital elements are in J2000, so leave equinox out")
	}
	if (named || orbits) && d.Ephemeris != "" && d.Motion != (Motion{Epoch: d.Motion.Epoch}) {
		return Position{}, command.Invalid("a body of the solar system takes no proper motion or parallax")
	}
	warnOfIdleAttributes(call, attrs, named)
	if frame.frame != "" {
		d.standStill()
	}
	position, err := d.finish(attrs)
	return position, cmp.Or(err, p.checkBody(call, g, position))
}

// warnOfIdleAttributes warns of the attributes that are stored and have no other effect. named
// says that the position's place came from a catalogue.
func warnOfIdleAttributes(call *command.Call, attrs scl.Args, named bool) {
	const limb, catalogue = "limb tracking is not implemented", "the position's place was not taken from a catalogue"
	reasons := map[string]string{"limb1": limb, "limb2": limb}
	if !named {
		reasons["catalog"], reasons["cat_name"] = catalogue, catalogue
	}
	var idle []string
	for _, attr := range attrs {
		if reason, ok := reasons[attr.Key]; ok {
			idle = append(idle, attr.Key+"= is only stored, because "+reason)
		}
		if inertial, err := scl.ParseBool(attr.Value.Text); attr.Key == "inertial" && err == nil && !inertial {
			idle = append(idle, "inertial=no is only stored, because tracking is always inertial")
		}
	}
	if len(idle) > 0 {
		call.Caution("%s", strings.Join(idle, "; "))
	}
}

func hasAttribute(attrs scl.Args, key string) bool {
	_, found := attrs.Get(key)
	return found
}

func (p *Pointing) analogChops() (beams []Beam) {
	item := p.tree.Item(p.mode().Instrument + ".si_config.analog_chops")
	if item == nil {
		return nil
	}
	for name := range strings.FieldsSeq(strings.ToLower(item.Value().Text)) {
		beams = append(beams, Beam(name))
	}
	return beams
}

func (d *positionBuilder) readChop(attr scl.Arg) (err error) {
	standard := append(slices.Clone(Beams), zeroBeam)
	d.Guidance.Chop, err = oneOf(attr, slices.Concat(standard, d.analogChops)...)
	if err == nil && !slices.Contains(standard, d.Guidance.Chop) {
		d.call.Caution("only the instrument knows where its beam %s lies, so the MCCS points with the chop's centre", d.Guidance.Chop)
	}
	return err
}

// checkAttributes checks the attributes' names, and returns the one frame whose
// coordinates are among them, if any are.
func checkAttributes(attrs scl.Args) (found axes, err error) {
	known := append(slices.Collect(maps.Keys(attributes)), "default", "coord_sys", "ephemeris")
	known = slices.AppendSeq(known, maps.Keys(elementQuantities))
	frameOf := map[string]axes{}
	for _, a := range frameAxes {
		frameOf[a.first], frameOf[a.second], frameOf[a.turn] = a, a, a
	}
	delete(frameOf, "")
	foundKey := ""
	for i, attr := range attrs {
		frame, isCoordinate := frameOf[attr.Key]
		_, repeated := attrs[:i].Get(attr.Key)
		switch {
		case repeated:
			return found, command.Unknown("'%s' is given twice", attr.Key)
		case !isCoordinate && !slices.Contains(known, attr.Key):
			known = slices.AppendSeq(known, maps.Keys(frameOf))
			slices.Sort(known)
			return found, command.Unknown("a position has no attribute '%s'%s", attr.Key, spelling.Hint(attr.Key, slices.Values(known)))
		case attr.Value.Kind == scl.List:
			return found, command.Invalid("%s takes one value, not %s", attr.Key, attr.Value)
		case isCoordinate && foundKey != "" && frame != found:
			return found, command.Invalid("%s (%s) and %s (%s) are mutually exclusive", foundKey, found.frame, attr.Key, frame.frame)
		case isCoordinate:
			found, foundKey = frame, attr.Key
		}
	}
	return found, nil
}

func (d *positionBuilder) read(attr scl.Arg, frame axes) error {
	first, second := frame.quantities()
	switch attr.Key {
	case frame.first:
		return d.number(&d.First, attr, first)
	case frame.second:
		return d.number(&d.Second, attr, second)
	case frame.turn:
		d.Oriented = true
		return d.number(&d.Turn, attr, circleQuantity)
	case "default", "coord_sys", "ephemeris":
		return nil
	}
	return attributes[attr.Key](d, attr)
}

// finish checks that the attributes make sense together, and applies coord_sys.
func (d *positionBuilder) finish(attrs scl.Args) (Position, error) {
	if d.Equinox != J2000 && !d.Frame.hasEquinox() {
		return Position{}, command.Invalid("a position in %s has no equinox", d.Frame)
	}
	if d.Motion != (Motion{Epoch: d.Motion.Epoch}) && !d.Frame.OnSky() {
		return Position{}, command.Invalid("a position in %s has no proper motion or parallax", d.Frame)
	}
	value, ok := attrs.Get("coord_sys")
	if !ok {
		return d.Position, nil
	}
	frame, err := oneOf(scl.Arg{Key: "coord_sys", Value: value}, Frames()...)
	if err != nil || frame == d.Frame {
		return d.Position, err
	}
	return d.g.convert(d.Position, frame, J2000)
}

func (d *positionBuilder) number(dst *float64, attr scl.Arg, m quantity) error {
	number, err := d.call.Number(attr, m.unit)
	if err != nil {
		return err
	}
	if number < m.low || number > m.high {
		hint := ""
		if m == hourQuantity {
			hint = "; for degrees add (units=degrees)"
		}
		return command.Invalid("%s: %s is outside %.10g to %.10g %s%s", attr.Key, attr.Value.Text, m.low, m.high, m.unit, hint)
	}
	*dst = number * m.size
	return nil
}

func readLabel(dst *string, attr scl.Arg) error {
	const maxLength = 64
	if len(attr.Value.Text) > maxLength {
		return command.Invalid("%s is longer than %d characters", attr.Key, maxLength)
	}
	*dst = attr.Value.Folded()
	return nil
}

func readBool(dst *bool, attr scl.Arg) (err error) {
	*dst, err = scl.ParseBool(attr.Value.Text)
	if err != nil {
		return command.Invalid("%s: %w", attr.Key, err)
	}
	return nil
}

func oneOf[Choice ~string](attr scl.Arg, choices ...Choice) (Choice, error) {
	choice := Choice(strings.ToLower(attr.Value.Text))
	if !slices.Contains(choices, choice) {
		return "", command.Invalid("%s: '%s' is not one of %v", attr.Key, attr.Value.Text, choices)
	}
	return choice, nil
}
