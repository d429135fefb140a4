// Package align uses stars to measure the true alignment of the gyros, the cameras,
// the secondary mirror and the instrument, and corrects the MCCS's calibration.
package align

import (
	"errors"
	"fmt"
	"math/cmplx"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/secondary"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

const (
	// defaultImages is enough centroids to average the jitter down to under 0.1".
	defaultImages = 5
	// maxDisagreement is the most that two cameras may disagree about one star.
	maxDisagreement = 300 * sky.Arcsecond
	// A mirror's test deflection, in arcseconds: its default, and the least that can be measured.
	defaultDeflection, minDeflection = 100, 10
)

// Config is what the alignments work with.
type Config struct {
	Router      *command.Router
	Pointing    *pointing.Pointing
	Tracker     *tracker.Tracker
	Instruments *instrument.Registry
	// SMA and Science are nil where the observatory has none.
	SMA     *secondary.SMA
	Science hardware.ScienceCamera
}

type service struct {
	Config
	previous correctionStar
	// aligningMirror prevents two test deflections at the same time.
	aligningMirror bool
	// initialDetectors holds each mode's detector as it was when first mounted.
	initialDetectors map[[2]string]wcs.Tangent
}

// Start adds the commands.
func Start(config Config) {
	s := &service{Config: config, initialDetectors: map[[2]string]wcs.Tangent{}}
	router := config.Router
	router.Handle("coord.correct", s.handleCorrect)
	router.Handle("ta_pos.imager_align", s.handleImager)
	if s.SMA != nil {
		router.Handle("sma.align_tcm", func(call *command.Call) error { return s.alignMirror(call, secondary.TCM) })
		router.Handle("sma.align_fcm", func(call *command.Call) error { return s.alignMirror(call, secondary.FCM) })
	}
	router.Handle("rien.sibs_change", s.ofCurrentInstrument(s.handleChangeBoresight))
	router.Handle("rien.si_boresight", s.ofCurrentInstrument(s.handleBoresight))
	router.Handle("rien.si_align", s.ofCurrentInstrument(s.handleRotation))
	if s.Science != nil {
		s.initialDetector() // before a resumed flight puts its corrections back
		items := router.Tree.Writer("tracker.si_star")
		router.Loop.Every(500*time.Millisecond, func(time.Time) { s.publishStar(items) })
	}
}

func imageCount(call *command.Call) int {
	if count := call.Int("images"); count > 0 {
		return count
	}
	return defaultImages
}

// locate returns the direction of an argument's position, by the present calibration.
// For an AOI it measures the star.
func (s *service) locate(call *command.Call, argument string) (sky.Vector, error) {
	written := call.Written(argument)
	if s.Tracker.IsAOI(written.Text) && len(written.Attrs) == 0 {
		star, err := s.Tracker.Measure(call, written.Text, imageCount(call))
		return star.Direction, err
	}
	g := s.Pointing.Geometry()
	position, err := s.Pointing.Resolve(call, g, written)
	if err != nil {
		return sky.Vector{}, err
	}
	return g.Direction(position), nil
}

func (s *service) handleImager(call *command.Call) error {
	names := [2]string{call.Text("std"), call.Text("corr")}
	var cameras [2]imaging.Camera
	for i, name := range names {
		var err error
		cameras[i], err = s.Tracker.CameraOf(name)
		if err != nil {
			return err
		}
	}
	if cameras[0] == cameras[1] {
		return fmt.Errorf("%s and %s are both on the %v; put them on one star in two cameras", names[0], names[1], cameras[0])
	}
	standard, err := s.locate(call, "std")
	if err != nil {
		return err
	}
	misaligned, err := s.locate(call, "corr")
	if err != nil {
		return err
	}
	apart := standard.Separation(misaligned)
	if apart > maxDisagreement {
		return fmt.Errorf("the stars in %s and %s are %.0f arcsec apart, so they are not one star", names[0], names[1], apart/sky.Arcsecond)
	}
	g := s.Pointing.Geometry()
	turn := sky.Between(g.InTARF(misaligned), g.InTARF(standard))
	s.Pointing.Remount(cameras[1], turn)
	s.Tracker.Remounted(g, cameras[1], turn)
	call.Reply("moved", command.Float(apart/sky.Arcsecond, 2))
	return nil
}

// alignMirror deflects a star with one mechanism, and compares how far it went with how far it should have.
func (s *service) alignMirror(call *command.Call, mechanism secondary.Mechanism) error {
	asked, err := s.testDeflection(call)
	if err != nil {
		return err
	}
	s.aligningMirror = true
	release := s.Tracker.Hold()
	defer func() {
		s.SMA.Test(mechanism, 0)
		release()
		s.aligningMirror = false
	}()
	before, err := s.locate(call, "aoi")
	if err != nil {
		return err
	}
	s.SMA.Test(mechanism, asked)
	after, err := s.locate(call, "aoi")
	if err != nil {
		return err
	}
	if s.SMA.Chopping() {
		return errors.New("a chop began during the measurement, so nothing was corrected")
	}
	if err := s.SMA.CheckActive(); err != nil {
		return err
	}
	// The tracker already subtracts the deflection that was asked for. Any motion of the
	// star that remains is the mechanism's error.
	g := s.Pointing.Geometry()
	response := 1 + (hardware.DeflectionTo(g.InTARF(before))-hardware.DeflectionTo(g.InTARF(after)))/asked
	s.SMA.Correct(mechanism, response)
	scale, angle := cmplx.Polar(complex128(response))
	call.Reply("scale", command.Float(scale, 4))
	call.Reply("angle", command.Float(angle/sky.Degree, 2))
	return nil
}

func (s *service) testDeflection(call *command.Call) (hardware.Deflection, error) {
	arcsec := float64(defaultDeflection)
	name := call.Text("aoi")
	if call.Has("dist") {
		arcsec = call.Float("dist")
	}
	if size := max(arcsec, -arcsec); size < minDeflection || size*sky.Arcsecond > hardware.MaxDeflection {
		return 0, command.Invalid("dist must be from %d to %.0f arcsec", minDeflection, hardware.MaxDeflection/sky.Arcsecond)
	}
	switch camera, err := s.Tracker.CameraOf(name); {
	case err != nil:
		return 0, err
	case camera != imaging.FPI:
		return 0, fmt.Errorf("%s is on the %v, and only the FPI looks through the secondary mirror", name, camera)
	case s.SMA.Chopping():
		return 0, errors.New("the mirror is chopping; send sma.stop first")
	case s.aligningMirror:
		return 0, errors.New("the mirror is being aligned by another command")
	}
	bearing := s.Pointing.Geometry().Bearing(pointing.SMARF, call.Float("angle")*sky.Degree)
	return bearing.Scale(arcsec * sky.Arcsecond), s.SMA.CheckActive()
}
