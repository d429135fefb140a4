package archive

import (
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/archive/packed"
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
	// Finished files are compressed beyond this share of the quota, or with less than this
	// free. Until then they stay plain, for programs that know only the ICD's format.
	compressShare   = 0.8
	compressReserve = 2e9
	// overdraftShare is how far recording goes on in full while there are files to compress.
	overdraftShare = 1.05
	// Full rates come back only with this much more room, so that they do not come and go.
	marginShare, marginBytes = 0.02, 50e6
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

	level level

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
	names := strings.Split(packed.PlainName(filepath.Base(relative)), ".")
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

// isDue reports whether measureSeconds have passed since the last measurement.
func (s *space) isDue(now float64, stepped bool) bool {
	if stepped {
		return math.Abs(now-s.measuredAt) >= measureSeconds
	}
	return time.Since(s.measuredWall) >= measureSeconds*time.Second
}

// measure adds up the folder's files. Counting our own writes is not enough, because
// others write there too, and users delete files.
func (s *space) measure(folder string, now float64) {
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

// holds reports whether there is room for a frame. The level cannot tell that for a frame
// that is larger than the margins.
func (s *space) holds(frameBytes int64) bool {
	const smallFrameBytes = 4 << 20
	fits := float64(s.total()+frameBytes) <= frameShare*float64(s.quota) && !s.diskBelow(frameReserve+frameBytes)
	return fits || frameBytes < smallFrameBytes
}

// excess returns how many bytes compression should save. It is not above 0 while there is room.
func (s *space) excess() int64 {
	excess := s.total() - int64(compressShare*float64(s.quota))
	if s.diskBelow(compressReserve) {
		return max(excess, compressReserve-s.freeBytes)
	}
	return excess
}

// updateLevel decides what is recorded. While files can be compressed, the quota alone
// thins and stops nothing more.
func (s *space) updateLevel(canCompress bool) {
	share := float64(s.total()) / float64(s.quota)
	byQuota, byDisk := enoughRoom, enoughRoom
	switch {
	case share >= 1:
		byQuota = full
	case share >= frameShare || s.level != enoughRoom && share >= frameShare-marginShare:
		byQuota = nearlyFull
	}
	if canCompress && share < overdraftShare {
		byQuota = min(byQuota, s.level)
	}
	switch {
	case s.diskBelow(recordReserve):
		byDisk = full
	case s.diskBelow(frameReserve) || s.level != enoughRoom && s.diskBelow(frameReserve+marginBytes):
		byDisk = nearlyFull
	}
	s.level = max(byQuota, byDisk)
}
