package acquire

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// minField is the narrowest field that may hold enough of the catalogue's stars.
	minField = 20 * 60 * sky.Arcsecond
	// maxCorrection keeps a mount that has been set up wrongly from being sent across the sky.
	maxCorrection = 10 * sky.Degree
	// maxOwnIntegration keeps a camera that is set for deep images from delaying a solution.
	maxOwnIntegration = 10 * time.Second
	maxWaitForRest    = time.Minute
	// maxRetakes is how often a frame is taken again because it was disturbed.
	maxRetakes = 3
)

var (
	allCameras      = []imaging.Camera{imaging.FPI, imaging.FFI, imaging.WFI}
	errRecalibrated = errors.New("the calibration was changed during the exposure")
)

// Options says how to take frames and how near to get. The zero value gives the defaults.
type Options struct {
	// Camera is wfi, ffi or fpi. Empty means the narrowest that solves.
	Camera      string
	Integration time.Duration
	// Tolerance is in radians.
	Tolerance float64
	// NoTracking ends an acquisition once the target is centred.
	NoTracking bool
}

func readOptions(call *command.Call) (o Options) {
	o.Camera = call.Text("camera")
	if call.Has("integration") {
		o.Integration = call.Duration("integration").Round(time.Millisecond)
	}
	return o
}

func lowerName(camera imaging.Camera) string { return strings.ToLower(camera.String()) }

func (s *Service) handleSolve(call *command.Call) error {
	options, apply := readOptions(call), call.Bool("apply")
	if apply {
		if err := s.Pointing.CheckLink(); err != nil {
			return err
		}
		defer s.endOnStop(call)()
		defer s.Tracker.Hold()()
	}
	f, err := s.look(call, options, apply)
	if err != nil {
		return err
	}
	if apply {
		err = s.correct(call, f)
	} else {
		err = s.Cameras.ApplySolution(call, f.shot, f.Projection)
	}
	if err != nil {
		return err
	}
	ra, dec := f.Centre.LonLat()
	call.Reply("ra_deg", command.Float(ra/sky.Degree, 7))
	call.Reply("dec_deg", command.Float(dec/sky.Degree, 7))
	if s.Pointing.CheckLink() == nil {
		east, north := f.shiftArcsec()
		call.Reply("error_arcsec", command.Float(f.distance()/sky.Arcsecond, 2))
		call.Reply("east_arcsec", command.Float(east, 2))
		call.Reply("north_arcsec", command.Float(north, 2))
	} else {
		call.ReplyMessage("the pointing error is not known, because the telescope is disconnected")
	}
	if !f.frame.Commanded {
		call.Reply("roll_deg", command.Float(f.Roll/sky.Degree, 4))
	}
	call.Reply("scale_arcsec", command.Float(f.Scale/sky.Arcsecond/float64(f.frame.Binning), 4))
	call.Reply("camera", command.Word("%s", lowerName(f.frame.Camera)))
	call.Reply("stars", command.Word("%d", len(f.Matches)))
	return nil
}

// correct takes a fix into the calibration, and waits until the telescope is back on its aim.
func (s *Service) correct(call *command.Call, f *fix) error {
	if err := cmp.Or(s.Pointing.CheckLink(), checkSize(f)); err != nil {
		return err
	}
	before := s.Pointing.Calibration()
	err := s.Pointing.CorrectAndSettle(call, f.Correction)
	if s.Pointing.Calibration() != before {
		s.Tracker.ReturnStrays(f.Turn())
	}
	if err != nil {
		return err
	}
	return s.Cameras.ApplySolution(call, f.shot, f.Projection)
}

func checkSize(f *fix) error {
	if f.distance() <= maxCorrection {
		return nil
	}
	return fmt.Errorf("the %v shows the pointing to be %.1f deg out, and at most %.0f is corrected; send coord.init, or align the mount",
		f.frame.Camera, f.distance()/sky.Degree, maxCorrection/sky.Degree)
}

// field returns the longer side of a camera's field.
func (s *Service) field(camera imaging.Camera) float64 {
	sensor := s.Pointing.Geometry().Sensor(camera)
	return float64(max(sensor.Width, sensor.Height)) * sensor.ArcsecPerPixel * sky.Arcsecond
}

func (s *Service) checkSolvable(camera imaging.Camera) error {
	if err := s.Pointing.CheckCamera(camera); err != nil {
		return err
	}
	if field := s.field(camera); field < minField {
		return fmt.Errorf("the %v's field of %.0f arcmin is too narrow to solve; it takes at least %.0f",
			camera, field/sky.Degree*60, minField/sky.Degree*60)
	}
	return nil
}

