package xtce

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// commandMatch is the result of decoding some bytes as one particular command.
type commandMatch struct {
	command   *Command
	arguments Fields
	// matched is the number of fixed and assigned bits. All of them have the required value.
	matched            int
	sizeFits, cutShort bool
	err                error
}

// better prefers the right size, then more fixed bits, then arguments in range.
func (r commandMatch) better(other commandMatch) bool {
	switch {
	case r.sizeFits != other.sizeFits:
		return r.sizeFits
	case r.matched != other.matched:
		return r.matched > other.matched
	}
	return r.err == nil && other.err != nil
}

// DecodeCommand finds the command that some bytes encode, and returns it with its arguments.
// If an argument is out of range or the length is wrong, it returns the command and an error.
// If no command fits, it returns nil and ErrUnknown.
func (d *Dictionary) DecodeCommand(data []byte) (*Command, Fields, error) {
	if len(data) > ccsds.MaxPacketBytes {
		return nil, nil, ErrUnknown
	}
	data = slices.Clone(data) // the arguments outlive the call
	uncounted := slices.Clone(data)
	if len(data) >= ccsds.HeaderBytes {
		putBits(uncounted, sequenceBits.at, sequenceBits.bits, 0)
	}
	var best commandMatch
	tied := false
	for _, c := range d.Commands {
		candidate := data
		if c.CCSDS {
			candidate = uncounted
		}
		switch r, fits := c.match(candidate, data); {
		case !fits:
		case best.command == nil || r.better(best):
			best, tied = r, false
		case !best.better(r):
			tied = true
		}
	}
	if best.command == nil || tied && best.cutShort { // the data ends before the bits that tell the commands apart
		return nil, nil, ErrUnknown
	}
	return best.command, best.arguments, best.err
}

// match decodes the bytes as this command. It reports whether the command's fixed and
// assigned bits agree with the data, as far as the data goes. sent is the data with its sequence count.
func (c *Command) match(data, sent []byte) (commandMatch, bool) {
	w := &walker{places: make([]int32, c.slots), skipFilledIn: c.CCSDS, unmatched: c.checksum.fixedPlace()}
	w.rewind(data)
	err := w.walk(c.steps)
	if errors.Is(err, ErrUnknown) {
		return commandMatch{}, false
	}
	r := commandMatch{command: c, matched: w.matched, cutShort: errors.Is(err, ErrShort)}
	for _, field := range c.requiredValues {
		found := w.values(field.Parameter)
		same := func(a, b Value) bool { return a.raw == b.raw && bytes.Equal(a.Bytes, b.Bytes) }
		if found != nil && !slices.EqualFunc(found, field.Values, same) {
			return commandMatch{}, false
		}
		r.matched += len(found) * field.Parameter.Type.Bits
	}
	size := bytesFor(w.farthest) + c.checksum.appendedBytes()
	if c.CCSDS {
		size = max(size, ccsds.HeaderBytes+1)
	}
	switch header, _ := ccsds.ParseHeader(data); {
	case err != nil:
		r.err = fmt.Errorf("%s: %w", c.Name, err)
	case size != len(data):
		r.err = fmt.Errorf("%s has %d bytes, not %d", c.Name, size, len(data))
	case c.CCSDS && header.Bytes != size:
		r.err = fmt.Errorf("%s has %d bytes, but its header says %d", c.Name, size, header.Bytes)
	default:
		r.sizeFits = true
		r.err = c.checksum.verify(sent, w.checksumAt)
	}
	for _, p := range c.Arguments {
		if w.places[p.slot] > 0 {
			field := *w.field(p)
			r.arguments = append(r.arguments, field)
			if r.err == nil {
				r.err = field.checkArgument()
			}
		}
	}
	return r, r.sizeFits || r.matched > 0
}
