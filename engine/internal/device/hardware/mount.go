package hardware

import (
	"errors"
	"time"

	"mccs/engine/internal/astro/astrometry"
)

// Link is a connection to a device, or to the server that has the devices.
type Link interface {
	// Problem says why the link is down. It is nil while the link is up.
	Problem() error
}

// Request is something that a device has been asked to do.
type Request interface {
	// Outcome reports whether the device has finished, or has failed. An error carries the
	// driver's own words. To finish is not to succeed: check the device's state as well.
	Outcome() (ended bool, err error)
}

// ErrRefused marks the error of a request that the device has answered, and will not act on.
var ErrRefused = errors.New("refused")

// Mount is an equatorial mount. It is sent to a place, and then tracks by itself.
// Nothing that is asked of it while its link is down is done later.
type Mount interface {
	Link
	// State means nothing while the link is down.
	State() MountState
	// Goto slews to a place in the mount's own coordinates, in radians, and tracks there. The
	// mount chooses the side of the pier.
	Goto(ra, dec float64) Request
	// Stop ends any slew. Some mounts stop tracking too.
	Stop() Request
	SetTracking(on bool) Request
	SetParked(parked bool) Request
	// Pulse turns one axis at the guide rate for a time. Which way the telescope then moves
	// on the sky depends on the mount and on the side of the pier, so it must be measured.
	Pulse(direction PulseDirection, length time.Duration) Request
}

// PulseDirection is the mount's name for one way to turn one axis.
type PulseDirection int

// The directions of a guide pulse.
const (
	PulseNorth PulseDirection = iota
	PulseSouth
	PulseWest
	PulseEast
)

// PierSide is the side of the pier that the telescope is on.
type PierSide int

// A telescope west of the pier looks east, and nears the pier as it tracks past the meridian.
const (
	NoPierSide PierSide = iota
	PierWest
	PierEast
)

func (s PierSide) String() string { return [...]string{"none", "west", "east"}[s] }

// MountState is what a mount last reported.
type MountState struct {
	// RA and Dec are in radians. They are apparent and of date, unless J2000 is set.
	RA, Dec float64
	J2000   bool
	// PierSide is NoPierSide if the mount does not say.
	PierSide                  PierSide
	Slewing, Tracking, Parked bool
	// Unfit says why the mount must not be sent anywhere, or is nil.
	Unfit error
	// ReplacedSite is the site that the mount had before it was given ours. It is nil if it
	// has needed none since it connected.
	ReplacedSite *astrometry.Site
}

// MountProfile is where an equatorial mount may point, in radians.
type MountProfile struct {
	// Horizon is the lowest altitude.
	Horizon float64
	// Meridian is how far past the meridian the mount may track before it flips.
	Meridian float64
	// HourAngle is the greatest angle from the meridian, to either side.
	HourAngle float64
	// Sun is the least distance from the Sun while that is up.
	Sun float64
	// Arrival is the furthest from its goal that a move may end.
	Arrival float64
	// Fork is set for a mount that never flips, and so has no meridian limit.
	Fork bool
}

// Focuser is a focus motor that counts steps.
type Focuser interface {
	Link
	// State means nothing while the link is down.
	State() FocuserState
	MoveTo(steps int) Request
	Stop() Request
}

// FocuserState is what a focuser last reported.
type FocuserState struct {
	Steps, MinSteps, MaxSteps int
	Moving                    bool
}

// Ground is the Avionics of an observatory that stands still.
type Ground struct {
	Site        astrometry.Site
	UT1MinusUTC time.Duration
	// Now is the mission time, which the provider sets in each step.
	Now time.Time
}

// Flight implements Avionics. It reports no air, because a mount is given places without
// refraction: allowing for that is the mount's own work.
func (g *Ground) Flight() Flight {
	return Flight{Time: g.Now, Site: g.Site, UT1MinusUTC: g.UT1MinusUTC, Phase: Parked, OnGround: true}
}
