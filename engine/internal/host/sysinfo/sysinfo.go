// Package sysinfo reads the state of the computer that the engine runs on. A false or empty
// result means that the operating system does not provide the reading.
package sysinfo

// Times is a processor's idle and total time since some fixed moment. Both have the same unit,
// which depends on the system.
type Times struct{ Idle, Total uint64 }

// Space is the free and total size of a memory or a disk, in bytes.
type Space struct{ Free, Total uint64 }

// Clock is the state of the system clock's synchronisation.
type Clock struct {
	// Synchronised is set while a time server disciplines it.
	Synchronised bool
	// MaxErrorSeconds is the kernel's bound on its error.
	MaxErrorSeconds float64
}

// AllProcessors is the key, in place of a processor's number, for the sum of all processors.
const AllProcessors = "all"
