package export

import "testing"

func TestACellStaysTextInASpreadsheet(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "M 42": "M 42", "5h35m": "5h35m", "=1+1": "'=1+1", " +cmd": "' +cmd", "-x": "'-x", "@SUM(A1)": "'@SUM(A1)", "\t=1": "\"'\t=1\"",
		"007": "'007", "1e5": "'1e5", "3/4": "'3/4", "TRUE": "'TRUE", "'so": "''so", "a\"b,\nc": "\"a\"\"b,\nc\"", "a;=1": `"a;=1"`,
	} {
		if got := string(appendCell(nil, []byte(text))); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}
