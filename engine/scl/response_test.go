package scl_test

import (
	"bytes"
	"encoding/hex"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

func TestResponsesReadTheSameWhereverTheStreamIsSplit(t *testing.T) {
	stream := []byte("8 :\n" + "5 I a=1 b=\"x\\\\\"\n" + "9 : message=\"two\\\nlines\"\n")
	stream = scl.AppendResponse(stream, 6, scl.Intermediate, scl.Binary, []byte{0, '\n', 4})
	stream = append(stream, "5 I 34.6 -118.0\r\n"...)
	want := []string{"8 :", `5 I a=1 b="x\\"`, "9 : message=\"two\\\nlines\"", "6 I 00 0a 04", "5 I 34.6 -118.0"}
	for cut := range stream {
		reader := scl.NewResponseReader(io.MultiReader(bytes.NewReader(stream[:cut]), bytes.NewReader(stream[cut:])))
		var got []string
		for response, err := reader.Read(); err == nil; response, err = reader.Read() {
			got = append(got, response.String())
			if response.ID == 9 && response.Message() != "two\nlines" {
				t.Fatalf("the message is %q", response.Message())
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("split at %d: got %q", cut, got)
		}
	}
}

// The bytes are from Python's struct.pack.
func TestEveryKindOfNumberIsBigEndian(t *testing.T) {
	for _, c := range []struct {
		of      scl.Type
		numbers []float64
		hex     string
	}{
		{scl.Type{Rep: "BYTE"}, []float64{-2}, "fe"},
		{scl.Type{Rep: "UINT1"}, []float64{254}, "fe"},
		{scl.Type{Rep: "INT2"}, []float64{-2}, "fffe"},
		{scl.Type{Rep: "UINT2"}, []float64{65534}, "fffe"},
		{scl.Type{Rep: "INT4"}, []float64{-2}, "fffffffe"},
		{scl.Type{Rep: "UINT4"}, []float64{4294967294}, "fffffffe"},
		{scl.Type{Rep: "BOOL4"}, []float64{1}, "00000001"},
		{scl.Type{Rep: "FLOAT4"}, []float64{1.5}, "3fc00000"},
		{scl.Type{Rep: "SEXA8"}, []float64{-2.5}, "c004000000000000"},
		{scl.Type{Rep: "TIME8"}, []float64{1312796160, 533000000}, "4e3fae001fc4ef40"},
		{scl.Type{Rep: "BINARRAY", Element: "INT2", Count: 3}, []float64{1, 2, -1}, "00010002ffff"},
	} {
		data := c.of.AppendNumbers(nil, c.numbers)
		if hex.EncodeToString(data) != c.hex || !slices.Equal(c.of.DecodeNumbers(nil, data), c.numbers) {
			t.Errorf("%s: got %x, want %s", c.of.Rep, data, c.hex)
		}
	}
}

func TestACompoundTypeIsAsLongAsItsNameSays(t *testing.T) {
	for size, names := range map[int]string{
		8: "COMPLEX8 UCOMPLEX8 INTVECTOR8 TIME8", 12: "INTVECTOR12", 16: "COMPLEX16 UCOMPLEX16 QUAT16 UQUAT16 VECTOR16",
		24: "VECTOR24 UVECTOR24", 32: "QUAT32 UQUAT32 PGAQUAT32 UPGAQUAT32", 72: "MATRIX72 UMATRIX72",
	} {
		for name := range strings.FieldsSeq(names) {
			if got := (scl.Type{Rep: scl.Rep(name)}).Size(); got != size {
				t.Errorf("%s has %d bytes", name, got)
			}
		}
	}
}

func TestAnAlertsTextCannotPoseAsAnotherField(t *testing.T) {
	alert := scl.Alert{
		Severity: scl.SeverityError, Source: "ta", ID: "X", Sound: "error", Status: "CLEARED", Text: "a \x7f b",
		Time: time.Date(2011, 9, 30, 13, 19, 5, 117e6, time.UTC), Roles: []string{"md", "to"},
	}
	want := strings.ReplaceAll("ERROR | ta | ID=X | (error) | <CLEARED> | a   b | [2011-09-30T13:19:05.117Z] | role=[md to]", "|", "\x7f")
	again, err := scl.ParseAlert(want)
	if alert.String() != want || err != nil {
		t.Fatalf("got %q, %v", alert, err)
	}
	alert.Text = "a   b"
	if !reflect.DeepEqual(again, alert) {
		t.Errorf("read back as %+v", again)
	}
}

func FuzzReadResponse(f *testing.F) {
	f.Add(scl.AppendResponse([]byte("1 : a=[1 2](b=\"c\\\n\")\n"), 2, scl.Failed, scl.Binary, []byte("\x00\x00\x00\x00\x02no")))
	f.Fuzz(func(t *testing.T, stream []byte) {
		reader := scl.NewResponseReader(bytes.NewReader(stream))
		for response, err := reader.Read(); err == nil; response, err = reader.Read() {
			if len(response.Message())+len(response.Data) > 2*len(stream) {
				t.Fatalf("a response is larger than its stream: %v", response)
			}
			_, _ = scl.DecodeElements(response.Data, scl.Type{Rep: "STRING"}, scl.Type{Rep: "QUAT32"})
		}
	})
}
