package engine_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// The archive holds the state and the configuration that release 0.1.0 wrote when
// its user ann, with the password "first release", had sent:
//
//	coord.position name=kept(ra=5.5 dec=-20)
//	coord.instrument name=hipo
//	nod.define amplitude=45 pos_angle=30 amp2=0
//	sim.fault name=ta_disconnect
func TestTheFirstReleasesDataFolderOpensWhole(t *testing.T) {
	const usersFile = "modstor/mccs/config/users.xml"
	released, err := zip.OpenReader("testdata/release-0.1.0.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = released.Close() }()
	folder := t.TempDir()
	users, err := fs.ReadFile(released, usersFile)
	if err := errors.Join(err, os.CopyFS(folder, released)); err != nil {
		t.Fatal(err)
	}
	rig := enginetest.Start(t, engine.Config{DataDir: folder})
	rig.WriteFile(usersFile, string(users)) // in place of the rig's own

	wire := rig.Connect()
	wire.Send("1 login user=ann role=md password=\"first release\"\n" +
		"2 get list=[coord.pos.kept.ra coord.pos.kept.dec nod.define.amplitude coord.current_instrument] format=%.1f showlabels=no\n" +
		"3 get list=cfm_alarms\n4 packets.simulate\n5 plan.load\n")
	wire.Expect("1 A", "1 :", "2 A", `2 : 5.5 -20.0 45.0 "hipo"`, "3 A")
	if alarms := wire.Line(); !strings.Contains(alarms, "TA_") || strings.Contains(alarms, "SET_ASIDE") {
		t.Errorf("the alarms that wait are %s", alarms)
	}
	wire.Expect("4 A", "4 :…", "5 A", "5 :…") // its permissions cover what came later
}

// unpackSecondRelease returns a copy of the data folder that the window of release
// 0.2.0 wrote. Its TLS key was made for it, and guards nothing. Its user ann, with the
// password "second release", had set every camera to binning=4 and sent:
//
//	coord.position name=kept(ra=5.5 dec=-20)
//	coord.delta name=step(delta_ra=0 delta_dec=0.01)
//	nod.define amplitude=45 pos_angle=30 amp2=0
//	comment text="clear skies"
//	coord.instrument name=hipo
//	coord.set obsstat_md=3 obsstat_to=3
//	plan.load
//	set user_alarm_error="check the dewar"
//
// The telescope was on Alcyone throughout. The window's test reads its workstation.db.
func unpackSecondRelease(t *testing.T) (folder string) {
	released, err := zip.OpenReader("testdata/release-0.2.0.zip")
	if err != nil {
		t.Fatal(err)
	}
	folder = t.TempDir()
	if err := errors.Join(os.CopyFS(folder, released), released.Close()); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestTheSecondReleasesStateAndAccountsOpenWhole(t *testing.T) {
	folder := unpackSecondRelease(t)
	e, err := engine.Start(engine.Config{DataDir: folder, Listen: "127.0.0.1:0", ListenTLS: "127.0.0.1:0", Stepped: true})
	if err != nil {
		t.Fatal(err)
	}
	defer e.Close()
	// The pin is for a port, so the old line is given the new one.
	pinsFile := filepath.Join(folder, "tls", "known_engines.txt")
	pins, _ := os.ReadFile(pinsFile)
	address, _ := e.TLS()
	if err := os.WriteFile(pinsFile, bytes.Replace(pins, []byte("127.0.0.1:16556"), []byte(address), 1), 0o600); err != nil {
		t.Fatal(err)
	}
	conn, newPin, err := engine.Connect(t.Context(), "tls://"+address, folder)
	if err != nil || newPin != "" {
		t.Fatalf("the old pin and certificate gave %v, and the new pin %q", err, newPin)
	}
	client := scl.NewClient(conn)
	defer client.Close()
	if err := client.Login(t.Context(), "ann", "md", "second release"); err != nil {
		t.Fatal(err)
	}
	for command, want := range map[string]string{
		"get list=[coord.pos.kept.ra coord.pos.kept.dec nod.define.amplitude] format=%.1f showlabels=no": ": 5.5 -20.0 45.0",
		"get list=coord.current_instrument":    `"hipo"`,
		"get list=ta_state.camera.ffi.binning": "4",
		"coord.list type=offsets":              "step",
		"get list=plan.requests.count":         "=8",
		"get list=cfm_alarms":                  "check the dewar",
		"accounts.list":                        "ian",
	} {
		if response, _ := client.Do(t.Context(), command); response.Type != scl.Success || !strings.Contains(response.String(), want) {
			t.Errorf("%s\n  answered %s\n  want %s", command, response, want)
		}
	}
	if response, _ := client.Do(t.Context(), "get list=metrics.research_hours format=%.9f"); strings.Contains(response.String(), "=0.000000000") {
		t.Errorf("the research hours are lost: %s", response)
	}
	if setAside, _ := filepath.Glob(filepath.Join(folder, "*.damaged-*")); len(setAside) > 0 {
		t.Errorf("it set aside %q", setAside)
	}
}

func TestTheSecondReleasesArchiveVerifiesExportsAndReplays(t *testing.T) {
	folder := unpackSecondRelease(t)
	archive := engine.Archive{Path: folder, Warn: func(warning string) { t.Error(warning) }}
	var report strings.Builder
	// These are the counts that release 0.2.0 gives.
	if err := archive.Verify(t.Context(), &report); err != nil || !strings.Contains(report.String(), "6645 records in 34 archive files, and 34 index entries") {
		t.Errorf("verify gave %v, and said %s", err, &report)
	}
	if frames, err := archive.ExportFrames(t.Context(), []string{"all"}, t.TempDir()); err != nil || frames != 3 {
		t.Errorf("exported %d frames: %v", frames, err)
	}
	var table strings.Builder
	_, err := archive.ExportTable(t.Context(), engine.ArchiveTable{Items: []string{"archive.comment.text"}, Out: &table})
	if err != nil || !strings.Contains(table.String(), "clear skies") {
		t.Errorf("the export gave %v, and %s", err, &table)
	}

	rig := enginetest.Start(t, engine.Config{Replay: folder})
	md := rig.Login("md")
	rig.Advance(10 * time.Second)
	const alcyoneDec = 24.1051 // Tycho-2
	if dec := md.Float("coord.pos.sibs.dec"); math.Abs(dec-alcyoneDec) > 0.001 {
		t.Errorf("the replayed declination is %g", dec)
	}
	md.Reads("coord.current_instrument", "hipo")
	md.Reads("sim.simulated", "1")
}
