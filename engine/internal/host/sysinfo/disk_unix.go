//go:build linux || darwin

package sysinfo

import "golang.org/x/sys/unix"

// SystemFolder is on the volume that the system runs from.
func SystemFolder() string { return "/" }

// Disk returns the space of a folder's volume, less what is reserved for the system.
func Disk(folder string) (Space, bool) {
	var fs unix.Statfs_t
	err := unix.Statfs(folder, &fs)
	block := uint64(fs.Bsize)
	return Space{Free: fs.Bavail * block, Total: (fs.Blocks - fs.Bfree + fs.Bavail) * block}, err == nil
}
