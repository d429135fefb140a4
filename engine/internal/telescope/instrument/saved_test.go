package instrument_test

import (
	"encoding/json"
	"errors"
	"maps"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

func TestASavedBoresightOutlivesARestartAndRestoreGoesBackToIt(t *testing.T) {
	const x = "forcast.imaging.x_pixel_boresight_si"
	rig := enginetest.Start(t, engine.Config{})
	pi := rig.Login("pi")
	pi.Do("forcast.sibs_change xsi=100 ysi=140 move=no")
	file := pi.Do("forcast.save").Args[0].Value.Text
	pi.Do("forcast.sibs_change xsi=90 ysi=90 move=no")
	pi.Do("forcast.restore")
	pi.Within(x, 100, 0)
	if err := os.Remove(rig.Path(config + file)); err != nil {
		t.Fatal(err)
	}

	rig.Restart()
	rig.Advance(time.Second)
	pi = rig.Login("pi")
	pi.Within("coord.pos.sibs.xsi", 100, 1e-6)
	pi.Within("coord.pos.sibs.ysi", 140, 1e-6)
	pi.Reads("forcast.save.file", file)
	pi.Do("forcast.restore file=forcast_data.xml")
	pi.Within(x, 127.5, 0)
	pi.Do("forcast.restore list=[slit_ls24]")
	pi.Within(x, 127.5, 0)
	pi.Do("forcast.restore")
	pi.Within(x, 100, 0)
	pi.Do("coord.instrument name=hipo")
	pi.Do("coord.instrument name=forcast")
	pi.Within(x, 100, 0)
}

func TestAFileEditedAfterASaveWinsAndAnAlertSaysSo(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(config+"bigobject_data.xml", enginetest.Instrument)
	pi := rig.Login("pi")
	pi.Do("coord.instrument name=bigobject")
	pi.Do("bigobject.set red.rotation_si=7")
	file := pi.Do("bigobject.save").Args[0].Value.Text
	expect := rig.ExpectAlerts()
	rig.WriteFile(config+"bigobject_data.xml", enginetest.Instrument+"<!-- a remark -->")
	pi.Do("coord.instrument name=bigobject")
	pi.Within("red.rotation_si", 7, 0)
	expect("")

	rig.WriteFile(config+"bigobject_data.xml", strings.Replace(enginetest.Instrument, `initial="0.3"`, `initial="0.4"`, 1))
	pi.Do("coord.instrument name=bigobject")
	expect("SI_SAVE_NOT_USED")
	pi.Within("red.rotation_si", 0, 0)
	pi.Within("red.ta_focus_position_si", 0.4, 0)
	pi.Do("bigobject.restore file=" + file)
	pi.Within("red.rotation_si", 7, 0)
}

// newRegistry returns a registry with no engine around it, on an empty data folder.
func newRegistry(t *testing.T) *instrument.Registry {
	dir := datadir.Dir(t.TempDir())
	dict, dictErr := dictionary.Builtin()
	table, unitsErr := units.Builtin()
	state, storeErr := store.Open(dir.StateFile())
	if err := errors.Join(dictErr, unitsErr, storeErr, dir.Create()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = state.Close() })
	tree := housekeeping.NewTree(time.Now)
	for name, source := range dict.Sources {
		if err := tree.Mount(name, source); err != nil {
			t.Fatal(err)
		}
	}
	router, err := command.NewRouter(command.Config{Dictionary: dict, Tree: tree, Loop: mission.NewLoop(time.Now(), 1), Units: table, Store: state})
	if err != nil {
		t.Fatal(err)
	}
	registry, err := instrument.New(router, nil, dir, false)
	if err != nil {
		t.Fatal(err)
	}
	return registry
}

func TestUnsavedValuesCanBePutBackInAnotherRun(t *testing.T) {
	before, after := newRegistry(t), newRegistry(t)
	if err := before.SetNumbers(map[string]float64{"x_pixel_boresight_si": 100.25, "rotation_si": -49.123456789}); err != nil {
		t.Fatal(err)
	}
	stored, _ := json.Marshal(before.Unsaved())
	var values instrument.Values
	if err := json.Unmarshal(stored, &values); err != nil {
		t.Fatal(err)
	}
	if !maps.Equal(values.Items, map[string]string{"imaging.x_pixel_boresight_si": "100.25", "imaging.rotation_si": "-49.123456789"}) {
		t.Errorf("the unsaved values are %s", stored)
	}
	for words, faulty := range map[string]instrument.Values{
		"not mounted": {Instrument: "hipo", Fingerprint: values.Fingerprint, Items: values.Items},
		"edited":      {Instrument: "forcast", Fingerprint: "other", Items: values.Items},
		"arcsec wide": {Instrument: "forcast", Fingerprint: values.Fingerprint, Items: map[string]string{"imaging.rotation_si": "1", "imaging.x_sep_si": "0"}},
	} {
		if err := after.PutBack(faulty); err == nil || !strings.Contains(err.Error(), words) || len(after.Unsaved().Items) > 0 {
			t.Errorf("%s: got %v, and %v", words, err, after.Unsaved())
		}
	}
	if err := after.PutBack(values); err != nil || after.Current() != before.Current() {
		t.Errorf("got %v, and %+v", err, after.Current())
	}
}

func TestRienReadsAsTheCurrentInstrumentOrIsMountedItself(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	pi := rig.Login("pi")
	pi.Within("rien.rien_mode_1.rotation_si", -49.6, 0)
	pi.Do("rien.mode current=slit_ls24")
	pi.Reads("rien.si_config.current_mode", "slit_ls24")
	pi.Reads("rien.responses.mode", pi.Text("forcast.responses.mode"))
	pi.Do("forcast.set slit_ls24.rotation_si=3")
	pi.Within("rien.rien_mode_2.rotation_si", 3, 0)

	pi.Do("coord.instrument name=rien")
	pi.Do("rien.mode current=rien_mode_2")
	pi.Do("rien.sibs_change xsi=10 ysi=20 move=no")
	pi.Do("rien.set rien_mode_1.rotation_si=4")
	pi.Do("rien.save")
	pi.Do("set forcast.imaging.rotation_si=9")
	pi.Within("rien.rien_mode_1.rotation_si", 4, 0)
	rig.Restart()
	pi = rig.Login("pi")
	pi.Reads("coord.current_instrument", "rien")
	pi.Within("rien.rien_mode_2.x_pixel_boresight_si", 10, 0)

	pi.Do("coord.instrument name=hipo")
	pi.Reads("rien.si_config.current_mode", pi.Text("hipo.si_config.current_mode"))
	pi.Reads("rien.rien_mode_2.rotation_si", "NotSet") // HIPO has one mode
	pi.Refuses("set rien.rien_mode_1.rotation_si=1", scl.BadValue, "cannot be set")
}
