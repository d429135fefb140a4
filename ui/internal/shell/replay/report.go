package replay

import (
	"context"
	"io"

	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
)

// SaveReport makes the report of the flight that is shown. It asks where to save the
// report only once that has succeeded, because Fyne's dialog empties the chosen file.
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
			waiting.Hide()
			if err != nil {
				dialog.ShowError(err, s.Window)
				return
			}
			askWhereToSave(parent, now.Format("flight_2006-01-02.html"), html)
		})
	}()
}

func askWhereToSave(s *panel.Scope, name string, html []byte) {
	write := func(w io.Writer) error {
		_, err := w.Write(html)
		return err
	}
	s.SaveFile(name, write, func(path string, err error) {
		if err != nil {
			dialog.ShowError(err, s.Window)
		} else {
			dialog.ShowInformation("Flight report", "Saved as "+path, s.Window)
		}
	})
}
