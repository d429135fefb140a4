package engine_test

import (
	"bytes"
	"compress/gzip"
	"flag"
	"fmt"
	"image"
	"io"
	"math"
	"net"
	"net/netip"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
	"mccs/imaging/stream"
	"mccs/imaging/wcs"
)

var largestFrame = flag.Bool("largest-frame", false, "measure frames of 64 megapixels")

const imageFolder = "modstor/mission_data/imager_data/"

// oddFPI has an odd number of pixels, and is too large to be copied for each reader.
var oddFPI = image.Pt(2201, 1001)

type oddRig struct {
	*enginetest.Rig
	odd *engine.OddObservatory
	md  *enginetest.Client
	t   *testing.T
}

func startOdd(t *testing.T, fpi image.Point, settings string) *oddRig {
	r := &oddRig{Rig: enginetest.Start(t, engine.Config{Fresh: true}), t: t}
	r.WriteFile("modstor/mccs/config/settings.toml", settings)
	r.restart(fpi)
	return r
}

func (r *oddRig) restart(fpi image.Point) {
	r.t.Helper()
	succeeds(r.t, r.Close())
	var err error
	r.odd, err = engine.StartOdd(r.Config, fpi)
	succeeds(r.t, err)
	r.Engine = r.odd.Engine
	r.md = r.Login("md")
}

