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

// The scheduler uses a beam search. Partial flights are grouped by the time that they have
// reached, and the most promising of each group are extended by one leg.
const (
	groupEvery = 10 * time.Minute
	beamWidth  = 20
	// maxTries is how many of the requests in reach are tried from one place.
	maxTries = 12
	// remainingShare is the share of a visit's worth that counts towards a flight's rank while the visit is still possible.
	remainingShare = 0.8
	// maxFinalists is how many of the best flights are drafted in full, until one has no violation.
	maxFinalists = 40
)

// ErrStopped ends a search that is no longer wanted.
var ErrStopped = errors.New("the search was stopped")

// Whole schedules a flight from take-off.
func Whole(in Inputs, night Night, stop <-chan struct{}) (*flightplan.Plan, error) {
	d := &flightplan.Draft{Plan: flightplan.Plan{Name: night.Name, Mach: night.Mach}, Now: night.Takeoff, Feet: 10_000}
	d.Depart(night.From)
	return newProblem(in, night).solve(d, stop)
}

// Rest schedules what follows the first legs of a plan. What those legs observe counts as done.
func Rest(in Inputs, night Night, plan *flightplan.Plan, legs int, stop <-chan struct{}) (*flightplan.Plan, error) {
	return newProblem(in, night).solve(continuing(plan, legs), stop)
}

func (p *problem) solve(begun *flightplan.Draft, stop <-chan struct{}) (*flightplan.Plan, error) {
	begun.Now.Wind, begun.Now.Celsius = p.Wind, p.Celsius
	root := &node{at: begun.Now}
	flights, err := p.search(root, p.observedSpans(&begun.Plan), stop)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(flights, func(a, b *node) int {
		return cmp.Or(cmp.Compare(b.score, a.score), a.at.Time.Add(a.home).Compare(b.at.Time.Add(b.home)))
	})
	for _, n := range append(flights[:min(len(flights), maxFinalists)], root) {
		d := *begun
		d.Plan.Legs = slices.Clone(d.Plan.Legs)
		p.draft(&d, n)
		p.goHome(&d)
		if plan, err := finish(&d); err == nil && (n == root || p.hasNoViolations(plan, len(begun.Plan.Legs))) {
			return plan, nil
		}
	}
	return nil, fmt.Errorf("no flight to %s can be laid out", p.To)
}

func (p *problem) hasNoViolations(plan *flightplan.Plan, fromLeg int) bool {
	return !slices.ContainsFunc(p.evaluate(plan).Legs[fromLeg:], func(leg scl.PlanTimelineLeg) bool { return leg.Violations != nil })
}

