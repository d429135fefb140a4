package atlas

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
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
)

// renderer paints the ground only when that changes. The aircraft is a small
// picture of its own.
type renderer struct {
	*Map
	ground, mark *canvas.Raster
	bar          *canvas.Rectangle
	words        []fyne.CanvasObject
	painted      groundState
}

type groundState struct {
	view    view
	edition int
	sea     color.Color // stands for the theme
}

// CreateRenderer implements fyne.Widget.
func (m *Map) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{Map: m, bar: &canvas.Rectangle{}}
	r.ground = canvas.NewRaster(func(width, _ int) image.Image { return m.paintGround(float64(width) / m.view.width) })
	r.mark = canvas.NewRaster(func(side, _ int) image.Image {
		return paintAircraft(side, m.view.turnOf(m.aircraft.Place, m.aircraft.HeadingDeg*sky.Degree), m.aircraft)
	})
	r.ground.ScaleMode = canvas.ImageScaleFastest
	m.frame()
	return r
}

func (*renderer) MinSize() fyne.Size { return fyne.NewSize(240, 140) }
func (*renderer) Destroy()           {}

func (r *renderer) Objects() []fyne.CanvasObject {
	return slices.Concat([]fyne.CanvasObject{r.ground, r.bar}, r.words, []fyne.CanvasObject{r.mark})
}

func (r *renderer) Layout(size fyne.Size) {
	r.frame()
	r.ground.Resize(size)
	r.Refresh()
}

func (r *renderer) Refresh() {
	if now := (groundState{r.view, r.edition, look.Color(look.Field)}); now != r.painted {
		r.painted = now
		r.letter()
		r.ground.Refresh()
	}
	at := r.view.project(r.aircraft.Place)
	r.mark.Hidden = !r.aircraft.known() || !r.view.holds(at)
	kit.Place(r.mark, float32(at.x)-markSide/2, float32(at.y)-markSide/2, markSide, markSide)
	r.mark.Refresh()
}

func (m *Map) paintGround(magnification float64) image.Image {
	s := newStencil(m.view.magnified(magnification))
	picture := image.NewRGBA(s.mask.Rect)
	draw.Draw(picture, picture.Rect, image.NewUniform(look.Color(look.Field)), image.Point{}, draw.Src)
	s.fillLand()
	s.print(picture, look.Tint(look.Control, 0.8))
	s.stroke(0.8*magnification, world().graticule...)
	s.print(picture, look.Tint(look.Faint, 0.22))
	s.stroke(0.8*magnification, world().borders...)
	s.print(picture, look.Tint(look.Faint, 0.5))
	s.stroke(0.9*magnification, world().coasts...)
	s.print(picture, look.Color(look.Faint))
	for i, route := range m.routes {
		s.stroke(route.Width*magnification, route.Places)
		if i+1 == len(m.routes) || m.routes[i+1].Color != route.Color {
			s.print(picture, look.Color(route.Color))
		}
	}
	for _, label := range m.labels {
		if label.Dot {
			s.stroke(7*magnification, []sky.Vector{label.Place})
		}
	}
	s.print(picture, look.Color(look.Text))
	return picture
}

// letter places the scale bar, the credit, and each label on the first side of
// its place that is free.
func (r *renderer) letter() {
	r.words = nil
	width, height := float32(r.view.width), float32(r.view.height)
	var taken []image.Rectangle
	put := func(text *canvas.Text, x, y float32) bool {
		size := text.MinSize()
		box := image.Rect(int(x), int(y), int(x+size.Width), int(y+size.Height))
		if !box.In(image.Rect(0, 0, int(width), int(height))) || slices.ContainsFunc(taken, box.Overlaps) {
			return false
		}
		kit.Place(text, x, y, size.Width, size.Height)
		taken, r.words = append(taken, box), append(r.words, text)
		return true
	}
	kmPerUnit := earthRadiusKm / r.view.scale
	km := roundLength(90 * kmPerUnit)
	r.bar.FillColor = look.Color(look.Muted)
	kit.Place(r.bar, 10, height-10, float32(km/kmPerUnit), 2)
	r.bar.Refresh()
	put(&canvas.Text{Text: fmt.Sprintf("%.0f km", km), Color: look.Color(look.Muted), TextSize: look.Small}, 10, height-27)
	credit := &canvas.Text{Text: "Natural Earth", Color: look.Color(look.Faint), TextSize: look.Small - 2}
	put(credit, width-credit.MinSize().Width-6, height-16)
	for _, label := range r.labels {
		const gap = 6
		text := &canvas.Text{Text: label.Text, Color: look.Color(label.Color), TextSize: r.TextSize, TextStyle: fyne.TextStyle{Bold: true}}
		at, size := r.view.project(label.Place), text.MinSize()
		x, y := float32(at.x), float32(at.y)
		for _, corner := range []fyne.Position{
			{X: x + gap, Y: y - size.Height}, {X: x - gap - size.Width, Y: y}, {X: x + gap, Y: y}, {X: x - gap - size.Width, Y: y - size.Height},
		} {
			if !r.view.holds(at) || put(text, corner.X, corner.Y) {
				break
			}
		}
	}
}

// roundLength returns 1, 2 or 5 times a power of ten, and no more than it was given.
func roundLength(most float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(most)))
	for _, figure := range []float64{5, 2} {
		if figure*power <= most {
			return figure * power
		}
	}
	return power
}
