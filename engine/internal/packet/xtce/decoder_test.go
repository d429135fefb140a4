package xtce

import (
	"bytes"
	"encoding/json"
	"errors"
	"testing"

	"pgregory.net/rapid"
)

const (
	statusPacket = "0064c0010001 0e83"
	faultPacket  = "0064c0020002 fffa 07"
	framePacket  = "0065c003000b 02 01020304 4d343200 03 beef"
)

func TestTheMostDerivedContainerIsChosen(t *testing.T) {
	const header = `{"id.kind":0,"id.apid":`
	decoder := probe(t).NewDecoder()
	for _, c := range []struct {
		hex, container, json string
		err                  error
		invalid, extra       int
	}{
		{hex: statusPacket, container: "status", json: `100,"flags":3,"count":1,"length":1,"Bus":28,"Mode":"ON","Lit":true}`},
		{hex: faultPacket, container: "fault", invalid: 1, json: `100,"flags":3,"count":2,"length":2,"Bus":510.875,"Mode":"FAULT","Lit":false,"power/Code":7}`},
		{hex: framePacket, container: "frame", json: `101,"flags":3,"count":3,"length":11,"Found":2,"Stars.x":[1,3],"Stars.y":[2,4],"Target":"M42","camera/Code":3,"Pixels":"beef"}`},
		{hex: "0065c0030002 00 00 01", container: "frame", json: `101,"flags":3,"count":3,"length":2,"Found":0,"Stars.x":[],"Stars.y":[],"Target":"","camera/Code":1,"Pixels":""}`},
		{hex: "0064c0010003 0e8e 0000", container: "status", extra: 2, json: `100,"flags":3,"count":1,"length":3,"Bus":28,"Mode":7,"Lit":false}`},
		{hex: "0064c0010000 0e", container: "status", err: ErrShort},
		{hex: "0065c0030002 09 0000", container: "frame", err: ErrShort},
		{hex: "0065c0030002 00 00 00", container: "frame", err: ErrMalformed},
		{hex: "0066c0010000 00", err: ErrUnknown},
		{hex: "00", err: ErrShort},
	} {
		packet, err := decoder.Decode(unhex(t, c.hex))
		name := ""
		if packet.Container != nil {
			name = packet.Container.Name
		}
		if !errors.Is(err, c.err) || name != c.container || len(packet.Invalid) != c.invalid || packet.ExtraBytes != c.extra {
			t.Errorf("%s: got %q, %v, %d invalid, %d extra; want %+v", c.hex, name, err, len(packet.Invalid), packet.ExtraBytes, c)
		}
		if got := string(packet.Fields.AppendJSON(nil)); c.err == nil && got != header+c.json {
			t.Errorf("%s:\n got %s\nwant %s", c.hex, got, header+c.json)
		}
	}
}

