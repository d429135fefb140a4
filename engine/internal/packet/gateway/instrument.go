package gateway

import (
	"slices"

	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/packet/instruments"
	"mccs/engine/internal/packet/xtce"
)

// instrument is a packet instrument that a workstation may command.
type instrument struct {
	settings.ECSInstrument
	hub *instruments.Hub
	// holder has command authority, or is nil.
	holder *socket
	locked bool
	// jobs are in the order that they came. current is the one that has the link.
	jobs    []*job
	current *job
}

// joined returns the hub's instrument, which is nil until packets.simulate if the
// settings give it no link.
func (in *instrument) joined() *instruments.Instrument { return in.hub.Instrument(in.Name) }

func (in *instrument) linkUp() bool { return isUp(in.joined()) }

// linkConfirms reports whether the link tells that a command has been taken.
func (in *instrument) linkConfirms() bool { return in.hub.Settings[in.Name].UDPListen == "" }

func isUp(in *instruments.Instrument) bool {
	return in != nil && (in.State() == instruments.Up || in.State() == instruments.Silent)
}

// isTestData reports whether an instrument's packets are simulated or come from a file.
func (g *Gateway) isTestData(in *instruments.Instrument) bool {
	setup, listed := g.Hub.Settings[in.Name]
	return !listed || setup.Simulated || setup.File != ""
}

func dictionaryOf(in *instruments.Instrument) *xtce.Dictionary {
	if in == nil {
		return nil
	}
	return in.Dictionary
}

// describes reports whether an instrument has a CCSDS packet that demands an APID, or
// with xtce.NoAPID one that takes any.
func describes(in *instruments.Instrument, apid int) bool {
	dict := dictionaryOf(in)
	return dict != nil && dict.RecordBytes == 0 && slices.ContainsFunc(dict.Containers, func(c *xtce.Container) bool { return c.APID == apid })
}
