package replay_test

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// watched reads a fast value, slow values, a vector and a group with NotSet in it. It also
// reads a position and an instrument that are added and removed during the flight.
const watched = "get list=[time coord.lst coord.lst.mcstime coord.pos.sibs das.gps_1_10hz coord.comment coord.current_instrument " +
	"hipo.si_config.current_mode coord.pos.visitor.ra_user coord.pos.all_names alarms.active all_alarms ta_state.ta_deg_el]"

type moment struct{ time, values string }

// fly records a short flight, and returns what a client saw at some moments of it.
func fly(t *testing.T) (live *enginetest.Rig, moments []moment) {
	live = enginetest.Start(t, engine.Config{})
	live.WriteFile("modstor/mccs/config/settings.toml", "[archive]\nfile_mb = 0.6\nnsample = { coord = 1, 'das.gps_1_10hz' = 1 }")
	live.Restart()
	md := live.Login("md")
	for _, commands := range [][]string{
		{},
		{`comment text="first <light>"`, "coord.position name=visitor(ra=1 dec=2)"},
		{"coord.instrument name=hipo", "sim.fault name=ta_disconnect"},
		{"ta.confirm list=[ta_alarm_error ta_alarm_fatal]", "sim.fault name=ta_disconnect active=no", "coord.delete name=visitor"},
	} {
		for _, command := range commands {
			md.Try(command)
			live.Advance(time.Second)
		}
		live.Advance(6 * time.Second)
		moments = append(moments, moment{md.Text("time"), valuesOf(md)})
		live.Advance(time.Second)
	}
	if err := live.Close(); err != nil {
		t.Fatal(err)
	}
	return live, moments
}

func valuesOf(client *enginetest.Client) string {
	_, values, _ := strings.Cut(client.Try(watched).String(), " ")
	return values
}

