package engine_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// numbersOf reads an item in binary.
func numbersOf(t *testing.T, c *enginetest.Client, path string, rep scl.Rep) []float64 {
	t.Helper()
	elements, err := scl.DecodeElements(c.Do("get resp_format=binary list="+path).Data, scl.Type{Rep: rep})
	if err != nil || elements[0].Status != scl.Valid {
		t.Fatalf("%s is %v: %v", path, elements, err)
	}
	return elements[0].Numbers
}

func parseNumbers(t *testing.T, text string) (numbers []float64) {
	t.Helper()
	for field := range strings.FieldsSeq(strings.Trim(text, "[]")) {
		number, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		numbers = append(numbers, number)
	}
	return numbers
}

// rotated returns the Y and Z axes after the rotation [w x y z], by the textbook matrix.
func rotated(q []float64) (up, sight []float64) {
	w, x, y, z := q[0], q[1], q[2], q[3]
	return []float64{2 * (x*y - w*z), 1 - 2*(x*x+z*z), 2 * (y*z + w*x)}, []float64{2 * (x*z + w*y), 2 * (y*z - w*x), 1 - 2*(x*x+y*y)}
}

// skyAxes returns, by spherical trigonometry, the direction of a position angle and of the
// place itself. The angles are in degrees.
func skyAxes(ra, dec, vpa float64) (up, sight []float64) {
	sinRA, cosRA := math.Sincos(ra * math.Pi / 180)
	sinDec, cosDec := math.Sincos(dec * math.Pi / 180)
	east, north := math.Sincos(vpa * math.Pi / 180)
	return []float64{-north*sinDec*cosRA - east*sinRA, -north*sinDec*sinRA + east*cosRA, north * cosDec},
		[]float64{cosDec * cosRA, cosDec * sinRA, sinDec}
}

func areNear(a, b []float64, tolerance float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return math.Abs(x-y) <= tolerance })
}

func checkAttitude(t *testing.T, what string, q []float64, ra, dec, vpa float64) {
	t.Helper()
	up, sight := rotated(q)
	wantUp, wantSight := skyAxes(ra, dec, vpa)
	if !areNear(up, wantUp, 1e-5) || !areNear(sight, wantSight, 1e-5) {
		t.Errorf("%s is %v, which looks along %v with %v up; want %v and %v", what, q, sight, up, wantSight, wantUp)
	}
}

func TestQuaternionsHaveTheirRealPartFirst(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	for i, p := range [][3]float64{{5.5, -20, 30}, {17, 71, 250}, {0.2, 3, 181}} {
		c.Do(fmt.Sprintf("coord.position name=p%d(ra=%g dec=%g vpa=%g)", i, p[0], p[1], p[2]))
		path := fmt.Sprintf("coord.pos.p%d.erf_quat", i)
		checkAttitude(t, path+" in binary", numbersOf(t, c, path, "UQUAT32"), 15*p[0], p[1], p[2])
		checkAttitude(t, path+" as text", parseNumbers(t, c.Do("get list=" + path).Args[0].Value.String()), 15*p[0], p[1], p[2])
	}
	rig.Advance(time.Second)
	// Each of these is the origin of its own frame.
	for _, path := range []string{"tabs.tarf_quat", "wfi_fov.wfi_quat", "ffi_fov.ffi_quat", "fpi_fov.fpi_quat", "sibs.si_quat"} {
		if q := numbersOf(t, c, path, "UQUAT32"); math.Hypot(q[1], q[2]) > 1e-6 || path == "tabs.tarf_quat" && math.Abs(q[0]-1) > 1e-9 {
			t.Errorf("%s is %v", path, q)
		}
	}
	// The gyros' frame, turned onto the sky, differs from it only by refraction and aberration.
	inIRF, toERF := numbersOf(t, c, "sibs.irf_quat", "UQUAT32"), numbersOf(t, c, "q_irf_to_erf", "UQUAT32")
	_, sight := rotated(inIRF)
	y, z := rotated(toERF)
	x := []float64{y[1]*z[2] - y[2]*z[1], y[2]*z[0] - y[0]*z[2], y[0]*z[1] - y[1]*z[0]}
	_, want := skyAxes(15*c.Float("sibs.ra"), c.Float("sibs.dec"), 0)
	for i := range want {
		if got := x[i]*sight[0] + y[i]*sight[1] + z[i]*sight[2]; math.Abs(got-want[i]) > 5e-4 {
			t.Errorf("%v after %v gives %g in element %d of %v", toERF, inIRF, got, i, want)
		}
	}
	if frames := c.Do("coord.list type=rf full=yes").String(); !strings.Contains(frames, "ERF(erf_quat=[1.0000000000 ") {
		t.Errorf("the frames are %s", frames)
	}
}

