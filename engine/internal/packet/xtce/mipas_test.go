package xtce

import (
	"encoding/binary"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"
)

// mipasSizes holds the size in bytes of each field, from the record's definition.
var mipasSizes = []int{
	2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 4, 12, 2, 2, 2, 4, 2, 2, 2, 4, 4, 4, 4, 10, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
	2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
	2, 2, 56, 22, 2, 2, 2, 2, 4, 2, 2, 4, 4, 2, 2, 2, 2, 2, 4, 4, 4, 2, 2, 2, 10, 10, 28, 16, 14, 82, 10, 34, 8, 6,
	4, 14, 6, 4, 4, 114, 4, 2, 2, 2, 2, 10, 514, 2, 6, 2, 4, 6, 16, 4, 18, 8, 32, 8, 8, 16, 34, 12, 2, 2, 2, 2, 2, 14,
}

func TestEveryMIPASFieldLiesWhereItsSizesPutIt(t *testing.T) {
	d := load(t, "mipas")
	record := make([]byte, 0, 1400)
	for word := range uint16(700) {
		record = binary.BigEndian.AppendUint16(record, 0x8000+word)
	}
	packet, err := d.NewDecoder().Decode(record)
	if err != nil || d.RecordBytes != 1400 || len(packet.Fields) != 136 || packet.ExtraBytes != 0 || d.Notes != nil {
		t.Fatalf("%d fields, %v, notes %q", len(packet.Fields), err, d.Notes)
	}
	var hidden []int
	offset := 0
	for i, field := range packet.Fields {
		var got []byte
		for _, value := range field.Values {
			got = append(got, binary.BigEndian.AppendUint32(nil, uint32(value.Raw()))[4-value.Type.Bits/8:]...)
		}
		if want := record[offset : offset+mipasSizes[i]]; !slices.Equal(got, want) {
			t.Errorf("field %d, %s, is %x; want %x", i, field.Parameter.Name, got, want)
		}
		if scaled := slices.Contains([]int{21, 22, 86, 87}, i); scaled != (field.Parameter.Type.Unit == "degrees") ||
			scaled && math.Abs(field.Values[0].Number-float64(binary.BigEndian.Uint32(record[offset:]))/100000) > 1e-9 {
			t.Errorf("field %d is %v %s", i, field, field.Parameter.Type.Unit)
		}
		offset += mipasSizes[i]
		if field.Parameter.Hidden {
			hidden = append(hidden, i)
		}
	}
	if want := []int{44, 45, 55, 56, 57, 58, 110, 113, 135}; !slices.Equal(hidden, want) || offset != 1400 {
		t.Errorf("%v are hidden, want %v; the sizes add to %d", hidden, want, offset)
	}
	var object map[string]json.RawMessage
	line := packet.Fields.AppendJSON(nil)
	if err := json.Unmarshal(line, &object); err != nil || len(object) != 127 || strings.Contains(string(line), "not_used") {
		t.Errorf("%d names, %v, in %s", len(object), err, line)
	}
}

func TestAWrongMIPASMarkerIsReported(t *testing.T) {
	d := load(t, "mipas")
	for name, offset := range map[string]int{"end_identifier_1": 48, "end_identifier_2": 252} {
		record, _ := d.Containers[0].Encode(nil, 0)
		if packet, err := d.NewDecoder().Decode(record); err != nil || len(packet.Invalid) != 0 {
			t.Fatalf("a good record has %v, %v", packet.Invalid, err)
		}
		record[offset+1] = 0xfe
		packet, _ := d.NewDecoder().Decode(record)
		if len(packet.Invalid) != 1 {
			t.Fatalf("%d invalid fields, want %s", len(packet.Invalid), name)
		}
		expectError(t, packet.Invalid[0].Check(), name+" is 65534, but must be 65535")
	}
}
