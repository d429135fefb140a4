package telescope

import "testing"

func TestTypedPositionsBecomeOneArgument(t *testing.T) {
	for _, c := range []struct{ name, ra, dec, want string }{
		{"", "5.5", "-0.25", "manual(ra=5.5 dec=-0.25)"},
		{" M 42 ", "05 35 17.3", " −05 23 28", "M_42(ra=05:35:17.3 dec=-05:23:28)"},
		{"m42", "05h 35m 17.30s", "−05°23′28.0″", "m42(ra=05h35m17.30s dec=-05d23m28.0s)"},
		{"m42", "", "", "m42"},
		{"a)b", "5 75", "1) los=3", `"a)b"(ra="5 75" dec="1) los=3")`},
	} {
		if got := inlinePosition(c.name, c.ra, c.dec); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
