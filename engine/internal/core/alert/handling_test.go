package alert_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v: %s", err, text)
	}
	return value
}

func explain(t *testing.T, client *enginetest.Client, arguments string) scl.Explanation {
	t.Helper()
	reply := client.Do("alarms.explain " + arguments)
	encoded, _ := reply.Args.Get("json")
	e := decode[scl.Explanation](t, encoded.Text)
	meaning, _ := reply.Args.Get("meaning")
	action, _ := reply.Args.Get("action")
	if meaning.Text == "" || action.Text == "" || meaning.Text != e.Meaning || strings.Contains(reply.Text, "{item}") {
		t.Errorf("%s: answered %s", arguments, reply)
	}
	return e
}

func standingIDs(t *testing.T, client *enginetest.Client) string {
	t.Helper()
	var ids []string
	for _, a := range decode[[]scl.Alarm](t, client.Text("alarms.standing")) {
		ids = append(ids, a.ID)
	}
	return strings.Join(ids, " ")
}

func TestAVisitorCanHaveEveryIDExplained(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	visitor := rig.Login("visitor")
	dict, err := dictionary.Builtin()
	if err != nil {
		t.Fatal(err)
	}
	for _, alert := range dict.Alerts {
		if alert.ID != "{}" {
			explain(t, visitor, "id="+strings.ReplaceAll(alert.ID, "{}", "12"))
		}
	}
	explain(t, visitor, "id=USER_ERROR")
	if e := explain(t, visitor, "id=cdds0x99_a"); e.Title != "The cavity door is stuck" || !slices.Contains(e.Related, "cdds.urd_load") {
		t.Errorf("a jam is explained as %+v", e)
	}
	visitor.Refuses("alarms.explain id=STAR_LOTS", scl.BadValue, "STAR_LOST")
	visitor.Refuses("alarms.explain id=STAR_LOST source=das", scl.BadValue, "'das' issues no message")
}

func TestExplainNamesTheItemOfALimit(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mccs/config/bigobject_data.xml", enginetest.Instrument)
	md := rig.Login("md")
	md.Do("coord.instrument name=bigobject")
	const id, path = "id=ta_focus_position_si source=bigobject", "bigobject.red.ta_focus_position_si"
	if e := explain(t, md, id); !strings.HasSuffix(e.Title, "ta_focus_position_si is out of limits") {
		t.Errorf("before a breach: %+v", e)
	}
	md.Do("bigobject.set red.ta_focus_position_si=-301")
	rig.Advance(time.Second)
	if e := explain(t, md, id); e.Title != path+" is too low" || !slices.Equal(e.Related, []string{path}) {
		t.Errorf("in a breach: %+v", e)
	}
	if got := standingIDs(t, md); !strings.HasPrefix(got, "ta_focus_position_si") { // the mode in use has a copy of the item
		t.Errorf("standing: %q", got)
	}
	md.Do("bigobject.set red.ta_focus_position_si=0")
	rig.Advance(time.Second)
	md.Reads("alarms.standing", "[]")
	if e := explain(t, md, id+` text="The value `+path+` (501) is above the warning limit at 500"`); e.Title != path+" is high" {
		t.Errorf("an earlier message: %+v", e)
	}
	if e := explain(t, md, "id=urd_load"); e.Title != "The upper door's load is high" {
		t.Errorf("an item with advice of its own: %+v", e)
	}
}

func TestAlarmsAreGroupedOnlyUnderTheirOwnCause(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	md.Do("ta_pos.track centroid=leg_target")
	for _, fault := range []string{"wfi_disconnect", "cloud", "door_jam", "undervoltage"} {
		md.Do("sim.fault name=" + fault)
		rig.Advance(10 * time.Second)
	}
	causes := map[string]string{}
	for _, a := range listed(t, md) {
		causes[a.ID] = a.Cause
	}
	want := map[string]string{
		"WFI_DISCONNECT": "", "STAR_LOST": "", "CDDS0x99_A": "", "CDDS0x99_B": "CDDS0x99_A", "CDDS0x50_D": "", "CDDS0x51_D": "CDDS0x50_D",
	}
	if fmt.Sprint(causes) != fmt.Sprint(want) {
		t.Errorf("the causes are %v", causes)
	}
	if got := standingIDs(t, md); !strings.Contains(got, "WVM_IF20") {
		t.Errorf("standing: %q", got)
	}
}

func TestASilentMonitorStandsUntilItReports(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	for _, step := range [][2]string{{"yes", "WVM_IF40"}, {"no", ""}} {
		md.Do("sim.fault name=wvm_timeout active=" + step[0])
		rig.Advance(8 * time.Second)
		if got := standingIDs(t, md); got != step[1] {
			t.Errorf("with active=%s, standing: %q", step[0], got)
		}
	}
}

