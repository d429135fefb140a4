package viewertools

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

const (
	toolHeight = 22
	iconSize   = 16
)

// toolStyle says whether a tool shows its icon, its name or both. A toolbar uses the
// first style that fits.
type toolStyle uint8

const (
	iconAndName toolStyle = iota
	nameOnly
	iconOnly
)

// Tool is a small, flat button that can stay switched on.
type Tool struct {
	widget.BaseWidget
	Name string

	scope         *panel.Scope
	icon          Icon
	help, refusal string
	tapped        func()
	// hideName is set for a tool that shows only its icon, in every style.
	hideName    bool
	style       toolStyle
	on, hovered bool
	// focusedViewer is the viewer that had the keyboard focus when the tool was pressed.
	focusedViewer *viewer.Viewer
}

// NewTool returns a tool, whose icon may be empty. Its help shows in the status bar.
func NewTool(s *panel.Scope, icon Icon, name, help string, tapped func()) *Tool {
	t := &Tool{Name: name, scope: s, icon: icon, help: help, tapped: tapped}
	t.ExtendBaseWidget(t)
	return t
}

// HideName makes the tool show its icon without its name.
func (t *Tool) HideName() *Tool {
	t.hideName = true
	return t
}

// On reports whether the tool shows as switched on.
func (t *Tool) On() bool { return t.on }

// SetOn shows the tool as switched on or off.
func (t *Tool) SetOn(on bool) {
	if on != t.on {
		t.on = on
		t.Refresh()
	}
}

// Refuse disables the tool for a reason, which takes the place of its help. An
// empty reason enables it.
func (t *Tool) Refuse(reason string) {
	if reason != t.refusal {
		t.refusal = reason
		t.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (t *Tool) Tapped(*fyne.PointEvent) {
	if t.focusedViewer != nil { // the click took the focus from the viewer, which needs it for Esc
		t.focusedViewer.Focus()
	}
	if t.refusal == "" {
		t.scope.SetHint("")
		t.tapped()
		t.scope.Draw()
	}
}

// MouseDown implements desktop.Mouseable.
func (t *Tool) MouseDown(*desktop.MouseEvent) {
	t.focusedViewer, _ = t.scope.Window.Canvas().Focused().(*viewer.Viewer)
}

// MouseUp implements desktop.Mouseable.
func (*Tool) MouseUp(*desktop.MouseEvent) {}

// MouseIn implements desktop.Hoverable.
func (t *Tool) MouseIn(*desktop.MouseEvent) { t.hover(true, cmp.Or(t.refusal, t.Name+": "+t.help)) }

// MouseMoved implements desktop.Hoverable.
func (*Tool) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tool) MouseOut() { t.hover(false, "") }

func (t *Tool) hover(hovered bool, hint string) {
	t.hovered = hovered
	t.Refresh()
	t.scope.SetHint(hint)
}

// partWidths returns the widths of the icon and the name in a style. A part that is
// not shown has a width of zero.
func (t *Tool) partWidths(style toolStyle) (icon, name float32) {
	if t.icon == "" || !t.hideName && style != iconOnly {
		name = fyne.MeasureText(t.Name, theme.Small+1, fyne.TextStyle{}).Width
	}
	if t.icon != "" && (name == 0 || style == iconAndName) {
		icon = iconSize
	}
	return icon, name
}

func (t *Tool) width(style toolStyle) float32 {
	switch icon, name := t.partWidths(style); {
	case name == 0:
		return icon + 8
	case icon == 0:
		return name + 12
	default:
		return icon + name + 16
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Tool) CreateRenderer() fyne.WidgetRenderer {
	r := &toolRenderer{
		tool:       t,
		background: &canvas.Rectangle{CornerRadius: theme.Radius - 1},
		icon:       new(canvas.Image),
		name:       &canvas.Text{Text: t.Name, TextSize: theme.Small + 1},
	}
	r.Refresh()
	return r
}

type toolRenderer struct {
	tool       *Tool
	background *canvas.Rectangle
	icon       *canvas.Image
	name       *canvas.Text
}

func (r *toolRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.background, r.icon, r.name}
}
func (r *toolRenderer) MinSize() fyne.Size {
	return fyne.NewSize(r.tool.width(r.tool.style), toolHeight)
}
func (*toolRenderer) Destroy() {}

func (r *toolRenderer) Layout(size fyne.Size) {
	icon, name := r.tool.partWidths(r.tool.style)
	r.icon.Hidden, r.name.Hidden = icon == 0, name == 0
	width := icon + name + min(4, icon*name) // with a gap only if both parts show
	left := float32(int(size.Width-width) / 2)
	r.background.Resize(size)
	kit.Place(r.icon, left, float32(int(size.Height-iconSize)/2), iconSize, iconSize)
	kit.Place(r.name, left+width-name, 0, name, size.Height)
}

func (r *toolRenderer) Refresh() {
	t := r.tool
	colour := theme.Text
	r.background.FillColor = theme.Tint(theme.Text, 0)
	switch {
	case t.refusal != "":
		colour = theme.Faint
	case t.on:
		colour = theme.OnFill
		r.background.FillColor = theme.Color(theme.Accent)
	case t.hovered:
		r.background.FillColor = theme.Tint(theme.Text, 0.14)
	}
	r.name.Color = theme.Color(colour)
	if t.icon != "" {
		r.icon.Resource = t.icon.resource(r.name.Color)
	}
	r.Layout(t.Size())
	for _, object := range r.Objects() {
		object.Refresh()
	}
}

// Options returns a tool for each name. The tool whose index current returns shows
// as switched on.
func Options(s *panel.Scope, help string, names []string, current func() int, choose func(int)) []*Tool {
	tools := make([]*Tool, len(names))
	for i, name := range names {
		tools[i] = NewTool(s, "", name, help, func() { choose(i) })
	}
	s.OnDraw(func() {
		on := current()
		for i, tool := range tools {
			tool.SetOn(i == on)
		}
	})
	return tools
}

// Strip sets tools side by side on a background of their own.
func Strip(tools []*Tool) fyne.CanvasObject {
	row := kit.Row(0)
	for _, tool := range tools {
		row.Add(kit.Grow(tool))
	}
	return kit.NewSurface(theme.Field, theme.Radius-1, row)
}
