package instruments

import (
	"regexp"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestXTCENamesFollowTheRule(t *testing.T) {
	originals := []string{"ADGPSPOSX", "eps/Bus-Volts", "Position.x", "28V", "GO", "Go", "go_2", "mcstime", "°", "t_sampletime"}
	want := []string{"adgpsposx", "eps_bus_volts", "position_x", "n28v", "go", "go_3", "go_2", "mcstime_2", "n", "t_sampletime_2"}
	if got := uniqueSCLNames(originals, isReservedItem); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEveryNameIsValidAndUnique(t *testing.T) {
	valid := regexp.MustCompile(`^[a-z][a-z0-9_]{0,60}$`)
	name := rapid.OneOf(rapid.String(), rapid.StringMatching(`[aA_-]{0,2}(_[23])?|ANY|x{50,70}`))
	rapid.Check(t, func(t *rapid.T) {
		seen := map[string]bool{}
		for _, name := range uniqueSCLNames(rapid.SliceOf(name).Draw(t, "names"), isReservedGroup) {
			if !valid.MatchString(name) || seen[name] || isReservedGroup(name) {
				t.Fatalf("%q is invalid, reserved or used twice", name)
			}
			seen[name] = true
		}
	})
}
