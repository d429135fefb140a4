package plot

import (
	"cmp"
	"image"
	"image/color"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// The room around the plotted area.
const (
	leftMargin, rightMargin = 58, 16
	labelHeight             = 16
	// The minimum room between two ticks.
	tickHeight, tickWidth = 34, 90
)

// legendEntry names a curve and gives its value. Its number also stands at the
// curve's end, so that colour is not all that tells curves apart.
type legendEntry struct {
	name, value *kit.Text
	box         *fyne.Container
}

type renderer struct {
	*chart
	picture    *canvas.Image
	cursorLine *canvas.Rectangle
	legend     []legendEntry
	axisButton *kit.Button // nil unless the axis can be set
	labels     []*canvas.Text
	used       int // how many of the labels this layout has used
	objects    []fyne.CanvasObject

	raster raster
	// above and below say that values lie beyond the ends of a fixed axis.
	above, below bool
	// notes are the labels inside the plotted area, which must not cover each other.
	notes []*canvas.Text
	// painted is what the picture shows, so that a moving cursor does not repaint it.
	painted struct {
		from, to   time.Time
		revisions  int
		marks      int
		size       image.Point
		background color.Color
	}
}

// CreateRenderer implements fyne.Widget.
func (c *chart) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{chart: c, picture: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}, cursorLine: &canvas.Rectangle{}}
	r.objects = []fyne.CanvasObject{r.picture, r.cursorLine}
	c.renderer = r
	if c.saved {
		r.axisButton = c.scope.IconButton(fynetheme.SettingsIcon(), "Set this axis's range, or give a line an axis of its own.", func() { askForAxis(c) })
		r.objects = append(r.objects, r.axisButton)
	}
	for i, k := range c.curves {
		e := legendEntry{
			name:  kit.NewText("", kit.Style{Color: theme.Trace(i), Size: theme.Small, Elastic: true}),
			value: kit.NewText("", kit.Style{Size: theme.Small, Bold: true}),
		}
		e.box = kit.Row(theme.Gap, kit.Grow(e.name), e.value)
		if c.saved {
			e.box.Add(c.scope.IconButton(fynetheme.CancelIcon(), "Take this line off the plot.", func() { removeLine(c.scope.App, k.Line) }))
		}
		r.legend = append(r.legend, e)
		r.objects = append(r.objects, e.box)
	}
	return r
}

func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *renderer) MinSize() fyne.Size           { return fyne.NewSize(200, 84) }
func (r *renderer) Destroy()                     {}

func (r *renderer) Refresh() {
	r.Layout(r.Size())
	for _, e := range r.legend {
		e.name.Refresh()
		e.box.Refresh()
	}
	canvas.Refresh(r.chart)
}

func (r *renderer) Layout(size fyne.Size) {
	if size.Width < r.MinSize().Width || r.drawn.to.IsZero() || len(r.curves) == 0 {
		return
	}
	top := r.placeLegend(size.Width) + theme.Gap
	area := fyne.NewSize(size.Width-leftMargin-rightMargin, max(2*edgeMargin+1, size.Height-top-labelHeight))
	kit.Place(r.picture, leftMargin, top, area.Width, area.Height)
	r.paint(area)
	r.used = 0
	r.labelAxes(top, area)
	r.writeNotes(top, area)
	r.readValues(top, area)
	r.tagCurves(top, area)
	for _, spare := range r.labels[r.used:] {
		spare.Hide()
	}
}

// placeLegend sets the entries in as few rows as possible, and returns their height.
func (r *renderer) placeLegend(width float32) (height float32) {
	const valueRoom, buttonRoom, spacing = 84, 32, 14
	needs := make([]float32, len(r.curves))
	for i, k := range r.curves {
		k.info, _ = r.scope.App.Dictionary().Item(k.Path)
		name := k.label()
		if len(r.curves) > 1 {
			name = strconv.Itoa(i+1) + "  " + name
		}
		r.legend[i].name.SetText(name)
		needs[i] = fyne.MeasureText(name, theme.Small, fyne.TextStyle{}).Width + valueRoom
		if r.saved {
			needs[i] += buttonRoom
		}
	}
	if b := r.axisButton; b != nil {
		size := b.MinSize()
		width -= size.Width
		kit.Place(b, width-rightMargin, 0, size.Width, size.Height)
	}
	width -= theme.Padding + rightMargin - spacing
	columns := max(1, min(len(r.legend), int(width/(slices.Max(needs)+spacing))))
	cell := min(width/float32(columns), slices.Max(needs)+3*spacing)
	for i, e := range r.legend {
		row := e.box.MinSize().Height
		kit.Place(e.box, theme.Padding+cell*float32(i%columns), row*float32(i/columns), min(needs[i], cell-spacing), row)
		height = row * float32(i/columns+1)
	}
	return height
}

