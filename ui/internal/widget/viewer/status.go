package viewer

import (
	"fmt"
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
	if frame.Scene.Solved {
		s.title += " · solved"
	}
	s.title += fmt.Sprintf(" · %d×%[1]d · %d bit", frame.Binning, frame.Bits)
	switch {
	case r.frozen:
		s.state, s.level = fmt.Sprintf("FROZEN %d/%d", len(r.frames)-r.back, len(r.frames)), kit.Notice
	case r.recorded || frame.Commanded:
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
