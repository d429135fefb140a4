package schedule

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/planning/visibility"
	"mccs/engine/internal/text/spreadsheet"
	"mccs/engine/scl"
)

// The values of the Status of an scl.RequestOutcome.
const Scheduled, Partial, LeftOut = "scheduled", "partial", "left_out"

// CSV returns a timeline as a table, with a row for each leg, and then one for each request that is left out.
func CSV(t scl.PlanTimeline) []byte {
	var out bytes.Buffer
	table := csv.NewWriter(&out)
	header := strings.Fields("leg kind name request start observing_from end altitude_ft min_elevation_deg max_elevation_deg " +
		"first_heading_deg last_heading_deg rotation_deg rewinds sun_deg moon_deg remarks")
	put := func(remarks []string, cells ...string) {
		cells = append(cells, make([]string, len(header)-len(cells))...)
		cells[2] = spreadsheet.Guard(cells[2])
		cells[len(cells)-1] = spreadsheet.Guard(strings.Join(remarks, "; "))
		_ = table.Write(cells) // a write to memory cannot fail
	}
	_ = table.Write(header)
	remarks := map[int][]string{}
	for _, o := range t.Requests {
		remarks[o.ID] = o.Notes
		if o.Reason != "" {
			remarks[o.ID] = append([]string{o.Reason}, o.Notes...)
		}
	}
	for _, leg := range t.Legs {
		cells := []string{
			strconv.Itoa(leg.Number), string(leg.Kind), leg.Name, "",
			leg.Start.Format(time.RFC3339), "", leg.End.Format(time.RFC3339), fmt.Sprint(leg.AltitudeFt),
		}
		var legRemarks []string
		for _, v := range leg.Violations {
			legRemarks = append(legRemarks, visibility.Describe(v))
		}
		if leg.Request != nil {
			cells[3] = strconv.Itoa(*leg.Request)
			legRemarks = append(legRemarks, remarks[*leg.Request]...)
		}
		if s := leg.Sky; s != nil {
			cells[5] = leg.ObservingFrom.Format(time.RFC3339)
			figures := []float64{
				s.ElevationDeg[0], s.ElevationDeg[1], s.HeadingDeg[0], s.HeadingDeg[1],
				s.RotationDeg, float64(s.Rewinds), s.SunDeg[0], s.MoonDeg[0],
			}
			for _, figure := range figures {
				cells = append(cells, fmt.Sprint(figure))
			}
		}
		put(legRemarks, cells...)
	}
	for _, o := range t.Requests {
		if o.Status == LeftOut {
			put(remarks[o.ID], "", LeftOut, o.Name, strconv.Itoa(o.ID))
		}
	}
	table.Flush()
	return out.Bytes()
}
