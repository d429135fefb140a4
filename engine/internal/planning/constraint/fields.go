package constraint

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/planning/namelist"
	"mccs/engine/internal/planning/odbtime"
	"mccs/engine/internal/text/spelling"
)

// field says how to store the values of one of the namelist's variables.
type field struct {
	size int
	// rows is the length of a matrix's first dimension, and zero for anything else.
	rows int
	// open allows more values than size. The guide's array is longer, and the rest is not used.
	open bool
	set  func(index int, text string) error
}

// fields returns the variables by name. Those of Chandra's guide begin with odb_, and the MCCS's own with mccs_.
func (s *Set) fields() map[string]field {
	lowest, highest := hardware.SOFIA().Travel.Degrees()
	f, stars := &s.Flight, &s.Stars
	places := numbers(s.ObjectPlaces[:], -90, 360)
	places.rows = 2
	// The guide gives a pair for each of Chandra's instruments. The first is used.
	firstPair := func(pair *[2]float64, high float64) field {
		f := numbers(pair[:], 0, high)
		f.rows, f.open = 2, true
		return f
	}
	return map[string]field{
		"mccs_min_elevation":     number(&s.MinElevation, lowest, highest),
		"mccs_max_elevation":     number(&s.MaxElevation, lowest, highest),
		"mccs_max_sun_elevation": number(&s.MaxSunElevation, -90, 90),
		"mccs_max_rotation":      number(&s.MaxRotation, 0.1, 3600),
		"mccs_rewind_span":       number(&s.RewindSpan, 0.1, 6),
		"odb_ang_sun":            numbers(s.Sun[:], 0, 180),
		"odb_anglun":             number(&s.Moon, 0, 180),
		"odb_ang_earth":          number(&s.Earth, 0, 180),
		"odb_angss":              numbers(s.Planets[:], 0, 180),
		"odb_num_pos_obj":        count(&s.ObjectCount, MaxObjects),
		"odb_pos_obj_id":         {size: MaxObjects, set: func(i int, text string) error { return setName(&s.ObjectNames[i], text) }},
		"odb_obj_pos":            places,
		"odb_xray_angle":         numbers(s.ObjectAngles[:], 0, 180),
		"odb_nom_dither_amp":     firstPair(&s.DitherAmplitude, 1),
		"odb_nom_dither_freq":    firstPair(&s.DitherFrequency, 360),
		"odb_nom_dither_ph":      firstPair(&s.DitherPhase, 360),
		"odb_max_dither_amp":     numbers(s.MaxDitherAmplitude[:], 0, 1),
		"odb_max_dither_rate":    number(&s.MaxDitherRate, 0, 1),

		"mccs_airport":      {size: 1, set: func(_ int, text string) error { return setName(&f.Airport, text) }},
		"mccs_airport_lat":  number(&f.Latitude, -80, 80),
		"mccs_airport_lon":  number(&f.Longitude, -180, 180),
		"mccs_max_flight":   span(&f.MaxLength, time.Hour, 16*time.Hour),
		"mccs_min_leg":      span(&f.MinLeg, time.Minute, 8*time.Hour),
		"mccs_max_leg":      span(&f.MaxLeg, time.Minute, 8*time.Hour),
		"mccs_acquire_time": span(&f.Acquire, time.Minute, time.Hour),
		"mccs_altitudes":    numbers(f.Feet[:], 25_000, 45_000),
		"mccs_step_time":    span(&f.StepTime, 10*time.Minute, 16*time.Hour),
		"mccs_strict_order": logical(&f.StrictOrder),

		"odb_brt_mag_g":     number(&stars.Brightest, -10, 20),
		"odb_fnt_mag_g":     number(&stars.Faintest, -10, 20),
		"odb_sbox_g":        number(&stars.SearchBoxPixels, 1, 512),
		"mccs_edge_margin":  number(&stars.EdgePixels, 0, 512),
		"odb_min_sep_ac":    number(&stars.SpoilerPixels, 0, 512),
		"odb_min_rad_mag_g": number(&stars.SpoilerMagnitudes, -20, 20),
		"odb_min_col_sep":   number(&stars.ColumnPixels, 0, 512),
		"odb_min_col_mag_g": number(&stars.ColumnMagnitudes, -20, 20),
	}
}

