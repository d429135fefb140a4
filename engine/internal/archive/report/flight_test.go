package report_test

import (
	"archive/zip"
	"cmp"
	"flag"
	"fmt"
	"html"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/inditest"
)

var keep = flag.String("keep", "", "a folder in which to keep each test's report, to look at")

// page is a report. Its text has a line for each row or paragraph, with | before each cell.
type page struct {
	t          *testing.T
	html, text string
}

func reportOf(t *testing.T, archive engine.Archive) page {
	t.Helper()
	file := filepath.Join(t.TempDir(), "report.html")
	if err := archive.WriteReport(t.Context(), file); err != nil {
		t.Fatal(err)
	}
	written, err := os.ReadFile(file)
	if err == nil && *keep != "" {
		err = os.WriteFile(filepath.Join(*keep, t.Name()+".html"), written, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	_, text, _ := strings.Cut(string(written), "<body>")
	for _, rule := range [][2]string{{`\n`, " "}, {`<(tr|h\d|p|dt|figure)\b[^>]*>`, "\n"}, {`<(td|dd)[^>]*>`, "|"}, {`<[^>]*>`, ""}, {` +\n`, "\n"}} {
		text = regexp.MustCompile(rule[0]).ReplaceAllString(text, rule[1])
	}
	p := page{t, string(written), html.UnescapeString(text)}
	if strings.Contains(p.html, "<script") || regexp.MustCompile(`NaN|Inf\b|ZgotmplZ`).MatchString(p.html) {
		t.Errorf("the report has a script, or a value that is no number:\n%s", p.text)
	}
	return p
}

func finish(t *testing.T, rig *enginetest.Rig) page {
	t.Helper()
	if err := rig.Close(); err != nil {
		t.Fatal(err)
	}
	return reportOf(t, engine.Archive{Path: rig.Config.DataDir})
}

func (p page) has(patterns ...string) {
	p.t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(p.text) {
			p.t.Errorf("the report lacks %s:\n%s", pattern, p.text)
		}
	}
}

func (p page) lacks(texts ...string) {
	p.t.Helper()
	for _, text := range texts {
		if strings.Contains(p.text, text) {
			p.t.Errorf("the report has %q:\n%s", text, p.text)
		}
	}
}

// seconds returns the lengths of time that the first group of a pattern matches, added up.
func (p page) seconds(pattern string) (sum int) {
	p.t.Helper()
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(p.text, -1) {
		var h, m, s int
		if _, err := fmt.Sscanf(match[1], "%d:%d:%d", &h, &m, &s); err != nil {
			p.t.Fatalf("%q: %v", match[0], err)
		}
		sum += h*3600 + m*60 + s
	}
	return sum
}

func (p page) lost(cause string, want, tolerance int) {
	p.t.Helper()
	if got := p.seconds(`\|` + cause + `\|([\d:]+)`); got < want-tolerance || got > want+tolerance {
		p.t.Errorf("%s: %d s, and not %d:\n%s", cause, got, want, p.text)
	}
}

// addsUp checks that science and the causes together make the time that was flown.
func (p page) addsUp(flown int) {
	p.t.Helper()
	science, causes := p.seconds(`\nScience\|(\d:\d\d:\d\d)`), p.seconds(`\n\|[A-Z][^|]*\|([\d:]+)\|\d+%`)
	if science+causes != flown || causes != p.seconds(`\nLost\|([\d:]+)`) || flown != p.seconds(`legs, flown\|([\d:]+)`) {
		p.t.Errorf("%d s of science and %d s lost do not make %d s:\n%s", science, causes, flown, p.text)
	}
}

func hold(rig *enginetest.Rig, c *enginetest.Client, fault string, length time.Duration) {
	c.Do("sim.fault name=" + fault)
	rig.Advance(length)
	c.Do("sim.fault active=no name=" + fault)
}

func TestFaultsOfKnownLengthAreCountedOnceEach(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	c := rig.Login("md")
	c.Do("ta_pos.track centroid=leg_target")
	rig.Advance(10 * time.Second)
	hold(rig, c, "cloud", 30*time.Second)
	rig.Advance(10 * time.Second)
	hold(rig, c, "wfi_disconnect", 5*time.Second) // it does not guide
	hold(rig, c, "fpi_disconnect", 15*time.Second)
	rig.Advance(10 * time.Second)
	c.Do("ta_pos.track track_mode=off")

	// The instrument's fault lasts 50 s, but the link takes 20 of them. Its alarm is disabled.
	c.Do("das.disable list=das_alarm_error")
	c.Do("coord.set obsstat_si=1")
	rig.Advance(10 * time.Second)
	hold(rig, c, "das_disconnect", 20*time.Second)
	rig.Advance(20 * time.Second)
	c.Do("coord.set obsstat_si=3")
	rig.Advance(10 * time.Second)
	hold(rig, c, "ta_disconnect", 25*time.Second)
	rig.Advance(5 * time.Second)

	p := finish(t, rig)
	// The tracker takes a few frames to give up a star, and to find it again.
	p.lost("Guide star lost", 30, 4)
	p.lost("Guide camera lost", 15, 4)
	p.lost("Aircraft data lost", 20, 1)
	p.lost("Fault flagged by the instrument", 30, 1)
	p.lost("Link to the telescope lost", 25, 1)
	p.addsUp(p.seconds(`lasting ([\d:]+)`))
	p.has(`\|7\|Alcyone\|03h 47m 29.\ds\|\+24° 06′ 1\d.\d″\|0:00:[23]\d\|0\.\d\d″\|\d\.\d\d″\|2\n`)
}

func TestTimeAwayFromTheTargetOrTheArchiveIsNoScience(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	c := rig.Login("md")
	c.Do("ta_pos.goto pos=away(ra=3.7914 dec=25.6)")
	rig.Advance(30 * time.Second)
	c.Do("ta_pos.goto pos=leg_target")
	c.Do("ta_state.stop_archive")
	rig.Advance(time.Minute)
	p := finish(t, rig)
	p.lost("Pointed away from the target", 30, 2)
	p.lost("Unknown: the archive has no data", 45, 2) // a source may be silent for 15 s at this speed
	p.addsUp(p.seconds(`lasting ([\d:]+)`))
}

func TestLegsAreComparedWithThePlanAsItFirstStood(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	c := rig.Login("md")
	rig.Advance(time.Second)
	c.Do("plan.load")
	c.Do("plan.replace leg=8 id=107")
	c.Do("plan.accept proposal=1")
	rig.Advance(time.Minute)
	c.Do("sim.leg number=8 offset=600")
	rig.Advance(2 * time.Minute)
	p := finish(t, rig)
	p.has(`\|8\|Whirlpool Galaxy \(dropped in flight\)\|10:\d\d:\d\d\|0:4\d:\d\d\|\|`, `\|8\|CW Leonis \(added in flight\)\|\|\|[\d:]+\|[\d:]+\|0:02:0\d\|`,
		`\|1\|Departure \(not flown in this record\)`)
	p.lacks("|none")
	p.addsUp(p.seconds(`\n\|[78]\|[^|]*\|[\d:]*\|[\d:]*\|[\d:]+\|[\d:]+\|([\d:]+)`))
}

func TestAlarmsHaveTitlesAndNotesAndADisabledOneIsShown(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	c := rig.Login("md")
	hold(rig, c, "wfi_disconnect", 2*time.Second)
	instance := regexp.MustCompile(`instance\W+(\d+)`).FindStringSubmatch(c.Text("alarms.active"))[1]
	c.Do(`alarms.shelve duration=60 note="busy" instance=` + instance)
	c.Do(`alarms.confirm_instance note="<script>cable</script>" instance=` + instance)
	c.Do(`alarms.disable_message list=das_alarm_error id=DAS_DISCONNECT duration=20 note="loose plug"`)
	hold(rig, c, "das_disconnect", 10*time.Second)
	rig.Advance(15 * time.Second)
	c.Do(`alarms.disable_message list=ta_ffi_alarm_error note="for good"`)
	rig.Advance(time.Second)
	rig.Restart()
	rig.Advance(2 * time.Second)
	p := finish(t, rig)
	p.has(`No alarm was raised, but`, `still disabled\|Every message of this item .*by md \(md\): for good`)
	p.lacks("loose plug", "cable")

	p = reportOf(t, engine.Archive{Path: rig.Config.DataDir, Run: 1})
	p.has(`1 raised, and 1 more silenced`,
		`\|The wide field camera is lost MCS disconnected from WFI .*\|shelved at [\d:]+ by md \(md\) until 08:51:0\d: busyconfirmed at [\d:]+ by md \(md\): <script>cable</script>\n`,
		`\|08:50:0\d\|08:50:1\d\|ERROR\|Aircraft data are lost .*It was disabled`,
		`\|08:50:0\d\|08:50:2\d\|Aircraft data are lost .*by md \(md\) until 08:50:2\d: loose plug\n`)
}

func TestConfirmingAnOldAlarmLosesNoTime(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	c := rig.Login("md")
	hold(rig, c, "das_disconnect", 5*time.Second)
	rig.Advance(30 * time.Second)
	c.Do("das.confirm list=das_alarm_error")
	rig.Advance(10 * time.Second)
	finish(t, rig).lost("Aircraft data lost", 5, 1)
	reportOf(t, engine.Archive{Path: rig.Config.DataDir, From: "2020-12-15T08:50:25Z"}).has("No time was lost", `legs, flown\|0:00:2\d`)
}

func TestAJammedDoorLosesTheTimeUntilItOpens(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	c := rig.Login("md")
	c.Do("sim.leg number=2 offset=900")
	c.Do("sim.fault name=door_jam")
	rig.Advance(10 * time.Minute) // from 05:30:16, and leg 3 begins at 05:36:00
	p := finish(t, rig)
	p.has(`Science\|0:00:00`, `\|Door not open\|`, `\|Turning onto the leg\|`)
	if lost := p.seconds(`\|(?:Door not open|Turning onto the leg)\|([\d:]+)`); lost < 255 || lost > 257 {
		t.Errorf("%d s were lost:\n%s", lost, p.text)
	}
}

func TestATrackOverTheDateLineIsOneLine(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 200, Plan: "../../flight/flightplan/testdata/south.mis"})
	c := rig.Login("md")
	c.Do("sim.leg number=2 offset=1500")
	if c.Float("gps_1_10hz.gps_lon") < 170 {
		t.Fatal("the aircraft is not west of the date line")
	}
	rig.Advance(15 * time.Minute)
	if c.Float("gps_1_10hz.gps_lon") > -170 {
		t.Fatal("the aircraft has not crossed the date line")
	}
	p := finish(t, rig)
	p.has("180°", "NZCH")
	paths := regexp.MustCompile(`class="observing" d="([^"]*)"`).FindAllStringSubmatch(p.html, -1)
	path := paths[len(paths)-1][1]
	var xs []float64
	for _, point := range regexp.MustCompile(`M[^M]*$`).FindAllString(path, 1) {
		for _, x := range regexp.MustCompile(`[ML]([\d.]+)`).FindAllStringSubmatch(point, -1) {
			number, _ := strconv.ParseFloat(x[1], 64)
			xs = append(xs, number)
		}
	}
	// At Mach 0.84, with the wind behind, 15 minutes are 220 to 260 km. The heading is near east.
	bar := regexp.MustCompile(`h-([\d.]+)v-6"/><text[^>]*>(\d+) km`).FindStringSubmatch(p.html)
	units, _ := strconv.ParseFloat(bar[1], 64)
	km, _ := strconv.ParseFloat(bar[2], 64)
	if len(xs) < 5 || !slices.IsSorted(xs) || math.Abs((xs[len(xs)-1]-xs[0])*km/units-210) > 50 {
		t.Errorf("the track is %s, and %g units are %g km", path, units, km)
	}
}

