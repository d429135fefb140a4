package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

const compactHeight = 20

// Button is a button that can say what it does, and why it is disabled.
type Button struct {
	widget.Button
	// OnHint receives the button's help when the pointer enters it, and an
	// empty text when it leaves.
	OnHint func(string)
	// Compact makes it low enough for a row of a list, or a title bar.
	Compact bool

	help, refusal string
}

// NewButton returns an enabled button.
func NewButton(label, help string, tapped func()) *Button {
	b := &Button{help: help}
	b.Text, b.OnTapped = label, tapped
	b.ExtendBaseWidget(b)
	return b
}

// Refuse disables the button for a reason, which takes the place of its help.
// An empty reason enables it.
func (b *Button) Refuse(reason string) {
	b.refusal = reason
	SetEnabled(b, reason == "")
}

// Set changes the button's label, icon and importance.
func (b *Button) Set(label string, icon fyne.Resource, importance widget.Importance) {
	if label != b.Text || icon != b.Icon || importance != b.Importance {
		b.Text, b.Icon, b.Importance = label, icon, importance
		b.Refresh()
	}
}

// SetOn shows the state of a button that is a switch: filled when on, else flat.
func (b *Button) SetOn(on bool) {
	if on {
		b.Set(b.Text, b.Icon, widget.HighImportance)
	} else {
		b.Set(b.Text, b.Icon, widget.LowImportance)
	}
}

// MinSize leaves more room beside a label than the compact theme would.
func (b *Button) MinSize() fyne.Size {
	size := b.Button.MinSize()
	if b.Text != "" {
		size.Width += 12
	}
	if b.Compact {
		size.Height = compactHeight
	}
	return size
}

// Help returns the hint that the button shows while it is enabled.
func (b *Button) Help() string { return b.help }

// MouseIn implements desktop.Hoverable.
func (b *Button) MouseIn(event *desktop.MouseEvent) {
	b.Button.MouseIn(event)
	if b.refusal != "" {
		b.hint(b.refusal)
	} else {
		b.hint(b.help)
	}
}

// MouseOut implements desktop.Hoverable.
func (b *Button) MouseOut() {
	b.Button.MouseOut()
	b.hint("")
}

// Tapped implements fyne.Tappable. It clears the help, so that the status bar can
// show the outcome.
func (b *Button) Tapped(event *fyne.PointEvent) {
	if !b.Disabled() {
		b.hint("")
	}
	b.Button.Tapped(event)
}

func (b *Button) hint(text string) {
	if b.OnHint != nil {
		b.OnHint(text)
	}
}
