//go:build !linux

package inditest

import (
	"errors"
	"os/exec"
)

var errNoNamespaces = errors.New("only Linux has network namespaces")

// Isolated fails on this system.
func Isolated(...string) (*exec.Cmd, error) { return nil, errNoNamespaces }

// IsIsolated is false on this system.
func IsIsolated() bool { return false }

func prepareNetwork() error { return errNoNamespaces }

func startGroup(*exec.Cmd) (kill func(), err error) { return nil, errNoNamespaces }