func (s *Set) assign(fields map[string]field, v namelist.Variable, isNew bool) error {
	f, known := fields[v.Name]
	switch {
	case !known && !strings.HasPrefix(v.Name, "odb_"):
		hint := spelling.Hint(v.Name, slices.Values(slices.Sorted(maps.Keys(fields))))
		return fmt.Errorf("expected one of the mccs_ variables, or the guide's odb_ ones%s", hint)
	case !known:
		if isNew {
			s.Unused = append(s.Unused, v.Name)
		}
		return nil
	case len(v.Values) == 0:
		return errors.New("expected a value")
	case len(v.Subscripts) > 2 || len(v.Subscripts) == 2 && (f.rows == 0 || v.Subscripts[0] > f.rows):
		return errors.New("the subscripts do not fit it")
	case isNew:
		s.Used = append(s.Used, v.Name)
	}
	first, stride := 0, 1
	for _, subscript := range v.Subscripts {
		first += (subscript - 1) * stride
		stride = f.rows
	}
	for i, text := range v.Values {
		if text == "" || f.open && first+i >= f.size {
			continue
		}
		if first+i >= f.size {
			return fmt.Errorf("expected no more than %d of its values, found '%.40s' as number %d", f.size, text, first+i+1)
		}
		if err := f.set(first+i, text); err != nil {
			return err
		}
	}
	return nil
}

// parseReal also reads FORTRAN's 1.5D3.
func parseReal(text string, low, high float64) (float64, error) {
	value, err := strconv.ParseFloat(strings.Replace(strings.ToLower(text), "d", "e", 1), 64)
	if err != nil || !(value >= low && value <= high) {
		return 0, fmt.Errorf("expected a number from %g to %g, found '%.40s'", low, high, text)
	}
	return value, nil
}

func numbers(into []float64, low, high float64) field {
	return field{size: len(into), set: func(i int, text string) (err error) {
		into[i], err = parseReal(text, low, high)
		return err
	}}
}

func number(into *float64, low, high float64) field {
	return field{size: 1, set: func(_ int, text string) (err error) {
		*into, err = parseReal(text, low, high)
		return err
	}}
}

func count(into *int, high float64) field {
	return field{size: 1, set: func(_ int, text string) error {
		value, err := parseReal(text, 0, high)
		*into = int(value)
		if value != math.Trunc(value) {
			return fmt.Errorf("expected a whole number, found '%.40s'", text)
		}
		return err
	}}
}

// span reads seconds, or a relative time.
func span(into *time.Duration, low, high time.Duration) field {
	return field{size: 1, set: func(_ int, text string) error {
		value, err := odbtime.ParseRelative(text)
		if seconds, notSeconds := parseReal(text, 0, high.Seconds()); notSeconds == nil {
			value, err = time.Duration(seconds)*time.Second, nil
		}
		*into = value.Truncate(time.Second)
		if err != nil || value < low || value > high {
			return fmt.Errorf("expected %.0f to %.0f seconds, or the same as 'hh:mm:ss', found '%.40s'", low.Seconds(), high.Seconds(), text)
		}
		return nil
	}}
}

func logical(into *bool) field {
	return field{size: 1, set: func(_ int, text string) (err error) {
		*into, err = strconv.ParseBool(strings.ToLower(strings.Trim(text, ".")))
		if err != nil {
			return fmt.Errorf("expected .TRUE. or .FALSE., found '%.40s'", text)
		}
		return nil
	}}
}

func setName(into *string, text string) error {
	*into = strings.ToUpper(text)
	if len(text) > 20 {
		return fmt.Errorf("expected a name of up to 20 characters, found '%.40s'", text)
	}
	return nil
}
