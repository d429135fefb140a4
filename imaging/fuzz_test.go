package imaging

import (
	"encoding/binary"
	"hash/crc32"
	"testing"
)

// FuzzDecodePacket fuzzes the header and the scene separately. It supplies the pixels
// and the checksum, which a fuzzer would never get right.
func FuzzDecodePacket(f *testing.F) {
	packet, err := sampleFrame().AppendPacket(nil)
	if err != nil {
		f.Fatal(err)
	}
	pixels := packet[len(packet)-2*len(sampleFrame().Pixels):]
	f.Add(packet[:headerBytes], packet[headerBytes:len(packet)-len(pixels)])
	f.Fuzz(func(t *testing.T, head, scene []byte) {
		packet := append(append(append([]byte(nil), head...), scene...), pixels...)
		var frame Frame
		_ = frame.DecodePacket(packet)
		var header packetHeader
		_, _ = binary.Decode(packet, binary.BigEndian, &header)
		header.SceneBytes, header.Checksum = uint32(len(scene)), crc32.ChecksumIEEE(packet[len(head):])
		_, _ = binary.Encode(packet, binary.BigEndian, &header)
		if frame.DecodePacket(packet) == nil && len(frame.Pixels) != frame.Size()*frame.Size() {
			t.Errorf("a frame of size %d has %d pixels", frame.Size(), len(frame.Pixels))
		}
	})
}
