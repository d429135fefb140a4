package session

import (
	"fmt"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
)

// load is what subscriptions and watches cost for as long as they last.
type load struct {
	items, files int
	// rate is in values a second.
	rate int
}

// The maximum load of one session, and of all sessions together. The item obj_limit shows a
// session's limit of items as a percentage of the engine's.
var (
	sessionAllowance = load{items: 20_000, files: 16, rate: 250_000}
	engineAllowance  = load{items: 200_000, files: 256, rate: 4_000_000}
)

// The maximum load of one guest account, and of all guests together. The rest of the engine's
// allowance is always left to the crew.
var (
	guestAllowance     = load{items: 40_000, files: 40, rate: 500_000}
	allGuestsAllowance = load{items: 80_000, files: 80, rate: 1_000_000}
)

// The approximate cost of sending one report, and of making a listing such as data_list. The
// unit is the cost of formatting one value.
const reportWeight, listingWeight = 10, 100

// plus adds another load if sign is 1, and subtracts it if sign is -1.
func (l load) plus(other load, sign int) load {
	return load{l.items + sign*other.items, l.files + sign*other.files, l.rate + sign*other.rate}
}

func (l load) check(allowance load, whose string) error {
	switch {
	case l.items > allowance.items:
		return fmt.Errorf("%s would follow %d items, and the limit is %d; cancel some subscriptions",
			whose, l.items, allowance.items)
	case l.files > allowance.files:
		return fmt.Errorf("%s would write %d files at once, and the limit is %d; cancel some subscriptions",
			whose, l.files, allowance.files)
	case l.rate > allowance.rate:
		return fmt.Errorf("%s would be sent %d values a second, and the limit is %d; use a longer interval=, or sample=",
			whose, l.rate, allowance.rate)
	}
	return nil
}

// share is one of the loads that a session's subscriptions count towards.
type share struct {
	held      *load
	allowance load
	whose     string
}

// shares returns a session's shares. loadMu must be held.
func (s *Session) shares() []share {
	server := s.server
	shares := []share{{&s.load, sessionAllowance, "this session"}, {&server.load, engineAllowance, "all sessions together"}}
	if !s.guest {
		return shares
	}
	if server.guestLoads[s.account()] == nil {
		server.guestLoads[s.account()] = &load{}
	}
	return append(shares,
		share{server.guestLoads[s.account()], guestAllowance, "this guest account"},
		share{&server.guestsLoad, allGuestsAllowance, "all guests together"})
}

// reserve counts a load against every allowance that applies to the session, until release is
// called.
func (s *Session) reserve(wanted load) (release func(), err error) {
	server := s.server
	server.loadMu.Lock()
	defer server.loadMu.Unlock()
	shares := s.shares()
	for _, share := range shares {
		if err := share.held.plus(wanted, 1).check(share.allowance, share.whose); err != nil {
			return nil, err
		}
	}
	count := func(sign int) {
		for _, share := range shares {
			*share.held = share.held.plus(wanted, sign)
		}
	}
	count(1)
	return func() {
		server.loadMu.Lock()
		defer server.loadMu.Unlock()
		count(-1)
	}, nil
}

// loadOf returns what a subscription costs. f is nil if the subscription follows only alerts.
func loadOf(call *command.Call, f *feed) load {
	cost := load{items: 1}
	if call.Given("file") {
		cost.files = 1
	}
	if f == nil {
		return cost
	}
	cost.items = len(f.report.columns)
	weight := reportWeight
	for i := range f.report.columns {
		weight++
		if f.report.columns[i].isListing() {
			weight += listingWeight
		}
	}
	var rate float64
	switch {
	case f.timed:
		cost.rate = int(float64(weight) / max(call.Duration("interval"), MinInterval).Seconds())
		return cost
	case f.triggersOnAll(): // each report holds one group
		for _, c := range f.report.columns {
			if item := f.report.items[c.slot]; item != nil {
				rate += updateHz(item.Group)
			}
		}
		weight = reportWeight
	}
	for _, group := range f.triggers {
		rate += float64(weight) * updateHz(group)
	}
	cost.rate = int(rate) / call.Int("sample")
	return cost
}

// updateHz returns a group's rate. A group that changes only on events counts as 1 Hz.
func updateHz(group *housekeeping.Group) float64 { return max(group.Def.RateHz, 1) }

func (c *column) isListing() bool { return c.generate != nil && c.name != "time" }

// publishLoad publishes how many items all sessions follow. It runs on the loop.
func (s *Server) publishLoad() {
	s.loadMu.Lock()
	items := s.load.items
	s.loadMu.Unlock()
	tree := s.Router.Tree
	if item := tree.Item("coord.session_a_obj_count"); item.Value().Float() != float64(items) {
		tree.Publish(item, housekeeping.Value{Numbers: []float64{float64(items)}})
	}
}
