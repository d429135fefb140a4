package planning_test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const folder = "modstor/mission_data/planning/"

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %.200s", err, text)
	}
	return value
}

func field(r scl.Response, key string) scl.Value {
	value, _ := r.Args.Get(key)
	return value
}

func timeline(t *testing.T, c *enginetest.Client) scl.PlanTimeline {
	return decode[scl.PlanTimeline](t, c.Text("plan.timeline.json"))
}

func clockOf(c *enginetest.Client) time.Time {
	return time.UnixMilli(int64(math.Round(c.Float("coord.lst.mcstime") * 1000))).UTC()
}

// flyHome flies the rest of the plan at speed, and watches the telescope on each target.
func flyHome(t *testing.T, rig *enginetest.Rig, md *enginetest.Client) {
	t.Helper()
	plan := decode[scl.Plan](t, md.Text("plan.loaded.json"))
	md.Do("sim.speed factor=500")
	for _, leg := range timeline(t, md).Legs {
		for at := leg.ObservingFrom; leg.Sky != nil && at.Before(leg.End.Add(-time.Minute)); at = at.Add(10 * time.Minute) {
			if wait := at.Sub(clockOf(md)); wait > 0 {
				rig.Advance(wait)
				md.Within("coord.pos.actual.alt", 40, 20)
				md.Within("coord.pos.actual.dec", md.Float("fltexec.fltexec_data.obj_dec"), 0.1)
				md.Within("fltexec.fltexec_data.leg_seq", float64(leg.Number), 0)
			}
		}
	}
	rig.Advance(plan.Legs[len(plan.Legs)-1].End.Add(10 * time.Minute).Sub(clockOf(md)))
	md.Reads("plan.progress.phase", "landed")
	md.Within("das.gps_1_10hz.gps_lat", 34.6317, 0.05)
	md.Within("das.gps_1_10hz.gps_lon", -118.0717, 0.06)
}

func TestTheDemoListIsScheduledSavedAndFlownHome(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md, fp := rig.Login("md"), rig.Login("fp")
	fp.Refuses("plan.schedule", scl.Failed, "no requests are loaded")
	fp.Do("plan.load")
	fp.Do("plan.schedule")
	fp.Do("plan.save name=night")
	exported, _ := base64.StdEncoding.DecodeString(field(fp.Do("plan.export"), "timeline").Text)
	if saved := rig.ReadFile(folder + "night_timeline.csv"); string(exported) != saved {
		t.Errorf("plan.export gave %q, and plan.save wrote %q", exported, saved)
	}
	fp.Refuses("plan.save name=NIGHT", scl.Failed, "replace=yes")
	fp.Refuses("plan.accept proposal=1 jump=yes", scl.Failed, "fp")
	md.Refuses("plan.accept proposal=1", scl.Failed, "jump=yes")
	md.Do("plan.accept proposal=1 jump=yes")
	t.Log(rig.ReadFile(folder + "night_timeline.csv"))
	for _, o := range timeline(t, md).Requests {
		if (o.Status == schedule.LeftOut) != (o.ID == 108) {
			t.Errorf("the outcome is %+v", o)
		}
	}
	accepted := md.Text("plan.loaded.json")
	rig.Restart()
	md = rig.Login("md")
	md.Reads("plan.loaded.json", accepted)
	md.Reads("plan.requests.count", "8")
	md.Do("sim.load file=night.misxml")
	md.Reads("plan.loaded.json", accepted)
	md.Do("sim.leg number=1")
	flyHome(t, rig, md)
	rig.Restart()
	rig.Login("md").Reads("plan.loaded.name", "202012_DEMO_PLEIADES")
}

