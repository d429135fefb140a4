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

// The search flies as a Draft does, in longer steps.
const (
	legStep, turnStep = 2 * time.Minute, 20 * time.Second
	// turnSlack covers the difference between its turns and a Draft's.
	turnSlack = 20 * time.Second
	// reversal is a turn that the two might take different ways round.
	reversal = 172 * sky.Degree
	// deadLeg passes time, or gains ground, with no target.
	deadLeg = 15 * time.Minute
	// longestWait is spent on a target until its window opens.
	longestWait = 20 * time.Minute
)

// node is a flight so far, ending with one leg.
type node struct {
	parent *node
	// at is the leg's end, with its height.
	at flightplan.Waypoint
	// job is nil on a dead leg.
	job       *job
	visit     int
	direction sky.Vector
	from      time.Time

	score float64
	// visited tells apart the sets of visits that have been made.
	visited uint64
	// rank adds to the score what may yet be had.
	rank float64
	home time.Duration
}

func (p *problem) advance(w *flightplan.Waypoint, step time.Duration) {
	track, speed := w.Wind.Carry(w.Heading, p.airspeed())
	w.Time, w.Site = w.Time.Add(step), w.Site.Travel(track, speed*step.Seconds())
}

// turn begins a leg. It reports false for a reversal.
func (p *problem) turn(w *flightplan.Waypoint, heading func() float64) bool {
	w.Site.HeightMetres = p.feetAt(w.Time, &p.Constraints.Flight) * hardware.Foot
	for range 30 {
		remaining := sky.WrapSigned(heading() - w.Heading)
		if math.Abs(remaining) > reversal {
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
		w, heading := n.at, float64(point)*math.Pi/4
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
	middle.Time = middle.Time.Add(p.Constraints.Flight.Acquire + j.want/2)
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
	from, ends := j.place(bounds.within(span{ready, ready.Add(longestWait)}))
	if ends == nil {
		return
	}
	leg := node{parent: n, job: j, visit: visit, direction: direction, from: from, visited: n.visited + mix(uint64(j.ID*maxVisits+visit))}
	favour := 1.0
	if j.Roll != nil {
		favour += 0.02 * math.Cos(visibility.RollError(j.Roll, view)*sky.Degree)
	}
	end := func(at flightplan.Waypoint) {
		child := leg
		child.at, child.score = at, n.score+favour*p.worth(j, at.Time.Sub(from))
		offer(&child)
	}
	var breaches []visibility.Breach
	for good, shortest := w, ends[0]; len(ends) > 0; {
		w.Heading = look()
		breaches = j.rules.Check(breaches[:0], &scene, view, margin)
		if len(breaches) > 0 || w.Time.After(shortest) && w.Time.Add(p.timeHome(w.Site)).After(p.Landing.Time) {
			if good.Time.After(shortest) {
				end(good)
			}
			return
		}
		good = w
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
		from = later(later(bounds.from, s.startFrom), s.endFrom.Add(-j.want)).Add(time.Second - 1).Truncate(time.Second)
		first, last := later(from.Add(j.least), s.endFrom.Add(time.Second-1).Truncate(time.Second)), earlier(from.Add(j.most), s.endBy.Truncate(time.Second))
		if from.After(bounds.to) || from.After(s.startBy) || first.After(last) {
			continue
		}
		for _, length := range []time.Duration{j.least, ((j.least + j.want) / 2).Truncate(time.Second), j.want, j.most} {
			ends = append(ends, earlier(later(from.Add(length), first), last))
		}
		return from, slices.CompactFunc(ends, time.Time.Equal)
	}
	return from, nil
}

// worth values a visit. Half is for making it and half for its length, and each step of
// priority is worth eight of the next.
func (p *problem) worth(j *job, length time.Duration) float64 {
	weight := float64(max(p.List.Weights[j.Class], 1))
	if p.List.IgnoresPriority {
		return weight * length.Hours()
	}
	share := min(length, j.want).Seconds()/j.want.Seconds() + 0.01*max(length-j.want, 0).Hours()
	return weight * float64(int(1)<<(3*(10-j.Priority))) * (1 + share) / 2 / float64(j.visits)
}

// mix spreads a number over all the bits, so that different sets have different sums.
func mix(number uint64) uint64 {
	number = (number + 1) * 0x9e3779b97f4a7c15
	return (number ^ number>>31) * 0xbf58476d1ce4e5b9
}
