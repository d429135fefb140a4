package flight

import (
	"math"
	"strconv"
	"strings"

	"mccs/engine/scl"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/worldmap"
)

// The aircraft's items.
const (
	Latitude    = "das.gps_1_10hz.gps_lat"
	Longitude   = "das.gps_1_10hz.gps_lon"
	Altitude    = "das.gps_1_10hz.gps_msl_alt"
	Heading     = "das.ins_1_25hz.hybrid_true_heading"
	GroundSpeed = "das.ins_1_25hz.hybrid_ground_speed"
	OutsideAir  = "das.adc_1_2hz.static_air_temp"
)

// Map shows the plan and the aircraft. A plain one is for guests: it has larger
// words, and no leg numbers or airport codes.
func (f *Flight) Map(s *panel.Scope, plain bool) *worldmap.Map {
	return f.MapOf(s, plain, func() (*scl.Plan, int) { return f.Plan, f.Current() })
}

// MapOf is Map for any plan, with the index of its leg that is being flown, or −1.
// Under a plan that the aircraft could change to, the present one shows faintly.
func (f *Flight) MapOf(s *panel.Scope, plain bool, shown func() (*scl.Plan, int)) *worldmap.Map {
	m := worldmap.NewMap(theme.Small)
	if plain {
		m.TextSize = theme.Regular + 1
	}
	latitude, longitude, heading, doing := s.Item(Latitude), s.Item(Longitude), s.Item(Heading), s.Item("ta_state.position")
	var drawn *scl.Plan
	var drawnLeg int
	s.OnDraw(func() {
		if plan, current := shown(); plan != drawn || current != drawnLeg {
			drawn, drawnLeg = plan, current
			var under []worldmap.Route
			if plan != f.Plan && current >= 0 {
				under = routes(f.Plan, len(f.Legs()))
			}
			m.SetRoutes(append(under, routes(plan, current)...), labels(plan, current, plain))
		}
		lat, lon, nose := latitude.Value(), longitude.Value(), heading.Value()
		if !math.IsNaN(lat.Number + lon.Number + nose.Number) {
			m.SetAircraft(worldmap.Aircraft{
				Place: worldmap.Place(lat.Number, lon.Number), HeadingDeg: nose.Number,
				Observing: strings.HasPrefix(doing.Value().Text, "on "), Stale: lat.Stale,
			})
		}
	})
	return m
}

func placeOf(p scl.PlanPoint) sky.Vector { return worldmap.Place(p.LatitudeDeg, p.LongitudeDeg) }

// routes draws legs on a target bold, and the current one over the others.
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
		if i+1 < len(legs) && len(legs[i+1].Track) > 0 { // the turn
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

func labels(plan *scl.Plan, current int, plain bool) (all []worldmap.Label) {
	if plan == nil {
		return nil
	}
	for i, leg := range plan.Legs {
		if len(leg.Track) == 0 {
			continue
		}
		if i == 0 && plan.From != "" {
			all = append(all, worldmap.Label{Place: placeOf(leg.Track[0]), Text: either(plain, "Take-off", plan.From), Color: theme.Text, Dot: true})
		}
		if i == len(plan.Legs)-1 && plan.To != "" && plan.To != plan.From {
			all = append(all, worldmap.Label{Place: placeOf(leg.Track[len(leg.Track)-1]), Text: either(plain, "Landing", plan.To), Color: theme.Text, Dot: true})
		}
		if leg.Target == nil || plain && i < current {
			continue
		}
		middle := placeOf(leg.Track[(len(leg.Track)-1)/2]).Add(placeOf(leg.Track[len(leg.Track)/2])).Unit()
		label := worldmap.Label{Place: middle, Text: either(plain, "", strconv.Itoa(leg.Number)+" ") + Title(leg), Color: theme.Muted}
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

func either(plain bool, forGuests, forCrew string) string {
	if plain {
		return forGuests
	}
	return forCrew
}