func TestAChangeInFlightIsShownAndThenFlownWithNoJump(t *testing.T) {
	for command, want := range map[string]struct {
		summary  string
		moved    int
		shift    float64
		violated string
	}{
		"plan.drop leg=8":                         {"drop leg 8", 9, -45 * 60, "mccs_min_elevation"},
		"plan.extend leg=7 by=600":                {"extend leg 7 by 600 s", 8, 600, ""},
		"plan.replace leg=8 id=103 duration=1200": {"replace leg 8 with request 103", 9, -20 * 60, "WINDOW"},
		"plan.schedule scope=rest":                {"schedule what follows leg 7", 0, 0, ""},
	} {
		t.Run(command, func(t *testing.T) {
			rig := enginetest.Start(t, engine.Config{})
			md := rig.Login("md")
			md.Do("plan.load")
			before := md.Text("plan.loaded.json")
			md.Do(command)
			md.Reads("plan.loaded.json", before)
			proposal := decode[struct {
				Action  string
				Changes []struct {
					Leg   int
					Shift float64 `json:"start_shift_s"`
				}
				New []scl.Violation `json:"new_violations"`
			}](t, md.Text("plan.proposal.json"))
			shift := 0.0
			for _, c := range proposal.Changes {
				if c.Leg == want.moved {
					shift = c.Shift
				}
			}
			// The turns take up to five minutes each, and change with the legs.
			if proposal.Action != want.summary || math.Abs(shift-want.shift) > 400 || !strings.Contains(fmt.Sprint(proposal.New), want.violated) {
				t.Errorf("the proposal is %+v, %s", proposal, md.Text("plan.proposal.summary"))
			}
			clock, latitude, ra := clockOf(md), md.Float("das.gps_1_10hz.gps_lat"), md.Float("coord.pos.actual.ra")
			md.Do("plan.accept proposal=1")
			rig.Advance(time.Second)
			if passed := clockOf(md).Sub(clock); passed < 0 || passed > 2*time.Second || md.Text("plan.loaded.json") == before {
				t.Errorf("%v passed, or the plan is the old one", passed)
			}
			md.Within("das.gps_1_10hz.gps_lat", latitude, 0.005)
			md.Within("coord.pos.actual.ra", ra, 1e-4)
			if want.violated == "" {
				flyHome(t, rig, md)
			}
		})
	}
}

func TestAStaleProposalIsRefused(t *testing.T) {
	md := enginetest.Start(t, engine.Config{}).Login("md")
	md.Refuses("plan.accept proposal=1", scl.Failed, "no proposal")
	md.Refuses("plan.drop leg=7", scl.Failed, "not a coming leg")
	md.Refuses("plan.drop leg=10", scl.BadValue, "arrival")
	md.Do("plan.drop leg=8")
	md.Do("plan.drop leg=9")
	md.Refuses("plan.accept proposal=1", scl.Failed, "the one that waits is 2")
	md.Do("plan.constraints")
	md.Refuses("plan.accept proposal=2", scl.Failed, "constraints have changed")
	md.Do("plan.drop leg=8")
	md.Do("sim.load")
	md.Refuses("plan.accept proposal=3", scl.Failed, "another plan")
	md.Do("plan.drop leg=8")
	md.Do("sim.leg number=8")
	md.Reads("plan.proposal.state", "stale")
	md.Refuses("plan.accept proposal=4", scl.Failed, "had to be accepted by")
	md.Do("plan.discard")
	md.Reads("plan.proposal.state", "discarded")
}

func TestTheOfferedCommandsGiveThePositionRollAndDither(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	// With a roll of 71.5°, a z of 0.01° puts the boresight 0.01° × cos 71.5° to the south.
	rig.WriteFile(folder+"a.or", "OBS,ID=5,TARGET=(56.87111,24.10524),DURATION=60.,PRIORITY=1,ROLL=71.5,TARGET_OFFSET=(0.,0.01),DITHER=(ON,0.,1.,0.,0.005,1.,90.)")
	md.Do("plan.load file=a.or")
	commands := field(md.Do("plan.setup"), "commands").Items
	md.Do(commands[0].Text)
	md.Within("coord.pos.desired.dec", 24.10524-0.003173, 1e-4)
	md.Within("coord.pos.tabs.vpa", 71.5, 0.05)
	md.Do(commands[1].Text)
	md.Do(commands[2].Text)
	md.Within("coord.pos.desired.dec", 24.10524-0.003173/2, 1e-4)
	md.Within("coord.pos.desired.ra", (56.87111-0.005*0.94832/0.91280)/15, 1e-5)
}

func TestAMovingTargetFollowsItsEphemeris(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mission_data/ephemeris/comet.txt", "Date__(UT)__HR:MN, , , R.A._(ICRF), DEC_(ICRF), delta,\n$$SOE\n"+
		"2020-Dec-15 00:00, , , 03 47 00.00, +24 00 00.0, 5,\n2020-Dec-15 17:40, , , 03 47 00.00, +24 12 00.0, 5,\n$$EOE\n")
	rig.WriteFile(folder+"a.or", "OBS,ID=5,MT_OBJECT=COMET,DURATION=600.,PRIORITY=1")
	md := rig.Login("md")
	md.Do("plan.load file=a.or")
	md.Do(field(md.Do("plan.setup id=5"), "commands").Items[0].Text)
	md.Within("coord.pos.desired.dec", 24.1, 0.001)
	md.Do("plan.stars request=5")
	md.Do("plan.schedule")
	if summary := md.Text("plan.proposal.summary"); !strings.Contains(summary, "1 of 1; violations: 0") {
		t.Error(summary)
	}
}

