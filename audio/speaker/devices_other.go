//go:build !windows

package speaker

// deviceIsMissing leaves the question to oto, which reports it as an error on these systems.
func deviceIsMissing() bool { return false }
