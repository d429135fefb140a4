package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// The search is a beam. Flights so far are grouped by the time that they have reached,
// and the most promising of each group are flown one leg further.
const (
	groupEvery = 10 * time.Minute
	beamWidth  = 20
	// maxTries is how many of the requests in reach are tried from one place.
	maxTries = 12
	// hope is the share of its worth that a request counts for while it can still be had.
	hope = 0.8
	// finalists is how many of the best flights are drafted in full, until one is faultless.
	finalists = 40
)

// ErrStopped ends a search that is no longer wanted.
var ErrStopped = errors.New("the search was stopped")

// Whole schedules a flight from take-off.
func Whole(in Inputs, night Night, stop <-chan struct{}) (*flightplan.Plan, error) {
	d := &flightplan.Draft{Plan: flightplan.Plan{Name: night.Name, Mach: night.Mach}, Now: night.Takeoff, Feet: 10_000}
	d.Depart(night.From)
	return newProblem(in, night).solve(d, stop)
}

// Rest schedules what follows the first legs of a plan, and counts what those observe.
func Rest(in Inputs, night Night, plan *flightplan.Plan, legs int, stop <-chan struct{}) (*flightplan.Plan, error) {
	return newProblem(in, night).solve(continuing(plan, legs), stop)
}

func (p *problem) solve(begun *flightplan.Draft, stop <-chan struct{}) (*flightplan.Plan, error) {
	begun.Now.Wind, begun.Now.Celsius = p.Wind, p.Celsius
	root := &node{at: begun.Now}
	flights, err := p.search(root, p.observed(&begun.Plan), stop)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(flights, func(a, b *node) int {
		return cmp.Or(cmp.Compare(b.score, a.score), a.at.Time.Add(a.home).Compare(b.at.Time.Add(b.home)))
	})
	for _, n := range append(flights[:min(len(flights), finalists)], root) {
		d := *begun
		d.Plan.Legs = slices.Clone(d.Plan.Legs)
		p.draft(&d, n)
		p.goHome(&d)
		if plan, err := finish(&d); err == nil && (n == root || p.isFaultless(plan, len(begun.Plan.Legs))) {
			return plan, nil
		}
	}
	return nil, fmt.Errorf("no flight to %s can be laid out", p.To)
}

func (p *problem) isFaultless(plan *flightplan.Plan, fromLeg int) bool {
	return !slices.ContainsFunc(p.judge(plan).Legs[fromLeg:], func(leg scl.PlanTimelineLeg) bool { return leg.Violations != nil })
}

// search returns flights that end on a target, and can get home in time.
func (p *problem) search(root *node, flown [][]span, stop <-chan struct{}) (flights []*node, err error) {
	groups := make([][]*node, max(p.Landing.Time.Sub(root.at.Time), 0)/groupEvery+2)
	groups[0] = []*node{root}
	made := make([][]span, len(p.jobs))
	for g := range groups {
		offer := func(n *node) {
			n.home = p.timeHome(n.at.Site)
			if n.at.Time.Add(n.home).After(p.Landing.Time) {
				return
			}
			n.rank = n.score + hope*p.prospects(n, made)
			into := min(max(int(n.at.Time.Sub(root.at.Time)/groupEvery), g+1), len(groups)-1)
			groups[into] = append(groups[into], n)
		}
		for _, n := range choose(groups[g]) {
			select {
			case <-stop:
				return nil, ErrStopped
			default:
			}
			for i := range made {
				made[i] = append(made[i][:0], flown[i]...)
			}
			p.recall(n, made)
			p.expand(n, made, offer)
		}
		if best := bestEnding(groups[g]); best != nil {
			flights = append(flights, best)
		}
		groups[g] = nil
	}
	return flights, nil
}

func bestEnding(group []*node) (best *node) {
	for _, n := range group {
		if n.job != nil && (best == nil || n.score > best.score || n.score == best.score && n.home < best.home) {
			best = n
		}
	}
	return best
}

// recall adds a flight's visits to those of each job.
func (p *problem) recall(n *node, made [][]span) {
	if n.parent != nil {
		p.recall(n.parent, made)
	}
	if n.job != nil {
		i := p.index[n.job.ID]
		made[i] = append(made[i], span{n.from, n.at.Time})
	}
}

// prospects is the worth of the visits that are not too late, for a node whose parent made some.
func (p *problem) prospects(n *node, made [][]span) (worth float64) {
	for i, j := range p.jobs {
		left, room := j.visits-len(made[i]), p.surveys[i].seen.to.Sub(n.at.Time)
		if j == n.job {
			left--
		}
		if left > 0 && room >= j.least && p.surveys[i].obstacle == nil && !p.isOvertaken(i, made, n.job) {
			worth += float64(left) * p.worth(j, min(room, j.want))
		}
	}
	return worth
}

