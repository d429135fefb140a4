package sysinfo

import (
	"os"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	kernel32             = windows.NewLazySystemDLL("kernel32.dll")
	getSystemTimes       = kernel32.NewProc("GetSystemTimes")
	globalMemoryStatusEx = kernel32.NewProc("GlobalMemoryStatusEx")
)

// Processors returns only the times of all together.
func Processors() map[string]Times {
	var idle, kernel, user uint64 // each is a FILETIME; the kernel time includes the idle time
	ok, _, _ := getSystemTimes.Call(
		uintptr(unsafe.Pointer(&idle)), uintptr(unsafe.Pointer(&kernel)), uintptr(unsafe.Pointer(&user)))
	if ok == 0 {
		return nil
	}
	return map[string]Times{AllProcessors: {Idle: idle, Total: kernel + user}}
}

// Memory returns the physical memory.
func Memory() (Space, bool) {
	var status struct { // MEMORYSTATUSEX
		length, load     uint32
		total, available uint64
		_                [5]uint64
	}
	status.length = uint32(unsafe.Sizeof(status))
	ok, _, _ := globalMemoryStatusEx.Call(uintptr(unsafe.Pointer(&status)))
	return Space{Free: status.available, Total: status.total}, ok != 0
}

// SystemFolder is on the volume that the system runs from.
func SystemFolder() string { return os.Getenv("SystemDrive") + `\` }

// Disk returns the space that this user has on a folder's volume.
func Disk(folder string) (space Space, ok bool) {
	name, err := windows.UTF16PtrFromString(folder)
	if err == nil {
		err = windows.GetDiskFreeSpaceEx(name, &space.Free, &space.Total, nil)
	}
	return space, err == nil
}

// ReadClock gives nothing.
func ReadClock() (Clock, bool) { return Clock{}, false }
