package replay

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/housekeeping"
)

// blockBytes is about the most of one source that a seek scans.
const blockBytes = 1 << 20

// place is where a record lies among a source's files.
type place struct {
	file   int
	offset int64
}

func (p place) compare(q place) int { return cmp.Or(p.file-q.file, cmp.Compare(p.offset, q.offset)) }

type block struct {
	place
	time float64
}

// series is one data group through the flight.
type series struct {
	address string
	// lasts holds its last record, or its removal, in each block that has one. So a
	// value that was set hours ago is found without a scan.
	lasts []place
	first place

	// due is its newest record that waits to be published, if isDue.
	due   place
	isDue bool
	// shown says that the tree holds a recorded value. items holds the tree's item for
	// each of group's, or nil.
	shown bool
	group *ark.Group
	items []*housekeeping.Item
}

// track is one source through the flight.
type track struct {
	source string
	files  []runs.File
	blocks []block
	series map[string]*series
	warn   func(string)

	runs.Opener
	opened int
	// next is the first record that has not been played, and nextTime is when it is due.
	next     place
	nextTime float64
	// mounted tells the definition that is in the tree, for a source such as an
	// instrument, which the dictionary lacks.
	mounted *ark.Group
}

// newTrack indexes a source by its records' headers. It returns their span too.
func newTrack(source string, files []runs.File, warn func(string)) (t *track, first, last float64, err error) {
	t = &track{source: source, files: files, series: map[string]*series{}, warn: warn, opened: -1}
	c := runs.NewCursor(context.Background(), files, runs.Scan{Warn: warn})
	defer c.Close()
	first = math.Inf(1)
	var start place
	for c.Next() {
		record := c.Record()
		here := place{c.File, record.Offset}
		first, last = min(first, record.Time), max(last, record.Time)
		if len(t.blocks) == 0 || here.file != start.file || here.offset-start.offset >= blockBytes {
			start, t.blocks = here, append(t.blocks, block{here, last})
		}
		s := t.seriesOf(&c.Reader, record)
		if len(s.lasts) == 0 {
			s.first = here
		}
		if n := len(s.lasts); n > 0 && s.lasts[n-1].compare(start) >= 0 {
			s.lasts[n-1] = here
		} else {
			s.lasts = append(s.lasts, here)
		}
	}
	t.Reader.Definition = c.Reader.Definition // which spares a seek from parsing it again
	return t, first, last, c.Err()
}

func (t *track) isRemoval(record ark.Record) bool {
	address := record.Group.Address
	return len(address) == len(t.source)+1+len(runs.RemovedGroup) && address[len(t.source)+1:] == runs.RemovedGroup
}

// seriesOf returns the series that a record updates, or removes.
func (t *track) seriesOf(r *ark.Reader, record ark.Record) *series {
	address := record.Group.Address
	if t.isRemoval(record) {
		if values, err := r.Values(record); err == nil && len(values) > 0 {
			address = string(values[0].Bytes)
		}
	}
	s := t.series[address]
	if s == nil {
		s = &series{address: address}
		t.series[address] = s
	}
	return s
}

// moveTo makes the reader go on from a place, or reports that its file is lost.
func (t *track) moveTo(p place) bool {
	if t.opened != p.file {
		t.opened = -1
		if err := t.Open(t.files[p.file].Path); err != nil {
			t.warn(err.Error())
			return false
		}
		t.opened = p.file
	}
	t.Reader.SeekOffset(p.offset)
	return true
}

// read returns the record at a place.
func (t *track) read(p place) (ark.Record, bool) {
	if !t.moveTo(p) || !t.Reader.Next() {
		return ark.Record{}, false
	}
	return t.Reader.Record(), true
}

// advance passes the records up to a time, and returns those to publish, in order:
// every one that each accepts, and of the rest the newest of each group.
func (t *track) advance(until float64, each func(*ark.Group) bool) (places []place) {
	if t.nextTime > until {
		return nil
	}
	for t.nextTime = math.Inf(1); t.next.file < len(t.files); t.next = (place{t.next.file + 1, 0}) {
		for open := t.moveTo(t.next); open && t.Reader.Next(); {
			record := t.Reader.Record()
			t.next.offset = record.Offset
			if record.Time > until {
				t.nextTime = record.Time
				return t.takeDue(places)
			}
			s := t.seriesOf(&t.Reader, record)
			s.due, s.isDue = t.next, !each(record.Group)
			if !s.isDue {
				places = append(places, t.next)
			}
		}
		if err := t.Reader.Err(); err != nil && t.opened >= 0 {
			t.warn(t.files[t.opened].Name() + ": " + err.Error())
			t.opened = -1
		}
	}
	return t.takeDue(places)
}

func (t *track) takeDue(places []place) []place {
	for _, s := range t.series {
		if s.isDue {
			places, s.isDue = append(places, s.due), false
		}
	}
	slices.SortFunc(places, place.compare)
	return places
}

// seek moves to a time, and returns the newest record of each group that has one by
// then, in order.
func (t *track) seek(to float64) []place {
	t.next, t.nextTime = place{}, 0
	if after := sort.Search(len(t.blocks), func(i int) bool { return t.blocks[i].time > to }); after > 0 {
		t.next = t.blocks[after-1].place
	}
	for _, s := range t.series {
		if before, _ := slices.BinarySearchFunc(s.lasts, t.next, place.compare); before > 0 {
			s.due, s.isDue = s.lasts[before-1], true
		}
	}
	return t.advance(to, func(*ark.Group) bool { return false })
}
