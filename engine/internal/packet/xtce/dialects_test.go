package xtce

import (
	"encoding/hex"
	"strings"
	"testing"
)

func block(name string, bits int) string {
	return tag(`BinaryParameterType name="`+name+`"`, tag("BinaryDataEncoding", tag("SizeInBits", fixed(bits))))
}

func TestOtherToolsHabitsAreUnderstood(t *testing.T) {
	text := func(bits int, framing string) string {
		return tag(`StringParameterType name="x"`, tag("StringDataEncoding", tag("SizeInBits", tag("Fixed", fixed(bits)), framing)))
	}
	terminated, between := tag("TerminationChar", "00"), container("p", entry("a")+entry("x")+entry("b"))
	overlaid := container("word", entry("x")+entry("a", at("containerStart", 0)))
	for name, c := range map[string]struct{ types, containers, packet, want string }{
		"COSMOS's block to the end":        {block("x", 0), container("p", entry("a")+entry("x")), "01 aabbcc", `{"a":1,"x":"aabbcc"}`},
		"COSMOS's block before a trailer":  {block("x", -8), container("p", entry("a")+entry("x")+entry("b", at("containerEnd", 8))), "01 aabb 02", `{"a":1,"x":"aabb","b":2}`},
		"no room for the trailer":          {block("x", -8), between, "01", ErrShort.Error()},
		"COSMOS's string before a trailer": {text(-8, terminated), between, "01 6869 00 78 02", `{"a":1,"x":"hi","b":2}`},
		"a size left to the terminator":    {text(-1, terminated), between, "01 6869 00 02", `{"a":1,"x":"hi","b":2}`},
		"a size left to its tag":           {text(0, `<LeadingSize sizeInBitsOfSizeTag="8"/>`), between, "01 02 6869 02", `{"a":1,"x":"hi","b":2}`},
		"a wide integer":                   {integer("x", `sizeInBits="72" encoding="unsigned"`, ""), between, "01 112233445566778899 02", `{"a":1,"x":"112233445566778899","b":2}`},
		"Yamcs goes on after a held container's farthest bit": {
			integer("x", `sizeInBits="16"`, ""), overlaid + container("p", entry("c")+`<ContainerRefEntry containerRef="word"/>`+entry("b")),
			"09 0102 03", `{"c":9,"x":258,"a":1,"b":3}`,
		},
	} {
		d := read(t, dictionary(c.types, c.containers))
		if got := decodeJSON(t, d, c.packet); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
		if size := d.Containers[0].Bytes; size != 0 && size != len(unhex(t, c.packet)) {
			t.Errorf("%s: the size is given as %d", name, size)
		}
	}
}

func TestAnArgumentWithAnEmptyOrWrongDefaultMustBeGiven(t *testing.T) {
	d := read(t, tag(`SpaceSystem name="s"`, tag("CommandMetaData",
		tag("ArgumentTypeSet", strings.ReplaceAll(integer("byte", "", "")+block("rest", 0), "Parameter", "Argument")),
		tag("MetaCommandSet", tag(`MetaCommand name="load"`,
			tag("ArgumentList", `<Argument name="a" argumentTypeRef="byte" initialValue=""/>`,
				`<Argument name="b" argumentTypeRef="byte" initialValue="300"/>`, `<Argument name="data" argumentTypeRef="rest"/>`),
			tag(`CommandContainer name="load"`, tag("EntryList",
				`<ArgumentRefEntry argumentRef="a"/><ArgumentRefEntry argumentRef="b"/><ArgumentRefEntry argumentRef="data"/>`)))))))
	if notes := strings.Join(d.Notes, "\n"); !strings.Contains(notes, "initialValue that its type cannot hold") || strings.Contains(notes, "more") {
		t.Errorf("the notes are %q", notes)
	}
	var given Fields
	load := d.Commands[0]
	for i, text := range []string{"1", "2", "aabbcc"} {
		_, err := load.Encode(given, 0)
		expectError(t, err, load.Arguments[i].Name+" is required")
		field, _ := load.Arguments[i].Parse(text)
		given = append(given, field)
	}
	if data, err := load.Encode(given, 0); err != nil || hex.EncodeToString(data) != "0102aabbcc" {
		t.Errorf("got %x, %v", data, err)
	}
}
