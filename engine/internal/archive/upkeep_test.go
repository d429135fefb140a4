package archive_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/archive/upkeep"
	"mccs/engine/internal/filecheck"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const settingsFile = "modstor/mccs/config/settings.toml"

// recorded returns a closed engine that has made one run, and that run.
func recorded(t *testing.T, settings string, length time.Duration) (*enginetest.Rig, *runs.Run) {
	rig := startWith(t, settings)
	rig.Advance(length)
	must(t, rig.Close())
	return rig, runsOf(t, rig)[0]
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return content
}

func verify(t *testing.T, path string) error {
	var report strings.Builder
	if err := (engine.Archive{Path: path}).Verify(t.Context(), &report); err != nil {
		return fmt.Errorf("%w:\n%s", err, &report)
	}
	return nil
}

func compressAll(t *testing.T, rig *enginetest.Rig) {
	entries, err := index.Read(rig.Path("archive"))
	for _, entry := range entries {
		if err == nil && entry.IsClosed() && !packed.HasSuffix(entry.Path) {
			_, err = upkeep.Archive(rig.Path("archive")).Compress(t.Context(), entry)
		}
	}
	if err != nil {
		t.Error(err)
	}
}

func TestTheOldestFilesAreCompressedBeforeAnythingIsThinned(t *testing.T) {
	rig, first := recorded(t, "frames = false", 20*time.Second)
	originals := map[string][]byte{}
	for _, file := range first.Files {
		originals[file.Path] = contentOf(t, file.Path)
	}
	// The archive is full from the start.
	rig.WriteFile(settingsFile, fmt.Sprintf("[archive]\nframes = false\nquota_gb = %g", float64(first.Stored())/1e9))
	rig.WriteFile("archive/ark/.left.ark.zst.partial.tmp", "from a kill")
	rig.Restart()
	rig.Advance(time.Second)
	must(t, rig.Close())
	rig.WriteFile(settingsFile, "[archive]\nframes = false\nquota_gb = 0.01")
	rig.Restart()
	md := rig.Login("md")
	rig.Advance(60 * time.Second)
	expectNothingLost(t, rig, md)
	must(t, rig.Close())

	found := runsOf(t, rig)
	if count := len(timesOf(t, found[2], "das.ins_1_50hz")); count < 60*50 || !strings.Contains(rig.Log("aalog"), "ARCHIVE_COMPRESSING") {
		t.Errorf("a 50 Hz group has %d records in a minute, or there was no alert", count)
	}
	if slices.ContainsFunc(found[0].Files, func(f runs.File) bool { return !packed.HasSuffix(f.Path) }) {
		t.Error("a file of the oldest run is still plain")
	}
	if left, _ := filepath.Glob(rig.Path("archive/ark/.*")); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
	must(t, verify(t, rig.Config.DataDir))
	count, err := engine.Archive{Path: rig.Config.DataDir, Run: 1}.Unpack(t.Context(), "")
	if err != nil || count != len(originals) {
		t.Errorf("%d files were unpacked: %v", count, err)
	}
	for path, original := range originals {
		if !bytes.Equal(contentOf(t, path), original) {
			t.Errorf("%s is not as it was", path)
		}
	}
	must(t, verify(t, rig.Config.DataDir))
}

func TestEveryReaderGivesTheSameWhileFilesAreCompressed(t *testing.T) {
	rig, run := recorded(t, "file_mb = 0.5", 12*time.Second)
	archive := engine.Archive{Path: rig.Config.DataDir, Warn: func(warning string) { t.Error(warning) }}
	replay := enginetest.Start(t, engine.Config{Replay: archive.Path}).Login("epo")
	replay.Do("replay.pause")
	read := func() string {
		var out strings.Builder
		folder := t.TempDir()
		_, err := archive.ExportTable(t.Context(), engine.ArchiveTable{Items: []string{"das.ins_1_50hz"}, Out: &out})
		must(t, err)
		frames, err := archive.ExportFrames(t.Context(), []string{"wfi"}, folder)
		must(t, err)
		must(t, archive.WriteReport(t.Context(), filepath.Join(folder, "report.html")))
		must(t, verify(t, archive.Path))
		for _, offset := range []int{11, 1, 6} {
			replay.Do(fmt.Sprint("replay.seek offset=", offset))
			fmt.Fprint(&out, replay.Text("coord.lst"), replay.Text("das.gps_1_10hz.gps_lat"))
		}
		fmt.Fprint(&out, frames, replay.Do("archive.history item=coord.lst").Args, replay.Text("replay.damage.count"))
		return out.String()
	}
	das := run.Sources["das"][0].Path
	want := read()
	plainSummary, err := filecheck.File(das)
	must(t, err)
	var compressing sync.WaitGroup
	compressing.Go(func() { compressAll(t, rig) })
	during := read()
	compressing.Wait()
	if during != want || read() != want {
		t.Error("what was read depends on the files' form")
	}
	// The default quota holds three flights only if frames shrink about as much as this.
	if frames := runsOf(t, rig)[0].Sources["ta_wfi"][0]; frames.Size < 5*frames.Stored {
		t.Errorf("%d bytes of frames are stored in %d", frames.Size, frames.Stored)
	}
	if summary, err := filecheck.File(das + ".zst"); err != nil || summary != plainSummary {
		t.Errorf("check says %v: %v", summary, err)
	}
}

