package worldmap

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"mccs/imaging/sky"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// renderer repaints the background, which has the land and the routes, only when it
// changes. The aircraft is a small picture of its own.
type renderer struct {
	*Map
	background, symbol *canvas.Raster
	bar                *canvas.Rectangle
	texts              []fyne.CanvasObject
	painted            backgroundState
}

type backgroundState struct {
	view     view
	revision int
	sea      color.Color // changes when the theme does
}

// CreateRenderer implements fyne.Widget.
func (m *Map) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{Map: m, bar: &canvas.Rectangle{}}
	r.background = canvas.NewRaster(func(width, _ int) image.Image { return m.paintBackground(float64(width) / m.view.width) })
	r.symbol = canvas.NewRaster(func(side, _ int) image.Image {
		return paintAircraft(side, m.view.screenAngle(m.aircraft.Place, m.aircraft.HeadingDeg*sky.Degree), m.aircraft)
	})
	r.background.ScaleMode = canvas.ImageScaleFastest
	m.updateView()
	return r
}

func (*renderer) MinSize() fyne.Size { return fyne.NewSize(240, 140) }
func (*renderer) Destroy()           {}

func (r *renderer) Objects() []fyne.CanvasObject {
	return slices.Concat([]fyne.CanvasObject{r.background, r.bar}, r.texts, []fyne.CanvasObject{r.symbol})
}

func (r *renderer) Layout(size fyne.Size) {
	r.updateView()
	r.background.Resize(size)
	r.Refresh()
}

func (r *renderer) Refresh() {
	if now := (backgroundState{r.view, r.revision, theme.Color(theme.Field)}); now != r.painted {
		r.painted = now
		r.placeTexts()
		r.background.Refresh()
	}
	at := r.view.project(r.aircraft.Place)
	r.symbol.Hidden = !r.aircraft.known() || !r.view.contains(at)
	kit.Place(r.symbol, float32(at.x)-symbolSide/2, float32(at.y)-symbolSide/2, symbolSide, symbolSide)
	r.symbol.Refresh()
}

func (m *Map) paintBackground(magnification float64) image.Image {
	s := newShapeMask(m.view.magnified(magnification))
	picture := image.NewRGBA(s.mask.Rect)
	draw.Draw(picture, picture.Rect, image.NewUniform(theme.Color(theme.Field)), image.Point{}, draw.Src)
	s.fillLand()
	s.paint(picture, theme.Tint(theme.Control, 0.8))
	s.stroke(0.8*magnification, world().graticule...)
	s.paint(picture, theme.Tint(theme.Faint, 0.22))
	s.stroke(0.8*magnification, world().borders...)
	s.paint(picture, theme.Tint(theme.Faint, 0.5))
	s.stroke(0.9*magnification, world().coasts...)
	s.paint(picture, theme.Color(theme.Faint))
	for i, route := range m.routes {
		s.stroke(route.Width*magnification, route.Places)
		if i+1 == len(m.routes) || m.routes[i+1].Color != route.Color {
			s.paint(picture, theme.Color(route.Color))
		}
	}
	for _, label := range m.labels {
		if label.Dot {
			s.stroke(7*magnification, []sky.Vector{label.Place})
		}
	}
	s.paint(picture, theme.Color(theme.Text))
	return picture
}

// placeTexts places the scale bar, the credit, and the labels.
func (r *renderer) placeTexts() {
	r.texts = nil
	width, height := float32(r.view.width), float32(r.view.height)
	var taken []image.Rectangle
	put := func(text *canvas.Text, x, y float32) bool {
		size := text.MinSize()
		box := image.Rect(int(x), int(y), int(x+size.Width), int(y+size.Height))
		if !box.In(image.Rect(0, 0, int(width), int(height))) || slices.ContainsFunc(taken, box.Overlaps) {
			return false
		}
		kit.Place(text, x, y, size.Width, size.Height)
		taken = append(taken, box)
		r.texts = append(r.texts, text)
		return true
	}
	kmPerUnit := earthRadiusKm / r.view.scale
	km := roundLength(90 * kmPerUnit)
	r.bar.FillColor = theme.Color(theme.Muted)
	kit.Place(r.bar, 10, height-10, float32(km/kmPerUnit), 2)
	r.bar.Refresh()
	put(&canvas.Text{Text: fmt.Sprintf("%.0f km", km), Color: theme.Color(theme.Muted), TextSize: theme.Small}, 10, height-27)
	credit := &canvas.Text{Text: "Natural Earth", Color: theme.Color(theme.Faint), TextSize: theme.Small - 2}
	put(credit, width-credit.MinSize().Width-6, height-16)
	track := r.trackPixels()
	for _, label := range r.labels {
		text := &canvas.Text{Text: label.Text, Color: theme.Color(label.Color), TextSize: r.TextSize, TextStyle: fyne.TextStyle{Bold: true}}
		if at := r.view.project(label.Place); r.view.contains(at) {
			for _, box := range labelBoxes(at, text.MinSize(), track) {
				if put(text, float32(box.Min.X), float32(box.Min.Y)) {
					break
				}
			}
		}
	}
}

// trackPixels samples the routes that are in view.
func (r *renderer) trackPixels() (pixels []image.Point) {
	const spacing = 4      // pixels
	const maxSamples = 200 // in one step of a route
	for _, route := range r.routes {
		for i := 1; i < len(route.Places); i++ {
			a, b := r.view.project(route.Places[i-1]), r.view.project(route.Places[i])
			step := max(spacing/math.Hypot(b.x-a.x, b.y-a.y), 1.0/maxSamples)
			for t := 0.0; t < 1; t += step {
				if p := (point{a.x + t*(b.x-a.x), a.y + t*(b.y-a.y)}); r.view.contains(p) {
					pixels = append(pixels, image.Pt(int(p.x), int(p.y)))
				}
			}
		}
	}
	return pixels
}

// labelBoxes returns where a label could go without touching a track, with the nearest first.
func labelBoxes(at point, size fyne.Size, track []image.Point) (boxes []image.Rectangle) {
	const clearance = 3 // pixels, which covers half of the widest route
	x, y, w, h := int(at.x), int(at.y), int(size.Width), int(size.Height)
	for _, gap := range []int{7, 14, 22, 32} {
		right, left, above, below := x+gap, x-gap-w, y-gap-h, y+gap
		for _, corner := range []image.Point{
			{right, y - h/2}, {left, y - h/2}, {right, y - h}, {left, y - h}, {right, y}, {left, y},
			{x - w/2, above}, {x - w/2, below}, {right, above}, {left, above}, {right, below}, {left, below},
		} {
			box := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(w, h))}
			around := box.Inset(-clearance)
			if !slices.ContainsFunc(track, func(pixel image.Point) bool { return pixel.In(around) }) {
				boxes = append(boxes, box)
			}
		}
	}
	return boxes
}

// roundLength returns the largest length up to limit that is 1, 2 or 5 times a power of ten.
func roundLength(limit float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(limit)))
	for _, figure := range []float64{5, 2} {
		if figure*power <= limit {
			return figure * power
		}
	}
	return power
}
