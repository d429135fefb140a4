package xtce

import (
	"errors"
	"fmt"
)

// The ways in which a packet fails to decode.
var (
	ErrShort   = errors.New("the packet is too short")
	ErrUnknown = errors.New("the dictionary does not describe the packet")
	// ErrUnsupported is the ErrUnknown of a packet that is in Dictionary.LeftOut.
	ErrUnsupported = fmt.Errorf("%w in a way that is supported", ErrUnknown)
	ErrMalformed   = errors.New("the packet holds an impossible size or position")
)

// format is all that is needed to write a packet or a command.
type format struct {
	steps []step
	// requiredValues holds the values that restrictions and assignments require.
	requiredValues Fields
	slots          int
	ccsds          bool
	recordBytes    int
	checksum       *checksum
}

// walker follows steps through a packet's bits. It reads them or, given a source,
// writes them. Either way it keeps the values, on which later steps may depend.
type walker struct {
	data []byte
	// These are in bits: the position, the container's start, the farthest position
	// so far, and the packet's end.
	at, start, farthest, end int
	// work is counted against maxWork.
	work int

	// fields holds the values so far. Its spare capacity holds buffers that are reused.
	fields Fields
	// places holds, for each slot, 1 plus its index in fields, or 0 if it has no field.
	places []int32
	// arena holds copies of the strings and binaries that are not aligned to whole bytes.
	arena []byte
	// hasValidRanges says that some field has a valid range, and so needs checking.
	hasValidRanges bool

	// skipFilledIn says that fixed entries are not compared with a header's sequence count and length.
	skipFilledIn bool
	// unmatched is where a checksum replaces any fixed entry.
	unmatched extent
	// matched counts the fixed bits that had the required value.
	matched int
	// checksumAt is the position of a command's checksum field.
	checksumAt int
	source     *valueSource
}

func (w *walker) rewind(data []byte) {
	const maxKeptValues = 1 << 12 // so that one huge array does not stay in memory
	for i := range w.fields {
		field := &w.fields[i]
		w.places[field.Parameter.slot] = 0
		if cap(field.Values) > max(maxKeptValues, 2*field.Parameter.Length) && len(field.Values) < cap(field.Values)/4 {
			field.Values = nil
		}
	}
	w.data = data
	w.fields = w.fields[:0]
	w.arena = w.arena[:0]
	w.at, w.start, w.farthest = 0, 0, 0
	w.end = 8 * len(data)
	w.matched = 0
	w.hasValidRanges = false
}

func (w *walker) values(p *Parameter) []Value {
	if place := w.places[p.slot]; place > 0 {
		return w.fields[place-1].Values
	}
	return nil
}

// field returns a parameter's field. It adds an empty field if there is none.
func (w *walker) field(p *Parameter) *Field {
	if place := w.places[p.slot]; place > 0 {
		return &w.fields[place-1]
	}
	count := len(w.fields)
	if count < cap(w.fields) {
		w.fields = w.fields[:count+1]
	} else {
		w.fields = append(w.fields, Field{})
	}
	field := &w.fields[count]
	field.Parameter = p
	field.Values = field.Values[:0]
	w.places[p.slot] = int32(count + 1)
	w.hasValidRanges = w.hasValidRanges || p.Type.Valid != nil || p.Type.rawValid != nil
	return field
}

// add returns the storage for a parameter's next value. It may still hold an old value.
func (w *walker) add(p *Parameter) *Value {
	field := w.field(p)
	count := 0
	if p.Array {
		count = len(field.Values)
	}
	if count < cap(field.Values) {
		field.Values = field.Values[:count+1]
	} else {
		field.Values = append(field.Values[:count], Value{})
	}
	return &field.Values[count]
}

func (w *walker) record(s *step, value Value) {
	kept := w.add(s.parameter)
	*kept = value
	w.calibrateInContext(s, kept)
}

