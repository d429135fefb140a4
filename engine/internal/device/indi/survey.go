package indi

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"
)

// Kinds says what a device can serve as. Its bits are those of DRIVER_INTERFACE.
type Kinds uint32

// The kinds of device that an observatory uses.
const (
	IsMount   Kinds = 1 << 0
	IsCamera  Kinds = 1 << 1
	IsFocuser Kinds = 1 << 3
)

const (
	surveyPoll = 20 * time.Millisecond
	// A server does not say when its list is complete. It is taken to be once no device has been
	// added or described for listingPause, or after maxListing.
	listingPause, maxListing = time.Second, 8 * time.Second
)

// Listed is one of a server's devices.
type Listed struct {
	Name string
	// Kinds has every bit set if the driver does not say what it is.
	Kinds Kinds
}

// List asks a server for its devices, and sends them nothing else. It waits, so the mission
// loop must not call it.
func List(ctx context.Context, address string) ([]Listed, error) {
	c := Open(address)
	defer func() { _ = c.Close() }() // which cannot fail
	var devices []Listed
	began, changed := time.Now(), time.Now()
	err := poll(ctx, func() (bool, error) {
		if err := c.Problem(); err != nil {
			return false, serverFailure(address, err)
		}
		if now := c.listed(); !slices.Equal(now, devices) {
			devices, changed = now, time.Now()
		}
		return time.Since(changed) > listingPause || time.Since(began) > maxListing, nil
	})
	return devices, err
}

// serverFailure returns nil for a server that may yet answer.
func serverFailure(address string, problem error) error {
	if problem == nil || errors.Is(problem, ErrConnecting) {
		return nil
	}
	return fmt.Errorf("no INDI server answers at %s: %w", address, problem)
}

func (c *Client) listed() (devices []Listed) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, name := range c.deviceNames() {
		device := Listed{name, math.MaxUint32}
		if bits := c.devices[name].properties["DRIVER_INFO"].Number("DRIVER_INTERFACE"); bits >= 1 && bits <= math.MaxUint32 {
			device.Kinds = Kinds(bits)
		}
		devices = append(devices, device)
	}
	return devices
}

// poll calls check until it is done or fails, or the context ends.
func poll(ctx context.Context, check func() (done bool, err error)) error {
	for {
		if done, err := check(); done || err != nil {
			return err
		}
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(surveyPoll):
		}
	}
}
