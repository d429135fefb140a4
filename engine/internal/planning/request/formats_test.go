package request

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"mccs/engine/internal/testing/sampletest"
)

func read(t *testing.T, data []byte, how Reading) *List {
	t.Helper()
	list, _, err := Read(data, how)
	if err != nil {
		t.Fatalf("%.200q: %v", data, err)
	}
	return list
}

func fileBytes(t testing.TB, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// isAt allows 0.4 arcsecond.
func isAt(r Request, name string, ra, dec float64) bool {
	target := r.Targets[0]
	return target.Name == name && math.Hypot(target.RA-ra, target.Dec-dec) < 1.1e-4
}

func hasNote(list *List, words string) bool {
	return strings.Contains(strings.Join(list.Notes, "\n"), words)
}

func TestWhatAstropyWrites(t *testing.T) {
	paths, _ := filepath.Glob("testdata/crab/*")
	if len(paths) != 12 {
		t.Fatalf("there are %d files", len(paths))
	}
	for _, path := range paths {
		data := fileBytes(t, path)
		for _, data := range [][]byte{data, gzipped(data)} {
			all := read(t, data, Reading{}).Requests
			if len(all) != 2 || !isAt(all[0], "Field A", 83.633, 22.0145) || !isAt(all[1], "Field B", 0.25, -0.5) {
				t.Errorf("%s gives %+v", path, all)
			}
			// The first row's flag is missing, and the second's is not.
			if strings.HasSuffix(path, ".vot") && (strings.Contains(fmt.Sprint(all[0].NotApplied), "flag") || all[1].NotApplied[0].Value != "2") {
				t.Errorf("%s has the flags %v and %v", path, all[0].NotApplied, all[1].NotApplied)
			}
		}
	}
}

func TestFilesThatWereMisread(t *testing.T) {
	for file, want := range map[string]struct {
		name    string
		ra, dec float64
		note    string
	}{
		"hours.ecsv": {"Crab", 83.6331, 22.0145, ""}, "sign-column.csv": {"Field A", 83.82083, -5.3911, ""},
		"default.ecsv": {"Field A", 83.633, 22.0145, ""}, "table.vot": {"Field A", 83.633, 22.0145, ""},
		"starlist.txt": {"FieldA", 83.63308, 22.0145, "vmag"}, "one-column.tsv": {"Field A", 83.63308, 22.0145, ""},
		"inch-mark.tsv": {"Field A", 83.63333, 22.01444, "size"}, "b1950.csv": {"Field A", 83.63309, 22.01436, "B1950"},
		"names-lost.csv": {"Crab Nebula", 83.63333, 22.01444, ""}, "stray-byte.csv": {"η Carinae", 161.265, -59.68444, "Windows-1252"},
	} {
		if list := read(t, fileBytes(t, "testdata/cases", file), Reading{}); !isAt(list.Requests[0], want.name, want.ra, want.dec) || !hasNote(list, want.note) {
			t.Errorf("%s gives %+v", file, list)
		}
	}
}

const vizier = "#\n#RESOURCE=yCat\n#Table\ta:\n#Name: X/1/refs\n#Column\tRef\t(I2)\tReference\nRef\tText\n\t\n--\t---\n1\tabc\n\n" +
	"#Table\tb:\n#Name: X/1/main\n#Column\tHIP\t(I6)\tNumber\t[ucd=meta.id;meta.main]\n" +
	"#Column\tRAhms\t(A9)\tRight ascension (B1950)\t[ucd=pos.eq.ra;meta.main]\n#Column\tDEdms\t(A9)\tDeclination (B1950)\t[ucd=pos.eq.dec;meta.main]\n" +
	"HIP;RAhms;DEdms;PA\n;\"h:m:s\";\"d:m:s\";deg\n---;---;---;---\n 1;05 31 31.378;+21 58 54.51;125\n"

// The places in other frames are Astropy's.
func TestEveryWayToWriteAPlace(t *testing.T) {
	for _, text := range []string{
		"name,RAh,RAm,RAs,DE-,DEd,DEm,DEs\nHIP 1,5,34,31.92,+,22,0,52.2",
		"name,RAdeg,DEdeg,RAh,RAm,RAs,DE-,DEd,DEm,DEs\nHIP 1,83.633,22.0145,5,34,31.92,+,22,0,52.2",
		"name,ra,dec\nHIP 1,053431.92,+220052.2", "name,ra,dec\nHIP 1,53431.92,220052.2", "name,ra,dec\nHIP 1,05 34.532,+22 00.87",
		"name,coordinates\nHIP 1,J053431.92+220052.2", "name;RA/Dec\nHIP 1;83,633 22,0145", "name,position\nHIP 1,\"5h34m31.92s, 22d00m52.2s\"",
		"name,ra,dec,equinox\nHIP 1,05:31:31.378,21:58:54.51,B1950", "name,ra,dec,epoch\nHIP 1,05:31:31.378,21:58:54.51,1950.0",
		"# Equinox: B1950\nname ra dec\n\"HIP 1\" 05:31:31.378 21:58:54.51", "name,ra,dec\n,(B1950),(B1950)\nHIP 1,05:31:31.378,21:58:54.51",
		"name,RA1950,DE1950,_RAJ2000,_DEJ2000\nHIP 1,1,2,83.633,22.0145", "HIP,RAJ2016,DEJ2016\n1,83.633,22.0145",
		"name,l,b\nHIP 1,184.557416,-5.784422", "name,ra,dec,equinox\nHIP 1,84.097429,-1.294419,ecliptic",
		"target_name,ra_error,s_ra,s_dec\nHIP 1,0.1,83.633,22.0145", "#\tname\tra\tdec\nHIP 1\t83.633\t22.0145",
		"# |identifier|coord1 (FK4,B1950/1950)|Mag V\n--|--|--|--\n1 |HIP 1|05 31 31.378 +21 58 54.51|~\n=====",
		"# name, ra, dec\nHIP 1           05 31 31.378 21 58 54.51 1950 vmag=8 # note", "HIP 1 5 34 31.92 22 0 52.2 2000",
		"HIP 1,05:34:31.92,+22:00:52.2", vizier,
	} {
		if all := parse(t, text).Requests; len(all) != 1 || !isAt(all[0], "HIP 1", 83.633, 22.0145) || all[0].Roll != nil || !IsList(text) {
			t.Errorf("%q gives %+v", text, all)
		}
	}
	for _, text := range []string{"RAh,RAm,DE-,DEd,DEm\n0,1,-,0,30", "ra,dec\n000100,-003000", "x 00 01 00 -00 30 00 2000", "coords\n00 01 00 −00 30 00"} {
		if target := parse(t, text).Requests[0].Targets[0]; math.Abs(target.RA-0.25) > 1e-9 || target.Dec != -0.5 {
			t.Errorf("%q gives %+v", text, target)
		}
	}
}

func TestWhatIsNotUsedIsNoted(t *testing.T) {
	for text, note := range map[string]string{
		"name,ra,dec,pmRA\na,1,2,300": "not applied to the places: pmRA", "name,ra,dec\na,1,2\nnowhere,,": "no known name: line 3",
		"ra,dec,priority\n1,2,A": "'priority' is not read", "ra,dec,epoch\n1,2,2016": "not read as an equinox",
		"id,ra,dec\n4,1,2\n4,3,4": "numbered from 1", "Places in B1950\nra,dec\n1,2": "mentions B1950", vizier: "only 'X/1/main' is read",
		"name,ra,dec\nCaf\xe9,1,2": "read as Windows-1252", "a 01 02 03 +04 05 06 2000 dra=0.3": "places: dra",
	} {
		if list := parse(t, text); !hasNote(list, note) {
			t.Errorf("%q has the notes %q", text, list.Notes)
		}
	}
}

const aor = `<AORs><list><ProposalInfo><ProposalID>99_0001</ProposalID></ProposalInfo>
<list>
<SofiaTargetFixedSingle><name>A</name><position><lon>184.557416</lon><lat>-5.784422</lat>
 <coordSystem><coodSysName>Galactic</coodSysName></coordSystem></position></SofiaTargetFixedSingle>
<SofiaTargetFixedSingle><name>Spare</name><position><lon>10</lon><lat>-20</lat></position></SofiaTargetFixedSingle>
</list><vector>
<Request><title>Map</title><target reference="../../../list/SofiaTargetFixedSingle"/><est><duration>900.0</duration></est>
 <instrument><data><InstrumentName>FORCAST</InstrumentName><ObservingPriority>High</ObservingPriority>
 <ChopThrow>60.0</ChopThrow><ChopAngle>30.0</ChopAngle><ChopAngleCoordinate>Sky</ChopAngleCoordinate>
 <NodThrow>120.0</NodThrow><NodAngle>210.0</NodAngle></data></instrument><aorID>99_0001_1</aorID></Request>
<Request><target class="SofiaTargetMovingSingle"><name>Ceres</name><ephemeris><naifID>2000001</naifID></ephemeris></target>
 <est><duration>0.0</duration></est></Request>
</vector></list></AORs>`

func TestAnAORGivesItsRequestsAndThenItsSpareTargets(t *testing.T) {
	list := parse(t, aor)
	first := list.Requests[0]
	if !isAt(first, "A", 83.633, 22.0145) || first.Nominal.Seconds() != 900 || first.Priority != 3 || first.Instrument != "FORCAST" ||
		first.Chop.String() != "throw 60 arcsec at 30 deg, Sky" || first.Nod.String() != "throw 120 arcsec at 210 deg" || first.Comment != "99_0001_1; Map" {
		t.Errorf("the first is %+v", first)
	}
	if len(list.Requests) != 3 || !list.Requests[1].Targets[0].Moves || !isAt(list.Requests[2], "Spare", 10, -20) || list.Name != "99_0001" {
		t.Errorf("it is %+v", list)
	}
}

func TestRealExports(t *testing.T) {
	folder := sampletest.Path(t, "observation-requests")
	if all := read(t, fileBytes(t, folder, "ngc7331.aor"), Reading{}).Requests; len(all) != 1 || !isAt(all[0], "NGC 7331", 339.26672, 34.41552) || all[0].Nominal.Seconds() != 1260 {
		t.Errorf("the .aor gives %+v", all)
	}
	if all := read(t, fileBytes(t, folder, "simbad_m1.vot"), Reading{}).Requests; !isAt(all[0], "M 1", 83.6287, 22.0147) {
		t.Errorf("the VOTable gives %+v", all)
	}
	if list := read(t, fileBytes(t, folder, "simbad.tsv"), Reading{}); len(list.Requests) != 5598 || !hasNote(list, "line 2315") {
		t.Errorf("SIMBAD's table gives %d requests and %q", len(list.Requests), list.Notes)
	}
}

func workbook(t testing.TB) []byte {
	file := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(file.SetCellValue("Sheet1", "A1", "Read me"))
	_, err := file.NewSheet("Targets")
	must(err)
	must(file.SetSheetRow("Targets", "A1", &[]any{"Tonight"}))
	must(file.SetSheetRow("Targets", "A3", &[]any{"Name", "RA", "Dec", "Start"}))
	must(file.SetSheetRow("Targets", "A4", &[]any{"Field A", 83.633 / 360, 22.0145, 44180.25}))
	for cell, format := range map[string]int{"B4": 21, "C4": 1, "D4": 22} { // h:mm:ss, no decimals, and a date
		style, err := file.NewStyle(&excelize.Style{NumFmt: format})
		must(err)
		must(file.SetCellStyle("Targets", cell, cell, style))
	}
	buffer, err := file.WriteToBuffer()
	must(err)
	return buffer.Bytes()
}

func TestAWorkbookGivesItsStoredValuesAndItsTimes(t *testing.T) {
	list := read(t, workbook(t), Reading{})
	if r := list.Requests[0]; !isAt(r, "Field A", 83.633, 22.0145) || r.Line != 4 || r.Windows[0].From.String() != "2020-12-15T06:00:00Z" || !hasNote(list, "only 'Targets'") {
		t.Errorf("it is %+v", list)
	}
}

func gzipped(data []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write(data) // a Buffer cannot fail
	_ = w.Close()
	return out.Bytes()
}

func zipped(name string, data []byte) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	part, _ := w.Create(name) // a Buffer cannot fail
	_, _ = part.Write(data)
	_ = w.Close()
	return out.Bytes()
}

