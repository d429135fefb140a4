package planning

import (
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"mccs/app"
	"mccs/engine"
	"mccs/engine/scl"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// toolSeat is a test seat that shows the Planning tool.
type toolSeat struct {
	*uitest.Seat
	t     *testing.T
	scope *panel.Scope
}

func openTool(t *testing.T, config app.Config) *toolSeat {
	seat := uitest.Open(t, config)
	return &toolSeat{seat, t, seat.Show(View)}
}

func openToolAs(t *testing.T, role string) *toolSeat { return openTool(t, uitest.Config(t, role, nil)) }

func (d *toolSeat) showPage(page string) { d.TapText(strings.ToUpper(page)) }

// pick answers the file dialog that a button opens with a new file.
func (d *toolSeat) pick(button, name, content string) {
	d.t.Helper()
	home := d.t.TempDir()
	if err := os.WriteFile(filepath.Join(home, name), []byte(content), 0o600); err != nil {
		d.t.Fatal(err)
	}
	d.startDialogsIn(home)
	d.Tap(button)
	d.TapText(name)
	d.Tap("Open")
}

func (d *toolSeat) startDialogsIn(folder string) {
	fyne.CurrentApp().Preferences().SetString("fyne:fileDialogLastFolder", storage.NewFileURI(folder).String())
}

func (d *toolSeat) fill(help, text string) {
	d.t.Helper()
	for _, field := range uitest.All[*kit.Field](d.Seat) {
		if strings.Contains(field.Help, help) {
			field.SetText(text)
			return
		}
	}
	d.t.Fatalf("no field has the help %q", help)
}

func (d *toolSeat) awaitDisabled(labels ...string) {
	d.t.Helper()
	for _, label := range labels {
		d.Until(label+" is disabled", d.Button(label).Disabled)
	}
}

func (d *toolSeat) fitsASmallLaptop() {
	d.t.Helper()
	if least := d.Window.Content().MinSize(); least.Width > 1168 || least.Height > 580 {
		d.t.Errorf("the page needs %v", least)
	}
}

func (d *toolSeat) awaitItem(path, text string) {
	d.t.Helper()
	d.Until(path+" has "+text, func() bool { return strings.Contains(d.Do("get list="+path), text) })
}

func TestARemoteSeatUploadsAListAndIsToldTheLineOfAFault(t *testing.T) {
	host, err := app.Open(uitest.Config(t, "md", nil))
	if err != nil {
		t.Fatal(err)
	}
	defer host.Close()
	<-host.Send(`accounts.add user=fay role=fp password="Open Sesame 1"`).Done()
	config := uitest.Config(t, "fp", nil)
	config.Connect = host.Status().Address
	d := openTool(t, config)
	if err := d.App.SignIn(t.Context(), app.Credentials{User: "fay", Role: "fp", Password: "Open Sesame 1"}); err != nil {
		t.Fatal(err)
	}
	d.Await("or try the demo list")
	d.pick("Open a list…", "my list.csv", "name,ra,dec\nM82,148.968,69.680\nM81,148.888,north\n")
	d.Await("line 3")
	d.Tap("Cancel")
	d.fitsASmallLaptop()

	table := "name,ra,dec,filter\n"
	for i := range 500 { // which takes several pieces
		table += fmt.Sprintf("**star** %d,%.1f,40,K\n", i+1, float64(i)*0.7)
	}
	d.pick("Open a list…", "my list.csv", table)
	d.Tap("Replace")
	d.Await("500 of 500 are chosen")
	d.Tap("Load")
	d.Await("my list.csv" + dot + "500 requests")
	d.TapText("**star** 3")
	d.Await("00h05m36.00s") // 1.4°
	d.Await("filter=K")
	if rows := strings.Count(d.Text(), "**star**"); rows > 30 {
		t.Errorf("%d rows are drawn", rows)
	}

	d.Tap("Clear")
	d.Await("or try the demo list")
	d.Tap("On the MCCS")
	d.TapText("my list.csv")
	d.Await("500 of 500 are chosen")
	d.Tap("Load")
	d.Await("500 requests")
	d.pick("Open limits…", "high.nml", " $limits mccs_min_elevation=31.0 $END\n")
	d.Await("limit 31°")

	d.showPage("Schedule")
	d.Await("REASON")
	d.TapText("Arcturus")
	d.Tap("Replace with")
	d.Await("For another, select it")
	d.TapText("2  **star** 2" + dot + "priority 5" + dot + "30 min")
	d.Await("PROPOSAL 1")
	d.awaitDisabled("Accept") // which is the Mission Director's
	d.fitsASmallLaptop()
}

func TestTheDemoListIsScheduledSavedAndFlown(t *testing.T) {
	d := openToolAs(t, "md")
	d.Tap("Demo list")
	d.Await("Left out: angle from the Sun")
	d.Await("SI=FORCAST")
	d.Await("All night")
	d.showPage("Schedule")
	d.fill("hours", "soon")
	d.Tap("Schedule the night")
	d.Await("a number of hours, from 1 to 16")
	d.fill("hours", "")
	d.fill("takes off", "05:20")
	d.Tap("Schedule the night")
	d.Await("PROPOSAL 1")
	d.Await("108 Galactic Centre" + dot + "left out")
	d.fitsASmallLaptop()

	folder := t.TempDir()
	for button, file := range map[string][2]string{"Save the plan…": {".misxml", "Request 103: M82"}, "Save the timeline…": {timelineEnding, "left_out,Galactic Centre"}} {
		d.startDialogsIn(folder)
		d.Tap(button)
		d.Tap("Save")
		if saved, err := os.ReadFile(filepath.Join(folder, "20201215_SCHEDULED"+file[0])); !strings.Contains(string(saved), file[1]) {
			t.Errorf("%s wrote %.200q, %v", button, saved, err)
		}
	}
	d.Tap("Fly it")
	d.Tap("Jump and fly")
	d.Await("20201215_SCHEDULED" + dot + "2020-12-15" + dot + "05:20")
	d.awaitItem("time", "T05:2")
}

func TestALegIsChangedOnlyOnceAcceptedEvenWhileTheClockStands(t *testing.T) {
	d := openToolAs(t, "md")
	d.Do("sim.pause")
	d.Tap("Demo list")
	d.showPage("Schedule")
	d.TapText("Orion Nebula")
	d.Await("This leg is over.")
	d.awaitDisabled("Drop", "Extend by", "Replace with")
	d.TapText("Whirlpool Galaxy")
	d.Tap("Extend by")
	d.Await("10:50–11:45") // it ended at 11:35
	d.Await("Leg 8 would break the limit on time on target")
	d.Tap("Discard")
	d.Await("10:50–11:35")
	d.Tap("Replace with")
	d.TapText("107  CW Leonis" + dot + "priority 6" + dot + "30 min")
	d.Await("dropped")
	d.Await("8  CW Leonis")
	if strings.Contains(d.Do("get list=plan.loaded.json"), "CW Leonis") {
		t.Error("a proposal is being flown")
	}
	d.Tap("Accept")
	d.Await("Fly proposal 2?")
	d.Tap("Accept")
	d.Await("BEING FLOWN")
	d.Await("8  CW Leonis")

	d.Tap("Drop")
	d.Await("PROPOSAL 3")
	d.Do("plan.clear")
	d.Await("The proposal is stale")
}

func TestGuideStarsAreTrackedWithTheGyrosDriftTakenOut(t *testing.T) {
	d := openToolAs(t, "md")
	d.Do("sim.speed factor=10")
	d.Do("sim.leg number=8 offset=300") // on a galaxy, so that the tracking star is not the target
	d.Do("ta_pos.goto pos=leg_target")
	d.showPage("Guide stars")
	d.Await("3 chosen")
	d.Await("too faint")
	d.awaitDisabled("Track", "Point there")
	d.fitsASmallLaptop()
	d.fill("nod amplitude", "wide")
	d.Await("wide")
	d.awaitDisabled("Make the AOIs")
	d.fill("nod amplitude", "45")
	d.Await("45 in nod")

	plan := d.App.Query("get list=plan.loaded.json")
	<-plan.Done()
	galaxy := decodeItem[scl.Plan](decodeErrors{}, "plan.loaded.json", plan.Result().Final.Args[0].Value).Legs[7].Target
	trueError := func() float64 {
		var ra, dec float64
		if _, err := fmt.Sscanf(d.Do("sim.truth"), "ra_deg=%f dec_deg=%f", &ra, &dec); err != nil {
			t.Fatal(err)
		}
		whirlpool := sky.Direction(galaxy.RADeg*sky.Degree, galaxy.DecDeg*sky.Degree)
		return sky.Direction(ra*sky.Degree, dec*sky.Degree).Separation(whirlpool) / sky.Arcsecond
	}
	d.Do("sim.fault name=gyro_jolt")
	d.Until("the jolt tells", func() bool { return trueError() > 6 })
	d.Tap("Make the AOIs")
	d.Await("The AOIs are on")
	d.Do("ta_pos.track")
	d.Await("LOCKED")
	if alone := trueError(); alone < 6 {
		t.Errorf("tracking alone leaves only %.1f arcsec, so this test shows nothing", alone)
	}
	d.Tap("Track")
	d.Until("it is on the target", func() bool { return trueError() < 1 })
	d.AwaitGone("Finding the stars")
	d.Await("LOCKED")
	t.Logf("%.1f arcsec are left", trueError())
}

func TestTheTelescopeIsPointedAtARequestAndTracksOnItsStars(t *testing.T) {
	d := openToolAs(t, "md")
	d.Do("sim.speed factor=10")
	d.Tap("Demo list")
	d.TapText("Alcyone")
	d.showPage("Guide stars")
	d.Await("Alcyone" + dot + "3 chosen")
	d.Tap("Point there")
	d.awaitItem("ta_state.position", "request_104")
	d.Tap("Make the AOIs")
	d.Tap("Track")
	d.Await("LOCKED")
	d.Tap("104  Alcyone")
	d.TapText("108  Galactic Centre" + dot + "priority 1" + dot + "60 min")
	d.Await("Galactic Centre" + dot + "3 chosen")
	d.awaitDisabled("Track") // the AOIs are another target's
}

const notes = `! Two notes, and a file less.
/CMD,comment,TEXT='first &WHAT&'
/CMD,comment,TEXT=second,DELTA=&WAIT&\00:00:01\
/CMD,plan.remove,FILE=notes.seq
`

func TestASequenceIsCheckedSteppedAndFoundWaitingAfterARestart(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	t.Run("before", func(t *testing.T) {
		d := openTool(t, config)
		d.showPage("Sequences")
		d.pick("Open a file…", "bad.seq", "/CMD,no.such\n/CMD,nod.goto,WHERE=b\n")
		d.AwaitGone("AMPLITUDE")
		d.Tap("Run")
		d.Await("bad.seq line 1")
		d.Await("bad.seq line 2")
		d.pick("Open a file…", "notes.seq", notes)
		d.Await("WHAT")
		d.fill("WHAT", `a "b" paused=no`)
		d.fill("WAIT", "00:10:00")
		d.Tap("Dry run")
		d.Await("+0:10:00")
		d.Tap("Start paused")
		d.Await("1 hazardous command")
		d.Tap("Run it")
		d.Await("0 of 3 done")
		d.awaitDisabled("Pause", "Run")
		d.Tap("Step")
		d.Await("1 of 3 done")
		d.Await(`first a \"b\" paused=no`)
		d.Tap("Resume")
		d.Await("next in 9:5")
		d.Tap("Pause")
		d.Await("Paused by")
		d.Tap("Resume")
		d.Await("RUNNING")
		d.fitsASmallLaptop()
		d.showPage("Requests")
	})
	d := openTool(t, config)
	d.Tap("A sequence is paused")
	d.Await("The MCCS restarted after 1 of 3 steps")
	d.Tap("Abort")
	d.Await("ABORTED")
	d.Await("not sent")
}

func TestAGuestMayLookAndCheckButNotAct(t *testing.T) {
	d := openToolAs(t, "epo")
	d.Await("Elevation 20° to 60°")
	for page, labels := range map[string][]string{
		"Requests": {"Open a list…", "Demo list", "Open limits…"}, "Schedule": {"Schedule the night", "Drop"},
		"Guide stars": {"Make the AOIs", "Track"}, "Sequences": {"Open a file…", "Run", "Start paused", "Abort"},
	} {
		d.showPage(page)
		for _, label := range labels {
			d.Button(label).MouseIn(nil)
			if !strings.Contains(d.scope.Hint(), "The role epo may not") {
				t.Errorf("%s says %q", label, d.scope.Hint())
			}
		}
	}
	d.showPage("Sequences")
	d.Tap("Dry run")
	d.Await("Insufficient permission")
}

func TestAReplayShowsWhatWasPlanned(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	t.Run("live", func(t *testing.T) {
		d := openTool(t, config)
		d.Do("plan.load")
		d.Do("plan.stars_apply request=104")
		d.Do("plan.seq_run file=chop_nod paused=yes")
		d.awaitItem("time", "08:50:03")
	})
	config.Engine.Replay = config.Engine.DataDir
	config.Engine.Start = time.Date(2020, 12, 15, 8, 50, 2, 0, time.UTC)
	d := openTool(t, config)
	d.Await("Left out: angle from the Sun")
	d.Await("A replay has the figures of each leg")
	d.awaitDisabled("Demo list")
	d.showPage("Schedule")
	d.Await("10:50–11:35")
	d.awaitDisabled("Schedule the night", "Save the plan…")
	d.showPage("Guide stars")
	d.Await("Alcyone" + dot + "3 chosen")
	d.showPage("Sequences")
	d.Await("chop_nod.seq" + dot + "0 of")
	d.awaitDisabled("Resume", "Dry run")
}

func TestAParkedAircraftHasNoPlanUntilOneIsProposed(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	config.Engine.Parked = &engine.Parked{LatitudeDeg: 34.6, LongitudeDeg: -118.1, AltitudeFt: 2500}
	d := openTool(t, config)
	d.Tap("Demo list")
	d.Await("Not scheduled")
	d.Await("Breaks ")
	d.showPage("Schedule")
	d.Await("NO PLAN")
	d.awaitDisabled("Schedule the rest", "Save the plan…", "Drop")
	d.Tap("Schedule the night")
	d.Tap("Fly it")
	d.Tap("Jump and fly")
	d.Await("the aircraft is parked")
}

func TestATimeOfDayIsTheNearest(t *testing.T) {
	near := time.Date(2020, 12, 15, 1, 0, 0, 0, time.UTC)
	for typed, want := range map[string]string{
		"05:10": "2020-12-15T05:10:00Z", "23:30:15": "2020-12-14T23:30:15Z", "2012-11-05 03:00": "2012-11-05T03:00:00Z", "2020:350:05:10:00": "2020:350:05:10:00",
	} {
		if got := typedTime(typed, near); got != want {
			t.Errorf("%s gave %s, want %s", typed, got, want)
		}
	}
}

func TestTheToolLeavesNothingBehind(t *testing.T) {
	uitest.New(t, "md").LeavesNothingBehind(View, "plan.timeline.revision")
}

func TestNoStepsAreRunButThoseThatWereShown(t *testing.T) {
	d := openToolAs(t, "md")
	upload := func(word string) {
		text := "/CMD,comment,TEXT=" + word + "\n/CMD,plan.remove,FILE=a.seq\n"
		d.Do("plan.upload file=a.seq replace=yes data=" + scl.Quote(base64.StdEncoding.EncodeToString([]byte(text))))
	}
	upload("first")
	d.showPage("Sequences")
	d.Await("a.seq")
	d.Tap("Dry run")
	d.Await("text=first")
	upload("second")
	d.Tap("Run")
	d.Await("The steps have changed")
	d.Await("text=second")
	d.Tap("Run")
	d.Await("1 hazardous command")
	upload("third")
	d.Tap("Run it")
	d.Await("no longer expands")
	d.awaitItem("plan.sequence.state", "idle")
}
