package shell

import (
	"fmt"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/assets/icon"
	"mccs/assets/notices"
	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const disclaimer = "The aircraft, the telescope and the cameras are simulated. This is an independent implementation of SOFIA's " +
	"Mission Controls and Communications System: it is not NASA's or DLR's, and neither endorses it."

func (s *Shell) showAbout() {
	credits, licences := notices.All()
	logo := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", icon.PNG()))
	logo.FillMode = canvas.ImageFillContain
	heading := kit.Row(12, kit.AtLeast(56, 56, logo), kit.Middle(kit.Column(2,
		kit.NewText("MCCS Workstation "+engine.Version, kit.Style{Bold: true, Size: 18}),
		kit.NewText(fmt.Sprintf("MIT licence · %s/%s · %s", runtime.GOOS, runtime.GOARCH, runtime.Version()), kit.Style{}),
	)))
	scope := s.root.Child()
	pages := scope.Tabs("about",
		panel.Tab{Title: "Credits", Build: func(*panel.Scope) fyne.CanvasObject { return creditsPage(credits) }},
		panel.Tab{Title: "Licences", Build: func(*panel.Scope) fyne.CanvasObject { return licencesPage(licences) }},
	)
	content := kit.Column(12, heading, kit.NewParagraph(disclaimer, theme.Text), kit.Grow(pages))
	box := dialog.NewCustom("About", "Close", content, s.root.Window)
	box.SetOnClosed(scope.Close)
	box.Resize(s.root.Window.Canvas().Size().Min(fyne.NewSize(760, 520)))
	box.Show()
}

func creditsPage(credits []string) fyne.CanvasObject {
	list := kit.Column(8)
	for _, credit := range credits {
		subject, source, _ := strings.Cut(credit, ": ")
		label := kit.Column(0, kit.NewText(subject, kit.Style{Bold: true}))
		list.Add(kit.Row(12, kit.AtLeast(80, 0, label), kit.Grow(kit.NewParagraph(source, theme.Text))))
	}
	return container.NewVScroll(kit.Inset(12, 12, list))
}

// licencesPage shows one licence at a time, as Fyne lays out all of a text at once.
func licencesPage(licences []notices.Notice) fyne.CanvasObject {
	var titles []string
	for _, licence := range licences {
		titles = append(titles, licence.Title)
	}
	text := kit.NewParagraph("", theme.Text)
	choice := widget.NewSelect(titles, nil)
	scroll := container.NewVScroll(text)
	choice.OnChanged = func(string) {
		text.Set(licences[choice.SelectedIndex()].Text, theme.Text)
		scroll.Refresh()
		scroll.ScrollToTop()
	}
	choice.SetSelectedIndex(0)
	return kit.Inset(12, 12, kit.Column(8, choice, kit.Grow(scroll)))
}

// ShowCrashReport says that the last run crashed, and where its report is.
func (s *Shell) ShowCrashReport(report string) {
	text := "The last run ended in a fault of the program. Its report, which would help to mend it, is in:\n\n" + report
	copyPath := func(agreed bool) {
		if agreed {
			fyne.CurrentApp().Clipboard().SetContent(report)
		}
	}
	message := kit.NewParagraph(text, theme.Text)
	box := dialog.NewCustomConfirm("The workstation crashed", "Copy the path", "Close", message, copyPath, s.root.Window)
	box.Resize(fyne.NewSize(640, 220))
	box.Show()
}
