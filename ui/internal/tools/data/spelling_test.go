package data

import (
	"slices"
	"testing"

	"mccs/ui/internal/uitest"
)

func TestASearchTakesTheConsolesSpelling(t *testing.T) {
	dictionary := uitest.New(t, "md").App.Dictionary()
	for british, american := range map[string]string{"water vapour": "water vapor", "centre": "center"} {
		got, want := find(dictionary, everySource, british), find(dictionary, everySource, american)
		if len(got) == 0 || !slices.Equal(got, want) {
			t.Errorf("%q finds %d items, and %q finds %d", british, len(got), american, len(want))
		}
	}
}
