package archive

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"sync"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

const (
	// flushPeriod is the most real time that an update waits to be written.
	flushPeriod = 250 * time.Millisecond
	// retrySeconds is the mission time after which a failed source tries a new file.
	retrySeconds = 5
)

// output is what the loop is told of one source's files.
type output struct {
	fileName         string
	fileBytes, total int64
	// lost says that updates have been dropped, and that writing may work again.
	lost bool
}

// status is what the loop is told of the writer.
type status struct {
	run     string
	outputs map[string]output
	space
	dropped drops
	// failure is why a source cannot be written, and indexError the index.
	failure, indexError error
}

// disk is the part of the archiver that writes, on a goroutine of its own.
type disk struct {
	Config
	queue    *queue
	requests chan chan struct{}
	done     chan struct{}

	host, runID string
	streams     map[string]*stream
	space       space
	dropped     drops
	// now is the time of the newest entry.
	now      float64
	elements []scl.Element
	bytes    []byte

	mu        sync.Mutex
	status    status
	openFiles map[string]bool
	// files holds the present run's, by source.
	files map[string][]runs.File
}

func newDisk(config Config, q *queue) *disk {
	return &disk{
		Config: config, queue: q, requests: make(chan chan struct{}), done: make(chan struct{}),
		host: hostName(), runID: runs.NewRunID(), streams: map[string]*stream{}, space: space{quota: int64(config.Settings.QuotaGB * 1e9)},
		status: status{outputs: map[string]output{}}, openFiles: map[string]bool{}, files: map[string][]runs.File{},
	}
}

