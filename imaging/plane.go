package imaging

import "image"

// Sample is the type of a pixel: a camera's count, or a calibrated value in
// which NaN stands for no data.
type Sample interface{ uint16 | float32 }

// Plane is a rectangle of pixels, row by row from the top.
type Plane[T Sample] struct {
	Width, Height int
	Pixels        []T
}

// Plane returns the frame's pixels, without copying them.
func (f *Frame) Plane() Plane[uint16] { return Plane[uint16]{f.Width(), f.Height(), f.Pixels} }

// Bounds returns the rectangle of the plane's pixels.
func (p Plane[T]) Bounds() image.Rectangle { return image.Rect(0, 0, p.Width, p.Height) }

// At returns a pixel, which must be within the bounds.
func (p Plane[T]) At(x, y int) T { return p.row(y)[x] }

func (p Plane[T]) row(y int) []T { return p.Pixels[y*p.Width : (y+1)*p.Width] }
