package worldmap

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging/sky"
)

// Route is a line on the map.
type Route struct {
	Places []sky.Vector
	Color  fyne.ThemeColorName
	Width  float64
}

// Label is a word beside a place. Where two would overlap, the first is drawn. One that
// has no room clear of the routes is left out.
type Label struct {
	Place sky.Vector
	Text  string
	Color fyne.ThemeColorName
	// Dot marks the place itself.
	Dot bool
}

// Map fits its view to its routes and the aircraft. The wheel zooms, a drag pans, and
// a double click fits the view again. A view that the user chose follows the aircraft,
// unless the user has left the aircraft out of it.
type Map struct {
	widget.BaseWidget
	// TextSize is that of the labels.
	TextSize float32

	routes   []Route
	labels   []Label
	aircraft Aircraft

	view view
	// moved says that the user has chosen the view.
	moved    bool
	dragging bool
	// revision changes whenever the routes do.
	revision int
}

// NewMap returns a map with nothing on it.
func NewMap(textSize float32) *Map {
	m := &Map{TextSize: textSize}
	m.ExtendBaseWidget(m)
	return m
}

// SetRoutes replaces the routes and the labels.
func (m *Map) SetRoutes(routes []Route, labels []Label) {
	m.routes, m.labels = routes, labels
	m.revision++
	m.updateView()
	m.Refresh()
}

// SetAircraft moves the aircraft.
func (m *Map) SetAircraft(aircraft Aircraft) {
	if aircraft == m.aircraft {
		return
	}
	first := !m.aircraft.known()
	wasInView := !first && m.view.contains(m.view.project(m.aircraft.Place))
	m.aircraft = aircraft
	at := m.view.project(aircraft.Place)
	switch {
	case !aircraft.known():
	case m.moved && wasInView && m.view.isNearEdge(at) && !m.dragging:
		m.view = newView(aircraft.Place, m.view.scale, m.view.width, m.view.height)
	case first || !m.view.contains(at):
		m.updateView()
	}
	m.Refresh()
}

// Fit discards the view that the user chose, and shows the routes and the aircraft.
func (m *Map) Fit() {
	m.moved = false
	m.updateView()
	m.Refresh()
}

func (m *Map) updateView() {
	width, height := float64(max(m.Size().Width, 100)), float64(max(m.Size().Height, 100))
	var places []sky.Vector
	for _, route := range m.routes {
		places = append(places, route.Places...)
	}
	if m.aircraft.known() {
		places = append(places, m.aircraft.Place)
	}
	switch {
	case m.moved:
		m.view = newView(m.view.centre, m.view.scale, width, height)
	case len(places) == 0:
		m.view = newView(Place(30, -120), 0, width, height)
	default:
		m.view = fitView(places, width, height)
	}
}

// Scrolled zooms about the pointer.
func (m *Map) Scrolled(event *fyne.ScrollEvent) {
	if event.Scrolled.DY == 0 {
		return
	}
	v := m.view
	at := point{float64(event.Position.X), float64(event.Position.Y)}
	factor := math.Pow(1.25, math.Copysign(1, float64(event.Scrolled.DY)))
	m.view = newView(v.centre, v.scale*factor, v.width, v.height)
	now := m.view.project(v.placeAt(at))
	m.pan(at.x-now.x, at.y-now.y)
}

// Dragged pans.
func (m *Map) Dragged(event *fyne.DragEvent) {
	m.dragging = true
	m.pan(float64(event.Dragged.DX), float64(event.Dragged.DY))
}

// DragEnd implements fyne.Draggable.
func (m *Map) DragEnd() { m.dragging = false }

// DoubleTapped calls Fit.
func (m *Map) DoubleTapped(*fyne.PointEvent) { m.Fit() }

func (m *Map) pan(right, down float64) {
	v := m.view
	centre := v.placeAt(point{v.width/2 - right, v.height/2 - down})
	m.view = newView(centre, v.scale, v.width, v.height)
	m.moved = true
	m.Refresh()
}
