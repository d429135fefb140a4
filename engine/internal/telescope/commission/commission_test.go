package commission_test

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
)

func describe(device, bits string) string {
	return `<defTextVector device="` + device + `" name="DRIVER_INFO" state="Idle" perm="ro">` +
		`<defText name="DRIVER_INTERFACE">` + bits + `</defText></defTextVector>`
}

// startServer serves a mount, three cameras and a focuser.
func startServer(t *testing.T) *inditest.Mock {
	mount := &inditest.MockMount{Parked: true}
	return inditest.StartMock(t, func(r inditest.Received) string {
		if r.Property == "" {
			return mount.Answer(r) + describe(inditest.Mount, "5") + describe("Cam", "22") +
				describe("Cam 2", "2") + describe("Cam 3", "2") + describe("Lens", "8")
		}
		return mount.Answer(r)
	})
}

type session struct {
	t      *testing.T
	engine *engine.Engine
	client *scl.Client
}

func start(t *testing.T, config engine.Config, role string) session {
	t.Helper()
	config.Listen = "127.0.0.1:0"
	e, err := engine.Start(config)
	if err != nil {
		t.Fatal(err)
	}
	s := session{t, e, scl.NewClient(e.Dial())}
	t.Cleanup(s.close)
	if err := s.client.Login(t.Context(), "ann", role, ""); err != nil {
		t.Fatal(err)
	}
	return s
}

func (s session) close() {
	if err := s.engine.Close(); err != nil {
		s.t.Error(err)
	}
}

func (s session) expect(line string, kind scl.ResponseType, words string) {
	s.t.Helper()
	response, _ := s.client.Do(s.t.Context(), line)
	if response.Type != kind || !strings.Contains(response.String(), words) {
		s.t.Errorf("%s\n  answered %s\n  want %v with %s", line, response, kind, words)
	}
}

func TestATelescopeIsListedSavedDrivenAndLeft(t *testing.T) {
	t.Parallel()
	server, config := startServer(t), engine.Config{DataDir: t.TempDir()}
	at := " server=" + scl.Quote(server.Address())
	s := start(t, config, "md")
	s.expect("observatory.list_devices"+at, scl.Success, `mounts=["Telescope Simulator"] cameras=["Cam" "Cam 2" "Cam 3"] focusers=["Lens"]`)
	const setUp = `mount="Telescope Simulator" focuser="Lens" wfi="Cam" wfi_focal_length=50 ffi="Cam 2" ffi_focal_length=262.5 ` +
		`fpi="Cam 3" fpi_focal_length=2000 latitude=-31.25 longitude=149 height=1165 horizon=20`
	s.expect("observatory.use_telescope"+at+" "+setUp, scl.Success, "next start")
	if demands := server.Demands(""); len(demands) > 0 {
		t.Errorf("the devices were sent %+v", demands)
	}
	s.expect("observatory.saved", scl.Success, `next_start="telescope"`+at+" "+setUp)
	s.expect("observatory.use_telescope"+at+` mount="Telescope Simulator" latitude=-31.25 longitude=149`, scl.Success, "saved")
	s.close()

	s = start(t, config, "md")
	s.expect("get list=[sim.simulated mount.devices.focuser mount.limits.horizon]", scl.Success,
		"sim.simulated=0 mount.devices.focuser=0 mount.limits.horizon=20")
	s.expect("plan.load", scl.Success, "requests=")
	s.expect("plan.visibility", scl.Success, "below the limit of 20")
	s.expect("plan.schedule", scl.Failed, "schedules only flights")
	s.expect("observatory.use_simulator", scl.Success, "next start")
	s.close()

	s = start(t, config, "md")
	s.expect("get list=sim.simulated", scl.Success, "=1")
	s.expect("observatory.saved", scl.Success, `next_start="simulator"`+at+` mount="Telescope Simulator" latitude=-31.25`)
}

func TestAWrongSetUpSavesNothing(t *testing.T) {
	t.Parallel()
	config := engine.Config{DataDir: t.TempDir(), Stepped: true}
	s := start(t, config, "md")
	read := func() string {
		content, err := os.ReadFile(filepath.Join(config.DataDir, "modstor", "mccs", "config", "settings.toml"))
		if err != nil {
			t.Fatal(err)
		}
		return string(content)
	}
	before := read()
	use := "observatory.use_telescope latitude=1 longitude=2 server=" + scl.Quote(startServer(t).Address())
	const mount = ` mount="Telescope Simulator"`
	s.expect(use+" mount=Cam", scl.BadValue, "no mount")
	s.expect(use+mount+" ffi=Lens ffi_focal_length=9", scl.BadValue, "no camera")
	s.expect(use+mount+" ffi=Cam", scl.BadValue, "ffi_focal_length")
	s.expect(use+mount+" ffi=Cam ffi_focal_length=9 fpi=Cam fpi_focal_length=9", scl.BadValue, "both the ffi and the fpi")
	s.expect("observatory.list_devices server=no_port", scl.BadValue, "a host and a port")
	web := inditest.StartMock(t, func(inditest.Received) string { return "<html><</html>" })
	s.expect("observatory.list_devices server="+scl.Quote(web.Address()), scl.Failed, "no INDI server answers")
	start(t, engine.Config{Scratch: true, Stepped: true}, "md").expect(use+mount, scl.Failed, "only the live engine")
	s.close()
	operator := start(t, config, "to")
	for _, line := range []string{use + mount, "observatory.use_simulator", "observatory.saved"} {
		operator.expect(line, scl.Failed, "may not")
	}
	if read() != before {
		t.Error("the file has changed")
	}
}

func TestATestFrameMeasuresTheFocalLength(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := inditest.StartObservatory(t, inditest.Settings{Site: inditest.SiteAt(0), Devices: inditest.CameraSection("ffi", 262)})
		o.Await("mount.connected", "1")
		o.Await("cameras.ffi.exposure.state", "idle")
		s.PutMount(o, -40, 25)
		measure := func(want float64) {
			t.Helper()
			reply := o.Do("observatory.test_frame server=%q device=%q integration=1.5", inditest.Address, inditest.Camera)
			text, _ := reply.Args.Get("focal_length")
			got, err := strconv.ParseFloat(text.Text, 64)
			if err != nil || math.Abs(got/want-1) > 0.005 {
				t.Errorf("%s, want %v mm", reply, want)
			}
			t.Log(reply)
		}
		measure(262)

		// A camera that is not set up yet is exposed directly, here with binning.
		o.Settings.Devices = ""
		o.Restart()
		o.Await("mount.connected", "1")
		s.Configure(inditest.Camera, "SCOPE_INFO.FOCAL_LENGTH", 180)
		s.Do("%s.CCD_BINNING.HOR_BIN=2;VER_BIN=2", inditest.Camera)
		measure(180)
		o.Fails("the exposure", "observatory.test_frame server=%q device=%q integration=0.001", inditest.Address, inditest.Camera)
	})
}
