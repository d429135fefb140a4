package settings

import "cmp"

// Site is the section for where a real telescope stands, and where it may point.
type Site struct {
	// These are nil until they are set, because 0 is a place too. East is positive.
	LatitudeDeg  *float64 `toml:"latitude"`
	LongitudeDeg *float64 `toml:"longitude"`
	HeightMetres float64  `toml:"height_m"`

	HorizonDeg        float64 `toml:"horizon_deg"`
	MeridianLimitDeg  float64 `toml:"meridian_limit_deg"`
	HourAngleLimitDeg float64 `toml:"hour_angle_limit_deg"`
	SunLimitDeg       float64 `toml:"sun_limit_deg"`
}

var defaultSite = Site{HorizonDeg: 10, MeridianLimitDeg: 5, HourAngleLimitDeg: 180, SunLimitDeg: 30}

func (s Site) check(indi INDI) error {
	switch {
	case indi.Mount == "" && s == defaultSite:
		return nil
	case indi.Mount == "":
		return badValue("site", "is for a real telescope, and needs a mount under [indi]")
	case s.LatitudeDeg == nil:
		return badValue("site.latitude", "must be set for a real telescope")
	case s.LongitudeDeg == nil:
		return badValue("site.longitude", "must be set for a real telescope; east is positive")
	}
	return cmp.Or(
		checkRange("site.latitude", *s.LatitudeDeg, -90, 90),
		checkRange("site.longitude", *s.LongitudeDeg, -180, 360),
		checkRange("site.height_m", s.HeightMetres, -200, 10000),
		checkRange("site.horizon_deg", s.HorizonDeg, 0, 80),
		checkRange("site.meridian_limit_deg", s.MeridianLimitDeg, 0.5, 60),
		checkRange("site.hour_angle_limit_deg", s.HourAngleLimitDeg, 15, 180),
		checkRange("site.sun_limit_deg", s.SunLimitDeg, 5, 90),
	)
}

func checkRange(key string, value, low, high float64) error {
	if low <= value && value <= high { // false for NaN
		return nil
	}
	return badValue(key, "must be from %g to %g, not %g", low, high, value)
}
