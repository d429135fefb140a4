package archive

import (
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/host/sysinfo"
)

type level int

const (
	enoughRoom level = iota
	// At nearlyFull no frames are recorded, and at full nothing is.
	nearlyFull
	full
)

const (
	// frameShare is the share of the quota beyond which frames stop.
	frameShare = 0.95
	// These many bytes are left free on the disk, for the logs and the user. Frames
	// stop at frameReserve, and everything else at recordReserve.
	frameReserve  = 500e6
	recordReserve = 100e6
	// measureSeconds is the time between two walks of the folder.
	measureSeconds = 10
)

// classes are the kinds of data that ars.quota counts separately.
var classes = [...]string{"hk", "das", "taips", "wvm", "si", "mads", "vpars"}

// space is how full the archive is: as last measured, plus what has been written.
type space struct {
	quota int64
	used  [len(classes)]int64
	// diskBytes is 0 if the operating system does not report it.
	diskBytes, freeBytes int64

	measuredAt   float64
	measuredWall time.Time
}

// classOf returns a source's index in classes.
func classOf(source string) int {
	switch source {
	case "das":
		return 1
	case "ta_wfi", "ta_ffi", "ta_fpi":
		return 2
	case "wvm_if":
		return 3
	}
	return 0
}

func classOfFile(relative string) int {
	names := strings.Split(filepath.Base(relative), ".")
	switch extension := names[len(names)-1]; {
	case strings.HasPrefix(filepath.ToSlash(relative), "si/"):
		return 4
	case extension == "mp3":
		return 5
	case extension == "mp4":
		return 6
	case extension == "ark" && len(names) >= 4:
		return classOf(names[len(names)-3])
	}
	return 0
}

func (s *space) add(source string, bytes int64) {
	s.used[classOf(source)] += bytes
	s.freeBytes -= bytes
}

// measure adds up the folder's files, at most once in measureSeconds. Counting our own
// writes is not enough, because others write there too, and users delete files.
func (s *space) measure(folder string, now float64, stepped bool) {
	if stepped && math.Abs(now-s.measuredAt) < measureSeconds || !stepped && time.Since(s.measuredWall) < measureSeconds*time.Second {
		return
	}
	s.measuredAt, s.measuredWall = now, time.Now()
	s.used = [len(classes)]int64{}
	disk, _ := sysinfo.Disk(folder)
	s.diskBytes, s.freeBytes = int64(disk.Total), int64(disk.Free)
	// Files that cannot be listed are not counted. If the disk has failed, the next write reports it.
	_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, file fs.DirEntry, err error) error {
		if err != nil || file.IsDir() {
			return nil
		}
		if info, err := os.Lstat(path); err == nil { // a Windows listing has stale sizes for open files
			s.used[classOfFile(path[len(folder)+1:])] += info.Size()
		}
		return nil
	})
}

func (s *space) total() (bytes int64) {
	for _, used := range s.used {
		bytes += used
	}
	return bytes
}

// diskBelow reports whether the disk has less than some bytes free.
func (s *space) diskBelow(bytes int64) bool { return s.diskBytes > 0 && s.freeBytes < bytes }

func (s *space) level() level {
	switch total := s.total(); {
	case s.quota == 0: // not yet reported
		return enoughRoom
	case total >= s.quota || s.diskBelow(recordReserve):
		return full
	case float64(total) >= frameShare*float64(s.quota) || s.diskBelow(frameReserve):
		return nearlyFull
	}
	return enoughRoom
}
