package indi

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"
)

// maxTestReadout is how long a test frame may take to arrive after its exposure.
const maxTestReadout = time.Minute

// TestFrame is one image from a camera that need not be set up yet.
type TestFrame struct {
	BLOB
	// PixelMicrons is the width of one of the image's pixels, with any binning.
	PixelMicrons float64
}

// TakeTestFrame connects a camera and takes one exposure, with the settings that the camera has.
// If expose is not nil, it takes the exposure in place of this client. TakeTestFrame waits,
// so the mission loop must not call it.
func TakeTestFrame(ctx context.Context, address, name string, length time.Duration, expose func() error) (TestFrame, error) {
	c := Open(address)
	defer func() { _ = c.Close() }() // which cannot fail
	camera := c.Device(name).Use()
	var mu sync.Mutex
	var latest BLOB
	var lost error
	link := camera.ReceiveBLOBs("CCD1", func(image BLOB, err error) {
		mu.Lock()
		defer mu.Unlock()
		latest, lost = image, err
	})
	if err := awaitCamera(ctx, camera, link); err != nil {
		return TestFrame{}, err
	}
	var request *Request
	switch {
	case expose != nil:
		if err := expose(); err != nil {
			return TestFrame{}, err
		}
	case camera.Property("CCD_EXPOSURE").State == Busy:
		return TestFrame{}, fmt.Errorf("%s is taking an exposure for another program", name)
	default:
		request = camera.Send(Demand{
			What: "the exposure", Property: "CCD_EXPOSURE", Blocks: length + maxTestReadout,
			Values: []Value{Number("CCD_EXPOSURE_VALUE", length.Seconds())},
		})
	}
	ctx, cancel := context.WithTimeoutCause(ctx, length+maxTestReadout, fmt.Errorf("%s sent no image; set its upload mode to Client", name))
	defer cancel()
	var frame TestFrame
	err := poll(ctx, func() (bool, error) {
		if request != nil {
			if _, err := request.Outcome(); err != nil {
				return false, err
			}
		}
		mu.Lock()
		defer mu.Unlock()
		frame.BLOB = latest
		return latest.Data != nil, lost
	})
	if err != nil && request != nil {
		camera.Send(Demand{What: "the abort", Property: "CCD_ABORT_EXPOSURE", Values: []Value{On("ABORT")}}) // Close sends it
	}
	frame.PixelMicrons = camera.Property("CCD_INFO").Number("CCD_PIXEL_SIZE_X")
	if binning := camera.Property("CCD_BINNING").Number("HOR_BIN"); binning > 1 {
		frame.PixelMicrons *= binning
	}
	if err == nil && !(frame.PixelMicrons > 0) {
		err = fmt.Errorf("%s does not give the size of its pixels; set that in its driver", name)
	}
	return frame, err
}

func awaitCamera(ctx context.Context, camera *Device, images *BLOBLink) error {
	ctx, cancel := context.WithTimeoutCause(ctx, maxConnecting, fmt.Errorf("%s did not become ready to send images", camera.name))
	defer cancel()
	return poll(ctx, func() (bool, error) {
		if err := camera.client.Problem(); err != nil {
			return false, serverFailure(camera.client.address, err)
		}
		err := camera.Problem()
		if errors.Is(err, ErrConnecting) || !camera.Property(connection).Defined() { // the server lists its devices one by one
			return false, nil
		}
		return images.Ready(), err
	})
}