func TestAKillBetweenTheCopyAndTheRemovalLosesAndDoublesNothing(t *testing.T) {
	rig, run := recorded(t, "frames = false", 2*time.Second)
	das, coord := run.Sources["das"][0].Path, run.Sources["coord"][0].Path
	want, original := timesOf(t, run, "das.ins_1_50hz"), contentOf(t, das)
	compressAll(t, rig)
	must(t, os.WriteFile(das, original, 0o600))
	if got := timesOf(t, runsOf(t, rig)[0], "das.ins_1_50hz"); !slices.Equal(got, want) {
		t.Errorf("with both forms there are %d records, not %d", len(got), len(want))
	}
	must(t, verify(t, rig.Config.DataDir))
	compress := func(path string) error {
		_, err := upkeep.Archive(rig.Path("archive")).Compress(t.Context(), index.Entry{Path: "ark/" + filepath.Base(path)})
		return err
	}
	must(t, compress(das))
	// Two different files under one name must both stay.
	must(t, os.WriteFile(coord, original, 0o600))
	if err := compress(coord); err == nil || !bytes.Equal(contentOf(t, coord), original) {
		t.Errorf("another file was in the way, and it gave %v", err)
	}
}

func TestDamageInACompressedFileCostsOnlyItsPart(t *testing.T) {
	rig, run := recorded(t, "frames = false", 20*time.Second)
	want := timesOf(t, run, "das.ins_1_50hz")
	compressAll(t, rig)
	path := run.Sources["das"][0].Path + ".zst"
	content := contentOf(t, path)
	content[len(content)/2] ^= 1
	must(t, os.WriteFile(path, content, 0o600))
	var got []float64
	warned := false
	scan := runs.Scan{Only: []string{"das.ins_1_50hz"}, Warn: func(string) { warned = true }}
	must(t, run.Merge(t.Context(), []string{"das"}, scan, func(c *runs.Cursor) error {
		got = append(got, c.Record().Time)
		return nil
	}))
	if !warned || len(got) < len(want)/2 || len(got) >= len(want) || got[len(got)-1] != want[len(want)-1] {
		t.Errorf("%d of %d records were read", len(got), len(want))
	}
	_, err := engine.Archive{Path: path}.Unpack(t.Context(), "")
	if _, unpacked := os.Stat(packed.PlainName(path)); err == nil || unpacked == nil || verify(t, path) == nil {
		t.Error("the damaged file was unpacked, or passed verification")
	}
}

// changeLastByte changes the time in a file's ender, which only the checksum can notice.
func changeLastByte(t *testing.T, path string) {
	content := contentOf(t, path)
	content[len(content)-1] ^= 1
	must(t, os.WriteFile(path, content, 0o600))
	must(t, os.Chtimes(path, time.Time{}, time.Now().Add(time.Minute)))
}

func TestAChangedFileStaysFlaggedUntilItIsAcceptedOrRemoved(t *testing.T) {
	rig, run := recorded(t, "frames = false", 2*time.Second)
	das, coord, touched := run.Sources["das"][0], run.Sources["coord"][0], run.Sources["sma"][0]
	changeLastByte(t, das.Path)
	changeLastByte(t, coord.Path)
	must(t, os.Chtimes(touched.Path, time.Time{}, time.Now().Add(time.Hour)))
	rig.WriteFile(settingsFile, "[archive]\nframes = false\nquota_gb = 0.001") // so that it would be compressed
	var md *enginetest.Client
	for range 2 {
		if _, _, err := (engine.Archive{Path: rig.Config.DataDir}).Index(t.Context()); err == nil || !strings.Contains(err.Error(), das.Name()) {
			t.Errorf("indexing gave %v", err)
		}
		rig.Restart()
		md = rig.Login("md")
		rig.Advance(time.Second)
		if changed := list(t, md).Changed; !slices.Equal(changed, []string{"ark/" + coord.Name(), "ark/" + das.Name()}) {
			t.Errorf("the changed files are %v", changed)
		}
		if !strings.Contains(md.Text("ars_alarm_error")+md.Text("alarms.active"), das.Name()) || verify(t, das.Path) == nil {
			t.Errorf("the file passes, or the alarms are %s", md.Text("alarms.active"))
		}
	}
	md.Refuses("archive.accept_file file=nosuch.ark", scl.BadValue, "does not list")
	md.Refuses("archive.accept_file file="+touched.Name()+".zst", scl.Failed, "has not changed")
	rig.Login("to").Refuses("archive.accept_file file="+das.Name(), scl.Failed, "")
	md.Do("archive.accept_file file=" + das.Name())
	must(t, os.Remove(coord.Path))
	alerts := rig.WatchAlerts()
	if changed := list(t, md).Changed; len(changed) > 0 || !strings.Contains(alerts(), "-ARCHIVE_FILE_CHANGED") {
		t.Errorf("%v is still flagged, or the alarm has not cleared", changed)
	}
	must(t, rig.Close())
	must(t, verify(t, rig.Config.DataDir))
}

