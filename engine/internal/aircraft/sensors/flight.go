package sensors

import (
	"math"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	poundsPerKilogram = 1 / 0.45359237
	poundsPerNewton   = poundsPerKilogram / 9.80665
	hPaPerInchHg      = 33.86389
	standardHPa       = 1013.25
	nauticalMile      = 1852
	footPerMinute     = hardware.Foot / 60
)

// displayGroups returns the names of a group from the two flight-deck displays.
func displayGroups(rate string) []string { return []string{"ic1080_" + rate, "ic1080_2_" + rate} }

// flightGroups are navigation, air data, engines and fuel.
var flightGroups = []groupSpec{
	{numbered("gps_%d_10hz", 2), func(w *housekeeping.Writer, s *sample) {
		w.Float("gps_lat", s.latitude()).Float("gps_lon", s.longitude())
		w.Float("gps_msl_alt", s.AltitudeMetres/hardware.Foot).Float("gps_vert_speed", s.VerticalSpeed/footPerMinute)
	}},
	{numbered("ins_%d_1hz", 3), func(w *housekeeping.Writer, _ *sample) {
		// The figures of merit estimate the position's error, and the avionics make none.
		w.Float("hybrid_hor_fom", 0).Float("hybrid_vert_fom", 0)
	}},
	{numbered("ins_%d_12hz", 3), func(w *housekeeping.Writer, s *sample) {
		w.Float("lat", s.latitude()).Float("hybrid_lat", s.latitude()).Time("hybrid_lat_sampletime", s.Time)
		w.Float("lon", s.longitude()).Float("hybrid_lon", s.longitude()).Time("hybrid_lon_sampletime", s.Time)
		north, east := velocity(&s.Flight)
		stageAll(w, north/hardware.Knot, "north_south_vel", "hybrid_north_south_vel")
		stageAll(w, east/hardware.Knot, "east_west_vel", "hybrid_east_west_vel")
		stageWind(w, s)
	}},
	{numbered("ins_%d_25hz", 3), func(w *housekeeping.Writer, s *sample) {
		stageAll(w, s.AltitudeMetres/hardware.Foot, "geodetic_alt", "hybrid_alt")
		stageAll(w, signedDegrees(s.Heading), "true_heading", "hybrid_true_heading")
		stageAll(w, signedDegrees(s.Track), "true_track_angle", "hybrid_true_track_angle")
		w.Time("hybrid_alt_sampletime", s.Time).Float("drift_angle", signedDegrees(s.Track-s.Heading))
		w.Float("hybrid_ground_speed", s.GroundSpeed/hardware.Knot).Float("hybrid_vert_vel", s.VerticalSpeed/footPerMinute)
		w.Float("hybrid_flight_path_angle", math.Atan2(s.VerticalSpeed, s.GroundSpeed)/sky.Degree)
	}},
	{numbered("ins_%d_50hz", 3), func(w *housekeeping.Writer, s *sample) {
		stagePitchAndAcceleration(w, s)
		stageRoll(w, s)
		w.Float("roll_rate", s.TurnRates.X/sky.Degree).Float("pitch_rate", s.TurnRates.Y/sky.Degree).Float("yaw_rate", s.TurnRates.Z/sky.Degree)
		w.Float("inertial_vert_speed", s.VerticalSpeed/footPerMinute)
	}},
	{numbered("adc_%d_2hz", 2), func(w *housekeeping.Writer, s *sample) {
		w.Float("static_air_temp", s.TemperatureCelsius).Float("static_outside_air_press", s.PressureHPa/hPaPerInchHg)
	}},
	{numbered("adc_%d_8hz", 2), func(w *housekeeping.Writer, s *sample) {
		stageAirspeeds(w.Float("mach", s.Mach), s)
	}},
	{numbered("adc_%d_15hz", 2), stagePressureAltitude},
	{numbered("fms_%d_10hz", 3), func(w *housekeeping.Writer, s *sample) {
		w.Float("baro_alt", s.PressureAltitude/hardware.Foot).Float("ground_speed", s.GroundSpeed/hardware.Knot)
		s.stageToGo(w, "dist_to_next_wypt", "est_time_to_next_wypt", s.DistanceToGo)
		s.stageToGo(w, "dist_to_dest", "est_time_to_dest", s.DistanceToGo+s.LaterLegsMetres)
	}},
	{displayGroups("1hz"), stageWind},
	{[]string{"ic1080_2_2hz"}, stageDisplayedPosition},
	{[]string{"ic1080_2hz"}, func(w *housekeeping.Writer, s *sample) {
		stageDisplayedPosition(w, s)
		north, east := velocity(&s.Flight)
		w.Float("north_velocity_filtered", north/hardware.Knot).Float("east_velocity_filtered", east/hardware.Knot)
		w.Float("ground_speed_unfiltered", s.GroundSpeed/hardware.Knot).Float("true_track_angle_unfiltered", signedDegrees(s.Track))
	}},
	{displayGroups("5hz"), stageRoll},
	{displayGroups("10hz"), func(w *housekeeping.Writer, s *sample) {
		stagePitchAndAcceleration(w, s)
		stageAirspeeds(w.Float("baro_alt", s.PressureAltitude/hardware.Foot), s)
	}},
	{displayGroups("15hz"), func(w *housekeeping.Writer, s *sample) {
		stagePressureAltitude(w.Float("baro_correction", standardHPa/hPaPerInchHg).Int("baro_set_type", 0), s)
	}},
	{[]string{"ac_engine"}, func(w *housekeeping.Writer, s *sample) {
		w.Float("engine_thrust", s.ThrustNewtons*poundsPerNewton)
		stageAll(w, s.EnginePressureRatio, "epr_1", "epr_2", "epr_3", "epr_4")
	}},
	{[]string{"ac_fuel"}, func(w *housekeeping.Writer, s *sample) {
		w.Float("gross_weight", s.MassKilograms*poundsPerKilogram).Float("center_tank_fuel_qty", s.Fuel.Centre*poundsPerKilogram)
		for i, n := range numerals {
			w.Float("main_tank_"+n+"_fuel_qty", s.Fuel.Main[i]*poundsPerKilogram)
			w.Float("main_reserve_"+n+"_fuel_qty", s.Fuel.Reserves[i]*poundsPerKilogram)
		}
	}},
}

