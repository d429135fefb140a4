package planning

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/assets"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/internal/planning/table"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/textfile"
)

// The limits of the planning folder, for uploads.
const (
	maxFileSize = table.MaxSize // bytes
	// maxUploading bounds the bytes of all the uploads that are under way.
	maxUploading = 4 * maxFileSize
	maxFiles     = 500
	// maxUploads is how many uploads may be under way at once.
	maxUploads = 16
	// uploadIdle is the real time after which an upload that gets no piece is dropped.
	uploadIdle = time.Minute
)

// uploads holds each session's unfinished file.
type uploads struct {
	sync.Mutex
	bySession map[string]*upload
}

type upload struct {
	name    string
	size    int
	content []byte
	touched time.Time
}

func (s *Service) handleFiles(call *command.Call) error {
	isHidden := func(name string) bool { return strings.HasPrefix(name, ".") }
	call.Reply("files", texts(slices.DeleteFunc(s.Dir.Planning().Names(), isHidden)))
	return nil
}

// checkWritable refuses a bad name, a full folder, another user's file, and any existing file
// unless the call has replace=yes.
func checkWritable(call *command.Call, folder datadir.Folder, name string) error {
	if err := datadir.CheckName(name); err != nil || strings.HasPrefix(name, ".") {
		return command.Invalid("'%.60s' must be a plain file name, with no folder and no dot at its start", name)
	}
	if err := call.CheckOwner(folder, name); err != nil {
		return err
	}
	replace := call.Bool("replace")
	existingName, exists := folder.Find(name)
	switch {
	case exists && !replace:
		return fmt.Errorf("%s exists; send replace=yes to write over it", folder.AircraftPath(existingName))
	case !exists && len(folder.Names()) >= maxFiles:
		return fmt.Errorf("%s has %d files, which is the limit", folder.AircraftPath(""), maxFiles)
	}
	return nil
}

// handleUpload takes one piece of a file. Nothing is written until the last piece has come.
func (s *Service) handleUpload(call *command.Call) error {
	name := call.Written("file").Text
	folder := s.Dir.Planning()
	s.uploads.Lock()
	defer s.uploads.Unlock()
	if err := checkWritable(call, folder, name); err != nil {
		return err
	}
	piece, err := base64.StdEncoding.DecodeString(call.Written("data").Text)
	if err != nil || len(piece) == 0 {
		return command.Invalid("data: expected some of the file's bytes in base64, in quotes")
	}
	offset, size := call.Int("offset"), call.Int("size")
	if !call.Has("size") {
		size = offset + len(piece)
	}
	u, err := s.uploads.resume(call.Source, name, offset, size)
	if err != nil {
		return err
	}
	if offset+len(piece) > size {
		return command.Invalid("data: it ends at byte %d, past size=%d", offset+len(piece), size)
	}
	u.content = append(u.content, piece...)
	u.touched = time.Now()
	call.Reply("received", command.Word("%d", len(u.content)))
	if len(u.content) < size {
		return nil
	}
	delete(s.uploads.bySession, call.Source)
	if _, err := decodeUnlessPacked(u.content); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	call.Reply("file", command.Text(folder.AircraftPath(name)))
	return call.ReplaceFile(folder, name, u.content)
}

// resume returns a session's upload. An offset of zero begins a new one.
func (all *uploads) resume(session, name string, offset, size int) (*upload, error) {
	if all.bySession == nil {
		all.bySession = map[string]*upload{}
	}
	maps.DeleteFunc(all.bySession, func(_ string, u *upload) bool { return time.Since(u.touched) > uploadIdle })
	u := all.bySession[session]
	bytes := size
	for other, theirs := range all.bySession {
		if other != session {
			bytes += theirs.size
		}
	}
	switch {
	case offset == 0 && bytes > maxUploading:
		return nil, errors.New("other large uploads are under way; try again in a minute")
	case offset == 0 && u == nil && len(all.bySession) >= maxUploads:
		return nil, fmt.Errorf("%d uploads are under way; try again in a minute", maxUploads)
	case offset == 0:
		u = &upload{name: name, size: size}
		all.bySession[session] = u
	case u == nil || u.name != name || u.size != size:
		return nil, command.Invalid("offset: this session is not uploading %d bytes to %s; "+
			"begin with offset=0, and give size= with each piece", size, name)
	case offset != len(u.content):
		return nil, command.Invalid("offset: expected %d, the bytes received so far", len(u.content))
	}
	return u, nil
}

// decodeUnlessPacked returns a workbook or a compressed file as it is, and any other file as UTF-8.
func decodeUnlessPacked(content []byte) ([]byte, error) {
	if table.IsWorkbook(content) || table.IsGzip(content) {
		return content, nil
	}
	text, err := textfile.Decode(content)
	return []byte(text), err
}

func (s *Service) handleDownload(call *command.Call) error {
	content, err := assets.Files.ReadFile("planning/constraints.nml")
	if call.Has("file") {
		_, content, err = s.readFile(call)
	}
	if err != nil {
		return err
	}
	content, err = decodeUnlessPacked(content)
	if err != nil {
		return command.Invalid("file: %w", err)
	}
	call.Reply("data", command.Text(base64.StdEncoding.EncodeToString(content)))
	return nil
}

func (s *Service) handleRemove(call *command.Call) error {
	folder := s.Dir.Planning()
	name, _ := folder.Find(call.Written("file").Text)
	file, err := folder.Open(name, os.O_RDONLY) // which checks the name, and that it is an ordinary file
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%s: %w", folder.AircraftPath(name), fs.ErrNotExist)
	}
	if err != nil {
		return command.Invalid("file: %w", err)
	}
	if err := file.Close(); err != nil {
		return err
	}
	return call.RemoveFile(folder, name)
}

// displayedSnapshot returns the snapshot of the proposal, or else of the plan being flown.
func (s *Service) displayedSnapshot() snapshot {
	now, proposed := s.fetchSnapshots()
	return *cmp.Or(proposed, &now)
}

func (now snapshot) files() (plan, timeline []byte, err error) {
	if now.plan == nil {
		return nil, nil, errParked
	}
	return []byte(now.plan.XML()), schedule.CSV(now.timeline.get()), nil
}

func (s *Service) handleExport(call *command.Call) error {
	now := s.displayedSnapshot()
	return call.RunQueued(func() error {
		plan, timeline, err := now.files()
		if err == nil {
			call.Reply("plan", command.Text(base64.StdEncoding.EncodeToString(plan)))
			call.Reply("timeline", command.Text(base64.StdEncoding.EncodeToString(timeline)))
		}
		return err
	})
}

func (s *Service) handleSave(call *command.Call) error {
	plan, timeline, err := s.displayedSnapshot().files()
	if err != nil {
		return err
	}
	name := strings.TrimSuffix(call.Written("name").Text, ".misxml")
	files := []struct {
		key, name string
		folder    datadir.Folder
		content   []byte
	}{
		{"plan", name + ".misxml", s.Dir.FlightPlans(), plan},
		{"timeline", name + "_timeline.csv", s.Dir.Planning(), timeline},
	}
	s.uploads.Lock()
	defer s.uploads.Unlock()
	for _, f := range files {
		if err := checkWritable(call, f.folder, f.name); err != nil {
			return err
		}
	}
	for _, f := range files {
		if err := call.ReplaceFile(f.folder, f.name, f.content); err != nil {
			return err
		}
		call.Reply(f.key, command.Text(f.folder.AircraftPath(f.name)))
	}
	return nil
}
