package pointing

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"math"
	"strconv"
	"strings"

	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

const (
	daysPerYear = 365.25
	// minPerihelionAU is just outside the Sun.
	minPerihelionAU = 0.005
)

var (
	degreeQuantity = quantity{"degrees", -720, 720, 1}
	ratioQuantity  = quantity{"", 0, 20, 1}
	// A dateQuantity is a Julian year or a Julian date.
	dateQuantity = quantity{"", 0, 1e7, 1}
)

// elementQuantities has the ICD's attributes for orbital elements, and arg_perihelion.
var elementQuantities = map[string]quantity{
	"ecentricitiy": ratioQuantity, "eccentricity": ratioQuantity,
	"inclination": {"degrees", 0, 180, 1}, "ascending": degreeQuantity,
	"lambda_perihelion": degreeQuantity, "arg_perihelion": degreeQuantity,
	"perihelion": {"astronomical units", minPerihelionAU, 1000, 1}, "semi_major": {"astronomical units", 0.1, 1e6, 1},
	"period": {"julian years", 0.03, 1e9, 1}, "mean_daily_motion": {"degrees", 1e-9, 30, 1},
	"epoch_perihelion": dateQuantity, "mean_anomaly": degreeQuantity, "lamda_at_epoch": degreeQuantity, "lambda_at_epoch": degreeQuantity,
}

func isElement(attr scl.Arg) bool {
	_, found := elementQuantities[attr.Key]
	return found
}

// source is an attribute from which one element of an orbit can be worked out.
type source struct {
	key     string
	convert func(float64) float64
}

func as(key string) source { return source{key, func(value float64) float64 { return value }} }

// elementReader reads attributes that overlap. The first failure stays in err.
type elementReader struct {
	d     *positionBuilder
	attrs scl.Args
	err   error
}

func (r *elementReader) fail(format string, args ...any) {
	r.err = cmp.Or(r.err, command.Invalid(format, args...))
}

func (r *elementReader) number(key string) (number float64) {
	value, _ := r.attrs.Get(key)
	q := cmp.Or(elementQuantities[key], dateQuantity)
	r.err = cmp.Or(r.err, r.d.number(&number, scl.Arg{Key: key, Value: value}, q))
	return number
}

// element returns the value of the first source that is given. Any others must agree with it to
// within a tolerance, leaving out whole multiples of cycle.
func (r *elementReader) element(tolerance, cycle float64, sources ...source) (value float64) {
	var keys []string
	first := ""
	for _, s := range sources {
		keys = append(keys, s.key)
		if !hasAttribute(r.attrs, s.key) {
			continue
		}
		other := s.convert(r.number(s.key))
		if first == "" {
			first, value = s.key, other
		} else if !(math.Abs(math.Remainder(other-value, cycle)) <= tolerance) {
			r.fail("%s and %s do not describe the same orbit; check them, or give only one", first, s.key)
		}
	}
	if first == "" {
		r.fail("an orbit needs %s", strings.Join(keys, " or "))
	}
	return value
}

// julianDate takes a small number for a Julian year.
func (r *elementReader) julianDate(number float64) float64 {
	const firstYear, lastYear = 1600, 2400
	date := number
	if number <= lastYear {
		date = solar.J2000 + (number-2000)*daysPerYear
	}
	if year := 2000 + (date-solar.J2000)/daysPerYear; year < firstYear || year > lastYear {
		r.fail("%.12g is not a year from %d to %d, or a Julian date in those years, such as 2459752.5", number, firstYear, lastYear)
	}
	return date
}

