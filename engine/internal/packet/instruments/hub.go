// Package instruments connects instruments that use binary packets to the observatory.
// Each has a dictionary and a link, and becomes a data source and a commandable.
//
// A link's goroutines only move bytes. Everything else runs on the mission loop,
// including every exported function except Close.
package instruments

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// MaxGaps is how many gaps are remembered, and maxPublishedGaps how many are published.
const (
	MaxGaps          = 10000
	maxPublishedGaps = 50
)

// Config is what the hub works with.
type Config struct {
	Router *command.Router
	Alerts *alert.Center
	// Folder holds the dictionaries and the packet files.
	Folder   datadir.Folder
	Settings settings.Packets
	// Simulators makes the simulators of built-in dictionaries, by name. Any other
	// dictionary is simulated with synthetic values.
	Simulators map[string]func(*xtce.Dictionary) (Simulator, error)
	// ArchiveNearlyFull, if set, reports whether the archiver is behind. The links then slow down.
	ArchiveNearlyFull func() bool
	// Stepped is set when a test moves the clock, which may be faster than the disk. The
	// loop then waits for a file's next packet, so that a run repeats exactly.
	Stepped bool
}

// Hub holds the packet instruments.
type Hub struct {
	Config
	// Authorize, if set, may refuse a command that is about to go to an instrument,
	// whether it came by name or through packets.send. Its error becomes the F reply.
	Authorize func(call *command.Call, to *Instrument) error

	tree        *housekeeping.Tree
	writer      *housekeeping.Writer
	instruments []*Instrument
	listeners   []func(Packet)
	gaps        []Gap
	newGaps     bool
	// elapsed is the loop's Elapsed at the last step.
	elapsed time.Duration
	// realTime adds up the loop's steps, each divided by the clock's speed. It is real time
	// without the pauses. Rates, silences and the spacing of alerts are measured in it.
	realTime time.Duration
	// tickedAt is the realTime of the last tick.
	tickedAt time.Duration
	running  sync.WaitGroup
}

// Start opens the instruments that the settings list. One that is faulty raises an
// alert, and stays listed.
func Start(config Config) *Hub {
	tree := config.Router.Tree
	h := &Hub{Config: config, tree: tree, writer: tree.Writer(dictionary.Packets)}
	h.handleCommands()
	for _, name := range slices.Sorted(maps.Keys(config.Settings)) {
		setup := config.Settings[name]
		_ = h.add(name, setup).start(h.load(setup.Dictionary)) // start raises an alert if it fails
	}
	config.Router.Loop.Every(0, h.step)
	return h
}

// Close closes every link. The clock must have stopped.
func (h *Hub) Close() error {
	h.Router.Loop.Do(func() {
		for _, in := range h.instruments {
			in.closeLink()
			in.publish()
		}
	})
	h.running.Wait()
	return nil
}

// Instruments returns every instrument, sorted by name. packets.simulate may add more later.
func (h *Hub) Instruments() []*Instrument { return h.instruments }

// Instrument returns the instrument with a name, or nil.
func (h *Hub) Instrument(name string) *Instrument {
	for _, in := range h.instruments {
		if in.Name == name {
			return in
		}
	}
	return nil
}

// Listen adds a listener for every packet of every instrument. The listener must not block.
func (h *Hub) Listen(listener func(Packet)) { h.listeners = append(h.listeners, listener) }

// Gaps returns the latest MaxGaps gaps, oldest first.
func (h *Hub) Gaps() []Gap { return h.gaps }

func (h *Hub) add(name string, setup settings.PacketInstrument) *Instrument {
	in := newInstrument(h, name, setup)
	h.instruments = append(slices.Clone(h.instruments), in)
	slices.SortFunc(h.instruments, func(a, b *Instrument) int { return strings.Compare(a.Name, b.Name) })
	return in
}

func (h *Hub) names() (names []string) {
	for _, in := range h.instruments {
		names = append(names, in.Name)
	}
	return names
}

func (h *Hub) step(now time.Time) {
	loop := h.Router.Loop
	length := loop.Elapsed() - h.elapsed
	h.elapsed = loop.Elapsed()
	h.realTime += time.Duration(float64(length) / loop.Speed())
	for _, in := range h.instruments {
		in.step(now, length)
	}
	if elapsed := h.realTime - h.tickedAt; elapsed >= time.Second {
		h.tickedAt = h.realTime
		for _, in := range h.instruments {
			in.tick(elapsed)
		}
		h.publishGaps()
	}
}

func (h *Hub) addGap(gap Gap) {
	kept := h.gaps[max(0, len(h.gaps)+1-MaxGaps):]
	h.gaps = append(kept, gap)
	h.newGaps = true
}

func (h *Hub) publishGaps() {
	if !h.newGaps {
		return
	}
	var shown []scl.PacketGap
	for _, g := range h.gaps[max(0, len(h.gaps)-maxPublishedGaps):] {
		shown = append(shown, scl.PacketGap{
			Instrument: g.Instrument, APID: g.APID, Before: g.Before, After: g.After, Missing: g.Missing, Time: g.To,
		})
	}
	encoded, _ := json.Marshal(shown) // it cannot fail: JSON can hold every year that the clock reaches
	h.writer.Text("recent_gaps", string(encoded)).Commit()
	h.newGaps = false
}
