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
func (k *Recorder) textBound() int64 { return k.bound / 10 }

func (k *Recorder) telemetryBound() int64 { return k.bound - 2*k.textBound() }

// TakenIsFull reports whether the teams' command files fill their share. They are
// never deleted.
func (k *Recorder) TakenIsFull() bool { return k.takenSize() >= k.textBound() }

func (k *Recorder) takenSize() (total int64) {
	for _, file := range list(k.folders.Taken) {
		total += file.size
	}
	return total
}

type stored struct {
	path    string
	size    int64
	written time.Time
}

// prune deletes the gateway's oldest files until each kind is within its share.
func (k *Recorder) prune() error {
	f := k.folders
	texts, textErr := trim(list(f.Validation, f.Gaps, f.History), k.textBound())
	telemetry, err := trim(list(k.apidFolders()...), k.telemetryBound())
	if telemetry > k.telemetryBound() && err == nil { // the open files alone exceed the share
		for _, s := range k.streams {
			if s.file != nil {
				err = errors.Join(err, k.finish(s))
			}
		}
		var again error
		telemetry, again = trim(list(k.apidFolders()...), k.telemetryBound())
		err = errors.Join(err, again)
	}
	k.unmeasured = 0
	k.used.Store(texts + telemetry + k.takenSize())
	return errors.Join(textErr, err)
}

func (k *Recorder) apidFolders() (folders []datadir.Folder) {
	for _, name := range k.folders.Telemetry.Names() {
		if folder := k.folders.Telemetry.Sub(name); folder != k.folders.Gaps {
			folders = append(folders, folder)
		}
	}
	return folders
}

// ownExtensions are those of the files that the gateway writes. No other file is deleted.
var ours = []string{draftExtension, ".REL", ".GAP", ".DAT", ".DRP", ".BRP"}

// list returns the files in some folders, oldest first. It sorts them by the wall clock,
// since mission time may repeat.
func list(folders ...datadir.Folder) (files []stored) {
	for _, folder := range folders {
		for _, name := range folder.Names() {
			path := filepath.Join(folder.Path(), name)
			if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
				files = append(files, stored{path, info.Size(), info.ModTime()})
			}
		}
	}
	slices.SortStableFunc(files, func(a, b stored) int { return a.written.Compare(b.written) })
	return files
}

// trim deletes the gateway's own finished files, in the order given, until its files fit
// the bound. It returns the bytes that they still take.
func trim(files []stored, bound int64) (total int64, err error) {
	files = slices.DeleteFunc(files, func(file stored) bool { return !slices.Contains(ours, filepath.Ext(file.path)) })
	for _, file := range files {
		total += file.size
	}
	for _, file := range files {
		if total <= bound || filepath.Ext(file.path) == draftExtension {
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
