package request

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"mccs/engine/internal/telescope/skynames"
	"mccs/engine/scl"
	"mccs/imaging/objects"
	"mccs/imaging/sky"
)

var (
	sexagesimal = regexp.MustCompile(`^([-+]?) ?(\d+) ?([hd°: ]) ?(\d[\d.]*)(?: ?[m'′’: ] ?(\d[\d.]*))? ?(?:[ms"″”'′’]|'')?$`)
	packed      = regexp.MustCompile(`^([-+]?)(\d{1,6})(\.\d*)?$`)
	// joinedPacked matches a place such as J053431.9+220052.
	joinedPacked = regexp.MustCompile(`^j?(\d\d)(\d\d)(\d\d(?:\.\d+)?) ?([-+]\d\d)(\d\d)(\d\d(?:\.\d+)?)$`)
	joinedAtSign = regexp.MustCompile(`^(\+?\d[^-+]*?)[ ,;]*([-+] ?\d.*)$`)
	decimalComma = regexp.MustCompile(`^\d+,\d+[ ;]+[-+]?\d+,\d+$`)
	// typography has the marks that word processors and web pages put into coordinates.
	typography = strings.NewReplacer("−", "-", "–", "-", "—", "-", "º", "°", "˚", "°", "ʰ", "h", "ᵐ", "m", "ˢ", "s", "′′", "″", "’’", "″")
)

// degrees reads a coordinate, or returns NaN. A unit in the text overrules the declared one.
// Without either, a plain number is in degrees, and a sexagesimal one in sexagesimalUnit.
func degrees(text, declared, sexagesimalUnit string) float64 {
	m := sexagesimal.FindStringSubmatch(text)
	if m == nil {
		return quantity(text, angleUnits, cmp.Or(declared, "d"))
	}
	number := m[1] + m[2] + ":" + m[4] + ":" + cmp.Or(m[5], "0")
	value, _, err := scl.ParseNumber(number)
	if m[5] == "" && strings.Contains(m[4], ".") {
		value, err = withDecimalMinutes(m[1], m[2], m[4])
	}
	scale := cmp.Or(angleUnits[m[3]], angleUnits[cmp.Or(declared, sexagesimalUnit)])
	if err != nil || scale == 0 {
		return math.NaN()
	}
	return value * scale
}

func withDecimalMinutes(sign, whole, minutes string) (float64, error) {
	var w, m float64
	if _, err := fmt.Sscan(strings.TrimLeft(whole, "0")+".0 "+minutes, &w, &m); err != nil || m >= 60 {
		return 0, strconv.ErrSyntax
	}
	if sign == "-" {
		return -w - m/60, nil
	}
	return w + m/60, nil
}

// unpack parts the digits of 053431.9. A spreadsheet may have dropped its leading zeros.
func unpack(text string) string {
	m := packed.FindStringSubmatch(text)
	if m == nil {
		return text
	}
	digits := strings.Repeat("0", 6-len(m[2])) + m[2]
	return m[1] + digits[:2] + ":" + digits[2:4] + ":" + digits[4:] + m[3]
}

// cutPosition parts two coordinates that share a cell.
func cutPosition(text string) (lon, lat string) {
	if decimalComma.MatchString(text) {
		text = strings.ReplaceAll(text, ",", ".")
	}
	text = strings.Trim(text, "()[] ")
	if m := joinedPacked.FindStringSubmatch(text); m != nil {
		return strings.Join(m[1:4], ":"), strings.Join(m[4:], ":")
	}
	if m := joinedAtSign.FindStringSubmatch(text); m != nil {
		return m[1], m[2]
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || r == ',' || r == ';' })
	if len(parts)%2 == 1 {
		return text, ""
	}
	return strings.Join(parts[:len(parts)/2], " "), strings.Join(parts[len(parts)/2:], " ")
}

