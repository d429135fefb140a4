package planning

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// The values of an scl.RequestOutcome's Status, other than "scheduled".
const partial, leftOut = "partial", "left_out"

// decodeErrors holds the error of each item or command whose latest JSON could not be read.
type decodeErrors map[string]error

// decode reads the JSON that came from an item or a command, which the source names.
// If it cannot, it records the error and returns the zero value.
func decode[T any](errs decodeErrors, source, text string) (value T, ok bool) {
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		errs[source] = err
		var zero T
		return zero, false
	}
	delete(errs, source)
	return value, true
}

// decodeItem is decode for a housekeeping item. An item that has no value gives the zero
// value, and is no error.
func decodeItem[T any](errs decodeErrors, path string, item scl.Value) (value T) {
	if item.Text == "" || item.Text == scl.NotSet.String() || item.Text == scl.NotFound.String() {
		delete(errs, path)
		return value
	}
	value, _ = decode[T](errs, path, item.Text)
	return value
}

// decodeReply is decode for the json= of a command's reply. A refusal gives the zero
// value, and is no error of decoding.
func decodeReply[T any](errs decodeErrors, command string, result app.Result) (value T) {
	if result.Outcome != app.Succeeded {
		delete(errs, command)
		return value
	}
	value, _ = decode[T](errs, command, answer(result, "json").Text)
	return value
}

// noteRefusal counts the refusal of an item's query among the errors, for as long as it lasts.
func (errs decodeErrors) noteRefusal(s *panel.Scope, path string, refusal func() string) {
	s.OnDraw(func() {
		delete(errs, "get "+path)
		if refusal() != "" {
			errs["get "+path] = errors.New(refusal())
		}
	})
}

// banner shows the errors, and is hidden while there are none.
func (errs decodeErrors) banner(s *panel.Scope) fyne.CanvasObject {
	const maxLength = 400
	paragraph := kit.NewParagraph("", theme.Danger)
	box := kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(theme.Padding, 4, paragraphBox(paragraph)))
	s.OnDraw(func() {
		var sentences []string
		for _, source := range slices.Sorted(maps.Keys(errs)) {
			sentences = append(sentences, "Could not read the MCCS's reply for "+source+": "+errs[source].Error()+".")
		}
		paragraph.Set(format.Abridge(strings.Join(sentences, " "), maxLength), theme.Danger)
		kit.SetVisible(box, sentences != nil)
	})
	return box
}

// answer returns one of the values of a command's final reply.
func answer(result app.Result, key string) scl.Value {
	value, _ := result.Final.Args.Get(key)
	return value
}

func textsOf(list scl.Value) (texts []string) {
	for _, item := range list.Items {
		texts = append(texts, item.Text)
	}
	return texts
}
