// Package sysinfo reads the computer that the engine runs on. Each system gives what
// it can; a result that is false or empty means that it has nothing to say.
package sysinfo

// Times is what a processor has done since some fixed moment, in any one unit.
type Times struct{ Idle, Total uint64 }

// Space is a store's size and what is left of it, in bytes.
type Space struct{ Free, Total uint64 }

// Clock is how the system's clock is kept.
type Clock struct {
	// Synchronised is set while a time server disciplines it.
	Synchronised bool
	// MaxErrorSeconds is the kernel's bound on its error.
	MaxErrorSeconds float64
}

// AllProcessors stands in the place of a processor's number for their sum.
const AllProcessors = "all"
