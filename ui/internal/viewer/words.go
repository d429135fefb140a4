package viewer

import (
	"fmt"
	"math"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/kit"
)

const noFrameYet = "no image yet"

// A frame is stale once the next is this late.
const staleAfter = 2 * time.Second

// status is the line under the image. While frames flow it never changes, since
// each new text costs Fyne a texture.
type status struct {
	title, age string
	level      kit.Level
}

func statusOf(frame *imaging.Frame, age time.Duration) status {
	s := status{fmt.Sprintf("%v · %g s", frame.Camera, frame.Integration.Seconds()), "live", kit.Quiet}
	if frame.Simulated {
		s.title += " · simulated"
	}
	s.title += fmt.Sprintf(" · %d×%[1]d · %d bit", frame.Binning, frame.Bits)
	if age > frame.Integration+staleAfter {
		s.age, s.level = fmt.Sprintf("STALE %d s", int(age.Seconds())), kit.Caution
		if age >= 2*time.Minute {
			s.age = fmt.Sprintf("STALE %d min", int(age.Minutes()))
		}
	}
	return s
}

// readout describes a point on the sensor, given in unbinned pixels.
func readout(frame *imaging.Frame, x, y float64) []string {
	column, row := int(x+0.5)/frame.Binning, int(y+0.5)/frame.Binning
	lines := []string{fmt.Sprintf("x %d  y %d   %d counts", column, row, frame.Plane().At(column, row))}
	projection := frame.Scene.Cameras[frame.Camera]
	if !hasPointing(projection) {
		return lines
	}
	direction := projection.ToSky(x, y)
	lines = append(lines, equatorial(direction))
	if f := frame.Scene.Footprint; f != nil {
		x, y, ok := f.Projection.ToPixel(direction)
		if ok && x >= float64(f.MinX)-0.5 && x <= float64(f.MaxX)+0.5 && y >= float64(f.MinY)-0.5 && y <= float64(f.MaxY)+0.5 {
			lines = append(lines, fmt.Sprintf("SI pixel %.1f, %.1f", x, y))
		}
	}
	return lines
}

// equatorial rounds once and then splits, so that it never shows 60 seconds.
func equatorial(direction sky.Vector) string {
	ra, dec := direction.LonLat()
	hundredths := int(math.Round(ra/sky.Hour*360000)) % (24 * 360000)
	tenths, sign := int(math.Round(math.Abs(dec)/sky.Arcsecond*10)), "+"
	if dec < 0 && tenths > 0 {
		sign = "−"
	}
	return fmt.Sprintf("RA %02dh%02dm%05.2fs  Dec %s%02d°%02d′%04.1f″",
		hundredths/360000, hundredths/6000%60, float64(hundredths%6000)/100,
		sign, tenths/36000, tenths/600%60, float64(tenths%600)/10)
}
