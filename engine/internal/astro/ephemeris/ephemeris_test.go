package ephemeris_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/internal/text/textfile"
	"mccs/imaging/sky"
)

// minimal has the form and the first figures of the ICD's Example 1.
const minimal = `Date__(UT)__HR:MN:SC.fff, , ,R.A._(ICRF/J2000.0), DEC_(ICRF/J2000.0), APmag, S-brt, Ang-diam, delta, CT-UT,
$$SOE
 2013-Jun-10 00:00:00.000, , ,05 43 05.4557,+23 08 06.535, , , , 6.11944719953273, 67.184680,
 2013-Jun-10 01:00:00.000, , ,05 43 07.2050,+23 08 07.792, , , , 6.11967646111565, 67.184679,
$$EOE
`

const fixed = ` Date__(UT)__HR:MN     R.A._____(ICRF)_____DEC  APmag            delta
$$SOE
 2013-Oct-10 00:00     23 59 58.00 -00 30 00.0   n.a. 2.50000000000000
$$EOE
`

var june10 = time.Date(2013, 6, 10, 0, 0, 0, 0, time.UTC)

func parse(t *testing.T, text string) *ephemeris.Table {
	t.Helper()
	table, err := ephemeris.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func sample(t *testing.T, name string) string {
	t.Helper()
	text, err := textfile.ReadFile(filepath.Join(sampletest.Path(t, "horizons"), name), ephemeris.MaxSize)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func expectRow(t *testing.T, row ephemeris.Row, date string, raDeg, decDeg, au float64) {
	t.Helper()
	miss := row.Direction.Separation(sky.Direction(raDeg*sky.Degree, decDeg*sky.Degree)) / sky.Arcsecond
	if row.Time.Format(time.DateTime) != date+" 00:00:00" || miss > 0.01 || math.Abs(row.DistanceAU-au) > 1e-6 {
		t.Errorf("got %v, %g arcsec off, at %g au; want %s at %g au", row.Time, miss, row.DistanceAU, date, au)
	}
}

func TestATableReadsTheSameHoweverItWasSaved(t *testing.T) {
	for name, changes := range map[string][]string{
		"as it is":       nil,
		"padded":         {"$$SOE", "$$SOE,,,,", "$$EOE", ",,,\n\"$$EOE\",,,,"},
		"semicolons":     {",", ";", "6.119", "6,119", "05.4557", "05,4557"},
		"numbered":       {"Date__", "n,Date__", "$$", "0,$$", " 2013", "1, 2013"},
		"tabs":           {",", "\t"},
		"quoted":         {"05 43 05.4557", `"05 43 05.4557"`},
		"ISO dates":      {"2013-Jun-10 ", "2013-06-10T", ":00.000", ""},
		"degrees":        {"05 43 05.4557,+23 08 06.535", "85.7727321,23.1351486"},
		"kilometres":     {"6.11944719953273", "9.154562709E+08"},
		"another column": {"fff,", "fff, Date_________JDUT,", "2013-Jun-10 00:00:00.000,", "6/10/13 0:00, 2456453.5,", "01:00:00.000,", "01:00, 2456453.54,"},
	} {
		t.Run(name, func(t *testing.T) {
			expectRow(t, parse(t, strings.NewReplacer(changes...).Replace(minimal)).Rows[0], "2013-06-10", 85.7727321, 23.1351486, 6.1194472)
		})
	}
	expectRow(t, parse(t, fixed).Rows[0], "2013-10-10", 359.9916667, -0.5, 2.5)
}

func TestRefusalsSayWhy(t *testing.T) {
	for _, c := range [][3]string{
		{"Date__", "Center-site name: Mauna Kea\nDate__", "topocentric, for the site 'Mauna Kea'"},
		{"Date__", "Center body name: Sun (10)\nDate__", "seen from Sun (10)"},
		{"00.000, , ,", "00.000,*,m,", "line 3 marks daylight"},
		{"$$EOE", "", "cut short"},
		{"$$EOE", "$$EOE\n$$SOE", "more than one table"},
		{"(UT)", "(TT)", "dates in UT"},
		{"ICRF/J2000.0", "a-apparent", "quantity 1"},
		{"01:00:00", "00:00:00", "line 4: its time is not later"},
		{"2013-Jun-10", "6/10/2013", "keep that column as text"},
		{"05 43 05", "25 43 05", "line 3: R.A."},
		{"+23 08 06", "+23 68 06", "line 3: DEC"},
		{"6.11967646111565", "n.a.", "every row or in none"},
		{"6.11967646111565", "-1", "not a distance"},
		{", , , , 6.11967646111565, 67.184679,", "", "it has 5 cells"},
	} {
		if _, err := ephemeris.Parse(strings.ReplaceAll(minimal, c[0], c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %q got %v, want %q", c[1], err, c[2])
		}
	}
}

// flyby is a body that passes in a straight line through 0h, close to the pole.
func flyby(seconds float64) sky.Vector {
	return sky.Vector{X: 0.001, Y: (seconds - 9000) * 1e-7, Z: 0.002}
}

func flybyTable(rows int) string {
	var text strings.Builder
	text.WriteString("Date__(UT)__HR:MN,R.A._(ICRF),DEC_(ICRF),delta\n$$SOE\n")
	for hour := range rows {
		position := flyby(float64(hour) * 3600)
		ra, dec := position.LonLat()
		fmt.Fprintf(&text, "%s,%.9f,%.9f,%.14f\n", june10.Add(time.Duration(hour)*time.Hour).Format("2006-Jan-02 15:04"), ra/sky.Degree, dec/sky.Degree, position.Norm())
	}
	return text.String() + "$$EOE"
}

func TestTheRowLimitIsTheICDs(t *testing.T) {
	parse(t, flybyTable(14400))
	if _, err := ephemeris.Parse(flybyTable(14401)); err == nil || !strings.Contains(err.Error(), "at most 14400 rows") {
		t.Errorf("got %v", err)
	}
}

func TestInterpolationFollowsACloseApproach(t *testing.T) {
	table := parse(t, flybyTable(6))
	for seconds := 0.0; seconds <= 18000; seconds += 500 {
		place := table.At(june10.Add(time.Duration(seconds) * time.Second))
		if miss := place.Direction.Separation(flyby(seconds)) / sky.Arcsecond; miss > 0.001 || place.Outside || place.Step != time.Hour {
			t.Errorf("at %g s it is %g arcsec off: %+v", seconds, miss, place)
		}
	}
	nearest := table.At(june10.Add(9000 * time.Second))
	if want := 1e-7 / math.Hypot(0.001, 0.002); math.Abs(nearest.EastRate/want-1) > 1e-6 || math.Abs(nearest.NorthRate) > 1e-12 {
		t.Errorf("rates are %g and %g, want %g and 0", nearest.EastRate, nearest.NorthRate, want)
	}
	if seen := nearest.From(sky.Vector{X: 0.001}); seen.Separation(sky.Vector{Z: 1}) > 1e-8 {
		t.Errorf("from right below, it is at %v", seen)
	}
	for after, row := range map[time.Duration]int{-time.Hour: 0, 6 * time.Hour: 5} {
		if place := table.At(june10.Add(after)); !place.Outside || place.Direction != table.Rows[row].Direction || place.EastRate != 0 {
			t.Errorf("after %v: %+v", after, place)
		}
	}
}

func TestRealHorizonsFiles(t *testing.T) {
	for name, want := range map[string]struct {
		date        string
		ra, dec, au float64
	}{
		"ceres_astroquery_2018.txt":       {"2000-01-01", 188.70280, 9.09829, 2.2631512},
		"ceres_range_astroquery_2022.txt": {"2022-06-10", 101.73343, 26.78554, 3.5173164},
		"chiron-position_skyfield.txt":    {"2020-06-09", 6.9124583, 5.9524722, 19.1778447},
		"comet_2p_sbpy.txt":               {"2024-08-16", 329.30474, -15.12338, 2.3516502},
		"jupiter_pyephem.txt":             {"2008-05-06", 294.0152917, -21.6423333, 0},
	} {
		t.Run(name, func(t *testing.T) {
			expectRow(t, parse(t, sample(t, name)).Rows[0], want.date, want.ra, want.dec, want.au)
		})
	}
	for _, name := range []string{"moon_s30_e150_astronomy.txt", "radec-altaz-rates_skyfield.txt"} {
		if _, err := ephemeris.Parse(sample(t, name)); err == nil || !strings.Contains(err.Error(), "topocentric") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestInterpolationRecoversARowOfHorizons(t *testing.T) {
	table := parse(t, sample(t, "comet_2p_sbpy.txt"))
	left := table.Rows[2]
	table.Rows = slices.Delete(table.Rows, 2, 3)
	place := table.At(left.Time)
	if miss := place.Direction.Separation(left.Direction) / sky.Arcsecond; miss > 0.1 {
		t.Errorf("it is %g arcsec off", miss)
	}
	// The file's rates, in arcsec an hour, are about the equator of date.
	if east, north := place.EastRate*3600/sky.Arcsecond, place.NorthRate*3600/sky.Arcsecond; math.Hypot(east+45.6512, north+13.2664) > 0.1 {
		t.Errorf("rates are %g and %g", east, north)
	}
}

func testdata(t testing.TB, name string) string {
	t.Helper()
	text, err := textfile.ReadFile(filepath.Join("testdata", name), ephemeris.MaxSize)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestTablesAsHorizonsReallyGivesThem(t *testing.T) {
	for name, want := range map[string]struct {
		dec  float64
		note string
	}{
		"api.json":           {9.5, ""},
		"cut-off.txt":        {9.5, "cut-off"},
		"apparent-first.txt": {8.01667, ""},
		"leap-second.txt":    {8.01667, "leap second"},
	} {
		table := parse(t, testdata(t, name))
		_, dec := table.Rows[0].Direction.LonLat()
		notes := strings.Join(table.Notes, "")
		if len(table.Rows) != 2 || math.Abs(dec/sky.Degree-want.dec) > 1e-9 || !strings.Contains(notes, want.note) || want.note == "" && notes != "" {
			t.Errorf("%s: %+v", name, table)
		}
	}
	const dateLast = `         delta  RA__(ICRF-a-app)____DEC  R.A._____(ICRF)_____DEC  Date__(UT)__HR:MN
$$SOE
          2.50  23 59 50.00 -00 31 00.0  23 59 58.00 -00 30 00.0  2013-Oct-10 00:00
$$EOE`
	expectRow(t, parse(t, dateLast).Rows[0], "2013-10-10", 359.9916667, -0.5, 2.5)
	for text, want := range map[string]string{
		testdata(t, "topocentric.txt"):                                    "topocentric",
		strings.Replace(testdata(t, "cut-off.txt"), "Center-site", "", 1): "cut-off at a site",
		strings.Replace(minimal, "CT-UT", "Azi_(a-app)", 1):               "azimuth at a site",
		strings.Replace(minimal, "DEC_(ICRF/", "DEC_(ICRF-a-app/", 1):     "quantity 1",
		testdata(t, "api.json")[:200]:                                     "cut short",
		`{"error": "No ephemeris for target"}`:                            "No ephemeris for target",
		`{"result": "Multiple major-bodies match string"}`:                "list of bodies",
	} {
		if _, err := ephemeris.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(minimal)
	f.Add(fixed)
	for _, name := range []string{"api.json", "cut-off.txt", "leap-second.txt", "topocentric.txt"} {
		f.Add(testdata(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		table, err := ephemeris.Parse(text)
		if err != nil {
			return
		}
		first, _ := table.Span()
		if place := table.At(first); !(place.Direction.Separation(table.Rows[0].Direction) < 1e-6) {
			t.Errorf("at its first row the table gives %+v", place)
		}
	})
}
