// Package notices embeds the credits and licences of everything in the programs.
// Packages ship notices.txt as it is.
package notices

import (
	_ "embed" // for go:embed
	"strings"
)

//go:generate go run ./gather

//go:embed notices.txt
var text string

// Notice is the terms of one part: this project, a data set or a Go module.
type Notice struct{ Title, Text string }

// All returns the credits, each a line of the form "Subject: source", and then
// the licences, this project's first.
func All() (credits []string, licences []Notice) {
	parts := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n\n######## ")
	for _, part := range parts[1:] {
		title, body, _ := strings.Cut(part, "\n")
		licences = append(licences, Notice{title, strings.Trim(body, "\n")})
	}
	return strings.Split(parts[0], "\n"), licences
}
