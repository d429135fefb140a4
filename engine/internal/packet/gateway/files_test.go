package gateway_test

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

const (
	anyTime  = "EARLIEST=\nLATEST=\n"
	atOnce   = "EARLIEST= 2020/12/15 07:00:00\nLATEST= 2020/12/15 09:00:00\n"
	inAWhile = "EARLIEST = 2020/12/15 08:00:02\nLATEST= 2020/12/15 08:00:04\n"
	valid    = "\n*** Command Group Is Valid ***\n"
	invalid  = "\n*** Command Group Is Invalid ***\n"
)

// submit puts a command file in its folder, and returns its validation report.
func (s *site) submit(name, origin, window, commands string) string {
	s.t.Helper()
	return s.awaitFile(s.deliver(name, origin, window, commands), "Command Group Is")
}

// deliver puts a command file in its folder, and returns where its report will be.
func (s *site) deliver(name, origin, window, commands string) string {
	s.t.Helper()
	stem, isDelayed := strings.CutSuffix(name, ".DEL")
	kind, path, report := "DELAYED", "delcmd/", stem+".DRP"
	if !isDelayed {
		kind, path, report = "BACKGROUND", "bckque/", strings.TrimSuffix(name, ".BCK")+".BRP"
	}
	path, report = folder+"iws_files/"+path+name, "cms_files/inputval/"+report
	_ = os.Remove(s.Path(folder + report))
	s.WriteFile(path, fmt.Sprintf("DATATYPE= %s\r\nFILENAME= %s\nINSTRUME= CDS\nORIG_ID= %s\nOBSERVER= Night shift\nDATE_CRE= 2020/12/14 15:27:30\nNUM_CMDS= %d\n%sEND\n%s\n",
		kind, name, origin, strings.Count(commands, ";"), window, commands))
	_ = os.Chtimes(s.Path(path), time.Time{}, time.Now().Add(-time.Minute)) // so that it counts as settled
	return report
}

func TestADelayedFileGoesWithinItsWindowAndOnlyOnce(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	report := s.submit("CDS0001.DEL", "REMOTE", inAWhile, "GAIN,1; /* first */\nBINARY 0xAA00;")
	expectAll(t, report, "DATATYPE= COMMAND VALIDATION REPORT\nFILENAME= CDS0001.DRP\nINSTRUME= CDS\nORIGFILE= CDS0001.DEL\nDATE_CRE= 2020/12/15 08:00:00\nNUM_CMDS= 2\n", "GAIN,1; /* first */\n", valid)
	s.awaitFile("iws_files/taken/CDS0001.DEL", "GAIN,1;")
	s.Advance(1900 * time.Millisecond)
	p.command("GAIN,9;", 0)
	s.Advance(200 * time.Millisecond)
	s.camera.expect("aa01 0009  aa01 0001 aa00")
	p.expectInformation("CDS0001.DEL: Uplinked")
	s.history("CDS CDS0001.DEL uplinked for REMOTE, user far_team: GAIN,1;")
	expectAll(t, s.Log("cmdlog"), "login user=far_team role=pi")

	_ = p.Close()
	s.restart()
	expectAll(t, s.submit("CDS0001.DEL", "REMOTE", atOnce, "NOOP;"), "a file of this name was accepted at 2020/12/15 08:00:00", invalid)
	s.Advance(3 * time.Second)
	s.expectNothingSent()
	s.awaitFile("iws_files/taken/CDS0001.2.DEL", "NOOP;")
	s.awaitFile("iws_files/taken/CDS0001.DEL", "GAIN,1;")
}

func TestCommandFilesAreKeptAndWaitForRoom(t *testing.T) {
	s := newSite(t, "disk_mb = 1")
	expectAll(t, s.submit("CDS1.DEL", "REMOTE", inAWhile, "GAIN,1;"+strings.Repeat(" ", 150_000)), valid)
	report := s.deliver("CDS2.DEL", "REMOTE", inAWhile, strings.Repeat("GAIN,2;", 24)+"GAIN,3;")
	s.await("the alert", func() bool { return strings.Contains(s.Log("aalog"), "CDS2.DEL is not taken") })
	s.awaitFile("iws_files/delcmd/CDS2.DEL", "GAIN,2;")
	if err := os.Rename(s.Path(folder+"iws_files/taken"), s.Path("kept")); err != nil {
		t.Fatal(err)
	}
	s.awaitFile(report, valid)
	s.awaitFile("iws_files/taken/CDS2.DEL", "GAIN,2;")
	expectAll(t, s.md.Do("ecs.list job=CDS2.DEL").Message(), "24 GAIN,2;", "25 GAIN,3;")
}

