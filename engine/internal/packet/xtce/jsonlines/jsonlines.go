// Package jsonlines turns a stream of packets into a line of JSON for each.
package jsonlines

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

// maxWarnings is how many faults of each kind are described. The rest are only counted.
const maxWarnings = 10

// Counts says what a stream held.
type Counts struct {
	// Decoded is the number of lines written. Idle is the number of fill packets.
	Decoded, Idle int
	Gaps, Missing int
	// No line is written for these packets.
	Short, Unknown, Malformed int
	// Invalid counts values outside their valid ranges. Long counts packets that have
	// extra bytes. A line is still written in both cases.
	Invalid, Long int
	// SyncLosses counts the places where stray bytes had to be skipped.
	SyncLosses, StrayBytes int
	// Unjoined counts the segmented packets that could not be put together.
	Unjoined int
}

func (c Counts) String() string {
	text := fmt.Sprintf("packets decoded: %d, sequence gaps: %d, packets missing: %d, short packets: %d, unknown packets: %d",
		c.Decoded, c.Gaps, c.Missing, c.Short, c.Unknown)
	for _, rare := range []struct {
		name  string
		count int
	}{
		{"malformed packets", c.Malformed}, {"invalid values", c.Invalid}, {"long packets", c.Long},
		{"stray bytes", c.StrayBytes}, {"unjoined packets", c.Unjoined}, {"idle packets", c.Idle},
	} {
		if rare.count > 0 {
			text += fmt.Sprintf(", %s: %d", rare.name, rare.count)
		}
	}
	return text
}

type conversion struct {
	Counts
	bare      bool
	splitter  *ccsds.Splitter
	sequences ccsds.Sequences
	decoder   *xtce.Decoder
	warn      func(string)
	out       *bufio.Writer
	line      []byte
}

// flushingReader flushes the output before each read, since a read may block. This keeps
// the lines of a live stream from being delayed.
type flushingReader struct {
	in  io.Reader
	out *bufio.Writer
}

func (f flushingReader) Read(p []byte) (int, error) {
	if err := f.out.Flush(); err != nil {
		return 0, err
	}
	return f.in.Read(p)
}

// Convert reads packets to the end of a stream, each after a prefix of skipBytes.
// It passes the first few faults of each kind to warn, and continues after a fault.
func Convert(ctx context.Context, d *xtce.Dictionary, skipBytes int, in io.Reader, out io.Writer, warn func(string)) (Counts, error) {
	framing := ccsds.Framing{SkipBytes: skipBytes, RecordBytes: d.RecordBytes}
	if err := framing.Check(); err != nil {
		return Counts{}, err
	}
	lines := bufio.NewWriterSize(out, 1<<16)
	catalog := d.NewCatalog()
	c := &conversion{
		bare:     d.RecordBytes > 0,
		splitter: ccsds.NewSplitter(flushingReader{in, lines}, framing, catalog),
		decoder:  d.NewDecoder(),
		warn:     warn,
		out:      lines,
	}
	joiner := ccsds.NewJoiner(d.Segmenting, catalog, func(why string) { c.fault(&c.Unjoined, "a segmented packet %s", why) })
	for ctx.Err() == nil {
		data, err := c.splitter.Next()
		c.countStray()
		switch {
		case errors.Is(err, ccsds.ErrTruncated):
			c.fault(&c.Short, "short packet: the data ends %d bytes into it", len(data))
			continue
		case errors.Is(err, io.EOF):
			err = c.write(joiner.Finish())
			return c.Counts, cmp.Or(err, lines.Flush())
		case err != nil:
			return c.Counts, err
		}
		c.checkSequence(data)
		if err := c.write(joiner.Add(data)); err != nil {
			return c.Counts, err
		}
	}
	return c.Counts, errors.Join(lines.Flush(), context.Cause(ctx))
}

func (c *conversion) write(packets [][]byte) error {
	for _, data := range packets {
		if packet := c.decode(data); packet != nil {
			c.line = append(packet.Fields.AppendJSON(c.line[:0]), '\n')
			if _, err := c.out.Write(c.line); err != nil {
				return err
			}
			c.Decoded++
		}
	}
	return nil
}

func (c *conversion) fault(count *int, format string, args ...any) {
	*count++
	if *count > maxWarnings {
		return
	}
	text := fmt.Sprintf("byte %d: ", c.splitter.Offset) + fmt.Sprintf(format, args...)
	if *count == maxWarnings {
		text += " (any more of these are only counted)"
	}
	c.warn(text)
}

func (c *conversion) countStray() {
	if stray := c.splitter.Stray; stray > 0 {
		c.StrayBytes += stray
		c.fault(&c.SyncLosses, "the %d bytes before this are not a packet", stray)
	}
}

func (c *conversion) checkSequence(data []byte) {
	header, _ := ccsds.ParseHeader(data)
	if gap, found := c.sequences.Observe(header); found && !c.bare {
		c.Missing += gap.Missing()
		c.fault(&c.Gaps, "sequence gap: %v", gap)
	}
}

// decode returns nil if no line is to be written for the packet.
func (c *conversion) decode(data []byte) *xtce.Packet {
	header, _ := ccsds.ParseHeader(data)
	packet, err := c.decoder.Decode(data)
	name := func() string {
		switch {
		case packet.Container != nil:
			return packet.Container.Name
		case c.bare:
			return "the record"
		}
		return fmt.Sprintf("APID %d", header.APID)
	}
	switch {
	case !c.bare && header.APID == ccsds.IdleAPID && (packet.Container == nil || packet.Container.APID != ccsds.IdleAPID):
		c.Idle++
	case errors.Is(err, xtce.ErrShort):
		c.fault(&c.Short, "short packet: %d bytes are too few for %s", len(data), name())
	case errors.Is(err, xtce.ErrUnsupported):
		c.fault(&c.Unknown, "unknown packet: %s was left out of the dictionary", name())
	case errors.Is(err, xtce.ErrUnknown):
		c.fault(&c.Unknown, "unknown packet: no container fits %s", name())
	case err != nil:
		c.fault(&c.Malformed, "%s: %v", name(), err)
	default:
		for _, field := range packet.Invalid {
			c.fault(&c.Invalid, "invalid value: %v", field.Check())
		}
		if packet.ExtraBytes > 0 {
			c.fault(&c.Long, "long packet: %s leaves the last %d bytes unread", name(), packet.ExtraBytes)
		}
		return packet
	}
	return nil
}
