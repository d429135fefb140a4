// Package request reads observation requests: the OR lists of Chandra's operations
// database, and tables of targets. Angles are in degrees, as in the files.
package request

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"mccs/engine/internal/planning/table"
	"mccs/engine/scl"
)

// The limits of one list.
const (
	MaxSize           = table.MaxSize // bytes
	maxStatementsSize = 8 << 20
	// MaxRequests is how many of a list's requests may be chosen for scheduling.
	MaxRequests = 500
	// MaxParameters bounds a statement, and the unread cells that a request keeps.
	MaxParameters = 100
	maxID         = 99_999_999
	maxSeconds    = 1e8
)

// List is one file of requests.
type List struct {
	// Name is the header's HDR_ID.
	Name string
	// IgnoresPriority asks for the most time on target, whatever the targets' priorities.
	IgnoresPriority bool
	// Span is the window that every request must lie in.
	Span Window
	// Weights, from 1 to 10, favour classes of request.
	Weights  map[string]int
	Requests []Request
	// Comments are those that belong to no request.
	Comments   []string
	NotApplied []scl.UnappliedParameter
	// Notes say what was assumed in reading.
	Notes []string

	// positions finds a request by its id, but only while the list is being read.
	positions map[int]int
}

// Request is one observation that is asked for.
type Request struct {
	ID, Line int
	// Targets are observed in turn, each for the whole duration. A manoeuvre has none.
	Targets           []Target
	Nominal, Min, Max time.Duration
	// Priority is from 1, the highest, to 10.
	Priority int
	Class    string
	Roll     *Roll
	// OffsetY and OffsetZ are where the target is to lie from the boresight.
	OffsetY, OffsetZ float64
	Dither           Dither
	// Windows are alternatives.
	Windows   []Window
	Phase     *Phase
	Repeat    *Repetition
	Preceding []Precedence
	Segments  Segments
	// Clearances replace the namelist's minimum angles from SUN, MOON, EARTH, a planet
	// or an object. Zero turns a check off. EveryPlanet and EveryObject are keys too.
	Clearances map[string]float64
	// AtNight requires the Sun to be below the horizon, whatever the namelist allows.
	AtNight bool
	// MinKilometres and MaxKilometres bound the aircraft's altitude, unless both are zero.
	MinKilometres, MaxKilometres float64
	// Instrument, Chop and Nod are shown to the observer, and do not change the schedule.
	Instrument string
	Chop, Nod  *scl.RequestedThrow
	Comment    string
	NotApplied []scl.UnappliedParameter
}

// The keys of Clearances for a PLANET or an OBJECT parameter that names none.
const EveryPlanet, EveryObject = "*planet", "*object"

// Target is a place in J2000, or else a body of the solar system.
type Target struct {
	Name    string
	RA, Dec float64
	Moves   bool
}

// Roll is the position angle of the telescope's up. Without a tolerance it is only preferred.
type Roll struct {
	Angle     float64
	Tolerance *float64
}

// Dither is a Lissajous figure.
type Dither struct {
	On   bool
	Y, Z DitherAxis
}

// DitherAxis is one axis of a dither. A nil field takes the namelist's value. The
// frequency is in degrees of phase a second.
type DitherAxis struct{ Amplitude, Frequency, Phase *float64 }

// Moment is a time, or a span after take-off. The zero value leaves a window open.
type Moment struct {
	At    time.Time
	After *time.Duration
}

// On returns the moment for a flight, or the zero time.
func (m Moment) On(takeoff time.Time) time.Time {
	if m.After != nil {
		return takeoff.Add(*m.After)
	}
	return m.At
}

// Window is a span of time that must contain the observation. A window that is shorter than
// the observation must lie within it instead.
type Window struct{ From, To Moment }

func (w Window) isBackwards() bool {
	from, to := w.From.On(time.Time{}), w.To.On(time.Time{})
	return w.To != Moment{} && (w.From.After == nil) == (w.To.After == nil) && to.Before(from)
}

