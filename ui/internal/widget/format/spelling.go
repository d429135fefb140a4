package format

import "strings"

// spellings pairs the window's British spellings with the ICD's American ones.
var spellings = [][2]string{
	{"vapour", "vapor"}, {"colour", "color"}, {"centre", "center"}, {"metre", "meter"}, {"litre", "liter"},
	{"catalogue", "catalog"}, {"analogue", "analog"}, {"grey", "gray"}, {"licence", "license"},
	{"initialis", "initializ"}, {"synchronis", "synchroniz"}, {"stabilis", "stabiliz"},
}

// withBothSpellings adds to a text, in lower case, the other spelling of each word that has two.
func withBothSpellings(text string) string {
	both := text
	for _, pair := range spellings {
		for i, spelling := range pair {
			if strings.Contains(text, spelling) {
				both += " " + strings.ReplaceAll(text, spelling, pair[1-i])
			}
		}
	}
	return both
}
