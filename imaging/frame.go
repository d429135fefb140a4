package imaging

import (
	"cmp"
	"image"
	"math"
	"slices"
	"time"

	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// ImageType is the ICD's image_type.
type ImageType uint8

// The types of images.
const (
	TypeCCDImage ImageType = iota
	TypeFlatField
	TypeDarkField
	TypeTest
)

// ImageUse is the ICD's image_use.
type ImageUse uint8

// The uses of images.
const (
	UseNone ImageUse = iota
	UseMonitor
	UseNormal
	UseDarkAcquisition
	UseTest
)

// Scaling is the range of counts that scaling_range chose for display.
type Scaling struct{ Min, Max uint16 }

// IsAutomatic reports whether the range is left to the viewer.
func (s Scaling) IsAutomatic() bool { return s.Min >= s.Max }

// Frame is one exposure of a guide camera.
type Frame struct {
	Camera Camera
	// Serial is the ICD's image_sn. See [Camera.Serial].
	Serial    int
	Simulated bool
	Type      ImageType
	Use       ImageUse

	// Start and Sent are on the mission clock.
	Start       time.Time
	Sent        time.Time
	Integration time.Duration
	Binning     int // 1, 2 or 4 on SOFIA, and otherwise up to 16
	Bits        int // 8, 14 or 16 on SOFIA, and otherwise any from 8 to 16

	// Filter is the ICD's filter_position.
	Filter        int
	FocalLengthMM float32
	FocusMM       float32
	Reticle       float32

	Scaling Scaling
	Scene   Scene
	// Pixels holds Height rows of Width counts, top row first.
	Pixels []uint16

	// Region is the part of the sensor that was read, in unbinned pixels. The zero
	// rectangle is the whole of one of SOFIA's sensors.
	Region image.Rectangle
	// Commanded says that the camera exposes only when it is told to, so that no next
	// frame need be on its way.
	Commanded bool
	// Cards is the FITS header that the camera's driver sent, as lines of up to 80 characters.
	Cards []string
}

var wholeSOFIASensor = image.Rect(0, 0, SensorSize, SensorSize)

// Bounds returns the unbinned pixels of the sensor that the frame shows.
func (f *Frame) Bounds() image.Rectangle {
	region := cmp.Or(f.Region, wholeSOFIASensor)
	binning := max(f.Binning, 1)
	return image.Rectangle{Min: region.Min, Max: region.Min.Add(region.Size().Div(binning).Mul(binning))}
}

// Width returns the number of columns, in binned pixels.
func (f *Frame) Width() int { return f.Bounds().Dx() / max(f.Binning, 1) }

// Height returns the number of rows, in binned pixels.
func (f *Frame) Height() int { return f.Bounds().Dy() / max(f.Binning, 1) }

// Size returns the width and height of a square frame, as SOFIA's are, in binned
// pixels. Of any other frame it returns the shorter side.
func (f *Frame) Size() int { return min(f.Width(), f.Height()) }

// FromSOFIA reports whether the frame is from one of SOFIA's cameras, whose sensitivity
// and optics are known.
func (f *Frame) FromSOFIA() bool { return !f.Commanded && f.Bounds() == wholeSOFIASensor }

// ArcsecPerPixel returns the scale of an unbinned pixel, or 0 if that is not known.
func (f *Frame) ArcsecPerPixel() float64 {
	step := f.Scene.Cameras[f.Camera].StepY
	if step == 0 && f.FromSOFIA() {
		return f.Camera.ArcsecPerPixel()
	}
	return math.Abs(step) / sky.Arcsecond
}

// Detector describes the frame's camera for measuring stars.
func (f *Frame) Detector() Detector {
	if f.FromSOFIA() {
		return f.Camera.Detector(f.Binning, f.Bits)
	}
	// From the ground a star is seldom wider than this, so it can fall within such a pixel.
	const seeingArcsec = 3
	return Detector{FullScale: float64(f.FullScale()), Undersampled: f.ArcsecPerPixel()*float64(f.Binning) > seeingArcsec}
}

// FullScale returns the count of a saturated pixel.
func (f *Frame) FullScale() uint16 { return uint16(1<<f.Bits - 1) }

// Projection maps the frame's own, binned pixels to the sky.
func (f *Frame) Projection() wcs.Tangent { return f.UnbinnedProjection().Binned(max(f.Binning, 1)) }

// UnbinnedProjection maps unbinned pixels to the sky, counting from the frame's own corner.
func (f *Frame) UnbinnedProjection() wcs.Tangent {
	projection := f.Scene.Cameras[f.Camera]
	projection.OriginX -= float64(f.Region.Min.X)
	projection.OriginY -= float64(f.Region.Min.Y)
	return projection
}

// CopyFrom makes f equal to src, reusing f's pixel buffer. The two share the
// scene's lists and the cards, which nothing changes once they are made.
func (f *Frame) CopyFrom(src *Frame) {
	pixels := resized(f.Pixels, len(src.Pixels))
	copyInPieces(pixels, src.Pixels)
	*f = *src
	f.Pixels = pixels
}

// Serial returns the ICD's image_sn of a camera's nth exposure. Each camera
// cycles through ten thousand numbers of its own.
func (c Camera) Serial(n uint64) int { return 10000*(int(c)+1) + int(n%10000) }

// resized returns a slice of n elements that reuses s's memory where it can.
func resized[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n)
	}
	return s[:n]
}

// Go cannot interrupt a copy, a checksum or the clearing that append does, so every goroutine may
// have to wait for one. A large frame is therefore allocated by make, and handled in pieces.
const pieceLength = 1 << 20

func copyInPieces[T any](dst, src []T) {
	for piece := range slices.Chunk(src, pieceLength) {
		dst = dst[copy(dst, piece):]
	}
}
