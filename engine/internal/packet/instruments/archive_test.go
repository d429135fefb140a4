package instruments_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
)

// export closes the engine, and returns some items' rows of CSV without the titles.
func (s *site) export(items ...string) [][]string {
	s.t.Helper()
	if err := s.Engine.Close(); err != nil {
		s.t.Fatal(err)
	}
	var out strings.Builder
	archive := engine.Archive{Path: s.Config.DataDir}
	if _, err := archive.ExportTable(s.t.Context(), engine.ArchiveTable{Items: items, Out: &out}); err != nil {
		s.t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	if err != nil {
		s.t.Fatal(err)
	}
	return rows[1:]
}

func TestAnInstrumentIsArchivedAndReplaysWithoutItsDictionary(t *testing.T) {
	s, cam := connected(t)
	cam.send(health(0, 70, 0), spectrum(0, 0xFF))
	s.until("link.cam.received", "2")
	s.Advance(5 * time.Second)
	cam.send(health(2, 160, 1))
	s.until("link.cam.received", "3")
	s.Do("packets.simulate instrument=mipas")
	s.Advance(5 * time.Second)
	holds(t, s.Do("archive.history item=detectortemp").String(), "70", "160")
	rows := s.export("detectortemp", "cam.health.mode", "bus_volts")
	if len(rows) != 2 || fmt.Sprint(rows[0][1:], rows[1][1:]) != "[70 0 4000000000] [160 1 4000000000]" {
		t.Errorf("the export is %q", rows)
	}

	if err := os.RemoveAll(s.Path(configFolder)); err != nil {
		t.Fatal(err)
	}
	replay := enginetest.Start(t, engine.Config{Replay: s.Config.DataDir})
	md := replay.Login("md")
	listed := md.Begin("subscribe list=packets.instruments")
	replay.Advance(4 * time.Second)
	md.Reads("cam.health.detectortemp", "70")
	md.Reads("cam.commands_2.tag", "cafe")
	md.Reads("mipas.oper_state", "NotFound")
	md.Reads("alarms.unconfirmed", "0")
	replay.Advance(time.Minute)
	md.Reads("cam.health.mode", "Taking data")
	md.Reads("link.cam.gaps", "1")
	md.Reads("alarms.unconfirmed", "1")
	md.Reads("mipas.oper_state", "0x01")
	md.Reads("current_instrument", "forcast")
	holds(t, md.Text("cam_alarm_error"), "above the error limit at 150")
	holds(t, md.Do("cam.help data_item=detectortemp").Message(), "kelvin; from 55 to 150; no warning from 60 to 100")
	md.Sync()
	if len(listed.Responses) == 0 {
		t.Error("a workstation would not hear of the instrument that came")
	}
	md.Refuses("packets.simulate", scl.Failed, "replay")
	md.Refuses("packets.send instrument=cam hex=1064c000000002", scl.Failed, "replay")
	for _, line := range []string{"cam.opencover", "cam.mode", "cam.save"} {
		md.Refuses(line, scl.BadSyntax, "unknown command")
	}
	md.Do("replay.seek offset=3")
	md.Reads("cam.health.detectortemp", "70")
	md.Reads("mipas.oper_state", "NotFound")
}

func TestTheWholeJPSSFileArrives(t *testing.T) {
	file := sampletest.Path(t, "packets/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1")
	dictionary, err := os.ReadFile(sampletest.Path(t, "packets/jpss1_geolocation_xtce_v1.xml"))
	content, readErr := os.ReadFile(file)
	if err != nil || readErr != nil {
		t.Fatal(err, readErr)
	}
	for _, link := range []string{"file = 'pass.dat'\nrate = 500", "tcp_listen = '127.0.0.1:0'"} {
		s := newSite(t, "[packets.cam]\ndictionary = 'jpss.xml'\n"+link, "jpss.xml", string(dictionary), "pass.dat", string(content))
		if strings.HasPrefix(link, "tcp") {
			cam := s.dial("tcp")
			go func() { _, _ = cam.Write(content) }()
		}
		s.until("link.cam.received", "7200")
		for _, count := range []string{"gaps", "short", "unknown", "dropped", "stray"} {
			s.Reads("link.cam."+count, "0")
		}
		rows := s.export("adgpsposx", "adgpsposy", "adgpsposz")
		if len(rows) != 7200 {
			t.Fatalf("with %s, the archive holds %d packets", link, len(rows))
		}
		for _, row := range rows {
			radius := 0.0
			for _, cell := range row[1:] {
				metres, _ := strconv.ParseFloat(cell, 64)
				radius = math.Hypot(radius, metres/1000)
			}
			if radius < 7196 || radius > 7214 {
				t.Fatalf("the orbit's radius is %g km in %q", radius, row)
			}
		}
	}
}
