//go:build !linux && !darwin && !windows

package sysinfo

// Processors gives nothing.
func Processors() map[string]Times { return nil }

// Memory gives nothing.
func Memory() (Space, bool) { return Space{}, false }

// SystemFolder is on the volume that the system runs from.
func SystemFolder() string { return "/" }

// Disk gives nothing.
func Disk(string) (Space, bool) { return Space{}, false }

// ReadClock gives nothing.
func ReadClock() (Clock, bool) { return Clock{}, false }
