package shell

import (
	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

func (s *Shell) newMenuButton() *kit.Button {
	button := s.root.IconButton(fynetheme.MenuIcon(), "Theme, windows, replay, the demo, control, help and settings. (F10)", nil)
	button.Compact = false
	button.OnTapped = func() { s.root.Menu(button, s.menu()...) }
	return button
}

func (s *Shell) menu() (items []*fyne.MenuItem) {
	items = append(s.flightMenu(), fyne.NewMenuItemSeparator())
	items = append(items, s.controlMenu()...)
	items = append(items, fyne.NewMenuItemSeparator())
	for _, name := range theme.Names {
		item := fyne.NewMenuItem(name.Title()+" theme", func() { s.setTheme(name) })
		item.Checked = name == s.theme
		items = append(items, item)
	}
	items = append(items, fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Open image…", s.askForImage))
	items = append(items,
		// As entries of their own, the windows would make the menu taller than a small screen.
		&fyne.MenuItem{Label: "Open in a window", ChildMenu: fyne.NewMenu("", s.windowItems()...)},
		&fyne.MenuItem{Label: "Full screen", Checked: s.root.Window.FullScreen(), Action: s.toggleFullScreen},
		fyne.NewMenuItemSeparator(),
		s.helpMenu(),
		fyne.NewMenuItem("About", s.showAbout),
	)
	if status := s.root.App.Status(); status.Remote {
		items = append(items, fyne.NewMenuItem("Sign in…", func() { s.askCredentials(status.Role) }))
	}
	return append(items, fyne.NewMenuItem("Reset this role's settings…", s.askToReset))
}

func (s *Shell) windowItems() (items []*fyne.MenuItem) {
	for _, v := range windows {
		items = append(items, fyne.NewMenuItem(v.title, func() { s.openWindow(v) }))
	}
	return items
}

func (s *Shell) setTheme(name theme.Name) {
	savedTheme.Set(s.root.App, name)
	s.applyTheme()
}

func (s *Shell) askToReset() {
	const effect = "Its layout, sound, watch list, plots and SCL history go back to their defaults."
	s.stack.scope.Ask("Reset this role's settings?", effect, "Reset", func() {
		s.root.App.ResetSettings()
		s.openRole()
	})
}
