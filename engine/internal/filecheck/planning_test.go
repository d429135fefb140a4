package filecheck

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestThePlanningFilesAreKnown(t *testing.T) {
	for file, want := range map[string]string{
		"demo.or":         `"requests":[{"id":101,"line":7,"name":"Orion Nebula","ra_deg":83.8186,"dec_deg":-5.38968,`,
		"constraints.nml": `{"kind":"namelist","applied":["mccs_min_elevation",`,
	} {
		summary, err := File("../../../assets/planning/" + file)
		if text, _ := json.Marshal(summary); err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s gives %s, %v", file, text, err)
		}
	}
}
