package media_test

import (
	"fmt"
	"image"
	"math"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging/overlay"
)

var takeOff = time.Date(2020, 12, 15, 8, 50, 0, 0, time.UTC)

func start(t *testing.T, settings string) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{Start: takeOff})
	if settings != "" {
		rig.WriteFile("modstor/mccs/config/settings.toml", settings)
		rig.Restart()
	}
	return rig, rig.Login("md")
}

// finish waits for a stop with the clock standing still.
func finish(t *testing.T, client *enginetest.Client, command string) {
	t.Helper()
	if _, err := client.Client.Do(t.Context(), command); err != nil {
		t.Fatal(err)
	}
}

func files(t *testing.T, rig *enginetest.Rig, pattern string, want int) []string {
	t.Helper()
	paths, _ := filepath.Glob(rig.Path("archive/" + pattern))
	if len(paths) != want {
		t.Fatalf("%s are %q, want %d", pattern, paths, want)
	}
	return paths
}

// await waits for something that happens outside the mission clock.
func await(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func TestVideoIsCutIntoSegmentsAndShowsItsOverlays(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "[recording]\nframe_rate = 2")
	rig.Advance(time.Second)
	md.Do("recording.start channels=FPI segment=2")
	rig.Advance(3 * time.Second)
	md.Reads("recording.fpi.state", "on")
	md.Reads("recording.wfi.state", "off")
	finish(t, md, "recording.stop")
	md.Reads("recording.fpi.recorded", "3")
	md.Reads("recording.fpi.target", "vpars/fpi_20201215T085003Z.mp4")

	paths := files(t, rig, "vpars/*", 2)
	for i, seconds := range []int{2, 1} {
		m := probe(t, paths[i], "h264")
		if m.Streams[0].Width != 1024 || m.Streams[0].Frames != 2*seconds || math.Abs(m.Format.Duration-float64(seconds)) > 0.01 {
			t.Errorf("segment %d is %+v, want %d s", i, m, seconds)
		}
	}
	picture := firstFrame(t, paths[0])
	if n := count(picture, picture.Bounds(), overlay.Footprint.Colour()); n < 500 {
		t.Errorf("%d pixels have the footprint's colour", n)
	}
	// The time stamp ends before this box, and SIMULATED fills it.
	if n := count(picture, image.Rect(400, 0, 470, 26), overlay.Compass.Colour()); n < 80 {
		t.Errorf("%d pixels of the caption's end are lit", n)
	}
}

func TestBothChannelsHoldAnAlarmAndItsRepeatUntilItIsConfirmed(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "[recording]\nstart = ['md', 'to']")
	rig.Advance(time.Second)
	md.Do(`set user_alarm_error="Helium low"`) // ERROR is pulses of 880 Hz, every 4 s
	rig.Advance(5 * time.Second)
	md.Do("confirm list=user_alarm_error")
	rig.Advance(3800 * time.Millisecond)
	finish(t, md, "recording.stop channels=[md to]")

	path := files(t, rig, "mads/md_20201215T085000Z.mp3", 1)[0]
	if m := probe(t, path, "mp3"); m.Format.Tags.Comment != "version=1 channel=md start=2020-12-15T08:50:00.100Z speed=1" || math.Abs(m.Format.Duration-9.8) > 0.1 {
		t.Errorf("it is %+v", m)
	}
	onTime := func(got, want float64) bool { return math.Abs(0.1+got-want) < 0.15 }
	for _, path := range files(t, rig, "mads/*", 2) {
		if times, shares := onsets(t, path, 880); !slices.EqualFunc(times, []float64{1, 5}, onTime) || slices.Min(shares) < 0.8 {
			t.Errorf("in %s sounds begin at %.2f s, with shares of %.2f at 880 Hz", filepath.Base(path), times, shares)
		}
	}
}

func TestTheTOChannelLacksAnAlarmThatItsOperatorMayNotConfirm(t *testing.T) {
	needFFmpeg(t)
	rig, _ := start(t, "")
	const permissions = "modstor/mccs/config/permissions.xml"
	rig.WriteFile(permissions, strings.Replace(rig.ReadFile(permissions), `name="to"`, `name="to" deny="das.confirm"`, 1))
	rig.Restart()
	md := rig.Login("md")
	md.Do("recording.start channels=[md to]")
	md.Do("sim.fault name=das_disconnect")
	rig.Advance(4 * time.Second)
	finish(t, md, "recording.stop")
	for channel, heard := range map[string]bool{"md": true, "to": false} {
		if times, _ := onsets(t, files(t, rig, "mads/"+channel+"_*", 1)[0], 880); len(times) > 0 != heard {
			t.Errorf("the %s channel has sounds at %.2f s", channel, times)
		}
	}
}

