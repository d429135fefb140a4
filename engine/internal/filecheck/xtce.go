package filecheck

import (
	"fmt"
	"strings"

	"mccs/engine/internal/packet/xtce"
)

type xtceSummary struct {
	Kind        string          `json:"kind"`
	Name        string          `json:"name"`
	RecordBytes int             `json:"record_bytes,omitempty"`
	Parameters  int             `json:"parameters"`
	Packets     []packetSummary `json:"packets"`
	Commands    []string        `json:"commands"`
	Notes       []string        `json:"notes"`
}

type packetSummary struct {
	Name       string `json:"name"`
	APID       *int   `json:"apid,omitempty"`
	Bytes      int    `json:"bytes,omitempty"`
	Parameters int    `json:"parameters"`
}

func isXTCE(in input) bool { return in.mentions("<SpaceSystem") || in.mentions(":SpaceSystem") }

func readXTCE(in input) (Summary, error) {
	d, err := xtce.Read(in.text)
	if err != nil {
		return nil, err
	}
	summary := xtceSummary{
		Kind: "xtce", Name: d.Name, RecordBytes: d.RecordBytes, Parameters: len(d.Parameters),
		Packets: []packetSummary{}, Commands: []string{}, Notes: append([]string{}, d.Notes...),
	}
	for _, c := range d.Containers {
		packet := packetSummary{Name: c.Name, Bytes: c.Bytes, Parameters: len(c.Parameters)}
		if c.APID != xtce.NoAPID {
			packet.APID = &c.APID
		}
		summary.Packets = append(summary.Packets, packet)
	}
	for _, c := range d.Commands {
		summary.Commands = append(summary.Commands, c.Name)
	}
	return summary, nil
}

func (s xtceSummary) String() string {
	lines := []string{fmt.Sprintf("XTCE dictionary %s; packets: %d, parameters: %d, commands: %d",
		s.Name, len(s.Packets), s.Parameters, len(s.Commands))}
	if s.RecordBytes > 0 {
		lines = append(lines, fmt.Sprintf("  bare records of %d bytes", s.RecordBytes))
	}
	for _, packet := range s.Packets {
		line := "  packet " + packet.Name + ": "
		if packet.APID != nil {
			line += fmt.Sprintf("APID %d, ", *packet.APID)
		}
		size := "of varying size"
		if packet.Bytes > 0 {
			size = fmt.Sprintf("%d bytes", packet.Bytes)
		}
		lines = append(lines, fmt.Sprintf("%s%s, parameters: %d", line, size, packet.Parameters))
	}
	for _, note := range s.Notes {
		lines = append(lines, "  note: "+note)
	}
	return strings.Join(lines, "\n")
}
