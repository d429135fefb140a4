package sim

import (
	"math"
	"math/cmplx"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/sim/ccd"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// The sizes of the faults in the optics.
const (
	turbulentJitter = 5 // times the usual
	warmAirKelvin   = 20
	// scienceField is the radius within which the instrument looks for a star.
	scienceField = 120 * sky.Arcsecond
)

// optics is everything between the telescope's structure and its detectors.
type optics struct {
	mirror   *mirror
	fpiFocus stage
	// These turn each detector's frame into TARF. Without a fault they are the identity.
	mounts [imaging.CameraCount]sky.Rotation
	flange sky.Rotation

	fpiShaded, cloud bool
	extraKelvin      float64
	steppedAt        time.Time
	bodies, builtIn  []body
	surveys          []*ccd.Survey
}

func newOptics(flight *hardware.Flight, celsius, elevation float64) *optics {
	o := &optics{
		mirror: newMirror(celsius, elevation), steppedAt: flight.Time, builtIn: builtInBodies(),
		fpiFocus: stage{startingFocusMM, startingFocusMM, fpiFocusSpeed},
	}
	o.misalignImagers(false)
	o.misalignInstrument(false)
	return o
}

// ShadeFPI says whether the instrument takes all the light and leaves the FPI none.
func (s *Simulator) ShadeFPI(shaded bool) { s.optics.fpiShaded = shaded }

// BrightestStar implements hardware.ScienceCamera. While chopping it gives the first beam's image.
func (s *Simulator) BrightestStar() (sky.Vector, bool) {
	m := s.optics.mirror
	point := hardware.Deflection(0)
	if len(m.wave.Points) > 0 {
		point = m.wave.Points[0]
	}
	attitude := s.trueAttitude().Mul(m.deflection(point).Rotation()).Mul(s.optics.flange)
	brightest := sky.Star{Magnitude: math.Inf(1)}
	for star := range sky.Stars(sky.Cone{Centre: attitude.LineOfSight(), Radius: scienceField, Faintest: 12, Epoch: s.optics.steppedAt}) {
		if star.Magnitude < brightest.Magnitude {
			brightest = star
		}
	}
	return attitude.Inverse().Apply(brightest.Direction), !math.IsInf(brightest.Magnitude, 1) && !s.optics.cloud
}

// stepCameras advances the optics to the aircraft's time, and steps each camera. The
// view is that of TARF; each camera's own view is derived from it.
func (s *Simulator) stepCameras(view ccd.View) {
	o, flight := s.optics, &s.aircraft.flight
	seconds := flight.Time.Sub(o.steppedAt).Abs().Seconds() // the clock may jump back
	o.steppedAt = flight.Time
	s.stepSystems()
	o.mirror.advance(seconds, s.systems.cavityCelsius()+o.extraKelvin, s.telescope.state.Angles.Elevation)
	s.systems.das.sensors.StructureCelsius = o.mirror.Celsius()
	o.fpiFocus.advance(seconds)
	view.Bodies = s.appendBodies(view.Bodies)
	view.Surveys = o.surveys
	if o.cloud {
		view.Transparency = 0
	}
	for i, camera := range s.cameras {
		own := view
		own.Attitude = view.Attitude.Mul(o.mounts[i])
		if imaging.Camera(i) == imaging.FPI {
			own.Beams = o.mirror.beams(flight.Time, camera.Settings().Integration)
			own.DefocusArcsec = o.mirror.blurArcsec(o.fpiFocus.position)
			if o.fpiShaded {
				own.Transparency = 0
			}
		}
		camera.Step(flight.Time, s.systems.cameraView(imaging.Camera(i), own))
	}
}

// attitudeError returns a small error of attitude, or the identity if it is not active. left
// and up are in arcseconds, and turn is in degrees.
func attitudeError(active bool, left, up, turn float64) sky.Rotation {
	if !active {
		return sky.Identity()
	}
	shift := hardware.Deflection(complex(left, up)).Scale(sky.Arcsecond)
	return shift.Rotation().Mul(sky.About(sky.Vector{Z: 1}, turn*sky.Degree))
}

func (o *optics) misalignImagers(active bool) {
	o.mounts = [...]sky.Rotation{
		imaging.WFI: attitudeError(active, -48, 36, 0),
		imaging.FFI: attitudeError(active, 16, -12, 0),
		imaging.FPI: sky.Identity(),
	}
}

func (o *optics) misalignInstrument(active bool) { o.flange = attitudeError(active, 4, 3, 1.5) }

func (o *optics) misalignMirror(active bool) {
	o.mirror.tcmResponse, o.mirror.fcmResponse = 1, 1
	if active {
		o.mirror.tcmResponse = hardware.Deflection(cmplx.Rect(1.04, 2*sky.Degree))
		o.mirror.fcmResponse = hardware.Deflection(cmplx.Rect(0.95, -3*sky.Degree))
	}
}

func (o *optics) setWarmAir(active bool) {
	o.extraKelvin = 0
	if active {
		o.extraKelvin = warmAirKelvin
	}
}
