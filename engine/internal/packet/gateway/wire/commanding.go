package wire

import (
	"encoding/binary"
	"fmt"
	"strings"
)

const (
	addressSize = 2 + InstrumentSize
	// NameSize is the width of the field that names a sequence or a procedure.
	NameSize = 20
	// MaxCommandText is the longest text of a near-real-time command, with its comment.
	MaxCommandText = 2048
)

// Action is what an authority request asks for.
type Action uint16

// The request codes of Table 3.5.
const (
	StartCommanding Action = iota
	StopCommanding
	ResetError
)

// Address is how every commanding message begins.
type Address struct {
	ID         uint16
	Instrument string
}

// Request is a commanding message from a workstation.
type Request struct {
	Address
	// Action is set in an authority request. Name is set in a request for a sequence or a procedure.
	Action Action
	Name   string
	// Text is a command, or the comment of a request for a sequence or a procedure.
	Text string
}

// ParseRequest reads a commanding message. With an error it still returns as much of
// the address as it could read, so that the message can be answered.
func ParseRequest(m Message) (Request, error) {
	r := Request{Address: Address{ID: NoRequest}}
	if len(m.Data) >= 2 {
		r.ID = binary.BigEndian.Uint16(m.Data)
	}
	if len(m.Data) < addressSize {
		return r, fmt.Errorf("%d bytes cannot hold a request ID and an instrument", len(m.Data))
	}
	r.Instrument = unpad(m.Data[2:addressSize])
	if r.ID == NoRequest {
		return r, fmt.Errorf("the request ID %X is the ECS's own", r.ID)
	}
	rest := m.Data[addressSize:]
	switch m.Type {
	case TypeCommand:
		if len(rest) > MaxCommandText {
			return r, fmt.Errorf("a command has at most %d characters", MaxCommandText)
		}
		r.Text = unpad(rest)
	case TypeAuthorityRequest:
		if len(rest) != 2 || Action(binary.BigEndian.Uint16(rest)) > ResetError {
			return r, fmt.Errorf("the request code must be two bytes, from 0 to %d", ResetError)
		}
		r.Action = Action(binary.BigEndian.Uint16(rest))
	case TypeSequenceRequest, TypeProcedureRequest:
		if len(rest) < NameSize || len(rest) > NameSize+MaxText {
			return r, fmt.Errorf("a name of %d characters must come next, and then at most %d more", NameSize, MaxText)
		}
		r.Name = unpad(rest[:NameSize])
		r.Text = strings.TrimSpace(unpad(rest[NameSize:]))
	default:
		return r, fmt.Errorf("%04X is no commanding request", m.Type)
	}
	return r, nil
}

func (a Address) appendTo(dst []byte) []byte {
	name := appendText(nil, a.Instrument+strings.Repeat(" ", InstrumentSize))
	return append(append16(dst, a.ID), name[:InstrumentSize]...)
}

// Response returns the answer to a command or a remote request. Its text is the
// table's, and then the detail, if there is one.
func (a Address) Response(reason Reason, detail string) Message {
	data := a.appendTo(nil)
	data = append16(data, uint16(bit(reason.Rejects())))
	data = append16(data, uint16(reason))
	return Message{TypeCommandResponse, appendText(data, reason.Explain(detail))}
}

// Status returns an NRT-Authority-Status.
func (a Address) Status(status Status) Message {
	return Message{TypeAuthorityStatus, appendText(append16(a.appendTo(nil), uint16(status)), status.String())}
}
