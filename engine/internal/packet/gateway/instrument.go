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
	// holder is the socket that has command authority, or nil.
	holder *socket
	locked bool
	// jobs are in order of arrival. current is the job that is using the link, or nil.
	jobs    []*job
	current *job
}

// inHub returns the hub's instrument of the same name. If the settings give no link
// for that name, the result is nil until packets.simulate.
func (in *instrument) inHub() *instruments.Instrument { return in.hub.Instrument(in.Name) }

func (in *instrument) linkUp() bool { return isUp(in.inHub()) }

// linkConfirms reports whether the link confirms the delivery of a command. UDP does not.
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

// hasAPID reports whether an instrument's dictionary has a CCSDS packet with an APID.
// Given xtce.NoAPID, it looks for a packet that may have any APID.
func hasAPID(in *instruments.Instrument, apid int) bool {
	dict := dictionaryOf(in)
	if dict == nil || dict.RecordBytes != 0 {
		return false
	}
	return slices.ContainsFunc(dict.Containers, func(c *xtce.Container) bool { return c.APID == apid })
}
