package engine

import (
	"context"
	"errors"
	"io"

	"mccs/engine/internal/packet/xtce"
	"mccs/engine/internal/packet/xtce/jsonlines"
)

// PacketDecoding says how to read a stream of packets.
type PacketDecoding struct {
	// Dictionary is an XTCE file, a folder of them, or the name of a built-in dictionary.
	Dictionary string
	// SkipBytes is the size of a prefix before each packet.
	SkipBytes int
	// Report, if it is set, is called with the dictionary's notes, the first few faults of
	// each kind, and finally the counts.
	Report func(string)
}

// Run writes a line of JSON for each packet. It goes on past a faulty packet, but
// fails if there were faults and no packet was decoded.
func (p PacketDecoding) Run(ctx context.Context, in io.Reader, out io.Writer) error {
	if p.Report == nil {
		p.Report = func(string) {}
	}
	dictionary, err := xtce.Load(p.Dictionary)
	if err != nil {
		return err
	}
	for _, note := range dictionary.Remarks() {
		p.Report(p.Dictionary + ": " + note)
	}
	counts, err := jsonlines.Convert(ctx, dictionary, p.SkipBytes, in, out, p.Report)
	if err == nil || counts != (jsonlines.Counts{}) {
		p.Report(counts.String())
	}
	if err == nil && counts.Decoded == 0 && counts.Short+counts.Unknown+counts.Malformed+counts.StrayBytes+counts.Unjoined > 0 {
		return errors.New("no packet was decoded; check the dictionary, and the number of bytes to skip before each packet")
	}
	return err
}
