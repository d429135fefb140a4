package scl

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// ResponseType is the letter after a response's id.
type ResponseType byte

// The final responses. Each command gets exactly one.
const (
	Success   ResponseType = ':'
	BadValue  ResponseType = 'E'
	BadSyntax ResponseType = 'S'
	Failed    ResponseType = 'F'
	Aborted   ResponseType = '#'
)

// The intermediate responses.
const (
	Acknowledged ResponseType = 'A'
	Intermediate ResponseType = 'I'
	Warning      ResponseType = 'W'
	Debug        ResponseType = 'D'
	DebugWarning ResponseType = 'N'
)

// Final reports whether a response of this type ends its command.
func (t ResponseType) Final() bool { return strings.IndexByte(":ESF#", byte(t)) >= 0 }

// Format is a value of resp_format.
type Format uint8

// The response formats, numbered as resp_format numbers them.
const (
	Legacy Format = iota
	Binary
	Formatted
)

// MaxResponse is the longest response that is read, in bytes. It holds the largest frame.
const MaxResponse = 160 << 20

const (
	startOfHeader     = 0x01
	endOfTransmission = 0x04
	binaryHeaderSize  = 14
)

// Response is one reply to a command.
type Response struct {
	ID   int32
	Type ResponseType
	// Text is what follows the type in a text response, and Args is that parsed.
	Text string
	Args Args
	// Binary marks a binary response. [DecodeElements] reads its Data.
	Binary bool
	Data   []byte
}

// Message returns the response's message, or "".
func (r Response) Message() string {
	if r.Binary {
		elements, err := DecodeElements(r.Data, Type{Rep: "STRING"})
		if err != nil {
			return ""
		}
		return string(elements[0].Bytes)
	}
	message, _ := r.Args.Get("message")
	return message.Text
}

// String returns the response as a line, with a binary one's data in hex.
func (r Response) String() string {
	body := r.Text
	if r.Binary {
		body = fmt.Sprintf("% x", r.Data)
	}
	return strings.TrimSuffix(string(AppendResponse(nil, r.ID, r.Type, Legacy, []byte(body))), "\n")
}

// AppendResponse appends a whole response around a body that is already in the
// right format.
func AppendResponse(dst []byte, id int32, kind ResponseType, format Format, body []byte) []byte {
	if format == Binary {
		dst = append(dst, startOfHeader)
		dst = binary.BigEndian.AppendUint64(dst, uint64(len(body)))
		dst = binary.BigEndian.AppendUint32(dst, uint32(id))
		dst = append(dst, byte(kind))
		dst = append(dst, body...)
		return append(dst, endOfTransmission)
	}
	dst = append(strconv.AppendInt(dst, int64(id), 10), ' ', byte(kind))
	if len(body) > 0 {
		dst = append(append(dst, ' '), body...)
	}
	return append(dst, '\n')
}

// ParseResponse reads a text response, without its terminator. Args stays empty if the text
// cannot be parsed as values, which a user's format= can cause.
func ParseResponse(line string) (Response, error) {
	idText, rest, _ := strings.Cut(line, " ")
	id, err := strconv.ParseInt(idText, 10, 32)
	if err != nil || rest == "" || !strings.Contains(":ESF#AIWDN", rest[:1]) {
		return Response{}, fmt.Errorf("not an SCL response: %.60q", line)
	}
	response := Response{ID: int32(id), Type: ResponseType(rest[0]), Text: strings.TrimPrefix(rest[1:], " ")}
	p := parser{text: response.Text, inResponse: true}
	if args, err := p.args(0); err == nil {
		response.Args = args
	}
	return response, nil
}

// ResponseReader reads responses of every format from a stream.
type ResponseReader struct {
	in     *bufio.Reader
	buffer []byte
}

// NewResponseReader returns a reader of the responses in a stream.
func NewResponseReader(stream io.Reader) *ResponseReader {
	return &ResponseReader{in: bufio.NewReaderSize(stream, 64<<10)}
}

// Read returns the next response. Its Data is valid until the next Read.
func (r *ResponseReader) Read() (Response, error) {
	first, err := r.in.Peek(1)
	if err != nil {
		return Response{}, err
	}
	if first[0] == startOfHeader {
		return r.readBinary()
	}
	r.buffer = r.buffer[:0]
	for !endsResponse(r.buffer) {
		chunk, err := r.in.ReadSlice('\n')
		if err != nil && err != bufio.ErrBufferFull { //nolint:errorlint // bufio returns it bare
			return Response{}, fmt.Errorf("a response was cut short: %w", err)
		}
		r.buffer = append(r.buffer, chunk...)
		if len(r.buffer) > MaxResponse {
			return Response{}, fmt.Errorf("a response is longer than %d bytes", MaxResponse)
		}
	}
	return ParseResponse(string(bytes.TrimRight(r.buffer, "\r\n")))
}

// endsResponse reports whether text ends with a line feed that is not escaped.
func endsResponse(text []byte) bool {
	line, ended := bytes.CutSuffix(text, []byte("\n"))
	backslashes := len(line) - len(bytes.TrimRight(line, `\`))
	return ended && backslashes%2 == 0
}

func (r *ResponseReader) readBinary() (Response, error) {
	var header [binaryHeaderSize]byte
	if _, err := io.ReadFull(r.in, header[:]); err != nil {
		return Response{}, fmt.Errorf("a binary response was cut short: %w", err)
	}
	length := binary.BigEndian.Uint64(header[1:])
	if length > MaxResponse {
		return Response{}, fmt.Errorf("a binary response claims %d bytes; the limit is %d", length, MaxResponse)
	}
	if int(length) >= cap(r.buffer) {
		// Unlike append, make can be interrupted while it clears the memory for a large frame.
		r.buffer = make([]byte, length+length/16+1)
	}
	r.buffer = r.buffer[:length+1]
	if _, err := io.ReadFull(r.in, r.buffer); err != nil {
		return Response{}, fmt.Errorf("a binary response was cut short: %w", err)
	}
	if last := r.buffer[length]; last != endOfTransmission {
		return Response{}, fmt.Errorf("a binary response ends with %#02x, not EOT", last)
	}
	id := int32(binary.BigEndian.Uint32(header[9:]))
	return Response{ID: id, Type: ResponseType(header[13]), Binary: true, Data: r.buffer[:length]}, nil
}
