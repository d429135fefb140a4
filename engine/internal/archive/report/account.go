package report

import (
	"cmp"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/imaging/sky"
)

// maxPointings bounds the table of a run that has no legs.
const maxPointings = 500

// tally is what became of some time, and how well the telescope tracked in it.
type tally struct {
	spent [science + 1]time.Duration
	// Guided is the part of the science time with the tracker locked on a star.
	Guided time.Duration
	// Losses counts how often the tracker lost its lock.
	Losses int
	// Worst is the largest tracking error, in arcseconds. Samples counts the errors.
	Worst, sumOfSquares float64
	Samples             int
}

func (t *tally) add(other tally) {
	for c, spent := range other.spent {
		t.spent[c] += spent
	}
	t.Guided += other.Guided
	t.Losses += other.Losses
	t.Worst = max(t.Worst, other.Worst)
	t.sumOfSquares += other.sumOfSquares
	t.Samples += other.Samples
}

func (t *tally) Science() time.Duration { return t.spent[science] }

func (t *tally) Counted() (sum time.Duration) {
	for _, spent := range t.spent {
		sum += spent
	}
	return sum
}

func (t *tally) Lost() time.Duration { return t.Counted() - t.Science() }

// Known reports whether the archive shows what the telescope did in any of the time.
func (t *tally) Known() bool { return t.Counted() > t.spent[notRecorded] }

func (t *tally) RMS() float64 { return math.Sqrt(t.sumOfSquares / float64(t.Samples)) }

// loss is the time that a flight lost to one cause.
type loss struct {
	Cause string
	Time  time.Duration
	Legs  []legLoss
}

type legLoss struct {
	Number int
	Time   time.Duration
}

// Losses returns the causes of lost time, the greatest first.
func (f *flight) Losses() (losses []loss) {
	for c, title := range causeTitles {
		row := loss{Cause: title, Time: f.Total.spent[c]}
		for _, l := range f.Legs {
			if l.spent[c] > 0 {
				row.Legs = append(row.Legs, legLoss{l.Number, l.spent[c]})
			}
		}
		if row.Time > 0 {
			losses = append(losses, row)
		}
	}
	slices.SortStableFunc(losses, func(a, b loss) int { return cmp.Compare(b.Time, a.Time) })
	return losses
}

// pointing is the time on one named position, in a run that has no legs.
type pointing struct {
	Name  string
	First time.Time
	tally
}

// account goes through the run second by second, and gives each to one leg and one cause.
type account struct {
	state
	// parts holds the parts of legs that are not over, in order.
	parts []*part
	// byPointing is set for a run that has no legs.
	byPointing bool
	pointings  []*pointing
	// next is the start of the first second that is not counted yet.
	next time.Time
}

// countUntil counts the seconds whose middle lies before a time.
func (a *account) countUntil(at time.Time) {
	for end := at.Round(time.Second); a.next.Before(end); a.next = a.next.Add(time.Second) {
		if a.byPointing && !a.recorded(a.next) {
			a.next = end
			return
		}
		a.countSecond()
	}
}

func (a *account) countSecond() {
	for len(a.parts) > 0 && !a.parts[0].End.After(a.next) {
		a.parts = a.parts[1:]
		a.arrived = false
	}
	t := a.tally()
	if t == nil {
		return
	}
	c := science
	if !a.byPointing {
		target := a.part().leg.Target
		c = a.cause(a.next, sky.Direction(target.RADeg*sky.Degree, target.DecDeg*sky.Degree))
	} else if a.tracking == "lost" {
		c = starLost
	}
	a.arrived = a.arrived || c != turn && a.position() != ""
	t.spent[c] += time.Second
	if c == science && a.tracking == "locked" {
		t.Guided += time.Second
	}
}

// part returns the part of a leg that is being flown, or nil.
func (a *account) part() *part {
	for _, p := range a.parts {
		if p.Start.After(a.next) {
			break
		}
		if p.End.After(a.next) {
			return p
		}
	}
	return nil
}

// tally returns where the present second is counted, or nil.
func (a *account) tally() *tally {
	if p := a.part(); p != nil && p.leg.Observing() && p.leg.Target != nil {
		return &p.leg.tally
	}
	name := a.position()
	if !a.byPointing || name == "" {
		return nil
	}
	if i := slices.IndexFunc(a.pointings, func(p *pointing) bool { return p.Name == name }); i >= 0 {
		return &a.pointings[i].tally
	}
	if len(a.pointings) == maxPointings {
		return nil
	}
	added := &pointing{Name: name, First: a.next}
	a.pointings = append(a.pointings, added)
	return &added.tally
}

// addTracking takes a record of the tracking loop, before the state does.
func (a *account) addTracking(f runs.Fields) {
	t := a.tally()
	if t == nil {
		return
	}
	status := f.Text("status")
	if status == "lost" && a.tracking != "lost" {
		t.Losses++
	}
	if elevation, known := f.Number("error_el"); known && status == "locked" {
		miss := math.Hypot(elevation, f.Float("error_xel"))
		t.Worst = max(t.Worst, miss)
		t.sumOfSquares += miss * miss
		t.Samples++
	}
}

// isObserving reports whether the aircraft flies steadily with a target, or has no plan.
func (a *account) isObserving() bool {
	p := a.part()
	return a.byPointing || p != nil && p.leg.Target != nil && !a.turning
}
