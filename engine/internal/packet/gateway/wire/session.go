package wire

import "bytes"

var endianBlock = []byte{1, 2, 3, 4}

const initResponseSize = WorkstationSize + 1 + 4

// EndReason says why a session ends.
type EndReason uint8

// The reasons of a Session-End.
const (
	EndNormal EndReason = iota
	EndWrongWorkstation
	EndEndianError
	EndNoResponse
	EndSocketError
)

func (r EndReason) String() string {
	words := []string{"normal end", "wrong workstation ID", "endian check failed", "no proper Session-Init-Response", "socket error"}
	if int(r) < len(words) {
		return words[r]
	}
	return "unknown reason"
}

// SessionInit returns the message that opens a session.
func SessionInit() Message { return Message{TypeSessionInit, endianBlock} }

// SessionEnd returns the message that ends a session.
func SessionEnd(reason EndReason) Message { return Message{TypeSessionEnd, []byte{byte(reason)}} }

// IsSwappedInitResponse reports whether a header is that of a Session-Init-Response with a
// little-endian length. Read would wait for 5,376 bytes, which never come.
func IsSwappedInitResponse(header []byte) bool {
	return bytes.Equal(header, []byte{2, 1, initResponseSize, 0}) || bytes.Equal(header, []byte{1, 2, initResponseSize, 0})
}

// CheckInitResponse returns EndNormal if a message is the proper answer of a
// workstation to SessionInit, or else the reason to end the session.
func CheckInitResponse(m Message, workstation string) EndReason {
	switch {
	case m.Type != TypeSessionInitResponse || len(m.Data) != initResponseSize:
		return EndNoResponse
	case m.Data[WorkstationSize] != 0 || !bytes.Equal(m.Data[WorkstationSize+1:], endianBlock):
		return EndEndianError
	case unpad(m.Data[:WorkstationSize]) != workstation:
		return EndWrongWorkstation
	}
	return EndNormal
}
