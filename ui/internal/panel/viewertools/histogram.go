package viewertools

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// histogram plots a view's values over their colours. Its cuts can be dragged.
type histogram struct {
	widget.BaseWidget
	view   View
	raster *canvas.Raster
	ticks  [3]*kit.Text

	shown   *imaging.Histogram
	cuts    imaging.Cuts
	display viewer.Display
	// dragged is the cut that is being dragged. The axis stands still meanwhile.
	dragged *float64
}

func newHistogram(view View) *histogram {
	h := &histogram{view: view}
	h.raster = canvas.NewRaster(h.draw)
	for i, align := range [...]fyne.TextAlign{fyne.TextAlignLeading, fyne.TextAlignCenter, fyne.TextAlignTrailing} {
		h.ticks[i] = kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small - 1, Align: align, Elastic: true})
	}
	h.ExtendBaseWidget(h)
	return h
}

func (h *histogram) CreateRenderer() fyne.WidgetRenderer {
	axis := kit.Row(0, kit.Grow(h.ticks[0]), kit.Grow(h.ticks[1]), kit.Grow(h.ticks[2]))
	return widget.NewSimpleRenderer(kit.Column(0, kit.AtLeast(0, 76, h.raster), axis))
}

// update shows the view's latest histogram and cuts.
func (h *histogram) update() {
	_, latest := h.view.Levels()
	if h.dragged != nil || latest == nil || latest == h.shown && h.cuts == h.view.cuts() && h.display == h.view.Display() {
		return
	}
	h.shown = latest
	h.cuts = h.view.cuts()
	h.display = h.view.Display()
	for i, tick := range h.ticks {
		place := float64(i) / 2
		tick.SetText(valueText(latest.Value(place), imaging.Cuts{Low: latest.Value(place), High: latest.Value(place + 0.5)}))
	}
	h.raster.Refresh()
}

func (h *histogram) draw(width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	fill := func(area image.Rectangle, c color.Color) {
		draw.Draw(picture, area, image.NewUniform(c), image.Point{}, draw.Over)
	}
	fill(picture.Rect, theme.Color(theme.Field))
	if h.shown == nil {
		return picture
	}
	unit := max(1, height/76)
	baseline := height - 9*unit
	maxLogCount := math.Log1p(float64(max(1, slices.Max(h.shown.Bins[:]))))
	colours := h.view.Colours()
	for x := range width {
		place := (float64(x) + 0.5) / float64(width)
		share := (h.shown.Value(place) - h.cuts.Low) / (h.cuts.High - h.cuts.Low)
		colour := theme.Muted
		if !(share >= 0 && share <= 1) { // outside the cuts, or NaN
			colour = theme.Faint
			share = max(0, math.Copysign(1, share))
		}
		count := h.shown.Bins[int(place*float64(len(h.shown.Bins)))]
		barHeight := int(math.Log1p(float64(count)) / maxLogCount * float64(baseline-4*unit))
		fill(image.Rect(x, baseline-barHeight, x+1, baseline), theme.Color(colour))
		fill(image.Rect(x, baseline+unit, x+1, height), colours.At(h.display.Stretch.Apply(share)))
	}
	for _, cut := range [...]float64{h.cuts.Low, h.cuts.High} {
		x := unit + int(h.placeOf(cut)*float64(width-2*unit))
		fill(image.Rect(x-unit, 0, x+unit, height), theme.Color(theme.Accent))
		fill(image.Rect(x-4*unit, 0, x+4*unit, 9*unit), theme.Color(theme.Accent))
	}
	return picture
}

func (h *histogram) placeOf(value float64) float64 { return max(0, min(h.shown.Place(value), 1)) }

// Dragged moves the cut that was nearer where the drag began.
func (h *histogram) Dragged(event *fyne.DragEvent) {
	if h.shown == nil {
		return
	}
	width := float64(h.Size().Width)
	if h.dragged == nil {
		h.dragged = &h.cuts.Low
		if float64(event.Position.X-event.Dragged.DX)/width > (h.placeOf(h.cuts.Low)+h.placeOf(h.cuts.High))/2 {
			h.dragged = &h.cuts.High
		}
	}
	const minSeparation = 0.005
	place := max(0, min(float64(event.Position.X)/width, 1))
	if h.dragged == &h.cuts.Low {
		place = min(place, h.shown.Place(h.cuts.High)-minSeparation)
	} else {
		place = max(place, h.shown.Place(h.cuts.Low)+minSeparation)
	}
	*h.dragged = h.shown.Value(place)
	h.view.cutByHand(h.cuts)
	h.raster.Refresh()
}

func (h *histogram) DragEnd() { h.dragged = nil }

func (h *histogram) Tapped(event *fyne.PointEvent) {
	h.Dragged(&fyne.DragEvent{PointEvent: *event})
	h.DragEnd()
}

func (*histogram) Cursor() desktop.Cursor { return desktop.HResizeCursor }