func TestTheSecondReleasesQuaternionsExportDumpAndReplayAsTheRightRotation(t *testing.T) {
	folder := unpackSecondRelease(t)
	archive := engine.Archive{Path: folder}
	var table, dump strings.Builder
	items := []string{"coord.pos.sibs.erf_quat", "coord.pos.sibs.ra", "coord.pos.sibs.dec", "coord.pos.sibs.vpa"}
	if _, err := archive.ExportTable(t.Context(), engine.ArchiveTable{Items: items, Out: &table}); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(table.String())).ReadAll()
	if err != nil || len(rows) < 10 {
		t.Fatalf("%v: %s", err, &table)
	}
	for _, row := range rows[1:] {
		numbers := parseNumbers(t, strings.Join(row[1:], " "))
		if len(numbers) < 7 {
			continue // the position had no value yet
		}
		numbers = numbers[len(numbers)-7:]
		checkAttitude(t, "the exported attitude", numbers[:4], 15*numbers[4], numbers[5], numbers[6])
	}
	last := parseNumbers(t, strings.Join(rows[len(rows)-1][1:], " "))
	last = last[len(last)-7:]

	if err := archive.Dump(t.Context(), &dump, items[:1]); err != nil {
		t.Fatal(err)
	}
	text := dump.String()
	text = text[strings.LastIndex(text, "erf_quat"):]
	text = text[strings.IndexByte(text, '['):strings.IndexByte(text, ']')]
	checkAttitude(t, "the dumped attitude", parseNumbers(t, strings.ReplaceAll(text, ",", " ")), 15*last[4], last[5], last[6])

	rig := enginetest.Start(t, engine.Config{Replay: folder})
	md := rig.Login("md")
	rig.Advance(10 * time.Second)
	checkAttitude(t, "the replayed attitude", numbersOf(t, md, items[0], "UQUAT32"), 15*md.Float(items[1]), md.Float(items[2]), md.Float(items[3]))
	md.Reads("rien.si_config.current_mode", md.Text("hipo.si_config.current_mode"))
}

func TestItemsStartAsAppendixBSays(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	for _, row := range table(t, "starting_values") {
		c.Reads(row["path"], row["value"])
	}
	for _, rate := range []struct{ samples, updates int }{{1, 20}, {5, 4}} {
		if rate.samples > 1 {
			c.Do(fmt.Sprint("coord.set_pos_rate def_nsample=", rate.samples))
		}
		rig.Advance(time.Second)
		stamps := map[float64]bool{c.Float("sibs.mcstime"): true}
		for range 100 {
			rig.Advance(20 * time.Millisecond)
			stamps[c.Float("sibs.mcstime")] = true
		}
		if len(stamps)-1 != rate.updates {
			t.Errorf("def_nsample=%d gave %d updates in two seconds", rate.samples, len(stamps)-1)
		}
	}
}

// table8 gives each type's elements, and the bytes of each.
var table8 = map[scl.Rep][2]int{
	"BYTE": {1, 1}, "UINT1": {1, 1}, "INT2": {1, 2}, "UINT2": {1, 2}, "INT4": {1, 4}, "UINT4": {1, 4}, "BOOL4": {1, 4},
	"FLOAT4": {1, 4}, "FLOAT8": {1, 8}, "SEXA8": {1, 8}, "TIME8": {2, 4},
	"COMPLEX8": {2, 4}, "UCOMPLEX8": {2, 4}, "COMPLEX16": {2, 8}, "UCOMPLEX16": {2, 8},
	"QUAT16": {4, 4}, "UQUAT16": {4, 4}, "QUAT32": {4, 8}, "UQUAT32": {4, 8}, "PGAQUAT32": {4, 8}, "UPGAQUAT32": {4, 8},
	"INTVECTOR8": {2, 4}, "INTVECTOR12": {3, 4}, "VECTOR16": {2, 8}, "VECTOR24": {3, 8}, "UVECTOR24": {3, 8},
	"MATRIX72": {9, 8}, "UMATRIX72": {9, 8},
}

