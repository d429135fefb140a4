package planning

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	sampleEvery = 5 * time.Minute
	// ditherPoints is how many positions approximate a dither's Lissajous figure.
	ditherPoints = 16
)

func (now snapshot) aim(r *request.Request, scene *visibility.Scene) (sky.Vector, error) {
	if len(r.Targets) == 0 {
		return sky.Vector{}, fmt.Errorf("request %d is a manoeuvre, and has no target", r.ID)
	}
	return now.inputs.Ephemerides.Aim(r, r.Targets[0], scene)
}

// scene returns the sky from where the aircraft is.
func (now snapshot) scene() visibility.Scene {
	here := flightplan.Waypoint{Time: now.flight.Time, Site: now.flight.Site}
	return visibility.NewSky(now.flight.Time, now.flight.TrueAirspeed).From(here)
}

// scenes returns the sky at regular times along the plan's track. For a parked aircraft they
// are all from one place, and last as long as the longest flight. On the ground they span the night.
func (now snapshot) scenes() (scenes []visibility.Scene) {
	if now.mount != nil {
		return visibility.Night(now.flight.Site, now.flight.Time, sampleEvery)
	}
	from, to := now.flight.Time.Truncate(time.Minute), now.flight.Time.Add(now.maxLength())
	airspeed := 0.0
	if p := now.plan; p != nil {
		from, to = p.Start(), p.Last().End
		airspeed = p.Mach * hardware.SpeedOfSound(p.At(p.DefaultStart()).Celsius)
	}
	nightSky := visibility.NewSky(from, airspeed)
	for at := from; !at.After(to); at = at.Add(sampleEvery) {
		w := flightplan.Waypoint{Time: at, Site: now.flight.Site}
		if p := now.plan; p != nil {
			w = p.At(at)
			w.Site.HeightMetres = p.Legs[p.IndexAt(at)].Height(at)
		}
		scenes = append(scenes, nightSky.From(w))
	}
	return scenes
}

func (now snapshot) visibilityOf(r *request.Request, scenes []visibility.Scene) scl.RequestVisibility {
	v := scl.RequestVisibility{ID: r.ID, Name: r.Name()}
	set := now.inputs.Constraints
	rules := visibility.NewRules(set, r)
	if now.mount != nil {
		rules.OnMount(*now.mount)
	}
	outside := schedule.Outside(now.scheduleInputs(), r, scenes[0].Time, scenes[len(scenes)-1].Time.Add(sampleEvery))
	var series visibility.Series
	for i := range scenes {
		direction, err := now.aim(r, &scenes[i])
		if err != nil {
			v.Problem = err.Error()
			return v
		}
		series.Add(rules, &scenes[i], direction)
		if violation := outside(scenes[i].Time, sampleEvery/2); violation != nil {
			series.Violate(*violation)
		}
	}
	v.Flight = new(visibility.Sum(series.Samples, set.RewindSpan))
	v.Clear = series.Clear(set.RewindSpan)
	v.Violations = series.Violations()
	v.Samples = series.Samples
	return v
}

func (s *Service) handleVisibility(call *command.Call) error {
	now, proposed := s.fetchSnapshots()
	if call.Bool("proposed") {
		if proposed == nil {
			return errNoProposal
		}
		now = *proposed
	}
	return call.RunQueued(func() error { return now.replyVisibility(call) })
}

func (now snapshot) replyVisibility(call *command.Call) error {
	scenes := now.scenes()
	all := []scl.RequestVisibility{}
	if call.Has("id") {
		r, err := now.request(call.Int("id"))
		if err != nil {
			return err
		}
		all = append(all, now.visibilityOf(r, scenes))
	} else {
		for i := range now.inputs.List.Requests {
			all = append(all, now.visibilityOf(&now.inputs.List.Requests[i], scenes))
			all[i].Samples = nil
		}
	}
	call.Reply("json", command.Text(encode(all)))
	return nil
}

// handleSetup replies with the commands that put a request's position, roll and dither into effect now.
func (s *Service) handleSetup(call *command.Call) (err error) {
	now := s.fetchSnapshot()
	ofLeg := now.requestOfLeg()
	r := ofLeg
	if call.Has("id") {
		r, err = now.request(call.Int("id"))
		if err != nil {
			return err
		}
	} else if r == nil {
		return errors.New("this leg observes none of the loaded requests; name one with id=")
	}
	scene := now.scene()
	direction, err := now.aim(r, &scene)
	if err != nil {
		return err
	}
	target := r.Targets[0]
	if r == ofLeg && len(r.Targets) > 1 {
		leg := now.plan.Legs[now.plan.IndexAt(now.flight.Time)]
		target.Name, direction = leg.Target.Name, leg.Target.Direction()
	}
	ra, dec := direction.LonLat()
	place := fmt.Sprintf("ra=%.7f dec=%.6f", ra/sky.Hour, dec/sky.Degree)
	var notes []string
	if table, found := now.inputs.Ephemerides[target.Name]; found {
		place = "ephemeris=" + scl.Quote(table.File)
	} else if target.Moves {
		notes = append(notes, target.Name+" has no ephemeris file, so its place is good to a few arcminutes, and is not followed")
	}
	move := fmt.Sprintf("ta_pos.goto pos=request_%d(%s)", r.ID, place)
	if view := scene.Look(direction); r.Roll != nil && visibility.RollError(r.Roll, view) <= visibility.RollReach {
		move += fmt.Sprintf(" rof=%g", r.Roll.Angle)
	} else if r.Roll != nil {
		// The position angle falls as LOS rises.
		los := math.Copysign(visibility.RollReach, sky.WrapSigned(view.ROF-r.Roll.Angle*sky.Degree))
		move += fmt.Sprintf(" los=%g", los)
		nearest := sky.Wrap(view.ROF-los*sky.Degree) / sky.Degree
		notes = append(notes, fmt.Sprintf("the roll of %g deg is out of reach now; the nearest is %.1f deg", r.Roll.Angle, nearest))
	}
	if r.Chop != nil {
		notes = append(notes, fmt.Sprintf("these commands do not set up the request's chop: %s", r.Chop))
	}
	if r.Nod != nil {
		notes = append(notes, fmt.Sprintf("these commands do not set up the request's nod: %s", r.Nod))
	}
	commands := []string{move}
	if r.Dither.On {
		define, dwell := now.dither(r, dec)
		commands = append(commands, define, "dither.next")
		call.Reply("dwell", command.Float(dwell, 1))
	}
	call.Reply("id", command.Word("%d", r.ID))
	call.Reply("commands", texts(commands))
	call.Reply("notes", texts(notes))
	return nil
}

// dither returns a dither.define for one period of the slower axis, and the seconds to stay at each point.
func (now snapshot) dither(r *request.Request, dec float64) (define string, dwell float64) {
	y, z := visibility.Dither(r, now.inputs.Constraints)
	// An axis with a frequency of zero does not move, so the other axis sets the period.
	slowest := min(cmp.Or(y.Frequency, z.Frequency), cmp.Or(z.Frequency, y.Frequency))
	dwell = 360 / max(slowest, 0.0001) / ditherPoints
	points := make([]string, ditherPoints)
	for i := range points {
		east, north := visibility.OnSky(r, y.At(float64(i)*dwell), z.At(float64(i)*dwell))
		points[i] = fmt.Sprintf("d%d(delta_ra=%.9f delta_dec=%.7f)", i+1, east/15/max(math.Cos(dec), 0.001), north)
	}
	return "dither.define pos=[" + strings.Join(points, " ") + "]", dwell
}
