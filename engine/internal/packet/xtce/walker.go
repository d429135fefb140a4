package xtce

import "errors"

// The ways in which a packet fails to decode.
var (
	ErrShort     = errors.New("the packet is too short")
	ErrUnknown   = errors.New("the dictionary does not describe the packet")
	ErrMalformed = errors.New("the packet holds an impossible size or position")
)

// format is all that is needed to write a packet or a command.
type format struct {
	steps []step
	// pinned holds the values that restrictions and assignments demand.
	pinned      Fields
	slots       int
	ccsds       bool
	recordBytes int
}

// walker follows steps through a packet's bits. It reads them or, given a source,
// writes them. Either way it keeps the values, on which later steps may depend.
type walker struct {
	data []byte
	// All are in bits: the position, the container's start, the farthest position
	// so far, and the packet's end.
	at, start, reach, end int
	work                  int

	// fields holds the values so far. Beyond its length lie buffers to use again.
	fields Fields
	// places holds, for each slot, one more than its index in fields, or 0.
	places []int32
	// arena holds the strings and binaries that are not whole bytes of data.
	arena []byte
	// suspect says that some field has a valid range.
	suspect bool

	// sealed says that fixed entries do not hold for a header's count and length.
	sealed bool
	// matched counts the fixed bits that were as they should be.
	matched int
	source  *source
}

func (w *walker) rewind(data []byte) {
	const keptValues = 1 << 12 // so that one vast array does not stay in memory
	for i := range w.fields {
		field := &w.fields[i]
		w.places[field.Parameter.slot] = 0
		if cap(field.Values) > max(keptValues, 2*field.Parameter.Length) && len(field.Values) < cap(field.Values)/4 {
			field.Values = nil
		}
	}
	w.data, w.fields, w.arena = data, w.fields[:0], w.arena[:0]
	w.at, w.start, w.reach, w.end, w.matched, w.suspect = 0, 0, 0, 8*len(data), 0, false
}

func (w *walker) values(p *Parameter) []Value {
	if place := w.places[p.slot]; place > 0 {
		return w.fields[place-1].Values
	}
	return nil
}

// field returns a parameter's field, which it adds, empty, if there is none.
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
	field.Parameter, field.Values, w.places[p.slot] = p, field.Values[:0], int32(count+1)
	w.suspect = w.suspect || p.Type.Valid != nil || p.Type.rawValid != nil
	return field
}

// add returns the place for a parameter's next value, which may hold an old one.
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

func (w *walker) keep(s *step, value Value) {
	kept := w.add(s.parameter)
	*kept = value
	w.calibrateInContext(s, kept)
}

// readNumber fills its value in place, since copying it costs as much as decoding.
func (w *walker) readNumber(s *step) {
	t, value := s.parameter.Type, w.add(s.parameter)
	value.Type, value.Bytes = t, nil
	value.raw, value.Number = t.unpack(getBits(w.data, w.at, t.Bits))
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
		w.reach = max(w.reach, w.at)
	}
	return nil
}

func (w *walker) matchFixed(s *step) error {
	w.work += s.fixedBits / 8
	for i, padding := 0, 8*len(s.fixed)-s.fixedBits; i < s.fixedBits; i, w.at = i+1, w.at+1 {
		switch {
		case w.at >= w.end:
			return ErrShort
		case w.sealed && (extent{w.at, 1}).filledIn():
		case getBits(w.data, w.at, 1) != getBits(s.fixed, padding+i, 1):
			return ErrUnknown
		default:
			w.matched++
		}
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
	if !g.container {
		return w.walk(g.steps)
	}
	start, reach := w.start, w.reach
	w.start, w.reach = w.at, w.at
	err := w.walk(g.steps)
	if g.whole {
		w.at = w.reach
	}
	w.start, w.reach = start, max(w.reach, reach)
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
			w.end = 8 * bytesFor(w.reach+offset)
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
		w.keepEmpty(g.steps)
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

// keepEmpty gives an array with no values its field.
func (w *walker) keepEmpty(steps []step) {
	w.work += len(steps)
	for _, s := range steps {
		if s.group != nil {
			w.keepEmpty(s.group.steps)
		} else if s.parameter != nil && s.parameter.Array {
			w.field(s.parameter)
		}
	}
}