// usableCameras returns the cameras to try, with the narrowest first.
func (s *Service) usableCameras(options Options) (usable []imaging.Camera, err error) {
	var problems []string
	for _, camera := range allCameras {
		if options.Camera != lowerName(camera) && (options.Camera != "" || s.Cameras.Imagers[camera] == nil) {
			continue
		}
		switch err := s.checkSolvable(camera); {
		case err != nil:
			problems = append(problems, err.Error())
		case !s.Cameras.Imagers[camera].Connected():
			problems = append(problems, fmt.Sprintf("the %v is not connected", camera))
		case options.Integration != 0 && s.Cameras.Cameras[camera] == nil:
			problems = append(problems, fmt.Sprintf("the %v runs freely, so set its exposure time with ta_state.camera", camera))
		default:
			usable = append(usable, camera)
		}
	}
	if len(usable) == 0 {
		return nil, errors.New(cmp.Or(strings.Join(problems, "; "), "this observatory has no camera"))
	}
	slices.SortStableFunc(usable, func(a, b imaging.Camera) int { return cmp.Compare(s.field(a), s.field(b)) })
	return usable, nil
}

// look returns a fix from the first camera that solves. A fix that is to correct the
// calibration must have been taken under the present one.
func (s *Service) look(call *command.Call, options Options, toCorrect bool) (*fix, error) {
	cameras, err := s.usableCameras(options)
	if err != nil {
		return nil, err
	}
	var problems []string
	for _, camera := range cameras {
		f, err := s.lookWith(call, camera, options.Integration, toCorrect)
		if err == nil || isStop(call, err) {
			return f, err
		}
		if !slices.Contains(problems, err.Error()) {
			problems = append(problems, err.Error())
			call.Info("%v", err)
		}
	}
	return nil, errors.New(strings.Join(problems, "; "))
}

// isStop reports whether an error ends a call, so that nothing else may be tried.
func isStop(call *command.Call, err error) bool {
	kind, _ := command.Outcome(err)
	return call.Err() != nil || kind == scl.Aborted
}

func (s *Service) lookWith(call *command.Call, camera imaging.Camera, integration time.Duration, toCorrect bool) (*fix, error) {
	if integration == 0 && s.Cameras.Cameras[camera] != nil {
		integration = min(s.Cameras.Imagers[camera].Settings().Integration, maxOwnIntegration)
	}
	for retakes := 0; ; retakes++ {
		if err := s.awaitRest(call); err != nil {
			return nil, err
		}
		calibration := s.Pointing.Calibration()
		f, err := s.exposeAndSolve(call, camera, integration)
		if err == nil && toCorrect && s.Pointing.Calibration() != calibration {
			err = errRecalibrated
		}
		if retakes == maxRetakes || !errors.Is(err, errMoved) && !errors.Is(err, errRecalibrated) {
			return f, err
		}
	}
}

func (s *Service) awaitRest(call *command.Call) error {
	if s.Pointing.Scanning() {
		return errors.New("the telescope is scanning, so the stars would trail")
	}
	loop := s.Router.Loop
	deadline := loop.Elapsed() + maxWaitForRest
	moving := func() bool { return s.Pointing.Moving(s.Pointing.Geometry()) }
	if err := call.Until(func() bool { return !moving() || loop.Elapsed() > deadline }); err != nil {
		return err
	}
	if moving() {
		return errors.New("the telescope did not come to rest within a minute")
	}
	return nil
}

func (s *Service) exposeAndSolve(call *command.Call, camera imaging.Camera, integration time.Duration) (*fix, error) {
	// An exposure that began in this step could still show what happened just before the call.
	if err := call.Sleep(time.Nanosecond); err != nil {
		return nil, err
	}
	shot, err := s.Cameras.Expose(call, camera, integration)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	var f *fix
	var failure error
	movedAt := s.movedAt
	s.Router.Loop.Go(func() {
		solved, err := solveShot(ctx, shot, movedAt, 0)
		s.Router.Loop.Do(func() {
			f, failure = solved, err
			s.Router.Poll() // the clock may be standing still
		})
	})
	if err := call.Until(func() bool { return f != nil || failure != nil }); err != nil {
		return nil, err
	}
	if failure != nil {
		return nil, fmt.Errorf("the %v's frame did not solve: %w", camera, failure)
	}
	return f, nil
}
