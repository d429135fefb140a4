package gateway_test

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

//go:embed testdata/camera.xml
var cameraDictionary string

const folder = "modstor/mission_data/ecs/"

// site is a real engine with two instruments, cds and eit, whose links the test serves.
// The workstation CDS_OPS_1 has cds; RIVAL has both, in a role that may not command; and
// REMOTE sends only files.
type site struct {
	*enginetest.Rig
	t  *testing.T
	md *enginetest.Client
	// camera is the far end of cds's link.
	camera                                          *peer
	link, commanding, telemetry, rivalCDS, rivalEIT *port
}

func newSite(t *testing.T, more string) *site {
	t.Parallel()
	s := &site{t: t, Rig: enginetest.Start(t, engine.Config{Start: time.Date(2020, 12, 15, 8, 0, 0, 0, time.UTC)})}
	for _, p := range []**port{&s.link, &s.commanding, &s.telemetry, &s.rivalCDS, &s.rivalEIT} {
		*p = listen(t, func() { s.Advance(0) })
	}
	s.WriteFile("modstor/mccs/config/camera.xml", cameraDictionary)
	s.WriteFile("modstor/mccs/config/settings.toml", fmt.Sprintf(`
[packets.cds]
dictionary = "camera.xml"
tcp_connect = "127.0.0.1:%d"
silence = 0
[packets.eit]
dictionary = "camera.xml"
udp_listen = "127.0.0.1:0"
silence = 0
[[ecs.workstation]]
id = "CDS_OPS_1"
host = "127.0.0.1"
user = "cds_team"
role = "instrument"
instruments = ["cds"]
command_ports = [%d]
apids = [0x63, 0xA3, 0x200]
telemetry_ports = [%d]
[[ecs.workstation]]
id = "RIVAL"
host = "127.0.0.1"
user = "guest"
role = "visitor"
instruments = ["cds", "eit"]
command_ports = [%d, %d]
[[ecs.workstation]]
id = "REMOTE"
user = "far_team"
role = "pi"
instruments = ["cds"]
[[ecs.instrument]]
name = "cds"
sequences = ["c_setup", "c_slow", "c_fire", "c_wrong", "c_absent"]
[[ecs.instrument]]
name = "eit"
refuse_binary = true
[ecs]
retry_seconds = 0.02
`+more, s.link.number(), s.commanding.number(), s.telemetry.number(), s.rivalCDS.number(), s.rivalEIT.number()))
	s.restart()
	return s
}

func (s *site) restart() {
	s.Restart()
	s.md, s.camera = s.Login("md"), s.link.accept()
	s.awaitItem("packets.link.cds.state", "up")
}

// commander enables the throughput mode, and returns a session that holds authority for cds.
func (s *site) commander() *peer {
	s.md.Do("ecs.start")
	p := s.commanding.session("CDS_OPS_1")
	p.expectNotice(5)
	p.authority(start, 1)
	return p
}

func (s *site) rival(p *port, instrument string) *peer {
	session := p.session("RIVAL")
	session.instrument = instrument
	session.expectNotice(5)
	return session
}

// await polls until another goroutine makes a condition true. It does not move the clock.
func (s *site) await(what string, holds func() bool) {
	s.t.Helper()
	ticker := time.NewTicker(2 * time.Millisecond)
	defer ticker.Stop()
	for begun := time.Now(); !holds(); <-ticker.C {
		s.Advance(0)
		if time.Since(begun) > patience {
			s.t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (s *site) awaitItem(item, want string) {
	s.t.Helper()
	s.await(item+" to read "+want, func() bool { return s.md.Text(item) == want })
}

// awaitFile returns the gateway's file that fits a pattern, once it holds some words.
func (s *site) awaitFile(pattern, words string) (content string) {
	s.t.Helper()
	s.await(fmt.Sprintf("%q in %s", words, pattern), func() bool {
		if paths, _ := filepath.Glob(s.Path(folder + pattern)); len(paths) > 0 {
			data, _ := os.ReadFile(paths[0])
			content = string(data)
		}
		return content != "" && strings.Contains(content, words)
	})
	return content
}

func (s *site) history(words string) string {
	s.t.Helper()
	return s.awaitFile("ancillary_data/chr/SO_CH_NUL_20201215_V01.DAT", words)
}

// expectNothingSent checks that the instrument's next bytes are those of a marker.
func (s *site) expectNothingSent() {
	s.t.Helper()
	s.md.Do("cds.gain level=999")
	s.camera.expect("aa01 03e7")
}

func expectAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}
