package telescope

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// focusCurve plots a star's width against the FPI's focus.
type focusCurve struct {
	widget.BaseWidget
	// points are pairs of millimetres and arcseconds, in order of focus.
	points [][2]float64
	// best is the chosen focus, or NaN.
	best float64
	// decimals is how many the millimetres are written with.
	decimals int
}

func newFocusCurve(decimals int) *focusCurve {
	c := &focusCurve{best: math.NaN(), decimals: decimals}
	c.ExtendBaseWidget(c)
	return c
}

func (c *focusCurve) set(points [][2]float64, best float64) {
	slices.SortStableFunc(points, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	if !slices.Equal(points, c.points) || cmp.Compare(best, c.best) != 0 {
		c.points, c.best = points, best
		c.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (c *focusCurve) CreateRenderer() fyne.WidgetRenderer { return &curveRenderer{curve: c} }

type curveRenderer struct {
	kit.ObjectList
	curve *focusCurve
}

func (*curveRenderer) MinSize() fyne.Size { return fyne.NewSize(240, 160) }

func (r *curveRenderer) Refresh() {
	r.Layout(r.curve.Size())
	canvas.Refresh(r.curve)
}

func (r *curveRenderer) Layout(size fyne.Size) {
	const left, right, top, bottom, dot, textHeight = 44, 26, 10, 22, 7, 16
	r.Clear()
	points := r.curve.points
	if len(points) == 0 {
		r.Add(kit.NewText("An autofocus measures a curve", kit.Placeholder), 0, 0, size.Width, size.Height)
		return
	}
	// The axes end on tens of the last decimal, and on whole arcseconds from zero.
	ten := math.Pow10(1 - r.curve.decimals)
	low, high := ten*math.Floor(points[0][0]/ten-0.5), ten*math.Ceil(points[len(points)-1][0]/ten+0.5)
	widest := slices.MaxFunc(points, func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })
	ceiling := math.Floor(widest[1]) + 1
	width, height := size.Width-left-right, size.Height-top-bottom
	at := func(millimetres, arcsec float64) fyne.Position {
		return fyne.NewPos(left+width*float32((millimetres-low)/(high-low)), top+height*float32(1-arcsec/ceiling))
	}
	line := func(from, to fyne.Position, color fyne.ThemeColorName) {
		stroke := &canvas.Line{StrokeColor: theme.Color(color), StrokeWidth: 1}
		r.Add(stroke, 0, 0, 0, 0)
		stroke.Position1, stroke.Position2 = from, to // a size cannot say that a line rises
	}
	label := func(text string, align fyne.TextAlign, x, y, room float32) {
		r.Add(&canvas.Text{Text: text, Color: theme.Color(theme.Muted), TextSize: theme.Small, Alignment: align}, x, y, room, textHeight)
	}
	for _, share := range []float64{0, 0.5, 1} {
		arcsec, millimetres := share*ceiling, low+share*(high-low)
		line(at(low, arcsec), at(high, arcsec), theme.Control)
		label(format.Fixed(1, "″")(arcsec), fyne.TextAlignTrailing, 0, at(low, arcsec).Y-textHeight/2, left-6)
		label(format.Fixed(r.curve.decimals, " mm")(millimetres), fyne.TextAlignCenter, at(millimetres, 0).X-right, top+height+4, 2*right)
	}
	if best := r.curve.best; best >= low && best <= high {
		line(at(best, ceiling), at(best, 0), theme.Good)
	}
	for i, point := range points {
		centre := at(point[0], point[1])
		if i > 0 {
			line(at(points[i-1][0], points[i-1][1]), centre, theme.Muted)
		}
		r.Add(&canvas.Circle{FillColor: theme.Color(theme.Accent)}, centre.X-dot/2.0, centre.Y-dot/2.0, dot, dot)
	}
}
