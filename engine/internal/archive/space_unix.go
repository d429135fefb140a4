//go:build unix

package archive

import "golang.org/x/sys/unix"

// diskSpace returns the size of a folder's disk and what a user may still write,
// in bytes, or zeros.
func diskSpace(folder string) (size, free int64) {
	var stat unix.Statfs_t
	if unix.Statfs(folder, &stat) != nil {
		return 0, 0
	}
	block := uint64(stat.Bsize)
	return int64(stat.Blocks * block), int64(stat.Bavail * block)
}
