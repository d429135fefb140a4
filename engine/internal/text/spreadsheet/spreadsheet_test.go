package spreadsheet

import "testing"

// The first signs are those of OWASP's page on CSV injection.
func TestOnlyWhatCouldRunIsGuarded(t *testing.T) {
	for _, cell := range []string{"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1", "\n=1", "＝1"} {
		if got := Guard(cell); got != "'"+cell {
			t.Errorf("%q became %q", cell, got)
		}
	}
	for _, cell := range []string{"", "M 42", "a=b", "BD+23 507"} {
		if got := Guard(cell); got != cell {
			t.Errorf("%q became %q", cell, got)
		}
	}
}
