package filecheck

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPlansAndEphemeridesAreSummarisedAsJSON(t *testing.T) {
	table := filepath.Join(t.TempDir(), "body.txt")
	if err := os.WriteFile(table, []byte("Date__(UT)__HR:MN,R.A._(ICRF),DEC_(ICRF)\n$$SOE\n2020-Dec-15 08:00,01 10 30.00,-00 30 00.0\n$$EOE\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for path, wanted := range map[string][]string{
		table: {`{"kind":"ephemeris","rows":1,"first":{"time":"2020-12-15T08:00:00Z","ra_deg":17.625,"dec_deg":-0.5}`},
		"../flight/flightplan/testdata/south.mis": {
			`{"kind":"flight_plan"`, `"waypoints":2},{"number":2,`, `"target":"Near Mintaka (B)","ra_deg":83,"dec_deg":-0.5}`,
		},
	} {
		summary, err := File(path)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := json.Marshal(summary)
		for _, want := range wanted {
			if !strings.Contains(string(text), want) {
				t.Errorf("%s lacks %s", text, want)
			}
		}
	}
}
