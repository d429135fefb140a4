package instruments_test

import (
	_ "embed"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"io"
	"net"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/testing/enginetest"
)

//go:embed testdata/camera.xml
var cameraXTCE string

const (
	configFolder   = "modstor/mccs/config/"
	camSection     = "[packets.cam]\ndictionary = 'camera.xml'\n"
	networkTimeout = 10 * time.Second
)

// site is an engine with the camera's dictionary, and a Mission Director.
type site struct {
	*enginetest.Rig
	*enginetest.Client
	t *testing.T
	// alerts checks the IDs that were logged since it was last called.
	alerts func(want string)
}

// newSite starts an engine with some settings and, in pairs, files and their contents.
func newSite(t *testing.T, settings string, files ...string) *site {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 34, LongitudeDeg: -118, AltitudeFt: 2500}})
	for pair := range slices.Chunk(append([]string{"settings.toml", settings, "camera.xml", cameraXTCE}, files...), 2) {
		rig.WriteFile(configFolder+pair[0], pair[1])
	}
	rig.Restart()
	return &site{Rig: rig, Client: rig.Login("md"), t: t, alerts: rig.ExpectAlerts()}
}

// until steps the clock, a little at a time, while the sockets do their work.
func (s *site) until(item, want string) {
	s.t.Helper()
	for deadline := time.Now().Add(networkTimeout); s.Text(item) != want; s.Advance(mission.Tick) {
		if time.Now().After(deadline) {
			s.t.Fatalf("%s is %q, and never became %q", item, s.Text(item), want)
		}
	}
}

// peer is the instrument's end of a connection.
type peer struct {
	net.Conn
	t *testing.T
}

func newPeer(t *testing.T, conn net.Conn, err error) peer {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(3 * networkTimeout))
	return peer{conn, t}
}

// dial connects to the address at which the camera's link listens.
func (s *site) dial(network string) peer {
	s.t.Helper()
	for deadline := time.Now().Add(networkTimeout); s.Text("link.cam.address") == "127.0.0.1:0" && time.Now().Before(deadline); {
		s.Advance(mission.Tick)
	}
	conn, err := net.Dial(network, s.Text("link.cam.address"))
	return newPeer(s.t, conn, err)
}

// connected returns a site whose camera has connected.
func connected(t *testing.T) (*site, peer) {
	t.Helper()
	s := newSite(t, camSection+"tcp_listen = '127.0.0.1:0'\nsilence = 0")
	cam := s.dial("tcp")
	s.until("link.cam.state", "up")
	s.alerts("LINK_UP")
	return s, cam
}

func (p peer) send(packets ...[]byte) {
	p.t.Helper()
	if _, err := p.Write(slices.Concat(packets...)); err != nil {
		p.t.Fatal(err)
	}
}

func (p peer) expect(digits string) {
	p.t.Helper()
	got := make([]byte, len(digits)/2)
	if _, err := io.ReadFull(p, got); err != nil || hex.EncodeToString(got) != digits {
		p.t.Fatalf("the instrument got %x (%v), want %s", got, err, digits)
	}
}

// packet lays out a telemetry packet as CCSDS 133.0-B does.
func packet(apid, count int, data ...byte) []byte {
	header := binary.BigEndian.AppendUint16(nil, uint16(apid))
	header = binary.BigEndian.AppendUint16(header, 0xC000|uint16(count))
	return append(binary.BigEndian.AppendUint16(header, uint16(len(data)-1)), data...)
}

// health is the camera's packet 100, with 4,000,000,000 on the bus.
func health(count int, kelvin float64, mode byte) []byte {
	raw := int(2 * (kelvin - 50))
	return packet(100, count, byte(raw>>8), byte(raw), mode, 0xEE, 0x6B, 0x28, 0x00)
}

func fromJSON[T any](t *testing.T, text string) (list []T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &list); err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return list
}

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%.2000s", part, text)
		}
	}
}
