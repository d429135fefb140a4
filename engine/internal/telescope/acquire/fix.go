package acquire

import (
	"context"
	"errors"
	"math"
	"time"

	"mccs/engine/internal/telescope/imager"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

var errMoved = errors.New("the telescope moved during the exposure")

// fix is a solved frame, and what it shows of the pointing at the time of its exposure.
type fix struct {
	*solve.Solution
	// Correction is at the camera's axis.
	pointing.Correction
	shot *imager.Shot
	// frame has no pixels.
	frame imaging.Frame
}

// solveShot is slow, so it runs off the loop. It refuses an exposure that began before movedAt.
func solveShot(ctx context.Context, shot *imager.Shot, movedAt time.Time, effort time.Duration) (*fix, error) {
	frame := shot.Frame()
	if frame.Start.Before(movedAt) {
		return nil, errMoved
	}
	believed := frame.Projection()
	if believed.StepX == 0 {
		return nil, errors.New("the frame was taken while the telescope's link was lost, so there is no pointing to compare it with")
	}
	width := float64(frame.Width()) * math.Abs(believed.StepX)
	margin := 1.1
	if frame.Commanded { // its scale may be no more than its owner's guess
		margin = 2
	}
	solution, err := solve.Image(ctx, frame.Plane(), solve.Options{
		MinWidth: min(width/margin, math.Pi), MaxWidth: min(width*margin, math.Pi),
		Expected: believed, Epoch: frame.Start, Effort: effort,
	})
	if err != nil {
		return nil, err
	}
	frame.Pixels = nil
	f := &fix{Solution: solution, shot: shot, frame: frame}
	x, y := believed.OriginX, believed.OriginY
	f.Believed, f.Actual = believed.ToSky(x, y), solution.Projection.ToSky(x, y)
	if !frame.Commanded { // such a camera's own angle takes up the roll
		reach := float64(frame.Height()) / 4
		was := f.Turn().Apply(believed.ToSky(x, y-reach).Sub(believed.ToSky(x, y+reach)))
		is := solution.Projection.ToSky(x, y-reach).Sub(solution.Projection.ToSky(x, y+reach))
		f.Roll = math.Atan2(is.Cross(was).Dot(f.Actual), is.Dot(was))
	}
	return f, nil
}

// distance returns the pointing error.
func (f *fix) distance() float64 { return f.Believed.Separation(f.Actual) }

// shiftArcsec returns the way from the believed direction to the actual one.
func (f *fix) shiftArcsec() (east, north float64) {
	ra, dec := f.Believed.LonLat()
	local := sky.Attitude(ra, dec, 0).Inverse().Apply(f.Actual)
	sin, cos := math.Sincos(math.Atan2(local.X, local.Y))
	return sin * f.distance() / sky.Arcsecond, cos * f.distance() / sky.Arcsecond
}
