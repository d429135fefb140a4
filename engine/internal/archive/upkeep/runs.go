package upkeep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/storage/datadir"
)

// ErrNoSuchRun says that no run has an ID.
var ErrNoSuchRun = errors.New("there is no such run")

// Runs lists the runs that an MCCS recorded into this archive, oldest first. It leaves out
// the .ark files that an instrument or a user has put in another of its folders.
func (a Archive) Runs() ([]*runs.Run, error) {
	folder := a.path("ark")
	if _, err := os.Stat(folder); err != nil {
		folder = string(a)
	}
	found, err := runs.List(folder, func(string) {}) // verify reports a file that belongs to no run
	if errors.Is(err, runs.ErrNoFiles) {
		return nil, nil
	}
	return found, err
}

// withFinishedRun calls change under the lock, unless the run is being recorded.
func (a Archive) withFinishedRun(ctx context.Context, id string, change func(*runs.Run) error) (*runs.Run, error) {
	unlock, err := a.Lock(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	// A run that ends during the listing may have files that the listing lacks.
	wasRecording := a.Recording(nil)
	found, err := a.Runs()
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(found, func(r *runs.Run) bool { return r.Label() == id })
	switch {
	case id != "" && (id == wasRecording || id == a.Recording(found)):
		return nil, fmt.Errorf("run %s is being recorded; stop the engine first", id)
	case i < 0:
		return nil, fmt.Errorf("%w as '%.40s'", ErrNoSuchRun, id)
	}
	// A damaged index must refuse the change before any file has gone.
	if _, err := index.Read(string(a)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w; mccs ark index makes a new one", err)
	}
	return found[i], change(found[i])
}

// Remove deletes a run's files.
func (a Archive) Remove(ctx context.Context, id string) (*runs.Run, error) {
	return a.withFinishedRun(ctx, id, a.removeFiles)
}

func (a Archive) removeFiles(run *runs.Run) error {
	var removed []string
	var failure error
	// The index is written last, because a full disk has room for it only then.
	for _, file := range run.Files {
		if err := os.Remove(file.Path); err != nil {
			failure = fmt.Errorf("%d of the run's %d files were removed: %w", len(removed), len(run.Files), err)
			break
		}
		removed = append(removed, a.indexPath(file.Path))
	}
	err := a.editIndex(func(entries map[string]index.Entry) error {
		for _, path := range removed {
			markDeleted(entries, path)
		}
		return nil
	})
	if err != nil {
		err = fmt.Errorf("the files were removed, but the index still lists them: %w", err)
	}
	return cmp.Or(failure, err)
}

// Move makes a run an archive of its own, in a new folder inside parent, and returns that
// folder. No file is removed until every file has been copied and read back equal.
func (a Archive) Move(ctx context.Context, id, parent string) (run *runs.Run, folder string, err error) {
	if info, err := os.Stat(parent); err != nil || !info.IsDir() {
		return nil, "", fmt.Errorf("%s is not a folder; make it, or connect its disk", parent)
	}
	run, err = a.withFinishedRun(ctx, id, func(run *runs.Run) error {
		// The ID comes from the files' headers, so it could hold anything.
		if err := datadir.CheckName(id); err != nil {
			return fmt.Errorf("the run's ID cannot name a folder: %w", err)
		}
		folder = filepath.Join(parent, id)
		if IsWithin(filepath.Join(folder, "ark"), string(a)) {
			return fmt.Errorf("%s lies inside the archive; choose a folder outside it", folder)
		}
		if err := a.copyRun(ctx, run, Archive(folder)); err != nil {
			return fmt.Errorf("the run stays where it was: %w", err)
		}
		return a.removeFiles(run)
	})
	return run, folder, err
}

// copyRun takes each file's entry along, so that a file that has changed stays flagged.
// If it fails, it removes the copies that it made.
func (a Archive) copyRun(ctx context.Context, run *runs.Run, to Archive) (err error) {
	var made []string
	defer func() {
		for _, path := range slices.Backward(made) {
			if err != nil {
				_ = os.Remove(path) // the originals are all there
			}
		}
	}()
	noteIfNew := func(path string) {
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
			made = append(made, path)
		}
	}
	noteIfNew(string(to))
	noteIfNew(to.path("ark"))
	if err := os.MkdirAll(to.path("ark"), 0o755); err != nil {
		return err
	}
	for _, file := range run.Files {
		target := to.path("ark/" + file.Name())
		noteIfNew(target)
		if err := copyFile(ctx, openBytes, file.Path, target, sameBytes); err != nil {
			return err
		}
	}
	listed, _ := index.Read(string(a)) // it can only be missing, as was checked
	noteIfNew(to.path(index.FileName))
	err = index.Edit(string(to), func(entries map[string]index.Entry) error {
		for _, file := range run.Files {
			path := a.indexPath(file.Path)
			i := slices.IndexFunc(listed, func(e index.Entry) bool { return e.Path == path && e.State != index.Deleted })
			if i >= 0 {
				entry := listed[i]
				entry.Path = "ark/" + file.Name()
				entries[entry.Path] = entry
			}
		}
		return nil
	})
	if err == nil {
		_, err = index.NewIndexer(string(to)).Finalize(ctx)
	}
	if err != nil {
		return err
	}
	return errors.Join(syncFolder(string(to)), syncFolder(to.path("..")))
}

// Accept makes the index take a changed file as it now is. The name is the file's own,
// or its path in the index.
func (a Archive) Accept(ctx context.Context, name string) (path string, err error) {
	unlock, err := a.Lock(ctx)
	if err != nil {
		return "", err
	}
	defer unlock()
	err = index.Edit(string(a), func(entries map[string]index.Entry) error {
		entry, listed := entries[name]
		if !listed && packed.IsArchiveName(name) {
			entry, listed = entries["ark/"+name]
		}
		if !listed {
			return fmt.Errorf("%w '%.80s'; give its path there, or the plain file name of an archive file", ErrNotListed, name)
		}
		present, err := index.Describe(ctx, string(a), entry.Path)
		if err != nil {
			return err
		}
		// A file that is still being written has only grown.
		intact, _ := entry.Matches(ctx, string(a))
		if intact && (present.Size == entry.Size || entry.State == index.Open) {
			return fmt.Errorf("%s has not changed", entry.Path)
		}
		path = entry.Path
		entries[path] = present
		return ctx.Err()
	})
	return path, err
}

// ErrNotListed says that the index has no entry for a name.
var ErrNotListed = errors.New("the index does not list")

// IsWithin reports whether a path is a folder or lies in it, allowing for symbolic
// links and other spellings. The path need not exist.
func IsWithin(path, folder string) bool {
	outer, err := os.Stat(folder)
	path, _ = filepath.Abs(path)
	if err != nil {
		return false
	}
	for ; ; path = filepath.Dir(path) {
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
		if info, err := os.Stat(path); err == nil && os.SameFile(info, outer) {
			return true
		}
		if filepath.Dir(path) == path {
			return false
		}
	}
}
