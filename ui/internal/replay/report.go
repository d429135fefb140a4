package replay

import (
	"context"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
)

// SaveReport makes the report of the flight on show, and only then asks where to
// put it, for Fyne's dialog empties the file that is chosen.
func SaveReport(parent *panel.Scope) {
	s := parent.Child()
	ctx, cancel := context.WithCancel(context.Background())
	waiting := dialog.NewCustom("Flight report", "Cancel", widget.NewLabel("Reading the flight…"), s.Window)
	waiting.SetOnClosed(s.Close)
	s.OnClose(cancel)
	waiting.Show()
	now, _ := s.App.MissionTime()
	go func() {
		html, err := s.App.Report(ctx)
		s.Dispatch(func() {
			if s.Closed() {
				return
			}
			if waiting.Hide(); err != nil {
				dialog.ShowError(err, s.Window)
				return
			}
			askWhere(parent, now.Format("flight_2006-01-02.html"), html)
		})
	}()
}

func askWhere(s *panel.Scope, name string, html []byte) {
	question := dialog.NewFileSave(func(file fyne.URIWriteCloser, err error) {
		if err == nil && file != nil {
			_, err = file.Write(html)
			if err = errors.Join(err, file.Close()); err == nil {
				dialog.ShowInformation("Flight report", "Saved as "+file.URI().Path(), s.Window)
			}
		}
		if err != nil {
			dialog.ShowError(err, s.Window)
		}
	}, s.Window)
	question.SetFileName(name)
	s.ShowFileDialog(question)
}