// Phase is a window that repeats in every period. From and To are fractions of a period,
// and include their margins. To is the greater.
type Phase struct {
	Period   time.Duration
	Epoch    time.Time
	From, To float64
}

// Repetition asks for Count observations in all, with Period from start to start.
type Repetition struct {
	Period, Tolerance time.Duration
	Count             int
}

// Precedence names a request to observe first. A lead is the time from that request's end to this
// request's start. A MaxLead of nil means no limit.
type Precedence struct {
	ID      int
	MinLead time.Duration
	MaxLead *time.Duration

	name, written string
}

// IsTimed reports whether the precedence limits the lead, as well as the order.
func (p Precedence) IsTimed() bool { return p.MinLead > 0 || p.MaxLead != nil }

// Segments say how an observation may be split. A duration of zero means no limit. A MaxCount of
// zero forbids splitting.
type Segments struct {
	MaxCount        int
	Min, Separation time.Duration
}

// Name returns the name of the first target.
func (r *Request) Name() string {
	if len(r.Targets) == 0 {
		return "a manoeuvre"
	}
	return r.Targets[0].Name
}

// Find returns the request with an id, or nil.
func (l *List) Find(id int) *Request {
	if l.positions != nil {
		if i, found := l.positions[id]; found {
			return &l.Requests[i]
		}
		return nil
	}
	if i := slices.IndexFunc(l.Requests, func(r Request) bool { return r.ID == id }); i >= 0 {
		return &l.Requests[i]
	}
	return nil
}

func (l *List) add(r Request) error {
	if l.positions == nil {
		l.positions = map[int]int{}
	}
	if other := l.Find(r.ID); other != nil {
		return fmt.Errorf("line %d: expected an id of its own, found %d, which line %d has", r.Line, r.ID, other.Line)
	}
	if len(l.Requests) == table.MaxRows {
		return fmt.Errorf("line %d: a list has at most %d requests", r.Line, table.MaxRows)
	}
	l.positions[r.ID] = len(l.Requests)
	l.Requests = append(l.Requests, r)
	return nil
}

// link finds the requests that others name, and refuses a cycle among them.
func (l *List) link() error {
	defer func() { l.positions = nil }()
	for i := range l.Requests {
		r := &l.Requests[i]
		var known []Precedence
		for _, p := range r.Preceding {
			var err error
			p.ID, err = strconv.Atoi(p.name)
			if err == nil && l.Find(p.ID) != nil {
				known = append(known, p)
			} else {
				r.NotApplied = append(r.NotApplied, scl.UnappliedParameter{
					Parameter: "PRECEDING", Value: p.written, Reason: "the list has no request " + p.name,
				})
			}
		}
		r.Preceding = known
	}
	finished := map[int]bool{} // false while a request's predecessors are being walked
	var walk func(r *Request) error
	walk = func(r *Request) error {
		if done, seen := finished[r.ID]; done {
			return nil
		} else if seen {
			return fmt.Errorf("line %d: expected an order with a beginning, but request %d comes after itself", r.Line, r.ID)
		}
		finished[r.ID] = false
		for _, p := range r.Preceding {
			if err := walk(l.Find(p.ID)); err != nil {
				return err
			}
		}
		finished[r.ID] = true
		return nil
	}
	for i := range l.Requests {
		if err := walk(&l.Requests[i]); err != nil {
			return err
		}
	}
	return nil
}

// setDurations sets the durations. A bound of zero was left out, and becomes the nominal duration.
func (r *Request) setDurations(nominal, minimum, maximum time.Duration) error {
	r.Nominal, r.Min, r.Max = nominal, nominal, max(nominal, maximum)
	if minimum > 0 {
		r.Min = minimum
	}
	if minimum > nominal || maximum > 0 && maximum < nominal {
		return fmt.Errorf("expected the least duration to be at most %.0f s, the nominal one, and the greatest to be at least that",
			nominal.Seconds())
	}
	return nil
}

func seconds(count float64) time.Duration {
	return time.Duration(count * float64(time.Second)).Round(time.Second)
}
