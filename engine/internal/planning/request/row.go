package request

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"mccs/engine/internal/planning/table"
	"mccs/engine/scl"
)

const (
	defaultDuration = 30 * time.Minute
	defaultPriority = 5
	maxName         = 80 // characters
)

var (
	// timeUnits are in seconds, and angleUnits in degrees.
	timeUnits = map[string]float64{
		"s": 1, "sec": 1, "secs": 1, "second": 1, "seconds": 1, "ks": 1000, "ksec": 1000, "ms": 0.001,
		"m": 60, "min": 60, "mins": 60, "minute": 60, "minutes": 60,
		"h": 3600, "hr": 3600, "hrs": 3600, "hour": 3600, "hours": 3600, "d": 86400, "day": 86400, "days": 86400,
	}
	angleUnits = map[string]float64{
		"°": 1, "d": 1, "deg": 1, "degs": 1, "degree": 1, "degrees": 1, "dms": 1, "arcmin": 1.0 / 60, "arcsec": 1.0 / 3600, "mas": 1.0 / 3600e3,
		"rad": 180 / math.Pi, "radian": 180 / math.Pi, "radians": 180 / math.Pi,
		"h": 15, "hr": 15, "hrs": 15, "hour": 15, "hours": 15, "hourangle": 15, "hms": 15,
	}
	priorityWords = map[string]int{"high": 3, "medium": 5, "low": 7}
	bareNumber    = regexp.MustCompile(`^[\d.,]+$`)
	withUnit      = regexp.MustCompile(`^(.*\d\.?) ?([a-z°]*)$`)
	thousands     = regexp.MustCompile(`^[1-9]\d{0,2}[,.]\d{3}$`)
	inUTC         = regexp.MustCompile(` ?(UTC?|GMT| Z)$`)
	timeLayouts   = []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04Z07:00", "2006-01-02T15:04"}
)

// row is one target of a table. The first failure to read it stays in err.
type row struct {
	*sheet
	table.Row
	id  int
	err error
}

func singleSpaced(cell string) string { return strings.Join(strings.Fields(cell), " ") }

func (r *row) text(role string) string { return singleSpaced(r.Cell(r.index(role))) }

// name returns the first name that the row has. A bare number takes its catalogue's name from the heading.
func (r *row) name() string {
	for _, i := range r.names {
		name, c := singleSpaced(r.Cell(i)), &r.columns[i]
		if c.doubt >= guessed-1 && !c.isCorrected && bareNumber.MatchString(name) {
			return c.Heading + " " + name
		}
		if name != "" {
			return name
		}
	}
	return ""
}

func (r *row) expect(good bool, role, what string) {
	if !good && r.err == nil {
		r.err = fmt.Errorf("line %d: %.40s: expected %s, found '%.40s'", r.Line, r.column(role).Heading, what, r.text(role))
	}
}

// plain returns a cell in lower case, with a point in place of a decimal comma.
func (r *row) plain(role string) string {
	return strings.Replace(strings.ToLower(r.text(role)), ",", ".", 1)
}

// quantity reads a number and scales it by the unit that follows it, or else by the default.
// It returns NaN if the text is not such a number.
func quantity(text string, units map[string]float64, defaultUnit string) float64 {
	m := withUnit.FindStringSubmatch(text)
	if m == nil {
		return math.NaN()
	}
	value, notation, err := scl.ParseNumber(m[1])
	scale, known := units[cmp.Or(m[2], defaultUnit)]
	if err != nil || notation != scl.Decimal || !known {
		return math.NaN()
	}
	return value * scale
}

// angle returns degrees, or nil for an empty cell.
func (r *row) angle(role, defaultUnit string, low, high float64) *float64 {
	if r.text(role) == "" {
		return nil
	}
	value := quantity(r.plain(role), angleUnits, cmp.Or(r.column(role).unit, defaultUnit))
	r.expect(value >= low && value <= high, role, fmt.Sprintf("an angle from %g to %g degrees", low, high))
	return &value
}

func (r *row) duration(role string) time.Duration {
	if r.text(role) == "" {
		return 0
	}
	count := quantity(r.plain(role), timeUnits, cmp.Or(r.column(role).unit, "s"))
	isSexagesimal := strings.Count(r.text(role), ":") == 2 || strings.Contains(r.plain(role), "h")
	if hours, _, err := scl.ParseNumber(r.plain(role)); err == nil && math.IsNaN(count) && isSexagesimal {
		count = hours * 3600
	}
	// In a column of minutes or hours, 1.500 is a fraction. In seconds it probably means 1500, so it is refused.
	isFraction := strings.Contains(r.text(role), ".") && (timeUnits[r.column(role).unit] > 1 || r.column(role).Unit != "")
	r.expect(!thousands.MatchString(r.text(role)) || isFraction, role, "a number with no separator of thousands")
	r.expect(count >= 1 && count <= maxSeconds, role, "a duration such as 1800, 30 min or 00:30:00")
	if r.column(role).unit == "" && bareNumber.MatchString(r.text(role)) {
		r.noteOnce("a plain number for a duration is read as seconds; for minutes, head the column 'duration (min)'")
	}
	return seconds(count)
}

