//go:build !windows

package main

import "io"

// errorOutput returns nil: standard error serves.
func errorOutput() io.Writer { return nil }