// coordinate returns a coordinate's text, put together from the columns that hold its parts.
func (r *row) coordinate(role string) string {
	text := typography.Replace(r.plain(role))
	if r.column(role).isPacked {
		text = unpack(text)
	}
	minutes, seconds := r.plain(role+"_min"), r.plain(role+"_sec")
	if minutes+seconds != "" {
		text = strings.TrimSuffix(text+":"+minutes+":"+seconds, ":")
	}
	switch sign := typography.Replace(r.plain(role + "_sign")); sign {
	case "":
	case "-", "-1", "s":
		text = "-" + strings.TrimPrefix(text, "-")
	case "+", "1", "+1", "n":
		r.expect(!strings.HasPrefix(text, "-"), role+"_sign", "the sign that the degrees have")
	default:
		r.expect(false, role+"_sign", "+ or -")
	}
	return text
}

func (r *row) hasPlace() bool { return r.text(r.lon)+r.text(r.lat) != "" }

// ownFrame returns the frame of the row's place.
func (r *row) ownFrame() frame {
	role := r.equinoxRole
	if r.text(role) == "" {
		return r.frame
	}
	f, known := parseFrame(r.text(role))
	r.expect(known, role, "an equinox such as J2000 or B1950")
	return f
}

// place returns the row's place in J2000.
func (r *row) place() (ra, dec float64) {
	lonText, latText := r.coordinate(r.lon), r.coordinate(r.lat)
	lonUnit, latUnit := r.column(r.lon).unit, r.column(r.lat).unit
	if r.lon == "position" {
		lonText, latText = cutPosition(typography.Replace(strings.ToLower(r.text("position"))))
		if angleUnits[latUnit] == angleUnits["h"] {
			latUnit = ""
		}
	}
	f := r.ownFrame()
	sexagesimalUnit := "d"
	if f.isEquatorial() {
		sexagesimalUnit = "h"
	}
	lon, lat := degrees(lonText, lonUnit, sexagesimalUnit), degrees(latText, latUnit, "d")
	if !f.isEquatorial() && lon < 0 {
		lon += 360
	}
	r.expect(lon >= 0 && lon <= 360, r.lon, "degrees from 0 to 360, or hours as 05:35:17.3")
	r.expect(math.Abs(lat) <= 90, r.lat, "degrees from -90 to 90, such as -5.39 or -05:23:28")
	if f.system != icrs {
		r.noteOnce("places in %s are converted to J2000", f)
	}
	if lonUnit == "" && f.isEquatorial() && bareNumber.MatchString(lonText) {
		r.noteOnce("a plain number for ra is read as degrees; for hours, head the column 'ra (h)'")
	}
	return f.toJ2000(lon, lat)
}

// isPlaceless reports whether a row lacks the coordinates that the table has columns for, and a name that is known.
func (r *row) isPlaceless() bool {
	if r.lon == "" || r.hasPlace() || r.moves() {
		return false
	}
	_, known := objects.Find(r.name())
	return !known
}

func (r *row) moves() bool {
	moves, err := scl.ParseBool(r.text("moving"))
	return err == nil && moves
}

// target reads the row's place, or else looks up its name.
func (r *row) target() Target {
	target := Target{Name: cmp.Or(r.name(), r.text("id"), "Target "+strconv.Itoa(r.id))}
	if r.hasPlace() && !r.moves() {
		target.RA, target.Dec = r.place()
		return target
	}
	o, known := objects.Find(r.name())
	switch {
	case known && o.Moves:
		target.Name, target.Moves = o.Name, true
	case r.moves():
		target.Moves = true
		r.noteOnce("a moving target, other than a planet or the Moon, needs an ephemeris file of its name")
	case known:
		ra, dec := o.Direction.LonLat()
		target.RA, target.Dec = ra/sky.Degree, dec/sky.Degree
	case r.skipped != nil:
		// Suggestions are slow to find, and only the first fault is shown.
		r.err = r.firstFault
	default:
		_, err := skynames.Lookup(r.name())
		r.err = fmt.Errorf("line %d: expected ra and dec, or a known name: %w", r.Line, err)
	}
	if known {
		r.noteOnce("a target with no ra and dec is looked up by its name")
	}
	return target
}
