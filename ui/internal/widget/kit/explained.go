package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Explained gives help to something that is not a control. onHint receives the help when
// the pointer enters it, and an empty text when the pointer leaves.
func Explained(content fyne.CanvasObject, help string, onHint func(string)) fyne.CanvasObject {
	e := &explained{content: content, help: help, onHint: onHint}
	e.ExtendBaseWidget(e)
	return e
}

type explained struct {
	widget.BaseWidget
	content fyne.CanvasObject
	help    string
	onHint  func(string)
}

func (e *explained) MouseIn(*desktop.MouseEvent)  { e.onHint(e.help) }
func (*explained) MouseMoved(*desktop.MouseEvent) {}
func (e *explained) MouseOut()                    { e.onHint("") }

func (e *explained) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(e.content) }