func (d *disk) run(ctx context.Context) {
	defer close(d.done)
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

// drained returns once all that is queued has been written or dropped.
func (d *disk) drained() {
	reply := make(chan struct{})
	select {
	case d.requests <- reply:
		<-reply
	case <-d.done:
	}
}

func (d *disk) drain() {
	b := d.queue.take()
	d.dropped.records += b.dropped.records
	d.dropped.frames += b.dropped.frames
	if len(b.entries) > 0 {
		d.now = b.entries[len(b.entries)-1].time
		d.space.measure(d.Folder.Path(), d.now, d.Stepped)
	}
	for i := range b.entries {
		d.carryOut(b, i)
	}
	for _, s := range d.streams {
		if s.file != nil {
			d.check(s, s.writer.Flush())
		}
	}
	d.report()
}

func (d *disk) carryOut(b *batch, i int) {
	e := &b.entries[i]
	if e.kind == newRun {
		for _, s := range d.streams {
			d.check(s, d.closeFile(s, e.time))
			s.part, s.retryAt, s.grafts = 0, 0, map[string]*graft{}
		}
		d.runID = runs.NewRunID()
		d.mu.Lock()
		clear(d.files)
		d.mu.Unlock()
		return
	}
	s := d.streams[e.source]
	if s == nil {
		s = &stream{source: e.source, grafts: map[string]*graft{}}
		d.streams[e.source] = s
	}
	if e.kind == closeFile {
		d.check(s, d.closeFile(s, e.time))
		s.failure, s.retryAt = nil, 0
		return
	}
	level := d.space.level()
	refused := level == full || e.time < s.retryAt || e.tap.isImage && (level == nearlyFull || d.failure() != nil)
	if refused || !d.check(s, d.write(s, b, i)) {
		d.dropped.count(e)
		s.lost = s.lost || !e.tap.isImage
	}
	if e.kind == removal {
		delete(s.grafts, e.tap.graft.path)
	}
}

// check gives up a file that has failed. What it holds so far stays readable.
func (d *disk) check(s *stream, err error) (ok bool) {
	if err != nil {
		s.failure, s.retryAt, s.lost = err, d.now+retrySeconds, true
		if s.file != nil {
			_ = d.release(s) // err is the first of its faults
		}
	}
	return err == nil
}

func (d *disk) failure() error {
	for _, s := range d.streams {
		if s.failure != nil {
			return s.failure
		}
	}
	return nil
}

func (d *disk) write(s *stream, b *batch, i int) (err error) {
	defer func() { // a frame is rendered here, and must not take the engine down
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	e := &b.entries[i]
	if !s.declares(e.tap) || float64(s.writer.Size()) >= d.Settings.FileMB*1e6 {
		if err := errors.Join(d.closeFile(s, e.time), d.openFile(s, b.entries[i:])); err != nil {
			return err
		}
	}
	address := e.tap.group.Path
	if e.kind == removal {
		address = s.source + "." + runs.RemovedGroup
		d.elements = append(d.elements[:0], scl.Element{Bytes: []byte(e.tap.graft.path)}, scl.Element{Numbers: []float64{e.time}})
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

func (d *disk) count(s *stream, bytes int64) {
	s.total += bytes
	d.space.add(s.source, bytes)
}

// unpack makes a record's values, in the file's order. Frames are rendered here.
func (d *disk) unpack(b *batch, e *entry) {
	group, numbers := e.tap.group, b.numbers[e.number:]
	d.elements, d.bytes = d.elements[:0], d.bytes[:0]
	for i, c := range b.cells[e.cell : e.cell+len(group.Items)] {
		value, first := scl.Element{Status: c.status, Numbers: numbers[:c.count]}, len(d.bytes)
		switch {
		case c.blob == nil:
			d.bytes = append(d.bytes, c.text...)
		case e.tap.isImage && group.Items[i].Path == group.Path+runs.PixelsItem:
			value.Status = scl.NotSet
		default:
			d.bytes = c.blob.AppendTo(d.bytes)
		}
		value.Bytes, numbers = d.bytes[first:], numbers[c.count:]
		d.elements = append(d.elements, value)
	}
	if group.Def.IsItem() { // its mcstime is its child, and so follows it
		d.elements[0], d.elements[1] = d.elements[1], d.elements[0]
	}
}

func (d *disk) report() {
	failure := d.failure()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.status.run, d.status.space, d.status.dropped, d.status.failure = d.runID, d.space, d.dropped, failure
	for name, s := range d.streams {
		out := output{total: s.total, lost: d.status.outputs[name].lost}
		if s.file != nil {
			out.fileName, out.fileBytes = s.fileName, s.writer.Size()
		}
		if s.lost && d.now >= s.retryAt {
			out.lost, s.lost = true, false
		}
		d.status.outputs[name] = out
	}
}

// takeStatus tells of each loss once.
func (d *disk) takeStatus() status {
	d.mu.Lock()
	defer d.mu.Unlock()
	taken := d.status
	taken.outputs = maps.Clone(taken.outputs)
	for name, out := range taken.outputs {
		out.lost = false
		d.status.outputs[name] = out
	}
	return taken
}

func (d *disk) setIndexError(err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.status.indexError = err
}

// isOpen takes a path as the index spells it.
func (d *disk) isOpen(path string) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.openFiles[path]
}

func (d *disk) addFile(source, path string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.files[source] = append(d.files[source], runs.File{Path: path, Run: d.runID})
}

// Files returns a source's files in the present run, once they are up to date. It
// waits for the disk, and so is not for the loop.
func (a *Archiver) Files(source string) []runs.File {
	a.disk.drained()
	a.disk.mu.Lock()
	defer a.disk.mu.Unlock()
	return a.disk.files[source]
}

func (d *disk) markOpen(fileName string, open bool) { d.setOpen(arkFolder+"/"+fileName, open) }

func (d *disk) setOpen(path string, open bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.openFiles[path] = open
	if !open {
		delete(d.openFiles, path)
	}
}

// SetOpen tells the index that someone else has begun or ceased to append to a file,
// named by its path in the archive. Any goroutine may call it.
func (a *Archiver) SetOpen(path string, open bool) { a.disk.setOpen(path, open) }
