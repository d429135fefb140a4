package viewer

import (
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

const noFrameYet = "no image yet"

// A frame is stale once the next is this late.
const staleAfter = 2 * time.Second

// status is the line under the image. While frames flow it never changes, since
// each new text costs Fyne a texture.
type status struct {
	title, state string
	// level is Quiet unless the image could be mistaken for a live one.
	level kit.Level
}

// statusOf describes the frame that a ring shows. age is the time since the camera's
// last frame arrived.
func statusOf(r *frameRing, age time.Duration) status {
	frame := r.current()
	s := status{fmt.Sprintf("%v · %g s", frame.Camera, frame.Integration.Seconds()), "live", kit.Quiet}
	if r.frozen {
		s.title = fmt.Sprintf("%v · %s", frame.Camera, frame.Start.UTC().Format("15:04:05.0"))
	}
	if frame.Type == imaging.TypeTest {
		s.title += " · test image"
	}
	if frame.Simulated {
		s.title += " · simulated"
	}
	s.title += fmt.Sprintf(" · %d×%[1]d · %d bit", frame.Binning, frame.Bits)
	switch {
	case r.frozen:
		s.state, s.level = fmt.Sprintf("FROZEN %d/%d", len(r.frames)-r.back, len(r.frames)), kit.Notice
	case r.recorded:
		s.state = "taken " + format.Clock(frame.Start.UTC())
	case age >= 2*time.Minute:
		s.state, s.level = fmt.Sprintf("STALE %d min", int(age.Minutes())), kit.Caution
	case age > frame.Integration+staleAfter:
		s.state, s.level = fmt.Sprintf("STALE %d s", int(age.Seconds())), kit.Caution
	}
	return s
}

func statusOfStill(still *Still) status {
	s := status{title: fmt.Sprintf("%s · %d × %d", still.Name, still.Plane.Width, still.Plane.Height), level: kit.Quiet}
	if source := sourceOfStill(still); source.projection != nil {
		angle := source.pixelAngle(float64(source.width)/2, float64(source.height)/2)
		s.title += fmt.Sprintf(" · %.3g″ a pixel", angle/sky.Arcsecond)
	}
	if still.Simulated {
		s.state = "simulated"
	}
	return s
}

// readout describes a point of an image. x and y are in unbinned pixels.
func readout(s sourceImage, footprint *imaging.Footprint, x, y float64) []string {
	column, row := int(x+0.5)/s.binning, int(y+0.5)/s.binning
	numberX, numberY := s.numbered(float64(column), float64(row))
	lines := []string{fmt.Sprintf("x %.0f  y %.0f   %s", numberX, numberY, valueAt(s, column, row))}
	if s.projection == nil {
		return lines
	}
	direction := s.projection.ToSky(x, y)
	ra, dec := format.Equatorial(direction)
	lines = append(lines, "RA "+ra+"  Dec "+dec)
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
