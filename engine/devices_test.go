package engine

import (
	"strings"
	"testing"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// bareTelescope provides only the devices that every observatory has, with other
// limits and scales than SOFIA's. The simulator stands in for their drivers.
func bareTelescope(e *Engine, config Config) (*observatory, error) {
	full, err := simulate(e, config)
	if err != nil {
		return nil, err
	}
	profile := hardware.SOFIA()
	profile.Travel = hardware.Travel{MinElevation: 30 * sky.Degree, MaxElevation: 50 * sky.Degree}
	profile.Sensors[imaging.WFI].ArcsecPerPixel = 42
	devices := hardware.Devices{Telescope: full.devices.Telescope, Avionics: full.devices.Avionics, Imagers: full.devices.Imagers}
	return &observatory{devices: devices, profile: profile, start: full.start, step: full.step}, nil
}

func TestTheEngineRunsOnAnySetOfDevices(t *testing.T) {
	e, err := startWith(bareTelescope, Config{
		DataDir: t.TempDir(), Listen: "127.0.0.1:0", Speed: 5, Parked: &Parked{LatitudeDeg: 35, LongitudeDeg: -118, AltitudeFt: 40000},
	})
	if err != nil {
		t.Fatal(err)
	}
	defer e.Close()
	client := scl.NewClient(e.Dial())
	defer client.Close()
	if err := client.Login(t.Context(), "ada", "md", ""); err != nil {
		t.Fatal(err)
	}
	for _, step := range [][2]string{
		{"get list=sim.simulated showlabels=no", ": 0"},
		{"get list=[cdds.commanded_setpoint das.gps_1_10hz.gps_lat tracker.fpi_focus] showlabels=no", ": NotSet NotSet NotSet"},
		{"cdds.set_aperture position=40", `F message="this observatory has no cavity door"`},
		{"sma.stop", `F message="this observatory has no secondary mirror"`},
		{"ta_pos.fpi_focus position=0", `F message="this observatory has no focuser"`},
		{"wvm_if.status", `F message="this observatory has no water vapor monitor"`},
		{"sim.truth", `F message="this observatory has no simulator"`},
		{"plan.load", ":"},
		{"plan.schedule", ": proposal=1"},
		{"plan.accept proposal=1 jump=yes", "the aircraft is parked"},
		{"ta_pos.goto pos=low(el=-15 xel=0)", "the range is 30 to 50"},
		{"ta_pos.goto pos=near(el=1 xel=0 coord_sys=erf)", ":"},
		{"coord.aoi_create aoi_id=1 pos=near", ":"},
		{"ta_wfi.log file=one", ":"},
		{"get list=ta_wfi.ccd_image_data.focal_length format=%.1f showlabels=no", ": 63.8"}, // 13 µm over 42″
		{"get list=all_alarms", `all_alarms=""`},
	} {
		response, _ := client.Do(t.Context(), step[0])
		if !strings.Contains(response.String(), step[1]) {
			t.Errorf("%s\n  answered %s\n  want %s", step[0], response, step[1])
		}
	}
}
