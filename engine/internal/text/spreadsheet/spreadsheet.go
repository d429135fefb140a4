// Package spreadsheet keeps users' text as text in files that a spreadsheet may open.
package spreadsheet

import "regexp"

// startsFormula allows for the white space that spreadsheets skip, and for the
// full-width signs that they take for the plain ones.
var startsFormula = regexp.MustCompile(`^\s*[-=+@＝＋－＠]|^[\t\r]`)

// IsFormula reports whether a spreadsheet might evaluate a cell as a formula.
func IsFormula(cell string) bool { return startsFormula.MatchString(cell) }

// Guard puts an apostrophe before a cell that might be evaluated as a formula, so that a
// spreadsheet shows it as text.
func Guard(cell string) string {
	if IsFormula(cell) {
		return "'" + cell
	}
	return cell
}
