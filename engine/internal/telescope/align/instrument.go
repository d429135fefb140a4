package align

import (
	"fmt"
	"math"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

const (
	// minLeverArm is how far from the boresight a star must be to show the instrument's rotation.
	minLeverArm = 10 * sky.Arcsecond
	// maxBoresightMove is the radius of the telescope's field.
	maxBoresightMove = 240 * sky.Arcsecond
)

func (s *service) ofCurrentInstrument(handler command.Handler) command.Handler {
	return func(call *command.Call) error {
		if name, current := call.Route.Commandable, s.Instruments.Current().Instrument; name != current {
			return fmt.Errorf("%s is not on the telescope, %s is; send coord.instrument name=%[1]s", name, current)
		}
		return handler(call)
	}
}

// publishStar shows the brightest star as the instrument's own team would see it.
func (s *service) publishStar(w *housekeeping.Writer) {
	detector := s.initialDetector()
	w.Unset("xsi").Unset("ysi")
	if direction, seen := s.Science.BrightestStar(); seen {
		x, y, _ := detector.ToPixel(direction)
		w.Float("xsi", x).Float("ysi", y)
	}
	w.Commit()
}

func (s *service) initialDetector() wcs.Tangent {
	mode := s.Instruments.Current()
	key := [2]string{mode.Instrument, mode.Name}
	if _, known := s.initialDetectors[key]; !known {
		s.initialDetectors[key] = pointing.SIProjection(mode)
	}
	return s.initialDetectors[key]
}

func (s *service) handleChangeBoresight(call *command.Call) error {
	x := call.Float("xsi")
	y := call.Float("ysi")
	mode := s.Instruments.Current()
	if s.Pointing.Geometry().SI().ToSky(x, y).Separation(sky.Vector{Z: 1}) > sky.Degree {
		return command.Invalid("the pixel %g, %g is more than a degree from the telescope's axis", x, y)
	}
	if x < float64(mode.X.Min)-0.5 || x > float64(mode.X.Max)+0.5 || y < float64(mode.Y.Min)-0.5 || y > float64(mode.Y.Max)+0.5 {
		call.Warn("the boresight is off the detector")
	}
	if err := s.setBoresightPixel(x, y); err != nil {
		return err
	}
	call.OnRefusal(func() { _ = s.setBoresightPixel(mode.X.Boresight, mode.Y.Boresight) }) // these were valid before
	if call.Bool("move") {
		return s.Pointing.MoveToBoresight(call, s.beam())
	}
	s.Pointing.AdoptBoresight()
	return nil
}

func (s *service) setBoresightPixel(x, y float64) error {
	return s.Instruments.SetNumbers(map[string]float64{"x_pixel_boresight_si": x, "y_pixel_boresight_si": y})
}

// beam returns the chop beam in which the instrument sees the target.
func (s *service) beam() pointing.Beam {
	return s.Pointing.Aim(s.Pointing.Geometry()).Position.Guidance.Chop
}

// starInTARF returns where the image of the argument pos falls on the telescope.
func (s *service) starInTARF(call *command.Call) (sky.Vector, error) {
	direction, err := s.locate(call, "pos")
	if err != nil {
		return direction, err
	}
	g := s.Pointing.Geometry()
	return g.Chop.Of(s.beam()).Rotation().Inverse().Apply(g.InTARF(direction)), nil
}

func (s *service) publishImages(call *command.Call) {
	s.Router.Tree.Writer(call.Route.Commandable).Int(call.Route.Def.Name+".images", imageCount(call)).Commit()
}

// handleBoresight measures where the instrument's boresight lies. The star must be on
// the instrument's boresight pixel.
func (s *service) handleBoresight(call *command.Call) error {
	star, err := s.starInTARF(call)
	if err != nil {
		return err
	}
	moved := star.Separation(s.boresight())
	if moved > maxBoresightMove {
		return fmt.Errorf("the star is %.0f arcsec from the boresight; first put it on the instrument's boresight pixel", moved/sky.Arcsecond)
	}
	call.Reply("moved", command.Float(moved/sky.Arcsecond, 2))
	s.publishImages(call)
	return s.placeBoresight(star)
}

func (s *service) boresight() sky.Vector {
	mode := s.Instruments.Current()
	return s.Pointing.Geometry().SI().ToSky(mode.X.Boresight, mode.Y.Boresight)
}

// placeBoresight slides the detector so that its boresight pixel is at a direction in TARF.
func (s *service) placeBoresight(direction sky.Vector) error {
	mode := s.Instruments.Current()
	x, y, _ := s.Pointing.Geometry().SI().ToPixel(direction)
	defer s.Pointing.AdoptBoresight()
	return s.Instruments.SetNumbers(map[string]float64{
		"x_pixel_origin_ta": mode.X.Origin + mode.X.Boresight - x, "y_pixel_origin_ta": mode.Y.Origin + mode.Y.Boresight - y,
	})
}

// handleRotation measures the instrument's rotation. The star must be in the same row
// or column as the boresight pixel.
func (s *service) handleRotation(call *command.Call) error {
	star, err := s.starInTARF(call)
	if err != nil {
		return err
	}
	boresight := s.boresight()
	if lever := star.Separation(boresight); lever < minLeverArm || lever > sky.Degree {
		return fmt.Errorf("the star is %.0f arcsec from the boresight; first put it in the boresight's row or column, %.0f arcsec or more away",
			lever/sky.Arcsecond, minLeverArm/sky.Arcsecond)
	}
	way := s.Pointing.Geometry().SI().Attitude.Inverse().Apply(star.Sub(boresight))
	turn := math.Remainder(math.Atan2(way.X, way.Y), math.Pi/2) / sky.Degree
	rotation := math.Remainder(s.Instruments.Current().RotationDeg+turn, 360)
	if err := s.Instruments.SetNumbers(map[string]float64{"rotation_si": rotation}); err != nil {
		return err
	}
	call.Reply("rotation_si", command.Float(rotation, 3))
	s.publishImages(call)
	return s.placeBoresight(boresight)
}
