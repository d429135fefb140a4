package overlay

import (
	"iter"
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// box is a rectangle of some detector's pixels, about the pixel x, y.
type box struct {
	detector            wcs.Tangent
	x, y, columns, rows float64
}

func (b box) centre() sky.Vector { return b.detector.ToSky(b.x, b.y) }

// size returns the angle of the longer side.
func (b box) size() float64 {
	return max(b.columns*math.Abs(b.detector.StepX), b.rows*math.Abs(b.detector.StepY))
}

// corner goes round the box, so the fifth is the first again.
func (b box) corner(i int) sky.Vector {
	sign := [...]Point{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}[i%4]
	return b.detector.ToSky(b.x+sign.X*b.columns/2, b.y+sign.Y*b.rows/2)
}

func boxOf(f *imaging.Footprint) box {
	return box{f.Projection, float64(f.MinX+f.MaxX) / 2, float64(f.MinY+f.MaxY) / 2, float64(f.MaxX - f.MinX + 1), float64(f.MaxY - f.MinY + 1)}
}

// beamsOf returns a hexagon of beams and its centre, spanning the columns.
func beamsOf(f *imaging.Footprint) (beams [7]sky.Vector) {
	b := boxOf(f)
	spacing := max(0, b.columns*math.Abs(f.Projection.StepX)-f.BeamArcsec*sky.Arcsecond) / 2
	for i := range 6 {
		offset := Point{}.plus(heading(float64(i)/6), spacing)
		beams[i] = f.Projection.ToSky(b.x+offset.X/f.Projection.StepX, b.y+offset.Y/f.Projection.StepY)
	}
	beams[6] = b.centre()
	return beams
}

// fieldsOf yields the cameras that are narrower than one.
func fieldsOf(scene *imaging.Scene, camera imaging.Camera) iter.Seq2[imaging.Camera, box] {
	const size, middle = imaging.SensorSize, (imaging.SensorSize - 1) / 2.0
	return func(yield func(imaging.Camera, box) bool) {
		for narrower := camera + 1; narrower < imaging.CameraCount; narrower++ {
			field := box{scene.Cameras[narrower], middle, middle, size, size}
			if field.size() > 0 && !yield(narrower, field) {
				return
			}
		}
	}
}

// areasOf yields a camera's own areas of interest.
func areasOf(scene *imaging.Scene, camera imaging.Camera) iter.Seq2[imaging.AOI, box] {
	return func(yield func(imaging.AOI, box) bool) {
		for _, area := range scene.AOIs {
			if area.Camera != camera || camera >= imaging.CameraCount {
				continue
			}
			x, y, ok := scene.Cameras[camera].ToPixel(area.Centre)
			if ok && !yield(area, box{scene.Cameras[camera], x, y, float64(area.Columns), float64(area.Rows)}) {
				return
			}
		}
	}
}

// echoes returns the footprint as it falls in each beam of a layer, but for a
// beam on the boresight.
func (d *Drawing) echoes(layer Layer) (echoes []imaging.Footprint) {
	marks := d.scene.Marks
	first := func(kind imaging.MarkKind) int {
		return slices.IndexFunc(marks, func(m imaging.Mark) bool { return m.Kind == kind })
	}
	kind, boresight := imaging.MarkChopBeam, first(imaging.MarkSIBoresight)
	if first(kind) < 0 {
		kind = imaging.MarkNodBeam
	}
	if !d.surface.Echoes || d.scene.Footprint == nil || boresight < 0 || symbols[kind].layer != layer {
		return nil
	}
	for _, mark := range marks {
		if from := marks[boresight].Direction; mark.Kind == kind && from.Separation(mark.Direction) > 0.1*sky.Arcsecond {
			echo := *d.scene.Footprint
			echo.Projection.Attitude = sky.Between(from, mark.Direction).Mul(echo.Projection.Attitude)
			echoes = append(echoes, echo)
		}
	}
	return echoes
}
