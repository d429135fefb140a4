package engine

import (
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/indi"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// maxFirstConnection is how long the start waits for the devices, so that it raises no
// alarm for those that are only a moment behind.
const maxFirstConnection = 5 * time.Second

// connectINDI provides a real observatory. No other file knows its protocol.
func connectINDI(e *Engine, config Config) (*observatory, error) {
	if err := config.checkForRealTelescope(); err != nil {
		return nil, err
	}
	site, names := e.settings.Site, e.settings.INDI
	ground := &hardware.Ground{
		Site: astrometry.Site{
			Latitude: *site.LatitudeDeg * sky.Degree, Longitude: *site.LongitudeDeg * sky.Degree, HeightMetres: site.HeightMetres,
		},
		UT1MinusUTC: time.Duration(e.settings.Engine.UT1MinusUTCSeconds * float64(time.Second)),
	}
	client := indi.Open(names.Server)
	e.onClose(client.Close)
	mount := indi.NewMount(client, names, ground.Site)
	devices := hardware.Devices{Mount: mount, Server: client, Avionics: ground}
	links := []hardware.Link{mount}
	if names.Focuser != "" {
		devices.Focuser = indi.NewFocuser(client, names.Focuser)
		links = append(links, devices.Focuser)
	}
	steps := []func(){mount.Step}
	for name := range imaging.Camera(imaging.CameraCount) {
		if section, ok := names.Camera(name); ok {
			camera := indi.NewCamera(client, section)
			e.onClose(camera.Close)
			devices.AddCamera(name, camera)
			links, steps = append(links, camera), append(steps, camera.Step)
		}
	}
	stepDevices := func() {
		for _, step := range steps {
			step()
		}
	}
	awaitLinks(links, stepDevices)
	ground.Now = time.Now().UTC()
	return &observatory{
		devices: devices, profile: groundProfile(site, names), start: ground.Now,
		step: func(now time.Time) {
			ground.Now = now
			stepDevices()
		},
	}, nil
}

// awaitLinks returns once each link is up or has failed. A server lists its devices one
// by one, so a device that is missing at first has not failed yet.
func awaitLinks(links []hardware.Link, step func()) {
	const poll, listing = 20 * time.Millisecond, time.Second
	began := time.Now()
	for _, link := range links {
		for ; time.Since(began) < maxFirstConnection; time.Sleep(poll) {
			step()
			problem := link.Problem()
			if problem == nil || !errors.Is(problem, indi.ErrConnecting) && time.Since(began) > listing {
				break
			}
		}
	}
}

func groundProfile(site settings.Site, names settings.INDI) hardware.Profile {
	return hardware.Profile{
		// A mount may rest below its horizon limit, so the elevation has no limit of its own.
		Travel: hardware.Travel{MinElevation: -90 * sky.Degree, MaxElevation: 90 * sky.Degree},
		Mount: hardware.MountProfile{
			Horizon: site.HorizonDeg * sky.Degree, Meridian: site.MeridianLimitDeg * sky.Degree,
			HourAngle: site.HourAngleLimitDeg * sky.Degree, Sun: site.SunLimitDeg * sky.Degree,
			Arrival: names.ArrivalArcsec * sky.Arcsecond, Fork: names.PierSide == settings.PierNone,
		},
		FocuserStepMM: names.FocuserStepMicrons / 1000,
	}
}

func (c Config) checkForRealTelescope() error {
	var option string
	switch {
	case c.Plan != "":
		option = "--plan"
	case c.Parked != nil:
		option = "--parked"
	case !c.Start.IsZero():
		option = "--start"
	case c.Speed != 1:
		option = "--speed, and speed under [engine],"
	case c.Stepped:
		option = "a stepped clock"
	default:
		return nil
	}
	return fmt.Errorf("%s sets up a real telescope, which stays at its site and keeps the wall clock; leave out %s or use another data folder",
		settings.FileName, option)
}