// typeFault says how a value, as it came in binary, breaks the rules of its type.
func typeFault(item scl.ItemInfo, isBits bool, data []byte, now float64) string {
	elements, err := scl.DecodeElements(data, item.Type)
	if err != nil {
		return err.Error()
	}
	value := elements[0]
	if value.Status == scl.NotSet {
		return ""
	}
	if item.Variable() {
		listed := slices.ContainsFunc(item.Choices, func(c scl.Choice) bool { return strings.EqualFold(c.Name, string(value.Bytes)) })
		if len(item.Choices) > 0 && !listed {
			return fmt.Sprintf("%q is not among its choices", value.Bytes)
		}
		return ""
	}
	layout := table8[item.Rep]
	if item.Rep == "BINARRAY" {
		layout = [2]int{item.Count * table8[item.Element][0], table8[item.Element][1]}
	}
	numbers := value.Numbers
	if len(numbers) != layout[0] || len(data) != 1+layout[0]*layout[1] {
		return fmt.Sprintf("it has %d elements in %d bytes", len(numbers), len(data)-1)
	}
	length := 0.0
	for _, number := range numbers {
		length = math.Hypot(length, number)
	}
	_, listed := dictionary.ChoiceName(item.Choices, numbers[0])
	switch {
	case math.IsNaN(length) || math.IsInf(length, 0):
		return fmt.Sprint(numbers, " is not finite")
	case slices.Contains([]scl.Rep{"UQUAT32", "UVECTOR24"}, item.Rep) && math.Abs(length-1) > 1e-9:
		return fmt.Sprint(numbers, " is not of length 1")
	case item.Rep == "TIME8" && (math.Abs(numbers[0]-now) > 3600 || numbers[1] < 0 || numbers[1] >= 1e9):
		return fmt.Sprint(numbers, " is not recent seconds and then nanoseconds")
	case item.Rep == "BOOL4" && numbers[0] != 0 && numbers[0] != 1:
		return fmt.Sprint(numbers, " is neither 0 nor 1")
	case len(item.Choices) > 0 && !listed && !isBits:
		return fmt.Sprint(numbers, " is not among its choices")
	}
	return ""
}

func TestEveryItemHoldsAValueOfItsType(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 10})
	c := rig.Login("md")
	isBits := map[string]bool{}
	for _, row := range table(t, "housekeeping") {
		isBits[row["path"]] = row["enum_kind"] == "BIT"
	}
	check := func(when string) {
		rig.Advance(30 * time.Second) // long enough to measure the gyros' drift
		now, set := c.Float("coord.lst.mcstime"), 0
		for _, item := range describe[scl.ItemInfo](t, c, "dictionary.items") {
			if item.Rep == "BINARY" {
				continue
			}
			data := c.Do("get resp_format=binary list=" + item.Path).Data
			if fault := typeFault(item, isBits[item.Path], data, now); fault != "" {
				t.Errorf("%s, %s: %s", when, item.Path, fault)
			}
			if scl.Status(data[0]) == scl.Valid {
				set++
			}
		}
		if set < 1500 {
			t.Errorf("%s, only %d items are set", when, set)
		}
	}
	check("at the start")
	for _, line := range []string{
		"ta_pos.goto pos=leg_target",
		"ta_pos.track centroid=leg_target",
		"sma.chop amplitude=30 pos_ang=90 coord_sys=sirf phase=0 sync_src=internal",
		"nod.define amplitude=30 pos_angle=90 coord_sys=sirf",
		"nod.goto pos=a",
	} {
		c.Do(line)
	}
	c.Do("coord.correct position=sibs ra=" + c.Text("leg_target.ra") + " dec=" + c.Text("leg_target.dec"))
	check("while observing")
	numbersOf(t, c, "coord.drift_axis", "UVECTOR24")
}

func TestALostDevicesValuesAreWithdrawnUntilItIsBack(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	c.Do("coord.position name=onsky(ra=3.8 dec=24)")
	for fault, items := range map[string][]string{
		"das_disconnect": {"gps_1_10hz.gps_lat", "ins_1_50hz.roll", "go_nogo", "wvm_if.pitch_angle", "water_vapor_along_ta_los"},
		"ta_disconnect": {
			"ta_state.ta_deg_el", "ta_state.tsc_status", "mcp_settled", "sibs.ra", "actual.erf_quat", "coord.pos.onsky.xsi",
			"coord.pos.onsky.el", "time_until_rewind", "coord.vlos", "tracker.sun_angle", "water_vapor_along_ta_los",
		},
	} {
		for _, lost := range []bool{true, false} {
			c.Do(fmt.Sprintf("sim.fault name=%s active=%t", fault, lost))
			rig.Advance(2 * time.Second)
			for _, item := range items {
				if got := c.Do("get list=" + item).String(); strings.HasSuffix(got, "=NotSet") != lost {
					t.Errorf("with %s %t: %s", fault, lost, got)
				}
			}
			c.Within("coord.pos.onsky.dec", 24, 1e-9)
		}
	}
}
