// Package das is the Data Acquisition Subsystem: it publishes the aircraft's
// navigation and air data.
package das

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/hardware"
	"mccs/engine/internal/housekeeping"
	"mccs/engine/internal/mission"
	"mccs/imaging/sky"
)

const (
	poundsPerKilogram = 1 / 0.45359237
	hPaPerInchHg      = 33.86389
)

// groups lists the data groups that are published. Each of a device's redundant
// units has its number in the name.
var groups = []struct {
	names []string
	stage func(w *housekeeping.Writer, f hardware.Flight)
}{
	{units("gps_%d_10hz", 2), func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("gps_lat", f.Site.Latitude/sky.Degree).Float("gps_lon", signed(f.Site.Longitude))
		w.Float("gps_msl_alt", f.Site.HeightMetres/hardware.Foot)
	}},
	{units("ins_%d_12hz", 3), func(w *housekeeping.Writer, f hardware.Flight) {
		latitude, longitude := f.Site.Latitude/sky.Degree, signed(f.Site.Longitude)
		w.Float("lat", latitude).Float("hybrid_lat", latitude).Time("hybrid_lat_sampletime", f.Time)
		w.Float("lon", longitude).Float("hybrid_lon", longitude).Time("hybrid_lon_sampletime", f.Time)
		north, east := f.GroundSpeed*math.Cos(f.Track)/hardware.Knot, f.GroundSpeed*math.Sin(f.Track)/hardware.Knot
		w.Float("north_south_vel", north).Float("hybrid_north_south_vel", north)
		w.Float("east_west_vel", east).Float("hybrid_east_west_vel", east)
		w.Float("wind_angle", signed(f.WindFrom)).Float("wind_speed", f.WindSpeed/hardware.Knot)
	}},
	{units("ins_%d_25hz", 3), func(w *housekeeping.Writer, f hardware.Flight) {
		feet := f.Site.HeightMetres / hardware.Foot
		w.Float("geodetic_alt", feet).Float("hybrid_alt", feet).Time("hybrid_alt_sampletime", f.Time)
		w.Float("true_heading", signed(f.Heading)).Float("hybrid_true_heading", signed(f.Heading))
		w.Float("true_track_angle", signed(f.Track)).Float("hybrid_true_track_angle", signed(f.Track))
		w.Float("drift_angle", signed(f.Track-f.Heading)).Float("hybrid_ground_speed", f.GroundSpeed/hardware.Knot)
	}},
	{units("ins_%d_50hz", 3), func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("pitch", signed(f.Pitch)).Time("pitch_sampletime", f.Time)
		w.Float("roll", signed(f.Roll)).Time("roll_sampletime", f.Time)
	}},
	{units("adc_%d_2hz", 2), func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("static_air_temp", f.TemperatureCelsius).Float("static_outside_air_press", f.PressureHPa/hPaPerInchHg)
	}},
	{units("adc_%d_8hz", 2), func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("mach", f.Mach).Float("true_airspeed", f.TrueAirspeed/hardware.Knot)
	}},
	{units("adc_%d_15hz", 2), func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("press_alt", f.PressureAltitude/hardware.Foot)
	}},
	{[]string{"ac_fuel"}, func(w *housekeeping.Writer, f hardware.Flight) {
		w.Float("gross_weight", f.MassKilograms*poundsPerKilogram)
	}},
}

func units(pattern string, count int) (names []string) {
	for unit := range count {
		names = append(names, fmt.Sprintf(pattern, unit+1))
	}
	return names
}

// signed returns degrees from −180 to 180, as the aircraft reported its bearings.
func signed(angle float64) float64 { return sky.WrapSigned(angle) / sky.Degree }

// Start publishes each group at the rate that the dictionary gives it.
func Start(tree *housekeeping.Tree, loop *mission.Loop, avionics hardware.Avionics) {
	for _, group := range groups {
		for _, name := range group.names {
			path := "das." + name
			w := tree.Writer(path)
			loop.Every(time.Duration(float64(time.Second)/tree.Branch(path).Def.RateHz), func(time.Time) {
				flight := avionics.Flight()
				group.stage(w, flight)
				w.Time("pkt_timestamp", flight.Time).Commit()
			})
		}
	}
}
