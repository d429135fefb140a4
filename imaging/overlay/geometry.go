package overlay

import (
	"iter"
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// box is a rectangle of some detector's pixels, centred on the pixel x, y.
type box struct {
	detector            wcs.Tangent
	x, y, columns, rows float64
}

func (b box) centre() sky.Vector { return b.detector.ToSky(b.x, b.y) }

// size returns the angle of the longer side.
func (b box) size() float64 {
	return max(b.columns*math.Abs(b.detector.StepX), b.rows*math.Abs(b.detector.StepY))
}

// corner returns the corners in order round the box. Corner 4 is corner 0 again.
func (b box) corner(i int) sky.Vector {
	sign := [...]Point{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}[i%4]
	return b.detector.ToSky(b.x+sign.X*b.columns/2, b.y+sign.Y*b.rows/2)
}

func boxOf(f *imaging.Footprint) box {
	return box{
		detector: f.Projection,
		x:        float64(f.MinX+f.MaxX) / 2,
		y:        float64(f.MinY+f.MaxY) / 2,
		columns:  float64(f.MaxX - f.MinX + 1),
		rows:     float64(f.MaxY - f.MinY + 1),
	}
}

// beamsOf returns the centres of seven beams: a hexagon as wide as the footprint, and
// one beam in its middle.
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

// fieldsOf yields the field of each camera that is narrower than the given camera.
func fieldsOf(scene *imaging.Scene, camera imaging.Camera) iter.Seq2[imaging.Camera, box] {
	return func(yield func(imaging.Camera, box) bool) {
		for narrower := camera + 1; narrower < imaging.CameraCount; narrower++ {
			sensor := scene.Cameras[narrower] // its origin is its middle
			field := box{sensor, sensor.OriginX, sensor.OriginY, 2*sensor.OriginX + 1, 2*sensor.OriginY + 1}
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

// beamFootprints returns the footprint as it falls in each beam of a layer. It leaves
// out a beam that is on the boresight.
func (d *Drawing) beamFootprints(layer Layer) (footprints []imaging.Footprint) {
	marks := d.scene.Marks
	first := func(kind imaging.MarkKind) int {
		return slices.IndexFunc(marks, func(m imaging.Mark) bool { return m.Kind == kind })
	}
	boresight := first(imaging.MarkSIBoresight)
	kind := imaging.MarkChopBeam
	if first(kind) < 0 {
		kind = imaging.MarkNodBeam
	}
	if !d.surface.Echoes || d.scene.Footprint == nil || boresight < 0 || symbols[kind].layer != layer {
		return nil
	}
	from := marks[boresight].Direction
	for _, mark := range marks {
		if mark.Kind == kind && from.Separation(mark.Direction) > 0.1*sky.Arcsecond {
			footprint := *d.scene.Footprint
			footprint.Projection.Attitude = sky.Between(from, mark.Direction).Mul(footprint.Projection.Attitude)
			footprints = append(footprints, footprint)
		}
	}
	return footprints
}
