package archive

import (
	"testing"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
)

func TestWithNoWriterPublishingNeitherWaitsNorAllocatesAndDropsAreCounted(t *testing.T) {
	dict, _ := dictionary.Builtin()
	loop := mission.NewLoop(time.Unix(1e9, 0), 1)
	tree := housekeeping.NewTree(loop.Now)
	a := &Archiver{
		Config: Config{Router: &command.Router{Config: command.Config{Loop: loop}}},
		tree:   tree, queue: newQueue(), sources: map[string]*source{}, samplers: map[*housekeeping.Group]*groupSampler{},
	}
	a.Settings.FullRates = true
	if err := tree.Mount("das", dict.Sources["das"]); err != nil {
		t.Fatal(err)
	}
	a.treeChanged("das")
	w := tree.Writer("das.gps_1_10hz")
	w.Float("gps_lat", 1).Commit()
	tree.Observe(a)
	const updates = 2 * maxEntries
	allocations := testing.AllocsPerRun(1, func() { // which runs it twice
		for range updates / 2 {
			w.Float("gps_lat", 2).Commit()
		}
	})
	if b := a.queue.swap(); allocations != 0 || b.dropped.records == 0 || len(b.entries)+b.dropped.records != updates {
		t.Errorf("%g allocations; %d queued and %d dropped of %d", allocations, len(b.entries), b.dropped.records, updates)
	}
}
