package panel

import (
	"slices"
	"strings"

	"mccs/app"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// The items that read "false" or 0 while a device's link is lost.
const (
	TelescopeLink = "ta.hk_socket.connected"
	AircraftLink  = "das.hk_socket.connected"
	MountLink     = "mount.connected"
)

// dependency says which items cannot be trusted while a link is lost.
type dependency struct {
	link string
	// prefixes begin the items' paths.
	prefixes []string
	// estimated says that the engine goes on working the items out, by dead reckoning.
	estimated bool
}

// dependencies is the one place that says what a readout depends on. An item that only
// changes on an event would otherwise look live for ever.
var dependencies = []dependency{
	{link: TelescopeLink, prefixes: []string{"ta_state.", "ta_pos.", "coord.pos.sibs.", "tracker.", "sma.", "nod.", "dither."}},
	{link: MountLink, prefixes: []string{"ta_state.", "ta_pos.", "coord.pos.sibs.", "tracker.loop.", "nod.", "dither."}},
	{link: AircraftLink, prefixes: []string{"das.", "fltexec.fltexec_data.obj_thdg_err"}},
	{link: AircraftLink, estimated: true, prefixes: []string{"coord.pos.sibs.alt", "coord.pos.sibs.azim", "ta_pos.time_until_rewind"}},
}

// Source is an item together with the links that it depends on.
type Source struct {
	item *app.Item
	// The item is stale without one of needs, and an estimate without one of refinedBy.
	needs, refinedBy []*app.Item
}

// Source watches an item that a readout shows, for the life of the scope.
func (s *Scope) Source(path string) *Source {
	source := &Source{item: s.Item(path)}
	for _, d := range dependencies {
		switch {
		case !slices.ContainsFunc(d.prefixes, func(prefix string) bool { return strings.HasPrefix(path, prefix) }):
		case d.estimated:
			source.refinedBy = append(source.refinedBy, s.Item(d.link))
		default:
			source.needs = append(source.needs, s.Item(d.link))
		}
	}
	return source
}

// IsLost reports whether a link's item says that it is down. A device that the observatory
// does not have is not lost.
func IsLost(link *app.Item) bool {
	value := link.Value()
	return value.Text == "false" || value.Number == 0
}

// Value returns the item's last value, which is stale while a link that it needs is lost.
func (s *Source) Value() app.Value {
	value := s.item.Value()
	value.Stale = value.Stale || value.Known && slices.ContainsFunc(s.needs, IsLost)
	return value
}

// Reading prepares the value for a widget, and marks an estimate.
func (s *Source) Reading(number format.Number) kit.Reading {
	reading := Reading(s.Value(), number)
	if slices.ContainsFunc(s.refinedBy, IsLost) {
		reading.Level, reading.Note = kit.Caution, "ESTIMATE"
	}
	return reading
}
