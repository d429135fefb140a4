package engine_test

import (
	"archive/zip"
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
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
