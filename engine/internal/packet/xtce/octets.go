package xtce

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"unicode"
)

// readBytes returns the next bits as bytes.
func (w *walker) readBytes(bits int) ([]byte, error) {
	if w.at+bits > w.end {
		return nil, ErrShort
	}
	w.work += bits / 64
	if w.work > maxWork {
		return nil, ErrMalformed
	}
	at := w.at
	from := len(w.arena)
	w.at += bits
	if at%8 == 0 && bits%8 == 0 {
		return slices.Clip(w.data[at/8 : w.at/8]), nil
	}
	w.arena = appendBits(w.arena, w.data, at, bits)
	return slices.Clip(w.arena[from:]), nil
}

// bufferBits returns the size of a string or binary, with any size tag or terminator.
func (w *walker) bufferBits(s *step) (int, error) {
	t := s.parameter.Type
	switch {
	case s.size != nil:
		if bits, ok := w.evaluate(s.size); ok && bits >= t.sizeBits && bits <= t.maxBits {
			return bits, nil
		}
	case w.at+t.sizeBits+t.tailBits > w.end:
		return 0, ErrShort
	case t.timeCode:
		return w.timeCodeBits()
	case t.toEnd:
		return w.end - t.tailBits - w.at, nil
	case t.sizeBits > 0:
		if bits := uint64(t.sizeBits) + 8*getBits(w.data, w.at, t.sizeBits); bits <= uint64(t.maxBits) {
			return int(bits), nil
		}
	default:
		began := w.at
		unit := 8 * len(t.terminator)
		defer func() { w.at = began }()
		for at := began; at+unit-began <= t.maxBits; at += 8 * t.unitBytes {
			w.at = at
			w.work++
			if next, err := w.readBytes(unit); err != nil || bytes.Equal(next, t.terminator) {
				return w.at - began, err
			}
		}
	}
	return 0, ErrMalformed
}

// timeCodeBits returns a time code's size from its preamble, as CCSDS 301.0-B defines it.
func (w *walker) timeCodeBits() (int, error) {
	if w.at+16 > w.end {
		return 0, ErrShort
	}
	first, second := int(getBits(w.data, w.at, 8)), int(getBits(w.data, w.at+8, 8))
	size := 2 + first>>2&3 + first&3
	if first&0x80 != 0 {
		size += 1 + second>>5&3 + second>>2&7
	}
	return 8 * size, nil
}

func (w *walker) readOctets(s *step) error {
	t := s.parameter.Type
	bits, err := w.bufferBits(s)
	if err != nil {
		return err
	}
	content, err := w.readBytes(bits)
	if err != nil {
		return err
	}
	if t.sizeBits > 0 {
		size := getBits(content, 0, t.sizeBits)
		content = content[t.sizeBits/8:]
		if size > uint64(len(content)) {
			return ErrMalformed
		}
		content = content[:size]
	}
	for i := 0; t.terminator != nil && i < len(content); i += t.unitBytes {
		if bytes.HasPrefix(content[i:], t.terminator) {
			content = content[:i]
		}
	}
	if t.charset != nil {
		content, _ = t.charset.NewDecoder().Bytes(content) // the decoder replaces invalid bytes, and does not fail
	}
	if t.Kind == String {
		content = bytes.TrimRight(content, "\x00")
	}
	w.record(s, t.FromBytes(content))
	return nil
}

// framed returns a string or binary as a packet holds it, without padding. The terminator
// is separate, because a buffer of a given size leaves it out if there is no room.
func (v Value) framed() (content, terminator []byte, err error) {
	t := v.Type
	content = v.Bytes
	if t.ascii && slices.ContainsFunc(content, func(b byte) bool { return b > unicode.MaxASCII }) {
		return nil, nil, errors.New("has a character that US-ASCII lacks")
	}
	if t.charset != nil {
		content, err = t.charset.NewEncoder().Bytes(content)
		if err != nil {
			return nil, nil, fmt.Errorf("has a character that %v lacks", t.charset)
		}
	}
	for i := 0; t.terminator != nil && i < len(content); i += t.unitBytes {
		if bytes.HasPrefix(content[i:], t.terminator) {
			return nil, nil, fmt.Errorf("holds its own terminator, %x", t.terminator)
		}
	}
	if t.sizeBits > 0 {
		if uint64(len(content))>>t.sizeBits != 0 {
			return nil, nil, fmt.Errorf("has %d bytes, too many for a size of %d bits", len(content), t.sizeBits)
		}
		tag := make([]byte, t.sizeBits/8)
		putBits(tag, 0, t.sizeBits, uint64(len(content)))
		return slices.Concat(tag, content), nil, nil
	}
	return content, t.terminator, nil
}

func (w *walker) writeOctets(s *step, value Value, given bool) error {
	t := s.parameter.Type
	content, terminator, err := value.framed()
	if err != nil {
		return fmt.Errorf("%s %w", s.parameter.Name, err)
	}
	bits := 8 * (len(content) + len(terminator))
	if s.size != nil {
		bits, err = w.bufferBits(s)
		if err != nil {
			return fmt.Errorf("%s: %w", s.parameter.Name, err)
		}
	}
	size := bytesFor(bits)
	switch {
	case bits > t.maxBits:
		return fmt.Errorf("%s takes %d bytes, but may take at most %d", s.parameter.Name, size, t.maxBits/8)
	case len(content) > size, len(content) < size && t.Kind == Binary && given:
		return fmt.Errorf("%s has %d bytes, but its place has %d", s.parameter.Name, len(content), size)
	case bits%8 != 0 && len(content) > 0 && content[0]>>(bits%8) != 0:
		return fmt.Errorf("%s does not fit in %d bits", s.parameter.Name, bits)
	}
	if len(content)+len(terminator) > size {
		terminator = nil
	}
	padding := make([]byte, size-len(content)-len(terminator))
	return w.putOctets(slices.Concat(content, terminator, padding), bits)
}

func (w *walker) putOctets(content []byte, bits int) error {
	at, err := w.reserve(bits)
	if err == nil {
		putBytes(w.data, at, bits, content)
	}
	return err
}
