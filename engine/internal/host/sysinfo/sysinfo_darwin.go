package sysinfo

import (
	"os"

	"golang.org/x/sys/unix"
)

// Processors gives nothing: macOS tells their times only to programs that use cgo.
func Processors() map[string]Times { return nil }

// Memory counts as free only the pages that hold nothing.
func Memory() (Space, bool) {
	total, err := unix.SysctlUint64("hw.memsize")
	pages, pagesErr := unix.SysctlUint32("vm.page_free_count")
	return Space{Free: uint64(pages) * uint64(os.Getpagesize()), Total: total}, err == nil && pagesErr == nil
}

// ReadClock gives nothing.
func ReadClock() (Clock, bool) { return Clock{}, false }
