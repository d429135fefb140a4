package flightplan

import (
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

var xmlLegTypes = map[scl.LegKind]string{
	scl.LegDeparture: "Departure",
	scl.LegTransit:   "Absolute",
	scl.LegSetup:     "Observation",
	scl.LegObserving: "Observation",
	scl.LegArrival:   "Arrival",
}

// XML returns the plan as a .misxml, with the fields that Parse reads.
func (p *Plan) XML() string {
	var out strings.Builder
	put := func(format string, args ...any) { fmt.Fprintf(&out, format+"\n", args...) }
	escape := textfile.EscapeXML
	put(`<?xml version="1.0" encoding="UTF-8"?>`)
	put(`<FlightPlan Id="%s" DepartureAirport="%s" ArrivalAirport="%s" LegCount="%d" Mach="%g"`,
		escape(p.Name), escape(p.From), escape(p.To), len(p.Legs), p.Mach)
	put(`  DepartureTime="%s" ArrivalTime="%s">`, p.Start().Format(time.RFC3339), p.Last().End.Format(time.RFC3339))
	put("<Legs>")
	for _, leg := range p.Legs {
		put(`<Leg id="%d" type="%s">`, leg.Number, xmlLegTypes[leg.Kind])
		put("  <Name>%s</Name>", escape(leg.Name))
		put("  <Start>%s</Start>", leg.Start.Format(time.TimeOnly))
		put("  <Duration>%s</Duration>", formatDuration(leg.End.Sub(leg.Start)))
		put("  <Alt>%s ft</Alt>", formatLevels(leg.Levels))
		if t := leg.Target; t != nil {
			put("  <ObsDur>%s</ObsDur>", formatDuration(leg.Observing))
			put("  <Target>%s</Target>", escape(t.Name))
			put("  <RA>%s</RA>", scl.AppendSexagesimal(nil, t.RA/sky.Hour, scl.HMS, 4))
			put("  <Dec>%s</Dec>", scl.AppendSexagesimal(nil, t.Dec/sky.Degree, scl.DMS, 3))
			put("  <Equinox>J2000.0</Equinox>")
			if t.NAIF != 0 {
				put("  <NAIFID>%d</NAIFID>", t.NAIF)
			}
		}
		put("  <WayPoints>")
		for _, w := range leg.Waypoints {
			put("    <WayPoint %s/>", formatWaypoint(w))
		}
		put("  </WayPoints>\n</Leg>")
	}
	put("</Legs>\n</FlightPlan>")
	return out.String()
}

func formatDuration(d time.Duration) string { return time.Time{}.Add(d).Format(time.TimeOnly) }

func formatLevels(levels []Level) string {
	text := fmt.Sprintf("%.0f", levels[0].Metres/hardware.Foot)
	for i, level := range levels[1:] {
		text += fmt.Sprintf("/%g/%.0f", (level.After - levels[i].After).Minutes(), level.Metres/hardware.Foot)
	}
	return text
}

func formatWaypoint(w Waypoint) string {
	from, speed := w.Wind.From()
	sight := `Elev="N/A" ROF="N/A"`
	if w.Elevation != 0 {
		sight = fmt.Sprintf(`Elev="%.1f" ROF="%.1f"`, w.Elevation/sky.Degree, w.ROF/sky.Degree)
	}
	return fmt.Sprintf(`UTC="%s" THdg="%.1f" Latitude="%s" Longitude="%s" WindDirSpeed="%03.0f/%03.0f" Temp="%g" %s`,
		w.Time.Format(time.TimeOnly), w.Heading/sky.Degree,
		formatCoordinate(w.Site.Latitude, "NS", 2), formatCoordinate(w.Site.Longitude, "EW", 3),
		from/sky.Degree, speed/hardware.Knot, math.Round(w.Celsius*10)/10, sight)
}

func formatCoordinate(angle float64, letters string, digits int) string {
	letter := letters[0]
	if angle < 0 {
		letter = letters[1]
	}
	// Rounding once, before the split, keeps 60 out of the minutes.
	tenths := int(math.Round(math.Abs(angle) / sky.Degree * 600))
	return fmt.Sprintf("%c%0*d %04.1f", letter, digits, tenths/600, float64(tenths%600)/10)
}