// readNumber fills its value in place, since copying it costs as much as decoding.
func (w *walker) readNumber(s *step) {
	t := s.parameter.Type
	value := w.add(s.parameter)
	value.Type = t
	value.Bytes = nil
	var word uint64
	if t.littleEndian { // a call to t.get would slow every value
		word = getLittleBits(w.data, w.at, t.Bits)
	} else {
		word = getBits(w.data, w.at, t.Bits)
	}
	value.raw, value.Number = t.unpack(word)
	if t.calibrator != nil {
		value.Number = t.calibrator.apply(value.Number)
	}
	w.at += t.Bits
	if s.contexts != nil {
		w.calibrateInContext(s, value)
	}
}

func (w *walker) calibrateInContext(s *step, value *Value) {
	for _, c := range s.contexts {
		if w.holds(c.when) {
			value.Number = c.calibrator.apply(value.rawNumber().float)
			return
		}
	}
}

func (w *walker) walk(steps []step) error {
	w.work += len(steps) + 1
	if w.work > maxWork {
		return ErrMalformed
	}
	for i := range steps {
		var err error
		switch s := &steps[i]; {
		case s.group != nil:
			err = w.walkGroup(s.group)
		case w.source != nil:
			err = w.write(s)
		case s.parameter == nil:
			err = w.matchFixed(s)
		case s.parameter.Type.form == octets:
			err = w.readOctets(s)
		case w.at+s.parameter.Type.Bits > w.end:
			err = ErrShort
		default:
			w.readNumber(s)
		}
		if err != nil {
			return err
		}
		w.farthest = max(w.farthest, w.at)
	}
	return nil
}

func (w *walker) matchFixed(s *step) error {
	w.work += s.fixedBits / 8
	padding := 8*len(s.fixed) - s.fixedBits
	for i := range s.fixedBits {
		switch {
		case w.at >= w.end:
			return ErrShort
		case w.skipFilledIn && (extent{w.at, 1}).filledIn(), w.unmatched.holds(extent{w.at, 1}):
		case getBits(w.data, w.at, 1) != getBits(s.fixed, padding+i, 1):
			return ErrUnknown
		default:
			w.matched++
		}
		w.at++
	}
	return nil
}

func (w *walker) walkGroup(g *group) error {
	if !w.holds(g.when) {
		return nil
	}
	if g.at != nil {
		if err := w.move(g.from, g.at); err != nil {
			return err
		}
	}
	if g.last != nil {
		return w.repeat(g)
	}
	if g.checksum {
		w.checksumAt = w.at
	}
	if !g.container {
		return w.walk(g.steps)
	}
	start, farthest := w.start, w.farthest
	w.start, w.farthest = w.at, w.at
	err := w.walk(g.steps)
	if g.endsAtFarthest {
		w.at = w.farthest
	}
	w.start = start
	w.farthest = max(w.farthest, farthest)
	return err
}

func (w *walker) move(from anchor, by *amount) error {
	offset, ok := w.evaluate(by)
	switch from {
	case previousEntry:
		w.at += offset
	case containerStart:
		w.at = w.start + offset
	case containerEnd:
		if w.source != nil && w.end == 0 { // in writing, the first such entry fixes the end
			w.end = 8 * bytesFor(w.farthest+offset)
		}
		w.at = w.end - offset
		if w.at < 0 {
			return ErrShort
		}
	}
	if !ok || w.at < 0 || w.at > maxPacketBits {
		return ErrMalformed
	}
	return nil
}

func (w *walker) repeat(g *group) error {
	first, okFirst := w.evaluate(g.first)
	last, okLast := w.evaluate(g.last)
	if !okFirst || !okLast || last < first-1 {
		return ErrMalformed
	}
	if last < first {
		w.addEmptyArrays(g.steps)
	}
	for i := first; i <= last; i++ {
		if i > first && g.gap != nil {
			if err := w.move(previousEntry, g.gap); err != nil {
				return err
			}
		}
		if err := w.walk(g.steps); err != nil {
			return err
		}
	}
	return nil
}

// addEmptyArrays adds a field for each array in some steps that are repeated zero times.
func (w *walker) addEmptyArrays(steps []step) {
	w.work += len(steps)
	for _, s := range steps {
		if s.group != nil {
			w.addEmptyArrays(s.group.steps)
		} else if s.parameter != nil && s.parameter.Array {
			w.field(s.parameter)
		}
	}
}
