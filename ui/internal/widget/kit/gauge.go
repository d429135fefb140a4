package kit

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Scale is the range of a Gauge.
type Scale struct {
	Low, High float64
	// Margin is the distance from a limit within which a value is at the level Caution.
	Margin float64
	// Mark writes the values at the ends and the middle of the scale.
	Mark func(float64) string
	// NotLimits says that the ends are only those of the bar. A reading then keeps its own level.
	NotLimits bool
}

// Classify returns the level of a value and the word that goes with it.
func (s Scale) Classify(value float64) (Level, string) {
	switch room := min(value-s.Low, s.High-value); {
	case room <= (s.High-s.Low)/1000: // a drive stops just short of its limit
		return Danger, "AT LIMIT"
	case room <= s.Margin:
		return Caution, "NEAR LIMIT"
	}
	return Normal, ""
}

// Gauge is a Readout over a bar that shows the value between its limits.
type Gauge struct {
	widget.BaseWidget
	readout *Readout
	bar     *gaugeBar
	// marks are the values at the low end, the middle and the high end.
	marks [3]*Text
}

// NewGauge returns a gauge with no value.
func NewGauge(label string, scale Scale) *Gauge {
	g := &Gauge{readout: NewReadout(label, theme.Regular+1), bar: &gaugeBar{scale: scale, value: math.NaN()}}
	for i, align := range []fyne.TextAlign{fyne.TextAlignLeading, fyne.TextAlignCenter, fyne.TextAlignTrailing} {
		g.marks[i] = NewText("", Style{Color: theme.Faint, Size: theme.Small - 1, Align: align, Elastic: true})
	}
	g.writeMarks()
	g.bar.ExtendBaseWidget(g.bar)
	g.ExtendBaseWidget(g)
	return g
}

// SetLimits moves the ends of the scale.
func (g *Gauge) SetLimits(low, high float64) {
	if scale := &g.bar.scale; low != scale.Low || high != scale.High {
		scale.Low, scale.High = low, high
		g.writeMarks()
		g.bar.Refresh()
	}
}

func (g *Gauge) writeMarks() {
	s := g.bar.scale
	for i, value := range []float64{s.Low, (s.Low + s.High) / 2, s.High} {
		g.marks[i].SetText(s.Mark(value))
	}
}

// Set shows a value. The gauge sets the reading's level and note from its scale.
func (g *Gauge) Set(value float64, reading Reading) {
	if !g.bar.scale.NotLimits {
		reading.Level, reading.Note = g.bar.scale.Classify(value)
	}
	g.readout.Set(reading)
	color := reading.Level.Color()
	if reading.Stale {
		color = theme.Faint
	}
	if reading.Text == "" {
		value = math.NaN()
	}
	if math.Float64bits(value) != math.Float64bits(g.bar.value) || color != g.bar.color {
		g.bar.value, g.bar.color = value, color
		g.bar.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (g *Gauge) CreateRenderer() fyne.WidgetRenderer {
	marks := Row(0, Grow(g.marks[0]), Grow(g.marks[1]), Grow(g.marks[2]))
	return widget.NewSimpleRenderer(Column(0, Grow(), g.readout, Share(0.5, g.bar), marks, Grow()))
}

type gaugeBar struct {
	widget.BaseWidget
	scale Scale
	value float64 // NaN hides the needle
	color fyne.ThemeColorName
}

func (b *gaugeBar) CreateRenderer() fyne.WidgetRenderer {
	const height, trackTop, needleWidth, divisions = 16, 5, 4, 12
	track, low, high := &canvas.Rectangle{}, &canvas.Rectangle{}, &canvas.Rectangle{}
	needle := &canvas.Rectangle{CornerRadius: 1}
	objects := []fyne.CanvasObject{track, low, high}
	var ticks [divisions + 1]canvas.Rectangle
	for i := range ticks {
		objects = append(objects, &ticks[i])
	}
	return &funcRenderer{
		widget:  b,
		objects: append(objects, needle),
		minSize: func() fyne.Size { return fyne.NewSize(120, height) },
		draw: func(size fyne.Size) {
			trackHeight := size.Height - 2*trackTop
			span := b.scale.High - b.scale.Low
			margin := size.Width * float32(b.scale.Margin/span)
			track.FillColor = theme.Color(theme.Control)
			low.FillColor, high.FillColor = theme.Tint(theme.Caution, 0.3), theme.Tint(theme.Caution, 0.3)
			Place(track, 0, trackTop, size.Width, trackHeight)
			Place(low, 0, trackTop, margin, trackHeight)
			Place(high, size.Width-margin, trackTop, margin, trackHeight)
			for i := range ticks {
				length := float32(2)
				if i%(divisions/2) == 0 {
					length = 5
				}
				ticks[i].FillColor = theme.Color(theme.Faint)
				Place(&ticks[i], (size.Width-1)*float32(i)/divisions, trackTop+trackHeight, 1, length)
			}
			needle.Hidden = math.IsNaN(b.value)
			if !needle.Hidden {
				share := float32(max(0, min(1, (b.value-b.scale.Low)/span)))
				needle.FillColor = theme.Color(b.color)
				Place(needle, share*(size.Width-needleWidth), 1, needleWidth, size.Height-2)
			}
		},
	}
}
