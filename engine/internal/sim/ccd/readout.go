package ccd

import (
	"image"
	"math"
	"sync"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

const (
	// A star whose signal-to-noise ratio is under this is not drawn.
	faintestSignalToNoise = 3
	// poseSpacing, in widths of a star's core, leaves no ripple along a trail.
	poseSpacing = 1.5
)

// readout is the state of one Read. Every pixel is the background plus terms
// that are never negative and depend only on the exposure and the pixel, so it
// is the same in every window.
type readout struct {
	*exposure
	raster
	sigma  float64 // of a star's core, in unbinned pixels
	poses  []pose
	found  field
	smooth smoothBuffers
}

var readouts = sync.Pool{New: func() any { return new(readout) }}

// Read implements [hardware.Readout]. What lies outside the image reads as zero.
func (e *exposure) Read(dst []uint16, window image.Rectangle) {
	size := imaging.SensorSize / e.Settings.Binning
	dst = dst[:window.Dx()*window.Dy()]
	inside := window.Intersect(image.Rect(0, 0, size, size))
	if inside != window {
		clear(dst)
	}
	if inside.Empty() {
		return
	}
	r := readouts.Get().(*readout)
	defer readouts.Put(r)
	r.exposure = e
	r.pixels, r.window, r.inside, r.binning = dst, window, inside, e.Settings.Binning
	r.noise = sharedNoise()
	r.key = mix(e.sensor.seed + e.Number)
	r.sigma = e.sensor.blurred(e.sensor.sigma, e.defocusArcsec)

	seconds := e.Settings.Integration.Seconds()
	r.fillBackground(e.sensor.skyPerSecond * seconds * e.transparency * float64(r.binning*r.binning))
	for _, hot := range e.sensor.hot {
		r.addPixel(hot.at.Div(r.binning), hot.perSecond*seconds)
	}
	if e.transparency > 0 {
		r.drawSky(e.sensor.zeroPoint * seconds * e.transparency)
	}
	if shift := 16 - e.Settings.Bits; shift > 0 {
		for i := range dst {
			dst[i] >>= shift & 15
		}
	}
	r.exposure, r.pixels = nil, nil
}

// blurred returns a Gaussian's width after it is spread over a disc.
func (s *sensor) blurred(sigma, discArcsec float64) float64 {
	return min(math.Hypot(sigma, discArcsec/s.camera.ArcsecPerPixel()/4), maxSigma)
}

// drawSky draws every source, given the electrons from one of magnitude 0.
func (r *readout) drawSky(zeroPoint float64) {
	r.poses = r.appendPoses(r.poses[:0], poseSpacing*r.sigma*r.sensor.radiansPerPixel())
	for _, beam := range r.beams {
		for poses := r.poses; len(poses) > 0; {
			run := r.nearbyPoses(poses)
			r.drawRun(run, beam, zeroPoint*beam.Duty)
			poses = poses[len(run):]
		}
	}
}

// nearbyPoses returns the first poses, as many as one search for stars can serve.
func (r *readout) nearbyPoses(poses []pose) []pose {
	first := poses[0].attitude.LineOfSight()
	for i, p := range poses {
		if p.attitude.LineOfSight().Sub(first).Norm() > r.sensor.fieldRadius() {
			return poses[:i]
		}
	}
	return poses
}

func (r *readout) drawRun(run []pose, beam Beam, zeroPoint float64) {
	field := r.findStars(run, beam, zeroPoint)
	for _, p := range run {
		projection := r.projection(p, beam)
		draw := func(direction sky.Vector, magnitude, sigma, radius float64) {
			if x, y, ok := projection.ToPixel(direction); ok && r.reaches(x, y, radius) {
				r.addStar(x, y, sigma, zeroPoint*p.share*math.Exp(-0.4*math.Ln10*magnitude))
			}
		}
		for i, star := range field.stars {
			radius := float64(maxStarRadius)
			if i < field.faint {
				radius = r.faintRadius()
			}
			if star.Magnitude < firstFaintMagnitude || !r.inSurvey(star.Direction) {
				draw(star.Direction, star.Magnitude, r.sigma, radius)
			}
		}
		for i, body := range r.lastBodies {
			if !r.isResolved(body) {
				draw(r.bodyAt(i, p.phase), body.Magnitude, r.sensor.blurred(r.sigma, body.DiameterArcsec), maxStarRadius)
			}
		}
	}
	r.drawExtended(run, beam, zeroPoint, field.cone)
}

func (r *readout) bodyAt(index int, phase float64) sky.Vector {
	return r.firstBodies[index].Direction.Scale(1 - phase).Add(r.lastBodies[index].Direction.Scale(phase))
}

// findStars lists the stars whose light can show in the window during a run.
func (r *readout) findStars(run []pose, beam Beam, zeroPoint float64) *field {
	binning := float64(r.binning)
	middle := r.inside.Min.Add(r.inside.Max)
	x, y := float64(middle.X)*binning/2, float64(middle.Y)*binning/2
	cone := sky.Cone{Centre: r.projection(run[len(run)/2], beam).ToSky(x, y), Epoch: r.Start.Truncate(24 * time.Hour)}
	dwell := 0.0
	for _, p := range run {
		cone.Radius = max(cone.Radius, r.projection(p, beam).ToSky(x, y).Separation(cone.Centre))
		dwell = max(dwell, min(1, 3*p.share)) // neighbouring poses overlap
	}
	halfDiagonal := math.Hypot(float64(r.inside.Dx()), float64(r.inside.Dy())) * binning / 2
	faintestElectrons := faintestSignalToNoise * r.deviation * math.Sqrt(noiseArea(r.sigma, binning))
	cone.Faintest = 2.5 * math.Log10(zeroPoint*dwell/faintestElectrons)
	if math.IsNaN(cone.Faintest + cone.Radius) {
		return new(field)
	}
	cone.Radius += (halfDiagonal + math.Sqrt2*(r.faintRadius()+2*binning)) * r.sensor.radiansPerPixel()
	brightMargin := math.Sqrt2 * maxStarRadius * r.sensor.radiansPerPixel()
	if len(r.poses) > 1 || r.inside.Dx()*r.binning < imaging.SensorSize {
		r.found.search(cone, brightMargin)
		return &r.found
	}
	// A steady camera sees the same stars in frame after frame.
	cached := r.sensor.lastField.Load()
	if cached == nil || !cached.covers(cone) {
		cached = new(field)
		cone.Radius *= 1.02
		cached.search(cone, brightMargin)
		r.sensor.lastField.Store(cached)
	}
	return cached
}

func (r *readout) faintRadius() float64 { return min(10*r.sigma, maxStarRadius) }

// projection maps the sky to unbinned pixels.
func (r *readout) projection(p pose, beam Beam) wcs.Tangent {
	projection := r.sensor.camera.Projection(p.attitude)
	projection.OriginX -= beam.X / projection.StepX
	projection.OriginY -= beam.Y / projection.StepY
	return projection
}
