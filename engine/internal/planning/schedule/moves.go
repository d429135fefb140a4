package schedule

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/visibility"
	"mccs/imaging/sky"
)

// The search simulates the flight as a flightplan.Draft does, but in longer steps.
const (
	legStep, turnStep = 2 * time.Minute, 20 * time.Second
	// turnSlack covers the difference between the search's turns and a Draft's.
	turnSlack = 20 * time.Second
	// maxTurn is the largest turn that is tried. The search and a Draft might make a larger one in opposite directions.
	maxTurn = 172 * sky.Degree
	// deadLeg is the length of a leg with no target, which passes time or moves the aircraft.
	deadLeg = 15 * time.Minute
	// maxWait is the maximum time spent on a target before its window opens.
	maxWait = 20 * time.Minute
)

// node is a partial flight: its last leg, and the parent that holds the legs before.
type node struct {
	parent *node
	// at is the leg's end, with its height.
	at flightplan.Waypoint
	// job is nil on a dead leg.
	job       *job
	visit     int
	direction sky.Vector
	// from is when observing begins.
	from time.Time

	// score is the worth of the visits that have been made.
	score float64
	// visited is a hash of the set of those visits.
	visited uint64
	// rank is the score plus a share of the worth that is still possible.
	rank float64
	// home is the time needed to fly from here to the airport.
	home time.Duration
}

func (p *problem) advance(w *flightplan.Waypoint, step time.Duration) {
	track, speed := w.Wind.GroundVelocity(w.Heading, p.airspeed())
	w.Time = w.Time.Add(step)
	w.Site = w.Site.Travel(track, speed*step.Seconds())
}

// turn begins a leg by turning to a heading. It reports false if the turn exceeds maxTurn, or does not end.
func (p *problem) turn(w *flightplan.Waypoint, heading func() float64) bool {
	w.Site.HeightMetres = p.feetAt(w.Time, &p.Constraints.Flight) * hardware.Foot
	for range 30 {
		remaining := sky.WrapSigned(heading() - w.Heading)
		if math.Abs(remaining) > maxTurn {
			return false
		}
		step := min(turnStep, time.Duration(math.Abs(remaining)/flightplan.TurnRate)*time.Second)
		if step == 0 {
			return true
		}
		half := math.Copysign(flightplan.TurnRate*step.Seconds()/2, remaining)
		w.Heading += half
		p.advance(w, step)
		w.Heading += half
	}
	return false
}

// cruise offers dead legs to the eight points of the compass.
func (p *problem) cruise(n *node, until time.Time, offer func(*node)) {
	for point := range 8 {
		w := n.at
		heading := float64(point) * math.Pi / 4
		if !p.turn(&w, func() float64 { return heading }) {
			continue
		}
		for w.Heading = heading; w.Time.Before(until); {
			p.advance(&w, min(2*legStep, until.Sub(w.Time)))
		}
		offer(&node{parent: n, at: w, score: n.score, visited: n.visited})
	}
}

// observe offers legs of several lengths for a visit that must start within bounds.
func (p *problem) observe(n *node, j *job, visit int, bounds span, offer func(*node)) {
	middle := n.at
	middle.Time = middle.Time.Add(p.Constraints.Flight.Acquire + j.nominalTime/2)
	scene := p.sky.From(middle)
	direction, err := p.Ephemerides.Aim(j.Request, j.target(visit), &scene)
	if err != nil {
		return
	}
	w := n.at
	var view visibility.View
	look := func() float64 {
		scene = p.sky.From(w)
		view = scene.Look(direction)
		return view.Heading
	}
	if !p.turn(&w, look) {
		return
	}
	ready := w.Time.Add(p.Constraints.Flight.Acquire + turnSlack)
	from, ends := j.place(bounds.within(span{ready, ready.Add(maxWait)}))
	if ends == nil {
		return
	}
	leg := node{parent: n, job: j, visit: visit, direction: direction, from: from}
	leg.visited = n.visited + mix(uint64(j.ID*maxVisits+visit))
	rollBonus := 1.0 // a leg near its preferred roll is worth a little more
	if j.Roll != nil {
		rollBonus += 0.02 * math.Cos(visibility.RollError(j.Roll, view)*sky.Degree)
	}
	end := func(at flightplan.Waypoint) {
		child := leg
		child.at = at
		child.score = n.score + rollBonus*p.worth(j, at.Time.Sub(from))
		offer(&child)
	}
	var breaches []visibility.Breach
	for lastGood, earliestEnd := w, ends[0]; len(ends) > 0; {
		w.Heading = look()
		breaches = j.rules.Check(breaches[:0], &scene, view, margin)
		if len(breaches) > 0 || w.Time.After(earliestEnd) && w.Time.Add(p.timeHome(w.Site)).After(p.Landing.Time) {
			if lastGood.Time.After(earliestEnd) {
				end(lastGood)
			}
			return
		}
		lastGood = w
		if w.Time.Equal(ends[0]) {
			end(w)
			ends = ends[1:]
			if len(ends) == 0 {
				return
			}
		}
		p.advance(&w, min(legStep, ends[0].Sub(w.Time)))
	}
}

// place returns the first start within bounds that a slot allows, and the ends worth trying.
func (j *job) place(bounds span) (from time.Time, ends []time.Time) {
	for _, s := range j.slots {
		from = later(later(bounds.from, s.startFrom), s.endFrom.Add(-j.nominalTime)).Add(time.Second - 1).Truncate(time.Second)
		first := later(from.Add(j.minTime), s.endFrom.Add(time.Second-1).Truncate(time.Second))
		last := earlier(from.Add(j.maxTime), s.endBy.Truncate(time.Second))
		if from.After(bounds.to) || from.After(s.startBy) || first.After(last) {
			continue
		}
		for _, length := range []time.Duration{j.minTime, ((j.minTime + j.nominalTime) / 2).Truncate(time.Second), j.nominalTime, j.maxTime} {
			ends = append(ends, earlier(later(from.Add(length), first), last))
		}
		return from, slices.CompactFunc(ends, time.Time.Equal)
	}
	return from, nil
}

// worth returns the value of a visit. Half of it is for making the visit at all, and half is in
// proportion to its length. Each priority is worth eight times as much as the next lower one.
func (p *problem) worth(j *job, length time.Duration) float64 {
	weight := float64(max(p.List.Weights[j.Class], 1))
	if p.List.IgnoresPriority {
		return weight * length.Hours()
	}
	share := min(length, j.nominalTime).Seconds()/j.nominalTime.Seconds() + 0.01*max(length-j.nominalTime, 0).Hours()
	return weight * float64(int(1)<<(3*(10-j.Priority))) * (1 + share) / 2 / float64(j.visits)
}

// mix spreads a number over all the bits, so that different sets have different sums.
func mix(number uint64) uint64 {
	number = (number + 1) * 0x9e3779b97f4a7c15
	return (number ^ number>>31) * 0xbf58476d1ce4e5b9
}
