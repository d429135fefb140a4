package engine

import (
	"cmp"
	"time"
)

// observatory is the devices and everything that drives them.
type observatory struct {
	// start is the mission time to begin at.
	start time.Time
}

func newObservatory(config Config) (*observatory, error) {
	return &observatory{start: cmp.Or(config.Start, time.Date(2022, 1, 20, 5, 0, 0, 0, time.UTC))}, nil
}

// wire runs on the loop before its first step. Tasks run in the order that they
// are added here: devices first, then what reads them.
func (o *observatory) wire(_ *core) error { return nil }