func TestAnInvalidFileIsReportedAndNoneOfItIsSent(t *testing.T) {
	s := newSite(t, "")
	expectAll(t, s.submit("CDS1.DEL", "CDS_OPS_1", atOnce, "NOOP;\nLASCOMNEMO, 10;\nGAIN,1,2;\nGAIN,1001;"),
		"    NOOP;\n    LASCOMNEMO, 10;\n*** IV_MNEMON line 12", "GAIN,1,2;\n*** MAX_ARGS line 13", "GAIN,1001;\n*** IV_COMMAND line 14", invalid)
	expectAll(t, s.submit("CDS2.DEL", "STRANGER", atOnce, "NOOP;"), `list no workstation "STRANGER"`, invalid)
	expectAll(t, s.submit("CDS3.DEL", "RIVAL", atOnce, "NOOP;"), "Insufficient permission", invalid)
	expectAll(t, s.submit("CDS4.DEL", "REMOTE", "EARLIEST= 2020/12/15 07:00:00\nLATEST= 2020/12/15 07:59:59\n", "NOOP;"), "LATEST has passed", invalid)
	expectAll(t, s.submit("CDS5.BCK", "REMOTE", anyTime, strings.Repeat("TABLE,0x"+tableRow+";", 16)+"NOOP;"), "at most 512 bytes, and these take 514", invalid)
	expectAll(t, s.submit("CDS6.DEL", "REMOTE", atOnce, "NOOP;"+strings.Repeat(" ", 1<<20)), "larger than the limit", invalid)
	s.Advance(time.Second)
	s.expectNothingSent()
	expectAll(t, s.submit("CDS1.DEL", "CDS_OPS_1", atOnce, "NOOP;"), valid) // mended, under the same name
}

func TestQueuesSurviveARestartAndKeepTheirPriorities(t *testing.T) {
	s := newSite(t, "")
	s.md.Do("ecs.lock instrument=cds")
	s.submit("CDSB1.BCK", "REMOTE", anyTime, "GAIN,1;")
	s.submit("CDSB2.BCK", "REMOTE", inAWhile, "GAIN,2;")
	s.submit("CDSB3.BCK", "REMOTE", anyTime, "GAIN,3;")
	s.submit("CDSB0.BCK", "REMOTE", anyTime, "GAIN,4;")
	s.submit("CDSD1.DEL", "REMOTE", atOnce, "GAIN,5;")
	s.md.Do("ecs.withdraw job=cdsb3.bck")
	s.restart()
	s.md.Reads("ecs.commanding.cds.background_queued", "3")
	s.Advance(5 * time.Second)
	s.expectNothingSent()
	s.md.Do("ecs.unlock instrument=cds")
	s.camera.expect("aa01 0005 aa01 0001 aa01 0004")
	expectAll(t, s.history("CDSB0.BCK         2020/12/15 08:00:00  2020/12/15 08:00:05  Uplinked\n"),
		"Uplink Failed - withdrawn by md\n", "Uplink Failed - its window closed at 2020/12/15 08:00:04\n")
}

func TestAnInterruptedFileRepeatsNothing(t *testing.T) {
	s := newSite(t, "")
	s.submit("CDS1.DEL", "REMOTE", inAWhile, "GAIN,1; GAIN,2; GAIN,3;")
	s.Advance(2 * time.Second) // its first command goes in the last step
	s.camera.stepEngine = func() {}
	s.camera.expect("aa01 0001")
	s.restart()
	s.Advance(3 * time.Second)
	s.expectNothingSent()
	expectAll(t, s.md.Do("ecs.list").Message(), "the engine stopped at its command 1 of 3")
	s.md.Do("ecs.approve job=CDS1.DEL")
	s.camera.expect("aa01 0002 aa01 0003")
	s.awaitItem("ecs.queue.jobs_queued", "0")
}

func TestACriticalCommandInAFileNeedsAnOperator(t *testing.T) {
	s := newSite(t, "")
	expectAll(t, s.submit("CDS1.DEL", "REMOTE", atOnce, "NOOP; FIRE;"), "It waits for an operator's approval", valid)
	s.restart()
	s.Advance(time.Second)
	s.expectNothingSent()
	s.Login("pi").Refuses("ecs.approve job=CDS1.DEL", scl.Failed, "Insufficient permission")
	s.md.Do("ecs.approve job=CDS1.DEL")
	s.camera.expect("aa00 aaff")
}

func TestAQueuedFileMeetsADictionaryThatIsReadAgain(t *testing.T) {
	s := newSite(t, "")
	const path = "modstor/mccs/config/camera.xml"
	reload := func(dictionary string) {
		s.WriteFile(path, dictionary)
		s.md.Do("packets.start instrument=cds")
		s.camera = s.link.accept()
		s.awaitItem("packets.link.cds.state", "up")
	}
	reload(strings.ReplaceAll(cameraDictionary, `consequenceLevel="critical"`, `consequenceLevel="normal"`))
	s.submit("CDS1.DEL", "REMOTE", inAWhile, "FIRE;")
	reload(cameraDictionary)
	s.Advance(3 * time.Second)
	s.expectNothingSent()
	expectAll(t, s.md.Do("ecs.list").Message(), "it holds a critical command")
}
