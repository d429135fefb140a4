package records

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"mccs/engine/internal/storage/datadir"
)

// textBound is the share of the bound for the reports and the history. The teams'
// command files have an equal share, and telemetry has the rest.
func (r *Recorder) textBound() int64 { return r.bound / 10 }

func (r *Recorder) telemetryBound() int64 { return r.bound - 2*r.textBound() }

// TakenIsFull reports whether the teams' command files fill their share. They are
// never deleted.
func (r *Recorder) TakenIsFull() bool { return r.takenSize() >= r.textBound() }

func (r *Recorder) takenSize() (total int64) {
	for _, file := range list(r.folders.Taken) {
		total += file.size
	}
	return total
}

type storedFile struct {
	path    string
	size    int64
	written time.Time
}

// prune deletes the gateway's oldest files until each kind is within its share.
func (r *Recorder) prune() error {
	f := r.folders
	texts, textErr := trim(list(f.Validation, f.Gaps, f.History), r.textBound())
	telemetry, err := trim(list(r.apidFolders()...), r.telemetryBound())
	if telemetry > r.telemetryBound() && err == nil { // the open files alone exceed the share
		for _, s := range r.streams {
			if s.file != nil {
				err = errors.Join(err, r.finish(s))
			}
		}
		var trimErr error
		telemetry, trimErr = trim(list(r.apidFolders()...), r.telemetryBound())
		err = errors.Join(err, trimErr)
	}
	r.unmeasured = 0
	r.used.Store(texts + telemetry + r.takenSize())
	return errors.Join(textErr, err)
}

func (r *Recorder) apidFolders() (folders []datadir.Folder) {
	for _, name := range r.folders.Telemetry.Names() {
		if folder := r.folders.Telemetry.Sub(name); folder != r.folders.Gaps {
			folders = append(folders, folder)
		}
	}
	return folders
}

// ownExtensions are those of the files that the gateway writes. No other file is deleted.
var ownExtensions = []string{partialExtension, ".REL", ".GAP", ".DAT", ".DRP", ".BRP"}

// list returns the files in some folders, oldest first. It sorts them by the wall clock,
// since mission time may repeat.
func list(folders ...datadir.Folder) (files []storedFile) {
	for _, folder := range folders {
		for _, name := range folder.Names() {
			path := filepath.Join(folder.Path(), name)
			if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
				files = append(files, storedFile{path, info.Size(), info.ModTime()})
			}
		}
	}
	slices.SortStableFunc(files, func(a, b storedFile) int { return a.written.Compare(b.written) })
	return files
}

// trim deletes the gateway's own finished files, in the order given, until its files fit
// the bound. It returns the bytes that they still take.
func trim(files []storedFile, bound int64) (total int64, err error) {
	files = slices.DeleteFunc(files, func(file storedFile) bool { return !slices.Contains(ownExtensions, filepath.Ext(file.path)) })
	for _, file := range files {
		total += file.size
	}
	for _, file := range files {
		if total <= bound || filepath.Ext(file.path) == partialExtension {
			continue
		}
		if failure := os.Remove(file.path); failure != nil && !errors.Is(failure, fs.ErrNotExist) {
			err = failure
		} else {
			total -= file.size
		}
	}
	return total, err
}
