package format

import (
	"strings"

	"mccs/engine/scl"
)

var typographic = strings.NewReplacer("−", "-", "–", "-", "°", "d", "′", "m", "'", "m", "″", "s", `"`, "s")

// Angle turns the ways in which catalogues and this console write an angle into
// SCL. Whatever else was typed goes as text, for the engine to refuse.
func Angle(typed string) string {
	fields := strings.Fields(typographic.Replace(typed))
	for _, joint := range []string{":", ""} { // "5 35 17", then "5h 35m 17s"
		if text := strings.Join(fields, joint); joint != "" || strings.ContainsAny(text, "hdHD") {
			if _, _, err := scl.ParseNumber(text); err == nil {
				return text
			}
		}
	}
	return scl.Quote(typed)
}
