package imager

import (
	"time"

	"mccs/engine/internal/core/command"
	"mccs/imaging"
)

// Reserve keeps the commanded cameras for one command and the tracker, until release is called.
// Exposures in progress go on. Other commands' exposures, and continuous ones, wait.
func (s *Service) Reserve(call *command.Call) (release func()) {
	s.reservedFor = call
	return func() { s.reservedFor = nil }
}

// Exposing returns the camera that a move would spoil an image of for longest, and the time
// that it still needs. Frames that only the tracker uses do not count.
func (s *Service) Exposing() (name imaging.Camera, remaining time.Duration, ok bool) {
	for _, c := range s.cameras {
		d := c.commanded
		if d == nil || !d.underway || d.reservedFor != nil || !d.saved.Continuous && c.firstRequest(nil) == nil {
			continue
		}
		if left := max(0, d.device.Status().Remaining); left >= remaining {
			name, remaining, ok = c.name, left, true
		}
	}
	return name, remaining, ok
}

// Discard ends a camera's exposure, and fails the commands that wait for its images.
func (s *Service) Discard(name imaging.Camera, cause error) {
	for _, c := range s.cameras {
		if c.name == name {
			c.commanded.discard()
			c.failRequests(cause)
		}
	}
}
