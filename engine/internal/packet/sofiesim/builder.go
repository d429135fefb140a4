package sofiesim

import (
	"encoding/binary"
	"time"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

// packetBuilder builds the packets of one kind. A field keeps its value until it is set again.
// The dictionary is built in, so a name or a value that does not fit it is a bug, and panics.
type packetBuilder struct {
	container *xtce.Container
	fields    xtce.Fields
	indexes   map[string]int
	count     uint16
}

func newPacketBuilder(container *xtce.Container) *packetBuilder {
	b := &packetBuilder{container: container, indexes: map[string]int{}}
	b.setRaw("packet_has_time", 1)
	b.setRaw("packet_flags", ccsds.Unsegmented)
	return b
}

func (b *packetBuilder) field(name string) (*xtce.Type, *xtce.Value) {
	index, known := b.indexes[name]
	if !known {
		for _, p := range b.container.Parameters {
			if p.Name == name {
				index = len(b.fields)
				known = true
				b.indexes[name] = index
				b.fields = append(b.fields, xtce.Field{Parameter: p, Values: make([]xtce.Value, 1)})
			}
		}
	}
	if !known {
		panic("SOFIE's " + b.container.Name + " packet has no " + name)
	}
	return b.fields[index].Parameter.Type, &b.fields[index].Values[0]
}

func (b *packetBuilder) setRaw(name string, raw int64) {
	kind, value := b.field(name)
	*value = kind.FromRaw(raw)
}

func (b *packetBuilder) setWord(name string, word uint16) { b.setRaw(name, int64(word)) }

// setNumber sets a calibrated value. A value out of range saturates, as in a real converter.
func (b *packetBuilder) setNumber(name string, number float64) {
	kind, value := b.field(name)
	*value, _ = kind.FromNumber(number)
}

// setWords sets a binary field, and pads it with zeros.
func (b *packetBuilder) setWords(name string, words []uint16) {
	kind, value := b.field(name)
	data := make([]byte, kind.Bits/8)
	for i, word := range words {
		binary.BigEndian.PutUint16(data[2*i:], word)
	}
	*value = kind.FromBytes(data)
}

// packet sets the time and the sequence count, and encodes the packet.
func (b *packetBuilder) packet(now time.Time) []byte {
	b.setRaw("packet_seconds", now.Unix())
	b.setRaw("packet_subseconds", int64(subseconds(now)))
	packet, err := b.container.Encode(b.fields, b.count)
	if err != nil {
		panic(err)
	}
	b.count++
	return packet
}

// subseconds is a time's fraction of a second, in units of 2^-32.
func subseconds(t time.Time) uint32 { return uint32(int64(t.Nanosecond()) << 32 / 1e9) }

// withChecksum writes a checksum fromEnd bytes before a packet's end. The checksum is the
// sum of all the words before it.
func withChecksum(packet []byte, fromEnd int) []byte {
	at := len(packet) - fromEnd
	binary.BigEndian.PutUint16(packet[at:], low(sum(wordsOf(packet[:at]))))
	return packet
}

func wordsOf(data []byte) []uint16 {
	words := make([]uint16, len(data)/2)
	for i := range words {
		words[i] = binary.BigEndian.Uint16(data[2*i:])
	}
	return words
}

func sum(words []uint16) (total uint32) {
	for _, word := range words {
		total += uint32(word)
	}
	return total
}
