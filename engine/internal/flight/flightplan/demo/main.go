// Command demo writes the demo flight to the file that it is given.
package main

import (
	"log"
	"os"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: demo FILE")
	}
	if err := os.WriteFile(os.Args[1], []byte(demo().XML()), 0o644); err != nil {
		log.Fatal(err)
	}
}

func place(latitude, longitude float64) astrometry.Site {
	return astrometry.Site{Latitude: latitude * sky.Degree, Longitude: longitude * sky.Degree}
}

func target(name string, ra, dec float64) flightplan.Target {
	return flightplan.Target{Name: name, RA: ra * sky.Degree, Dec: dec * sky.Degree}
}

// demo returns the demo flight. It adjusts the start of the Pleiades leg until the
// aircraft is at DemoSite at the time DemoStart.
func demo() *flightplan.Plan {
	entry := place(31.2, -120)
	var plan *flightplan.Plan
	for range 12 {
		plan = night(entry)
		entry = entry.Travel(plan.At(flightplan.DemoStart).Site.Toward(flightplan.DemoSite))
	}
	return plan
}

// night is a moonless December night out of Palmdale.
func night(entry astrometry.Site) *flightplan.Plan {
	palmdale := place(34.6317, -118.0717)
	d := flightplan.Draft{Plan: flightplan.Plan{Name: "202012_DEMO_PLEIADES", Mach: 0.85}, Feet: 10000, Now: flightplan.Waypoint{
		Time: time.Date(2020, time.December, 15, 5, 10, 0, 0, time.UTC), Site: palmdale, Heading: 266 * sky.Degree,
		Wind: hardware.WindFrom(250*sky.Degree, 8*hardware.Knot), Celsius: 7,
	}}
	d.Depart("KPMD")
	d.Feet = 38000
	d.Now.Wind, d.Now.Celsius = flightplan.DemoWind, flightplan.DemoCelsius
	d.FlyTo("Climb", place(32.4, -120.6))
	d.Observe(target("Orion Nebula", 83.81860, -5.38968), 55*time.Minute)
	d.Feet = 39000
	d.Observe(target("Andromeda Galaxy", 10.68471, 41.26875), 45*time.Minute)
	d.Observe(target("M82", 148.96846, 69.67970), 35*time.Minute)
	d.Feet = 41000
	d.FlyTo("Reposition", entry)
	d.Observe(target("Alcyone", 56.87111, 24.10524), 135*time.Minute)
	d.Feet = 43000
	d.Observe(target("Whirlpool Galaxy", 202.46958, 47.19526), 45*time.Minute)
	// A plan has no proper motions, so this is the star's place on the night.
	d.Observe(target("Arcturus", 213.90856, 19.17077), 50*time.Minute)
	d.Arrive("KPMD", palmdale)
	runway := &d.Plan.Last().Waypoints[len(d.Plan.Last().Waypoints)-1]
	runway.Wind, runway.Celsius = hardware.WindFrom(250*sky.Degree, 4*hardware.Knot), 1
	return &d.Plan
}