func TestAParkedEngineCanPlanForAnotherAirport(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 34, LongitudeDeg: -118}, Start: time.Date(2016, 6, 20, 0, 0, 0, 0, time.UTC)})
	rig.WriteFile(folder+"south.nml", "$a mccs_airport='NZCH' mccs_airport_lat=-43.489 mccs_airport_lon=172.532 $END")
	rig.WriteFile(folder+"south.csv", "name,ra,dec\nEta Carinae,161.265,-59.684")
	md := rig.Login("md")
	for _, command := range []string{"plan.constraints file=south.nml", "plan.load file=south.csv", "plan.visibility"} {
		md.Do(command)
	}
	md.Do("plan.schedule length=14400")
	md.Refuses("plan.accept proposal=1 jump=yes", scl.Failed, "--plan")
	md.Do("plan.save name=south")
	// The Sun sets on Christchurch at 05:00 UTC in midwinter.
	if plan := rig.ReadFile("modstor/mission_data/flight_plans/south.misxml"); !strings.Contains(plan, `ArrivalAirport="NZCH"`) ||
		!strings.Contains(plan, `DepartureTime="2016-06-20T05:`) || !strings.Contains(plan, "<Target>Eta Carinae<") {
		t.Errorf("the plan is %.600s", plan)
	}
}

func TestVisibilityNamesWhatTheLoadedNamelistForbids(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(folder+"moon.nml", " $limits odb_anglun=150 odb_sa1slew=1 $END")
	rig.Login("md").Do("plan.load")
	rig.Login("md").Do("plan.constraints file=moon.nml")
	rig.Restart()
	gi := rig.Login("gi")
	gi.Reads("plan.limits.not_applied", "odb_sa1slew")
	gi.Reads("plan.observing.request", "104")
	seen := decode[[]struct{ Samples []scl.VisibilitySample }](t, field(gi.Do("plan.visibility id=104"), "json").Text)
	// Astropy has Alcyone 54.09° up and 147.0° from the Moon where the demo is joined, 44 samples in.
	if s := seen[0].Samples[44]; math.Abs(s.ElevationDeg-54.09) > 0.05 || fmt.Sprint(s.Violated) != "[odb_anglun]" {
		t.Errorf("the sample is %+v", s)
	}
}

func TestAFileIsUploadedInPiecesAndNeverOverwrittenUnasked(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to := rig.Login("to")
	content := "name;ra;dec\r\n" + strings.Repeat("\"Caf\xe9\";1;2\r\n", 400)
	piece := func(from, upTo int) string {
		return fmt.Sprintf(`plan.upload file=List.csv size=%d offset=%d data="%s"`, len(content), from, base64.StdEncoding.EncodeToString([]byte(content[from:upTo])))
	}
	to.Do(piece(0, 2400))
	to.Refuses(piece(2401, 2500), scl.BadValue, "expected 2400")
	rig.Login("md").Refuses(piece(2400, 4800), scl.BadValue, "not uploading")
	if files := field(to.Do("plan.files"), "files").Items; len(files) != 0 {
		t.Errorf("half a file shows as %v", files)
	}
	to.Do(piece(2400, 4800))
	to.Do(piece(4800, len(content)))
	to.Refuses(`plan.upload file=list.CSV data="eA=="`, scl.Failed, "replace=yes")
	rig.Login("visitor").Refuses(`plan.upload file=other data="eA=="`, scl.Failed, "visitor")
	if rig.ReadFile(folder+"List.csv") != content {
		t.Error("the file differs")
	}
	md := rig.Login("md")
	md.Do("plan.load file=list.csv")
	to.Do(`plan.upload file=list.csv data="eA==" replace=yes`)
	if got := field(to.Do("plan.download file=list.csv"), "data").Text; got != "eA==" {
		t.Errorf("it holds %s", got)
	}
	md.Refuses("plan.load file=list.csv", scl.Failed, "list.csv: line 1: expected")
	md.Reads("plan.requests.count", "400")
	md.Do("plan.remove file=list.csv")
	md.Refuses("plan.remove file=list.csv", scl.BadValue, "not exist")
}

