package engine_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestTheStartIsAnnounced(t *testing.T) {
	log := enginetest.Start(t, engine.Config{}).Log("aalog")
	for id := range strings.FieldsSeq("CDDS0x50_A CDDS0x51_A CDDS0x9D_B DAS_CONNECT TA_CONNECT WFI_CONNECT FFI_CONNECT FPI_CONNECT WVM_IF50 coord00 ta_pos00 ta_state00") {
		if count := strings.Count(log, "ID="+id); count != 1 {
			t.Errorf("%s was raised %d times", id, count)
		}
	}
}

func TestAFlightWithNoFaultRaisesNoAlertOfTheSystems(t *testing.T) {
	// The telescope's own requests, such as for a rewind, and the landing are part of a normal flight.
	asked := regexp.MustCompile(`\b(auto_rewind_soon|auto_rewind|rewind|iqc|FLIGHT_LANDED|ARCHIVE_LANDED)\b`)
	for speed, length := range map[float64]time.Duration{200: 10 * time.Minute, 3600: 11 * time.Hour} {
		rig := enginetest.Start(t, engine.Config{Speed: speed})
		c, alerts := rig.Login("md"), rig.WatchAlerts()
		for _, leg := range []int{9, 3, 7, 1} {
			c.Do(fmt.Sprintf("sim.leg number=%d", leg))
			rig.Advance(2 * time.Minute)
		}
		rig.Advance(length)
		if got := strings.TrimSpace(asked.ReplaceAllString(alerts(), "")); got != "" {
			t.Errorf("at speed %g the flight raised %s", speed, got)
		}
		c.Within("urd_seal_status", 0, 0)
	}
}
