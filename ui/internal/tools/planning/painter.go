package planning

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// painter adds a chart's labels, lines and circles to a renderer's objects.
type painter struct{ kit.ObjectList }

// label writes a text that begins, ends or has its middle at a point.
func (p *painter) label(text string, colour fyne.ThemeColorName, align fyne.TextAlign, x, y float32) {
	label := &canvas.Text{Text: text, Color: theme.Color(colour), TextSize: theme.Small - 1}
	size := label.MinSize()
	p.Add(label, x-size.Width*float32(align)/2, y-size.Height/2, size.Width, size.Height)
}

func (p *painter) line(from, to fyne.Position, colour color.Color, width float32) {
	line := &canvas.Line{StrokeColor: colour, StrokeWidth: width}
	p.Add(line, 0, 0, 0, 0)
	line.Position1, line.Position2 = from, to
}

func (p *painter) circle(centre fyne.Position, radius float32, fill, stroke color.Color) {
	circle := &canvas.Circle{FillColor: fill}
	if stroke != nil {
		circle.StrokeColor, circle.StrokeWidth = stroke, 1
	}
	p.Add(circle, centre.X-radius, centre.Y-radius, 2*radius, 2*radius)
}
