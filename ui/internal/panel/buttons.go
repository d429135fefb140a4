package panel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/kit"
)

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
