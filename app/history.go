package app

import (
	"fmt"
	"slices"
	"time"

	"mccs/engine/scl"
)

const (
	// maxHistoryBins is the most that archive.history gives.
	maxHistoryBins = 4000
	// archiveLag is how far the archive's files may be behind the clock.
	archiveLag = 5 * time.Second
)

// recalled is what the archive has said of one of an item's numbers.
type recalled struct {
	from, to time.Time
	width    time.Duration // of a bin
	asked    time.Time     // on the mission clock
	bins     []Bin
	client   *scl.Client // that was asked; the next may be of another run
	pending  bool
}

// covers reports whether asking again for a hole in the recording would add nothing.
func (r *recalled) covers(from, to, now time.Time, width time.Duration) bool {
	tooSoon := r.asked.Sub(to) < archiveLag && now.Sub(to) >= archiveLag
	return !from.Before(r.from) && !to.After(r.to) && r.width < 2*width && !tooSoon
}

// recall asks the archive about the holes that live bins leave between two times,
// unless it has answered already. The table is locked.
func (t *Trace) recall(component int, live []Bin, from, to time.Time, count int) {
	end := from // of the last hole
	for i, bin := range live {
		if bin.AfterGap || i == 0 {
			end = bin.Start
		}
	}
	if end.After(to) {
		end = to
	}
	now, _ := t.workstation.MissionTime()
	span, known, client := to.Sub(from), &t.recalled[component], t.table.client
	width := span / time.Duration(count)
	if !end.After(from) || width <= 0 || client == nil || known.pending || known.client == client && known.covers(from, end, now, width) {
		return
	}
	// The margins let a plot be dragged some way without asking again.
	next := recalled{from: from.Add(-span / 2), to: end.Add(span / 2), width: width, asked: now, client: client}
	if next.to.After(now) {
		next.to = end
	}
	line := fmt.Sprintf("archive.history item=%s element=%d from=%s to=%s bins=%d", t.path, component,
		next.from.UTC().Format(scl.TimeLayout), next.to.UTC().Format(scl.TimeLayout), max(1, min(maxHistoryBins, int(next.to.Sub(next.from)/width))))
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

func binsOf(history scl.History) (bins []Bin) {
	for _, b := range history.Bins {
		at, middle := time.UnixMicro(int64(b.Time*1e6)).UTC(), b.Min/2+b.Max/2
		bins = append(bins, Bin{Start: at, End: at, First: middle, Last: middle, Min: b.Min, Max: b.Max})
	}
	return bins
}

// patch fills the holes between live bins with archived ones. The archive keeps
// only some updates, so a periodic item has a gap there only where its bins are
// much farther apart than usual.
func patch(live, archived []Bin, periodic bool) (bins []Bin) {
	if len(archived) == 0 {
		return live
	}
	steps := []time.Duration{0}
	for i, bin := range archived[1:] {
		steps = append(steps, bin.Start.Sub(archived[i].Start))
	}
	slices.Sort(steps)
	longest := max(archiveLag, 5*steps[len(steps)/2])
	add := func(bin Bin) {
		bin.AfterGap = len(bins) == 0 || periodic && bin.Start.Sub(bins[len(bins)-1].End) > longest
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
	return bins
}
