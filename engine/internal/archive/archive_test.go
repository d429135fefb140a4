package archive_test

import (
	"bytes"
	"crypto/sha1"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func startWith(t *testing.T, settings string) *enginetest.Rig {
	folder := t.TempDir()
	config := filepath.Join(folder, "modstor/mccs/config")
	must(t, os.MkdirAll(config, 0o755))
	must(t, os.WriteFile(filepath.Join(config, "settings.toml"), []byte("[archive]\n"+settings), 0o600))
	return enginetest.Start(t, engine.Config{DataDir: folder})
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func runsOf(t *testing.T, rig *enginetest.Rig) []*runs.Run {
	runs, err := runs.List(rig.Path("archive"), func(warning string) { t.Error(warning) })
	must(t, err)
	return runs
}

// timesOf returns when a group's records were written.
func timesOf(t *testing.T, run *runs.Run, address string) (times []float64) {
	scan := runs.Scan{Only: []string{address}, Warn: func(warning string) { t.Error(warning) }}
	must(t, run.Merge(t.Context(), []string{runs.SourceOf(address)}, scan, func(c *runs.Cursor) error {
		times = append(times, c.Record().Time)
		return nil
	}))
	return times
}

func TestEverySourceIsArchivedForAReaderOfTheICDAndIndexed(t *testing.T) {
	rig := startWith(t, "")
	to := rig.Login("to")
	rig.Advance(2 * time.Second)
	to.Do("coord.position name=late-comer(ra=1 dec=2)")
	to.Do("coord.instrument name=hipo")
	rig.Advance(2 * time.Second)
	to.Do("coord.delete name=late-comer")
	rig.WriteFile("archive/si/night 1/a,b.fits", "science")
	sources := regexp.MustCompile(`\w+`).FindAllString(to.Text("data_sources"), -1)
	sources = slices.DeleteFunc(sources, func(source string) bool { // a file begins with its first value
		return source == "rien" || strings.HasPrefix(source, "session") || !strings.Contains(to.Do("get list=["+source+".rcs_id]").String(), "MCCS")
	})
	if name := to.Text("das.archive_info.archive_file_name"); !regexp.MustCompile(`^[\w-]+\.das\.\d{12}\.ark$`).MatchString(name) {
		t.Errorf("das is archived in %q", name)
	}
	must(t, rig.Close())

	for _, source := range runsOf(t, rig)[0].Names() {
		sources = slices.DeleteFunc(sources, func(s string) bool { return s == source })
	}
	if len(sources) > 0 {
		t.Errorf("there are no files of %v", sources)
	}
	paths, _ := filepath.Glob(rig.Path("archive/ark/*"))
	entries, err := index.Read(rig.Path("archive"))
	if err != nil || len(entries) != len(paths)+1 {
		t.Fatalf("%d entries for %d files and the instrument's: %v", len(entries), len(paths), err)
	}
	for _, entry := range entries {
		if sum := fmt.Sprintf("%x", sha1.Sum([]byte(rig.ReadFile("archive/"+entry.Path)))); entry.Checksum != sum || entry.State != index.Final {
			t.Errorf("%+v has the checksum %s", entry, sum)
		}
	}

	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("python3 is not installed")
	}
	out, err := exec.Command("python3", append([]string{"../../ark/testdata/read_ark.py"}, paths...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out[max(0, len(out)-500):])
	}
	for _, want := range []string{
		`"coord.pos.late-comer.ra_user": 1.0`, `"coord.ark_removed": "coord.pos.late-comer"`, `"coord.current_instrument": "hipo"`,
		`"hipo.rcs_id"`, `"ta_fpi.ccd_image_data.packet": "4d43494d`, `"das.gps_1_10hz.gps_lat"`,
	} {
		if !bytes.Contains(out, []byte(want)) {
			t.Errorf("the reader did not find %s", want)
		}
	}
	if bytes.Contains(out, []byte("bytes_archived\"")) {
		t.Error("the byte counts were archived")
	}
}

func TestThinnedRatesRollOverAndFrames(t *testing.T) {
	rig := startWith(t, "full_rates = false\nfile_mb = 0.5\nnsample = { 'ta_state.fd_deg_el' = 5, 'ta_state.fd_deg_los' = 0 }")
	rig.Advance(65 * time.Second)
	must(t, rig.Close())
	run := runsOf(t, rig)[0]
	for address, want := range map[string]int{
		"ta_state.ta_deg_el": 650, "ta_state.fd_deg_el": 130, "ta_state.fd_deg_los": 0, "coord.pos.sibs": 130, "coord.pos.tabs": 32, "das.ins_1_50hz": 130, "das.si_flange_acc": 65,
		"ta_wfi.ccd_image_data": 3,
	} {
		// The first update, and a last that would have been passed over, count too.
		if times := timesOf(t, run, address); len(times) < want || len(times) > want+min(want/10, 3) || !slices.IsSorted(times) {
			t.Errorf("%s has %d records, not %d", address, len(times), want)
		}
	}
	files := run.Sources["coord"]
	for _, file := range files {
		if file.Size > 502e3 {
			t.Errorf("%s has %d bytes", file.Name(), file.Size)
		}
	}
	if len(files) < 2 {
		t.Errorf("coord has %d files", len(files))
	}
}

func TestTheRatesAreThoseOfAppendixB3(t *testing.T) {
	rig := startWith(t, "frame_interval = 0")
	rig.Advance(4 * time.Second)
	must(t, rig.Close())
	run := runsOf(t, rig)[0]
	for address, hertz := range map[string]int{"coord.pos.tabs": 10, "das.ins_1_50hz": 50, "das.adc_1_15hz": 15, "das.ac_fuel": 1, "ta_state.vpa": 10} {
		if count := len(timesOf(t, run, address)); count < 4*hertz || count > 4*hertz+3 {
			t.Errorf("%s has %d records in 4 s, and should have %d Hz", address, count, hertz)
		}
	}
	if frames := len(timesOf(t, run, "ta_fpi.ccd_image_data")); frames < 2 {
		t.Errorf("%d frames were kept", frames)
	}
}

func TestTheCommandsStopPauseAndThinOut(t *testing.T) {
	rig := startWith(t, "frames = false")
	md := rig.Login("md")
	const group, info = "ta_pos.time_until_rewind", "ta_pos.archive_info."
	gained := func(commands ...string) int {
		t.Helper()
		for _, command := range append(commands, "nod.start_archive") { // which waits for the disk
			md.Do(command)
		}
		before := len(timesOf(t, runsOf(t, rig)[0], group))
		rig.Advance(4 * time.Second)
		md.Do("nod.start_archive")
		return len(timesOf(t, runsOf(t, rig)[0], group)) - before
	}
	if n := gained(); n != 40 || md.Text(info+"archive_status") != "true" {
		t.Errorf("%d records at first", n)
	}
	first := md.Text(info + "archive_file_name")
	if n := gained("ta_pos.pause_archive"); n != 0 || md.Text(info+"archive_status") != "false" {
		t.Errorf("%d records while paused", n)
	}
	if n := gained("ta_pos.resume_archive", "ta_pos.set_archive_nsample datagroup=time_until_rewind nsample=4"); n != 10 ||
		md.Text(info+"archive_file_name") != first || md.Float("ta_pos.archive_nsamples.time_until_rewind_nsample") != 4 {
		t.Errorf("%d records at one in four", n)
	}
	if n := gained("ta_pos.stop_archive"); n != 0 || md.Text(info+"archive_file_name") != "" ||
		md.Float(info+"total_bytes_archived") != float64(len(rig.ReadFile("archive/ark/"+first))) {
		t.Errorf("%d records while stopped", n)
	}
	md.Refuses("ta_pos.resume_archive", scl.BadValue, "start_archive")
	if n := gained("ta_pos.start_archive", "ars.set_archive_nsample datagroup="+group, "ta_pos.set_bytes_archived_archive_nsample datagroup=total_bytes_archived nsample=1"); n != 40 ||
		md.Text(info+"archive_file_name") == first || len(timesOf(t, runsOf(t, rig)[0], info+"total_bytes_archived")) == 0 {
		t.Errorf("%d records once started", n)
	}
	md.Refuses("ars.set_archive_nsample datagroup=coord.lts", scl.BadValue, "coord.lst")
	md.Refuses("stop_archive", scl.BadValue, "session has no data")
}

func TestRunsStayApartAndNothingIsOverwritten(t *testing.T) {
	rig := startWith(t, "frames = false")
	rig.Advance(3 * time.Second)
	must(t, rig.Close())
	first := runsOf(t, rig)[0].Sources["das"][0]
	kept := rig.ReadFile("archive/ark/" + first.Name())
	rig.Restart()
	rig.Advance(5 * time.Second)
	rig.Login("md").Do("sim.leg number=2") // which lies behind
	rig.Advance(4 * time.Second)
	must(t, rig.Close())

	runs := runsOf(t, rig)
	if len(runs) != 3 || rig.ReadFile("archive/ark/"+first.Name()) != kept {
		t.Fatalf("there are %d runs, or the first has changed", len(runs))
	}
	for i, want := range []float64{3, 5, 4} {
		times := timesOf(t, runs[i], "coord.lst")
		if span := times[len(times)-1] - times[0]; span < want-0.2 || span > want+0.2 || !slices.IsSorted(times) || len(timesOf(t, runs[i], "coord.current_instrument")) == 0 {
			t.Errorf("run %d spans %g s, or lacks its slow values", i+1, span)
		}
	}
}

func TestAFastClockWritesNoFasterInRealTime(t *testing.T) {
	size := func(speed float64) int64 {
		rig := enginetest.Start(t, engine.Config{Speed: speed})
		rig.Advance(time.Duration(5 * speed * float64(time.Second)))
		must(t, rig.Close())
		run := runsOf(t, rig)[0]
		return run.Bytes(run.Names()...)
	}
	if ordinary, fast := size(1), size(3600); fast > ordinary*5/4 {
		t.Errorf("five real seconds take %d bytes at speed 1 and %d at 3600", ordinary, fast)
	}
}

func TestTheQuotaStopsFramesFirstAndDeletesNothing(t *testing.T) {
	rig := startWith(t, "quota_gb = 1\nframe_interval = 5")
	md := rig.Login("md")
	rig.WriteFile("archive/si/science.fits", "")
	reach := func(size int64, state, alarm string) (records, frames int) {
		t.Helper()
		must(t, os.Truncate(rig.Path("archive/si/science.fits"), size))
		rig.Advance(12 * time.Second)
		count := func(address string) int { return len(timesOf(t, runsOf(t, rig)[0], address)) }
		records, frames = count("coord.lst"), count("ta_fpi.ccd_image_data")
		rig.Advance(6 * time.Second)
		if got := md.Text("archive.status.state"); got != state || !strings.Contains(md.Text("alarms.active"), alarm) || md.Float("si_quota_used") != float64(size) {
			t.Errorf("with %d bytes the state is %s, and the alarms are %s", size, got, md.Text("alarms.active"))
		}
		return count("coord.lst") - records, count("ta_fpi.ccd_image_data") - frames
	}
	if records, frames := reach(960e6, "no_frames", "ARCHIVE_NEARLY_FULL"); records == 0 || frames != 0 ||
		md.Float("dropped_frames") == 0 || md.Float("dropped_records") != 0 {
		t.Errorf("nearly full, it kept %d records and %d frames", records, frames)
	}
	if times := timesOf(t, runsOf(t, rig)[0], "das.ins_1_50hz"); len(times) > 12*50+6+3 {
		t.Errorf("nearly full, a 50 Hz group still has %d records in 18 s", len(times))
	}
	if records, _ := reach(1e9, "full", "ARCHIVE_FULL"); records != 0 || md.Float("dropped_records") == 0 || md.Text("das.archive_info.archive_status") != "false" {
		t.Errorf("full, it kept %d records", records)
	}
	md.Do("coord.position name=meanwhile(ra=1 dec=2)")
	md.Refuses("das.start_archive", scl.Failed, "full")
	alerts := rig.WatchAlerts()
	defer func() {
		if got := alerts(); !strings.Contains(got, "ARCHIVE_HAS_ROOM") {
			t.Errorf("with room again, the alerts are %s", got)
		}
	}()
	if records, frames := reach(0, "recording", ""); records == 0 || frames == 0 || len(timesOf(t, runsOf(t, rig)[0], "coord.pos.all_names")) < 2 {
		t.Errorf("with room again, it kept %d records and %d frames, or missed what changed meanwhile", records, frames)
	}
}

func TestAFailingDiskRaisesAnAlarmAndWritingResumes(t *testing.T) {
	rig := startWith(t, "frames = false")
	md := rig.Login("md")
	md.Do("das.stop_archive")
	folder := rig.Path("archive/ark")
	if os.Rename(folder, folder+".away") != nil {
		t.Skip("this system cannot move a folder whose files are open")
	}
	rig.WriteFile("archive/ark", "a file in the folder's place")
	md.Refuses("das.start_archive", scl.Failed, "cannot be written")
	rig.Advance(3 * time.Second)
	if md.Text("archive.status.state") != "failing" || !strings.Contains(md.Text("ars_alarm_error"), "ARCHIVE_FAILED") || md.Float("dropped_records") == 0 {
		t.Errorf("the alarm is %q", md.Text("ars_alarm_error"))
	}
	must(t, os.Remove(folder))
	rig.Advance(8 * time.Second)
	if md.Text("archive.status.state") != "recording" || !strings.Contains(md.Text("ars_alarm_error"), "CLEARED") || len(timesOf(t, runsOf(t, rig)[0], "das.rcs_id")) < 2 {
		t.Errorf("afterwards the alarm is %q", md.Text("ars_alarm_error"))
	}
}
