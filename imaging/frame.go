package imaging

import (
	"slices"
	"time"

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
	Binning     int // 1, 2 or 4
	Bits        int // 8, 14 or 16

	// Filter is the ICD's filter_position.
	Filter        int
	FocalLengthMM float32
	FocusMM       float32
	Reticle       float32

	Scaling Scaling
	Scene   Scene
	// Pixels holds Size rows of Size counts, top row first.
	Pixels []uint16
}

// Size returns the width and height in binned pixels.
func (f *Frame) Size() int { return SensorSize / max(f.Binning, 1) }

// FullScale returns the count of a saturated pixel.
func (f *Frame) FullScale() uint16 { return uint16(1<<f.Bits - 1) }

// Projection maps the frame's own, binned pixels to the sky.
func (f *Frame) Projection() wcs.Tangent { return f.Scene.Cameras[f.Camera].Binned(max(f.Binning, 1)) }

// CopyFrom makes f equal to src, reusing f's pixel buffer. The two share the
// scene's lists, which nothing changes once they are made.
func (f *Frame) CopyFrom(src *Frame) {
	pixels := append(f.Pixels[:0], src.Pixels...)
	*f = *src
	f.Pixels = pixels
}

// Serial returns the ICD's image_sn of a camera's nth exposure. Each camera
// cycles through ten thousand numbers of its own.
func (c Camera) Serial(n uint64) int { return 10000*(int(c)+1) + int(n%10000) }

// resized returns a slice of n elements that reuses s's memory where it can.
func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }
