package linkstats

import (
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// Sizer measures a data group as a message: the values that are set, in binary.
type Sizer struct {
	// Bytes is the latest measurement.
	Bytes  int
	items  []*housekeeping.Item
	values []housekeeping.Value
}

// NewSizer returns a Sizer for a group. It does not count mcstime, which the MCCS
// adds.
func NewSizer(group *housekeeping.Group) *Sizer {
	return &Sizer{items: group.Items[1:], values: make([]housekeeping.Value, len(group.Items)-1)}
}

// Measure sets Bytes from the present values.
func (s *Sizer) Measure() {
	housekeeping.Read(s.items, s.values)
	s.Bytes = 0
	for i, item := range s.items {
		switch {
		case s.values[i].Status != scl.Valid:
		case item.Def.Variable():
			s.Bytes += len(s.values[i].Text)
		default:
			s.Bytes += item.Def.Size()
		}
	}
}

// ReadGroup counts each update of a data group as a message from the device.
func (l *Link) ReadGroup(group *housekeeping.Group) { group.Watch(&groupReader{l, NewSizer(group)}) }

type groupReader struct {
	link *Link
	size *Sizer
}

// Updated implements housekeeping.Watcher.
func (r *groupReader) Updated(*housekeeping.Group) {
	r.size.Measure()
	r.link.Read(r.size.Bytes)
}
