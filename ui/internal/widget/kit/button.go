package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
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
	outline       fyne.ThemeColorName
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

// SetOutline draws a coloured line around the button, or none for "". It marks the button
// more quietly than a fill does.
func (b *Button) SetOutline(color fyne.ThemeColorName) {
	if color != b.outline {
		b.outline = color
		b.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (b *Button) CreateRenderer() fyne.WidgetRenderer {
	r := &outlinedRenderer{WidgetRenderer: b.Button.CreateRenderer(), button: b, line: &canvas.Rectangle{CornerRadius: theme.Radius, StrokeWidth: 1.5}}
	r.colorLine()
	return r
}

type outlinedRenderer struct {
	fyne.WidgetRenderer
	button *Button
	line   *canvas.Rectangle
}

// Objects asks the button's own renderer each time, because that adds an icon when there first is one.
func (r *outlinedRenderer) Objects() []fyne.CanvasObject {
	if r.button.outline == "" {
		return r.WidgetRenderer.Objects()
	}
	return append(slices.Clip(r.WidgetRenderer.Objects()), r.line)
}

func (r *outlinedRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	r.line.Resize(size)
}

func (r *outlinedRenderer) Refresh() {
	r.colorLine()
	r.WidgetRenderer.Refresh()
}

func (r *outlinedRenderer) colorLine() {
	if r.button.Disabled() {
		r.line.StrokeColor = theme.Color(theme.Line)
	} else if r.button.outline != "" {
		r.line.StrokeColor = theme.Color(r.button.outline)
	}
}

// FocusGained implements fyne.Focusable. The keyboard gets the same help as the pointer.
func (b *Button) FocusGained() {
	b.Button.FocusGained()
	b.hint(b.help)
}

// FocusLost implements fyne.Focusable.
func (b *Button) FocusLost() {
	b.Button.FocusLost()
	b.hint("")
}

// TypedKey implements fyne.Focusable. Fyne's own button takes only the space bar.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	if Activates(event.Name) {
		b.Tapped(nil)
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
