package xtce

import (
	"fmt"
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// valueSource supplies the values of a packet that is being written.
type valueSource struct {
	given map[*Parameter][]Value
	// required holds the parameters that may not be left out.
	required []*Parameter
}

// Encode builds a telemetry packet. A parameter that is not given takes the first of these
// that exists: the value that the container's restrictions require, its initial value, its
// only valid value, or raw zero. A parameter that holds a size is set from the values that
// are given. A CCSDS packet's length and sequence count are filled in.
func (c *Container) Encode(fields Fields, sequence uint16) ([]byte, error) {
	return c.encode(fields, nil, sequence)
}

// Encode checks the arguments, and builds the command. An argument that is not given takes
// its initial value or, if it holds a size, is set from the arguments that are given.
// The sequence count is used only for a CCSDS command.
func (c *Command) Encode(arguments Fields, sequence uint16) ([]byte, error) {
	for _, field := range arguments {
		if !slices.Contains(c.Arguments, field.Parameter) {
			return nil, fmt.Errorf("%s has no argument %s", c.Name, field.Parameter.Name)
		}
	}
	return c.encode(arguments, c.Arguments, sequence)
}

func (f *format) encode(fields Fields, arguments []*Parameter, sequence uint16) ([]byte, error) {
	from := &valueSource{given: make(map[*Parameter][]Value, len(fields)), required: arguments}
	for _, field := range slices.Concat(f.requiredValues, fields) {
		from.given[field.Parameter] = field.Values
	}
	from.inferSizes(f.steps, 1)
	w := &walker{places: make([]int32, f.slots), source: from, end: 8 * f.recordBytes}
	if err := w.walk(f.steps); err != nil {
		return nil, err
	}
	for _, field := range w.fields {
		p := field.Parameter
		if values, given := from.given[p]; given && len(values) != len(field.Values) {
			return nil, fmt.Errorf("%s has %d values, but its place has %d", p.Name, len(values), len(field.Values))
		}
		if slices.Contains(arguments, p) {
			if err := field.checkArgument(); err != nil {
				return nil, err
			}
		}
	}
	size := max(len(w.data), w.end/8) + f.checksum.appendedBytes()
	if f.ccsds {
		size = max(size, ccsds.HeaderBytes+1) // the length field cannot say "no data"
	}
	if f.recordBytes > 0 && size > f.recordBytes {
		return nil, fmt.Errorf("the values take %d bytes, but a record has %d", size, f.recordBytes)
	}
	packet := append(w.data, make([]byte, size-len(w.data))...)
	if f.ccsds {
		ccsds.Seal(packet, sequence)
	}
	if f.checksum != nil {
		return packet, f.checksum.write(packet, w.checksumAt)
	}
	return packet, nil
}

// inferSizes sets each parameter that holds the size or the count of given values.
// times is how often the steps are repeated in the whole packet.
func (from *valueSource) inferSizes(steps []step, times int) {
	for _, s := range steps {
		if g := s.group; g != nil {
			from.inferGroupSizes(g, times)
		} else if values := from.given[s.parameter]; s.size != nil && len(values) > 0 {
			content, terminator, _ := values[0].framed() // writeOctets reports any error
			from.solve(s.size, 8*(len(content)+len(terminator)))
		}
	}
}

func (from *valueSource) inferGroupSizes(g *group, times int) {
	if g.last != nil {
		first, _ := g.first.fixed()
		if last, fixed := g.last.fixed(); fixed {
			times *= last - first + 1
		} else if repeats, known := from.repeatCount(g.steps); known && times > 0 {
			from.solve(g.last, first+repeats/times-1)
			times = repeats
		}
	}
	from.inferSizes(g.steps, times)
}

// repeatCount returns how often some steps must repeat to use up the given values.
func (from *valueSource) repeatCount(steps []step) (int, bool) {
	for _, s := range steps {
		if values, given := from.given[s.parameter]; given {
			return len(values), true
		}
		if s.group == nil || s.group.when != nil {
			continue
		}
		repeats, known := from.repeatCount(s.group.steps)
		if g := s.group; known && g.last != nil {
			first, _ := g.first.fixed()
			last, fixed := g.last.fixed()
			repeats /= max(last-first+1, 1)
			known = fixed
		}
		if known {
			return repeats, true
		}
	}
	return 0, false
}

// solve sets the parameter that an amount depends on, so that the amount equals result.
func (from *valueSource) solve(a *amount, result int) {
	if a.of == nil || a.slope == 0 || a.of.parameter.Array {
		return
	}
	p := a.of.parameter
	x := (float64(result) - a.intercept) / a.slope
	if _, given := from.given[p]; given {
		return
	}
	value, _ := p.Type.FromNumber(x) // if x is out of range, writing fails because the sizes differ
	if a.of.raw {
		value, _ = p.Type.fromRawNumber(number{float: x})
	}
	from.given[p] = []Value{value}
}

// nextValue returns the next value to write for a parameter, and whether it was given.
func (w *walker) nextValue(p *Parameter) (Value, bool, error) {
	index := 0
	if p.Array {
		index = len(w.values(p))
	}
	values, given := w.source.given[p]
	if !given {
		values = p.Initial
	}
	switch t := p.Type; {
	case index < len(values) && values[index].Type != t:
		return Value{}, false, fmt.Errorf("%s was given a value of another type", p.Name)
	case index < len(values):
		return values[index], given, nil
	case !given && slices.Contains(w.source.required, p):
		return Value{}, false, fmt.Errorf("%s is required", p.Name)
	case len(t.Valid) == 1 && t.Valid[0].Min == t.Valid[0].Max:
		value, _ := t.FromNumber(t.Valid[0].Min)
		return value, false, nil
	default: // if too few values were given, encode reports it after the walk
		return t.FromRaw(0), false, nil
	}
}

// reserve makes room for the next bits, and returns their position.
func (w *walker) reserve(bits int) (int, error) {
	at := w.at
	w.at += bits
	if w.at > maxPacketBits {
		return 0, fmt.Errorf("the values take more than the limit of %d bytes", ccsds.MaxPacketBytes)
	}
	w.work += bits / 64
	w.data = append(w.data, make([]byte, max(bytesFor(w.at)-len(w.data), 0))...)
	return at, nil
}

func (w *walker) write(s *step) error {
	if s.parameter == nil {
		return w.putOctets(s.fixed, s.fixedBits)
	}
	value, given, err := w.nextValue(s.parameter)
	if err != nil {
		return err
	}
	if t := s.parameter.Type; t.form == octets {
		err = w.writeOctets(s, value, given)
	} else {
		err = w.writeNumber(value, given)
	}
	w.record(s, value)
	return err
}

// writeNumber lets entries overlap: a default value does not overwrite bits that are already set.
func (w *walker) writeNumber(value Value, given bool) error {
	t := value.Type
	at, err := w.reserve(t.Bits)
	if err == nil && (given || t.get(w.data, at) == 0) {
		t.put(w.data, at, t.pack(value.raw))
	}
	return err
}
