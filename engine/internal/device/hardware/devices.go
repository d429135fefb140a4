// Package hardware declares what the engine needs of an observatory: a set of
// Devices, and a Profile that describes them. The simulator is one provider of
// both, and nothing above this package asks which provider it has.
//
// Methods are called on the mission loop, and must not wait, unless they say otherwise.
package hardware

import "mccs/imaging"

// Devices is the hardware of one observatory.
type Devices struct {
	// An observatory has either a Telescope, which gyros hold still, or an equatorial Mount.
	Telescope Telescope
	Mount     Mount
	// Avionics says where the observatory is. One on the ground reports the phase Parked.
	Avionics Avionics
	// Imagers has nil for a camera that the observatory lacks. AddCamera fills Cameras.
	Imagers [imaging.CameraCount]Imager
	Cameras [imaging.CameraCount]Camera

	// Each of the others is nil where the observatory has none. Its commands then
	// fail, and its items stay unset.

	Mirror Mirror
	// FPIFocus is in millimetres forward of the instrument's flange.
	FPIFocus      Stage
	ScienceCamera ScienceCamera
	Autopilot     Autopilot
	DAS           DAS
	Door          Door
	VaporMonitor  VaporMonitor
	// Focuser goes with a Mount, and Server is what both are reached through.
	Focuser Focuser
	Server  Link
}
