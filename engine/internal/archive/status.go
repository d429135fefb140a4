package archive

import (
	"maps"

	"mccs/engine/internal/archive/runs"
)

// outputStatus describes one source's files to the loop.
type outputStatus struct {
	fileName         string
	fileBytes, total int64
	// lost says that updates have been dropped, and that writing may work again.
	lost bool
}

// status describes the writer to the loop.
type status struct {
	run     string
	outputs map[string]outputStatus
	space
	dropped drops
	// failure is why a source cannot be written.
	failure error
}

// report updates the status that the loop reads.
func (d *diskWriter) report() {
	failure := d.failure()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.status.run = d.runID
	d.status.space = d.space
	d.status.dropped = d.dropped
	d.status.failure = failure
	for name, s := range d.streams {
		out := outputStatus{total: s.total, lost: d.status.outputs[name].lost}
		if s.file != nil {
			out.fileName, out.fileBytes = s.fileName, s.writer.Size()
		}
		if s.lost && d.now >= s.retryAt {
			out.lost = true
			s.lost = false
		}
		d.status.outputs[name] = out
	}
}

// collectStatus returns a copy of the status. It clears the lost flags, so that each loss
// is reported once.
func (d *diskWriter) collectStatus() status {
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

// isOpen reports whether a file is being written. The path has the form that the index uses.
func (d *diskWriter) isOpen(path string) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.openFiles[path]
}

func (d *diskWriter) addFile(source, path string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.files[source] = append(d.files[source], runs.File{Path: path, Run: d.runID})
}

// Files returns a source's files in the present run, once they are up to date. It
// waits for the disk, so do not call it on the loop.
func (a *Archiver) Files(source string) []runs.File {
	a.disk.waitForDrain()
	a.disk.mu.Lock()
	defer a.disk.mu.Unlock()
	return a.disk.files[source]
}

func (d *diskWriter) markOpen(fileName string, open bool) { d.setOpen(arkFolder+"/"+fileName, open) }

func (d *diskWriter) setOpen(path string, open bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.openFiles[path] = open
	if !open {
		delete(d.openFiles, path)
	}
}

// SetOpen tells the index that another part of the engine has opened or closed a file
// that it appends to. The path is from the archive's top folder. Any goroutine may call it.
func (a *Archiver) SetOpen(path string, open bool) { a.disk.setOpen(path, open) }
