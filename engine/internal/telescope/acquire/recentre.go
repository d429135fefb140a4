package acquire

import "mccs/engine/internal/core/command"

// CheckCameras returns an error if no camera can give a frame to solve.
func (s *Service) CheckCameras() error {
	_, err := s.usableCameras(Options{})
	return err
}

// Recentre brings the present aim back to the boresight, and begins no tracking.
func (s *Service) Recentre(call *command.Call) error {
	return s.Acquire(call, s.Pointing.Aim(s.Pointing.Geometry()), Options{NoTracking: true})
}
