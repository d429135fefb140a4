package ccd

import (
	"image"
	"math"
	"math/rand/v2"
	"sync/atomic"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// At 16 bits a count is one electron.
const (
	biasCounts = 500
	readNoise  = 6
	hotPixels  = 24
	// reachSignalToNoise is the signal-to-noise ratio of a one-second exposure of a star
	// at a camera's reachMagnitude.
	reachSignalToNoise = 25
)

// optics describes a camera. The image size and the reach are SOFIA's published
// figures; the sky's brightness is our choice.
type optics struct {
	diameter80Arcsec float64 // holds 80% of a star's light
	reachMagnitude   float64
	skyPerSecond     float64 // electrons in an unbinned pixel
}

var cameraOptics = [imaging.CameraCount]optics{
	imaging.WFI: {72, 9, 150},
	imaging.FFI: {13, 11, 40},
	imaging.FPI: {6, 16, 25},
}

// starProfile is a star's image as Gaussians: a core, and two haloes that make
// bright stars look larger.
var starProfile = [...]struct{ share, width float64 }{{0.9, 1}, {0.085, 3}, {0.015, 9}}

// diameter80InSigmas is the diameter that holds 80% of starProfile.
const diameter80InSigmas = 4.04

type hotPixel struct {
	at        image.Point // unbinned
	perSecond float64
}

// sensor is what never changes about one camera.
type sensor struct {
	optics
	camera imaging.Camera
	seed   uint64
	// sigma is the width of a focused star's core, in unbinned pixels.
	sigma float64
	// zeroPoint is the electrons a second from a star of magnitude 0.
	zeroPoint float64
	hot       [hotPixels]hotPixel
	// lastField caches the last search for stars, and has no effect on the pixels. A
	// stored field is never modified.
	lastField atomic.Pointer[field]
}

func newSensor(camera imaging.Camera, seed uint64) *sensor {
	s := &sensor{optics: cameraOptics[camera], camera: camera, seed: mix(mix(seed) + uint64(camera))}
	s.sigma = s.diameter80Arcsec / diameter80InSigmas / camera.ArcsecPerPixel()

	// Solve S/N = F / √(F + background variance under the star) for F.
	const snr2 = reachSignalToNoise * reachSignalToNoise
	variance := noiseArea(s.sigma, 1) * (s.skyPerSecond + readNoise*readNoise)
	s.zeroPoint = (snr2 + math.Sqrt(snr2*snr2+4*snr2*variance)) / 2 * math.Pow(10, 0.4*s.reachMagnitude)

	random := rand.New(rand.NewPCG(s.seed, 0))
	for i := range s.hot {
		at := image.Pt(random.IntN(imaging.SensorSize), random.IntN(imaging.SensorSize))
		s.hot[i] = hotPixel{at, 200 + 1500*random.ExpFloat64()}
	}
	return s
}

func (s *sensor) radiansPerPixel() float64 { return s.camera.ArcsecPerPixel() * sky.Arcsecond }

// fieldRadius returns the angle from the centre to a corner.
func (s *sensor) fieldRadius() float64 { return imaging.SensorSize / math.Sqrt2 * s.radiansPerPixel() }

// noiseArea returns how many binned pixels add their noise to a star's.
func noiseArea(sigma, binning float64) float64 {
	return 4 * math.Pi * (sigma*sigma/(binning*binning) + 1.0/12)
}
