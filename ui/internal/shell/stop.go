package shell

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// stopButton is in every window, so that it is never more than a click away.
//
// Fyne sends pointer events only to the topmost dialog. So each dialog gets a copy of
// the button, which lies exactly over the original. Each draw looks for new dialogs.
// That also finds those that Fyne opens by itself, such as a file dialog's "Overwrite?".
func stopButton(keys *keyboard) *kit.Button {
	s := keys.scope
	button := plainStopButton(s)
	s.OnDraw(func() {
		for _, overlay := range s.Window.Canvas().Overlays().List() {
			if popUp, ok := overlay.(*widget.PopUp); ok {
				addToDialog(keys, button, popUp)
			}
		}
	})
	return button
}

func plainStopButton(s *panel.Scope) *kit.Button {
	button := s.Sender().Button("STOP", "Halt the telescope where it is. "+modifierName+"+. does the same.", "ta_pos.stop")
	// A blue fill would look like a button that is on, and a red one like an alarm.
	button.Set("STOP", fynetheme.NewErrorThemedResource(fynetheme.MediaStopIcon()), widget.MediumImportance)
	button.SetOutline(theme.Danger)
	return button
}

// addToDialog adds a copy of the button and the focus ring to a dialog, unless it has them already.
func addToDialog(keys *keyboard, button *kit.Button, popUp *widget.PopUp) {
	content, ok := popUp.Content.(*fyne.Container)
	if !ok {
		return
	}
	if _, has := content.Layout.(allButLast); has {
		return
	}
	s := keys.scope.Child()
	stopCopy := plainStopButton(s)
	content.Layout = allButLast{content.Layout}
	content.Add(container.NewWithoutLayout(stopCopy, keys.ring(s, popUp)))
	s.OnDraw(func() {
		if !slices.Contains(s.Window.Canvas().Overlays().List(), fyne.CanvasObject(popUp)) {
			s.Close()
			return
		}
		stopCopy.Move(kit.Corner(button).Subtract(content.Position()))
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
