package fpifocus

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/mount"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging"
)

// Nothing says how far a mount's focuser must move to blur a star. So the search first strides
// outwards until the star has widened on both sides, and then measures the curve between.

const (
	firstStrideMM = 0.05
	// A stride doubles unless the last changed the width by the share noticeable.
	noticeable = 0.1
	// widened is how much wider than its least a star must be at each end of the curve.
	widened = 1.4
	// maxFlatMM keeps a focuser that has no effect from being driven to its ends.
	maxFlatMM   = 10
	curvePoints = 7
)

// sample is a star's width in arcseconds, at a step of the focuser.
type sample struct {
	steps int
	width float64
}

func byWidth(a, b sample) int { return cmp.Compare(a.width, b.width) }

// stepSearch is one run of autofocus with a mount's focuser.
type stepSearch struct {
	*search
	focuser *mount.Focus
	stepMM  float64
}

// StartAutofocus adds ta_pos.autofocus for a mount's focuser.
func StartAutofocus(router *command.Router, stars *tracker.Tracker, focuser *mount.Focus) {
	f := &Focus{Config: Config{Router: router, Tracker: stars}, progress: router.Tree.Writer("tracker.autofocus")}
	router.Handle("ta_pos.autofocus", func(call *command.Call) error {
		s := &stepSearch{search: f.newSearch(call, 1000), focuser: focuser}
		return s.handle()
	})
}

func (s *stepSearch) handle() error {
	camera, err := s.Tracker.CameraOf(s.aoi)
	if err != nil {
		return err
	}
	if camera != imaging.FPI && s.Tracker.Imagers[imaging.FPI] != nil {
		return fmt.Errorf("%s is on the %v, and autofocus needs the FPI", s.aoi, camera)
	}
	state, stepMM, err := s.focuser.State()
	if err != nil {
		return err
	}
	s.stepMM = stepMM
	s.publishStart()
	best, err := s.find(state.Steps, state.MinSteps, state.MaxSteps)
	s.publishResult(float64(best.steps)*stepMM, best.width, err)
	if err != nil {
		if stuck := s.focuser.PutBack(s.call, state.Steps); stuck != nil {
			return fmt.Errorf("%w; the focus was not put back: %w", err, stuck)
		}
		return err
	}
	if s.saturated {
		s.call.Caution("%s", saturatedStar)
	}
	s.call.Reply("position", command.Float(float64(best.steps)*stepMM, 3))
	s.call.Reply("fwhm", command.Float(best.width, 2))
	return nil
}

// find measures the curve and ends on its lowest point, always moving upwards, so that
// backlash shifts every point alike.
func (s *stepSearch) find(start, lowest, highest int) (sample, error) {
	low, high, err := s.bracket(start, lowest, highest)
	if err == nil {
		err = s.focuser.MoveTo(s.call, low)
	}
	var curve []sample
	for i := 1; i <= curvePoints && err == nil; i++ {
		var point sample
		point, err = s.measure(low + (high-low)*i/(curvePoints+1))
		curve = append(curve, point)
	}
	if err != nil {
		return sample{}, err
	}
	least := slices.MinFunc(curve, byWidth)
	goal, ok := lowestPoint(slices.DeleteFunc(curve, func(p sample) bool { return p.width > 2*least.width }))
	if !ok {
		goal = least.steps
	}
	if err := s.focuser.MoveTo(s.call, low); err != nil {
		return sample{}, err
	}
	best, err := s.measure(goal)
	if err == nil && best.width > (1+widened)/2*least.width {
		err = fmt.Errorf("the star is %.1f arcsec wide at the best focus, and was %.1f before; the seeing may be changing, or the focuser slipping",
			best.width, least.width)
	}
	return best, err
}

// bracket returns the steps on each side of the best focus where the star has widened.
func (s *stepSearch) bracket(start, lowest, highest int) (low, high int, err error) {
	first, err := s.measure(start)
	if err != nil {
		return 0, 0, err
	}
	samples := []sample{first} // in the order of their steps
	stride := max(1, int(firstStrideMM/s.stepMM))
	for {
		least, bottom, top := slices.MinFunc(samples, byWidth), samples[0], samples[len(samples)-1]
		isWide := func(p sample) bool { return p.width >= widened*least.width }
		if isWide(bottom) && isWide(top) {
			for _, p := range samples {
				if isWide(p) && p.steps < least.steps {
					low = p.steps
				} else if isWide(p) {
					return low, p.steps, nil
				}
			}
		}
		from, next, index := top, min(top.steps+stride, highest), len(samples)
		if bottom.width < top.width {
			from, next, index = bottom, max(bottom.steps-stride, lowest), 0
		}
		if next == from.steps {
			return 0, 0, fmt.Errorf("the star has not widened again by the end of the focuser's travel, at step %d", next)
		}
		if float64(top.steps-bottom.steps)*s.stepMM > maxFlatMM && slices.MaxFunc(samples, byWidth).width < (1+noticeable)*least.width {
			return 0, 0, errors.New("the focuser does not change the star's width")
		}
		point, err := s.measure(next)
		if err != nil {
			return 0, 0, err
		}
		samples = slices.Insert(samples, index, point)
		if math.Abs(point.width/from.width-1) < noticeable {
			stride *= 2
		}
	}
}

func (s *stepSearch) measure(steps int) (sample, error) {
	if err := s.checkTime(); err != nil {
		return sample{}, err
	}
	if err := s.focuser.MoveTo(s.call, steps); err != nil {
		return sample{}, err
	}
	star, err := s.Tracker.Measure(s.call, s.aoi, 1)
	if err := cmp.Or(s.focuser.CheckOwner(s.call), err); err != nil {
		return sample{}, err
	}
	s.call.Info("at %.3f mm the FWHM is %.2f arcsec", float64(steps)*s.stepMM, star.FWHMArcsec)
	s.publishPoint(float64(steps)*s.stepMM, star)
	return sample{steps, star.FWHMArcsec}, nil
}

// lowestPoint fits a parabola to the squares of the widths, by least squares. It reports false
// unless that has a minimum among the samples, which are in the order of their steps.
func lowestPoint(curve []sample) (steps int, ok bool) {
	n, mean := float64(len(curve)), 0.0
	for _, p := range curve {
		mean += float64(p.steps) / n
	}
	var x2, x3, x4, y, xy, x2y float64
	for _, p := range curve {
		x, square := float64(p.steps)-mean, p.width*p.width
		x2, x3, x4 = x2+x*x, x3+x*x*x, x4+x*x*x*x
		y, xy, x2y = y+square, xy+x*square, x2y+x*x*square
	}
	curvature := (x2y - x2*y/n - x3*xy/x2) / (x4 - x2*x2/n - x3*x3/x2)
	lowest := mean - (xy-curvature*x3)/x2/(2*curvature)
	ok = len(curve) >= 3 && curvature > 0 && lowest >= float64(curve[0].steps) && lowest <= float64(curve[len(curve)-1].steps)
	return int(math.Round(lowest)), ok
}
