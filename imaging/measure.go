package imaging

import (
	"errors"
	"image"
	"math"
)

// Why a star could not be measured.
var (
	ErrFaint     = errors.New("too faint")
	ErrSaturated = errors.New("saturated")
	ErrAtEdge    = errors.New("at the edge")
	ErrHotPixel  = errors.New("a hot pixel")
)

const (
	// minSignalToNoise is above what noise alone reaches in a large box.
	minSignalToNoise = 6
	// minWeightSigma, in pixels, stops a sharp star's centroid from being pulled to
	// the centre of a pixel.
	minWeightSigma = 0.8
	sigmasInFWHM   = 2.3548
)

// Detector is what measuring a star needs to know of a camera.
type Detector struct {
	// FullScale is the count of a saturated pixel. Zero means that no pixel saturates.
	FullScale float64
	// Undersampled says that a star can fall within one pixel, so that it cannot
	// be told from a hot pixel.
	Undersampled bool
	// Calibrated says that values are not electrons, so that only the
	// background's noise is known.
	Calibrated bool
}

// Detector describes SOFIA's camera at a binning and a bit depth.
func (c Camera) Detector(binning, bits int) Detector {
	return Detector{FullScale: float64(int(1)<<bits - 1), Undersampled: c != FPI && binning > 1}
}

// Measurement describes a star, in the pixels and counts of its plane.
type Measurement struct {
	X, Y float64
	FWHM float64
	// Flux and Peak are above the background.
	Flux, Peak        float64
	Background, Noise float64
	// SignalToNoise includes the star's photon noise, with one count taken as one electron.
	SignalToNoise float64
}

// MeasureStar measures the brightest star in a box, taking the background from
// the box's border. With ErrSaturated and ErrAtEdge the measurement is still filled
// in, though less exact.
func (p Plane[T]) MeasureStar(box image.Rectangle, detector Detector) (Measurement, error) {
	box = box.Intersect(p.Bounds())
	if box.Dx() < 5 || box.Dy() < 5 {
		return Measurement{}, ErrAtEdge
	}
	s := starBox[T]{plane: p, box: box, calibrated: detector.Calibrated}
	s.measureBackground()
	start, brightest := s.findStar(detector.Undersampled)
	s.converge(start)
	isHot := func(at image.Point) bool { return !detector.Undersampled && s.isLonePixel(at) }
	faint := !(s.SignalToNoise >= minSignalToNoise)
	margin := max(1, s.FWHM/2)
	toEdge := min(s.X-float64(box.Min.X), s.Y-float64(box.Min.Y), float64(box.Max.X-1)-s.X, float64(box.Max.Y-1)-s.Y)
	switch {
	case faint && isHot(brightest), !faint && isHot(s.peakAt):
		return s.Measurement, ErrHotPixel
	case faint:
		return s.Measurement, ErrFaint
	case toEdge < margin:
		return s.Measurement, ErrAtEdge
	case detector.FullScale > 0 && float64(p.At(s.peakAt.X, s.peakAt.Y)) >= detector.FullScale:
		return s.Measurement, ErrSaturated
	}
	return s.Measurement, nil
}

// starBox is a measurement in progress, in one box of a plane.
type starBox[T Sample] struct {
	Measurement
	plane  Plane[T]
	box    image.Rectangle
	peakAt image.Point

	calibrated bool
}

// signal returns a pixel minus the background, and zero where there is no data.
func (s *starBox[T]) signal(x, y int) float64 {
	if image.Pt(x, y).In(s.box) {
		if v := float64(s.plane.At(x, y)); isFinite(v) {
			return v - s.Background
		}
	}
	return 0
}

// measureBackground takes the mean and deviation of the box's border, which is two
// pixels wide. It leaves out pixels more than three deviations from the mean.
func (s *starBox[T]) measureBackground() {
	inner := s.box.Inset(2)
	limit := math.MaxFloat64
	for range 6 {
		var n, sum, squares float64
		for y := s.box.Min.Y; y < s.box.Max.Y; y++ {
			for x := s.box.Min.X; x < s.box.Max.X; x++ {
				if image.Pt(x, y).In(inner) {
					x = inner.Max.X
				}
				if v := float64(s.plane.At(x, y)) - s.Background; math.Abs(v) <= limit {
					n++
					sum += v
					squares += v * v
				}
			}
		}
		if n == 0 {
			break
		}
		s.Background += sum / n
		s.Noise = math.Sqrt(max(0, squares/n-sum*sum/(n*n)))
		if _, whole := any(T(0)).(uint16); whole {
			s.Noise = max(s.Noise, math.Sqrt(1.0/12)) // the noise of rounding to whole counts
		}
		limit = 3 * s.Noise
	}
}