func (r *renderer) paint(area fyne.Size) {
	scale := r.scope.Window.Canvas().Scale()
	now := r.painted
	now.from, now.to = r.drawn.from, r.drawn.to
	now.background = theme.Color(theme.Field)
	now.revisions, now.marks = r.drawn.revisions, r.drawn.marks
	now.size = image.Pt(int(area.Width*scale), int(area.Height*scale))
	if now == r.painted && r.drawn.pointing {
		return
	}
	p := &r.raster
	if now.size != r.painted.size {
		p.RGBA = image.NewRGBA(image.Rectangle{Max: now.size})
	}
	r.painted = now
	low, high := r.load(now.size.X)
	p.from, p.to = now.from, now.to
	p.values = fitAxis(low, high, int(area.Height/tickHeight))
	if fixedLow, fixedHigh, fixed := r.fixedRange(); fixed {
		p.values = fixedAxis(fixedLow, fixedHigh, int(area.Height/tickHeight))
		r.above, r.below = high > p.values.high, low < p.values.low
	}
	p.lineWidth = 1.4 * float64(scale)
	p.fill(p.Rect, now.background)
	grid := theme.Tint(theme.Line, 0.55)
	for _, value := range p.values.ticks() {
		p.horizontalLine(value, now.size.X, grid)
	}
	for _, at := range timeTicks(p.from, p.to, int(area.Width/tickWidth)+1) {
		p.verticalLine(at, grid)
	}
	for _, limit := range r.limitsInRange() {
		dash := map[kit.Level]int{kit.Caution: 3, kit.Danger: 10}[limit.Level]
		p.horizontalLine(limit.Value, dash, theme.Color(limit.Level.Color()))
	}
	for _, m := range r.timeline.marks {
		p.verticalLine(m.at, theme.Color(m.level.Color()))
	}
	for i, k := range r.curves {
		p.trace(k.bins, k.steps(), theme.Color(theme.Trace(i)))
	}
	r.picture.Image = p.RGBA
	r.picture.Refresh()
}

func (r *renderer) limitsInRange() (limits []namedLimit) {
	for _, limit := range r.limits() {
		if limit.Value >= r.raster.values.low && limit.Value <= r.raster.values.high {
			limits = append(limits, limit)
		}
	}
	return limits
}

// label draws a text that is centred vertically on y, and aligned to x.
func (r *renderer) label(text string, c fyne.ThemeColorName, x, y float32, align fyne.TextAlign) {
	if r.used == len(r.labels) {
		r.labels = append(r.labels, &canvas.Text{TextSize: theme.Small - 1})
		r.objects = append(r.objects, r.labels[r.used])
	}
	t := r.labels[r.used]
	r.used++
	if colour := theme.Color(c); t.Text != text || t.Color != colour || t.Hidden {
		t.Text, t.Color, t.Hidden = text, colour, false
		t.Refresh()
	}
	size := t.MinSize()
	x -= size.Width * map[fyne.TextAlign]float32{fyne.TextAlignCenter: 0.5, fyne.TextAlignTrailing: 1}[align]
	kit.Place(t, max(0, min(x, r.Size().Width-size.Width)), y-size.Height/2, size.Width, size.Height)
}

func (r *renderer) yOf(value float64, top float32, area fyne.Size) float32 {
	return top + area.Height*float32(r.raster.y(value))/float32(r.raster.Rect.Dy())
}

func (r *renderer) labelAxes(top float32, area fyne.Size) {
	p := &r.raster
	for _, value := range p.values.ticks() {
		r.label(p.values.label(value, 0), theme.Muted, leftMargin-5, r.yOf(value, top, area), fyne.TextAlignTrailing)
	}
	cursor := area.Width * float32(r.drawn.cursor)
	for _, at := range timeTicks(p.from, p.to, int(area.Width/tickWidth)+1) {
		x := area.Width * float32(p.x(at)) / float32(p.Rect.Dx())
		if x > labelHeight && (!r.drawn.pointing || max(x-cursor, cursor-x) > tickWidth*0.7) {
			r.label(format.Clock(at), theme.Muted, leftMargin+x, top+area.Height+labelHeight/2, fyne.TextAlignCenter)
		}
	}
}

// readValues fills the legend with the values under the cursor, or else the latest.
func (r *renderer) readValues(top float32, area fyne.Size) {
	p, v := &r.raster, r.drawn
	span := v.to.Sub(v.from)
	when, slack := v.to, span
	kit.SetVisible(r.cursorLine, v.pointing)
	if v.pointing {
		when = v.from.Add(time.Duration(v.cursor * float64(span)))
		slack = span / time.Duration(area.Width)
		x := leftMargin + area.Width*float32(v.cursor)
		r.cursorLine.FillColor = theme.Color(theme.Muted)
		kit.Place(r.cursorLine, x, top, 1, area.Height)
		r.label(when.UTC().Format("15:04:05.0"), theme.Text, x, top+area.Height+labelHeight/2, fyne.TextAlignCenter)
	}
	for i, k := range r.curves {
		bin, known := k.at(when, slack)
		unit := cmp.Or(r.options.Unit, " "+format.Unit(k.info.Units))
		value := r.legend[i].value
		switch {
		case !known || v.live && !v.pointing && !k.item.Value().Known:
			value.Set(kit.Missing, theme.Faint)
		case v.live && !v.pointing && k.item.Value().Stale:
			value.Set("STALE", theme.Caution)
		case v.pointing && p.values.fraction(bin.Min)-p.values.fraction(bin.Max) > 0.1: // a spike within one pixel
			value.Set(p.values.label(bin.Min, 1)+" to "+p.values.label(bin.Max, 1)+unit, theme.Text)
		default:
			value.Set(p.values.label(bin.Last, 2)+unit, theme.Text)
		}
	}
}

// tagCurves writes each curve's number beside its end. Numbers that would overlap
// are moved down.
func (r *renderer) tagCurves(top float32, area fyne.Size) {
	type tag struct {
		curve int
		y     float32
	}
	var tags []tag
	for i, k := range r.curves {
		if end, ok := k.at(r.drawn.to, time.Second); ok && len(r.curves) > 1 {
			tags = append(tags, tag{i, min(top+area.Height, r.yOf(end.Last, top, area))})
		}
	}
	slices.SortFunc(tags, func(a, b tag) int { return cmp.Compare(a.y, b.y) })
	free := top
	for _, t := range tags {
		y := max(t.y, free)
		r.label(strconv.Itoa(t.curve+1), theme.Trace(t.curve), leftMargin+area.Width+4, y, fyne.TextAlignLeading)
		free = y + theme.Small - 1
	}
}
