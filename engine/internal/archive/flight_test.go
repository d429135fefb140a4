package archive_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestAfterLandingNoFramesOrFastDataAreKeptUntilANewFlight(t *testing.T) {
	rig := startWith(t, "frame_interval = 5\nnsample = { das = 1 }")
	md := rig.Login("md")
	alerts := rig.WatchAlerts()
	md.Do("sim.leg number=10 offset=3265")
	for md.Text("plan.progress.phase") != "landed" {
		rig.Advance(time.Second)
	}
	gained := func() (fast, frames int) {
		count := func(address string) int {
			md.Do("nod.start_archive") // which waits for the disk
			found := runsOf(t, rig)
			return len(timesOf(t, found[len(found)-1], address))
		}
		rig.Advance(2 * time.Second)
		fast, frames = count("das.ins_1_50hz"), count("ta_wfi.ccd_image_data")
		rig.Advance(10 * time.Second)
		return count("das.ins_1_50hz") - fast, count("ta_wfi.ccd_image_data") - frames
	}
	if fast, frames := gained(); fast != 0 || frames != 0 || !strings.Contains(alerts(), "ARCHIVE_LANDED") {
		t.Errorf("on the ground it kept %d fast records and %d frames, or gave no alert", fast, frames)
	}
	md.Reads("archive.status.state", "landed")
	md.Reads("dropped_frames", "0")
	for range 15 {
		md.Do(`comment text="on the ground"`)
	}
	before := runsOf(t, rig)[0].Stored()
	gained()
	run := runsOf(t, rig)[0]
	if comments := len(timesOf(t, run, "archive.comment")); comments != 15 || run.Stored()-before > 20e3 {
		t.Errorf("on the ground it kept %d comments, and %d bytes in 12 s", comments, run.Stored()-before)
	}
	md.Do("sim.load")
	if fast, frames := gained(); fast != 500 || frames == 0 || !strings.Contains(alerts(), "ARCHIVE_NEW_FLIGHT") {
		t.Errorf("in a new flight it kept %d fast records and %d frames, or gave no alert", fast, frames)
	}
	md.Reads("archive.status.state", "recording")
}

func TestAReplayLeavesOutTheTimeThatWasJumpedOver(t *testing.T) {
	rig := startWith(t, "frames = false")
	md := rig.Login("md")
	for _, jump := range []string{"number=7 offset=3600", "number=8"} {
		rig.Advance(3 * time.Second)
		md.Do("sim.leg " + jump)
	}
	rig.Advance(3 * time.Second)
	must(t, rig.Close())

	replay := enginetest.Start(t, engine.Config{Replay: rig.Config.DataDir})
	epo := replay.Login("epo")
	var timeline scl.Timeline
	must(t, json.Unmarshal([]byte(epo.Text("replay.flight.timeline")), &timeline))
	if len(timeline.Legs) != 3 {
		t.Fatalf("the legs are %+v", timeline.Legs)
	}
	for i, number := range []int{7, 7, 8} {
		if leg := timeline.Legs[i]; leg.Number != number || leg.End.Sub(leg.Start).Round(time.Second) != 3*time.Second {
			t.Errorf("three seconds of leg %d were flown, not %+v", number, leg)
		}
	}
	replay.Advance(4 * time.Second)
	if now := epo.Text("time"); !strings.HasPrefix(now, "2020-12-15T09:30:5") {
		t.Errorf("after four seconds the replay is at %s", now)
	}
	epo.Do("replay.seek time=2020-12-15T10:00:00Z")
	if now := epo.Text("time"); !strings.HasPrefix(now, "2020-12-15T10:50:0") {
		t.Errorf("a seek into the jump went to %s", now)
	}
}