func TestEntriesArePlacedRepeatedAndLeftOut(t *testing.T) {
	include := func(name string, within ...string) string {
		return tag(`ContainerRefEntry containerRef="`+name+`"`, within...)
	}
	condition := func(left, operator, right string) string {
		return tag("Condition", `<ParameterInstanceRef parameterRef="`+left+`"/>`, tag("ComparisonOperator", operator), right)
	}
	dimension := func(last int) string {
		return tag("Dimension", tag("StartingIndex", fixed(0)), tag("EndingIndex", fixed(last)))
	}
	either := tag("IncludeCondition", tag("BooleanExpression", tag("ORedConditions",
		condition("a", "==", `<ParameterInstanceRef parameterRef="b"/>`),
		tag("ANDedConditions", condition("a", ">=", tag("Value", "5")), condition("b", "!=", tag("Value", "0"))))))
	doubled := tag("Calibrator", `<PolynomialCalibrator><Term exponent="1" coefficient="2"/></PolynomialCalibrator>`)
	for _, c := range []struct {
		name, types, containers string
		want                    map[string]string
	}{
		{"from the start and the last entry", "", container("p", entry("a", at("containerStart", 16))+entry("b", at("previousEntry", -20))+entry("c")),
			map[string]string{"123456": `{"a":86,"b":35,"c":69}`}},
		{"from the end, as the schema counts", "", container("p", entry("a", at("containerEnd", 8))+entry("b", at("containerEnd", 0))),
			map[string]string{"010203": `{"a":2,"b":3}`, "01": ErrShort.Error()}},
		{"from the end, as COSMOS counts", "", container("p", entry("a", at("containerEnd", 16))+entry("b", at("containerEnd", 8))),
			map[string]string{"010203": `{"a":2,"b":3}`}},
		{"within an included container of a given size", "", container("p", entry("a")+include("q")+entry("c")) +
			container("q", entry("b", at("containerStart", 8)), tag("BinaryEncoding", tag("SizeInBits", fixed(24)))),
			map[string]string{"0102030405": `{"a":1,"b":3,"c":5}`}},
		{"an included container's heirs", "", container("p", entry("a")+include("q")) + container("q", entry("b")) + container("r", entry("c"), base("q", compare("b", "==", "2"))),
			map[string]string{"010203": `{"a":1,"b":2,"c":3}`, "010303": `{"a":1,"b":3}`}},
		{"a condition", "", container("p", entry("a")+entry("b")+entry("c", either)),
			map[string]string{"010109": `{"a":1,"b":1,"c":9}`, "050109": `{"a":5,"b":1,"c":9}`, "050009": `{"a":5,"b":0}`, "040109": `{"a":4,"b":1}`}},
		{"a repeat with gaps", "", container("p", entry("a")+entry("b", tag("RepeatEntry", tag("Count", valueOf("a")), tag("Offset", fixed(8))))+entry("c")),
			map[string]string{"0205ff0607": `{"a":2,"b":[5,6],"c":7}`, "0007": `{"a":0,"b":[],"c":7}`}},
		{"a repeated container", "", container("p", include("q", tag("RepeatEntry", tag("Count", fixed(2))))) + container("q", entry("a")+entry("b")),
			map[string]string{"01020304": `{"a":[1,3],"b":[2,4]}`}},
		{"1.1's array, sized by its entry", `<ArrayParameterType name="x" arrayTypeRef="a" numberOfDimensions="2"/>`,
			container("p", tag(`ArrayParameterRefEntry parameterRef="x"`, tag("DimensionList", dimension(1), dimension(2)))),
			map[string]string{"010203040506": `{"x":[1,2,3,4,5,6]}`}},
		{"a size that is looked up", tag(`BinaryParameterType name="x"`, tag("BinaryDataEncoding", tag("SizeInBits", tag("DiscreteLookupList",
			tag(`DiscreteLookup value="8"`, compare("a", "<", "2")), tag(`DiscreteLookup value="16"`, compare("a", "==", "2")))))), container("p", entry("a")+entry("x")),
			map[string]string{"01aabb": `{"a":1,"x":"aa"}`, "02aabb": `{"a":2,"x":"aabb"}`, "03aabb": ErrMalformed.Error()}},
		{"a calibrator in context", integer("x", "", tag("ContextCalibratorList", tag("ContextCalibrator", tag("ContextMatch", compare("a", "==", "1")), doubled))),
			container("p", entry("a")+entry("x")), map[string]string{"0105": `{"a":1,"x":10}`, "0005": `{"a":0,"x":5}`}},
		{"a base for each packet, as COSMOS writes", "", abstract(container("one", entry("a")+entry("b"))) + container("p", "", base("one", compare("a", "==", "1"))) +
			abstract(container("two", entry("a")+entry("c"))) + container("q", "", base("two", compare("a", "==", "2"))),
			map[string]string{"0107": `{"a":1,"b":7}`, "0207": `{"a":2,"c":7}`, "0307": ErrUnknown.Error()}},
		{"a sibling after a dead end", "", abstract(container("root", entry("a"))) + abstract(container("end", entry("b"), base("root", compare("a", ">", "0")))) +
			container("p", "", base("end", compare("b", "==", "1"))) + container("q", entry("c"), base("root", compare("a", "<", "256"))),
			map[string]string{"0101": `{"a":1,"b":1}`, "0102": `{"a":1,"c":2}`}},
		{"a header that is not marked abstract", "", container("root", entry("a")) + container("p", entry("b"), base("root", compare("a", "==", "1"))),
			map[string]string{"0102": `{"a":1,"b":2}`, "0202": ErrUnknown.Error()}},
		{"64 bits compared exactly", integer("x", `sizeInBits="64"`, ""), abstract(container("root", entry("x"))) + container("p", "", base("root", compare("x", "==", "0xfffffffffffffffe"))),
			map[string]string{"fffffffffffffffe": `{"x":18446744073709551614}`, "ffffffffffffffff": ErrUnknown.Error()}},
		{"an endless repeat of nothing", integer("x", `sizeInBits="24"`, ""), container("p", entry("x")+include("q", tag("RepeatEntry", tag("Count", valueOf("x"))))) + container("q", ""),
			map[string]string{"ffffff": ErrMalformed.Error()}},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := read(t, dictionary(c.types, c.containers))
			for hex, want := range c.want {
				if got := decodeJSON(t, d, hex); got != want {
					t.Errorf("%s: got %s, want %s", hex, got, want)
				}
			}
		})
	}
}

