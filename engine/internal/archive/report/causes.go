package report

import (
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// cause says what became of a second of an observing leg.
type cause int

// Where several causes apply, the first in this order takes the second.
const (
	turn cause = iota
	telescopeLink
	notRecorded
	doorShut
	aircraftData
	cameraLink
	starLost
	noTarget
	acquiring
	driveLimit
	moving
	elsewhere
	doorShading
	directorFault
	operatorFault
	instrumentFault
	configuring
	science
)

var causeTitles = [science]string{
	turn:            "Turning onto the leg",
	telescopeLink:   "Link to the telescope lost",
	notRecorded:     "Unknown: the archive has no data",
	doorShut:        "Door not open",
	aircraftData:    "Aircraft data lost",
	cameraLink:      "Guide camera lost",
	starLost:        "Guide star lost",
	driveLimit:      "A drive at its limit",
	noTarget:        "Telescope idle",
	acquiring:       "Slewing to the target",
	moving:          "Offsets, nods and rewinds",
	elsewhere:       "Pointed away from the target",
	doorShading:     "Door shading the telescope",
	directorFault:   "Fault flagged by the director",
	operatorFault:   "Fault flagged by the operator",
	instrumentFault: "Fault flagged by the instrument",
	configuring:     "Operator configuring",
}

const (
	// The door is open beyond doorOpenDeg, and shades a telescope that is more than maxDoorGapDeg
	// from its aperture.
	doorOpenDeg, maxDoorGapDeg = 45, 3
	// maxTargetDistance leaves room for a map or a nod around the leg's target.
	maxTargetDistance = sky.Degree
	// These are values of the obsstat flags. Between is Turning for the director, and Configuring
	// for the operator.
	flagFault, flagBetween = 1, 2
)

const (
	activityGroup  = "ta_state.position"
	elevationGroup = "ta_state.ta_deg_el"
	losGroup       = "ta_state.fd_deg_los"
	speedGroup     = "sim.speed"
	loopGroup      = "tracker.loop"
)

// stateGroups are the groups that a state follows.
var stateGroups = []string{
	progressGroup, activityGroup, elevationGroup, losGroup, "ta_state.fd_deg_xel", loopGroup, "tracker.sun_angle", speedGroup,
	gpsGroup, "cdds.urd_position", "cdds.lfd_position", "coord.pos.sibs", "coord.obsstat_md", "coord.obsstat_to", "coord.obsstat_si",
	"tracker.aoi1", "tracker.aoi2", "tracker.aoi3", "tracker.aoi4", "tracker.aoi5", "tracker.aoi6", "tracker.aoi7", "tracker.aoi8",
}

// state is the observatory as the archive last showed it. It follows measurements, because
// an alarm can be disabled.
type state struct {
	turning bool
	// activity is ta_state.position, and tracking is tracker.loop.status.
	activity, tracking string
	// arrived says that the telescope has been on a position in this leg.
	arrived bool
	// boresight is nil unless it was recorded after the telescope last moved.
	boresight *sky.Vector
	// numbers holds, by address, the groups that are one number and have a value.
	numbers map[string]float64
	// The links' own items are not archived. withdrawn holds the sources whose measurements have
	// lost their value. Release 0.2.0 held such values, so outages holds the links' alarms too.
	withdrawn map[string]bool
	outages   []*alarm
	// blind holds the AOIs that have lost their star because their camera is disconnected.
	blind map[string]bool
	// fastest is the greatest speed of the clock so far.
	fastest float64
	// heard holds the time of the last record of each source that reports all the time.
	heard map[string]time.Time
}

func newState(alarms []*alarm) state {
	s := state{numbers: map[string]float64{}, withdrawn: map[string]bool{}, blind: map[string]bool{}, heard: map[string]time.Time{}}
	for _, a := range alarms {
		// An alarm from before the report is listed at its confirmation, and may have cleared long ago.
		isEarlier := a.Time.Equal(a.ConfirmedAt)
		if !isEarlier && (a.ID == "TA_DISCONNECT" || a.ID == "DAS_DISCONNECT") {
			s.outages = append(s.outages, a)
		}
	}
	return s
}

func (s *state) add(address string, at time.Time, f runs.Fields) {
	source := runs.SourceOf(address)
	_, hasNumber := f.Number("")
	// An absent device has items too, but they never have a value.
	isPresent := hasNumber || !s.heard[source].IsZero()
	if isPresent && (source == "ta_state" || source == "cdds" || address == "tracker.sun_angle") {
		s.heard[source] = at
	}
	switch {
	case address == progressGroup:
		s.turning = f.Float("turning") != 0
	case address == gpsGroup:
		_, known := f.Number("gps_lat")
		s.withdrawn["das"] = !known
	case address == activityGroup:
		s.withdrawn["ta"] = f.Text("") == "" && (s.activity != "" || s.withdrawn["ta"])
		s.activity = f.Text("")
		if s.position() == "" {
			s.boresight = nil
		}
	case address == loopGroup:
		s.tracking = f.Text("status")
	case address == "coord.pos.sibs":
		s.boresight = nil
		if ra, known := f.Number("ra"); known && s.position() != "" {
			s.boresight = new(sky.Direction(ra*sky.Hour, f.Float("dec")*sky.Degree))
		}
	case strings.HasPrefix(address, "tracker.aoi"):
		delete(s.blind, address)
		if f.Text("state") == "lost" && f.Text("reason") == "the camera is disconnected" {
			s.blind[address] = true
		}
	default:
		delete(s.numbers, address)
		if number, known := f.Number(""); known {
			s.numbers[address] = number
		}
		s.fastest = max(s.fastest, s.numbers[speedGroup])
	}
}

// position names what the telescope is on. It is empty while the telescope moves or is idle.
func (s *state) position() string {
	for _, prefix := range []string{"on ", "scanning from "} {
		if name, found := strings.CutPrefix(s.activity, prefix); found {
			return name
		}
	}
	return ""
}

// maxSilence is the longest time between two records of a source that is being archived. A fast
// clock is sampled less often.
func (s *state) maxSilence() time.Duration {
	return time.Duration(max(10, 3*s.numbers[speedGroup]) * float64(time.Second))
}

// recorded reports whether the archive shows the telescope's state at a time.
func (s *state) recorded(at time.Time) bool {
	for _, heard := range s.heard {
		if at.Sub(heard) > s.maxSilence() {
			return false
		}
	}
	return s.activity != ""
}

// isDown reports whether a source's link is lost in the second that begins at a time.
func (s *state) isDown(source string, at time.Time) bool {
	middle := at.Add(time.Second / 2)
	return s.withdrawn[source] || slices.ContainsFunc(s.outages, func(a *alarm) bool {
		return a.Source == source && a.Time.Before(middle) && (a.ClearedAt.IsZero() || a.ClearedAt.After(middle))
	})
}

func (s *state) doorShades() bool {
	door, hasDoor := s.numbers["cdds.lfd_position"]
	telescope, hasTelescope := s.numbers[elevationGroup]
	return hasDoor && hasTelescope && math.Abs(door-telescope) > maxDoorGapDeg
}

// cause judges one second of a leg whose target lies in a direction.
func (s *state) cause(at time.Time, target sky.Vector) cause {
	const stopDeg = (hardware.FineTravel - sky.Arcsecond) / sky.Degree
	door, hasDoor := s.numbers["cdds.urd_position"]
	director, operator := s.numbers["coord.obsstat_md"], s.numbers["coord.obsstat_to"]
	switch {
	case s.turning || director == flagBetween:
		return turn
	case s.isDown("ta", at):
		return telescopeLink
	case !s.recorded(at):
		return notRecorded
	case hasDoor && door < doorOpenDeg:
		return doorShut
	case s.isDown("das", at):
		return aircraftData
	case s.tracking == "lost" && len(s.blind) > 0:
		return cameraLink
	case s.tracking == "lost":
		return starLost
	case s.activity == "idle":
		return noTarget
	case s.position() == "" && !s.arrived:
		return acquiring
	case max(math.Abs(s.numbers[losGroup]), math.Abs(s.numbers["ta_state.fd_deg_xel"])) >= stopDeg:
		return driveLimit
	case s.position() == "":
		return moving
	case s.boresight != nil && s.boresight.Separation(target) > maxTargetDistance:
		return elsewhere
	case s.doorShades():
		return doorShading
	case director == flagFault:
		return directorFault
	case operator == flagFault:
		return operatorFault
	case s.numbers["coord.obsstat_si"] == flagFault:
		return instrumentFault
	case operator == flagBetween:
		return configuring
	}
	return science
}
