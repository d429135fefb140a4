package xtce

import (
	"errors"

	"mccs/engine/internal/packet/ccsds"
)

// Packet is decoded telemetry.
type Packet struct {
	// Container is the most derived one that fits, or nil if that is not known.
	Container *Container
	// Fields are in the packet's order, each parameter once, hidden ones too.
	Fields Fields
	// Invalid lists the fields that are outside their valid ranges, such as a wrong marker.
	Invalid Fields
	// ExtraBytes is the number of bytes after the last that the container describes.
	ExtraBytes int
}

// Decoder decodes telemetry. Once its buffers have grown it allocates nothing,
// except to convert a string that is not UTF-8. It serves one goroutine.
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

// Decode reads one whole packet or record. The result is never nil, and is good
// until the next call, while data is unchanged. An error is ErrShort, ErrUnknown
// or ErrMalformed, and comes with the fields that were read before it.
func (d *Decoder) Decode(data []byte) (*Packet, error) {
	w := &d.walker
	w.work, d.apid = 0, NoAPID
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
		d.packet.ExtraBytes = len(data) - bytesFor(min(w.reach, w.end))
	}
	for i := 0; w.suspect && i < len(w.fields); i++ {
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

// choose goes down the first of a branch's heirs that leads to a container. After
// a failure it reads no more, but still looks for the container, to name it.
func (d *Decoder) choose(parent *branch, heirs []*branch, failure error) (*Container, error) {
	w, outcome := &d.walker, failure
	for _, b := range heirs {
		if b.apid != d.apid && b.apid != NoAPID && d.apid != NoAPID || !w.holds(b.when) {
			continue
		}
		err := failure
		if err == nil {
			err = w.walk(b.steps)
		}
		container, err := d.choose(b, b.heirs, err)
		if container != nil {
			return container, err
		}
		if outcome == nil && !errors.Is(err, ErrUnknown) {
			outcome = err
		}
		if failure == nil && (len(heirs) > 1 || parent != nil && parent.container != nil) {
			w.rewind(w.data)
			d.replay(parent)
		}
	}
	// A container that has heirs and no APID is only their common start.
	if parent != nil && parent.container != nil && !errors.Is(failure, ErrUnknown) &&
		(len(heirs) == 0 || parent.container.APID != NoAPID || failure == nil && bytesFor(w.reach) == len(w.data)) {
		return parent.container, failure
	}
	if outcome == nil {
		outcome = ErrUnknown
	}
	return nil, outcome
}

func (d *Decoder) replay(b *branch) {
	if b != nil {
		d.replay(b.parent)
		_ = d.walker.walk(b.steps) // it has been walked before
	}
}
