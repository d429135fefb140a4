package session

import (
	"fmt"
	"math"

	"mccs/engine/internal/storage/datadir"
)

// MaxUserBytes is the limit on the total size of the files in a user's own folder.
const MaxUserBytes = 2 << 30

// The most that users' folders may hold. The guests' are also limited in the number of files,
// so that they are quick to add up.
var (
	userRoom      = datadir.Usage{Bytes: MaxUserBytes, Files: math.MaxInt}
	guestRoom     = datadir.Usage{Bytes: 64 << 20, Files: 200}
	allGuestsRoom = datadir.Usage{Bytes: 256 << 20, Files: 800}
)

// CheckRoom checks that the user may add some bytes to a file, which need not exist yet. The
// file's folder is the user's own, or one inside it.
func (s *Session) CheckRoom(folder datadir.Folder, name string, bytes int) error {
	own := s.server.Dir.User(s.User)
	used, err := own.Usage()
	if err != nil {
		return err
	}
	used.Bytes += int64(bytes)
	if _, exists := folder.Find(name); !exists {
		used.Files++
	}
	if !s.guest {
		return checkUsage(used, userRoom, own.AircraftPath(""))
	}
	if err := checkUsage(used, guestRoom, own.AircraftPath("")); err != nil {
		return err
	}
	for _, user := range s.server.Dir.User("").Names() {
		if user != s.User && s.server.isOnlyGuest(user) {
			other, _ := s.server.Dir.User(user).Usage() // a fault in another's folder is no reason to refuse
			used = used.Plus(other)
		}
	}
	return checkUsage(used, allGuestsRoom, "the guests' folders together")
}

func checkUsage(used, limit datadir.Usage, whose string) error {
	switch {
	case used.Bytes > limit.Bytes:
		return fmt.Errorf("%s would hold more than the limit of %d MiB; move some files out", whose, limit.Bytes>>20)
	case used.Files > limit.Files:
		return fmt.Errorf("%s would hold more than the limit of %d files; move some out", whose, limit.Files)
	}
	return nil
}
