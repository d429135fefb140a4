package ccd

import (
	"image"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

// testEvery is the number of exposures from one test image to the next.
const testEvery = 10

// testPattern rises from nothing at the top left to full scale at the bottom right,
// so that a flipped, shifted or clipped image shows.
type testPattern struct{ hardware.CameraSettings }

// Read implements [hardware.Readout].
func (p testPattern) Read(dst []uint16, window image.Rectangle) {
	last, fullScale := imaging.SensorSize/p.Binning-1, 1<<p.Bits-1
	clear(dst[:window.Dx()*window.Dy()])
	inside := window.Intersect(image.Rect(0, 0, last+1, last+1))
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		for x := inside.Min.X; x < inside.Max.X; x++ {
			dst[(y-window.Min.Y)*window.Dx()+x-window.Min.X] = uint16((3*x + y) * fullScale / (4 * last))
		}
	}
}
