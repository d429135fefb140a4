package app

import (
	"fmt"
	"slices"
	"time"

	"mccs/engine/scl"
)

const (
	// maxHistoryBins is the most bins that archive.history returns.
	maxHistoryBins = 4000
	// archiveLag is how far the archive's files may be behind the clock.
	archiveLag = 5 * time.Second
)

// archivedBins is the archive's last reply about one component of an item.
type archivedBins struct {
	from, to time.Time
	width    time.Duration // of a bin
	asked    time.Time     // on the mission clock
	bins     []Bin
	count    int         // of the equal intervals that the range was cut into
	client   *scl.Client // the client that asked; a later client may be connected to another run
	pending  bool        // another request is waiting for its reply
}

// covers reports whether the reply already holds all that the archive can give
// between two times, in bins of about this width.
func (r *archivedBins) covers(from, to, now time.Time, width time.Duration) bool {
	// The archive may have lacked the end of the range when it was asked, and have it now.
	tooSoon := r.asked.Sub(to) < archiveLag && now.Sub(to) >= archiveLag
	return !from.Before(r.from) && !to.After(r.to) && r.width < 2*width && !tooSoon
}

// requestHistory asks the archive for data to fill the gaps in the live bins between
// two times, unless the last reply covers them. The caller holds the table's lock.
func (t *Trace) requestHistory(component int, live []Bin, from, to time.Time, count int) {
	end := from // the end of the last gap
	for i, bin := range live {
		if bin.AfterGap || i == 0 {
			end = bin.Start
		}
	}
	now, _ := t.workstation.MissionTime()
	if end.After(to) || len(live) == 0 && to.Before(now) { // an item that is not set now may have a past
		end = to
	}
	span := to.Sub(from)
	width := span / time.Duration(count)
	client := t.table.client
	if !end.After(from) || width <= 0 || client == nil {
		return
	}
	known := &t.archived[component]
	if known.pending || known.client == client && known.covers(from, end, now, width) {
		return
	}
	// The margins let a plot be dragged some way without asking again.
	next := archivedBins{from: from.Add(-span / 2), to: end.Add(span / 2), width: width, asked: now, client: client}
	if next.to.After(now) {
		next.to = end
	}
	binCount := max(1, min(maxHistoryBins, int(next.to.Sub(next.from)/width)))
	line := fmt.Sprintf("archive.history item=%s element=%d from=%s to=%s bins=%d", t.path, component,
		next.from.UTC().Format(scl.TimeLayout), next.to.UTC().Format(scl.TimeLayout), binCount)
	next.count = binCount
	known.pending = true
	go func() {
		var history scl.History
		// If the archive refuses the request, the gap stays in the plot.
		if response, err := client.Do(t.ctx, line); err == nil {
			history, err = decodeJSON[scl.History](response)
			if err != nil {
				t.workstation.reportBadReply("the history of "+t.path, err)
			}
		}
		next.bins = binsOf(history)
		t.table.mu.Lock()
		defer t.table.mu.Unlock()
		*known = next
		t.revision++
		t.workstation.changed.Raise()
	}()
}

// endOf returns the end of the interval that holds a time.
func (r *archivedBins) endOf(at time.Time) time.Time {
	step := r.to.Sub(r.from) / time.Duration(r.count)
	if step <= 0 {
		return at
	}
	return at.Add(step - at.Sub(r.from)%step)
}

func binsOf(history scl.History) (bins []Bin) {
	for _, b := range history.Bins {
		at := time.UnixMicro(int64(b.Time * 1e6)).UTC()
		middle := b.Min/2 + b.Max/2
		bins = append(bins, Bin{Start: at, End: at, First: middle, Last: middle, Min: b.Min, Max: b.Max})
	}
	return bins
}

// fillGaps fills the gaps between live bins with archived ones. The archive keeps
// only some updates, so a periodic item has a gap there only where its bins are
// much farther apart than usual.
func fillGaps(live, archived []Bin, periodic bool) (bins []Bin) {
	if len(archived) == 0 {
		return live
	}
	steps := []time.Duration{0}
	for i, bin := range archived[1:] {
		steps = append(steps, bin.Start.Sub(archived[i].Start))
	}
	slices.Sort(steps)
	maxStep := max(archiveLag, 5*steps[len(steps)/2])
	add := func(bin Bin) {
		bin.AfterGap = len(bins) == 0 || periodic && bin.Start.Sub(bins[len(bins)-1].End) > maxStep
		bins = append(bins, bin)
	}
	for i, bin := range live {
		before := len(bins)
		for ; len(archived) > 0 && archived[0].Start.Before(bin.Start); archived = archived[1:] {
			if i == 0 || bin.AfterGap && archived[0].Start.After(live[i-1].End) {
				add(archived[0])
			}
		}
		if len(bins) > before {
			add(bin)
		} else {
			bins = append(bins, bin)
		}
	}
	if len(live) == 0 {
		for _, bin := range archived {
			add(bin)
		}
	}
	return bins
}
