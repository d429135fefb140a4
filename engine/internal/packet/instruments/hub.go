// Package instruments joins instruments that speak binary packets to the observatory.
// Each has a dictionary and a link, and becomes a data source and a commandable.
//
// A link's goroutines only move bytes. All else, and all that is exported but
// Close, runs on the mission loop.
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

// MaxGaps is how many gaps are remembered, and shownGaps how many are published.
const (
	MaxGaps   = 10000
	shownGaps = 50
)

// Config is what the hub works with.
type Config struct {
	Router *command.Router
	Alerts *alert.Center
	// Folder holds the dictionaries and the packet files.
	Folder   datadir.Folder
	Settings settings.Packets
	// Simulators makes the simulators of built-in dictionaries, by name. Any other
	// dictionary is simulated with made-up values.
	Simulators map[string]func(*xtce.Dictionary) (Simulator, error)
	// Crowded, if set, says that the archiver is behind. The links then slow down.
	Crowded func() bool
	// Stepped is for a clock that a test moves, faster than any disk. The loop then
	// waits for a file's next packet, so that a run repeats exactly.
	Stepped bool
}

// Hub holds the packet instruments.
type Hub struct {
	Config
	// Authorize, if set, may refuse a command that is about to go to an instrument,
	// whether it came by name or through packets.send. Its error answers F.
	Authorize func(call *command.Call, to *Instrument) error

	tree        *housekeeping.Tree
	writer      *housekeeping.Writer
	instruments []*Instrument
	listeners   []func(Packet)
	gaps        []Gap
	newGaps     bool
	// real is the loop's steps without its speed: real time, less the pauses. Rates,
	// silences and the spacing of alerts go by it.
	flown, real, tickedAt time.Duration
	running               sync.WaitGroup
}

// Start opens the instruments that the settings list. One that is faulty raises an
// alert, and stays listed.
func Start(config Config) *Hub {
	tree := config.Router.Tree
	h := &Hub{Config: config, tree: tree, writer: tree.Writer(dictionary.Packets)}
	h.handleCommands()
	for _, name := range slices.Sorted(maps.Keys(config.Settings)) {
		setup := config.Settings[name]
		_ = h.add(name, setup).start(h.load(setup.Dictionary)) // it has raised its alert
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

// Instruments returns them all, sorted by name. More may come later.
func (h *Hub) Instruments() []*Instrument { return h.instruments }

// Instrument returns the one with a name, or nil.
func (h *Hub) Instrument(name string) *Instrument {
	for _, in := range h.instruments {
		if in.Name == name {
			return in
		}
	}
	return nil
}

// Listen adds a listener to every packet of every instrument. It must not block.
func (h *Hub) Listen(hear func(Packet)) { h.listeners = append(h.listeners, hear) }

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
	length := loop.Elapsed() - h.flown
	h.flown, h.real = loop.Elapsed(), h.real+time.Duration(float64(length)/loop.Speed())
	for _, in := range h.instruments {
		in.step(now, length)
	}
	if elapsed := h.real - h.tickedAt; elapsed >= time.Second {
		h.tickedAt = h.real
		for _, in := range h.instruments {
			in.tick(elapsed)
		}
		h.publishGaps()
	}
}

func (h *Hub) addGap(gap Gap) {
	h.gaps, h.newGaps = append(h.gaps[max(0, len(h.gaps)+1-MaxGaps):], gap), true
}

func (h *Hub) publishGaps() {
	if !h.newGaps {
		return
	}
	var shown []scl.PacketGap
	for _, g := range h.gaps[max(0, len(h.gaps)-shownGaps):] {
		shown = append(shown, scl.PacketGap{Instrument: g.Instrument, APID: g.APID, Before: g.Before, After: g.After, Missing: g.Missing, Time: g.To})
	}
	encoded, _ := json.Marshal(shown) // plain data, with years that the clock can reach
	h.writer.Text("recent_gaps", string(encoded)).Commit()
	h.newGaps = false
}
