package imagers

import (
	"fmt"
	"image"
	"math"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/imaging/sky"
	"mccs/ui/internal/panel/viewertools"
)

// tweakPause keeps a key that is held down from running away with the telescope.
const tweakPause = 120 * time.Millisecond

// arrows go right and up.
var arrows = map[fyne.KeyName]image.Point{fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, 1}, fyne.KeyDown: {0, -1}}

// tweaker remembers what was sent since the tool was armed.
type tweaker struct {
	definition string
	sentAt     time.Time
}

// nudge moves the boresight a step across a view, and reports whether the key was an arrow.
func (c *control) nudge(view viewertools.View, key fyne.KeyName) bool {
	arrow, isArrow := arrows[key]
	middle := view.SpotAt(fyne.NewPos(view.Size().Width/2, view.Size().Height/2))
	if !isArrow || !middle.OnSky || time.Since(c.tweak.sentAt) < tweakPause {
		return isArrow
	}
	step := stepFor(middle.AnglePerUnit)
	frame, x, y := strings.ToLower(view.Name)+"rf", step/view.Camera().ArcsecPerPixel(), step/view.Camera().ArcsecPerPixel()
	if view.Display().NorthUp { // x is in seconds of RA, which grows to the left
		_, dec := middle.Direction.LonLat()
		frame, x, y, arrow.X = "erf", step/15/math.Cos(dec), step, -arrow.X
	}
	definition := fmt.Sprintf("ta_pos.tweak_define coord_sys=%s mode=step x=%.4f y=%.4f", frame, x, y)
	tweak := fmt.Sprintf("ta_pos.tweak x=%d y=%d", arrow.X, arrow.Y)
	if definition == c.tweak.definition {
		c.send(tweak)
	} else {
		c.send(definition, tweak)
	}
	c.tweak, c.until = tweaker{definition, time.Now()}, time.Now().Add(armedFor)
	c.box.Prompt(fmt.Sprintf("Arrow keys move the boresight %g″ across the stars. Esc ends.", step))
	return true
}

// stepFor returns a round number of arcseconds that can just be seen at a zoom.
func stepFor(anglePerUnit float64) float64 {
	for _, step := range [...]float64{60, 20, 10, 5, 2, 1, 0.5} {
		if step*sky.Arcsecond <= 4*anglePerUnit {
			return step
		}
	}
	return 0.2
}
