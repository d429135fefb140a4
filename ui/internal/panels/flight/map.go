package flight

import (
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/worldmap"
)

// The aircraft's items.
const (
	Latitude    = "das.gps_1_10hz.gps_lat"
	Longitude   = "das.gps_1_10hz.gps_lon"
	Altitude    = "das.ic1080_15hz.press_alt"
	Heading     = "das.ins_1_25hz.hybrid_true_heading"
	GroundSpeed = "das.ins_1_25hz.hybrid_ground_speed"
	OutsideAir  = "das.adc_1_2hz.static_air_temp"
)

// Map shows the aircraft and the plan that it flies, or why the plan cannot be read. A map
// for guests has larger text, and no leg numbers or airport codes.
func (f *Flight) Map(s *panel.Scope, forGuests bool) fyne.CanvasObject {
	return kit.Column(0, control.Problem(s, f.Err), kit.Grow(f.MapOf(s, forGuests, f.Progress)))
}

// MapOf returns only the map, with the plan that shown returns. shown also returns the
// index of the leg being flown in that plan, or −1. If the aircraft could change to that
// plan, the present plan is drawn faintly beneath it.
func (f *Flight) MapOf(s *panel.Scope, forGuests bool, shown func() (*scl.Plan, int)) *worldmap.Map {
	m := worldmap.NewMap(theme.Small)
	if forGuests {
		m.TextSize = theme.Regular + 1
	}
	latitude := s.Source(Latitude)
	longitude := s.Item(Longitude)
	heading := s.Item(Heading)
	activity := s.Source("ta_state.position")
	var drawn *scl.Plan
	var drawnLeg int
	s.OnDraw(func() {
		if plan, current := shown(); plan != drawn || current != drawnLeg {
			drawn, drawnLeg = plan, current
			var under []worldmap.Route
			if plan != f.Plan && current >= 0 {
				under = routes(f.Plan, len(f.Legs())) // as if every leg were past, so all are faint
			}
			m.SetRoutes(append(under, routes(plan, current)...), labels(plan, current, forGuests))
		}
		lat, lon, trueHeading := latitude.Value(), longitude.Value(), heading.Value()
		if !math.IsNaN(lat.Number + lon.Number + trueHeading.Number) {
			m.SetAircraft(worldmap.Aircraft{
				Place: worldmap.Place(lat.Number, lon.Number), HeadingDeg: trueHeading.Number,
				Observing: strings.HasPrefix(activity.Value().Text, "on ") && !activity.Value().Stale, Stale: lat.Stale,
			})
		}
	})
	return m
}

func placeOf(p scl.PlanPoint) sky.Vector { return worldmap.Place(p.LatitudeDeg, p.LongitudeDeg) }

// routes returns a route for each leg. Legs with a target are bold, and past legs are
// faint. The current leg comes last, so that it is drawn over the others.
func routes(plan *scl.Plan, current int) []worldmap.Route {
	if plan == nil {
		return nil
	}
	legs := plan.Legs
	var others, present []worldmap.Route
	for i, leg := range legs {
		route := worldmap.Route{Color: theme.Text, Width: 1}
		for _, p := range leg.Track {
			route.Places = append(route.Places, placeOf(p))
		}
		if i+1 < len(legs) && len(legs[i+1].Track) > 0 { // include the turn to the next leg
			route.Places = append(route.Places, placeOf(legs[i+1].Track[0]))
		}
		if leg.Target != nil {
			route.Width = 2.4
		}
		if i < current {
			route.Color = theme.Faint
		}
		if i == current {
			route.Color, route.Width = theme.Accent, 3.2
			present = append(present, route)
		} else {
			others = append(others, route)
		}
	}
	return append(others, present...)
}

// labels names the airports and the legs that have a target.
func labels(plan *scl.Plan, current int, forGuests bool) (all []worldmap.Label) {
	if plan == nil {
		return nil
	}
	addAirport := func(at scl.PlanPoint, code, guestText string) {
		label := worldmap.Label{Place: placeOf(at), Text: code, Color: theme.Text, Dot: true}
		if forGuests {
			label.Text = guestText
		}
		all = append(all, label)
	}
	for i, leg := range plan.Legs {
		if len(leg.Track) == 0 {
			continue
		}
		if i == 0 && plan.From != "" {
			addAirport(leg.Track[0], plan.From, "Take-off")
		}
		if i == len(plan.Legs)-1 && plan.To != "" && plan.To != plan.From {
			addAirport(leg.Track[len(leg.Track)-1], plan.To, "Landing")
		}
		if leg.Target == nil || forGuests && i < current {
			continue
		}
		middle := placeOf(leg.Track[(len(leg.Track)-1)/2]).Add(placeOf(leg.Track[len(leg.Track)/2])).Unit()
		label := worldmap.Label{Place: middle, Text: Title(leg), Color: theme.Muted}
		if !forGuests {
			label.Text = strconv.Itoa(leg.Number) + " " + label.Text
		}
		if i < current {
			label.Text = strconv.Itoa(leg.Number)
		}
		if i == current {
			label.Color = theme.Accent
			all = append([]worldmap.Label{label}, all...)
		} else {
			all = append(all, label)
		}
	}
	return all
}
