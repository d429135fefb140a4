package displays

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/engine"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/ask"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// entry is one "key: value" line of a part, as a field of a form.
type entry struct{ key, label, example, value string }

// kinds are in the order of the editor's buttons.
var kinds = []string{"value", "gauge", "plot", "camera", "button", "heading", "column"}

var kindHelp = map[string]string{
	"display": "Name an instrument only if the display uses its own items or commands.",
	"value":   "An item's value, with its unit.",
	"gauge":   "A number on a bar.",
	"plot":    "Items against time, with an axis for each unit.",
	"camera":  "A camera's live image.",
	"button":  "A button that sends one command, as you would type it in the SCL tab.",
	"heading": "A line and a title, between the parts of a column.",
	"column":  "A new column, which holds the parts that follow it.",
}

func headingEntries(d engine.Display) []entry {
	return []entry{
		{"display", "Name", "", d.Title},
		{"about", "About", "optional", d.About},
		{"instruments", "Instruments", "optional, such as sofie", strings.Join(d.Instruments, ", ")},
	}
}

// partEntries returns a part's lines. The first has the part's kind as its key.
func partEntries(part engine.DisplayPart) []entry {
	items := strings.Join(part.Items, ", ")
	label := entry{"label", "Label", "the item's name", part.Label}
	decimals := entry{"decimals", "Decimals", "as the MCCS writes it", ""}
	if part.Decimals != nil {
		decimals.value = fmt.Sprint(*part.Decimals)
	}
	scale := entry{"range", "Range", "such as 0 to 100", ""}
	if part.Low != part.High {
		scale.value = fmt.Sprintf("%g to %g", part.Low, part.High)
	}
	span := entry{"span", "Span", "1 min", ""}
	if part.SpanSeconds > 0 {
		span.value = fmt.Sprintf("%g s", part.SpanSeconds)
	}
	switch part.Kind {
	case "value":
		return []entry{{"value", "Item", "", items}, label, decimals}
	case "gauge":
		return []entry{{"gauge", "Item", "", items}, label, decimals, scale}
	case "plot":
		scale.example = "automatic, or such as -1 to 1"
		return []entry{{"plot", "Title", "", part.Label}, {"items", "Items", "", items}, span, scale}
	case "camera":
		return []entry{{"camera", "Camera", "wfi, ffi or fpi", part.Label}}
	case "button":
		return []entry{{"button", "Label", "", part.Label}, {"send", "Command", "such as nod.next", part.Send}}
	}
	return []entry{{part.Kind, "Title", "", part.Label}}
}

var lineNumber = regexp.MustCompile(`^line \d+: `)

// askForLines shows a form for a block, and gives apply the lines that it makes.
func askForLines(s *panel.Scope, verb string, entries []entry, apply func(lines []string) error) {
	var fields []*kit.Field
	var rows []kit.FormRow
	for _, e := range entries {
		field := ask.Field(e.example, e.value)
		fields = append(fields, field)
		rows = append(rows, kit.FormRow{Label: e.label, Control: withFinder(s, e.key, field)})
	}
	kind := entries[0].key
	ask.Form{Title: verb + " the " + kind, Help: kindHelp[kind], Verb: verb, Rows: rows, Apply: func() error {
		var lines []string
		for i, e := range entries {
			value := strings.TrimSpace(fields[i].Text)
			switch {
			case i == 0 && value == "":
				return fmt.Errorf("fill in %s", e.label)
			case i == 0:
				lines = append(lines, e.key+": "+value)
			case value != "" && kind == "display":
				lines = append(lines, e.key+": "+value)
			case value != "":
				lines = append(lines, "  "+e.key+": "+value)
			}
		}
		if err := apply(lines); err != nil {
			return errors.New(lineNumber.ReplaceAllString(err.Error(), "")) // a form has no lines
		}
		return nil
	}}.Show(s)
}

// canShow leaves out images, and a session's items, which end with its connection.
func canShow(info scl.ItemInfo) bool {
	return info.Rep != "BINARY" && !strings.HasPrefix(info.Path, "session_")
}

// withFinder adds a Find button to a field that takes items.
func withFinder(s *panel.Scope, key string, field *kit.Field) fyne.CanvasObject {
	var suits func(scl.ItemInfo) bool
	switch key {
	case "value":
		suits = canShow
	case "gauge":
		suits = func(info scl.ItemInfo) bool { return canShow(info) && len(plot.LinesOf(info)) == 1 }
	case "items":
		suits = func(info scl.ItemInfo) bool { return canShow(info) && plot.CanPlot(info) }
	default:
		return field
	}
	find := s.Button("Find…", "Search for an item.", func() {
		ask.Item(s, "Choose an item", suits, func(info scl.ItemInfo) {
			if before := strings.Trim(field.Text, ", "); key == "items" && before != "" {
				field.Replace(before + ", " + info.Path)
			} else {
				field.Replace(info.Path)
			}
			s.Window.Canvas().Focus(field)
		})
	})
	return kit.Row(theme.Gap, kit.Grow(field), find)
}
