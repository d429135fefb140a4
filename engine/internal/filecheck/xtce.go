package filecheck

import (
	"fmt"
	"strings"

	"mccs/engine/internal/packet/xtce"
)

type xtceSummary struct {
	Kind        string           `json:"kind"`
	Name        string           `json:"name"`
	RecordBytes int              `json:"record_bytes,omitempty"`
	Parameters  int              `json:"parameters"`
	Packets     []packetSummary  `json:"packets"`
	Commands    []string         `json:"commands"`
	LeftOut     []leftOutSummary `json:"left_out"`
	Notes       []string         `json:"notes"`
}

type leftOutSummary struct {
	Kind   string `json:"kind"`
	Name   string `json:"name"`
	Reason string `json:"reason"`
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
	return summariseXTCE(d), nil
}

// readXTCEFolder reads a folder's XTCE files as one dictionary.
func readXTCEFolder(path string) (Summary, error) {
	d, err := xtce.LoadPath(path)
	if err != nil {
		return nil, err
	}
	return summariseXTCE(d), nil
}

func summariseXTCE(d *xtce.Dictionary) xtceSummary {
	summary := xtceSummary{
		Kind: "xtce", Name: d.Name, RecordBytes: d.RecordBytes, Parameters: len(d.Parameters),
		Packets: []packetSummary{}, Commands: []string{}, LeftOut: []leftOutSummary{}, Notes: append([]string{}, d.Notes...),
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
	for _, omitted := range d.LeftOut {
		summary.LeftOut = append(summary.LeftOut, leftOutSummary(omitted))
	}
	return summary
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
	for _, omitted := range s.LeftOut {
		lines = append(lines, "  "+xtce.Omission(omitted).String())
	}
	for _, note := range s.Notes {
		lines = append(lines, "  note: "+note)
	}
	return strings.Join(lines, "\n")
}
