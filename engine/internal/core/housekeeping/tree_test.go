package housekeeping

import (
	"sync"
	"testing"
	"time"

	"mccs/engine/internal/dictionary"
)

type counter int

func (c *counter) Updated(*Group) { *c++ }

func avionics(t *testing.T) *Tree {
	dict, err := dictionary.Builtin()
	tree := NewTree(time.Now)
	if err == nil {
		err = tree.Mount("das", dict.Sources["das"])
	}
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestAReaderNeverSeesHalfAnUpdate(t *testing.T) {
	tree := avionics(t)
	writer := tree.Writer("das.gps_1_10hz")
	writer.Float("gps_lat", 0).Float("gps_lon", 0).Commit()
	var writing sync.WaitGroup
	writing.Go(func() {
		for i := range 20_000 {
			writer.Int("gps_lat", i).Int("gps_lon", i).Commit()
		}
	})
	defer writing.Wait()
	items := []*Item{tree.Item("das.gps_1_10hz.gps_lat"), tree.Item("das.ac_fuel.gross_weight"), tree.Item("das.gps_1_10hz.gps_lon")}
	values := make([]Value, len(items))
	for range 20_000 {
		Read(items, values)
		if values[0].Float() != values[2].Float() {
			t.Fatalf("read %v", values)
		}
	}
}

func TestPublishingAllocatesNothingAndTellsEachGroupOnce(t *testing.T) {
	tree := avionics(t)
	var updates counter
	tree.Item("das.gps_1_10hz.gps_lat").Group.Watch(&updates)
	writer := tree.Writer("das")
	allocations := testing.AllocsPerRun(99, func() {
		writer.Float("gps_1_10hz.gps_lat", 1).Text("info.message", "x").Time("gps_1_10hz.pkt_timestamp", time.Time{}).Commit()
	})
	if allocations != 0 || updates != 100 { // AllocsPerRun warms up with one more
		t.Errorf("%v allocations, %d updates", allocations, updates)
	}
}

func TestAFrozenGroupIsWithdrawnUntilItThaws(t *testing.T) {
	tree := avionics(t)
	var updates counter
	item, writer := tree.Item("das.gps_1_10hz.gps_lat"), tree.Writer("das.gps_1_10hz")
	writer.Float("gps_lat", 1).Commit()
	item.Group.Watch(&updates)
	tree.Freeze(item.Group, true)
	writer.Float("gps_lat", 2).Commit()
	if item.Value().Plain() != "" || updates != 1 {
		t.Errorf("frozen, it is %v after %d updates", item.Value(), updates)
	}
	tree.Freeze(item.Group, false)
	if item.Value().Float() != 2 || updates != 2 {
		t.Errorf("thawed, it is %v after %d updates", item.Value(), updates)
	}
}
