package session

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/datadir"
)

// The limits on subscriptions that write files.
const (
	// roomAtOnce is how many bytes may be written between two looks at the folder's size.
	roomAtOnce = 256 << 10
	// maxWaitingValues is how far the disk may fall behind before reports are dropped.
	maxWaitingValues = 1 << 18
)

// recorder writes a subscription's reports to a file. It writes on the subscription's own
// goroutine, so that no publisher waits for the disk.
type recorder struct {
	session *Session
	call    *command.Call
	now     func() time.Time
	folder  datadir.Folder
	name    string
	file    *os.File
	rows    rowWriter
	// layout holds the columns that the file began with. It is nil for the ascii format, which
	// has no columns.
	layout  []column
	written int
	// room is how many more bytes may be written before the folder is looked at again.
	room int
	// pending has a value when there is something to flush.
	pending chan struct{}

	mu      sync.Mutex
	waiting []row
	dropped int
}

// row is one report.
type row struct {
	at     time.Time
	text   string
	report *report
	values []housekeeping.Value
}

// rowWriter is one file format.
type rowWriter interface {
	write(row) error
	// flush leaves the file readable.
	flush() error
	end(at time.Time) error
}

var formatsByExtension = map[string]string{
	".fits": "fits", ".fit": "fits",
	".text": "table", ".tsv": "table",
	".mcs": "mcs", ".ark": "mcs",
}

func (s *Session) newRecorder(call *command.Call, format string, f *feed, followsAlerts bool) (*recorder, error) {
	r := &recorder{
		session: s, call: call, now: s.server.Router.Loop.Now, folder: s.server.Dir.User(s.User), name: call.Text("file"),
		pending: make(chan struct{}, 1),
	}
	if err := datadir.CheckName(r.name); err != nil {
		return nil, command.Invalid("file: %w", err)
	}
	format = cmp.Or(format, formatsByExtension[strings.ToLower(path.Ext(r.name))], "ascii")
	if format != "ascii" {
		if followsAlerts {
			return nil, command.Invalid("lists of alerts can be written only with format=ascii")
		}
		if err := r.fixLayout(format, f.report); err != nil {
			return nil, err
		}
	}
	simulated := s.server.Router.Tree.Value("sim.simulated").Plain() == "1"
	if err := r.open(format, simulated); err != nil {
		return nil, err
	}
	call.Info("filename=%s", r.folder.AircraftPath(r.name))
	return r, nil
}

func (r *recorder) fixLayout(format string, first *report) error {
	if len(first.missing) > 0 {
		return command.Invalid("format=%s needs the type of each column, and there is no item '%s'", format, first.missing[0])
	}
	for _, c := range first.columns {
		if c.def.Rep == "BINARY" {
			return command.Invalid("'%s' is BINARY; save images with the cameras' log command", c.name)
		}
	}
	r.layout = first.columns
	return nil
}

// open opens the file. An existing file is appended to if the format is text, and refused
// otherwise.
func (r *recorder) open(format string, simulated bool) (err error) {
	if err := r.session.CheckRoom(r.folder, r.name, roomAtOnce); err != nil {
		return err
	}
	_, existed := r.folder.Find(r.name)
	flag := os.O_WRONLY | os.O_CREATE | os.O_EXCL
	if format == "ascii" || format == "table" {
		flag = os.O_WRONLY | os.O_CREATE | os.O_APPEND
	}
	r.file, err = r.folder.Open(r.name, flag)
	if errors.Is(err, fs.ErrExist) {
		return command.Invalid("file: %s exists already, and a %s file cannot be added to", r.folder.AircraftPath(r.name), format)
	} else if err != nil {
		return err
	}
	switch format {
	case "ascii":
		r.rows = asciiRows{bufio.NewWriter(r.file)}
	case "table":
		r.rows, err = newTableRows(r.file, r.layout)
	case "fits":
		r.rows, err = newFITSRows(r.file, r.layout, simulated)
	default:
		r.rows, err = newArkRows(r.file, r.layout)
	}
	if err == nil {
		return nil
	}
	err = errors.Join(err, r.file.Close())
	if !existed {
		err = errors.Join(err, r.folder.Remove(r.name))
	}
	return err
}

func (r *recorder) add(u update) {
	next := row{at: r.now(), text: string(u.body)}
	if r.layout != nil {
		next = row{at: next.at, report: u.report, values: cloneValues(u.report.values)}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.waiting)*max(len(r.layout), 1+len(next.text)/16) > maxWaitingValues {
		r.dropped++
		return
	}
	r.waiting = append(r.waiting, next)
	select {
	case r.pending <- struct{}{}:
	default:
	}
}

func (r *recorder) flush() error {
	r.mu.Lock()
	rows := r.waiting
	r.waiting = nil
	r.mu.Unlock()
	for _, next := range rows {
		if next.report != nil && !slices.EqualFunc(r.layout, next.report.columns, sameType) {
			return errors.New("an item of the list has gone, or changed its type")
		}
		if err := r.checkRoom(next); err != nil {
			return err
		}
		if err := r.rows.write(next); err != nil {
			return err
		}
		r.written++
	}
	return r.rows.flush()
}

func sameType(was, is column) bool { return is.def != nil && is.def.Type == was.def.Type }

// checkRoom checks the folder's limit before a row is written. It looks at the folder only when
// the rows have used up the room that it last found.
func (r *recorder) checkRoom(next row) error {
	size := lineOverhead + len(next.text)
	for _, value := range next.values {
		size += max(256, 4*len(value.Text)+32*len(value.Numbers)) // no format needs more
	}
	if size > r.room {
		wanted := max(size, roomAtOnce)
		if err := r.session.CheckRoom(r.folder, r.name, wanted); err != nil {
			return err
		}
		r.room = wanted
	}
	r.room -= size
	return nil
}

// close finishes the file and returns the subscription's result. ended is the error with which
// the subscription ended, or nil.
func (r *recorder) close(ended error) error {
	if err := errors.Join(r.flush(), r.rows.end(r.now()), r.file.Close()); err != nil {
		return fmt.Errorf("writing %s: %w", r.name, err)
	}
	r.call.Reply("file", command.Text(r.folder.AircraftPath(r.name)))
	r.call.Reply("rows", command.Word("%d", r.written))
	r.call.Reply("dropped", command.Word("%d", r.dropped))
	return ended
}
