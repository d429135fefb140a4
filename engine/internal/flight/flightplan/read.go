package flightplan

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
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
	// longest keeps a time of day from having two meanings.
	longest = 23 * time.Hour
	// slack is how far a leg's times may disagree with its waypoints' and its neighbours'.
	slack = time.Minute
)

// Parse reads a .mis or a .misxml, told by its content, from decoded text.
func Parse(text string) (*Plan, error) {
	if len(text) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d KiB", MaxSize>>10)
	}
	scan := scanMis
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		scan = scanXML
	}
	written, err := scan(text)
	if err != nil {
		return nil, err
	}
	return written.plan()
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

// writtenPlan is a plan's text, cut into fields. The two formats differ only in
// how they are cut.
type writtenPlan struct {
	name, from, to, takeoff, mach, legCount string
	legs                                    []writtenLeg
}

type writtenLeg struct {
	line                                    int
	number, name, start, duration, altitude string
	departs, arrives                        bool
	target, ra, dec, equinox, observing     string
	waypoints                               []writtenWaypoint
}

type writtenWaypoint struct {
	line                                                     int
	utc, heading, latitude, longitude, wind, temp, elev, rof string
}

func (w *writtenPlan) plan() (*Plan, error) {
	var f fields
	plan := &Plan{Name: cmp.Or(w.name, "unnamed"), From: airport(w.from), To: airport(w.to), Mach: f.number("Mach", w.mach, 0.5, 0.92)}
	takeoff := f.date("the take-off time", w.takeoff)
	switch {
	case f.err != nil:
		return nil, f.err
	case len(w.legs) == 0:
		return nil, errors.New("it has no legs")
	case len(w.legs) > MaxLegs:
		return nil, fmt.Errorf("it has more than %d legs", MaxLegs)
	case w.legCount != "" && int(f.number("the number of legs", w.legCount, 1, MaxLegs)) != len(w.legs):
		return nil, fmt.Errorf("its summary says %.20s legs, and it has %d: it may have been cut short", w.legCount, len(w.legs))
	}
	for i := range w.legs {
		written := &w.legs[i]
		leg := written.leg(&f, takeoff)
		if written.departs && i > 0 || written.arrives && i < len(w.legs)-1 {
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

func (p *Plan) add(f *fields, leg Leg) {
	if len(p.Legs) > 0 {
		before := p.Last()
		if leg.Number <= before.Number || !leg.Start.After(before.Start) || before.End.Sub(leg.Start) > slack {
			f.fail("leg %d must have a higher number than leg %d, and start after that ends", leg.Number, before.Number)
		}
		if before.End.After(leg.Start) { // the planner rounds start and length apart
			before.End = leg.Start
		}
	}
	p.Legs = append(p.Legs, leg)
	if leg.End.Sub(p.Start()) > longest {
		f.fail("the flight lasts more than %.0f hours", longest.Hours())
	}
}

func (w *writtenLeg) leg(f *fields, takeoff time.Time) Leg {
	waypoints := make([]Waypoint, len(w.waypoints))
	for i, written := range w.waypoints {
		waypoints[i] = written.waypoint(f, takeoff)
		if i > 0 && waypoints[i].Time.Before(waypoints[i-1].Time) {
			f.fail("the waypoint's time is before that of the one above")
		}
	}
	f.line = w.line
	leg := Leg{
		Number: int(f.number("the leg's number", w.number, 1, 9999)), Name: w.name, Kind: scl.LegTransit,
		Start: f.timeOfDay("the start", w.start, takeoff), Levels: f.levels(w.altitude), Waypoints: waypoints,
	}
	leg.End = leg.Start.Add(f.duration("the duration", w.duration))
	switch {
	case w.departs:
		leg.Kind = scl.LegDeparture
	case w.arrives:
		leg.Kind = scl.LegArrival
	case w.target+w.ra+w.dec != "":
		w.readTarget(f, &leg)
	}
	if len(waypoints) == 0 || waypoints[0].Time.Sub(leg.Start).Abs() > slack || leg.Finish().Time.Sub(leg.End).Abs() > slack {
		f.fail("leg %d needs waypoints from its start, %s, to its end, %s", leg.Number, leg.Start.Format(time.TimeOnly), leg.End.Format(time.TimeOnly))
	}
	return leg
}

func (w *writtenLeg) readTarget(f *fields, leg *Leg) {
	leg.Target = &Target{Name: cmp.Or(w.target, w.name), RA: f.sexagesimal("RA", w.ra, 0, 24) * sky.Hour, Dec: f.sexagesimal("Dec", w.dec, -90, 90) * sky.Degree}
	if w.equinox != "" {
		f.number("the equinox", strings.TrimLeft(w.equinox, "Jj"), 2000, 2000) // it fails for any other
	}
	leg.Kind, leg.Observing = scl.LegObserving, leg.End.Sub(leg.Start)
	if w.observing != "" {
		leg.Observing = f.duration("the observing time", w.observing)
	}
	if leg.Observing == 0 {
		leg.Kind = scl.LegSetup
	}
}

func (w writtenWaypoint) waypoint(f *fields, takeoff time.Time) (point Waypoint) {
	f.line = w.line
	point.Time = f.timeOfDay("UTC", w.utc, takeoff)
	point.Site.Latitude = f.coordinate("latitude", w.latitude, "NS", 90)
	point.Site.Longitude = f.coordinate("longitude", w.longitude, "EW", 180)
	point.Heading = sky.Wrap(f.number("THdg", w.heading, -180, 360) * sky.Degree)
	point.Wind, point.Celsius = f.wind(w.wind), f.number("Temp", w.temp, -100, 60)
	if given(w.elev) && given(w.rof) {
		point.Elevation, point.ROF = f.number("Elev", w.elev, -90, 90)*sky.Degree, f.number("ROF", w.rof, -180, 360)*sky.Degree
	}
	return point
}

// airport takes the code from "KPMD (Approach via ETHER)".
func airport(text string) string {
	code, _, _ := strings.Cut(text, " ")
	return strings.ToUpper(code)
}
