package epo

import (
	"strings"
	"testing"
	"time"

	"mccs/imaging/sky"
)

func TestStorySuitsTheMoment(t *testing.T) {
	at := func(ra, dec float64) sky.Vector { return sky.Direction(ra*sky.Degree, dec*sky.Degree) }
	m51, cygnus, galacticPole := at(202.47, 47.2), at(309.75, 42.33), at(192.86, 27.13)
	for want, s := range map[string]situation{
		"Right now Climbing to work":                           {phase: "outbound", activity: "idle"},
		"Ring Nebula M 57 is a planetary nebula in Lyra":       {activity: "on x", boresight: at(283.396, 33.029)},
		"NGC 7331 is a galaxy in Pegasus":                      {activity: "on x", boresight: at(339.267, 34.416)},
		"Alcyone is a star in Taurus. It is bright enough":     {activity: "on x", boresight: at(56.871, 24.105)},
		"Pleiades M 45 is an open cluster in Taurus":           {activity: "on x", boresight: at(57.3, 24.6)},
		"Coming up next Whirlpool Galaxy":                      {phase: "science", activity: "idle", legTarget: "M51", legDirection: m51},
		"We are looking at DR21 This view is along the Milky":  {activity: "on x", boresight: cygnus, legTarget: "DR21", legDirection: cygnus},
		"We are looking at Jupiter Barycenter The largest":     {activity: "on x", boresight: m51, legTarget: "Jupiter Barycenter", legDirection: m51},
		"A patch of the night sky This view is well away from": {activity: "on x", boresight: galacticPole, legTarget: "DR21", legDirection: cygnus},
	} {
		s.time = time.Date(2020, 12, 15, 0, 0, 0, 0, time.UTC)
		if result := s.story(); !strings.Contains(result.lead+" "+result.title+" "+result.text, want) {
			t.Errorf("got %q, want %q", result, want)
		}
	}
}
