package shell

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/assets/icon"
	"mccs/ui/internal/format"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

func (s *Shell) header() fyne.CanvasObject {
	logo := &canvas.Image{Resource: fyne.NewStaticResource("icon.png", icon.PNG()), FillMode: canvas.ImageFillContain}
	logo.SetMinSize(fyne.NewSquareSize(28))
	bar := kit.Row(12,
		logo,
		kit.NewText("MCCS", kit.Style{Size: look.Large - 3, Bold: true}),
		kit.Middle(kit.AtLeast(190, 0, s.roleSwitch())),
		kit.Middle(dataSource(s.root)),
		kit.Grow(),
		clocks(s.root),
		kit.Grow(),
		kit.Middle(linkBadge(s.root)),
		kit.Middle(kit.AtLeast(128, 0, soundButton(s.root))),
		kit.Middle(s.menuButton()),
	)
	return kit.NewSurface(look.Header, 0, kit.AtLeast(0, 42, kit.Inset(10, 0, bar)))
}

// dataSource warns that the data are not a real aircraft's.
func dataSource(s *panel.Scope) fyne.CanvasObject {
	badge, simulated := kit.NewBadge("", kit.Notice), s.Item("sim.simulated")
	badge.Light("SIMULATED", kit.Notice)
	// Only the engine's word that the hardware is real takes the badge away.
	s.OnDraw(func() { kit.SetVisible(badge, simulated.Value().Number != 0) })
	return badge
}

func clocks(s *panel.Scope) fyne.CanvasObject {
	const unknown = "--:--:--"
	digits := kit.Style{Size: look.Large + 1}
	date := kit.NewText("", kit.Style{Color: look.Muted})
	utc, lst := kit.NewText(unknown, digits), kit.NewText(unknown, digits)
	show := func(text *kit.Text, reading kit.Reading) {
		switch {
		case reading.Text == "":
			text.Set(unknown, look.Faint)
		case reading.Stale:
			text.Set(reading.Text, look.Faint)
		default:
			text.Set(reading.Text, look.Text)
		}
	}
	sidereal := s.Item("coord.lst")
	s.OnDraw(func() {
		now, stale := s.App.MissionTime()
		if !now.IsZero() {
			date.SetText(now.Format(time.DateOnly))
		}
		show(utc, kit.Reading{Text: format.Clock(now), Stale: stale})
		show(lst, panel.Reading(sidereal.Value(), format.Sidereal))
	})
	return kit.Row(18,
		kit.AtLeast(70, 0, date),
		kit.Row(look.Gap, kit.AtLeast(80, 0, utc), kit.NewText("UTC", kit.Heading)),
		kit.Row(look.Gap, kit.AtLeast(80, 0, lst), kit.NewText("LST", kit.Heading)),
	)
}

func linkBadge(s *panel.Scope) fyne.CanvasObject {
	badge := kit.NewBadge("", kit.Quiet)
	s.OnDraw(func() {
		switch s.App.Status().Link {
		case app.Connected:
			badge.Set("CONNECTED", kit.Good)
		case app.Reconnecting:
			badge.Light("RECONNECTING", kit.Danger)
		case app.SignedOut:
			badge.Light("SIGNED OUT", kit.Caution)
		}
	})
	return badge
}

func (s *Shell) menuButton() fyne.CanvasObject {
	button := s.root.Button("", "Theme, windows and settings.", nil)
	button.Set("", theme.MenuIcon(), widget.LowImportance)
	button.OnTapped = func() {
		menu := widget.NewPopUpMenu(s.menu(), s.root.Window.Canvas())
		menu.ShowAtPosition(below(button, menu.MinSize()))
	}
	return button
}

// below returns where a pop-up hangs from a control, flush with its right edge.
func below(control fyne.CanvasObject, popUp fyne.Size) fyne.Position {
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(control)
	return corner.AddXY(control.Size().Width-popUp.Width, control.Size().Height+look.Gap)
}
