package control

import (
	"encoding/json"
	"fmt"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Decode reads the JSON that an item holds. An item that is not set has no text, and
// gives the zero value with no error. The error begins with subject, such as "the queue".
func Decode[T any](subject, text string) (T, error) {
	var decoded, zero T
	if text == "" {
		return zero, nil
	}
	if err := json.Unmarshal([]byte(text), &decoded); err != nil {
		return zero, fmt.Errorf("%s cannot be read: %w", subject, err)
	}
	return decoded, nil
}

// Problem shows the error that problem returns, and is hidden while that is nil.
func Problem(s *panel.Scope, problem func() error) fyne.CanvasObject {
	const maxLength = 200 // so that a long error does not push the panel out of the window
	text := kit.NewParagraph("", theme.Danger)
	box := kit.Inset(theme.Padding, 4, text)
	s.OnDraw(func() {
		err := problem()
		if err != nil {
			text.Set(format.Abridge(format.Sentence(err.Error()), maxLength), theme.Danger)
		}
		kit.SetVisible(box, err != nil)
	})
	return box
}
