package archive_test

import (
	"flag"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/testing/enginetest"
)

var flightLength = flag.Duration("flights", 0, "record three flights of this length at full rates; 10h takes hours")

// The clock has speed 1, because a higher speed lowers the rates. It is stepped, so that it
// runs as fast as the computer allows. Shorter flights get their share of the default quota.
func TestThreeFlightsFitTheQuotaAtFullRates(t *testing.T) {
	if *flightLength == 0 {
		t.Skip("it takes long; run it with -flights 10h -timeout 0")
	}
	quotaGB := 10 * flightLength.Hours() / 10
	rig := startWith(t, fmt.Sprintf("quota_gb = %g", quotaGB))
	md := rig.Login("md")
	for flight := range 3 {
		// The demo flight is shorter than ten hours, so its observing legs are flown in turn.
		const stretch = 30 * time.Minute
		legs := []int{3, 7, 4, 8, 5, 9}
		for flown, i := time.Duration(0), flight; flown < *flightLength; flown, i = flown+stretch, i+1 {
			md.Do(fmt.Sprint("sim.leg number=", legs[i%len(legs)]))
			rig.Advance(min(stretch, *flightLength-flown))
			t.Logf("flight %d: %.0f MB of %.0f", flight+1, md.Float("archive.status.used_bytes")/1e6, quotaGB*1e3)
		}
	}
	expectNothingLost(t, rig, md)
	must(t, rig.Close())
	var original, stored, packedOriginal, packedStored int64
	for _, run := range runsOf(t, rig) {
		for _, file := range run.Files {
			original += file.Size
			stored += file.Stored
			if packed.HasSuffix(file.Path) {
				packedOriginal += file.Size
				packedStored += file.Stored
			}
		}
	}
	t.Logf("%d bytes are stored in %d; of those, %d are compressed to %d", original, stored, packedOriginal, packedStored)
	must(t, engine.Archive{Path: rig.Config.DataDir}.Verify(t.Context(), io.Discard))
}

func expectNothingLost(t *testing.T, rig *enginetest.Rig, md *enginetest.Client) {
	t.Helper()
	if log := rig.Log("aalog"); strings.Contains(log, "ARCHIVE_NEARLY_FULL") || strings.Contains(log, "ARCHIVE_FULL") {
		t.Error("the archive was thinned or stopped")
	}
	if lost := md.Float("dropped_records") + md.Float("dropped_frames"); lost != 0 {
		t.Errorf("%g records and frames were dropped", lost)
	}
}

// BenchmarkAnHourAfterLanding reports how much the archive grows in that hour.
func BenchmarkAnHourAfterLanding(b *testing.B) {
	rig := enginetest.Start(b, engine.Config{})
	md := rig.Login("md")
	md.Do("sim.leg number=10 offset=3265")
	for md.Text("archive.status.state") != "landed" {
		rig.Advance(time.Second)
	}
	rig.Advance(time.Minute)
	before := md.Float("archive.status.used_bytes")
	for b.Loop() {
		rig.Advance(time.Hour)
	}
	b.ReportMetric((md.Float("archive.status.used_bytes")-before)/float64(b.N), "bytes/hour")
}
