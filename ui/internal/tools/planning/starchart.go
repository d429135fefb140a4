package planning

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/theme"
)

// starChart draws the stars of one camera about the target.
type starChart struct {
	widget.BaseWidget
	camera imaging.Camera
	picked func(star int)
	hint   func(string)

	choice   *scl.GuideStars
	selected int
}

func newStarChart(s *panel.Scope, camera imaging.Camera, picked func(star int)) *starChart {
	c := &starChart{camera: camera, picked: picked, hint: s.SetHint}
	c.ExtendBaseWidget(c)
	return c
}

func (c *starChart) set(choice *scl.GuideStars, selected int) {
	if choice != c.choice || selected != c.selected {
		c.choice, c.selected = choice, selected
		c.Refresh()
	}
}

// halfField returns the angle from the middle of the sensor to its side, in arcseconds.
func (c *starChart) halfField() float64 { return imaging.SensorSize / 2 * c.camera.ArcsecPerPixel() }

// radius returns the length of halfField on the screen. It leaves room for the sensor's corners.
func (c *starChart) radius() float32 {
	return (min(c.Size().Width, c.Size().Height)/2 - 4) / math.Sqrt2
}

func (c *starChart) place(eastArcsec, northArcsec float64) fyne.Position {
	scale := float64(c.radius()) / c.halfField()
	return fyne.NewPos(c.Size().Width/2-float32(eastArcsec*scale), c.Size().Height/2-float32(northArcsec*scale))
}

// stars yields this camera's stars with their indices. The chosen ones come last, so they are drawn on top.
func (c *starChart) stars(yield func(int, scl.GuideStar) bool) {
	if c.choice == nil {
		return
	}
	for i, star := range slices.Backward(c.choice.Stars) {
		if strings.EqualFold(star.Camera, c.camera.String()) && !yield(i, star) {
			return
		}
	}
}

// starAt returns the index of the star at a point, or −1.
func (c *starChart) starAt(point fyne.Position) int {
	found, nearest := -1, 10.0
	for i, star := range c.stars {
		apart := c.place(star.EastArcsec, star.NorthArcsec).Subtract(point)
		if distance := math.Hypot(float64(apart.X), float64(apart.Y)); distance <= nearest {
			found, nearest = i, distance
		}
	}
	return found
}

// Tapped implements fyne.Tappable.
func (c *starChart) Tapped(event *fyne.PointEvent) { c.picked(c.starAt(event.Position)) }

// MouseIn implements desktop.Hoverable.
func (c *starChart) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (c *starChart) MouseMoved(event *desktop.MouseEvent) {
	text := "The ring is as wide as the sensor. Chosen stars are boxed. Click a star to find it in the list."
	if i := c.starAt(event.Position); i >= 0 {
		star := c.choice.Stars[i]
		text = fmt.Sprintf("Magnitude %.2f%s%s", star.Magnitude, dot, cmp.Or(starRoles[star.Role], star.Reason))
	}
	c.hint(text)
}

// MouseOut implements desktop.Hoverable.
func (c *starChart) MouseOut() { c.hint("") }

// CreateRenderer implements fyne.Widget.
func (c *starChart) CreateRenderer() fyne.WidgetRenderer { return &starRenderer{chart: c} }

type starRenderer struct {
	painter
	chart *starChart
}

func (*starRenderer) MinSize() fyne.Size { return fyne.NewSize(200, 130) }
func (r *starRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *starRenderer) Refresh() {
	c, centre := r.chart, r.chart.place(0, 0)
	defer canvas.Refresh(c)
	r.Clear()
	r.circle(centre, c.radius(), theme.Color(theme.Field), theme.Color(theme.Line))
	for _, arm := range []fyne.Position{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		r.line(centre.AddXY(10*arm.X, 10*arm.Y), centre.AddXY(17*arm.X, 17*arm.Y), theme.Color(theme.Accent), 1)
	}
	r.label(format.Fixed(0, "′ across")(c.halfField()/30), theme.Muted, fyne.TextAlignLeading, theme.Padding, c.Size().Height-12)
	brightest := math.Inf(1)
	for _, star := range c.stars {
		brightest = min(brightest, star.Magnitude)
	}
	if c.choice != nil && math.IsInf(brightest, 1) {
		r.label("not used", theme.Muted, fyne.TextAlignCenter, centre.X, centre.Y+32)
	}
	for i, star := range c.stars {
		at := c.place(star.EastArcsec, star.NorthArcsec)
		colour := theme.Muted
		if star.Role != "" {
			colour = theme.Text
			r.Add(&canvas.Rectangle{StrokeColor: theme.Color(theme.Good), StrokeWidth: 1.5}, at.X-8, at.Y-8, 16, 16)
			if at.X < centre.X-1 { // the label goes outwards, away from the other stars
				r.label(starRoles[star.Role], theme.Good, fyne.TextAlignTrailing, at.X-11, at.Y-10)
			} else {
				r.label(starRoles[star.Role], theme.Good, fyne.TextAlignLeading, at.X+11, at.Y-10)
			}
		}
		r.circle(at, float32(max(1.5, 4.5-0.55*(star.Magnitude-brightest))), theme.Color(colour), nil)
		if i == c.selected {
			r.circle(at, 12, nil, theme.Color(theme.Accent))
		}
	}
}
