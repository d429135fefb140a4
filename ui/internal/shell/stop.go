package shell

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

// stopButton is in every window, so that it is never more than a click away.
//
// Fyne sends pointer events only to the topmost dialog. So each dialog gets a copy of
// the button, which lies exactly over the original. Each draw looks for new dialogs.
// That also finds those that Fyne opens by itself, such as a file dialog's "Overwrite?".
func stopButton(s *panel.Scope) *kit.Button {
	button := plainStopButton(s)
	s.OnDraw(func() {
		for _, overlay := range s.Window.Canvas().Overlays().List() {
			if popUp, ok := overlay.(*widget.PopUp); ok {
				addStopCopy(s, button, popUp)
			}
		}
	})
	return button
}

func plainStopButton(s *panel.Scope) *kit.Button {
	button := s.Sender().Button("STOP", "Halt the telescope where it is. "+modifierName+"+. does the same.", "ta_pos.stop")
	button.Set("STOP", theme.MediaStopIcon(), widget.HighImportance)
	return button
}

// addStopCopy adds a copy of the button to a dialog, unless the dialog has one already.
func addStopCopy(parent *panel.Scope, button *kit.Button, popUp *widget.PopUp) {
	content, ok := popUp.Content.(*fyne.Container)
	if !ok {
		return
	}
	if _, has := content.Layout.(allButLast); has {
		return
	}
	s := parent.Child()
	stopCopy := plainStopButton(s)
	content.Layout = allButLast{content.Layout}
	content.Add(stopCopy)
	s.OnDraw(func() {
		if !slices.Contains(s.Window.Canvas().Overlays().List(), fyne.CanvasObject(popUp)) {
			s.Close()
			return
		}
		stopCopy.Move(fyne.CurrentApp().Driver().AbsolutePositionForObject(button).Subtract(content.Position()))
		stopCopy.Resize(button.Size())
	})
	content.Refresh()
}

// allButLast lays out all of a container's objects except the last.
type allButLast struct{ others fyne.Layout }

func (l allButLast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return l.others.MinSize(objects[:len(objects)-1])
}

func (l allButLast) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	l.others.Layout(objects[:len(objects)-1], size)
}
