// Package wire reads and writes the socket messages of SOHO's ECS protocol, as the
// ECS sees them. Every number is big-endian.
package wire

import (
	"encoding/binary"
	"io"
	"strings"
)

// Type is the first field of every message.
type Type uint16

// The messages of the ECS interface document's Table 3.2.
const (
	TypeSessionInit         Type = 0x0101
	TypeSessionInitResponse Type = 0x0102
	TypeSessionEnd          Type = 0x0103
	TypeTelemetryRequest    Type = 0x0201
	TypeTelemetryResponse   Type = 0x0202
	TypeTelemetryStart      Type = 0x0203
	TypeTelemetryPacket     Type = 0x0204
	TypeTelemetryInterrupt  Type = 0x0205
	TypeTelemetryEnd        Type = 0x0206
	TypeCommand             Type = 0x0301
	TypeCommandResponse     Type = 0x0302
	TypeAuthorityRequest    Type = 0x0303
	TypeAuthorityStatus     Type = 0x0304
	TypeSequenceRequest     Type = 0x0305
	TypeProcedureRequest    Type = 0x0306
	TypeInformation         Type = 0x0400
)

// Sizes in bytes.
const (
	HeaderSize = 4
	// MaxData is the largest size that the length field can hold.
	MaxData = 0xFFFF
	// MaxText is the longest free text.
	MaxText = 256
	// InstrumentSize and WorkstationSize are the widths of those names' fields.
	InstrumentSize  = 6
	WorkstationSize = 16
)

// NoRequest is the request ID of a message that does not answer a request.
const NoRequest = 0xFFFF

// Message is one message. Data has at most MaxData bytes.
type Message struct {
	Type Type
	Data []byte
}

// Read returns the next message. The error is io.EOF only between messages.
func Read(stream io.Reader) (Message, error) {
	var header [HeaderSize]byte
	if _, err := io.ReadFull(stream, header[:]); err != nil {
		return Message{}, err
	}
	m := Message{Type(binary.BigEndian.Uint16(header[:])), make([]byte, binary.BigEndian.Uint16(header[2:]))}
	if _, err := io.ReadFull(stream, m.Data); err == io.EOF {
		return Message{}, io.ErrUnexpectedEOF
	} else if err != nil {
		return Message{}, err
	}
	return m, nil
}

// AppendTo appends the message with its header.
func (m Message) AppendTo(dst []byte) []byte {
	dst = append16(dst, uint16(m.Type))
	dst = append16(dst, uint16(len(m.Data)))
	return append(dst, m.Data...)
}

// Information returns an informational message.
func Information(text string) Message { return Message{TypeInformation, appendText(nil, text)} }

// Text returns the text of an informational message, cut to MaxText.
func (m Message) Text() string { return unpad(m.Data[:min(len(m.Data), MaxText)]) }

func append16(dst []byte, number uint16) []byte { return binary.BigEndian.AppendUint16(dst, number) }

// appendText appends at most MaxText characters of printable ASCII.
func appendText(dst []byte, text string) []byte {
	text = strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' {
			return '?'
		}
		return r
	}, text)
	return append(dst, text[:min(len(text), MaxText)]...)
}

// unpad drops the blanks after a field, and the zeros that a C program leaves there.
func unpad(field []byte) string { return strings.TrimRight(string(field), " \x00\r\n") }