func TestAStopIsNotHeldUpByALongList(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	var list strings.Builder
	for id := range 500 { // whose many phases make it slow to evaluate
		fmt.Fprintf(&list, "OBS,ID=%d,TARGET=(%d,40),DURATION=10,PRIORITY=1,PHASE=(00:03:00,2020:001:00:00:00,0,0,0.5,0)\n", id, id%360)
	}
	rig.WriteFile(folder+"long.or", list.String())
	md := rig.Login("md")
	var begun []*enginetest.Pending
	for _, command := range []string{"plan.load file=long.or", "plan.drop leg=8", "plan.visibility", "plan.export", "plan.seq_files", "plan.seq_check file=chop_nod", "plan.drop leg=9"} {
		begun = append(begun, md.Begin(command))
	}
	md.Begin("ta_pos.stop")
	last := begun[len(begun)-1]
	if r := last.Cancel(); r.Type != scl.Aborted || begun[1].Ended() {
		t.Errorf("a stop and a cancel waited for the commands before them, the last of which answered %s", r)
	}
	for _, p := range begun[:len(begun)-1] {
		if r := p.Await(); r.Type != scl.Success {
			t.Errorf("one answered %s", r)
		}
	}
	md.Reads("plan.proposal.number", "1")
	if judged := len(timeline(t, md).Requests); judged != 500 {
		t.Errorf("the timeline has %d requests", judged)
	}
}

func TestTheTimelineFollowsAPlanThatIsLoaded(t *testing.T) {
	md := enginetest.Start(t, engine.Config{}).Login("md")
	for _, command := range []string{"plan.load", "plan.drop leg=8", "plan.accept proposal=1"} {
		md.Do(command)
	}
	hasWhirlpoolLeg := func() bool {
		csv, _ := base64.StdEncoding.DecodeString(field(md.Do("plan.export"), "timeline").Text)
		return strings.Contains(string(csv), "observing,Whirlpool")
	}
	if hasWhirlpoolLeg() {
		t.Error("the leg that was dropped is exported")
	}
	revisions := md.Begin("subscribe list=plan.timeline.revision")
	md.Do("sim.load")
	if !hasWhirlpoolLeg() {
		t.Error("the timeline that is exported is of the plan before")
	}
	revisions.Next()
	if timeline(t, md).Legs[7].Name != "Whirlpool Galaxy" {
		t.Error("the timeline on show is of the plan before")
	}
}

func TestARequestIsInReachOnlyAtItsOwnTimes(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	const alcyone = "TARGET=(56.87111,24.10524),DURATION=600.,PRIORITY=1"
	rig.WriteFile(folder+"a.or", "OBS,ID=1,"+alcyone+",WINDOW=(2020:350:08:50:00,2020:350:09:20:00)\nOBS,ID=2,"+alcyone+",WINDOW=(2012:001:00:00:00,2012:002:00:00:00)")
	md := rig.Login("md")
	md.Do("plan.load file=a.or")
	type reach struct {
		Clear      []scl.VisibilityStretch
		Violations []scl.Violation
	}
	seen := decode[[]reach](t, field(md.Do("plan.visibility"), "json").Text)
	if c := seen[0].Clear; len(c) != 1 || c[0].From.Format("15:04") != "08:50" || c[0].To.Format("15:04") != "09:20" {
		t.Errorf("the first is in reach in %+v", c)
	}
	if seen[1].Clear != nil || !strings.Contains(fmt.Sprint(seen[1].Violations), "WINDOW") {
		t.Errorf("the one for another year has %+v", seen[1])
	}
	md.Do("plan.schedule windows=no length=10800")
	seen = decode[[]reach](t, field(md.Do("plan.visibility proposed=yes"), "json").Text)
	if strings.Contains(fmt.Sprint(seen[1].Violations), "WINDOW") {
		t.Errorf("a proposal that sets windows aside has %+v", seen[1])
	}
}

func TestARequestForNightIsNotInReachByDay(t *testing.T) {
	noon := time.Date(2020, 12, 15, 20, 0, 0, 0, time.UTC)
	rig := enginetest.Start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 34, LongitudeDeg: -118}, Start: noon})
	rig.WriteFile(folder+"day.nml", "$a mccs_max_sun_elevation=90 $END")
	rig.WriteFile(folder+"a.or", "OBS,ID=1,TARGET=(38.,89.),DURATION=60.,PRIORITY=1\nOBS,ID=2,TARGET=(38.,89.),DURATION=60.,PRIORITY=1,ECLIPSE=(ON,NIGHT)")
	md := rig.Login("md")
	md.Do("plan.constraints file=day.nml")
	md.Do("plan.load file=a.or")
	for id, want := range map[int]bool{1: false, 2: true} {
		seen := decode[[]struct{ Samples []scl.VisibilitySample }](t, field(md.Do(fmt.Sprint("plan.visibility id=", id)), "json").Text)
		if violated := seen[0].Samples[0].Violated; slices.Contains(violated, "ECLIPSE") != want {
			t.Errorf("request %d violates %v", id, violated)
		}
	}
}
