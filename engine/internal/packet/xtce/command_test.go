package xtce

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const (
	heatCommand = "1123c0050004 a1 02 ffd6 01"
	loadCommand = "1123c0050005 a2 02 0001 beef"
)

// send encodes a line such as "heat heater=2", with the sequence count 5.
func send(d *Dictionary, line string) ([]byte, error) {
	words := strings.Fields(line)
	command := d.Command(words[0])
	var arguments Fields
	for _, word := range words[1:] {
		name, text, _ := strings.Cut(word, "=")
		field, err := command.Argument(name).Parse(text)
		if err != nil {
			return nil, err
		}
		arguments = append(arguments, field)
	}
	return command.Encode(arguments, 5)
}

func recognise(d *Dictionary, data []byte) (string, error) {
	command, arguments, err := d.DecodeCommand(data)
	if command == nil {
		return "", err
	}
	line := command.Name
	for _, field := range arguments {
		line += fmt.Sprintf(" %s=%v", field.Parameter.Name, field)
	}
	return line, err
}

func TestACommandInheritsAndFillsItsHeader(t *testing.T) {
	d := probe(t)
	for _, c := range []struct{ line, hex, full string }{
		{"heat heater=2 target=-10.5", heatCommand, "heat apid=291 heater=2 target=-10.5 pace=SLOW"},
		{"heat apid=7 heater=8 target=0.3 pace=fast", "1007c0050004 a1 08 0001 02", "heat apid=7 heater=8 target=0.25 pace=FAST"},
		{"load table=1,0xbeef", loadCommand, "load apid=291 size=2 table=1,48879"},
	} {
		if got, err := send(d, c.line); !bytes.Equal(got, unhex(t, c.hex)) {
			t.Errorf("%s: got %x, %v; want %s", c.line, got, err, c.hex)
		}
		if got, err := recognise(d, unhex(t, c.hex)); got != c.full || err != nil {
			t.Errorf("%s: got %q, %v; want %q", c.hex, got, err, c.full)
		}
	}
	heat, load := d.Command("heat"), d.Command("load")
	if heat.Hazardous() || !load.Hazardous() || load.Warning != "It replaces the table" || !slices.Equal(load.Aliases, []string{"PRLOAD"}) || d.Command("order") != nil {
		t.Errorf("heat is %+v, and load %+v", heat, load)
	}
}

func TestABadArgumentIsNamed(t *testing.T) {
	d := probe(t)
	for line, want := range map[string]string{
		"heat target=0":                   "heater is required",
		"heat heater=4 target=0":          "heater is 4, but must be at least 1 and at most 3, or 8",
		"heat heater=1 target=60":         "target is 60, but must be at least -40 and below 60",
		"heat heater=1 target=0 pace=3":   "pace is 3, but must be one of: SLOW, FAST",
		"heat heater=1 target=0 pace=now": `pace: "now" is none of: SLOW, FAST`,
		"load size=1 table=1,2":           "table has 2 values, but its place has 1",
	} {
		_, err := send(d, line)
		expectError(t, err, want)
	}
}

func TestBadCommandBytesAreExplained(t *testing.T) {
	d := probe(t)
	for hex, want := range map[string]string{
		"1123c0050004 a1 04 0000 01":    "heater is 4",
		"1123c0050003 a1 02 0000":       "heat: the packet is too short",
		"1123c0050005 a1 02 0000 01 00": "heat has 11 bytes, not 12",
		"1123c0050009 a1 02 0000 01":    "its header says 16",
	} {
		line, err := recognise(d, unhex(t, hex))
		expectError(t, err, want)
		if !strings.HasPrefix(line, "heat") {
			t.Errorf("%s is taken as %q", hex, line)
		}
	}
	for _, hex := range []string{"1123c0050000 a3", "0123c0050004 a1 02 0000 01", "1123", ""} {
		if line, err := recognise(d, unhex(t, hex)); line != "" || !errors.Is(err, ErrUnknown) {
			t.Errorf("%s is taken as %q, %v", hex, line, err)
		}
	}
}

// COSMOS makes a command's identifying fields parameters, fixed by a restriction.
func TestARestrictionFixesACommandsParameter(t *testing.T) {
	d := read(t, tag(`SpaceSystem name="s"`, tag("CommandMetaData",
		tag("ParameterTypeSet", integer("word", `sizeInBits="16"`, "")), tag("ParameterSet", `<Parameter name="id" parameterTypeRef="word"/>`),
		tag("MetaCommandSet",
			tag(`MetaCommand name="go_Base" abstract="true"`, tag("ArgumentList", `<Argument name="n" argumentTypeRef="word"/>`),
				tag(`CommandContainer name="body"`, tag("EntryList", entry("id"), `<FixedValueEntry binaryValue="AA55"/><ArgumentRefEntry argumentRef="n"/>`))),
			tag(`MetaCommand name="go"`, `<BaseMetaCommand metaCommandRef="go_Base"/>`,
				tag(`CommandContainer name="go"`, "<EntryList/>", base("body", compare("id", "==", "9"))))))))
	got, err := send(d, "go n=258")
	if !bytes.Equal(got, unhex(t, "0009aa550102")) || d.Command("go").CCSDS {
		t.Errorf("got %x, %v", got, err)
	}
	if line, err := recognise(d, got); line != "go n=258" || err != nil {
		t.Errorf("got %q, %v", line, err)
	}
}

func TestAnyCommandSurvivesEncodingAndDecoding(t *testing.T) {
	d := probe(t)
	rapid.Check(t, func(t *rapid.T) {
		line := fmt.Sprintf("heat apid=%d heater=%d target=%v pace=FAST", rapid.IntRange(0, 2047).Draw(t, "apid"),
			rapid.IntRange(1, 3).Draw(t, "heater"), float64(rapid.IntRange(-160, 239).Draw(t, "quarters"))/4)
		data, err := send(d, line)
		if got, back := recognise(d, data); got != line || err != nil || back != nil {
			t.Fatalf("%q became %x, %v, and then %q, %v", line, data, err, got, back)
		}
	})
}
