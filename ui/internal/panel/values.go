package panel

import (
	"math"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Item watches a housekeeping item for the life of the scope.
func (s *Scope) Item(path string) *app.Item {
	item := s.App.Watch(path)
	s.OnClose(item.Release)
	return item
}

// Reading prepares a value for a widget. With no format, or for a value that is
// not a number, it keeps the engine's own text.
func Reading(value app.Value, number format.Number) kit.Reading {
	reading := kit.Reading{Text: value.Text, Stale: value.Stale}
	if number != nil && !math.IsNaN(value.Number) {
		reading.Text = number(value.Number)
	}
	return reading
}

// Named writes a value by its name in an enumeration, if it has one.
func Named(info scl.ValueInfo, value app.Value) string {
	for _, choice := range info.Choices {
		if float64(choice.Value) == value.Number && info.Rep != "STRING" {
			return choice.Name
		}
	}
	return value.Text
}

// Readout returns a readout that follows an item, and is marked when a link that the item
// depends on is lost.
func (s *Scope) Readout(label, path string, number format.Number) *kit.Readout {
	return s.follow(kit.NewReadout(label, theme.Regular), path, number)
}

// LargeReadout is Readout for the few values that are read from a distance.
func (s *Scope) LargeReadout(label, path string, number format.Number) *kit.Readout {
	return s.follow(kit.NewReadout(label, theme.Large), path, number)
}

func (s *Scope) follow(readout *kit.Readout, path string, number format.Number) *kit.Readout {
	source := s.Source(path)
	s.OnDraw(func() { readout.Set(source.Reading(number)) })
	return readout
}

// Gauge returns a gauge that follows an item.
func (s *Scope) Gauge(label, path string, number format.Number, scale kit.Scale) *kit.Gauge {
	gauge := kit.NewGauge(label, scale)
	source := s.Source(path)
	s.OnDraw(func() {
		value := source.Value()
		gauge.Set(value.Number, Reading(value, number))
	})
	return gauge
}

// RoleTitle returns the title of a role. A role that no person takes has no title, and
// its name is returned.
func RoleTitle(name string) string {
	for _, role := range app.Roles() {
		if role.Name == name {
			return role.Title
		}
	}
	return name
}