func (r *row) moment(role string) Moment {
	if r.text(role) == "" {
		return Moment{}
	}
	text := inUTC.ReplaceAllString(strings.ToUpper(r.text(role)), "")
	for _, layout := range timeLayouts {
		if at, err := time.Parse(layout, strings.Replace(strings.ReplaceAll(text, "/", "-"), " ", "T", 1)); err == nil {
			return Moment{At: at.UTC()}
		}
	}
	// A bare 08:30:00 could be a time of day, so a time after take-off needs a plus sign.
	m, err := parseMoment(text)
	valid := text != "" && err == nil && (m.After == nil || text[0] == '+')
	r.expect(valid, role, "a time in UTC such as 2020-12-15 08:30, or +02:00:00 after take-off")
	return m
}

func (r *row) priority() int {
	if word, found := priorityWords[r.plain("priority")]; found {
		r.noteOnce("the priorities high, medium and low are read as 3, 5 and 7")
		return word
	}
	if r.text("priority") == "" {
		return defaultPriority
	}
	priority := quantity(r.plain("priority"), map[string]float64{"": 1}, "")
	r.expect(priority >= 1 && priority <= 10 && priority == math.Trunc(priority), "priority", "a whole number from 1, the highest, to 10")
	return int(priority)
}

// throw reads the chop or the nod. It returns nil if there is none.
func (r *row) throw(kind string) *scl.RequestedThrow {
	throw := r.angle(kind+"_throw", "arcsec", -180, 180)
	if throw == nil || *throw == 0 {
		return nil
	}
	arcseconds := math.Round(*throw*3600e6) / 1e6
	return &scl.RequestedThrow{ThrowArcsec: arcseconds, AngleDeg: r.angle(kind+"_angle", "d", -720, 720), Frame: r.text(kind + "_frame")}
}

// request reads the row. ids finds any row's id by its label or its name, in lower case.
func (r *row) request(ids map[string]int) Request {
	target := r.target()
	r.expect(utf8.RuneCountInString(r.name()) <= maxName, "name", "up to 80 characters")
	r.expect(utf8.RuneCountInString(r.text("id")) <= maxName, "id", "up to 80 characters")
	q := Request{
		ID: r.id, Line: r.Line, Targets: []Target{target}, Priority: r.priority(), Comment: r.text("comment"),
		Instrument: r.text("instrument"), Chop: r.throw("chop"), Nod: r.throw("nod"),
	}
	if r.text("duration") == "" {
		r.noteOnce("a target with no duration gets %.0f minutes", defaultDuration.Minutes())
	}
	nominal := cmp.Or(r.duration("duration"), defaultDuration)
	if err := q.setDurations(nominal, r.duration("min_duration"), r.duration("max_duration")); err != nil && r.err == nil {
		r.err = fmt.Errorf("line %d: %w", r.Line, err)
	}
	r.readPointing(&q)
	if w := (Window{r.moment("start"), r.moment("end")}); w != (Window{}) {
		r.expect(!w.isBackwards(), "end", "a time after the window's start")
		q.Windows = []Window{w}
	}
	if after := r.text("after"); after != "" {
		id, known := ids[strings.ToLower(after)]
		r.expect(known, "after", "the id or the name of another row")
		r.expect(id != ambiguous, "after", "a name that only one row has, or an id")
		q.Preceding = []Precedence{{name: strconv.Itoa(id), written: after}}
	}
	for _, i := range r.unread {
		if value := r.Cell(i); value != "" {
			unread := scl.UnappliedParameter{Parameter: r.columns[i].Heading, Value: value, Reason: "this column is not one that is read"}
			q.NotApplied = append(q.NotApplied, unread)
		}
	}
	return q
}

func (r *row) readPointing(q *Request) {
	if roll := r.angle("roll", "d", -180, 360); roll != nil {
		q.Roll = &Roll{math.Mod(*roll+360, 360), r.angle("roll_tolerance", "d", 0, 360)}
	}
	if y := r.angle("y_offset", "d", -2, 2); y != nil {
		q.OffsetY = *y
	}
	if z := r.angle("z_offset", "d", -2, 2); z != nil {
		q.OffsetZ = *z
	}
	if r.text("dither") == "" {
		return
	}
	if on, err := scl.ParseBool(r.text("dither")); err == nil && !bareNumber.MatchString(r.text("dither")) {
		q.Dither.On = on
	} else if amplitude := r.angle("dither", "arcsec", 0, 1); amplitude != nil {
		q.Dither = Dither{*amplitude > 0, DitherAxis{Amplitude: amplitude}, DitherAxis{Amplitude: amplitude}}
	}
}
