package filecheck

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/imaging/sky"
)

type ephemerisSummary struct {
	Kind   string     `json:"kind"`
	Target string     `json:"target,omitempty"`
	Rows   int        `json:"rows"`
	First  rowSummary `json:"first"`
	Last   rowSummary `json:"last"`
	Notes  []string   `json:"notes,omitempty"`
}

type rowSummary struct {
	Time       time.Time `json:"time"`
	RADeg      float64   `json:"ra_deg"`
	DecDeg     float64   `json:"dec_deg"`
	DistanceAU float64   `json:"distance_au,omitempty"`
}

func isEphemeris(in input) bool {
	return in.mentions("$$SOE") || in.mentions("$$EOE") || in.mentions("Date__(") || in.mentions("NASA/JPL Horizons API")
}

func readEphemeris(in input) (Summary, error) {
	table, err := ephemeris.Parse(in.text)
	if err != nil {
		return nil, err
	}
	summarise := func(row ephemeris.Row) rowSummary {
		ra, dec := row.Direction.LonLat()
		degrees := func(angle float64) float64 { return math.Round(angle/sky.Degree*1e9) / 1e9 }
		return rowSummary{row.Time, degrees(ra), degrees(dec), row.DistanceAU}
	}
	rows := table.Rows
	return ephemerisSummary{"ephemeris", table.Target, len(rows), summarise(rows[0]), summarise(rows[len(rows)-1]), table.Notes}, nil
}

func (s ephemerisSummary) String() string {
	return fmt.Sprintf("ephemeris of %s, rows: %d\n  first %v\n  last  %v", cmp.Or(s.Target, "an unnamed body"), s.Rows, s.First, s.Last) + noteLines(s.Notes)
}

func (r rowSummary) String() string {
	distance := "no distance, so no parallax"
	if r.DistanceAU != 0 {
		distance = fmt.Sprintf("%.6g au", r.DistanceAU)
	}
	return fmt.Sprintf("%s  RA %.5f°  Dec %+.5f°  %s", r.Time.Format(time.RFC3339), r.RADeg, r.DecDeg, distance)
}
