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
	// ditherPoints is how many places stand for a dither's figure.
	ditherPoints = 16
)

func (now situation) aim(r *request.Request, scene *visibility.Scene) (sky.Vector, error) {
	if len(r.Targets) == 0 {
		return sky.Vector{}, fmt.Errorf("request %d is a manoeuvre, and has no target", r.ID)
	}
	return now.inputs.Ephemerides.Aim(r, r.Targets[0], scene)
}

// scene is the sky from where the aircraft is.
func (now situation) scene() visibility.Scene {
	return visibility.NewSky(now.flight.Time, now.flight.TrueAirspeed).From(flightplan.Waypoint{Time: now.flight.Time, Site: now.flight.Site})
}

// scenes follow the plan's track, or stay with a parked aircraft for a flight's length.
func (now situation) scenes() (scenes []visibility.Scene) {
	from, to, airspeed := now.flight.Time.Truncate(time.Minute), now.flight.Time.Add(now.longest()), 0.0
	if p := now.plan; p != nil {
		from, to, airspeed = p.Start(), p.Last().End, p.Mach*hardware.SpeedOfSound(p.At(p.DefaultStart()).Celsius)
	}
	heavens := visibility.NewSky(from, airspeed)
	for at := from; !at.After(to); at = at.Add(sampleEvery) {
		w := flightplan.Waypoint{Time: at, Site: now.flight.Site}
		if p := now.plan; p != nil {
			w = p.At(at)
			w.Site.HeightMetres = p.Legs[p.IndexAt(at)].Height(at)
		}
		scenes = append(scenes, heavens.From(w))
	}
	return scenes
}

func (now situation) follow(r *request.Request, scenes []visibility.Scene) scl.RequestVisibility {
	v, set := scl.RequestVisibility{ID: r.ID, Name: r.Name()}, now.inputs.Constraints
	var course visibility.Course
	rules, outside := visibility.NewRules(set, r), schedule.Outside(now.asked(), r, scenes[0].Time, scenes[len(scenes)-1].Time.Add(sampleEvery))
	for i := range scenes {
		direction, err := now.aim(r, &scenes[i])
		if err != nil {
			v.Problem = err.Error()
			return v
		}
		course.Add(rules, &scenes[i], direction)
		if violation := outside(scenes[i].Time, sampleEvery/2); violation != nil {
			course.Violate(*violation)
		}
	}
	v.Flight, v.Clear, v.Violations, v.Samples = new(visibility.Sum(course.Samples, set.RewindSpan)), course.Clear(set.RewindSpan), course.Violations(), course.Samples
	return v
}

func (s *Service) handleVisibility(call *command.Call) error {
	now, proposed := s.lookAhead()
	if call.Bool("proposed") {
		if proposed == nil {
			return errNoProposal
		}
		now = *proposed
	}
	return call.RunQueued(func() error { return now.replyVisibility(call) })
}

func (now situation) replyVisibility(call *command.Call) error {
	scenes, all := now.scenes(), []scl.RequestVisibility{}
	if call.Has("id") {
		r, err := now.request(call.Int("id"))
		if err != nil {
			return err
		}
		all = append(all, now.follow(r, scenes))
	} else {
		for i := range now.inputs.List.Requests {
			all = append(all, now.follow(&now.inputs.List.Requests[i], scenes))
			all[i].Samples = nil
		}
	}
	call.Reply("json", command.Text(encode(all)))
	return nil
}

// handleSetup offers the commands that put a request's position, roll and dither into effect now.
func (s *Service) handleSetup(call *command.Call) (err error) {
	now := s.look()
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
		notes = append(notes, fmt.Sprintf("the roll of %g deg is out of reach now; the nearest is %.1f deg", r.Roll.Angle, sky.Wrap(view.ROF-los*sky.Degree)/sky.Degree))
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
func (now situation) dither(r *request.Request, dec float64) (define string, dwell float64) {
	y, z := visibility.Dither(r, now.inputs.Constraints)
	dwell = 360 / max(min(cmp.Or(y.Frequency, z.Frequency), cmp.Or(z.Frequency, y.Frequency)), 0.0001) / ditherPoints
	points := make([]string, ditherPoints)
	for i := range points {
		east, north := visibility.OnSky(r, y.At(float64(i)*dwell), z.At(float64(i)*dwell))
		points[i] = fmt.Sprintf("d%d(delta_ra=%.9f delta_dec=%.7f)", i+1, east/15/max(math.Cos(dec), 0.001), north)
	}
	return "dither.define pos=[" + strings.Join(points, " ") + "]", dwell
}
