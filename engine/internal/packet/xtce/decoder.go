package xtce

import (
	"errors"

	"mccs/engine/internal/packet/ccsds"
)

// Packet is decoded telemetry.
type Packet struct {
	// Container is the most derived container that fits, or nil if that is not known.
	Container *Container
	// Fields are in the packet's order. Each parameter occurs once, and hidden ones are included.
	Fields Fields
	// Invalid lists the fields that are outside their valid ranges, such as a wrong marker.
	Invalid Fields
	// ExtraBytes is the number of bytes after those that the container describes.
	ExtraBytes int
}

// Decoder decodes telemetry. Once its buffers have grown it allocates nothing,
// except to convert a string that is not UTF-8. It is not safe for concurrent use.
type Decoder struct {
	dictionary *Dictionary
	walker     walker
	packet     Packet
	apid       int
}

// NewDecoder returns a decoder of the dictionary's telemetry.
func (d *Dictionary) NewDecoder() *Decoder {
	return &Decoder{dictionary: d, walker: walker{places: make([]int32, d.slots)}}
}

// Decode reads one whole packet or record. The result is never nil. It is valid until
// the next call, as long as data is unchanged. An error is ErrShort, ErrUnknown
// or ErrMalformed, and comes with the fields that were read before it.
func (d *Decoder) Decode(data []byte) (*Packet, error) {
	w := &d.walker
	w.work = 0
	d.apid = NoAPID
	if header, ok := ccsds.ParseHeader(data); ok {
		d.apid = int(header.APID)
	}
	w.rewind(data)
	container, err := d.choose(nil, d.dictionary.roots, nil)
	if err == nil && len(data) < d.dictionary.RecordBytes {
		err = ErrShort
	}
	d.packet = Packet{Container: container, Fields: w.fields, Invalid: d.packet.Invalid[:0]}
	if err == nil {
		d.packet.ExtraBytes = len(data) - bytesFor(min(w.farthest, w.end))
	}
	for i := 0; w.hasValidRanges && i < len(w.fields); i++ {
		if field := w.fields[i]; !field.valid() {
			d.packet.Invalid = append(d.packet.Invalid, field)
		}
	}
	return &d.packet, err
}

func (f Field) valid() bool {
	if t := f.Parameter.Type; t.Valid == nil && t.rawValid == nil {
		return true
	}
	for _, value := range f.Values {
		if !value.Valid() {
			return false
		}
	}
	return true
}

// choose finds the packet's container: it follows the first of a branch's children that
// leads to one. failure is any error from reading the parent. After a failure it reads no
// more values, but still looks for the container, so that the error can name it.
func (d *Decoder) choose(parent *branch, children []*branch, failure error) (*Container, error) {
	w := &d.walker
	outcome := failure
	for _, b := range children {
		otherAPID := b.apid != d.apid && b.apid != NoAPID && d.apid != NoAPID
		if otherAPID || !w.holds(b.when) {
			continue
		}
		if b.leftOut && parent != nil {
			return b.container, ErrUnsupported
		}
		if b.leftOut { // another root may still describe the packet
			continue
		}
		err := failure
		if err == nil {
			err = w.walk(b.steps)
		}
		container, err := d.choose(b, b.children, err)
		if container != nil {
			return container, err
		}
		if outcome == nil && !errors.Is(err, ErrUnknown) {
			outcome = err
		}
		if failure == nil && (len(children) > 1 || parent != nil && parent.container != nil) {
			w.rewind(w.data)
			d.replay(parent)
		}
	}
	// No child fits, so the parent may be the container. But a parent that has children and
	// no APID is only their common header, unless it describes the whole packet.
	if parent != nil && parent.container != nil && !errors.Is(failure, ErrUnknown) {
		fillsPacket := failure == nil && bytesFor(w.farthest) == len(w.data)
		if len(children) == 0 || parent.container.APID != NoAPID || fillsPacket {
			return parent.container, failure
		}
	}
	if outcome == nil {
		outcome = ErrUnknown
	}
	return nil, outcome
}

// replay reads the entries of a branch and its ancestors again, after a rewind.
func (d *Decoder) replay(b *branch) {
	if b != nil {
		d.replay(b.parent)
		_ = d.walker.walk(b.steps) // the same walk has already succeeded
	}
}