func TestWaterVapourInATurnDoesNotSetTheScaleAndAHeadingRunsTo360(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 100})
	c := rig.Login("md")
	c.Do("sim.leg number=1")
	rig.Advance(2 * time.Minute)
	c.Do("sim.leg number=7 offset=600")
	rig.Advance(2 * time.Minute)
	p := finish(t, rig)
	p.has(`True heading degrees\s+090180270360`)
	_, plot, _ := strings.Cut(p.html, "Water vapour")
	plot, _, _ = strings.Cut(plot, "</figure>")
	ticks := regexp.MustCompile(`"end">([\d.]+)<`).FindAllStringSubmatch(plot, -1)
	if len(ticks) == 0 {
		t.Fatal("water vapour is not plotted")
	}
	if top, _ := strconv.ParseFloat(ticks[len(ticks)-1][1], 64); top > 50 {
		t.Errorf("the axis runs to %g µm", top)
	}
}

func TestAnArchiveOfTheSecondReleaseIsReported(t *testing.T) {
	released, err := zip.OpenReader("../../../testdata/release-0.2.0.zip")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	if err := cmp.Or(os.CopyFS(folder, released), released.Close()); err != nil {
		t.Fatal(err)
	}
	p := reportOf(t, engine.Archive{Path: folder})
	p.has(`\|7\|Alcyone\|`, "check the dewar.*never confirmed", "clear skies", "No time was lost")
	p.lacks("Disabled", "Tracking error")
	p.addsUp(p.seconds(`\n\|7\|[^|]*\|[\d:]*\|[\d:]*\|[\d:]+\|[\d:]+\|([\d:]+)`))
}

func TestAGroundTelescopesReportHasNoFlight(t *testing.T) {
	site := inditest.SiteAt(0)
	mount := inditest.MockMount{Site: site, RA: site.RA(-20), Dec: 80, West: true, Tracking: true}
	o := inditest.StartObservatory(t, inditest.Settings{Site: site, Server: inditest.StartMock(t, mount.Answer).Address()})
	o.Await("mount.connected", "1")
	o.Do("ta_pos.goto pos=star(ra=%.7f dec=78)", site.RA(-30))
	arrived := time.Now()
	inditest.Eventually(t, "two seconds on the star", func() bool { return time.Since(arrived) > 2*time.Second })
	o.Close()
	p := reportOf(t, engine.Archive{Path: o.DataDir})
	p.has("Observing report", `\|star\|[\d:]+\|0:00:\d\d\|0:00:00\|0:00:00\|–`)
	p.lacks("Flight", "Legs", "Track\n", "Lost time", "SIMULATED", "heading", "altitude", "Line-of-sight")
}
