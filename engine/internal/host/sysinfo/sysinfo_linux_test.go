package sysinfo

import (
	"maps"
	"testing"
)

func TestIdleIncludesWaitingAndGuestsAreNotCountedTwice(t *testing.T) {
	got := parseStat("cpu  10 1 5 80 2 1 1 0 7 0\ncpu3 4 0 1 15 0 0 0 0 0 0\ncpu4 1 2\nintr 1 2 3 4 5 6 7 8 9\n")
	if want := (map[string]Times{AllProcessors: {82, 100}, "3": {15, 20}}); !maps.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
