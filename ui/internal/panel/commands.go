package panel

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// longestMessage keeps a refusal from pushing a panel out of the window.
const longestMessage = 200

// Button returns a button whose help shows in the status bar.
func (s *Scope) Button(label, help string, tapped func()) *kit.Button {
	button := kit.NewButton(label, help, tapped)
	button.OnHint = s.SetHint
	return button
}

// IconButton is a small Button with no label or frame, for a row or a title bar.
func (s *Scope) IconButton(icon fyne.Resource, help string, tapped func()) *kit.Button {
	button := s.Button("", help, tapped)
	button.Icon, button.Importance, button.Compact = icon, widget.LowImportance, true
	return button
}

// CommandButton is a Button that is disabled, with the reason, while the named
// command cannot be sent.
func (s *Scope) CommandButton(label, help, command string, tapped func()) *kit.Button {
	button := s.Button(label, help+" ("+command+")", tapped)
	s.OnDraw(func() { button.Refuse(s.App.Refusal(command)) })
	return button
}

// Sender sends a panel's commands and shows how the last one fared.
type Sender struct {
	// Outcome shows a refusal in the engine's words, and is hidden otherwise.
	Outcome fyne.CanvasObject

	scope *Scope
	last  *app.Command
}

// Sender returns a sender whose Outcome the panel puts near its controls.
func (s *Scope) Sender() *Sender {
	label := &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance, SizeName: theme.SizeNameCaptionText}
	sender := &Sender{Outcome: label, scope: s}
	s.OnDraw(func() {
		text := ""
		if sender.last != nil {
			if result := sender.last.Result(); Failed(result) {
				text = format.Abridge(result.Message, longestMessage)
			}
		}
		if text != label.Text {
			label.SetText(text)
		}
		kit.SetVisible(label, text != "")
	})
	return sender
}

// Send sends a line of SCL. It asks first if the command is hazardous.
func (s *Sender) Send(line string) {
	s.scope.Guard(line, func() { s.last = s.scope.App.Send(line) })
}

// Last returns the command that was sent last, or nil.
func (s *Sender) Last() *app.Command { return s.last }

// Guard calls send at once, or for a hazardous line once the operator agrees.
func (s *Scope) Guard(line string, send func()) {
	hazard := s.App.Dictionary().Hazard(line)
	if hazard == "" {
		send()
		return
	}
	s.Ask("Send a hazardous command?", format.Abridge(app.Redact(line), longestMessage)+"\n"+hazard, "Send", send)
}

// Button returns a CommandButton that sends a fixed line.
func (s *Sender) Button(label, help, line string) *kit.Button {
	command, _, _ := strings.Cut(line, " ")
	return s.scope.CommandButton(label, help, command, func() { s.Send(line) })
}

// Failed reports whether a result needs the operator's attention.
func Failed(result app.Result) bool {
	return result.Outcome == app.Refused || result.Outcome == app.NotSent || result.Outcome == app.Unknown
}

// Word makes text safe as a value in a command. It quotes all but a plain name,
// so that nothing typed can add an argument.
func Word(text string) string {
	if plainName.MatchString(text) {
		return text
	}
	return scl.Quote(text)
}

var plainName = regexp.MustCompile(`^[\w.-]+$`)
