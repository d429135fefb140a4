package instruments

import (
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"time"

	"mccs/engine/scl"
)

const (
	// rateTicks is how many ticks a rate is measured over.
	rateTicks = 10
	// maxUnknownAPIDs limits how many APIDs are listed whose packets have never decoded.
	// Noise on a link can produce two thousand of them.
	maxUnknownAPIDs = 32
)

// fault is a kind of error on a link. Each kind has a count and an alert.
type fault int

const (
	sequenceGaps fault = iota
	shortPackets
	unknownPackets
	invalidPackets
	strayBytes
	droppedPackets
	unjoinedPackets
	faultKinds
)

// faults holds each kind's item and alert.
var faults = [faultKinds]struct{ item, alert string }{
	sequenceGaps:    {"gaps", "SEQUENCE_GAP"},
	shortPackets:    {"short", "SHORT_PACKET"},
	unknownPackets:  {"unknown", "UNKNOWN_APID"},
	invalidPackets:  {"invalid", "INVALID_VALUE"},
	strayBytes:      {"stray", "STRAY_BYTES"},
	droppedPackets:  {"dropped", "PACKETS_DROPPED"},
	unjoinedPackets: {"unjoined", "SEGMENTS_LOST"},
}

type totals struct {
	received, missing, sent int64
	faults                  [faultKinds]int64
	rateHz                  float64
}

// counts holds a link's statistics since the engine started.
type counts struct {
	totals
	byAPID map[int]*apidCounts
	// spans holds the lengths of the latest ticks, in a ring.
	spans [rateTicks]time.Duration
	ticks int
}

type apidCounts struct {
	scl.PacketCount
	lastAt time.Time
	// earlier holds the value of Received at the end of each of the latest ticks, in a ring.
	earlier [rateTicks]int64
}

func (c *counts) of(apid int) *apidCounts {
	count := c.byAPID[apid]
	if count == nil {
		count = &apidCounts{PacketCount: scl.PacketCount{APID: apid}}
		c.byAPID[apid] = count
	}
	return count
}

func (c *counts) measureRates(elapsed time.Duration) {
	if c.received == 0 { // the time before the first packet would lower the rate
		return
	}
	slot := c.ticks % rateTicks
	c.spans[slot] = elapsed
	c.ticks++
	var span time.Duration
	for _, length := range c.spans {
		span += length
	}
	rate := func(packets int64) float64 { return math.Round(100*float64(packets)/span.Seconds()) / 100 }
	var all int64
	for _, count := range c.byAPID {
		packets := count.Received - count.earlier[slot]
		count.RateHz = rate(packets)
		count.earlier[slot] = count.Received
		all += packets
	}
	c.rateHz = rate(all)
}

// apidsJSON returns the value of the item apids. Of the unknown APIDs it lists only the most frequent.
func (c *counts) apidsJSON() string {
	byFrequency := slices.SortedFunc(maps.Values(c.byAPID), func(a, b *apidCounts) int {
		return cmp.Or(cmp.Compare(b.Received, a.Received), a.APID-b.APID)
	})
	listed := []scl.PacketCount{}
	unknown := 0
	for _, count := range byFrequency {
		if count.Group == "" {
			unknown++
		}
		if count.Group != "" || unknown <= maxUnknownAPIDs {
			listed = append(listed, count.PacketCount)
		}
	}
	slices.SortFunc(listed, func(a, b scl.PacketCount) int { return a.APID - b.APID })
	encoded, _ := json.Marshal(listed) // plain numbers cannot fail
	return string(encoded)
}

// linkStatus is what a link's data group holds.
type linkStatus struct {
	totals
	state                   State
	problem, address, apids string
}

// publish updates the link's data group, if anything in it has changed.
func (in *Instrument) publish() {
	status := linkStatus{in.counts.totals, in.state, in.problem, in.address, in.counts.apidsJSON()}
	if status == in.published {
		return
	}
	in.published = status
	w := in.status.Text("state", string(status.state)).Text("problem", status.problem)
	w.Text("address", status.address).Text("apids", status.apids)
	for kind, count := range status.faults {
		w.Float(faults[kind].item, float64(count))
	}
	w.Float("received", float64(status.received)).Float("missing", float64(status.missing)).Float("sent", float64(status.sent))
	w.Float("packet_rate", status.rateHz).Text("kind", in.setup.Link()).Text("dictionary", in.setup.Dictionary).Commit()
}
