//go:build !windows

package main

import "io"

// errorOutput returns nil, which means that errors go to standard error.
func errorOutput() io.Writer { return nil }
