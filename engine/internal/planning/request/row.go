package request

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/telescope/skynames"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	defaultDuration = 30 * time.Minute
	defaultPriority = 5
)

var (
	// timeUnits are in seconds, and angleUnits in degrees.
	timeUnits = map[string]float64{
		"s": 1, "sec": 1, "secs": 1, "second": 1, "seconds": 1, "ks": 1000, "ksec": 1000,
		"m": 60, "min": 60, "mins": 60, "minute": 60, "minutes": 60,
		"h": 3600, "hr": 3600, "hrs": 3600, "hour": 3600, "hours": 3600,
	}
	angleUnits = map[string]float64{
		"°": 1, "d": 1, "deg": 1, "degree": 1, "degrees": 1, "arcmin": 1.0 / 60, "arcsec": 1.0 / 3600, "rad": 180 / math.Pi,
		"h": 15, "hr": 15, "hrs": 15, "hour": 15, "hours": 15,
	}
	bareNumber  = regexp.MustCompile(`^[\d.,]+$`)
	withUnit    = regexp.MustCompile(`^(.*\d\.?) ?([a-z°]*)$`)
	sexagesimal = regexp.MustCompile(`^([-+−–]?) ?(\d+) ?([hd°º: ]) ?(\d[\d.]*)(?: ?[m'′’: ] ?(\d[\d.]*))? ?(?:[ms"″”'′’]|'')?$`)
	thousands   = regexp.MustCompile(`^[1-9]\d{0,2}[,.]\d{3}$`)
	inUTC       = regexp.MustCompile(` ?(UTC?|GMT| Z)$`)
	timeLayouts = []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04Z07:00", "2006-01-02T15:04"}
)

// row is one target of a table. The first failure to read it stays in err.
type row struct {
	*table
	line, id int
	cells    []string
	err      error
}

func (r *row) text(role string) string {
	if i := r.index(role); i >= 0 && i < len(r.cells) {
		return strings.Join(strings.Fields(r.cells[i]), " ")
	}
	return ""
}

func (r *row) unit(role string) string {
	if i := r.index(role); i >= 0 {
		return r.columns[i].unit
	}
	return ""
}

func (r *row) expect(good bool, role, what string) {
	if !good && r.err == nil {
		r.err = fmt.Errorf("line %d: %.40s: expected %s, found '%.40s'", r.line, r.columns[r.index(role)].heading, what, r.text(role))
	}
}

// plain returns a cell in lower case, with a point in place of a decimal comma.
func (r *row) plain(role string) string {
	return strings.Replace(strings.ToLower(r.text(role)), ",", ".", 1)
}

// quantity reads a number and scales it by its unit. That is the unit in the cell, or else
// in the heading, or else the default. It returns NaN if the cell is not such a number.
func (r *row) quantity(role string, units map[string]float64, defaultUnit string) float64 {
	m := withUnit.FindStringSubmatch(r.plain(role))
	if m == nil {
		return math.NaN()
	}
	value, notation, err := scl.ParseNumber(m[1])
	scale, known := units[cmp.Or(m[2], r.unit(role), defaultUnit)]
	if err != nil || notation != scl.Decimal || !known {
		return math.NaN()
	}
	return value * scale
}

// coordinate returns degrees. The default unit applies to a sexagesimal value that names no unit.
func (r *row) coordinate(role, defaultUnit string) float64 {
	m := sexagesimal.FindStringSubmatch(r.plain(role))
	if m == nil {
		return r.quantity(role, angleUnits, "d")
	}
	value, _, err := scl.ParseNumber(m[1] + m[2] + ":" + m[4] + ":" + cmp.Or(m[5], "0"))
	if err != nil {
		return math.NaN()
	}
	return value * cmp.Or(angleUnits[strings.Replace(m[3], "º", "°", 1)], angleUnits[r.unit(role)], angleUnits[defaultUnit])
}

// angle returns degrees, or nil for an empty cell.
func (r *row) angle(role, defaultUnit string, low, high float64) *float64 {
	if r.text(role) == "" {
		return nil
	}
	value := r.quantity(role, angleUnits, defaultUnit)
	r.expect(value >= low && value <= high, role, fmt.Sprintf("an angle from %g to %g degrees", low, high))
	return &value
}

func (r *row) duration(role string) time.Duration {
	if r.text(role) == "" {
		return 0
	}
	count := r.quantity(role, timeUnits, "s")
	isSexagesimal := strings.Count(r.text(role), ":") == 2 || strings.Contains(r.plain(role), "h")
	if hours, _, err := scl.ParseNumber(r.plain(role)); err == nil && math.IsNaN(count) && isSexagesimal {
		count = hours * 3600
	}
	// In a column of minutes or hours, 1.500 is a fraction. In seconds it probably means 1500, so it is refused.
	isFraction := strings.Contains(r.text(role), ".") && timeUnits[r.unit(role)] > 1
	r.expect(!thousands.MatchString(r.text(role)) || isFraction, role, "a number with no separator of thousands")
	r.expect(count >= 1 && count <= maxSeconds, role, "a duration such as 1800, 30 min or 00:30:00")
	return seconds(count)
}