func succeeds(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func latestFrame(t *testing.T, c *enginetest.Client, camera imaging.Camera) *imaging.Frame {
	t.Helper()
	response := c.Do("get resp_format=binary list=" + camera.Source() + ".ccd_image_data.packet")
	elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
	succeeds(t, err)
	frame := new(imaging.Frame)
	succeeds(t, frame.DecodePacket(elements[0].Bytes))
	return frame
}

func checkRamp[T imaging.Sample](t *testing.T, plane imaging.Plane[T], region image.Rectangle, binning int) {
	t.Helper()
	if want := region.Size().Div(binning); plane.Bounds().Size() != want {
		t.Fatalf("the image has %v pixels, want %v", plane.Bounds().Size(), want)
	}
	for i, got := range plane.Pixels {
		x, y := i%plane.Width, i/plane.Width
		if want := engine.OddRamp(region.Min.X+x*binning, region.Min.Y+y*binning); got != T(want) {
			t.Fatalf("pixel %d, %d is %v, want %d", x, y, got, want)
		}
	}
}

func readFITS(t *testing.T, path string, cards map[string]string) *fits.Image {
	t.Helper()
	content, err := os.ReadFile(path)
	succeeds(t, err)
	file, err := fits.Read(bytes.NewReader(content))
	succeeds(t, err)
	for key, want := range cards {
		if got, _ := file.Header.Text(key); got != want {
			t.Errorf("%s: %s is %q, want %q", filepath.Base(path), key, got, want)
		}
	}
	return file
}

func TestAnAbsentCameraIsRefusedByName(t *testing.T) {
	md := startOdd(t, oddFPI, "").md
	md.Reads("cameras.present", "ffi fpi")
	for _, line := range []string{
		"ta_wfi.log", "ta_wfi.debug", "ta_state.camera camera=wfi integration=1", "cameras.expose camera=wfi", "cameras.save camera=wfi",
		"coord.aoi_create aoi_id=1 pos=sibs camera=wfi", "ta_pos.goto pos=p(xwfi=1 ywfi=2)", "ta_pos.goto pos=wfi_fov",
		"coord.convert position=sibs to=wfirf", "ta_pos.tweak_define coord_sys=wfirf mode=step x=1 y=1", "coord.set boresight=wfi_fov",
		"ta_pos.goto pos=sibs offset=o(delta_xwfi=3)", "recording.start channels=wfi",
	} {
		if response := md.Try(line); response.Type != scl.Failed || !strings.Contains(response.Message(), "no WFI") && !strings.Contains(response.Message(), "ffmpeg") {
			t.Errorf("%s answered %v", line, response)
		}
	}
	for _, item := range []string{
		"ta_wfi.ccd_image_data.image_sn", "ta_wfi.socket.connected", "ta_state.camera.wfi.binning", "cameras.wfi.sensor.width",
		"cameras.wfi.exposure.state", "coord.pos.sibs.xwfi", "coord.pos.wfi_fov.ra",
	} {
		md.Reads(item, "NotSet")
	}
	md.Do("coord.aoi_create aoi_id=1 pos=far(el=3 xel=0)")
	md.Reads("tracker.aoi1.camera", "ffi")
	md.Within("coord.pos.tabs.xfpi", 1100, 0.01)
	md.Within("coord.pos.tabs.yfpi", 500, 0.01)
}

func TestOddCamerasExposeWhenAsked(t *testing.T) {
	r := startOdd(t, oddFPI, "")
	md := r.md
	r.Advance(2 * time.Second)
	md.Reads("cameras.fpi.exposure.state", "idle")
	md.Refuses("cameras.save camera=fpi", scl.Failed, "no image yet")
	md.Do("cameras.expose camera=fpi integration=12")
	frame := latestFrame(t, md, imaging.FPI)
	checkRamp(t, frame.Plane(), image.Rectangle{Max: oddFPI}, 1)
	if frame.Integration != 12*time.Second || frame.Sent.Sub(frame.Start) < 12500*time.Millisecond || frame.Filter != -1 {
		t.Errorf("the frame has %v from %v, was sent at %v and has filter %d", frame.Integration, frame.Start, frame.Sent, frame.Filter)
	}
	md.Within("ta_state.camera.fpi.integration", 1, 0)

	md.Do("cameras.setup camera=fpi integration=0.25 binning=3 region=301x100+40+7")
	md.Do("ta_fpi.log file=part n_times=2")
	file := readFITS(t, r.Path(imageFolder+"part.2.fits"), map[string]string{
		"INSTRUME": "Odd Cam 3", "CCD-TEMP": "-10.5", "TELESCOP": "Garden reflector", "SCLUSER": "md", "EXPTIME": "0.25",
		"ORIGIN": "", "CDELT1": "", "WCSSTATE": "BELIEVED", "REGIONX": "40", "REGIONY": "7",
	})
	checkRamp(t, file.Plane, image.Rect(40, 7, 341, 107), 3)
	if text := fmt.Sprint(file.Header); !strings.Contains(text, "ESO GAIN = 3") || !strings.Contains(text, "from the driver") {
		t.Errorf("a card of the driver's is lost: %s", text)
	}
	// The first binned pixel is centred on the sensor's pixel 41, 8.
	whole := latestFrame(t, md, imaging.FPI).Scene.Cameras[imaging.FPI]
	if apart := file.Projection.ToSky(0, 0).Separation(whole.ToSky(41, 8)); apart > 0.001*sky.Arcsecond {
		t.Errorf("the region's WCS is %g″ out", apart/sky.Arcsecond)
	}
	md.Reads("ta_fpi.ccd_image_data.pixel_grouping", "NotSet")

	for line, words := range map[string]string{
		"cameras.setup camera=fpi region=100x100+2150+0": "not within", "cameras.setup camera=fpi region=big": "WIDTHxHEIGHT",
		"cameras.setup camera=fpi binning=4": "at most 3", "cameras.expose camera=fpi integration=0.002": "0.005 to 3600",
		"ta_state.camera camera=fpi adcu=8": "always has 16",
	} {
		md.Refuses(line, scl.BadValue, words)
	}
	r.Advance(2 * time.Second)
	md.Within("ta_fpi.ccd_image_data.image_sn", 30003, 0)
	md.Do("cameras.setup camera=fpi continuous=yes")
	if log := r.Log("aalog"); strings.Contains(log, "ccd_image_data") || strings.Contains(log, "integration") {
		t.Errorf("SOFIA's limits raised an alert: %s", log)
	}
	r.restart(oddFPI)
	r.Advance(2 * time.Second)
	r.md.Within("ta_fpi.ccd_image_data.image_sn", 30002, 0)
	r.md.Reads("cameras.fpi.settings.region", "301x100+40+7")
}

func TestSOFIAsCamerasKeepTheICDsLimits(t *testing.T) {
	md := enginetest.Start(t, engine.Config{}).Login("md")
	md.Refuses("cameras.setup camera=wfi integration=11", scl.BadValue, "0.01 to 10")
	md.Refuses("cameras.setup camera=wfi binning=3", scl.BadValue, "1, 2 or 4")
	md.Refuses("cameras.setup camera=wfi region=20x20+0+0", scl.BadValue, "all of its sensor")
	md.Refuses("cameras.setup camera=wfi continuous=no", scl.Failed, "by itself")
	md.Refuses("cameras.abort camera=wfi", scl.Failed, "by itself")
	md.Do("cameras.expose camera=wfi")
	if frame := latestFrame(t, md, imaging.WFI); !frame.Region.Empty() || !frame.FromSOFIA() {
		t.Errorf("the frame is not of version 1: its region is %v", frame.Region)
	}
}

func TestAnExposureShowsProgressAndEveryWayItCanEnd(t *testing.T) {
	r := startOdd(t, image.Pt(64, 48), "")
	r.Config.Speed = 25
	r.restart(image.Pt(64, 48))
	md, fpi := r.md, r.odd.FPI
	fails := func(p *enginetest.Pending, words string) {
		t.Helper()
		if response := p.Finish(); response.Type != scl.Failed || !strings.Contains(response.Message(), words) {
			t.Errorf("got %v, want a failure with %q", response, words)
		}
	}
	hour := md.Begin("cameras.expose camera=fpi integration=3600")
	r.Advance(20 * time.Second)
	md.Reads("cameras.fpi.exposure.state", "exposing")
	md.Within("cameras.fpi.exposure.elapsed", 19.5, 0.5)
	md.Do("cameras.abort camera=fpi")
	fails(hour, "md aborted")
	md.Reads("cameras.fpi.exposure.state", "idle")

	hour = md.Begin("cameras.expose camera=fpi integration=3600")
	r.Advance(time.Second)
	hour.Cancel()
	r.Advance(time.Second)
	if fpi.Begun != 2 || fpi.Aborted != 2 {
		t.Errorf("%d exposures were begun and %d aborted, want 2 of each", fpi.Begun, fpi.Aborted)
	}

	hour = md.Begin("cameras.expose camera=fpi integration=3600")
	r.Advance(time.Second)
	r.odd.Do(func() { fpi.Unplugged = true })
	fails(hour, "not connected")
	md.Refuses("cameras.expose camera=fpi", scl.Failed, "not connected")

	r.odd.Do(func() { fpi.Unplugged, fpi.Silent = false, true })
	fails(md.Begin("ta_fpi.log"), "no image came within 120 s")
	r.odd.Do(func() { fpi.Silent, fpi.Fault = false, "USB transfer error" })
	fails(md.Begin("ta_fpi.log"), "USB transfer error")
	md.Reads("ta_fpi.ccd_image_data.image_sn", "NotSet")
	if alarms := md.Text("alarms.active"); !strings.Contains(alarms, "USB transfer error") {
		t.Errorf("the alarms are %s", alarms)
	}
	r.odd.Do(func() { fpi.Fault = "" })
	md.Do("cameras.expose camera=fpi")
	md.Reads("cameras.fpi.exposure.failure", "")

	r.odd.Do(func() { fpi.Sensor.Width, fpi.Sensor.Height = 9000, 8000 })
	r.Advance(time.Second)
	md.Refuses("cameras.expose camera=fpi", scl.Failed, "67108864 in all")
}

// swappedFFI is the true projection of a region of the odd FFI.
type swappedFFI struct {
	wcs.Tangent
	corner  image.Point
	binning float64
}

func (s swappedFFI) ToSky(x, y float64) sky.Vector {
	unbinned := func(at float64, corner int) float64 { return float64(corner) + (at+0.5)*s.binning - 0.5 }
	return s.Tangent.ToSky(engine.OddToSimulated(unbinned(x, s.corner.X), unbinned(y, s.corner.Y)))
}

func TestASolutionCorrectsTheCameraAndItsLoggedFiles(t *testing.T) {
	r := startOdd(t, image.Pt(64, 48), "")
	md := r.md
	md.Do("cameras.setup camera=ffi binning=2 region=400x300+200+30")
	md.Do("ta_ffi.log file=field")
	md.Do("cameras.save camera=ffi file=replaced")
	r.WriteFile(imageFolder+"replaced.fits", "somebody's notes")
	md.Reads("cameras.ffi.sensor.known_by", "estimate")
	believed := latestFrame(t, md, imaging.FFI).Scene.Cameras[imaging.FFI].Attitude
	truth := swappedFFI{imaging.FFI.Projection(believed), image.Pt(200, 30), 2}
	r.odd.SolveBy(truth)
	md.Do("ta_pos.stow")
	md.Do("ta_pos.stow") // a second solution of the same frame must not turn the camera again
	md.Do("cameras.save camera=ffi file=again comment=kept")
	for name, comment := range map[string]string{"field": "", "again": "kept"} {
		file := readFITS(t, r.Path(imageFolder+name+".fits"), map[string]string{"WCSSTATE": "SOLVED", "CCD-TEMP": "-10.5", "SCLCOMNT": comment})
		for _, at := range [][2]float64{{0, 0}, {199, 0}, {30, 149}} {
			if apart := file.Projection.ToSky(at[0], at[1]).Separation(truth.ToSky(at[0], at[1])); apart > 0.01*sky.Arcsecond {
				t.Errorf("%s: pixel %v is %g″ out", name, at, apart/sky.Arcsecond)
			}
		}
	}
	if r.ReadFile(imageFolder+"replaced.fits") != "somebody's notes" || !latestFrame(t, md, imaging.FFI).Scene.Solved {
		t.Error("a replaced file was written again, or viewers did not get the solution")
	}

	r.restart(image.Pt(64, 48))
	md = r.md
	md.Reads("cameras.ffi.sensor.known_by", "solution")
	md.Within("cameras.ffi.sensor.scale", 4.1, 1e-4)
	md.Within("cameras.ffi.sensor.mirrored", 1, 0)
	md.Within("cameras.ffi.sensor.angle", 90, 1e-3) // its up is the simulator's left, which is towards the east

	// The tracker can now hold 24 Tauri, 2′ from the middle, through a region of the sensor.
	md.Do("cameras.setup camera=ffi binning=1 region=620x470+13+5")
	md.Do("coord.aoi_create aoi_id=1 camera=ffi column_size=30 row_size=30 pos=star(ra=3.789178 dec=24.116286)")
	md.Do("ta_pos.track centroid=trc_aoi1")
	md.Within("tracker.aoi1.column", md.Float("coord.pos.star.xffi"), 2)
	md.Within("tracker.aoi1.row", md.Float("coord.pos.star.yffi"), 2)
	if latestFrame(t, md, imaging.FFI).Scene.Solved {
		t.Error("a later frame claims to be solved")
	}
	md.Refuses("cameras.abort camera=ffi", scl.Failed, "stop tracking")
	r.odd.Do(func() { r.odd.FFI.Fault = "overheated" })
	r.Advance(10 * time.Second)
	md.Reads("tracker.aoi1.state", "lost")
}

func TestOddFramesAreStreamedArchivedExportedAndReplayed(t *testing.T) {
	receiver, err := stream.Listen(netip.MustParseAddrPort("127.0.0.1:0"), nil)
	succeeds(t, err)
	defer receiver.Close()
	r := startOdd(t, oddFPI, "[streaming]\nretransmit_hosts = [\"127.0.0.1\"]\n")
	r.md.Do(fmt.Sprintf("ta_ffi.retransmit_packets state=yes port=%d", receiver.Addr().Port()))
	r.md.Do("cameras.setup camera=ffi region=101x33+3+4") // small enough for any socket's buffer
	r.md.Do("cameras.expose camera=ffi")
	var streamed imaging.Frame
	succeeds(t, receiver.Next(&streamed))
	if sent := latestFrame(t, r.md, imaging.FFI); streamed.Bounds() != image.Rect(3, 4, 104, 37) || !slices.Equal(streamed.Pixels, sent.Pixels) {
		t.Errorf("the streamed frame of %v differs", streamed.Bounds())
	}
	r.md.Do("cameras.expose camera=fpi")
	r.Advance(2 * time.Second)
	end := r.md.Text("time")
	r.Advance(time.Second)
	folder := r.Config.DataDir
	succeeds(t, r.Close())
	r.Engine = nil

	out := t.TempDir()
	_, err = engine.Archive{Path: folder}.ExportFrames(t.Context(), []string{"fpi"}, out)
	succeeds(t, err)
	exported, _ := filepath.Glob(filepath.Join(out, "*.fits"))
	if len(exported) == 0 {
		t.Fatal("no frame was exported")
	}
	checkRamp(t, readFITS(t, exported[0], map[string]string{"CCD-TEMP": "-10.5"}).Plane, image.Rectangle{Max: oddFPI}, 1)

	viewer := enginetest.Start(t, engine.Config{Replay: folder}).Login("md")
	viewer.Do(`replay.seek time="` + end + `"`)
	viewer.Reads("cameras.present", "ffi fpi")
	checkRamp(t, latestFrame(t, viewer, imaging.FPI).Plane(), image.Rectangle{Max: oddFPI}, 1)
}

func TestFramesArchivedByAnEarlierReleaseStillOpen(t *testing.T) {
	packed, err := os.ReadFile("testdata/frames-0.2.0.ark.gz")
	succeeds(t, err)
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	succeeds(t, err)
	content, err := io.ReadAll(unpacked)
	succeeds(t, err)
	folder := t.TempDir()
	succeeds(t, os.WriteFile(filepath.Join(folder, "mccs.ta_ffi.201215085000.ark"), content, 0o644))
	_, err = engine.Archive{Path: folder}.ExportFrames(t.Context(), []string{"all"}, folder)
	succeeds(t, err)
	exported, _ := filepath.Glob(filepath.Join(folder, "*.fits"))
	if len(exported) != 1 {
		t.Fatalf("exported %v, want one frame", exported)
	}
	file := readFITS(t, exported[0], map[string]string{"NAXIS1": "256", "NAXIS2": "256", "PIXBITS": "8", "TELESCOP": "SOFIA"})
	if step := file.Projection.ToSky(127, 127).Separation(file.Projection.ToSky(128, 127)) / sky.Arcsecond; math.Abs(step-16.4) > 0.01 {
		t.Errorf("a pixel spans %g″, want 4 × 4.1", step)
	}
}

// TestTheLargestFrames sends frames to eight readers and to one that has stalled, logs and
// archives them, and reports the delays and the memory.
func TestTheLargestFrames(t *testing.T) {
	if !*largestFrame {
		t.Skip("give -largest-frame")
	}
	size := image.Pt(9459, 7094)
	r := startOdd(t, size, "[archive]\nframe_interval = 1\n")
	const subscribe = "subscribe list=ta_fpi.ccd_image_data.packet resp_format=binary"
	r.ConnectAs("md").Send("9 " + subscribe + "\n")
	var received atomic.Int64
	for range 8 {
		conn, err := net.Dial("tcp", r.Addr())
		succeeds(t, err)
		defer conn.Close()
		go func() {
			buffer := make([]byte, 64<<10)
			for n, err := conn.Read(buffer); err == nil; n, err = conn.Read(buffer) {
				received.Add(int64(n))
			}
		}()
		_, err = fmt.Fprintf(conn, "1 login user=md role=md password=%s\n2 %s\n", enginetest.Password, subscribe)
		succeeds(t, err)
	}
	// A step is left out if the test's camera drew its ramp in it, or the stepped clock waited for the archive.
	progress := func() string {
		return r.md.Do("get list=[ta_fpi.ccd_image_data.image_sn ta_fpi.archive_info.total_bytes_archived]").Text
	}
	var replies, steps []time.Duration
	var peak uint64
	for round := range 6 {
		logging := r.md.Begin("ta_fpi.log file=large")
		for !logging.Ended() {
			before, began := progress(), time.Now()
			r.Advance(20 * time.Millisecond)
			stepped := time.Now()
			after := progress()
			replies = append(replies, time.Since(stepped))
			if before == after {
				steps = append(steps, stepped.Sub(began))
			}
			time.Sleep(5 * time.Millisecond)
		}
		runtime.GC()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		peak = max(peak, memory.HeapAlloc)
		t.Logf("frame %d: %v; live heap %d MiB", round+1, logging.Await(), memory.HeapAlloc>>20)
	}
	for name, delays := range map[string][]time.Duration{"replies": replies, "steps": steps} {
		slices.Sort(delays)
		t.Logf("%d %s: median %v, 99%% %v, longest %v", len(delays), name, delays[len(delays)/2], delays[len(delays)*99/100], delays[len(delays)-1])
	}
	checkRamp(t, latestFrame(t, r.md, imaging.FPI).Plane(), image.Rectangle{Max: size}, 1)
	r.md.Refuses("get resp_format=binary list=[ta_fpi.ccd_image_data.packet ta_fpi.ccd_image_data.pixel_n]", scl.Failed, "160 MiB")
	t.Logf("the readers took %d MiB", received.Load()>>20)
	if peak > 1500<<20 {
		t.Errorf("the live heap reached %d MiB", peak>>20)
	}
}
