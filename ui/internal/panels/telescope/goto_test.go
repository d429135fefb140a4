package telescope

import (
	"strings"
	"testing"

	"mccs/ui/internal/widget/format"
)

func TestTypedPositionsBecomeOneArgumentOrAreExplained(t *testing.T) {
	for _, c := range []struct{ name, ra, dec, want string }{
		{"", "5.5", "-0.25", "manual(ra=5h30m00.000s dec=-0d15m00.00s)"},
		{" M 42 ", "05 35 17.3", " −05 23 28", "M_42(ra=5h35m17.300s dec=-5d23m28.00s)"},
		{"m42", "05h 35m 17.30s", "−05°23′28.0″", "m42(ra=5h35m17.300s dec=-5d23m28.00s)"},
		{"a)b", "82.5°", "1", `"a)b"(ra=5h30m00.000s dec=1d00m00.00s)`},
		{"", "82.5", "1", "write 82.5d"},
		{"", "25:61:00", "1", "under 60"},
		{"", "25:00:00", "1", "24 hours"},
		{"", "-1", "1", "24 hours"},
		{"", "nan", "1", "write RA"},
		{"", "5", "91", "+90°"},
		{"", "5", "5h", "write Dec"},
		{"", "5", "1) los=3", "write Dec"},
	} {
		direction, err := format.ParseEquatorial(c.ra, c.dec)
		got := format.Position(typedName(c.name), direction)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s, want %s", c.ra, c.dec, got, c.want)
		}
	}
}
