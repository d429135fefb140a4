package main

import (
	"testing"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

func TestTheBuiltInFlightIsWhatThisWrites(t *testing.T) {
	if flightplan.Demo().XML() != demo().XML() {
		t.Error("run go generate ./engine/internal/flight/flightplan")
	}
}

func TestEveryTargetIsWellPlacedInADarkSky(t *testing.T) {
	plan := flightplan.Demo()
	if _, metres := plan.At(flightplan.DemoStart).Site.Toward(flightplan.DemoSite); metres > 200 {
		t.Errorf("it passes %g m from where it is joined", metres)
	}
	for _, leg := range plan.Legs {
		for _, point := range leg.Waypoints {
			observer := hardware.Flight{Time: point.Time, Site: point.Site}.Observer()
			_, sun := observer.AzimuthAltitude(observer.Sun())
			if elevation := point.Elevation / sky.Degree; leg.Target != nil && (elevation < 23 || elevation > 59 || sun > -18*sky.Degree) {
				t.Errorf("at %v %s is %g° up, and the Sun %g°", point.Time, leg.Name, elevation, sun/sky.Degree)
			}
		}
	}
}
