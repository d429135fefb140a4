package request

import (
	"fmt"
	"strings"
	"time"

	"mccs/engine/internal/planning/odbtime"
	"mccs/engine/scl"
)

// Summary is a list as mccs check and housekeeping show it.
type Summary scl.RequestList

// Summary returns what was understood of the list's file.
func (l *List) Summary() Summary {
	s := Summary{
		Kind: "request_list", Name: l.Name, Requests: []scl.ObservationRequest{},
		Comments: l.Comments, Notes: l.Notes, NotApplied: l.NotApplied,
	}
	for i := range l.Requests {
		s.Requests = append(s.Requests, l.Requests[i].Summary())
	}
	return s
}

// Summary returns what was understood of the request.
func (r *Request) Summary() scl.ObservationRequest {
	e := scl.ObservationRequest{
		ID: r.ID, Line: r.Line, Name: r.Name(), Targets: len(r.Targets), Priority: r.Priority,
		Seconds: r.Nominal.Seconds(), MinSeconds: r.Min.Seconds(), MaxSeconds: r.Max.Seconds(),
		OffsetYDeg: r.OffsetY, OffsetZDeg: r.OffsetZ, Dither: r.Dither.On,
		Instrument: r.Instrument, Chop: r.Chop, Nod: r.Nod, Comment: r.Comment, NotApplied: r.NotApplied,
	}
	if len(r.Targets) > 0 && !r.Targets[0].Moves {
		e.RADeg, e.DecDeg = &r.Targets[0].RA, &r.Targets[0].Dec
	}
	if r.Roll != nil {
		e.RollDeg, e.RollToleranceDeg = &r.Roll.Angle, r.Roll.Tolerance
	}
	if r.Phase != nil {
		e.PhaseSeconds = r.Phase.Period.Seconds()
	}
	if r.Repeat != nil {
		e.Repetitions = r.Repeat.Count
	}
	for _, w := range r.Windows {
		e.Windows = append(e.Windows, [2]string{w.From.String(), w.To.String()})
	}
	for _, p := range r.Preceding {
		e.After = append(e.After, p.ID)
	}
	return e
}

func (m Moment) String() string {
	switch {
	case m.After != nil:
		return "take-off + " + odbtime.FormatRelative(*m.After)
	case m.At.IsZero():
		return ""
	}
	return m.At.Format(time.RFC3339)
}

func (s Summary) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s of %d requests", strings.TrimSpace("request list "+s.Name), len(s.Requests))
	unapplied := func(list []scl.UnappliedParameter) {
		separator := "\n          not applied: "
		for _, u := range list {
			out.WriteString(separator + u.Parameter)
			separator = ", "
		}
	}
	unapplied(s.NotApplied)
	for _, e := range s.Requests {
		fmt.Fprintf(&out, "\n  %6d  %-20s  priority %2d  %6.0f s", e.ID, e.Name, e.Priority, e.Seconds)
		if e.RADeg != nil {
			fmt.Fprintf(&out, "  RA %.5f°  Dec %+.5f°", *e.RADeg, *e.DecDeg)
		}
		if e.Instrument != "" {
			out.WriteString("  " + e.Instrument)
		}
		if e.Chop != nil {
			fmt.Fprintf(&out, "\n          chop: %s", e.Chop)
		}
		if e.Nod != nil {
			fmt.Fprintf(&out, "\n          nod: %s", e.Nod)
		}
		unapplied(e.NotApplied)
	}
	for _, note := range s.Notes {
		out.WriteString("\nnote: " + note)
	}
	return out.String()
}
