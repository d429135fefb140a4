package audio

import "time"

// Channel is one of the two audible channels of the mission audio system.
type Channel uint8

// The channels, named for the operator whom each serves.
const (
	MD Channel = iota
	TO
	ChannelCount = 2
)

// String returns "MD" or "TO".
func (c Channel) String() string { return [ChannelCount]string{"MD", "TO"}[c] }

// Setting is how a listener has set one channel. The zero value is silent.
type Setting struct {
	// Selected says that the listener has the channel switched on.
	Selected bool `json:"selected"`
	// Volume runs from 0 to 1. Equal steps of it sound like equal changes of loudness.
	Volume float64 `json:"volume"`
	// MutedUntil is the wall-clock time at which a mute ends by itself.
	MutedUntil time.Time `json:"muted_until,omitzero"`
}

// Audible reports whether the channel can be heard at a time.
func (s Setting) Audible(now time.Time) bool {
	return s.Selected && s.Volume > 0 && !now.Before(s.MutedUntil)
}

// gain returns the factor on the channel's samples at a time.
func (s Setting) gain(now time.Time) float64 {
	if !s.Audible(now) {
		return 0
	}
	volume := min(s.Volume, 1)
	return volume * volume // loudness grows roughly as the square root of amplitude
}
