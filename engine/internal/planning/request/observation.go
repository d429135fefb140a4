package request

import (
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/planning/constraint"
)

const (
	spacecraftOnly = "it describes Chandra's own hardware"
	ownStars       = "guide stars are chosen from the catalogue"
	// ceilingKilometres is above any aircraft, and below any orbit.
	ceilingKilometres = 20
)

var observationRules = map[string]rule[Request]{
	"ID":       {read: func(r *Request, p *parameter) { r.ID = p.integer("the id", 0, maxID) }},
	"TARGET":   {repeats: true, read: readTarget},
	"DURATION": {read: readDuration},
	"PRIORITY": {read: func(r *Request, p *parameter) { r.Priority = p.integer("the priority", 1, 10) }},
	"CLASS":    {read: func(r *Request, p *parameter) { r.Class = p.word("a class") }},
	"SS_OBJECT": {repeats: true, read: func(r *Request, p *parameter) {
		bodies := slices.Concat([]string{"SUN", "MOON", "EARTH"}, constraint.Planets)
		r.Targets = append(r.Targets, Target{Name: p.choice(bodies...), Moves: true})
	}},
	"MT_OBJECT": {repeats: true, read: func(r *Request, p *parameter) {
		r.Targets = append(r.Targets, Target{Name: p.text("a body's name"), Moves: true})
	}},
	"ROLL": {read: func(r *Request, p *parameter) {
		r.Roll = &Roll{p.real("the angle", 0, 360), p.optional("the tolerance", 0, 360)}
	}},
	"TARGET_OFFSET": {read: func(r *Request, p *parameter) {
		r.OffsetY, r.OffsetZ = p.orZero("y_offset", -2, 2), p.orZero("z_offset", -2, 2)
	}},
	"DITHER":     {read: readDither},
	"WINDOW":     {repeats: true, read: readWindow},
	"PHASE":      {read: readPhase},
	"REPETITION": {read: readRepetition},
	"PRECEDING":  {repeats: true, read: readPreceding},
	"SEGMENT":    {read: readSegments},
	"MOON":       {read: readClearance},
	"SUN":        {read: readClearance},
	"EARTH":      {read: readClearance},
	"PLANET":     {repeats: true, read: readClearance},
	"OBJECT":     {repeats: true, read: readClearance},
	"ALTITUDE":   {read: readAltitude},
	"ECLIPSE": {read: func(r *Request, p *parameter) {
		on := strings.EqualFold(p.peek().text, "DAY") || strings.EqualFold(p.peek().text, "NIGHT") || p.status(true)
		night := p.given() && p.choice("DAY", "NIGHT") == "NIGHT"
		if !on || !night {
			r.NotApplied = append(r.NotApplied, p.unapplied("mccs_max_sun_elevation says how dark it must be"))
		} else {
			r.AtNight = true
		}
	}},

	"MANEUVER": ignored(true, "the heading follows a target, so the telescope cannot sweep the sky", func(p *parameter) {
		for range 3 {
			p.real("a component of the axis", -1, 1)
		}
		p.real("the angle", 0, 360)
		if p.given() {
			p.choice("GCI", "SC")
		}
	}),
	"OVERLAP": ignored(true, "the telescope observes one request at a time", func(p *parameter) {
		p.text("a request's id")
		for _, lead := range []string{"start_lead", "end_lead"} {
			if p.given() {
				p.relative(lead)
			}
		}
	}),
	"STAR": ignored(true, ownStars, func(p *parameter) {
		p.real("ra", 0, 360)
		p.real("dec", -90, 90)
		p.real("the magnitude", -10, 20)
		if p.given() {
			p.choice("GST", "ACQ", "BOTH", "MON")
		}
		if p.given() {
			p.integer("the star's id", -1e8, 2e9)
		}
	}),
	"FID": ignored(true, spacecraftOnly, func(p *parameter) {
		p.integer("the light", 1, 14)
		p.optional("the magnitude", -10, 20)
	}),
	"SIM_OFFSET": ignored(false, spacecraftOnly, func(p *parameter) {
		for _, offset := range []string{"trans_offset", "focus_offset"} {
			if p.given() {
				p.integer(offset, -100_000, 100_000)
			}
		}
	}),
	"FSS": ignored(false, spacecraftOnly, func(p *parameter) {
		p.status(true)
		p.optional("the angle", 0, 360)
	}),
	"MIN_GUIDE":   ignored(false, ownStars, func(p *parameter) { p.integer("the count", 0, 8) }),
	"MIN_ACQ":     ignored(false, ownStars, func(p *parameter) { p.integer("the count", 0, 8) }),
	"SL_RATE":     ignored(false, "the aircraft's turn sets the time between targets", func(p *parameter) { p.real("the rate", 0, 360) }),
	"SI":          ignored(false, "one instrument is mounted for the whole flight", func(p *parameter) { p.text("an instrument") }),
	"GRATING":     ignored(false, spacecraftOnly, func(p *parameter) { p.choice("HETG", "LETG", "NONE") }),
	"BIAS":        ignored(false, spacecraftOnly, func(p *parameter) { p.choice("OPT", "REQ", "NONE") }),
	"SI_MODE":     ignored(false, spacecraftOnly, func(p *parameter) { p.text("a mode") }),
	"ACA_MODE":    ignored(false, spacecraftOnly, func(p *parameter) { p.text("a mode") }),
	"E_RADIATION": ignored(false, "an aircraft stays below the radiation belts", checkRadiation),
	"P_RADIATION": ignored(false, "an aircraft stays below the radiation belts", checkRadiation),
}

