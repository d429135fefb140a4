// Package units converts between the units of units.xml.
package units

import (
	"fmt"
	"maps"
	"math"
	"strconv"
	"strings"

	"mccs/assets"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
)

// Unit is a unit of measure. The zero Unit stands for none.
type Unit struct {
	Name      string
	dimension string
	// A value in the dimension's base unit is (value + offset) × factor.
	factor, offset float64
}

// Describe returns the unit's dimension and size, for people.
func (u Unit) Describe() string {
	if u.offset != 0 {
		return fmt.Sprintf("%s, (value + %g) × %g", u.dimension, u.offset, u.factor)
	}
	return fmt.Sprintf("%s, value × %g", u.dimension, u.factor)
}

// Table holds units by each of their names.
type Table struct{ byName map[string]Unit }

// Builtin returns the units that are always known.
func Builtin() (*Table, error) {
	content, err := assets.Files.ReadFile("config/units.xml")
	if err != nil {
		return nil, err
	}
	root, err := textfile.ParseXML(string(content))
	if err != nil {
		return nil, err
	}
	table := &Table{byName: map[string]Unit{}}
	return table, table.Add(root)
}

// Add takes in the units of a units.xml.
func (t *Table) Add(root *textfile.Element) error {
	if err := root.Expect("Units"); err != nil {
		return err
	}
	for _, e := range root.Children {
		if err := e.Expect("Unit", "name", "also", "dimension", "factor", "offset"); err != nil {
			return err
		}
		unit := Unit{Name: e.Attr("name"), dimension: strings.ToLower(e.Attr("dimension")), factor: parseRatio(e.Attr("factor"))}
		if offset := e.Attr("offset"); offset != "" {
			unit.offset = parseRatio(offset)
		}
		if unit.Name == "" || unit.dimension == "" || !(unit.factor > 0) || math.IsNaN(unit.offset) {
			return e.Errorf("a unit needs a name, a dimension and a positive factor, such as 0.3048 or 1/60")
		}
		for _, name := range append(strings.Fields(e.Attr("also")), unit.Name) {
			t.byName[strings.ToLower(name)] = unit
		}
	}
	return nil
}

// parseRatio reads "a" or "a/b", and gives NaN for anything else.
func parseRatio(text string) float64 {
	above, below, isRatio := strings.Cut(text, "/")
	if !isRatio {
		below = "1"
	}
	a, errAbove := strconv.ParseFloat(above, 64)
	b, errBelow := strconv.ParseFloat(below, 64)
	if errAbove != nil || errBelow != nil || math.IsInf(a/b, 0) {
		return math.NaN()
	}
	return a / b
}

// Find returns a unit by its name or abbreviation, or one that is the quotient
// of two such.
func (t *Table) Find(name string) (Unit, error) {
	key := strings.ToLower(strings.Join(strings.Fields(name), " "))
	if unit, ok := t.simple(key); ok {
		return unit, nil
	}
	aboveName, belowName, _ := strings.Cut(strings.Replace(key, " per ", "/", 1), "/")
	above, knownAbove := t.simple(aboveName)
	below, knownBelow := t.simple(belowName)
	if !knownAbove || !knownBelow {
		return Unit{}, fmt.Errorf("unknown unit '%s'%s", name, spelling.Hint(key, maps.Keys(t.byName)))
	}
	return Unit{
		Name:      above.Name + " per " + strings.TrimSuffix(strings.TrimPrefix(below.Name, "julian "), "s"),
		dimension: above.dimension + "/" + below.dimension,
		factor:    above.factor / below.factor,
	}, nil
}

func (t *Table) simple(key string) (Unit, bool) {
	if unit, ok := t.byName[key]; ok {
		return unit, true
	}
	unit, ok := t.byName[key+"s"]
	return unit, ok
}

// Of returns the unit with the name that a definition declares. A unit that is not in the
// table converts only to itself.
func (t *Table) Of(name string) Unit {
	if name == "" {
		return Unit{}
	}
	if unit, ok := t.byName[name]; ok {
		return unit
	}
	unit, err := t.Find(name)
	if err != nil {
		return Unit{Name: name, dimension: name, factor: 1}
	}
	return unit
}

// The angles that sexagesimal notations imply.
var (
	Degrees       = Unit{Name: "degrees", dimension: "angle", factor: 1}
	SiderealHours = Unit{Name: "sidereal hours", dimension: "angle", factor: 15}
)

// Conversion turns values in one unit into another. The zero Conversion leaves
// them alone.
type Conversion struct{ from, to Unit }

// Convert returns the conversion from one unit to another.
func Convert(from, to Unit) (Conversion, error) {
	if from.dimension == "" {
		return Conversion{}, fmt.Errorf("a value without units cannot be in %s", to.Name)
	}
	from, to = from.asAngleIfSidereal(to), to.asAngleIfSidereal(from)
	if from.dimension != to.dimension {
		return Conversion{}, fmt.Errorf("cannot convert %s to %s", from.Name, to.Name)
	}
	if from.factor == to.factor && from.offset == to.offset {
		return Conversion{}, nil
	}
	return Conversion{from, to}, nil
}

// asAngleIfSidereal turns a unit of time into an angle of right ascension if the other unit is
// sidereal. People write "hours" when they mean sidereal hours.
func (u Unit) asAngleIfSidereal(other Unit) Unit {
	if u.dimension == "time" && strings.HasPrefix(other.Name, "sidereal ") {
		u.dimension = SiderealHours.dimension
		u.factor = u.factor / 3600 * SiderealHours.factor
	}
	return u
}

// Changes reports whether the conversion does anything.
func (c Conversion) Changes() bool { return c.from.factor != 0 }

// Apply converts one value.
func (c Conversion) Apply(value float64) float64 {
	if !c.Changes() {
		return value
	}
	return (value+c.from.offset)*c.from.factor/c.to.factor - c.to.offset
}