// isOvertaken reports whether something that must follow a job has begun.
func (p *problem) isOvertaken(i int, made [][]span, latest *job) bool {
	return slices.ContainsFunc(p.after[i], func(next int) bool { return len(made[next]) > 0 || p.jobs[next] == latest })
}

// choose keeps the best of a group, but only one of those that have done the same and
// are in the same region, and only a few that have done the same.
func choose(group []*node) (chosen []*node) {
	const region, alike = 3 * sky.Degree, 5
	type likeness struct {
		visited             uint64
		latitude, longitude int
	}
	slices.SortStableFunc(group, func(a, b *node) int { return cmp.Or(cmp.Compare(b.rank, a.rank), cmp.Compare(a.home, b.home)) })
	seen, counts := map[likeness]bool{}, map[uint64]int{}
	for _, n := range group {
		key := likeness{n.visited, int(math.Floor(n.at.Site.Latitude / region)), int(math.Floor(n.at.Site.Longitude / region))}
		// A group with few kinds has room to look further afield.
		if !seen[key] && len(chosen) < beamWidth && (counts[n.visited] < alike || len(counts) == 1 && len(chosen) < beamWidth/2) {
			seen[key], chosen = true, append(chosen, n)
			counts[n.visited]++
		}
	}
	return chosen
}

func (p *problem) expand(n *node, made [][]span, offer func(*node)) {
	climbed := p.Takeoff.Time.Add(climbTime)
	p.cruise(n, later(n.at.Time.Add(deadLeg), climbed), offer)
	if n.at.Time.Before(climbed) {
		return
	}
	type try struct {
		job    int
		bounds span
	}
	var tries []try
	scene := p.sky.From(n.at)
	for i, j := range p.jobs {
		if len(made[i]) >= j.visits || !p.surveys[i].seen.widened(time.Hour).holds(n.at.Time) || p.isOvertaken(i, made, nil) {
			continue
		}
		// A turn takes five minutes at most, and moves a target by less than two degrees.
		bounds := p.bounds(i, made).within(span{n.at.Time, n.at.Time.Add(5*time.Minute + p.Constraints.Flight.Acquire + longestWait)})
		direction, err := p.Ephemerides.Aim(j.Request, j.target(len(made[i])), &scene)
		if _, ends := j.place(bounds); ends != nil && err == nil && j.rules.Check(nil, &scene, scene.Look(direction), -2) == nil {
			tries = append(tries, try{i, bounds})
		}
	}
	slices.SortStableFunc(tries, func(a, b try) int {
		first, second := p.jobs[a.job], p.jobs[b.job]
		return cmp.Or(cmp.Compare(p.worth(second, second.want), p.worth(first, first.want)), p.surveys[a.job].seen.to.Compare(p.surveys[b.job].seen.to))
	})
	fruitful := 0
	for _, t := range tries[:min(len(tries), 4*maxTries)] {
		offered := false
		p.observe(n, p.jobs[t.job], len(made[t.job]), t.bounds, func(child *node) { offered = true; offer(child) })
		if offered {
			fruitful++
		}
		if fruitful == maxTries {
			return
		}
	}
}

// bounds returns when a job's next visit may start. The span is empty if it may not.
func (p *problem) bounds(i int, made [][]span) span {
	if len(made[i]) > 0 {
		bounds, _ := p.jobs[i].nextStart(made[i])
		return bounds
	}
	bounds := span{p.Takeoff.Time, p.Landing.Time}
	for _, link := range p.before[i] {
		visits := made[p.index[link.ID]]
		if len(visits) == 0 {
			return span{}
		}
		bounds = bounds.within(startAfter(link, visits[len(visits)-1].to))
	}
	return bounds
}

// draft flies a node's legs in full.
func (p *problem) draft(d *flightplan.Draft, n *node) {
	if n.parent == nil {
		return
	}
	before := n.parent
	for n.job == nil && before.parent != nil && before.job == nil && before.at.Heading == n.at.Heading && before.at.Site.HeightMetres == n.at.Site.HeightMetres {
		before = before.parent // dead legs on one heading are one leg
	}
	p.draft(d, before)
	d.Feet = n.at.Site.HeightMetres / hardware.Foot
	switch {
	case n.job != nil:
		target := flightplan.Target{Name: n.job.target(n.visit).Name}
		target.RA, target.Dec = n.direction.LonLat()
		d.ObserveUntil(legName(n.job.ID, target.Name), target, n.from, n.at.Time)
	case len(d.Plan.Legs) == 1:
		d.Cruise("Climb", n.at.Heading, n.at.Time)
	default:
		d.Cruise("Reposition", n.at.Heading, n.at.Time)
	}
}
