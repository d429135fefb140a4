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

// blockBytes is the rough size of a block. A seek scans at most one block of each source.
const blockBytes = 1 << 20

// location is where a record lies among a source's files.
type location struct {
	file   int
	offset int64
}

func (p location) compare(q location) int {
	return cmp.Or(p.file-q.file, cmp.Compare(p.offset, q.offset))
}

// block is a location from which a seek can start, and the time there.
type block struct {
	location
	time float64
}

// series holds the records of one data group over the whole flight.
type series struct {
	address string
	// lastInBlock holds the group's last record or removal in each block that has one.
	// With it, a value that was set hours ago is found without a scan.
	lastInBlock []location
	first       location

	// due is the newest record that waits to be published. It is valid only if isDue is set.
	due   location
	isDue bool
	// published says that the tree holds a recorded value.
	published bool
	group     *ark.Group
	// items holds the tree's item for each of group.Items, or nil where the tree has none.
	items []*housekeeping.Item
}

// track holds the records of one source over the whole flight.
type track struct {
	source string
	files  []runs.File
	blocks []block
	series map[string]*series
	warn   func(string)

	runs.Opener
	// opened is the index of the open file, or -1.
	opened int
	// next is the first record that has not been played, and nextTime is when it is due.
	next     location
	nextTime float64
	// mounted is the first group of the definition that is mounted in the tree, and so
	// identifies it. It is set only for a source that the dictionary lacks, such as an instrument.
	mounted *ark.Group
}

// newTrack indexes a source by its records' headers. It also returns the first and last timestamps.
func newTrack(source string, files []runs.File, warn func(string)) (t *track, first, last float64, err error) {
	t = &track{source: source, files: files, series: map[string]*series{}, warn: warn, opened: -1}
	c := runs.NewCursor(context.Background(), files, runs.Scan{Warn: warn})
	defer c.Close()
	first = math.Inf(1)
	var start location
	for c.Next() {
		record := c.Record()
		here := location{c.File, record.Offset}
		first, last = min(first, record.Time), max(last, record.Time)
		if len(t.blocks) == 0 || here.file != start.file || here.offset-start.offset >= blockBytes {
			start = here
			t.blocks = append(t.blocks, block{here, last})
		}
		s := t.seriesOf(&c.Reader, record)
		if len(s.lastInBlock) == 0 {
			s.first = here
		}
		if n := len(s.lastInBlock); n > 0 && s.lastInBlock[n-1].compare(start) >= 0 {
			s.lastInBlock[n-1] = here
		} else {
			s.lastInBlock = append(s.lastInBlock, here)
		}
	}
	t.Reader.Definition = c.Reader.Definition // so that a seek need not parse it again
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

// moveTo makes the reader continue from a location. It returns false if the file cannot be opened.
func (t *track) moveTo(p location) bool {
	if t.opened != p.file || t.Reader.Err() != nil {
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

// read returns the record at a location.
func (t *track) read(p location) (ark.Record, bool) {
	if !t.moveTo(p) || !t.Reader.Next() {
		return ark.Record{}, false
	}
	return t.Reader.Record(), true
}

// advance reads the records up to a time, and returns those to publish, in order. Where
// keepAll accepts a group, that is every record. Of any other group it is only the newest.
func (t *track) advance(until float64, keepAll func(*ark.Group) bool) (locations []location) {
	if t.nextTime > until {
		return nil
	}
	t.nextTime = math.Inf(1)
	for ; t.next.file < len(t.files); t.next = (location{t.next.file + 1, 0}) {
		open := t.moveTo(t.next)
		for open && t.Next() {
			record := t.Reader.Record()
			t.next.offset = record.Offset
			if record.Time > until {
				t.nextTime = record.Time
				return t.appendDue(locations)
			}
			s := t.seriesOf(&t.Reader, record)
			s.due = t.next
			s.isDue = !keepAll(record.Group)
			if !s.isDue {
				locations = append(locations, t.next)
			}
		}
		if err := t.Reader.Err(); err != nil && t.opened >= 0 {
			t.warn(t.files[t.opened].Name() + ": " + err.Error())
			t.opened = -1
		}
	}
	return t.appendDue(locations)
}

func (t *track) appendDue(locations []location) []location {
	for _, s := range t.series {
		if s.isDue {
			locations = append(locations, s.due)
			s.isDue = false
		}
	}
	slices.SortFunc(locations, location.compare)
	return locations
}

// seek moves to a time, and returns the newest record of each group that has one by
// then, in order.
func (t *track) seek(to float64) []location {
	t.next, t.nextTime = location{}, 0
	if after := sort.Search(len(t.blocks), func(i int) bool { return t.blocks[i].time > to }); after > 0 {
		t.next = t.blocks[after-1].location
	}
	for _, s := range t.series {
		if before, _ := slices.BinarySearchFunc(s.lastInBlock, t.next, location.compare); before > 0 {
			s.due, s.isDue = s.lastInBlock[before-1], true
		}
	}
	return t.advance(to, func(*ark.Group) bool { return false })
}