func TestDecodingAllocatesNothing(t *testing.T) {
	decoder, line := probe(t).NewDecoder(), make([]byte, 0, 1024)
	packets := [][]byte{unhex(t, statusPacket), unhex(t, framePacket), unhex(t, faultPacket), {0}}
	round := func() {
		for _, data := range packets {
			packet, _ := decoder.Decode(data)
			line = packet.Fields.AppendJSON(line[:0])
		}
	}
	if allocations := testing.AllocsPerRun(10, round); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestAPacketFillsInWhatIsNotGiven(t *testing.T) {
	d := probe(t)
	got, err := d.Container("fault").Encode(Fields{d.Parameter("power/Code").Raw(7)}, 1<<14+2)
	if want := unhex(t, "0064c0020002 0008 07"); !bytes.Equal(got, want) {
		t.Errorf("got %x, %v; want %x", got, err, want)
	}
	_, err = d.Container("frame").Encode(Fields{d.Parameter("Stars.x").Raw(1, 2), d.Parameter("Stars.y").Raw(1), d.Parameter("camera/Code").Raw(1)}, 0)
	expectError(t, err, "Stars.y has 1 values, but its place has 2")
}

func TestAnyFrameSurvivesEncodingAndDecoding(t *testing.T) {
	d := probe(t)
	decoder := d.NewDecoder()
	rapid.Check(t, func(t *rapid.T) {
		stars := rapid.IntRange(0, 255).Draw(t, "stars")
		coordinates := rapid.SliceOfN(rapid.Int64Range(0, 255), stars, stars)
		octets := func(name string, data []byte) Field {
			return Field{d.Parameter(name), []Value{d.Parameter(name).Type.FromBytes(data)}}
		}
		fields := Fields{
			d.Parameter("Stars.x").Raw(coordinates.Draw(t, "x")...), d.Parameter("Stars.y").Raw(coordinates.Draw(t, "y")...),
			octets("Target", []byte(rapid.StringMatching(`[ -~é]{0,5}`).Draw(t, "target"))),
			octets("Pixels", rapid.SliceOfN(rapid.Byte(), 0, 254).Draw(t, "pixels")),
		}
		data, err := d.Container("frame").Encode(fields, 0)
		if err != nil {
			t.Fatal(err)
		}
		packet, err := decoder.Decode(data)
		if err != nil || packet.ExtraBytes != 0 || packet.Fields.Get("length")[0].Raw() != int64(len(data)-7) {
			t.Fatalf("%x: %v", data, err)
		}
		for _, want := range fields {
			if got := (Field{Values: packet.Fields.Get(want.Parameter.Name)}); got.String() != want.String() {
				t.Fatalf("%s is %v, want %v", want.Parameter.Name, got, want)
			}
		}
	})
}

// exercise puts any bytes through all that a dictionary can do with them.
func exercise(t *testing.T, d *Dictionary, decoder *Decoder, data []byte) {
	packet, err := decoder.Decode(data)
	if line := packet.Fields.AppendJSON(nil); !json.Valid(line) {
		t.Fatalf("%x gives %s", data, line)
	}
	if err == nil {
		_, _ = packet.Container.Encode(packet.Fields, 0) // it may refuse, but not panic
	}
	if command, arguments, err := d.DecodeCommand(data); err == nil {
		_, _ = command.Encode(arguments, 0)
	}
}

func FuzzDecode(f *testing.F) {
	for _, hex := range []string{statusPacket, faultPacket, framePacket, heatCommand, loadCommand, ""} {
		f.Add(unhex(f, hex))
	}
	d := probe(f)
	decoder := d.NewDecoder()
	f.Fuzz(func(t *testing.T, data []byte) { exercise(t, d, decoder, data) })
}