func (r *row) moment(role string) Moment {
	text := inUTC.ReplaceAllString(strings.ToUpper(r.text(role)), "")
	for _, layout := range timeLayouts {
		if at, err := time.Parse(layout, strings.Replace(strings.ReplaceAll(text, "/", "-"), " ", "T", 1)); err == nil {
			return Moment{At: at.UTC()}
		}
	}
	// A bare 08:30:00 could be a time of day, so a time after take-off needs a plus sign.
	m, err := parseMoment(text)
	valid := text == "" || err == nil && (m.After == nil || text[0] == '+')
	r.expect(valid, role, "a time in UTC such as 2020-12-15 08:30, or +02:00:00 after take-off")
	return m
}

func (r *row) hasOnlyName() bool {
	return r.text("name") != "" && r.text("ra") == "" && r.text("dec") == ""
}

// target reads the row's place, or else looks up its name.
func (r *row) target() Target {
	target := Target{Name: cmp.Or(r.text("name"), r.text("id"), "Target "+strconv.Itoa(r.id))}
	if !r.hasOnlyName() && r.index("ra") >= 0 {
		target.RA, target.Dec = r.coordinate("ra", "h"), r.coordinate("dec", "d")
		r.expect(target.RA >= 0 && target.RA <= 360, "ra", "degrees from 0 to 360, or hours as 05:35:17.3")
		r.expect(math.Abs(target.Dec) <= 90, "dec", "degrees from -90 to 90, such as -5.39 or -05:23:28")
		return target
	}
	o, err := skynames.Lookup(r.text("name"))
	switch {
	case err != nil:
		r.err = fmt.Errorf("line %d: expected ra and dec, or a known name: %w", r.line, err)
	case o.Moves:
		target.Name, target.Moves = o.Name, true
	default:
		ra, dec := o.Direction.LonLat()
		target.RA, target.Dec = ra/sky.Degree, dec/sky.Degree
	}
	return target
}

// request reads the row. ids finds any row's id by its label or its name, in lower case.
func (r *row) request(ids map[string]int) Request {
	target := r.target()
	r.expect(len(r.text("name")) <= 80, "name", "up to 80 characters")
	r.expect(len(r.text("id")) <= 80, "id", "up to 80 characters")
	r.expect(plainHeading(r.text("equinox")) == "", "equinox", "J2000")
	r.expect(!strings.Contains(r.text("epoch"), "1950"), "epoch", "J2000")
	q := Request{ID: r.id, Line: r.line, Targets: []Target{target}, Priority: defaultPriority, Comment: r.text("comment")}
	nominal := cmp.Or(r.duration("duration"), defaultDuration)
	if err := q.setDurations(nominal, r.duration("minDuration"), r.duration("maxDuration")); err != nil && r.err == nil {
		r.err = fmt.Errorf("line %d: %w", r.line, err)
	}
	if r.text("priority") != "" {
		priority := r.quantity("priority", map[string]float64{"": 1}, "")
		r.expect(priority >= 1 && priority <= 10 && priority == math.Trunc(priority), "priority", "a whole number from 1, the highest, to 10")
		q.Priority = int(priority)
	}
	r.readPointing(&q)
	if w := (Window{r.moment("from"), r.moment("to")}); w != (Window{}) {
		r.expect(!w.isBackwards(), "to", "a time after the window's start")
		q.Windows = []Window{w}
	}
	if after := r.text("after"); after != "" {
		id, known := ids[strings.ToLower(after)]
		r.expect(known, "after", "the id or the name of another row")
		r.expect(id != ambiguous, "after", "a name that only one row has, or an id")
		q.Preceding = []Precedence{{name: strconv.Itoa(id), written: after}}
	}
	for i, c := range r.columns[:min(len(r.columns), len(r.cells))] {
		if value := strings.TrimSpace(r.cells[i]); value != "" && (c.role == "" || c.role == "epoch" || r.index(c.role) != i) {
			unread := scl.UnappliedParameter{Parameter: c.heading, Value: value, Reason: "this column is not one that is read"}
			q.NotApplied = append(q.NotApplied, unread)
		}
	}
	return q
}

func (r *row) readPointing(q *Request) {
	if roll := r.angle("roll", "d", -180, 360); roll != nil {
		q.Roll = &Roll{math.Mod(*roll+360, 360), r.angle("tolerance", "d", 0, 360)}
	}
	if y := r.angle("y", "d", -2, 2); y != nil {
		q.OffsetY = *y
	}
	if z := r.angle("z", "d", -2, 2); z != nil {
		q.OffsetZ = *z
	}
	if on, err := scl.ParseBool(r.text("dither")); err == nil && !bareNumber.MatchString(r.text("dither")) {
		q.Dither.On = on
	} else if amplitude := r.angle("dither", "arcsec", 0, 1); amplitude != nil {
		q.Dither = Dither{*amplitude > 0, DitherAxis{Amplitude: amplitude}, DitherAxis{Amplitude: amplitude}}
	}
}
