package command

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
)

// A file in a shared folder belongs to the user whose command made it, and only that user or a
// director may replace or remove it. A file that was put there in another way has no owner.
// Anyone may replace or remove that, but a copy is kept first, since it may be somebody else's.
//
// The methods in this file wait for the disk, so code on the loop must not call them.

// copiesFolder is the subfolder that holds those copies. The dot keeps it out of listings.
const copiesFolder = ".replaced"

// fileOwners holds each file's owner by the file's path, as AircraftPath spells it. Its lock is
// held from the check of an owner until the file has been changed.
type fileOwners struct {
	sync.Mutex
	saved  store.Bucket[string]
	byPath map[string]string
}

func (o *fileOwners) load(state *store.Store) (err error) {
	o.saved = store.NewBucket[string](state, "file_owners")
	o.byPath, err = o.saved.All()
	return err
}

// set queues the record of an owner. An empty user removes the record.
func (o *fileOwners) set(file, user string) error {
	if user == "" {
		delete(o.byPath, file)
		return o.saved.Delete(file)
	}
	o.byPath[file] = user
	return o.saved.Put(file, user)
}

// CheckOwner refuses if any of the named files exists and may not be changed by the caller.
func (c *Call) CheckOwner(folder datadir.Folder, names ...string) error {
	c.router.owners.Lock()
	defer c.router.owners.Unlock()
	wanted := map[string]bool{}
	for _, name := range names {
		wanted[strings.ToLower(name)] = true
	}
	for _, name := range folder.Names() {
		if !wanted[strings.ToLower(name)] {
			continue
		}
		if err := c.checkOwnerOf(folder.AircraftPath(name)); err != nil {
			return err
		}
	}
	return nil
}

func (c *Call) checkOwnerOf(file string) error {
	owner := c.router.owners.byPath[file]
	if owner == "" || owner == c.User || c.IsDirector() {
		return nil
	}
	return fmt.Errorf("%s belongs to %s; only they or a director can replace or remove it", file, owner)
}

// ReplaceFile writes a whole file for the caller. A file that has an owner keeps that owner.
func (c *Call) ReplaceFile(folder datadir.Folder, name string, content []byte) error {
	owners := &c.router.owners
	owners.Lock()
	defer owners.Unlock()
	name, exists := folder.Find(name)
	file := folder.AircraftPath(name)
	if exists {
		if err := c.prepareChange(folder, name); err != nil {
			return err
		}
	}
	previous := owners.byPath[file]
	if previous == c.User || exists && previous != "" {
		return folder.Replace(name, content, 0o644)
	}
	// The owner is saved first, so that a crash cannot leave a new file without one.
	err := owners.set(file, c.User)
	if err == nil {
		err = c.router.Store.Sync()
	}
	if err == nil {
		err = folder.Replace(name, content, 0o644)
	}
	if err != nil {
		_ = owners.set(file, previous) // the store reports its own failure
	}
	return err
}

// RemoveFile deletes a file for the caller. The name must be that of an ordinary file in the
// folder, as it is spelt on disk.
func (c *Call) RemoveFile(folder datadir.Folder, name string) error {
	owners := &c.router.owners
	owners.Lock()
	defer owners.Unlock()
	if err := c.prepareChange(folder, name); err != nil {
		return err
	}
	if err := os.Remove(filepath.Join(folder.Path(), name)); err != nil {
		return err
	}
	_ = owners.set(folder.AircraftPath(name), "") // the record of a missing file binds nobody
	return nil
}

// prepareChange checks the owner of an existing file, or keeps a copy if it has none.
func (c *Call) prepareChange(folder datadir.Folder, name string) error {
	file := folder.AircraftPath(name)
	if c.router.owners.byPath[file] != "" {
		return c.checkOwnerOf(file)
	}
	kept, err := c.keepCopy(folder, name)
	if err != nil {
		return fmt.Errorf("%s has no known owner, and no copy of it could be kept: %w", file, err)
	}
	c.Warn("%s had no known owner, so a copy is kept as %s", file, kept)
	return nil
}

func (c *Call) keepCopy(folder datadir.Folder, name string) (kept string, err error) {
	original, err := folder.Open(name, os.O_RDONLY)
	if err != nil {
		return "", err
	}
	defer func() { _ = original.Close() }()
	copies := folder.Sub(copiesFolder)
	// Forty characters of the name leave room for the time stamp in any script.
	prefix := fmt.Sprintf("%.40s", strings.TrimSuffix(name, path.Ext(name)))
	extension := fmt.Sprintf("%.6s", strings.TrimPrefix(path.Ext(name), "."))
	if extension == "" {
		extension = "old"
	}
	duplicate, err := copies.CreateStamped(prefix, extension, c.router.Loop.Now())
	if err != nil {
		return "", err
	}
	_, err = io.Copy(duplicate, original)
	err = errors.Join(err, duplicate.Sync(), duplicate.Close())
	if err != nil {
		return "", errors.Join(err, os.Remove(duplicate.Name()))
	}
	return copies.AircraftPath(filepath.Base(duplicate.Name())), nil
}
