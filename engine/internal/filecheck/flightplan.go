package filecheck

import (
	"cmp"
	"fmt"
	"time"

	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/scl"
)

type planSummary struct {
	Kind string       `json:"kind"`
	Name string       `json:"name"`
	From string       `json:"from,omitempty"`
	To   string       `json:"to,omitempty"`
	Legs []legSummary `json:"legs"`
}

type legSummary struct {
	Number     int         `json:"number"`
	Name       string      `json:"name"`
	Kind       scl.LegKind `json:"kind"`
	Start      time.Time   `json:"start"`
	End        time.Time   `json:"end"`
	AltitudeFt float64     `json:"altitude_ft"`
	Waypoints  int         `json:"waypoints"`
	Target     string      `json:"target,omitempty"`
	RADeg      *float64    `json:"ra_deg,omitempty"`
	DecDeg     *float64    `json:"dec_deg,omitempty"`
}

func isFlightPlan(in input) bool {
	return in.mentions("<FlightPlan") || in.mentions("= Mission Summary") || in.mentions("Leg Dur:")
}

func readFlightPlan(in input) (Summary, error) {
	plan, err := flightplan.Parse(in.text)
	if err != nil {
		return nil, err
	}
	summary := planSummary{Kind: "flight_plan", Name: plan.Name, From: plan.From, To: plan.To}
	for _, leg := range plan.Wire().Legs {
		out := legSummary{
			Number: leg.Number, Name: leg.Name, Kind: leg.Kind, Start: leg.Start, End: leg.End,
			AltitudeFt: leg.AltitudeFt, Waypoints: len(leg.Track),
		}
		if t := leg.Target; t != nil {
			out.Target, out.RADeg, out.DecDeg = t.Name, &t.RADeg, &t.DecDeg
		}
		summary.Legs = append(summary.Legs, out)
	}
	return summary, nil
}

func (s planSummary) String() string {
	text := fmt.Sprintf("flight plan %s, from %s to %s, on %s (UTC)",
		s.Name, cmp.Or(s.From, "the air"), cmp.Or(s.To, "the air"), s.Legs[0].Start.Format(time.DateOnly))
	for _, leg := range s.Legs {
		start, end := leg.Start.Format(time.TimeOnly), leg.End.Format(time.TimeOnly)
		text += fmt.Sprintf("\n  %2d  %s to %s  %5.0f ft  %-9s  %s",
			leg.Number, start, end, leg.AltitudeFt, leg.Kind, cmp.Or(leg.Target, leg.Name))
		if leg.RADeg != nil {
			text += fmt.Sprintf("  RA %.5f°  Dec %+.5f°", *leg.RADeg, *leg.DecDeg)
		}
	}
	return text
}
