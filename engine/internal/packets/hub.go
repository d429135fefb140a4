// Package packets joins instruments that speak binary packets to the observatory.
// Each has a dictionary and a link, and becomes a data source and a commandable.
// All that it exports runs on the mission loop.
package packets

import (
	"mccs/engine/internal/command"
)

// Hub holds the packet instruments.
type Hub struct {
	// Authorize, if set, may refuse a command that is about to go to an instrument,
	// whether it came by name or through packets.send. Its error answers F.
	Authorize func(call *command.Call, to *Instrument) error

	instruments []*Instrument
	listeners   []func(Packet)
	gaps        []Gap
}

// Instrument is one that the settings list, or that packets.simulate has begun.
type Instrument struct {
	// Name is that of its source and its commandable.
	Name  string
	state State
}

// State returns the state of its link.
func (in *Instrument) State() State { return in.state }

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

// MaxGaps is how many gaps are remembered.
const MaxGaps = 10000
