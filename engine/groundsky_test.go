package engine

import (
	"math"
	"math/rand/v2"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// ErringMount is a mount whose slews take no time, and which looks a degree from where it says.
type ErringMount struct {
	state hardware.MountState
	// Refusal, if set, is the answer to each goto.
	Refusal error
}

type answered struct{ err error }

func (a answered) Outcome() (bool, error) { return true, a.err }

func (m *ErringMount) Problem() error                    { return nil }
func (m *ErringMount) State() hardware.MountState        { return m.state }
func (m *ErringMount) Stop() hardware.Request            { return answered{} }
func (m *ErringMount) SetTracking(bool) hardware.Request { return answered{} }
func (m *ErringMount) SetParked(bool) hardware.Request   { return answered{} }

func (m *ErringMount) Goto(ra, dec float64) hardware.Request {
	if m.Refusal == nil {
		m.state.RA, m.state.Dec = ra, dec
	}
	return answered{m.Refusal}
}

func (m *ErringMount) Pulse(direction hardware.PulseDirection, length time.Duration) hardware.Request {
	angle := 7.5 * sky.Arcsecond * length.Seconds()
	m.state.RA += [...]float64{0, 0, -angle, angle}[direction]
	m.state.Dec += [...]float64{angle, -angle, 0, 0}[direction]
	return answered{}
}

// Truth returns where the telescope looks. The error changes over the sky, so that one
// correction is not enough.
func (m *ErringMount) Truth() sky.Vector {
	return sky.Direction(m.state.RA+0.9*sky.Degree, 0.98*m.state.Dec)
}

// camera returns one that is turned by 70 degrees and mirrored, and whose scale is a fifth
// more than it says. It looks north of the telescope by an offset.
func (m *ErringMount) camera(width, height int, arcsecPerPixel, offset float64) *OddCamera {
	c := &OddCamera{Sensor: hardware.Sensor{Width: width, Height: height, ArcsecPerPixel: arcsecPerPixel / 1.2, PixelMicrons: 5}}
	random := rand.New(rand.NewPCG(1, 2))
	c.read = func() func(x, y int) uint16 {
		ra, dec := m.Truth().LonLat()
		actual := hardware.Sensor{Width: width, Height: height, ArcsecPerPixel: arcsecPerPixel, Mirrored: true}
		projection := actual.Projection(sky.Attitude(ra, dec+offset, 70*sky.Degree))
		light := make([]float64, width*height)
		radius := float64(width) * arcsecPerPixel * sky.Arcsecond
		for star := range sky.Stars(sky.Cone{Centre: m.Truth(), Radius: radius, Faintest: 11.5, Epoch: c.now}) {
			column, row, _ := projection.ToPixel(star.Direction)
			for y := max(0, int(row)-6); y < min(height, int(row)+7); y++ {
				for x := max(0, int(column)-6); x < min(width, int(column)+7); x++ {
					distance := math.Hypot(float64(x)-column, float64(y)-row)
					light[y*width+x] += 300 * math.Pow(10, 0.4*(11.5-star.Magnitude)) * math.Exp(-distance*distance/4)
				}
			}
		}
		return func(x, y int) uint16 { return uint16(min(65535, 500+30*random.Float64()+light[y*width+x])) }
	}
	return c
}

// StartOnErringMount starts an engine at a site from which Cygnus is high. It has a main
// camera, and a guide camera that is not aligned with it.
func StartOnErringMount(config Config) (e *Engine, mount *ErringMount, do func(func()), err error) {
	mount = &ErringMount{state: hardware.MountState{RA: 300 * sky.Degree, Dec: 30 * sky.Degree, J2000: true, Tracking: true}}
	ground := &hardware.Ground{Site: astrometry.Site{Latitude: 40 * sky.Degree}, Now: time.Date(2026, 8, 1, 22, 0, 0, 0, time.UTC)}
	main, guide := mount.camera(700, 500, 4, 0), mount.camera(480, 400, 9, 0.1*sky.Degree)
	site := settings.Site{HorizonDeg: 10, MeridianLimitDeg: 5, HourAngleLimitDeg: 120, SunLimitDeg: 30}
	o := &observatory{
		start: ground.Now, devices: hardware.Devices{Mount: mount, Server: mount, Avionics: ground},
		profile: groundProfile(site, settings.INDI{ArrivalArcsec: 10, PierSide: settings.PierNone}),
		step: func(now time.Time) {
			ground.Now = now
			main.step(now)
			guide.step(now)
		},
	}
	o.devices.AddCamera(imaging.FPI, main)
	o.devices.AddCamera(imaging.FFI, guide)
	e, err = startWith(func(*Engine, Config) (*observatory, error) { return o, nil }, config)
	return e, mount, func(f func()) { e.loop.Do(f) }, err
}