func TestUnpackingHasLimits(t *testing.T) {
	for want, data := range map[string][]byte{
		"limit of 32 MiB": gzipped(make([]byte, 33<<20)), "limit of 96 MiB": zipped("xl/workbook.xml", make([]byte, 97<<20)),
		"tags": zipped("xl/workbook.xml", bytes.Repeat([]byte("<a/>"), 2e6)), "no .xlsx workbook": zipped("content.xml", nil),
		"damaged or cut off": workbook(t)[:900], "old .xls": []byte("\xd0\xcf\x11\xe0...."),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, _, err := Read(data, Reading{})
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), want) || used > 200<<20 {
			t.Errorf("for %q it used %d MiB, and gave %v", want, used>>20, err)
		}
	}
}

func TestAChoiceFreesARequestFromOneThatIsLeftOut(t *testing.T) {
	list := parse(t, "ra,dec,after\n1,2\n3,4,1")
	chosen, err := list.Choose([]int{2})
	if err != nil || chosen.Requests[0].Preceding != nil || !hasNote(chosen, "no longer wait") || list.Requests[1].Preceding == nil {
		t.Errorf("it is %+v, %v", chosen, err)
	}
}

// fuzzFormat starts from files of one format. Whatever is accepted must lie on the sky.
func fuzzFormat(f *testing.F, pattern string, more ...[]byte) {
	paths, _ := filepath.Glob("testdata/" + pattern)
	for _, path := range paths {
		f.Add(fileBytes(f, path))
	}
	for _, data := range more {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		list, _, err := Read(data, Reading{})
		if err != nil {
			return
		}
		isOff := func(t Target) bool { return !(t.RA >= 0 && t.RA <= 360 && math.Abs(t.Dec) <= 90) }
		for _, r := range list.Requests {
			if slices.ContainsFunc(r.Targets, isOff) || r.Priority < 1 || r.Priority > 10 {
				t.Errorf("it accepted %+v", r)
			}
		}
	})
}

func FuzzVOTable(f *testing.F)                 { fuzzFormat(f, "*/*.vot") }
func FuzzECSV(f *testing.F)                    { fuzzFormat(f, "*/*.ecsv") }
func FuzzFixedWidthsAndStarlists(f *testing.F) { fuzzFormat(f, "*/*.txt") }
func FuzzSeparatedValues(f *testing.F)         { fuzzFormat(f, "*/*.[ct]sv", []byte(vizier)) }
func FuzzAOR(f *testing.F)                     { fuzzFormat(f, "*/*.aor", []byte(aor)) }
func FuzzWorkbook(f *testing.F)                { fuzzFormat(f, "*/*.xlsx", workbook(f)) }