func (r *elementReader) orbit() (o solar.Orbit) {
	never := math.Inf(1)
	o.Eccentricity = r.element(0, never, as("eccentricity"), as("ecentricitiy"))
	o.InclinationDeg = r.element(0, never, as("inclination"))
	o.NodeDeg = r.element(0, never, as("ascending"))
	o.PerihelionDeg = r.element(0.01, 360, as("lambda_perihelion"),
		source{"arg_perihelion", func(argument float64) float64 { return o.NodeDeg + argument }})
	if hasAttribute(r.attrs, "epoch") {
		o.EpochJD = r.julianDate(r.number("epoch"))
	}
	if o.Eccentricity >= 1 {
		for _, key := range []string{"semi_major", "period", "mean_daily_motion", "mean_anomaly", "lamda_at_epoch", "lambda_at_epoch"} {
			if hasAttribute(r.attrs, key) {
				r.fail("an orbit with an eccentricity of 1 or more has no %s; give perihelion and epoch_perihelion", key)
			}
		}
	}
	// Sizes are compared by their logarithms, which makes the tolerance a fraction.
	fromAxis := func(au float64) float64 { return math.Log(au * (1 - o.Eccentricity)) }
	fromMotion := func(degrees float64) float64 { return fromAxis(math.Pow(solar.DailyMotion(1)/degrees, 2.0/3)) }
	o.PerihelionAU = math.Exp(r.element(2e-3, never, source{"perihelion", math.Log}, source{"semi_major", fromAxis},
		source{"mean_daily_motion", fromMotion},
		source{"period", func(years float64) float64 { return fromMotion(360 / (years * daysPerYear)) }}))
	if o.PerihelionAU < 0.999*minPerihelionAU {
		r.fail("this orbit passes through the Sun")
	}
	o.PerihelionJD = r.perihelionDate(o)
	return o
}

func (r *elementReader) perihelionDate(o solar.Orbit) float64 {
	period := math.Inf(1)
	if o.Eccentricity < 1 {
		period = 360 / solar.DailyMotion(o.PerihelionAU/(1-o.Eccentricity))
	}
	fromAnomaly := func(degrees float64) float64 {
		if o.EpochJD == 0 {
			r.fail("a mean anomaly or longitude needs its epoch, as in epoch=2459752.5")
		}
		return r.julianDate(o.EpochJD - math.Remainder(degrees, 360)/360*period)
	}
	fromLongitude := func(degrees float64) float64 { return fromAnomaly(degrees - o.PerihelionDeg) }
	return r.element(period/3600, period, source{"epoch_perihelion", r.julianDate}, source{"mean_anomaly", fromAnomaly},
		source{"lambda_at_epoch", fromLongitude}, source{"lamda_at_epoch", fromLongitude})
}

// readOrbit makes the position being defined follow the orbit that its attributes give.
func (p *Pointing) readOrbit(d *positionBuilder, attrs scl.Args) error {
	reader := elementReader{d: d, attrs: attrs}
	orbit := reader.orbit()
	if reader.err != nil {
		return reader.err
	}
	hash := fnv.New64a()
	_, _ = fmt.Fprint(hash, orbit) // a hash takes any bytes
	name := fmt.Sprintf("%s%x", orbitPrefix, hash.Sum64())
	table, err := p.bodies.tableOf(Position{Ephemeris: name, Orbit: orbit})
	if err != nil {
		return err
	}
	if first, last := table.Span(); d.g.Time().Before(first) || d.g.Time().After(last) {
		from, to := span(table)
		return command.Invalid("these elements can be followed only from %s to %s; use elements for a nearer date", from, to)
	}
	d.follow(name, table, d.g.Time())
	d.Orbit = orbit
	if orbit.EpochJD == 0 {
		d.call.Caution("without the elements' epoch= the planets' pull is left out, which can cost arcminutes in a year")
	}
	return nil
}

// orbitDefinition returns the attributes that give an orbit.
func orbitDefinition(o solar.Orbit) (attrs scl.Args) {
	add := func(key string, number float64) {
		attrs = append(attrs, scl.Arg{Key: key, Value: scl.Value{Text: strconv.FormatFloat(number, 'g', 14, 64)}})
	}
	add("eccentricity", o.Eccentricity)
	add("perihelion", o.PerihelionAU)
	add("inclination", o.InclinationDeg)
	add("ascending", o.NodeDeg)
	add("lambda_perihelion", math.Mod(o.PerihelionDeg, 360))
	add("epoch_perihelion", o.PerihelionJD)
	if o.EpochJD != 0 {
		add("epoch", o.EpochJD)
	}
	return attrs
}
