package filecheck

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"mccs/imaging/region"
)

type regionSummary struct {
	Kind    string   `json:"kind"`
	Regions int      `json:"regions"`
	Notes   []string `json:"notes,omitempty"`
}

var regionStart = regexp.MustCompile(`^(\s|#.*|global .*)*(fk[45]|icrs|j2000|b1950|galactic|ecliptic|image|physical)\s*[;\n]\s*[-+]?[a-z]+[ (]`)

func isRegions(in input) bool {
	start := in.lower[:min(len(in.lower), 4096)]
	return strings.EqualFold(filepath.Ext(in.path), ".reg") || strings.Contains(start, "# region file format") || regionStart.MatchString(start)
}

func readRegions(in input) (Summary, error) {
	file, err := region.Read(strings.NewReader(in.text))
	if err != nil {
		return nil, err
	}
	return regionSummary{"regions", file.Len(), file.Notes}, nil
}

func (s regionSummary) String() string {
	return fmt.Sprintf("DS9 region file, regions: %d", s.Regions) + noteLines(s.Notes)
}
