package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"mccs/ui/internal/alarms"
	"mccs/ui/internal/commands"
	"mccs/ui/internal/imagers"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

// windows are the panels that any role can open in a window of their own.
var windows = []struct {
	title string
	size  fyne.Size
	build panel.Builder
}{
	{"Imagers", fyne.NewSize(960, 670), imagers.Panel},
	{"Alarms", fyne.NewSize(900, 320), alarms.List},
	{"Alerts", fyne.NewSize(900, 480), alarms.Alerts},
	{"Commands", fyne.NewSize(1000, 480), commands.Journal},
}

func (s *Shell) menu() *fyne.Menu {
	workstation, window := s.root.App, s.root.Window
	var items []*fyne.MenuItem
	for _, name := range look.Names {
		items = append(items, &fyne.MenuItem{Label: name.Title() + " theme", Checked: name == s.theme, Action: func() {
			savedTheme.Set(workstation, name)
			s.applyTheme()
		}})
	}
	items = append(items, fyne.NewMenuItemSeparator())
	for _, w := range windows {
		items = append(items, fyne.NewMenuItem(w.title+" window", func() { s.root.OpenWindow(w.title, w.size, w.build) }))
	}
	items = append(items,
		&fyne.MenuItem{Label: "Full screen", Checked: window.FullScreen(), Action: func() { window.SetFullScreen(!window.FullScreen()) }},
		fyne.NewMenuItemSeparator(),
	)
	if status := workstation.Status(); status.Remote {
		items = append(items, fyne.NewMenuItem("Sign in…", func() { s.askCredentials(status.Role) }))
	}
	return fyne.NewMenu("", append(items, fyne.NewMenuItem("Reset this role's settings…", s.askToReset))...)
}

func (s *Shell) askToReset() {
	dialog.ShowConfirm("Reset this role's settings?", "Its layout, theme and sound settings go back to their defaults.", func(yes bool) {
		if yes {
			s.root.App.ResetSettings()
			s.openConsole()
		}
	}, s.root.Window)
}
