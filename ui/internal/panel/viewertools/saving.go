package viewertools

import (
	"fmt"
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

var exports = []struct {
	label, help, ending string
	write               func(*viewer.Capture, io.Writer) error
}{
	{"View as PNG…", "Save what is on the screen, with its overlays.", ".png", (*viewer.Capture).WriteView},
	{"Whole image as PNG…", "Save every pixel in these colours, with no overlays.", "_whole.png", (*viewer.Capture).WriteImage},
	{"Thumbnail as PNG…", "Save a small copy of the view, with no overlays.", "_small.png", (*viewer.Capture).WriteThumbnail},
	{"Overlays as DS9 regions…", "Save the overlays that are on, in sky coordinates.", ".reg", (*viewer.Capture).WriteRegions},
}

// saveCard is the card that writes the chosen view to a file on this computer.
func (g *ViewGroup) saveCard(s *panel.Scope) (string, fyne.CanvasObject) {
	view := g.Chosen()
	buttons := kit.Column(4)
	for _, export := range exports {
		button := s.Button(export.label, export.help, func() {
			capture := view.Capture()
			s.Close()
			if capture == nil {
				g.Notify("There is no image to save yet.", kit.Caution)
				return
			}
			g.scope.SaveFile(capture.Name+export.ending, func(w io.Writer) error { return export.write(capture, w) }, g.saved)
		})
		button.Alignment = widget.ButtonAlignLeading
		buttons.Add(button)
	}
	return "Save · " + view.Name, buttons
}

func (g *ViewGroup) saved(path string, err error) {
	if err != nil {
		g.Notify(fmt.Sprintf("Not saved: %v", err), kit.Danger)
	} else {
		g.Notify("Saved "+path, kit.Good)
	}
}
