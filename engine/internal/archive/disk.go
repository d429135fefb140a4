package archive

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

const (
	// flushPeriod is the longest that an update waits to be written, in real time.
	flushPeriod = 250 * time.Millisecond
	// retrySeconds is the mission time after which a failed source tries a new file.
	retrySeconds = 5
)

// diskWriter is the part of the archiver that writes the files, on a goroutine of its own.
type diskWriter struct {
	Config
	queue    *queue
	keeper   *keeper
	requests chan chan struct{}
	done     chan struct{}

	host, runID string
	// unmark ends the mark that tells other programs which run is being recorded.
	unmark func()
	// usedNames holds the plain paths that the index knows. A new file under one of them
	// would seem to be the old file, changed.
	usedNames map[string]bool
	streams   map[string]*stream
	space     space
	dropped   drops
	// now is the time of the newest entry.
	now      float64
	elements []scl.Element
	bytes    []byte

	mu        sync.Mutex
	status    status
	openFiles map[string]bool
	// files holds the files of the present run, by source.
	files map[string][]runs.File
}

func newDiskWriter(config Config, q *queue) *diskWriter {
	return &diskWriter{
		Config: config, queue: q, requests: make(chan chan struct{}), done: make(chan struct{}),
		host: hostName(), runID: runs.NewRunID(), streams: map[string]*stream{}, usedNames: map[string]bool{},
		space:  space{quota: int64(config.Settings.QuotaGB * 1e9)},
		status: status{outputs: map[string]outputStatus{}}, openFiles: map[string]bool{}, files: map[string][]runs.File{},
	}
}

func (d *diskWriter) run(ctx context.Context) {
	defer close(d.done)
	listed, _ := index.Read(d.Folder.Path()) // the keeper reports an index that cannot be read
	for _, entry := range listed {
		d.usedNames[packed.PlainName(entry.Path)] = true
	}
	d.unmark = d.keeper.archive.MarkRecording(d.runID)
	defer func() { d.unmark() }()
	ticker := time.NewTicker(flushPeriod)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			d.drain()
			return
		case reply := <-d.requests:
			d.drain()
			close(reply)
		case <-d.queue.filled:
			d.drain()
		case <-ticker.C:
			if !d.Stepped {
				d.drain()
			}
		}
	}
}

// waitForDrain returns once all that is queued has been written or dropped.
func (d *diskWriter) waitForDrain() {
	reply := make(chan struct{})
	select {
	case d.requests <- reply:
		<-reply
	case <-d.done:
	}
}

func (d *diskWriter) drain() {
	b := d.queue.swap()
	d.dropped.records += b.dropped.records
	d.dropped.frames += b.dropped.frames
	if len(b.entries) > 0 {
		d.now = b.entries[len(b.entries)-1].time
	}
	// These are read in this order, so that the room that the last compression made is counted.
	canCompress := d.keeper.mayHaveWork()
	if d.keeper.madeRoom.Swap(false) || len(b.entries) > 0 && d.space.isDue(d.now, d.Stepped) {
		d.space.measure(d.Folder.Path(), d.now)
	}
	d.space.updateLevel(canCompress)
	for i := range b.entries {
		d.execute(b, i)
	}
	for _, s := range d.streams {
		if s.file != nil {
			d.check(s, s.writer.Flush())
		}
	}
	if d.space.excess() > 0 && d.keeper.mayHaveWork() && !d.Stepped {
		d.keeper.wake()
	}
	d.report()
}

// execute carries out one entry of a batch. It drops a record that cannot be written.
func (d *diskWriter) execute(b *batch, i int) {
	e := &b.entries[i]
	if e.kind == newRun {
		for _, s := range d.streams {
			d.check(s, d.closeFile(s, e.time))
			s.part = 0
			s.retryAt = 0
			s.mountedNodes = map[string]*mountedNode{}
		}
		d.runID = runs.NewRunID()
		unmarkLast := d.unmark
		d.unmark = d.keeper.archive.MarkRecording(d.runID)
		unmarkLast()
		d.mu.Lock()
		clear(d.files)
		d.mu.Unlock()
		return
	}
	s := d.streams[e.source]
	if s == nil {
		s = &stream{source: e.source, mountedNodes: map[string]*mountedNode{}}
		d.streams[e.source] = s
	}
	if e.kind == closeFile {
		d.check(s, d.closeFile(s, e.time))
		s.failure, s.retryAt = nil, 0
		return
	}
	level := d.space.level
	refused := level == full || e.time < s.retryAt || e.sampler.isImage && (level == nearlyFull || d.failure() != nil)
	refused = refused || e.sampler.isImage && !d.space.holds(int64(e.blobBytes))
	if refused || !d.check(s, d.write(s, b, i)) {
		d.dropped.count(e)
		s.lost = s.lost || !e.sampler.isImage
	}
	if e.kind == removal {
		delete(s.mountedNodes, e.sampler.mountedNode.path)
	}
}