func TestADisabledAlarmStandsAndSoundsWhenItsTimeIsUp(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	const disable = "alarms.disable_message list=das_alarm_error id=DAS_DISCONNECT duration=10"
	rig.Login("to").Refuses(disable, scl.Failed, "permission")
	md.Refuses(disable+` note="`+strings.Repeat("é", 201)+`"`, scl.BadValue, "limit is 200")
	md.Refuses("alarms.disable_message list=ta_alarm_error id=TA_DISCONNECT", scl.Failed, "Cannot be disabled")
	md.Do(disable + ` note="Cable swap"`)
	rig.Advance(2 * time.Second)
	rig.Restart()
	md = rig.Login("md")
	by := decode[[]scl.Handling](t, md.Text("alarms.disabled_by"))
	if len(by) != 1 || by[0].Note != "Cable swap" || by[0].Role != "md" || by[0].Title != "Aircraft data are lost" {
		t.Fatalf("after a restart: %+v", by)
	}
	md.Do("sim.fault name=das_disconnect")
	rig.Advance(2 * time.Second)
	if len(listed(t, md)) != 0 || standingIDs(t, md) != "DAS_DISCONNECT" {
		t.Errorf("while disabled: %+v, standing %q", listed(t, md), standingIDs(t, md))
	}
	rig.Advance(8 * time.Second)
	if now := listed(t, md); len(now) != 1 || now[0].Cleared || standingIDs(t, md) != "" {
		t.Errorf("after its time: %+v, standing %q", now, standingIDs(t, md))
	}
	md.Reads("alarms.disabled_count", "0")
	if want := "das_alarm_error ID=DAS_DISCONNECT is enabled again, because the time that md (md) gave is up"; !strings.Contains(rig.Log("aalog"), want) {
		t.Error("the expiry was not announced")
	}
}

func TestNotesSurviveARestartAndAreArchived(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	md.Do("sim.fault name=das_disconnect")
	rig.Advance(time.Second)
	md.Do(`alarms.shelve instance=1 duration=60 note="Rack 4 is being checked"`)
	const burst = 150 // more than the archive keeps of an ordinary group
	for i := range burst {
		md.Do(`set user_alarm_info="Go?"`)
		md.Do(fmt.Sprintf(`alarms.confirm_instance instance=%d note="Burst %03d."`, i+2, i))
	}
	rig.Advance(time.Second)
	rig.Restart()
	md = rig.Login("ifd")
	rig.Advance(time.Second)
	shelved := listed(t, md)[0]
	if h := shelved.Handled; shelved.ShelvedUntil.IsZero() || h.User != "md" || h.Role != "md" || h.Note != "Rack 4 is being checked" {
		t.Errorf("after a restart: %+v", shelved)
	}
	md.Do(fmt.Sprintf(`alarms.confirm_instance instance=%d note=Reseated`, shelved.Instance))
	rig.Restart()
	var history []string
	for _, h := range explain(t, rig.Login("visitor"), "id=DAS_DISCONNECT").History {
		history = append(history, fmt.Sprint(h.Kind, " ", h.Role, " ", h.Note))
	}
	if got := strings.Join(history, ", "); got != "shelved md Rack 4 is being checked, confirmed ifd Reseated" {
		t.Errorf("the history is %s", got)
	}

	files, _ := filepath.Glob(rig.Path("archive/ark/*.alarms.*.ark"))
	var archived []byte
	for _, file := range files {
		content, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		archived = append(archived, content...)
	}
	for i := range burst {
		if note := fmt.Sprintf("Burst %03d.", i); !strings.Contains(string(archived), note) {
			t.Fatalf("%q is not in the %d archive files", note, len(files))
		}
	}
}

func TestAShelvingEndsWhenTheClockIsSetBack(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	md.Do(`set user_alarm_error="Helium low"`)
	md.Do("alarms.shelve instance=1 duration=60")
	rig.Config.Start = listed(t, md)[0].First.Add(-10 * time.Minute)
	rig.Restart()
	rig.Advance(time.Second)
	if until := listed(t, rig.Login("md"))[0].ShelvedUntil; !until.IsZero() {
		t.Errorf("a shelving for a minute lasts until %v", until)
	}
}

func TestALostStarIsGroupedUnderItsLostCamera(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	md.Do("ta_pos.track centroid=leg_target")
	md.Do("sim.fault name=" + md.Text("tracker.aoi1.camera") + "_disconnect")
	rig.Advance(10 * time.Second)
	if now := listed(t, md); len(now) != 2 || now[1].ID != "STAR_LOST" || now[1].Cause != now[0].ID {
		t.Errorf("listed: %+v", now)
	}
}
