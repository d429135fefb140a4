package main

import (
	"testing"

	"mccs/cmd/internal/manualtest"
)

func TestTheManualNamesRealFlags(t *testing.T) {
	manualtest.CheckUses(t, command())
}
