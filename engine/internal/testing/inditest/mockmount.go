package inditest

import (
	"fmt"
	"math"
	"strconv"

	"mccs/imaging/sky"
)

// MockMount is the script of a German mount whose slews take no time. Once it is served,
// touch its fields only within Mock.Change.
type MockMount struct {
	Site Site
	// RA is in hours, and Dec in degrees.
	RA, Dec                float64
	West, Tracking, Parked bool

	// These are its oddities. Miss is how many degrees north of its goal a slew ends.
	NoPierSide, ReversedPierSide, NeverFlips bool
	Silent, NeverArrives, NeverStops         bool
	Miss                                     float64
	// GotoAnswer, if it is not "", is all that a goto brings about.
	GotoAnswer string
}

func onOff(on bool) string { return map[bool]string{true: "On", false: "Off"}[on] }

// Report returns the messages that set, or with the verb "def" define, the mount's state.
func (m *MockMount) Report(verb, state string) (text string) {
	if !m.NoPierSide {
		west := m.West != m.ReversedPierSide
		text = Vector(verb, "Switch", "TELESCOPE_PIER_SIDE", "Ok", map[string]string{"PIER_WEST": onOff(west), "PIER_EAST": onOff(!west)})
	}
	return text +
		Vector(verb, "Switch", "TELESCOPE_PARK", "Ok", map[string]string{"PARK": onOff(m.Parked), "UNPARK": onOff(!m.Parked)}) +
		Vector(verb, "Switch", "TELESCOPE_TRACK_STATE", "Ok", map[string]string{"TRACK_ON": onOff(m.Tracking), "TRACK_OFF": onOff(!m.Tracking)}) +
		Vector(verb, "Number", "EQUATORIAL_EOD_COORD", state, map[string]string{"RA": fmt.Sprint(m.RA), "DEC": fmt.Sprint(m.Dec)})
}

// Answer is the script for StartMock.
func (m *MockMount) Answer(r Received) string {
	connection := Vector("def", "Switch", "CONNECTION", "Ok", map[string]string{"CONNECT": "On", "DISCONNECT": "Off"})
	if m.Silent {
		return ""
	}
	switch r.Property {
	case "":
		return connection + m.Report("def", "Ok") +
			Vector("def", "Switch", "ON_COORD_SET", "Ok", map[string]string{"TRACK": "On", "SYNC": "Off"}) +
			Vector("def", "Switch", "TELESCOPE_ABORT_MOTION", "Idle", map[string]string{"ABORT": "Off"})
	case "CONNECTION":
		return connection
	case "TELESCOPE_ABORT_MOTION":
		return m.Report("set", "Ok") + Vector("set", "Switch", r.Property, "Ok", nil)
	case "TELESCOPE_TRACK_STATE":
		m.Tracking = r.Value("TRACK_ON") == "On" || m.NeverStops
	case "TELESCOPE_PARK":
		m.Parked, m.Tracking = r.Value("PARK") == "On", false
	case "EQUATORIAL_EOD_COORD":
		return m.slew(r)
	default:
		return Vector("set", "Switch", r.Property, "Ok", nil)
	}
	return m.Report("set", "Ok")
}

func (m *MockMount) slew(r Received) string {
	if m.GotoAnswer != "" {
		return m.GotoAnswer
	}
	text := m.Report("set", "Busy")
	if m.NeverArrives {
		return text
	}
	ra, _ := strconv.ParseFloat(r.Value("RA"), 64) // a wrong number shows as a wrong place
	dec, _ := strconv.ParseFloat(r.Value("DEC"), 64)
	m.RA, m.Dec, m.Tracking = ra, dec+m.Miss, true
	if !m.NeverFlips {
		m.West = math.Sin((m.Site.SiderealHours()-ra)*sky.Hour) < 0
	}
	return text + m.Report("set", "Ok")
}
