package session

import (
	"io"
	"slices"
	"strings"
	"testing"
)

func TestLinesAreTheSameWhereverTheInputIsSplit(t *testing.T) {
	stream := "1 a\r\n\n2 b=\"c d\"\r\x003 " + strings.Repeat("x", 9000) + "\r4 e\n5 cut short"
	want := []string{"1 a", `2 b="c d"`, "3 too long", "4 e"}
	for cut := range stream {
		reader := &lineReader{in: io.MultiReader(strings.NewReader(stream[:cut]), strings.NewReader(stream[cut:]))}
		var got []string
		for reader.fill() == nil {
			for line, tooLong, ok := reader.buffered(); ok; line, tooLong, ok = reader.buffered() {
				if tooLong {
					line = line[:2] + "too long"
				}
				got = append(got, line)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("split at %d: got %.40q", cut, got)
		}
	}
}