var numerals = [4]string{"1", "2", "3", "4"}

// signedDegrees returns degrees from −180 to 180, as the aircraft reported its bearings.
func signedDegrees(angle float64) float64 { return sky.WrapSigned(angle) / sky.Degree }

func (s *sample) latitude() float64  { return s.Site.Latitude / sky.Degree }
func (s *sample) longitude() float64 { return signedDegrees(s.Site.Longitude) }

// velocity returns the speed over the ground, to the north and to the east.
func velocity(f *hardware.Flight) (north, east float64) {
	sin, cos := math.Sincos(f.Track)
	return f.GroundSpeed * cos, f.GroundSpeed * sin
}

func stageAll(w *housekeeping.Writer, value float64, names ...string) {
	for _, name := range names {
		w.Float(name, value)
	}
}

func stageWind(w *housekeeping.Writer, s *sample) {
	w.Float("wind_angle", signedDegrees(s.WindFrom)).Float("wind_speed", s.WindSpeed/hardware.Knot)
}

func stageRoll(w *housekeeping.Writer, s *sample) {
	w.Float("roll", signedDegrees(s.Roll)).Time("roll_sampletime", s.Time)
}

func stagePitchAndAcceleration(w *housekeeping.Writer, s *sample) {
	w.Float("pitch", signedDegrees(s.Pitch)).Time("pitch_sampletime", s.Time)
	w.Float("lon_accel", s.Acceleration.X).Float("lat_accel", s.Acceleration.Y).Float("norm_accel", s.Acceleration.Z)
}

func stagePressureAltitude(w *housekeeping.Writer, s *sample) {
	w.Float("press_alt", s.PressureAltitude/hardware.Foot).Float("adc_vert_speed", s.VerticalSpeed/footPerMinute)
}

// stageAirspeeds stages the true and the indicated airspeed. The indicated one is the
// speed that would make the same impact pressure at sea level.
func stageAirspeeds(w *housekeeping.Writer, s *sample) {
	const seaLevelSound = 340.294
	impact := s.PressureHPa * (math.Pow(1+s.Mach*s.Mach/5, 3.5) - 1)
	indicated := seaLevelSound * math.Sqrt(5*(math.Pow(1+impact/standardHPa, 1/3.5)-1))
	w.Float("true_airspeed", s.TrueAirspeed/hardware.Knot).Float("indicated_airspeed", indicated/hardware.Knot)
}

func stageDisplayedPosition(w *housekeeping.Writer, s *sample) {
	for _, n := range numerals[:2] {
		w.Float("lat_fms_"+n, s.latitude()).Time("lat_fms_"+n+"_sampletime", s.Time)
		w.Float("lon_fms_"+n, s.longitude()).Time("lon_fms_"+n+"_sampletime", s.Time)
	}
	stageAll(w, s.GroundSpeed/hardware.Knot, "ground_speed", "ground_speed_fms")
	w.Float("static_air_temp", s.TemperatureCelsius).Float("true_heading", signedDegrees(s.Heading)).Float("true_track_angle", signedDegrees(s.Track))
}

// stageToGo stages a distance along the plan, and the time to fly it at the present
// speed.
func (s *sample) stageToGo(w *housekeeping.Writer, distance, minutes string, metres float64) {
	switch {
	case s.Leg == 0:
		w.Unset(distance).Unset(minutes)
	case s.OnGround || s.GroundSpeed == 0:
		w.Float(distance, metres/nauticalMile).Unset(minutes)
	default:
		w.Float(distance, metres/nauticalMile).Float(minutes, metres/s.GroundSpeed/60)
	}
}
