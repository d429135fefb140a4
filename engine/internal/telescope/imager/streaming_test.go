package imager_test

import (
	"bytes"
	"fmt"
	"net"
	"net/netip"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/stream"
)

const (
	settingsFile = "modstor/mccs/config/settings.toml"
	// timeout is real time, for what should come at once.
	timeout = 30 * time.Second
)

// startStreaming bins the cameras, so that a whole frame fits a socket's buffer
// and none is lost however busy the machine is.
func startStreaming(t *testing.T, section string) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig, to := start(t)
	for camera := range imaging.Camera(imaging.CameraCount) {
		to.Do(fmt.Sprintf("ta_state.camera camera=%v binning=4", camera))
	}
	rig.WriteFile(settingsFile, "[streaming]\n"+section)
	rig.Restart()
	return rig, rig.Login("to")
}

func listen(t *testing.T, address string, via *net.Interface) *stream.Receiver {
	t.Helper()
	receiver, err := stream.Listen(netip.MustParseAddrPort(address), via)
	if err != nil {
		t.Fatal(err)
	}
	giveUp := time.AfterFunc(timeout, func() { _ = receiver.Close() })
	t.Cleanup(func() { _, _ = giveUp.Stop(), receiver.Close() })
	return receiver
}

func expectFrame(t *testing.T, receiver *stream.Receiver, serial int) {
	t.Helper()
	var frame imaging.Frame
	if err := receiver.Next(&frame); err != nil || frame.Serial != serial {
		t.Fatalf("got frame %d, want %d: %v", frame.Serial, serial, err)
	}
}

func TestNothingIsSentUntilTheSettingsSaySo(t *testing.T) {
	rig, to := start(t)
	to.Refuses("ta_wfi.retransmit_packets state=yes host=127.0.0.1 port=9", scl.Failed, "streaming.retransmit_hosts")
	rig.Advance(time.Second)
	if got := to.Do("ta_wfi.debug").String(); !strings.Contains(got, `stream="off" retransmit="off" frames_sent=0`) {
		t.Error(got)
	}
	_ = rig.Close()
	rig.WriteFile(settingsFile, "[streaming]\nenabled = true\ninterface = 'no such one'")
	if _, err := engine.Start(rig.Config); err == nil || !strings.Contains(err.Error(), `no network interface called "no such one"`) {
		t.Error(err)
	}
}

func TestTheStreamIsThePacketAndTheSyncWordIn8192ByteDatagrams(t *testing.T) {
	raw, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = raw.Close() }()
	_, _ = raw.SetReadBuffer(1<<20), raw.SetDeadline(time.Now().Add(timeout))
	ffi, fpi := listen(t, "127.0.0.1:0", nil), listen(t, "127.0.0.1:0", nil)
	rig, to := startStreaming(t, fmt.Sprintf("enabled = true\nwfi = '%v'\nffi = '%v'\nfpi = '%v'", raw.LocalAddr(), ffi.Addr(), fpi.Addr()))
	rig.Advance(300 * time.Millisecond)
	want := append(binaryValue(t, to.Do("get resp_format=binary list=ta_wfi.ccd_image_data.packet")), 0xfe, 0x6b, 0x28, 0x40)
	for datagram := make([]byte, 1<<16); len(want) > 0; want = want[min(8192, len(want)):] {
		if n, err := raw.Read(datagram); err != nil || !bytes.Equal(datagram[:n], want[:min(8192, len(want))]) {
			t.Fatalf("with %d bytes to go, a wrong datagram of %d: %v", len(want), n, err)
		}
	}
	expectFrame(t, ffi, 20001)
	expectFrame(t, fpi, 30001)
}

func TestRetransmissionGoesOnlyToAListedHostAndStops(t *testing.T) {
	receiver := listen(t, "127.0.0.1:0", nil)
	rig, to := startStreaming(t, "retransmit_hosts = ['127.0.0.1', 'LocalHost']")
	command := fmt.Sprintf("ta_ffi.retransmit_packets state=yes port=%d", receiver.Addr().Port())
	to.Refuses(command+" host=127.0.0.2", scl.BadValue, "'127.0.0.2' is not among")
	to.Refuses("ta_ffi.retransmit_packets state=yes port=0", scl.BadValue, "port")
	if response := rig.Login("pi").Try(command); response.Type != scl.Failed {
		t.Errorf("an investigator got %s", response)
	}
	to.Do(command)
	rig.Advance(300 * time.Millisecond)
	expectFrame(t, receiver, 20001)
	to.Do("ta_ffi.retransmit_packets state=no")
	rig.Advance(600 * time.Millisecond)
	if response := to.Begin(command + " host=localhost").Await(); response.Type != scl.Success {
		t.Fatal(response)
	}
	rig.Advance(300 * time.Millisecond)
	expectFrame(t, receiver, 20004)
}
