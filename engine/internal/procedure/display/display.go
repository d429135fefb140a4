// Package display reads the files in which users compose their own displays.
package display

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"mccs/engine/internal/procedure"
)

// The limits on a display.
const (
	maxParts     = 80
	maxLabel     = 40 // characters
	maxPlotItems = 6
	maxDecimals  = 9
	// maxComponents is the most numbers that an item may have, to be plotted.
	maxComponents = 4
	minSpan       = 2 * time.Second
)

// maxOfKind limits the parts that take much room or time to draw.
var maxOfKind = map[string]int{"column": 4, "plot": 6, "camera": 3}

// Grammar is the keys of a display's file.
var Grammar = procedure.Grammar{
	Kind: "display",
	Sections: map[string][]string{
		"display": {"about", "instruments"},
		"column":  nil,
		"heading": nil,
		"value":   {"label", "decimals"},
		"gauge":   {"label", "decimals", "range"},
		"plot":    {"items", "span", "range"},
		"camera":  nil,
		"button":  {"send"},
	},
	Repeatable: []string{"about", "items"},
}

// Display is what a file holds.
type Display struct {
	Title string `json:"title"`
	About string `json:"about,omitempty"`
	// Instruments names the sources whose items and commands only a running engine knows.
	Instruments []string `json:"instruments,omitempty"`
	Parts       []Part   `json:"parts"`
}

// Part is one thing on a display. It sets only the fields that its kind uses.
type Part struct {
	// Kind is column, heading, value, gauge, plot, camera or button.
	Kind string `json:"kind"`
	// Line is where the part begins in the file, counting from 1.
	Line int `json:"line"`
	// Label is the part's words. A camera's is its name, and a value or a gauge may have none.
	Label string `json:"label,omitempty"`
	// Items are full paths. A value and a gauge have one.
	Items []string `json:"items,omitempty"`
	// Decimals is nil where the file leaves the digits to the program.
	Decimals *int `json:"decimals,omitempty"`
	// Low and High are a gauge's scale or a plot's axis. They are equal if the axis fits itself.
	Low  float64 `json:"low,omitempty"`
	High float64 `json:"high,omitempty"`
	// SpanSeconds is how much time a plot shows at first.
	SpanSeconds float64 `json:"span_seconds,omitempty"`
	// Send is a button's line of SCL, and Command is the full name of the command in it.
	Send    string `json:"send,omitempty"`
	Command string `json:"command,omitempty"`
}

// Parse reads the decoded text of a display's file. Its errors name the line.
func Parse(text string) (Display, error) {
	sections, err := Grammar.Split(text)
	if err != nil {
		return Display{}, err
	}
	for _, section := range sections {
		if err := checkVisible(section); err != nil {
			return Display{}, err
		}
	}
	d, err := parseHeading(sections[0])
	if err != nil {
		return Display{}, err
	}
	counts := map[string]int{}
	for i, section := range sections[1:] {
		if i == 0 && section.Key != "column" {
			counts["column"]++ // the parts before the first title have a column too
		}
		counts[section.Key]++
		if limit := maxOfKind[section.Key]; limit > 0 && counts[section.Key] > limit {
			return Display{}, section.Errorf("a display has at most %d %ss", limit, section.Key)
		}
		if i == maxParts {
			return Display{}, section.Errorf("a display has at most %d parts", maxParts)
		}
		part, err := d.parsePart(section)
		if err != nil {
			return Display{}, err
		}
		d.Parts = append(d.Parts, part)
	}
	return d, nil
}

// checkVisible refuses characters that hide or reorder text, with which a button could
// show one command and send another.
func checkVisible(section procedure.Section) error {
	for _, line := range slices.Concat([]procedure.Line{section.Line}, section.Lines) {
		for _, r := range line.Value {
			if unicode.In(r, unicode.Cf, unicode.Zl, unicode.Zp) {
				return line.Errorf("%s: it has the invisible character %U; type the line again", line.Key, r)
			}
		}
	}
	return nil
}

func parseHeading(heading procedure.Section) (Display, error) {
	d := Display{Title: heading.Value, Parts: []Part{}}
	for _, line := range heading.Lines {
		if line.Key == "instruments" {
			d.Instruments = procedure.Words(strings.ToLower(line.Value))
			if i := slices.IndexFunc(d.Instruments, procedure.IsBuiltInCommandable); i >= 0 {
				return d, line.Errorf("instruments: %s is built in, so leave it out", d.Instruments[i])
			}
			continue
		}
		d.About = strings.TrimSpace(d.About + " " + line.Value)
		if err := procedure.CheckText(d.About, procedure.MaxValue); err != nil {
			return d, line.Wrap(err)
		}
	}
	return d, heading.Wrap(procedure.CheckText(d.Title, maxLabel))
}