func TestDamageThatKeepsTheFilesTimeIsNotHiddenByCompression(t *testing.T) {
	rig, run := recorded(t, "frames = false", 3*time.Second)
	das := run.Sources["das"][0]
	changeLastByte(t, das.Path)
	must(t, os.Chtimes(das.Path, time.Time{}, das.Modified))
	rig.WriteFile(settingsFile, "[archive]\nframes = false\nquota_gb = 0.001")
	rig.Restart()
	rig.Advance(time.Second)
	if changed := list(t, rig.Login("md")).Changed; len(changed) != 1 || verify(t, das.Path) == nil {
		t.Errorf("the changed files are %v", changed)
	}
}

type listing struct {
	Runs []struct {
		ID        string
		Bytes     int64
		Recording bool
	}
	Changed []string
}

func list(t *testing.T, client *enginetest.Client) (listed listing) {
	must(t, json.Unmarshal([]byte(client.Begin("archive.runs").Await().Args[0].Value.Text), &listed))
	return listed
}

func TestRunsAreListedMovedAndRemovedButNotTheOneBeingRecorded(t *testing.T) {
	rig, first := recorded(t, "frames = false", time.Second)
	changeLastByte(t, first.Sources["das"][0].Path)
	for range 2 {
		rig.Restart()
		rig.Advance(time.Second)
	}
	md := rig.Login("md")
	listed := list(t, md).Runs
	if len(listed) != 3 || listed[0].Bytes != first.Stored() || listed[1].Recording || !listed[2].Recording {
		t.Fatalf("the runs are %+v", listed)
	}
	outside := engine.Archive{Path: rig.Config.DataDir}
	for _, command := range []string{"archive.move_run run=", "archive.remove_run run="} {
		md.Refuses(command+listed[2].ID, scl.Failed, "being recorded")
		md.Refuses(command+`"../.."`, scl.BadValue, "no such run")
		rig.Login("visitor").Refuses(command+first.ID, scl.Failed, "")
	}
	if _, err := outside.Remove(t.Context(), listed[2].ID); err == nil || !strings.Contains(err.Error(), "being recorded") {
		t.Errorf("beside the engine, removing its run gave %v", err)
	}
	if _, err := outside.Move(t.Context(), first.ID, rig.Path("archive/si")); err == nil || !strings.Contains(err.Error(), "inside the archive") {
		t.Errorf("a move into the archive gave %v", err)
	}
	moved := "moved_runs/" + first.ID
	obstacle := moved + "/ark/" + first.Files[len(first.Files)-1].Name()
	rig.WriteFile(obstacle, "somebody's file")
	md.Refuses("archive.move_run run="+first.ID, scl.Failed, "in the way")
	if left, _ := filepath.Glob(rig.Path(moved + "/ark/*")); len(left) != 1 || list(t, md).Runs[0] != listed[0] {
		t.Errorf("a move that failed left %v, or changed the run", left)
	}
	must(t, os.Remove(rig.Path(obstacle)))

	alerts := rig.WatchAlerts()
	md.Do("archive.move_run run=" + first.ID)
	md.Do("archive.remove_run run=" + listed[1].ID)
	if got := alerts(); !strings.Contains(got, "ARCHIVE_RUN_MOVED") || !strings.Contains(got, "ARCHIVE_RUN_REMOVED") || len(list(t, md).Runs) != 1 {
		t.Errorf("the alerts are %s, and the runs %+v", got, list(t, md))
	}
	there, err := engine.Archive{Path: rig.Path(moved)}.Runs()
	if err != nil || there[0].Bytes != first.Stored() {
		t.Errorf("the moved run is %+v: %v", there, err)
	}
	if err := verify(t, rig.Path(moved)); err == nil || !strings.Contains(err.Error(), "damage in 1 places") {
		t.Errorf("the moved run has one changed file, and verifying it gave %v", err)
	}
	_, _, err = outside.Index(t.Context())
	must(t, err)
	rig.Advance(time.Second)
	must(t, rig.Close())
	must(t, outside.Verify(t.Context(), io.Discard))
}

func TestOldRunsAreRemovedOnlyIfTheSettingsSaySo(t *testing.T) {
	rig, old := recorded(t, "frames = false", time.Second)
	for _, file := range old.Files {
		must(t, os.Chtimes(file.Path, time.Time{}, time.Now().AddDate(0, 0, -31)))
	}
	for _, step := range []struct {
		setting string
		kept    bool
	}{{"", true}, {"keep_days = 32", true}, {"keep_days = 30", false}} {
		before := len(runsOf(t, rig))
		rig.WriteFile(settingsFile, "[archive]\nframes = false\n"+step.setting)
		rig.Restart()
		rig.Advance(time.Second)
		listed := list(t, rig.Login("md")).Runs
		announced := strings.Contains(rig.Log("aalog"), "ARCHIVE_RUN_EXPIRED")
		if (listed[0].ID == old.ID) != step.kept || announced == step.kept || len(listed) < before {
			t.Errorf("with %q the runs are %+v", step.setting, listed)
		}
	}
}
