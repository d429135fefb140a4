// Package speaker plays a mixer on the sound device. It is the only part of the
// audio code that needs cgo.
package speaker

import (
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/hajimehoshi/oto/v2"

	"mccs/audio"
)

const (
	// deviceBuffer and playerBuffer together bound the delay before a sound
	// starts or stops. Shorter buffers run empty on a busy laptop, and the sound clicks.
	deviceBuffer = 120 * time.Millisecond
	playerBuffer = 120 * time.Millisecond
	// openTimeout is how long a sound server may take to answer before the
	// speaker counts as silent. It still plays if the answer comes later.
	openTimeout = 5 * time.Second
)

const advice = "Connect a speaker or start the sound server, then restart the workstation."

// isUnplugged is a variable so that a test can unplug the device.
var isUnplugged = deviceIsMissing

var errNoDevice = errors.New("the system lists no sound device")

// openDevice returns the one context that oto allows a process.
var openDevice = sync.OnceValues(func() (*oto.Context, error) {
	quietDriver()
	if deviceIsMissing() {
		return nil, errNoDevice
	}
	device, ready, err := oto.NewContextWithOptions(&oto.NewContextOptions{
		SampleRate: audio.SampleRate, ChannelCount: 1, Format: oto.FormatFloat32LE, BufferSize: deviceBuffer,
	})
	if err != nil {
		return nil, err
	}
	<-ready
	return device, device.Err() // ALSA's failure to open shows only here
})

// Speaker plays an [audio.Mixer] on the system's sound device.
type Speaker struct {
	opened time.Time

	mu     sync.Mutex
	device *oto.Context
	player oto.Player
	err    error
	closed bool
}

// New starts to play a Mixer's samples. It neither waits for the device
// nor fails without one: Err says when and why it is silent.
func New(samples io.Reader) *Speaker {
	s := &Speaker{opened: time.Now()}
	go s.open(samples)
	return s
}

func (s *Speaker) open(samples io.Reader) {
	device, err := openDevice()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.err = err
	if err != nil || s.closed {
		return
	}
	s.device = device
	s.player = device.NewPlayer(samples)
	if player, ok := s.player.(oto.BufferSizeSetter); ok {
		player.SetBufferSize(audio.BytesIn(playerBuffer))
	}
	s.player.Play()
}

// Err returns why nothing can be heard and what to do about it, or nil.
func (s *Speaker) Err() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.err != nil:
		return fmt.Errorf("no sound device could be opened, so alarms are shown but not heard. %s (%w)", advice, s.err)
	case isUnplugged():
		return fmt.Errorf("the sound device was lost, so alarms are shown but not heard. %s (%w)", advice, errNoDevice)
	case s.device == nil && time.Since(s.opened) > openTimeout:
		return errors.New("the sound device does not answer, so alarms are shown but not heard. Check the sound server")
	case s.device != nil && s.device.Err() != nil:
		return fmt.Errorf("the sound device was lost, so alarms are shown but not heard. %s (%w)", advice, s.device.Err())
	}
	return nil
}

// Close stops the sound.
func (s *Speaker) Close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closed = true
	if s.player == nil {
		return nil
	}
	return s.player.Close()
}
