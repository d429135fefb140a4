package flightplan

import (
	"cmp"
	"fmt"
	"time"

	"mccs/assets"
	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// When and where the demo flight is joined, and its weather aloft: over the
// Pacific south-west of Palmdale, with the Pleiades high in the west.
var (
	DemoStart = time.Date(2020, time.December, 15, 8, 50, 0, 0, time.UTC)
	DemoSite  = astrometry.Site{Latitude: 33.2 * sky.Degree, Longitude: -119.9 * sky.Degree}
	DemoWind  = hardware.WindFrom(260*sky.Degree, 40*hardware.Knot)
)

// DemoCelsius is the temperature of the standard atmosphere's stratosphere.
const DemoCelsius = -56.5

//go:generate go run ./demo ../../../../assets/flights/demo.misxml

// Demo returns the flight that is built in.
func Demo() *Plan {
	text, err := assets.Files.ReadFile("flights/demo.misxml")
	plan, parseErr := Parse(string(text))
	if err := cmp.Or(err, parseErr); err != nil {
		panic(fmt.Sprintf("the demo flight: %v", err))
	}
	return plan
}
