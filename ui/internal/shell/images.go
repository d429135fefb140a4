package shell

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"mccs/ui/internal/tools/fitsview"
)

// maxDropped is how many of the files dropped on a window are opened. Without a
// limit, dropping many files by mistake would open a window for each.
const maxDropped = 4

// OpenImage shows a FITS file in a window, which stays open when the role changes.
func (s *Shell) OpenImage(path string) {
	s.openWindowIn(s.root, view{title: filepath.Base(path), build: fitsview.Panel(path)}, false)
}

func (s *Shell) openDropped(_ fyne.Position, files []fyne.URI) {
	for _, file := range files[:min(len(files), maxDropped)] {
		s.OpenImage(file.Path())
	}
}

func (s *Shell) askForImage() {
	window := s.root.Window
	if window.Canvas().Overlays().Top() != nil {
		return
	}
	question := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			dialog.ShowError(err, window)
		} else if file != nil {
			file.Close()
			s.OpenImage(file.URI().Path())
		}
	}, window)
	s.root.ShowFileDialog(question)
}
