package request

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/scl"
)

// FirstChoice returns the ids of all requests, or of the MaxRequests that have the highest priority.
func (l *List) FirstChoice() []int {
	var byPriority [11][]int
	for i := range l.Requests {
		r := &l.Requests[i]
		byPriority[r.Priority] = append(byPriority[r.Priority], r.ID)
	}
	ids := slices.Concat(byPriority[:]...)
	return slices.Sorted(slices.Values(ids[:min(len(ids), MaxRequests)]))
}

// Matching returns the requests whose names contain a text, whatever the case and the spaces.
func (l *List) Matching(text string) (found []*Request) {
	fold := func(text string) string { return strings.ToLower(strings.ReplaceAll(text, " ", "")) }
	text = fold(text)
	for i := range l.Requests {
		if strings.Contains(fold(l.Requests[i].Name()), text) {
			found = append(found, &l.Requests[i])
		}
	}
	return found
}

// IDs reads a text such as "1-20,45". A range may have gaps, but must hold some request.
func (l *List) IDs(text string) (ids []int, err error) {
	all := make([]int, len(l.Requests))
	for i := range l.Requests {
		all[i] = l.Requests[i].ID
	}
	slices.Sort(all)
	named := make([]bool, len(all))
	for _, part := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' }) {
		first, last, isRange := strings.Cut(part, "-")
		if !isRange {
			last = first
		}
		low, lowErr := strconv.Atoi(first)
		high, highErr := strconv.Atoi(last)
		if cmp.Or(lowErr, highErr) != nil || low > high {
			return nil, fmt.Errorf("expected ids and ranges such as \"1-20,45\", found '%.40s'", part)
		}
		from, _ := slices.BinarySearch(all, low)
		to, _ := slices.BinarySearch(all, min(high, maxID)+1)
		if from == to {
			return nil, fmt.Errorf("the list has no request %.40s", part)
		}
		for i := from; i < to; i++ {
			named[i] = true
		}
	}
	for i, id := range all {
		if named[i] {
			ids = append(ids, id)
		}
	}
	return ids, nil
}

// Choose returns the list with only some of its requests, for the scheduler. A request no
// longer waits for one that is left out.
func (l *List) Choose(ids []int) (*List, error) {
	isChosen := map[int]bool{}
	for _, id := range ids {
		isChosen[id] = true
	}
	if len(isChosen) == 0 || len(isChosen) > MaxRequests {
		return nil, fmt.Errorf("that would choose %d requests, and the scheduler takes from 1 to %d", len(isChosen), MaxRequests)
	}
	chosen := *l
	chosen.Requests, chosen.Notes = nil, slices.Clone(l.Notes)
	var freed []string
	for _, r := range l.Requests {
		if !isChosen[r.ID] {
			continue
		}
		preceding := r.Preceding
		r.Preceding = nil
		for _, p := range preceding {
			if isChosen[p.ID] {
				r.Preceding = append(r.Preceding, p)
				continue
			}
			unapplied := scl.UnappliedParameter{Parameter: "PRECEDING", Value: p.written, Reason: fmt.Sprintf("request %d is not chosen", p.ID)}
			r.NotApplied = append(slices.Clip(r.NotApplied), unapplied)
			freed = append(freed, strconv.Itoa(r.ID))
		}
		chosen.Requests = append(chosen.Requests, r)
	}
	if freed != nil {
		chosen.Notes = slices.Insert(chosen.Notes, 0, "these no longer wait for a request, as it is not chosen: "+abridge(freed))
	}
	return &chosen, nil
}
