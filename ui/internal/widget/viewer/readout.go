package viewer

import (
	"fmt"
	"math"
	"strings"

	"mccs/imaging"
	"mccs/imaging/wcs"
	"mccs/ui/internal/widget/format"
)

// readout describes a point of an image. x and y are in unbinned pixels.
func readout(s sourceImage, footprint *imaging.Footprint, x, y float64) []string {
	column, row := int(x+0.5)/s.binning, int(y+0.5)/s.binning
	numberX, numberY := s.numbered(float64(column), float64(row))
	lines := []string{fmt.Sprintf("x %.0f  y %.0f   %s", numberX, numberY, valueAt(s, column, row))}
	if s.projection == nil || !wcs.OnSky(s.projection, x, y) {
		return lines
	}
	direction := s.projection.ToSky(x, y)
	ra, dec := format.Equatorial(direction)
	place := "RA " + ra + "  Dec " + dec
	if s.frame != nil && s.frame.Commanded && !s.frame.Scene.Solved {
		place += "  (not solved)"
	}
	lines = append(lines, place)
	if f := footprint; f != nil {
		x, y, ok := f.Projection.ToPixel(direction)
		if ok && x >= float64(f.MinX)-0.5 && x <= float64(f.MaxX)+0.5 && y >= float64(f.MinY)-0.5 && y <= float64(f.MaxY)+0.5 {
			lines = append(lines, fmt.Sprintf("SI pixel %.1f, %.1f", x, y))
		}
	}
	return lines
}

func valueAt(s sourceImage, column, row int) string {
	if s.frame != nil {
		return fmt.Sprintf("%d counts", s.frame.Plane().At(column, row))
	}
	if value := float64(s.still.Plane.At(column, row)); !math.IsNaN(value) {
		return strings.TrimSpace(fmt.Sprintf("%.6g %s", value, s.still.Unit))
	}
	return "no data"
}
