package flightplan

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// The limits of one plan.
const (
	MaxSize = 2 << 20 // bytes
	MaxLegs = 200
	// maxDuration is less than a day, so that a time of day means only one moment of a flight.
	maxDuration = 23 * time.Hour
	// timeTolerance is how far a leg's times may differ from those of its waypoints and its neighbours.
	timeTolerance = time.Minute
)

// Parse reads the decoded text of a .mis or a .misxml. It recognises the format by the content.
func Parse(text string) (*Plan, error) {
	if len(text) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d KiB", MaxSize>>10)
	}
	scan := scanMis
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		scan = scanXML
	}
	raw, err := scan(text)
	if err != nil {
		return nil, err
	}
	return raw.plan()
}

// ReadFile reads a plan from anywhere. Errors name the file.
func ReadFile(path string) (*Plan, error) {
	text, err := textfile.ReadFile(path, MaxSize)
	if err != nil {
		return nil, err
	}
	plan, err := Parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return plan, nil
}

// rawPlan is a plan's text, split into fields. The two formats differ only in how they are split.
type rawPlan struct {
	name, from, to, takeoff, mach, legCount string
	legs                                    []rawLeg
}

type rawLeg struct {
	line                                      int
	number, name, start, duration, altitude   string
	departs, arrives                          bool
	target, ra, dec, equinox, observing, naif string
	waypoints                                 []rawWaypoint
}

type rawWaypoint struct {
	line                                                     int
	utc, heading, latitude, longitude, wind, temp, elev, rof string
}

func (r *rawPlan) plan() (*Plan, error) {
	var f fieldParser
	plan := &Plan{Name: cmp.Or(r.name, "unnamed"), From: airport(r.from), To: airport(r.to)}
	plan.Mach = f.number("Mach", r.mach, 0.5, 0.92)
	takeoff := f.date("the take-off time", r.takeoff)
	switch {
	case f.err != nil:
		return nil, f.err
	case len(r.legs) == 0:
		return nil, errors.New("it has no legs")
	case len(r.legs) > MaxLegs:
		return nil, fmt.Errorf("it has more than %d legs", MaxLegs)
	case r.legCount != "" && int(f.number("the number of legs", r.legCount, 1, MaxLegs)) != len(r.legs):
		return nil, fmt.Errorf("its summary says %.20s legs, and it has %d: it may have been cut short", r.legCount, len(r.legs))
	}
	for i := range r.legs {
		raw := &r.legs[i]
		leg := raw.leg(&f, takeoff)
		if raw.departs && i > 0 || raw.arrives && i < len(r.legs)-1 {
			f.fail("only the first leg can be a departure, and only the last an arrival")
		}
		if f.err == nil {
			plan.add(&f, leg)
		}
		if f.err != nil {
			return nil, f.err
		}
	}
	return plan, nil
}

func (p *Plan) add(f *fieldParser, leg Leg) {
	if len(p.Legs) > 0 {
		before := p.Last()
		if leg.Number <= before.Number || !leg.Start.After(before.Start) || before.End.Sub(leg.Start) > timeTolerance {
			f.fail("leg %d must have a higher number than leg %d, and start after that ends", leg.Number, before.Number)
		}
		if before.End.After(leg.Start) { // the planner rounds a leg's start and its length separately
			before.End = leg.Start
		}
	}
	p.Legs = append(p.Legs, leg)
	if leg.End.Sub(p.Start()) > maxDuration {
		f.fail("the flight lasts more than %.0f hours", maxDuration.Hours())
	}
}

func (r *rawLeg) leg(f *fieldParser, takeoff time.Time) Leg {
	waypoints := make([]Waypoint, len(r.waypoints))
	for i, raw := range r.waypoints {
		waypoints[i] = raw.waypoint(f, takeoff)
		if i > 0 && waypoints[i].Time.Before(waypoints[i-1].Time) {
			f.fail("the waypoint's time is before that of the one above")
		}
	}
	f.line = r.line
	leg := Leg{
		Number: int(f.number("the leg's number", r.number, 1, 9999)), Name: r.name, Kind: scl.LegTransit,
		Start: f.timeOfDay("the start", r.start, takeoff), Levels: f.levels(r.altitude), Waypoints: waypoints,
	}
	leg.End = leg.Start.Add(f.duration("the duration", r.duration))
	switch {
	case r.departs:
		leg.Kind = scl.LegDeparture
	case r.arrives:
		leg.Kind = scl.LegArrival
	case r.target+r.ra+r.dec != "":
		r.readTarget(f, &leg)
	}
	if len(waypoints) == 0 || waypoints[0].Time.Sub(leg.Start).Abs() > timeTolerance || leg.LastWaypoint().Time.Sub(leg.End).Abs() > timeTolerance {
		f.fail("leg %d needs waypoints from its start, %s, to its end, %s",
			leg.Number, leg.Start.Format(time.TimeOnly), leg.End.Format(time.TimeOnly))
	}
	return leg
}

func (r *rawLeg) readTarget(f *fieldParser, leg *Leg) {
	leg.Target = &Target{
		Name: cmp.Or(r.target, r.name),
		RA:   f.sexagesimal("RA", r.ra, 0, 24) * sky.Hour,
		Dec:  f.sexagesimal("Dec", r.dec, -90, 90) * sky.Degree,
	}
	leg.Target.NAIF, _ = strconv.Atoi(r.naif) // only the simulator reads it, so an odd one refuses no plan
	if r.equinox != "" {
		f.number("the equinox", strings.TrimLeft(r.equinox, "Jj"), 2000, 2000) // only J2000 is accepted
	}
	leg.Kind = scl.LegObserving
	leg.Observing = leg.End.Sub(leg.Start)
	if r.observing != "" {
		leg.Observing = f.duration("the observing time", r.observing)
	}
	if leg.Observing == 0 {
		leg.Kind = scl.LegSetup
	}
}

func (r rawWaypoint) waypoint(f *fieldParser, takeoff time.Time) (point Waypoint) {
	f.line = r.line
	point.Time = f.timeOfDay("UTC", r.utc, takeoff)
	point.Site.Latitude = f.coordinate("latitude", r.latitude, "NS", 90)
	point.Site.Longitude = f.coordinate("longitude", r.longitude, "EW", 180)
	point.Heading = sky.Wrap(f.number("THdg", r.heading, -180, 360) * sky.Degree)
	point.Wind = f.wind(r.wind)
	point.Celsius = f.number("Temp", r.temp, -100, 60)
	if given(r.elev) && given(r.rof) {
		point.Elevation = f.number("Elev", r.elev, -90, 90) * sky.Degree
		point.ROF = f.number("ROF", r.rof, -180, 360) * sky.Degree
	}
	return point
}

// airport takes the code from "KPMD (Approach via ETHER)".
func airport(text string) string {
	code, _, _ := strings.Cut(text, " ")
	return strings.ToUpper(code)
}
