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

// minTweakInterval is the time between steps, so that a key that is held down does not
// move the telescope too fast.
const minTweakInterval = 120 * time.Millisecond

// arrows are the keys' directions, with X positive to the right and Y positive upwards.
var arrows = map[fyne.KeyName]image.Point{fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, 1}, fyne.KeyDown: {0, -1}}

// lastTweak remembers what was sent since the tool was armed.
type lastTweak struct {
	definition string
	sentAt     time.Time
}

// nudge moves the boresight a step across a view, and reports whether the key was an arrow.
func (c *control) nudge(view viewertools.View, key fyne.KeyName) bool {
	arrow, isArrow := arrows[key]
	middle := view.SpotAt(fyne.NewPos(view.Size().Width/2, view.Size().Height/2))
	if !isArrow || !middle.OnSky || time.Since(c.tweak.sentAt) < minTweakInterval {
		return isArrow
	}
	step := stepFor(middle.AnglePerUnit)
	frame := strings.ToLower(view.Name) + "rf"
	pixels := step * sky.Arcsecond * middle.PixelsPerUnit / middle.AnglePerUnit
	x, y := pixels, pixels
	if view.Display().NorthUp { // x is in seconds of RA, which grows to the left
		_, dec := middle.Direction.LonLat()
		frame = "erf"
		x, y = step/15/math.Cos(dec), step
		arrow.X = -arrow.X
	}
	definition := fmt.Sprintf("ta_pos.tweak_define coord_sys=%s mode=step x=%.4f y=%.4f", frame, x, y)
	tweak := fmt.Sprintf("ta_pos.tweak x=%d y=%d", arrow.X, arrow.Y)
	if definition == c.tweak.definition {
		c.send(tweak)
	} else {
		c.send(definition, tweak)
	}
	c.tweak = lastTweak{definition, time.Now()}
	c.armedUntil = time.Now().Add(armTimeout)
	c.group.Prompt(fmt.Sprintf("Arrow keys move the boresight %g″ across the stars. Esc ends.", step))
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
