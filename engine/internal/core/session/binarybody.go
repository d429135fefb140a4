package session

import (
	"encoding/binary"
	"fmt"
	"net"
	"slices"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// writeChunkBytes is how much of a large frame a client must accept within StallTimeout.
const writeChunkBytes = 4 << 20

// binaryBody is the body of a deferred response. It refers to a large frame instead of copying
// it, so that each further reader of that frame costs no memory.
type binaryBody struct {
	// parts come before tail, and have partBytes in all.
	parts     [][]byte
	partBytes int
	tail      []byte
}

func (b *binaryBody) size() int { return b.partBytes + len(b.tail) }

func (b *binaryBody) add(c *column, values []housekeeping.Value) {
	if b.size() > scl.MaxResponse { // it will not be sent
		return
	}
	shared, ok := housekeeping.SharedBytes(values[c.slot].Blob)
	if !ok || values[c.slot].Status != scl.Valid {
		b.tail = c.appendBinary(b.tail, values)
		return
	}
	before := binary.BigEndian.AppendUint32(append(b.tail, byte(scl.Valid)), uint32(len(shared)))
	b.parts = append(b.parts, before, shared)
	b.partBytes += len(before) + len(shared)
	b.tail = nil
}

// writeDeferred builds and writes a deferred response, after the bytes that precede it.
func (o *outbox) writeDeferred(conn net.Conn, preceding []byte, d deferred) error {
	body := binaryBody{tail: o.scratch[:0]}
	d.body(&body)
	o.framed = append(o.framed[:0], preceding...)
	switch {
	case body.size() > scl.MaxResponse && d.owner != nil:
		return fmt.Errorf("a subscription's update is over the limit of %d MiB", scl.MaxResponse>>20)
	case body.size() > scl.MaxResponse:
		refusal := fmt.Appendf(nil, `message="the reply would be over the limit of %d MiB; ask for one image at a time"`, scl.MaxResponse>>20)
		o.framed = scl.AppendResponse(o.framed, d.id, scl.Failed, scl.Legacy, refusal)
	case body.parts == nil:
		o.scratch = body.tail
		o.framed = scl.AppendResponse(o.framed, d.id, d.kind, scl.Binary, body.tail)
	default:
		// An empty response gives the header, whose length follows its first byte, and the end mark.
		empty := scl.AppendResponse(nil, d.id, d.kind, scl.Binary, nil)
		binary.BigEndian.PutUint64(empty[1:], uint64(body.size()))
		header, end := empty[:len(empty)-1], empty[len(empty)-1:]
		return o.writeParts(conn, slices.Concat([][]byte{o.framed, header}, body.parts, [][]byte{body.tail, end}))
	}
	_, err := conn.Write(o.framed)
	return err
}

func (o *outbox) writeParts(conn net.Conn, parts [][]byte) error {
	for _, part := range parts {
		for chunk := range slices.Chunk(part, writeChunkBytes) {
			o.mu.Lock()
			if !o.broken {
				o.extendDeadline()
			}
			o.mu.Unlock()
			if _, err := conn.Write(chunk); err != nil {
				return err
			}
		}
	}
	return nil
}

// extendDeadline is called with the lock held. Moving a deadline wakes the runtime's poller,
// so it is moved at most once a second.
func (o *outbox) extendDeadline() {
	if !o.closing && time.Until(o.deadline) < StallTimeout {
		o.deadline = time.Now().Add(StallTimeout + time.Second)
		_ = o.conn.SetWriteDeadline(o.deadline)
	}
}
