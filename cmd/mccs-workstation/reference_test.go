package main

import (
	"testing"

	"mccs/cmd/internal/referencetest"
)

func TestTheCommandLineReferenceIsUpToDate(t *testing.T) {
	referencetest.Check(t, command())
}