// ignored returns the rule for a parameter that is checked, but has no effect.
func ignored(repeats bool, reason string, check func(*parameter)) rule[Request] {
	return rule[Request]{repeats, func(r *Request, p *parameter) {
		check(p)
		r.NotApplied = append(r.NotApplied, p.unapplied(reason))
	}}
}

func checkRadiation(p *parameter) {
	p.status(true)
	p.optional("the energy", 0, 1e30)
	p.optional("the flux", 0, 1e30)
}

func readTarget(r *Request, p *parameter) {
	t := Target{RA: p.real("ra", 0, 360), Dec: p.real("dec", -90, 90)}
	if p.given() {
		t.Name = p.text("a name")
	}
	r.Targets = append(r.Targets, t)
}

func readDuration(r *Request, p *parameter) {
	nominal := seconds(p.real("the nominal seconds", 1, maxSeconds))
	minimum := seconds(p.orZero("the least seconds", 0, maxSeconds))
	maximum := seconds(p.orZero("the most seconds", 0, maxSeconds))
	if err := r.setDurations(nominal, minimum, maximum); err != nil {
		p.fail(p.line, "%v", err)
	}
}

func readDither(r *Request, p *parameter) {
	readAxis := func(axis string) DitherAxis {
		return DitherAxis{p.optional(axis+"_amp", 0, 1), p.optional(axis+"_freq", 0, 360), p.optional(axis+"_phase", 0, 360)}
	}
	r.Dither = Dither{p.status(true), readAxis("y"), readAxis("z")}
}

func readWindow(r *Request, p *parameter) {
	if w, known := p.window(); known {
		r.Windows = append(r.Windows, w)
	} else {
		r.NotApplied = append(r.NotApplied, p.unapplied(noOrbit))
	}
}

func readPhase(r *Request, p *parameter) {
	period := p.relative("the period")
	epoch, known := p.moment("the epoch")
	from := p.orZero("start_range", 0, 1)
	early := p.orZero("start_margin", 0, 1)
	end := p.optional("end_range", 0, 1)
	late := p.orZero("end_margin", 0, 1)
	to := 1.0
	if end != nil {
		to = *end + math.Ceil(max(from-*end, 0)) // an end before the start lies in the next period
	}
	switch {
	case period < time.Minute:
		p.fail(p.line, "expected a period of a minute or more")
	case known && epoch.At.IsZero():
		p.fail(p.line, "expected the epoch, a time as yyyy:ddd:hh:mm:ss.sss")
	case !known:
		r.NotApplied = append(r.NotApplied, p.unapplied(noOrbit))
		from, to = 0, 1
	}
	r.Phase = &Phase{period, epoch.At, from - early, to + late}
}

func readRepetition(r *Request, p *parameter) {
	r.Repeat = &Repetition{}
	if len(p.arguments) > 1 && p.given() {
		r.Repeat.Period = p.relative("the period")
	}
	if len(p.arguments) > 2 && p.given() {
		r.Repeat.Tolerance = p.relative("its tolerance")
	}
	r.Repeat.Count = p.integer("the number of repetitions", 1, 2e9)
}

func readPreceding(r *Request, p *parameter) {
	before := Precedence{name: p.text("a request's id"), written: p.written}
	if p.given() {
		before.MinLead = p.relative("minimum_lead")
	}
	if p.given() {
		before.MaxLead = new(p.relative("maximum_lead"))
		if *before.MaxLead < before.MinLead {
			p.fail(p.line, "expected maximum_lead to be at least minimum_lead")
		}
	}
	r.Preceding = append(r.Preceding, before)
}

func readSegments(r *Request, p *parameter) {
	r.Segments.MaxCount = math.MaxInt32
	if p.given() {
		r.Segments.MaxCount = p.integer("max_number", 1, math.MaxInt32)
	}
	r.Segments.Min = seconds(p.orZero("min_duration", 0, maxSeconds))
	r.Segments.Separation = seconds(p.orZero("max_separation", 0, maxSeconds))
}

func readClearance(r *Request, p *parameter) {
	body := p.name
	if every := map[string]string{"PLANET": EveryPlanet, "OBJECT": EveryObject}[p.name]; every != "" {
		switch first := strings.ToUpper(p.peek().text); {
		case first == "ON" || first == "OFF" || !p.given():
			body = every
		case p.name == "PLANET":
			body = p.choice(constraint.Planets...)
		default:
			body = p.word("an object's id")
		}
	}
	on := p.status(true)
	angle := p.optional("avoid_angle", 0, 360)
	if !on {
		r.Clearances[body] = 0
	} else if angle != nil {
		r.Clearances[body] = *angle
	}
}

func readAltitude(r *Request, p *parameter) {
	on := p.status(false)
	low := p.orZero("min_altitude", 0, 1e9)
	high := p.orZero("max_altitude", 0, 1e9)
	switch {
	case !on:
	case low+high == 0 || high > 0 && high < low:
		p.fail(p.line, "expected min_altitude, or a max_altitude above it")
	case low > ceilingKilometres:
		r.NotApplied = append(r.NotApplied, p.unapplied("it is the height of an orbit"))
	default:
		r.MinKilometres, r.MaxKilometres = low, high
	}
}