// findStar returns the centre of the brightest 3 × 3 patch, and the brightest
// pixel. Unless the camera is undersampled, each patch's own brightest pixel is left
// out of its sum, so that a hot pixel does not outshine a star.
func (s *starBox[T]) findStar(undersampled bool) (patch, pixel image.Point) {
	bestPatch, bestPixel := math.Inf(-1), math.Inf(-1)
	for y := s.box.Min.Y; y < s.box.Max.Y; y++ {
		for x := s.box.Min.X; x < s.box.Max.X; x++ {
			sum, top := 0.0, 0.0
			for i := range 9 {
				v := s.signal(x+i%3-1, y+i/3-1)
				sum += v
				if v > top {
					top = v
				}
			}
			if !undersampled {
				sum -= top
			}
			if sum > bestPatch {
				bestPatch, patch = sum, image.Pt(x, y)
			}
			if v := s.signal(x, y); v > bestPixel {
				bestPixel, pixel = v, image.Pt(x, y)
			}
		}
	}
	return patch, pixel
}

func (s *starBox[T]) isLonePixel(at image.Point) bool {
	v := s.signal(at.X, at.Y)
	around := s.signal(at.X-1, at.Y) + s.signal(at.X+1, at.Y) + s.signal(at.X, at.Y-1) + s.signal(at.X, at.Y+1)
	return v > minSignalToNoise*s.Noise && around < 0.6*v
}

// converge fits a Gaussian weight to the star by adaptive moments. When the weight
// is as wide as the star, the weighted offset, variance and flux are half of the true ones.
func (s *starBox[T]) converge(start image.Point) {
	s.X, s.Y = float64(start.X), float64(start.Y)
	s.peakAt = start
	maxSigma := float64(min(s.box.Dx(), s.box.Dy())) / 4
	sigma := min(2, maxSigma)
	for range 40 {
		m := s.weightedMoments(sigma)
		if !(m.sum > 0) {
			s.SignalToNoise = 0
			return
		}
		dx, dy := m.x/m.sum, m.y/m.sum
		// These are three variances: the weighted star's, the weight's and the star's own.
		seen := max(0, (m.squares/m.sum-dx*dx-dy*dy)/2)
		weight := sigma * sigma
		own := seen * weight / max(weight-seen, weight/4) // from 1/seen = 1/own + 1/weight
		s.FWHM = sigmasInFWHM * math.Sqrt(own)
		s.Flux = m.sum * (1 + own/weight)
		s.SignalToNoise = m.sum / math.Sqrt(m.variance)
		gain := 1 + min(own/weight, 1)
		s.X = max(float64(s.box.Min.X), min(s.X+gain*dx, float64(s.box.Max.X-1)))
		s.Y = max(float64(s.box.Min.Y), min(s.Y+gain*dy, float64(s.box.Max.Y-1)))
		next := max(minWeightSigma, min(math.Sqrt(2*seen), maxSigma))
		if math.Abs(dx)+math.Abs(dy)+math.Abs(next-sigma) < 2e-3 {
			return
		}
		sigma = next
	}
}

type moments struct{ sum, x, y, squares, variance float64 }

// weightedMoments sums the signal under a Gaussian at the present centre, and notes the peak.
func (s *starBox[T]) weightedMoments(sigma float64) (m moments) {
	reach := int(4*sigma) + 2
	area := image.Rect(int(s.X), int(s.Y), int(s.X)+1, int(s.Y)+1).Inset(-reach).Intersect(s.box)
	s.Peak = 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			dx, dy := float64(x)-s.X, float64(y)-s.Y
			v := s.signal(x, y)
			r2 := dx*dx + dy*dy
			w := math.Exp(-r2 / (2 * sigma * sigma))
			m.sum += w * v
			m.x += w * v * dx
			m.y += w * v * dy
			m.squares += w * v * r2
			m.variance += w * w * s.Noise * s.Noise
			if !s.calibrated {
				m.variance += w * w * max(v, 0)
			}
			if v > s.Peak && w > 0.3 {
				s.Peak, s.peakAt = v, image.Pt(x, y)
			}
		}
	}
	return m
}