// check reports whether err is nil. If it is not, check closes the stream's file and
// sets a time to try a new one. What the file holds so far stays readable.
func (d *diskWriter) check(s *stream, err error) (ok bool) {
	if err != nil {
		s.failure = err
		s.retryAt = d.now + retrySeconds
		s.lost = true
		if s.file != nil {
			_ = d.release(s) // err is the cause, so a later error adds nothing
		}
	}
	return err == nil
}

func (d *diskWriter) failure() error {
	for _, s := range d.streams {
		if s.failure != nil {
			return s.failure
		}
	}
	return nil
}

func (d *diskWriter) write(s *stream, b *batch, i int) (err error) {
	defer func() { // a frame is rendered here, and a panic in that must not end the engine
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	e := &b.entries[i]
	if !s.declares(e.sampler) || float64(s.writer.Size()) >= d.fileLimit() {
		if err := errors.Join(d.closeFile(s, e.time), d.openFile(s, b.entries[i:])); err != nil {
			return err
		}
	}
	address := e.sampler.group.Path
	if e.kind == removal {
		address = s.source + "." + runs.RemovedGroup
		d.elements = append(d.elements[:0], scl.Element{Bytes: []byte(e.sampler.mountedNode.path)}, scl.Element{Numbers: []float64{e.time}})
	} else {
		d.unpack(b, e)
	}
	group := s.writer.Definition.Group(address)
	if group == nil {
		return fmt.Errorf("%s cannot be declared in an archive file", address)
	}
	before := s.writer.Size()
	err = s.writer.Write(e.time, group, d.elements)
	d.count(s, s.writer.Size()-before)
	return err
}

// fileLimit returns the size at which a source begins a new file. Only finished files are
// compressed, so when room is short the open ones must not take much of a small quota.
func (d *diskWriter) fileLimit() float64 {
	const share, leastBytes = 0.005, 500e3
	if d.space.excess() > 0 {
		return min(d.Settings.FileMB*1e6, max(share*float64(d.space.quota), leastBytes))
	}
	return d.Settings.FileMB * 1e6
}

func (d *diskWriter) count(s *stream, bytes int64) {
	s.total += bytes
	d.space.add(s.source, bytes)
}

// unpack puts a record's values into d.elements, in the file's order. Frames are rendered here.
func (d *diskWriter) unpack(b *batch, e *entry) {
	group := e.sampler.group
	numbers := b.numbers[e.firstNumber:]
	d.elements, d.bytes = d.elements[:0], d.bytes[:0]
	for i, c := range b.cells[e.firstCell : e.firstCell+len(group.Items)] {
		value := scl.Element{Status: c.status, Numbers: numbers[:c.count]}
		first := len(d.bytes)
		shared, isShared := housekeeping.SharedBytes(c.blob)
		switch {
		case c.blob == nil:
			d.bytes = append(d.bytes, c.text...)
		case e.sampler.isImage && group.Items[i].Path == group.Path+runs.PixelsItem:
			value.Status = scl.NotSet
		case isShared:
		default:
			d.bytes = c.blob.AppendTo(d.bytes)
		}
		value.Bytes = d.bytes[first:]
		if isShared && value.Status == scl.Valid {
			value.Bytes = shared
		}
		numbers = numbers[c.count:]
		d.elements = append(d.elements, value)
	}
	if group.Def.IsItem() { // in the file, a single item's mcstime comes after its value
		d.elements[0], d.elements[1] = d.elements[1], d.elements[0]
	}
}
