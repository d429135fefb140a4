package flightplan

import (
	"strings"

	"mccs/engine/internal/text/textfile"
)

func scanXML(text string) (*rawPlan, error) {
	root, err := textfile.ParseXML(text)
	if err != nil {
		return nil, err
	}
	if !root.Is("FlightPlan") {
		return nil, root.Errorf("expected <FlightPlan>, found <%s>", root.Name)
	}
	plan := &rawPlan{
		name: root.Attr("Id"), from: root.Attr("DepartureAirport"), to: root.Attr("ArrivalAirport"),
		takeoff: root.Attr("DepartureTime"), mach: root.Attr("Mach"), legCount: root.Attr("LegCount"),
	}
	for _, element := range child(root, "Legs").Children {
		if element.Is("Leg") {
			plan.legs = append(plan.legs, scanXMLLeg(element))
		}
	}
	return plan, nil
}

func scanXMLLeg(e *textfile.Element) rawLeg {
	text := func(name string) string { return strings.Join(strings.Fields(child(e, name).Text), " ") }
	leg := rawLeg{
		line: e.Line, number: e.Attr("id"), name: text("Name"), start: text("Start"), duration: text("Duration"), altitude: text("Alt"),
		departs: strings.EqualFold(e.Attr("type"), "Departure"), arrives: strings.EqualFold(e.Attr("type"), "Arrival"),
		target: text("Target"), ra: text("RA"), dec: text("Dec"), equinox: text("Equinox"), observing: text("ObsDur"),
		naif: text("NAIFID"),
	}
	for _, w := range child(e, "WayPoints").Children {
		leg.waypoints = append(leg.waypoints, rawWaypoint{
			line: w.Line, utc: w.Attr("UTC"), heading: w.Attr("THdg"), latitude: w.Attr("Latitude"), longitude: w.Attr("Longitude"),
			wind: w.Attr("WindDirSpeed"), temp: w.Attr("Temp"), elev: w.Attr("Elev"), rof: w.Attr("ROF"),
		})
	}
	return leg
}

// child returns an empty element if there is none of that name.
func child(parent *textfile.Element, name string) *textfile.Element {
	for _, e := range parent.Children {
		if e.Is(name) {
			return e
		}
	}
	return &textfile.Element{}
}
