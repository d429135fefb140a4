package indi

import (
	"bufio"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	// maxMessageBytes is the largest message, not counting its BLOBs.
	maxMessageBytes = 1 << 20
	maxElements     = 1024
	// maxNameBytes is the longest name. A value or a driver's words are cut at maxTextBytes.
	maxNameBytes = 256
	maxTextBytes = 1024
)

// verb is what a message does.
type verb int

const (
	// verbOther is a message that a client has no use for, or that only carries words.
	verbOther verb = iota
	verbDefine
	verbSet
	verbDelete
)

// message is one of the server's top-level XML elements.
type message struct {
	verb   verb
	device string
	// words is what the driver has to say, or "".
	words string
	// property has no name in a message that deletes a whole device.
	property Property
	blobs    []BLOB
}

// reader reads the messages of one connection. After an error it is of no more use.
type reader struct {
	source  *source
	decoder *xml.Decoder
	// maxBLOB is the most bytes that the BLOBs of one message may have.
	maxBLOB int
}

func newReader(in io.Reader, maxBLOB int) *reader {
	s := &source{Reader: bufio.NewReaderSize(in, 64<<10)}
	return &reader{source: s, decoder: xml.NewDecoder(s), maxBLOB: maxBLOB}
}

// source gives the XML decoder one byte at a time, so that the decoder never reads ahead
// and a BLOB can be read past it. It also mends what would end the decoding for no good
// reason: drivers pass on their hardware's bytes, which need not be UTF-8.
type source struct {
	*bufio.Reader
	left    int
	pending []byte
	encoded [utf8.UTFMax]byte
}

func (s *source) ReadByte() (byte, error) {
	if s.left <= 0 {
		return 0, fmt.Errorf("a message is longer than the limit of %d KiB", maxMessageBytes>>10)
	}
	s.left--
	if len(s.pending) == 0 {
		r, _, err := s.ReadRune()
		if err != nil {
			return 0, err
		}
		if r < ' ' || r == 0xFFFE || r == 0xFFFF {
			r = ' '
		}
		s.pending = utf8.AppendRune(s.encoded[:0], r)
	}
	b := s.pending[0]
	s.pending = s.pending[1:]
	return b, nil
}

func (r *reader) next() (message, error) {
	r.source.left = maxMessageBytes
	for {
		token, err := r.token()
		if err != nil {
			return message{}, err
		}
		if start, ok := token.(xml.StartElement); ok {
			return r.readMessage(start)
		}
		if text, ok := token.(xml.CharData); ok && strings.TrimSpace(string(text)) != "" {
			return message{}, fmt.Errorf("expected INDI's XML, found %.40q", text)
		}
	}
}

func (r *reader) token() (xml.Token, error) {
	token, err := r.decoder.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		if syntax.Msg == "unexpected EOF" {
			return nil, io.ErrUnexpectedEOF
		}
		return nil, fmt.Errorf("malformed XML: %.100s", syntax.Msg)
	}
	return token, err
}

func (r *reader) readMessage(start xml.StartElement) (message, error) {
	m := message{device: attribute(start, "device"), words: shorten(attribute(start, "message"))}
	m.property = Property{Name: attribute(start, "name"), ReadOnly: attribute(start, "perm") == "ro"}
	m.verb, m.property.Kind = classify(start.Name.Local)
	if state := State(attribute(start, "state")); slices.Contains([]State{Idle, Ok, Busy, Alert}, state) {
		m.property.State = state
	}
	switch {
	case max(len(m.device), len(m.property.Name)) > maxNameBytes:
		return m, fmt.Errorf("a name is longer than the limit of %d bytes", maxNameBytes)
	case m.property.Kind != "" && (m.device == "" || m.property.Name == ""):
		return m, fmt.Errorf("a %s names no device or no property", start.Name.Local)
	}
	for {
		token, err := r.token()
		if err != nil {
			return m, err
		}
		switch token := token.(type) {
		case xml.EndElement:
			return m, nil
		case xml.StartElement:
			if err := r.readElement(&m, token); err != nil {
				return m, err
			}
		}
	}
}

func classify(tag string) (verb, Kind) {
	if tag == "delProperty" {
		return verbDelete, ""
	}
	for _, kind := range []Kind{KindNumber, KindSwitch, KindText, KindLight, KindBLOB} {
		switch tag {
		case "def" + string(kind) + "Vector":
			return verbDefine, kind
		case "set" + string(kind) + "Vector":
			return verbSet, kind
		}
	}
	return verbOther, ""
}

func (r *reader) readElement(m *message, start xml.StartElement) error {
	element := Element{Name: attribute(start, "name"), Min: parseNumber(attribute(start, "min")), Max: parseNumber(attribute(start, "max"))}
	switch {
	case len(m.property.Elements) == maxElements:
		return fmt.Errorf("a message has more than the limit of %d elements", maxElements)
	case len(element.Name) > maxNameBytes:
		return fmt.Errorf("a name is longer than the limit of %d bytes", maxNameBytes)
	case start.Name.Local == "oneBLOB":
		if err := r.readBLOB(m, start); err != nil {
			return err
		}
	}
	var text []byte
	for {
		token, err := r.token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			return fmt.Errorf("malformed XML: <%.40s> is nested too deeply", token.Name.Local)
		case xml.EndElement:
			element.Text = shorten(string(text))
			m.property.Elements = append(m.property.Elements, element)
			return nil
		}
	}
}

func attribute(start xml.StartElement, name string) string {
	for _, attr := range start.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// shorten makes a driver's text one line of at most maxTextBytes. The result shares no
// memory with a longer text.
func shorten(text string) string {
	text = strings.TrimSpace(text)
	text = strings.ToValidUTF8(text[:min(len(text), maxTextBytes)], "")
	return strings.Clone(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7F {
			return ' '
		}
		return r
	}, text))
}
