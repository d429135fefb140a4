package flightplan_test

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// south is a made-up plan that crosses midnight and the date line.
func south(t testing.TB) string {
	t.Helper()
	text, err := os.ReadFile("testdata/south.mis")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func parse(t *testing.T, text string) *flightplan.Plan {
	t.Helper()
	plan, err := flightplan.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func realPlans(t *testing.T) (plans []*flightplan.Plan) {
	t.Helper()
	folder := sampletest.Path(t, "flight-plans")
	paths, _ := filepath.Glob(filepath.Join(folder, "*.mis*"))
	if len(paths) == 0 {
		t.Fatalf("%s holds no flight plans", folder)
	}
	for _, path := range paths {
		plan, err := flightplan.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		plans = append(plans, plan)
	}
	return plans
}

func TestAFlightAcrossMidnightAndTheDateLine(t *testing.T) {
	text := south(t)
	for format, text := range map[string]string{"mis": text, "misxml": parse(t, text).XML()} {
		plan := parse(t, text)
		leg, july := plan.Legs[1], time.Date(2019, 7, 1, 0, 0, 0, 0, time.UTC)
		if plan.Name != "SOUTH" || plan.From != "NZCH" || plan.To != "NZCH" || leg.Name != "Rigel (a test (1h))" || leg.Target.Name != "Near Mintaka (B)" {
			t.Errorf("%s: got %+v", format, plan)
		}
		if plan.Legs[0].Kind != scl.LegDeparture || leg.Kind != scl.LegObserving || plan.Last().Kind != scl.LegArrival || !plan.DefaultStart().Equal(july.Add(18*time.Minute)) {
			t.Errorf("%s: got %+v", format, plan.Legs)
		}
		point := plan.At(july.Add(30 * time.Minute))
		from, speed := point.Wind.From()
		for name, c := range map[string][2]float64{
			"RA": {leg.Target.RA / sky.Degree, 83}, "Dec": {leg.Target.Dec / sky.Degree, -0.5},
			"latitude": {point.Site.Latitude / sky.Degree, -43.517}, "longitude": {point.Site.Longitude / sky.Degree, -178.983},
			"wind from": {from / sky.Degree, 270}, "knots": {speed / hardware.Knot, 60}, "temperature": {point.Celsius, -56},
			"feet at 00:25": {leg.Height(july.Add(25*time.Minute)) / hardware.Foot, 39000},
			"feet at 00:26": {leg.Height(july.Add(26*time.Minute)) / hardware.Foot, 41000},
		} {
			if math.Abs(c[0]-c[1]) > 0.01 {
				t.Errorf("%s: %s is %g, want %g", format, name, c[0], c[1])
			}
		}
	}
}

func TestRefusalsSayWhereAndWhy(t *testing.T) {
	for _, c := range [][3]string{
		{"Legs: 3", "Legs: 4", "cut short"},
		{"Takeoff: 2019-Jun-30", "Takeoff: 30/06/19", "the take-off time is '30/06/19"},
		{"Mach: 0.84", "", "Mach is missing"},
		{"S44 00.0", "E44 00.0", "line 26: latitude is 'E44 00.0'"},
		{"E179 00.0", "E179 60.0", "line 26: longitude"},
		{"05h32m00.00s", "83.0", "line 16: RA is '83.0'"},
		{"J2000.0", "B1950", "the equinox is 'B1950'"},
		{"00:20:00 46", "23:50:00 46", "line 26: the waypoint's time is before"},
		{"00:44:00", "00:54:00", "leg 2 needs waypoints from its start"},
		{"Leg 3", "Leg 2", "must have a higher number"},
		{"/20/41000", "/20", "the altitude is"},
		{"-0.40 10.0    22.0\n00:40", "\n00:40", "line 26: the waypoint has 12 values"},
	} {
		if _, err := flightplan.Parse(strings.Replace(south(t), c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %q got %v, want %q", c[1], err, c[2])
		}
	}
}

func expectReadBack(t *testing.T, plan *flightplan.Plan) {
	t.Helper()
	want, _ := json.Marshal(plan.Wire())
	if got, _ := json.Marshal(parse(t, plan.XML()).Wire()); string(got) != string(want) {
		t.Errorf("wrote %s\nread %s", want, got)
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	awkward := parse(t, south(t))
	awkward.Name, awkward.Legs[1].Target.Name = `"a" <b>`, "</Target> & η Car"
	expectReadBack(t, awkward)
	for _, plan := range realPlans(t) {
		expectReadBack(t, plan)
	}
}

func TestOurGeometryMatchesRealPlans(t *testing.T) {
	var elevations, rofs []float64
	for _, plan := range realPlans(t) {
		for _, leg := range plan.Legs {
			for _, point := range leg.Waypoints {
				if leg.Target == nil {
					continue
				}
				abeam := hardware.AbeamOf(hardware.Flight{Time: point.Time, Site: point.Site}.Observer(), leg.Target.Direction())
				elevations = append(elevations, math.Abs(abeam.Altitude-point.Elevation)/sky.Degree)
				rofs = append(rofs, math.Abs(sky.WrapSigned(abeam.ROF-point.ROF))/sky.Degree)
			}
		}
	}
	t.Logf("over %d waypoints: elevation %.3f° at the median and %.3f° at worst, ROF %.3f° at the median", len(rofs), median(elevations), slices.Max(elevations), median(rofs))
	if slices.Max(elevations) > 0.3 || median(rofs) > 0.3 {
		t.Error("want both within 0.3°")
	}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// The values in a header were not sampled at one instant, so this test finds only a wrong sign or frame.
func TestOurGeometryMatchesRealFlights(t *testing.T) {
	file, err := os.Open(filepath.Join(sampletest.Path(t, "../reference"), "flight-pointings.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var headings, elevations, rofs []float64
	for _, row := range rows[1:] {
		angle := func(column string) float64 {
			degrees, _ := strconv.ParseFloat(row[slices.Index(rows[0], column)], 64)
			return degrees * sky.Degree
		}
		miss := func(ours float64, column string) float64 {
			return math.Abs(sky.WrapSigned(ours-angle(column))) / sky.Degree
		}
		when, _ := time.Parse("2006-01-02T15:04:05", row[1])
		flight := hardware.Flight{Time: when, Site: astrometry.Site{Latitude: angle("LAT_STA"), Longitude: angle("LON_STA")}}
		abeam := hardware.AbeamOf(flight.Observer(), sky.Direction(15*angle("TELRA"), angle("TELDEC")))
		headings = append(headings, miss(abeam.Heading, "HEADING"))
		elevations = append(elevations, miss(abeam.Altitude, "TELEL"))
		if row[0] == "HAWC_PLUS" { // it is mounted square to the telescope
			rofs = append(rofs, miss(abeam.ROF-angle("TELLOS"), "TELVPA"))
		}
	}
	t.Logf("medians: heading %.2f°, elevation %.2f°, position angle %.2f°", median(headings), median(elevations), median(rofs))
	if median(headings) > 1 || median(elevations) > 0.3 || median(rofs) > 1 {
		t.Error("want 1°, 0.3° and 1°")
	}
}

func FuzzParse(f *testing.F) {
	plan, _ := flightplan.Parse(south(f))
	f.Add(south(f))
	f.Add(plan.XML())
	f.Fuzz(func(t *testing.T, text string) {
		plan, err := flightplan.Parse(text)
		if err != nil {
			return
		}
		if site := plan.At(plan.DefaultStart()).Site; math.IsNaN(site.Latitude + site.Longitude) {
			t.Errorf("the track passes %v", site)
		}
		if again := parse(t, plan.XML()); len(again.Legs) != len(plan.Legs) {
			t.Errorf("%d legs became %d", len(plan.Legs), len(again.Legs))
		}
	})
}
