package viewer

import (
	"image"
	"math"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Still is an image from a file. It must not change once it is shown.
type Still struct {
	// Name is the file's, with no folder.
	Name      string
	Plane     imaging.Plane[float32]
	Simulated bool
	// Unit is that of the values, if known.
	Unit string
	// Projection is nil for an image with no place on the sky.
	Projection wcs.Projection
	// Epoch is the date for proper motions. The zero time means J2000.
	Epoch time.Time
}

// plane is the methods that a frame's counts and a still's calibrated values share.
type plane interface {
	Bounds() image.Rectangle
	MinMax() imaging.Cuts
	ZScale() imaging.Cuts
	Percentile(percent float64) imaging.Cuts
	SkyCuts(zoom float64) imaging.Cuts
	Histogram() imaging.Histogram
	StarNear(x, y float64, reach int, detector imaging.Detector) (imaging.Measurement, error)
	Profile(star imaging.Measurement) []imaging.Ring
}

// geometry is an image's size and its place on the sky. Its pixels are unbinned, so
// that a view stays the same when the binning changes.
type geometry struct {
	width, height int
	// projection is nil where the pointing is not known.
	projection wcs.Projection
}

func (c geometry) contains(x, y float64) bool {
	return min(x, y) >= -0.5 && x < float64(c.width)-0.5 && y < float64(c.height)-0.5
}

// pixelAngle returns the size of a pixel on the sky, near a point.
func (c geometry) pixelAngle(x, y float64) float64 {
	return c.projection.ToSky(x, y-0.5).Separation(c.projection.ToSky(x, y+0.5))
}

// northUp returns the rotation and the mirroring that put north up and east to the
// left, at the middle of the image.
func (c geometry) northUp() (angle float64, mirrored bool) {
	if c.projection == nil {
		return 0, false
	}
	x, y := float64(c.width-1)/2, float64(c.height-1)/2
	ra, dec := c.projection.ToSky(x, y).LonLat()
	local := sky.Attitude(ra, dec, 0)
	step := c.pixelAngle(x, y)
	northX, northY, _ := c.projection.ToPixel(local.Apply(sky.Vector{Y: step, Z: 1}))
	eastX, eastY, _ := c.projection.ToPixel(local.Apply(sky.Vector{X: step, Z: 1}))
	angle = -math.Atan2(northX-x, y-northY)
	mirrored = (northX-x)*(eastY-y) > (northY-y)*(eastX-x)
	if mirrored {
		angle = -angle
	}
	// Painting a rotated image is slower, so ignore an angle that moves no pixel visibly.
	if !(math.Abs(angle)*float64(c.width+c.height) > 1) {
		angle = 0
	}
	return angle, mirrored
}

// sourceImage is either a camera's frame or a still, with the properties that both have.
type sourceImage struct {
	frame *imaging.Frame
	still *Still

	geometry
	plane   plane
	binning int
	epoch   time.Time
}

func sourceOfFrame(frame *imaging.Frame) sourceImage {
	s := sourceImage{frame: frame, plane: frame.Plane(), binning: max(frame.Binning, 1), epoch: frame.Start}
	s.width, s.height = frame.Bounds().Dx(), frame.Bounds().Dy()
	if projection := frame.UnbinnedProjection(); projection.Attitude != (sky.Rotation{}) {
		s.projection = projection
	}
	return s
}

func sourceOfStill(still *Still) sourceImage {
	return sourceImage{
		still: still, geometry: geometry{still.Plane.Width, still.Plane.Height, still.Projection},
		plane: still.Plane, binning: 1, epoch: still.Epoch,
	}
}

// binned and unbinned convert one coordinate between the plane's binned pixels and the
// geometry's unbinned pixels.
func (s sourceImage) binned(at float64) float64   { return (at+0.5)/float64(s.binning) - 0.5 }
func (s sourceImage) unbinned(at float64) float64 { return (at+0.5)*float64(s.binning) - 0.5 }

// numbered returns a point of the plane in the numbering that users expect. A camera's
// pixels count from 0 at the sensor's top left. A file's count from 1 at the bottom left, as in FITS.
func (s sourceImage) numbered(x, y float64) (column, row float64) {
	if s.still != nil {
		return x + 1, float64(s.height) - y
	}
	corner := s.frame.Region.Min.Div(s.binning)
	return x + float64(corner.X), y + float64(corner.Y)
}