func timeOf(t *testing.T, text string) time.Time {
	at, err := time.Parse(scl.TimeLayout, text)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

func TestPlayingAndSeekingShowWhatWasSeenLive(t *testing.T) {
	live, moments := fly(t)
	rig := enginetest.Start(t, engine.Config{Replay: live.Config.DataDir})
	md := rig.Login("md")
	alarms := rig.Login("epo").Begin("subscribe list=[all_alarms]")
	for i, m := range moments {
		rig.Advance(timeOf(t, m.time).Sub(timeOf(t, md.Text("time"))))
		if got := valuesOf(md); got != m.values {
			t.Errorf("playing to moment %d gives\n%s\nand not\n%s", i, got, m.values)
		}
	}
	for !strings.Contains(alarms.Next().String(), "CONFIRMED BY md") { // which fails if it never comes
	}
	for _, i := range []int{0, 2, 1, 3, 1, 0} {
		md.Do(`replay.seek time="` + moments[i].time + `"`)
		if got := valuesOf(md); got != moments[i].values {
			t.Errorf("seeking moment %d gives\n%s\nand not\n%s", i, got, moments[i].values)
		}
	}

	var timeline scl.Timeline
	if err := json.Unmarshal([]byte(md.Text("replay.flight.timeline")), &timeline); err != nil {
		t.Fatal(err)
	}
	confirmed := slices.ContainsFunc(timeline.Alarms, func(a scl.TimelineAlarm) bool {
		return a.ConfirmedBy == "md" && a.ConfirmedAt.After(a.Time) && !a.ClearedAt.IsZero()
	})
	if !confirmed || len(timeline.Legs) != 1 || timeline.Legs[0].Target == "" ||
		len(timeline.Comments) != 1 || timeline.Comments[0].Text != "first <light>" || timeline.Comments[0].User != "md" {
		t.Errorf("the timeline is %+v", timeline)
	}
}

func TestPauseSpeedTheEndAndFrames(t *testing.T) {
	live, moments := fly(t)
	rig := enginetest.Start(t, engine.Config{Replay: live.Path("archive"), Start: timeOf(t, moments[1].time)})
	epo := rig.Login("epo")
	epo.Do("replay.pause")
	rig.Advance(time.Second)
	if epo.Text("time") != moments[1].time || epo.Text("replay.status.state") != "paused" {
		t.Errorf("paused, the time is %s", epo.Text("time"))
	}
	binary := scl.Type{Rep: "BINARY"}
	frame, err := scl.DecodeElements(epo.Do("get list=[ta_wfi.ccd_image_data.packet ta_wfi.ccd_image_data.pixel_n] resp_format=binary").Data, binary, binary)
	if err != nil || len(frame[1].Bytes) != 2<<20 || !strings.HasPrefix(string(frame[0].Bytes), "MCIM") || !strings.HasSuffix(string(frame[0].Bytes), string(frame[1].Bytes)) {
		t.Errorf("the frame is not a packet that ends with its pixels: %v", err)
	}
	epo.Do("replay.speed factor=600")
	epo.Do("replay.play")
	rig.Advance(time.Hour)
	if epo.Text("replay.status.state") != "ended" || epo.Text("time") != epo.Text("replay.flight.end") || epo.Text("coord.current_instrument") != "hipo" {
		t.Errorf("after an hour it is %s", epo.Text("time"))
	}
	epo.Do("replay.play")
	if epo.Text("time") != epo.Text("replay.flight.start") {
		t.Errorf("played again, it is %s", epo.Text("time"))
	}
	epo.Refuses("replay.seek offset=9999", scl.BadValue, "outside the recording")
	epo.Refuses("replay.seek time=noon", scl.BadValue, "not a time")
	enginetest.Start(t, engine.Config{}).Login("md").Refuses("replay.pause", scl.Failed, "--replay")
}

func fingerprint(t *testing.T, folder string) map[string]string {
	files := map[string]string{}
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		content, _ := os.ReadFile(path) // a folder has none
		info, _ := entry.Info()
		files[path] = fmt.Sprint(sha256.Sum256(content), info.ModTime())
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestNothingMovesAndTheFlightIsNeverWritten(t *testing.T) {
	live, _ := fly(t)
	for _, flight := range []string{live.Config.DataDir, live.Path("archive")} {
		before := fingerprint(t, flight)
		rig := *live
		rig.Config.Replay = flight
		rig.Restart()
		md := rig.Login("md")
		for _, command := range []string{
			"ta_pos.goto pos=sibs", "coord.position name=x(ra=1 dec=2)", "comment text=hello", "set comment=hello", "coord.set coord.si.integ=11",
			"das.start_archive", "sim.pause", "ta.confirm list=ta_alarm_error", "coord.instrument name=great",
		} {
			md.Refuses(command, scl.Failed, "this is a replay")
		}
		md.Do("alias x=coord.lst")
		md.Do("set showlabels=no")
		rig.Advance(3 * time.Second)
		if err := rig.Close(); err != nil || !maps.Equal(before, fingerprint(t, flight)) {
			t.Errorf("replaying %s changed it: %v", flight, err)
		}
	}
}

func TestDamageIsSkippedAndTold(t *testing.T) {
	live, moments := fly(t)
	paths, _ := filepath.Glob(live.Path("archive/ark/*.das.*"))
	last := paths[len(paths)-1]
	if info, err := os.Stat(last); err != nil || os.Truncate(last, info.Size()-20) != nil {
		t.Fatal(err)
	}
	md := enginetest.Start(t, engine.Config{Replay: last, Start: timeOf(t, moments[2].time)}).Login("md")
	if !strings.Contains(md.Text("replay.damage.latest"), "ends inside") || valuesOf(md) != moments[2].values {
		t.Errorf("the damage is %q", md.Text("replay.damage.latest"))
	}
	if _, err := engine.Start(engine.Config{Replay: t.TempDir(), DataDir: t.TempDir(), Listen: "127.0.0.1:0"}); err == nil || !strings.Contains(err.Error(), "no .ark files") {
		t.Errorf("an empty folder gave %v", err)
	}
}

func TestHistoryKeepsASpikeLiveAndInReplay(t *testing.T) {
	live := enginetest.Start(t, engine.Config{})
	pi := live.Login("pi")
	from := pi.Text("time")
	for _, value := range []int{2, 1, 90, 3, 5, 4, 7, 6} { // at 0.5 s, 1.5 s and so on
		live.Advance(500 * time.Millisecond)
		pi.Do(fmt.Sprint("set coord.si.exptime=", value))
		live.Advance(500 * time.Millisecond)
	}
	command := fmt.Sprintf("archive.history item=coord.si.exptime from=%q to=%q bins=2", from, pi.Text("time"))
	check := func(client *enginetest.Client) {
		t.Helper()
		var h scl.History
		encoded, _ := client.Do(command).Args.Get("json")
		if err := json.Unmarshal([]byte(encoded.Text), &h); err != nil || len(h.Bins) != 2 || h.Units != "seconds" ||
			h.Bins[0] != (scl.HistoryBin{Time: h.From + 0.5, Min: 1, Max: 90, Count: 4}) || h.Bins[1] != (scl.HistoryBin{Time: h.From + 4.5, Min: 4, Max: 7, Count: 4}) {
			t.Errorf("the history is %+v: %v", h, err)
		}
	}
	check(pi)
	pi.Refuses("archive.history item=coord.comment", scl.BadValue, "numbers")
	pi.Refuses("archive.history item=coord.lst element=1", scl.BadValue, "has 1")
	_ = live.Close()
	check(enginetest.Start(t, engine.Config{Replay: live.Config.DataDir}).Login("epo"))
}