// search returns flights that end on a target, and can get home in time.
func (p *problem) search(root *node, alreadyObserved [][]span, stop <-chan struct{}) (flights []*node, err error) {
	groups := make([][]*node, max(p.Landing.Time.Sub(root.at.Time), 0)/groupEvery+2)
	groups[0] = []*node{root}
	observed := make([][]span, len(p.jobs))
	for g := range groups {
		offer := func(n *node) {
			n.home = p.timeHome(n.at.Site)
			if n.at.Time.Add(n.home).After(p.Landing.Time) {
				return
			}
			n.rank = n.score + remainingShare*p.remainingWorth(n, observed)
			into := min(max(int(n.at.Time.Sub(root.at.Time)/groupEvery), g+1), len(groups)-1)
			groups[into] = append(groups[into], n)
		}
		for _, n := range prune(groups[g]) {
			select {
			case <-stop:
				return nil, ErrStopped
			default:
			}
			for i := range observed {
				observed[i] = append(observed[i][:0], alreadyObserved[i]...)
			}
			p.collectVisits(n, observed)
			p.expand(n, observed, offer)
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

// collectVisits appends the visits of a partial flight to each job's observed spans.
func (p *problem) collectVisits(n *node, observed [][]span) {
	if n.parent != nil {
		p.collectVisits(n.parent, observed)
	}
	if n.job != nil {
		i := p.index[n.job.ID]
		observed[i] = append(observed[i], span{n.from, n.at.Time})
	}
}

// remainingWorth returns the worth of the visits that are still possible after a node. The observed
// spans are those up to the node's parent.
func (p *problem) remainingWorth(n *node, observed [][]span) (worth float64) {
	for i, j := range p.jobs {
		left := j.visits - len(observed[i])
		room := p.surveys[i].inReach.to.Sub(n.at.Time)
		if j == n.job {
			left--
		}
		if left > 0 && room >= j.minTime && p.surveys[i].obstacle == nil && !p.isTooLate(i, observed, n.job) {
			worth += float64(left) * p.worth(j, min(room, j.nominalTime))
		}
	}
	return worth
}

// isTooLate reports whether a job that must follow job i has already begun.
func (p *problem) isTooLate(i int, observed [][]span, latest *job) bool {
	return slices.ContainsFunc(p.after[i], func(next int) bool { return len(observed[next]) > 0 || p.jobs[next] == latest })
}

// prune keeps the best nodes of a group, and keeps them varied. Of nodes that have made the
// same visits it keeps only a few, and only one in each region.
func prune(group []*node) (chosen []*node) {
	const region, maxAlike = 3 * sky.Degree, 5
	type similarity struct {
		visited             uint64
		latitude, longitude int
	}
	slices.SortStableFunc(group, func(a, b *node) int { return cmp.Or(cmp.Compare(b.rank, a.rank), cmp.Compare(a.home, b.home)) })
	seen, counts := map[similarity]bool{}, map[uint64]int{}
	for _, n := range group {
		key := similarity{n.visited, int(math.Floor(n.at.Site.Latitude / region)), int(math.Floor(n.at.Site.Longitude / region))}
		// While all the chosen nodes have made the same visits, there is room for more regions.
		hasRoom := counts[n.visited] < maxAlike || len(counts) == 1 && len(chosen) < beamWidth/2
		if !seen[key] && len(chosen) < beamWidth && hasRoom {
			seen[key] = true
			chosen = append(chosen, n)
			counts[n.visited]++
		}
	}
	return chosen
}

// expand offers the nodes that extend a partial flight by one leg.
func (p *problem) expand(n *node, observed [][]span, offer func(*node)) {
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
		if len(observed[i]) >= j.visits || !p.surveys[i].inReach.widened(time.Hour).holds(n.at.Time) || p.isTooLate(i, observed, nil) {
			continue
		}
		// A turn takes five minutes at most, and moves a target by less than two degrees.
		bounds := p.bounds(i, observed).within(span{n.at.Time, n.at.Time.Add(5*time.Minute + p.Constraints.Flight.Acquire + maxWait)})
		direction, err := p.Ephemerides.Aim(j.Request, j.target(len(observed[i])), &scene)
		if _, ends := j.place(bounds); ends != nil && err == nil && j.rules.Check(nil, &scene, scene.Look(direction), -2) == nil {
			tries = append(tries, try{i, bounds})
		}
	}
	slices.SortStableFunc(tries, func(a, b try) int {
		first, second := p.jobs[a.job], p.jobs[b.job]
		byWorth := cmp.Compare(p.worth(second, second.nominalTime), p.worth(first, first.nominalTime))
		byDeadline := p.surveys[a.job].inReach.to.Compare(p.surveys[b.job].inReach.to)
		return cmp.Or(byWorth, byDeadline)
	})
	successes := 0
	for _, t := range tries[:min(len(tries), 4*maxTries)] {
		offered := false
		p.observe(n, p.jobs[t.job], len(observed[t.job]), t.bounds, func(child *node) {
			offered = true
			offer(child)
		})
		if offered {
			successes++
		}
		if successes == maxTries {
			return
		}
	}
}

// bounds returns when a job's next visit may start. The span is empty if it may not.
func (p *problem) bounds(i int, observed [][]span) span {
	if len(observed[i]) > 0 {
		bounds, _ := p.jobs[i].nextStart(observed[i])
		return bounds
	}
	bounds := span{p.Takeoff.Time, p.Landing.Time}
	for _, link := range p.before[i] {
		visits := observed[p.index[link.ID]]
		if len(visits) == 0 {
			return span{}
		}
		bounds = bounds.within(startAfter(link, visits[len(visits)-1].to))
	}
	return bounds
}

// draft adds the legs that lead to a node to a draft, which computes their tracks in full detail.
func (p *problem) draft(d *flightplan.Draft, n *node) {
	if n.parent == nil {
		return
	}
	before := n.parent
	continuesDeadLeg := func(m *node) bool {
		return m.job == nil && m.at.Heading == n.at.Heading && m.at.Site.HeightMetres == n.at.Site.HeightMetres
	}
	for n.job == nil && before.parent != nil && continuesDeadLeg(before) {
		before = before.parent // successive dead legs with one heading and altitude become one leg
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
