package instrument_test

import (
	"math"
	"os"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

const config = "modstor/mccs/config/"

func read(t *testing.T, path string) *instrument.Definition {
	t.Helper()
	table, _ := units.Builtin()
	text, err := textfile.ReadFile(path, 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	root, err := textfile.ParseXML(text)
	if err != nil {
		t.Fatal(err)
	}
	def, err := instrument.Read(root, table)
	if err != nil {
		t.Fatal(err)
	}
	return def
}

func TestShippedInstrumentsHaveThePublishedFields(t *testing.T) {
	for name, modes := range map[string][][2]float64{
		"forcast": {{256 * 0.768, 256 * 0.768}, {2.4, 194}}, "fifi_ls": {{30, 30}, {60, 60}},
		"hawc":     {{64 * 2.57, 40 * 2.57}, {64 * 4.02, 40 * 4.02}, {64 * 4.02, 40 * 4.02}, {64 * 6.93, 40 * 6.93}, {64 * 9.43, 40 * 9.43}},
		"flitecam": {{1024 * 0.47, 1024 * 0.47}}, "hipo": {{1024 * 0.33, 1024 * 0.33}},
	} {
		for i, mode := range read(t, "../../../../assets/instruments/"+name+"_data.xml").Modes {
			if math.Abs(mode.X.SpanArcsec()-modes[i][0])+math.Abs(mode.Y.SpanArcsec()-modes[i][1]) > 0.01 {
				t.Errorf("%s %s is %v by %v arcsec", name, mode.Name, mode.X.SpanArcsec(), mode.Y.SpanArcsec())
			}
		}
	}
	pi := enginetest.Start(t, engine.Config{}).Login("pi")
	if got := pi.Text("dictionary.instruments"); got != "exes fifi_ls flitecam forcast great hawc hipo" {
		t.Fatalf("the instruments are %s", got)
	}
	for name := range strings.FieldsSeq(pi.Text("dictionary.instruments")) {
		pi.Do("coord.instrument name=" + name)
		pi.Do(name + ".mode")
	}
}

func TestTheICDsSampleLoadsCleanOrAsPasted(t *testing.T) {
	clean, pasted := sampletest.Path(t, "instruments/hipo_data.xml"), sampletest.Path(t, "instruments/hipo_data_as_pasted.xml")
	want := instrument.Axis{ArcsecPerPixel: 0.01, Min: -31, Max: 32, Origin: 0.5}
	for _, path := range []string{clean, pasted} {
		if modes := read(t, path).Modes; len(modes) != 2 || modes[0].X != want || modes[1].RotationDeg != 3.1 || !modes[1].FPI {
			t.Errorf("%s: %+v", path, modes)
		}
		content, _ := os.ReadFile(path)
		rig := enginetest.Start(t, engine.Config{})
		rig.WriteFile(config+"hipo_data.xml", string(content))
		pi := rig.Login("pi")
		pi.Do("coord.instrument name=hipo")
		pi.Do("hipo.mode current=stare")
		pi.Refuses("hipo.mode current=hipo_mode_3", scl.BadValue, "not one of stare, hipo_mode_2")
	}
}

func TestAFaultyFileIsRefusedWithItsLineAndTheInstrumentStays(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	pi := rig.Login("pi")
	for _, c := range [][3]string{
		{`initial="0.3"`, `initial="0,3"`, "line 9: red.ta_focus_position_si: '0,3' is not a number"},
		{`name="x_sep_si"`, `name="x_pitch"`, "line 7: mode red: x_sep_si is missing"},
		{`units="degrees"`, `units="feet"`, "line 8: mode red: rotation_si: cannot convert feet to degrees"},
		{`rep="BOOL4"`, `rep="BOOL"`, "line 10: fpi: rep 'BOOL'"},
		{`initial="red"`, `initial="green"`, "line 5: the initial current_mode: 'green' is not one of red, hipo_47_blue"},
		{`name="width"`, `name="height"`, "already has a 'height'"},
		{`</DataNode>`, ``, "unexpected EOF"},
	} {
		rig.WriteFile(config+"bigobject_data.xml", strings.Replace(enginetest.Instrument, c[0], c[1], 1))
		pi.Refuses("coord.instrument name=bigobject", scl.Failed, c[2])
	}
	pi.Refuses("coord.instrument name=forcats", scl.BadValue, "did you mean 'forcast'")
	pi.Refuses("coord.instrument name=coord", scl.BadValue, "cannot name an instrument")
	if got := pi.Text("coord.current_instrument"); got != instrument.Default {
		t.Errorf("the instrument is %s", got)
	}
}

func TestTheTagsFileSaysWhatMayBeSet(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(config+"bigobject_data.xml", enginetest.Instrument)
	rig.WriteFile(config+"bigobject_tags.xml", `<Tags><Tag name="height"/><Tag name="red.rotation_si"/><Tag name="fpi"/></Tags>`)
	pi := rig.Login("pi")
	pi.Do("coord.instrument name=bigobject")
	pi.Do("bigobject.set height=1 red.rotation_si=2 red.fpi=no hipo_47_blue.fpi=no")
	pi.Refuses("bigobject.set width=1", scl.BadValue, "cannot be set")
	pi.Refuses("bigobject.set hipo_47_blue.rotation_si=1", scl.BadValue, "cannot be set")
	rig.Login("gi").Refuses("set height=2", scl.Failed, "Insufficient permission")
	rig.WriteFile(config+"bigobject_tags.xml", "<Tags>\n<Tag name=\"hieght\"/></Tags>")
	pi.Refuses("coord.instrument name=bigobject", scl.Failed, "bigobject_tags.xml: line 2: bigobject has no item 'hieght'")
}

func TestSavedValuesAndTheChosenModeComeBack(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(config+"bigobject_data.xml", enginetest.Instrument)
	pi := rig.Login("pi")
	pi.Do("coord.instrument name=bigobject")
	pi.Do("bigobject.mode current=hipo_47_blue")
	pi.Do(`bigobject.set red.rotation_si=0.1234567890123 greeting="<a & \"b\">"`)
	file := pi.Do("bigobject.save").Args[0].Value.Text

	rig.Restart()
	pi = rig.Login("pi")
	if got := pi.Text("bigobject.si_config.current_mode"); got != "hipo_47_blue" || pi.Float("red.rotation_si") != 0.1234567890123 {
		t.Errorf("after a restart the mode is %s", got)
	}
	pi.Do("bigobject.restore file=bigobject_data.xml")
	pi.Within("red.rotation_si", 0, 0)
	pi.Do("bigobject.restore file=" + file)
	if pi.Float("red.rotation_si") != 0.1234567890123 || pi.Text("greeting") != `<a & "b">` {
		t.Error("the saved values did not come back")
	}

	rig.WriteFile(config+"bigobject_data.xml", "<broken")
	rig.Restart()
	if got := rig.Login("pi").Text("coord.current_instrument"); got != instrument.Default || !strings.Contains(rig.Log("aalog"), "bigobject_data.xml: line 1") {
		t.Errorf("with its file broken the instrument is %s", got)
	}
}