func TestCloseLeavesPlayableIndexedFilesAndNoneIsOverwritten(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "")
	rig.WriteFile("archive/mads/md_20201215T085000Z.mp3", "an earlier flight")
	md.Do("recording.start channels=[wfi md]")
	rig.Advance(500 * time.Millisecond)
	if err := rig.Close(); err != nil {
		t.Fatal(err)
	}
	if rig.ReadFile("archive/mads/md_20201215T085000Z.mp3") != "an earlier flight" {
		t.Error("the earlier file has changed")
	}
	for name, codec := range map[string]string{"mads/md_20201215T085001Z.mp3": "mp3", "vpars/wfi_20201215T085000Z.mp4": "h264"} {
		probe(t, rig.Path("archive/"+name), codec)
		if !strings.Contains(rig.ReadFile("archive/archiver_index.csv"), name) {
			t.Errorf("the index lacks %s", name)
		}
	}
}

func TestAChangeOfTheClockBeginsANewFile(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "")
	md.Do("recording.start channels=to")
	rig.Advance(time.Second)
	md.Do("sim.speed factor=10")
	rig.Advance(10 * time.Second)
	finish(t, md, "recording.stop")
	if m := probe(t, files(t, rig, "mads/*", 2)[1], "mp3"); !strings.HasSuffix(m.Format.Tags.Comment, "speed=10") || math.Abs(m.Format.Duration-1) > 0.1 {
		t.Errorf("the second is %+v", m)
	}
}

func TestRecordingStopsAndResumesWithTheArchivesFrames(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "[archive]\nquota_gb = 1\nframes = false\n[recording]\nstart = ['md']")
	rig.WriteFile("archive/si/big.fits", "")
	if err := os.Truncate(rig.Path("archive/si/big.fits"), 960e6); err != nil {
		t.Fatal(err)
	}
	reach := func(state string) {
		t.Helper()
		for range 15 {
			rig.Advance(time.Second)
			if md.Text("recording.md.state") == state {
				return
			}
		}
		t.Fatalf("it is %s, want %s", md.Text("recording.md.state"), state)
	}
	reach("no_room")
	md.Reads("archive.status.state", "no_frames")
	recorded := md.Text("recording.md.recorded")
	rig.Advance(2 * time.Second)
	md.Reads("recording.md.recorded", recorded)
	if err := os.Remove(rig.Path("archive/si/big.fits")); err != nil {
		t.Fatal(err)
	}
	reach("on")
	rig.Advance(time.Second)
	finish(t, md, "recording.stop")
	paths, _ := filepath.Glob(rig.Path("archive/mads/*"))
	if len(paths) < 2 {
		t.Fatalf("the files are %q", paths)
	}
	probe(t, paths[len(paths)-1], "mp3")
}

func TestAStreamGoesOnlyToAListedHost(t *testing.T) {
	needFFmpeg(t)
	player, err := net.ListenPacket("udp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = player.Close() }()
	stream := fmt.Sprint("recording.start_stream camera=ffi address=", player.LocalAddr())
	_, md := start(t, "")
	md.Refuses(stream, scl.Failed, "until recording.stream_hosts in settings.toml lists it")

	rig, md := start(t, "[recording]\nstream_hosts = ['127.0.0.1']\nframe_rate = 2")
	for _, address := range []string{"127.0.0.1", "127.0.0.1:0", `"-y"`, `"udp://127.0.0.1:5004?pkt_size=1"`} {
		md.Refuses("recording.start_stream camera=ffi address="+address, scl.BadValue, "is not an IP address and a port")
	}
	rig.Login("epo").Refuses(stream, scl.Failed, "Insufficient permission")
	received := make(chan []byte)
	go func() {
		var all []byte
		for datagram := make([]byte, 2000); ; {
			n, _, err := player.ReadFrom(datagram)
			if err != nil || n == 1 {
				received <- all
				return
			}
			all = append(all, datagram[:n]...)
		}
	}()
	rig.Advance(time.Second)
	md.Do(stream)
	md.Refuses(strings.Replace(stream, "ffi", "wfi", 1), scl.Failed, "choose another port")
	rig.Advance(2 * time.Second)
	finish(t, md, "recording.stop_stream camera=ffi")
	if _, err := player.WriteTo([]byte{0}, player.LocalAddr()); err != nil { // marks the end
		t.Fatal(err)
	}
	rig.WriteFile("received.ts", string(<-received))
	if m := probe(t, rig.Path("received.ts"), "h264"); m.Streams[0].Frames != 4 {
		t.Errorf("the player got %+v", m)
	}
	files(t, rig, "vpars/*", 0)
}

func TestWithoutFFmpegItIsPlainlyUnavailable(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	_, md := start(t, "")
	md.Reads("recording.setup.ffmpeg_found", "0")
	if why := md.Text("recording.setup.why_unavailable"); !strings.Contains(why, "apt-get install ffmpeg") {
		t.Errorf("the reason is %q", why)
	}
	md.Refuses("recording.start", scl.Failed, "needs ffmpeg")
	md.Refuses("recording.start_stream camera=wfi address=127.0.0.1:5004", scl.Failed, "needs ffmpeg")
	md.Do("recording.stop")
}
