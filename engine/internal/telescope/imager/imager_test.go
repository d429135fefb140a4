package imager

import (
	"bytes"
	"image"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/sim/ccd"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

var start = time.Date(2022, 1, 20, 5, 0, 0, 0, time.UTC)

// countingCamera counts its readouts.
type countingCamera struct {
	*ccd.Camera
	reads int
}

type countingReadout struct {
	hardware.Readout
	reads *int
}

func (c *countingCamera) Latest() (hardware.Exposure, bool) {
	e, ok := c.Camera.Latest()
	e.Pixels = countingReadout{e.Pixels, &c.reads}
	return e, ok
}

func (r countingReadout) Read(dst []uint16, window image.Rectangle) {
	*r.reads++
	r.Readout.Read(dst, window)
}

// bench is the imagers alone, on a telescope that slews east along the equator
// at a degree a minute.
type bench struct {
	*command.Router
	wfi       countingCamera
	unplugged bool
	marks     []imaging.Mark
	messages  []string
	updates   int
	answer    scl.ResponseType
}

func attitudeAt(t time.Time) sky.Rotation {
	return sky.Attitude(t.Sub(start).Minutes()*sky.Degree, 0, 0)
}

func (b *bench) Updated(*housekeeping.Group) { b.updates++ }

func newBench(t *testing.T, speed float64) *bench {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir, loop := datadir.Dir(t.TempDir()), mission.NewLoop(start, speed)
	must(dir.Create())
	state, err := store.Open(dir.StateFile())
	must(err)
	logs, err := logbook.Open(dir.MissionData(), loop.Now, "test", "test", func(err error) { t.Error(err) })
	must(err)
	t.Cleanup(func() { _, _ = logs.Close(), state.Close() })
	words, err := dictionary.Builtin()
	must(err)
	tree := housekeeping.NewTree(loop.Now)
	for name, source := range words.Sources {
		must(tree.Mount(name, source))
	}
	permissions, err := account.LoadPermissions(dir.Config(), words)
	must(err)
	table, err := units.Builtin()
	must(err)
	b := &bench{wfi: countingCamera{Camera: ccd.New(imaging.WFI, 1)}}
	b.Router, err = command.NewRouter(command.Config{Dictionary: words, Tree: tree, Loop: loop, Store: state, Units: table, Permissions: permissions})
	must(err)
	alerts, err := alert.New(b.Router, logs.Alerts)
	must(err)
	alerts.Listen(&alert.Listener{OnMessage: func(m alert.Message) { b.messages = append(b.messages, m.Item) }})
	tree.Item("ta_wfi.ccd_image_data.packet").Group.Watch(b)

	ffi, fpi := ccd.New(imaging.FFI, 1), ccd.New(imaging.FPI, 1)
	loop.Every(0, func(now time.Time) {
		view := ccd.View{Connected: true, Attitude: attitudeAt(now), Transparency: 1}
		ffi.Step(now, view)
		fpi.Step(now, view)
		view.Connected = !b.unplugged
		b.wfi.Step(now, view)
	})
	service, err := Start(Config{
		SetSensor: func(imaging.Camera, hardware.Sensor) {},
		Router:    b.Router, Alerts: alerts, Imagers: [...]hardware.Imager{&b.wfi, ffi, fpi}, Profile: hardware.Profile{Simulated: true, Sensors: hardware.SOFIA().Sensors},
		Scene: func() imaging.Scene {
			return imaging.Scene{Cameras: [3]wcs.Tangent{imaging.WFI.Projection(attitudeAt(loop.Now()))}, Marks: b.marks}
		},
	})
	must(err)
	t.Cleanup(func() { must(service.Close()) })
	loop.Advance(0)
	return b
}

func (b *bench) bytes(item string) []byte {
	return b.Tree.Value("ta_wfi.ccd_image_data." + item).Blob.AppendTo(nil)
}

func (b *bench) frame(t *testing.T) *imaging.Frame {
	t.Helper()
	frame := new(imaging.Frame)
	if err := frame.DecodePacket(b.bytes("packet")); err != nil {
		t.Fatal(err)
	}
	return frame
}

func TestPixelsAreReadOnceAndOnlyWhenAskedFor(t *testing.T) {
	b := newBench(t, 1)
	b.Loop.Advance(time.Second)
	if b.updates != 3 || b.wfi.reads != 0 {
		t.Errorf("%d updates and %d readouts with no reader", b.updates, b.wfi.reads)
	}
	frame, pixels := b.frame(t), b.bytes("pixel_n")
	if len(pixels) != 2<<20 || !bytes.HasSuffix(b.bytes("packet"), pixels) || b.wfi.reads != 1 {
		t.Errorf("%d bytes of pixels from %d readouts", len(pixels), b.wfi.reads)
	}
	if !frame.Simulated || frame.Serial != 10003 {
		t.Errorf("frame %d, simulated %v", frame.Serial, frame.Simulated)
	}
	for item, want := range map[string]float64{
		"image_sn": 10003, "exposure_duration": 300, "pixel_format": 2, "pixel_grouping": 0, "image_size_transfer": 2 << 20,
	} {
		if got := b.Tree.Value("ta_wfi.ccd_image_data." + item).Float(); got != want {
			t.Errorf("%s is %v, want %v", item, got, want)
		}
	}
}

func TestAFrameInASlewHasThePointingOfItsOwnStars(t *testing.T) {
	for _, speed := range []float64{1, 5, 600} {
		b := newBench(t, speed)
		b.Loop.Advance(24 * time.Second)
		frame := b.frame(t)
		var brightest sky.Star
		for star := range sky.Stars(sky.Cone{Centre: frame.Projection().ToSky(511, 511), Radius: 2.5 * sky.Degree, Faintest: 8, Epoch: start}) {
			if brightest.Magnitude == 0 || star.Magnitude < brightest.Magnitude {
				brightest = star
			}
		}
		x, y, _ := frame.Projection().ToPixel(brightest.Direction)
		m, err := frame.Plane().MeasureStar(image.Rect(int(x)-10, int(y)-10, int(x)+10, int(y)+10), imaging.Detector{})
		// The scene at the exposure's end would be 0.43 pixel out.
		if err != nil || math.Hypot(m.X-x, m.Y-y) > 0.22 {
			t.Errorf("at speed %v the star is at (%.2f, %.2f) and the scene says (%.2f, %.2f): %v", speed, m.X, m.Y, x, y, err)
		}
	}
}

func TestAFastClockPublishesAtMostNineFramesInARealSecond(t *testing.T) {
	b := newBench(t, 100)
	b.Loop.Advance(1000 * time.Second)
	if b.updates < 70 || b.updates > 90 {
		t.Errorf("%d frames in ten real seconds", b.updates)
	}
}

func TestABadSceneDoesNotCostTheImage(t *testing.T) {
	b := newBench(t, 1)
	b.marks = []imaging.Mark{{Direction: sky.Vector{X: math.NaN()}}}
	b.Loop.Advance(time.Second)
	if frame := b.frame(t); frame.Projection().StepX == 0 || len(frame.Scene.Marks) != 0 {
		t.Errorf("%+v", frame.Scene)
	}
}

func TestLosingACameraRaisesOneAlarmAndStopsItsFrames(t *testing.T) {
	b := newBench(t, 1)
	heard := func(want ...string) {
		t.Helper()
		if !slices.Equal(slices.Sorted(slices.Values(b.messages)), want) {
			t.Errorf("heard %s, want %s", strings.Join(b.messages, " "), want)
		}
		b.messages = nil
	}
	b.messages, b.unplugged = nil, true
	b.Loop.Advance(time.Second)
	if b.updates != 0 {
		t.Errorf("%d frames from a lost camera", b.updates)
	}
	heard("ta_wfi.ta_wfi_alarm.ta_wfi_alarm_error", "ta_wfi.ta_wfi_alert.ta_wfi_alert_error")
	b.unplugged = false
	b.Loop.Advance(time.Second)
	if b.updates != 3 {
		t.Errorf("%d frames after it came back", b.updates)
	}
	// The alarm is sent again to say that its cause has gone.
	heard("ta_wfi.ta_wfi_alarm.ta_wfi_alarm_error", "ta_wfi.ta_wfi_alert.ta_wfi_alert_info")
}

func (b *bench) Respond(_ *command.Call, kind scl.ResponseType, _ scl.Args) { b.answer = kind }

func (b *bench) camera(t *testing.T, args string, want scl.ResponseType) {
	t.Helper()
	line, err := scl.ParseCommand("1 ta_state.camera " + args)
	if err != nil {
		t.Fatal(err)
	}
	call := b.NewCall(b, command.Identity{User: "to", Role: "to"}, line.ID, command.Options{})
	call.Route, err = b.Resolve(line.Name)
	if err != nil {
		t.Fatal(err)
	}
	if err := call.Bind(line.Args); err != nil {
		call.Finish(err)
	} else {
		b.Run(call)
	}
	call.Wait()
	if b.answer != want {
		t.Errorf("%s got %c, want %c", args, b.answer, want)
	}
}

func TestTheCameraCommandChangesOnlyWhatItNames(t *testing.T) {
	b := newBench(t, 1)
	b.camera(t, "camera=wfi binning=4x4 adcu=8", ':')
	b.camera(t, "camera=1 integration=0.1", ':')
	b.camera(t, "camera=FPI binning=2", ':')
	for _, bad := range []string{"integration=11", "integration=0", "binning=3", "adcu=12"} {
		b.camera(t, "camera=wfi "+bad, 'E')
	}
	for item, want := range map[string]float64{
		"wfi.integration": 0.1, "wfi.binning": 4, "wfi.adcu": 8, "ffi.binning": 1, "fpi.binning": 2, "fpi.integration": 0.3,
	} {
		if got := b.Tree.Value("ta_state.camera." + item).Float(); got != want {
			t.Errorf("%s is %v, want %v", item, got, want)
		}
	}
	b.Loop.Advance(time.Second)
	if frame := b.frame(t); frame.Size() != 256 || frame.Bits != 8 || frame.Integration != 100*time.Millisecond {
		t.Errorf("%d pixels of %d bits in %v", frame.Size(), frame.Bits, frame.Integration)
	}
	b.unplugged = true
	b.Loop.Advance(time.Second)
	b.camera(t, "camera=wfi binning=1", 'F')
}
