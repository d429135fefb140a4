package imagers

import (
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// minProgressSeconds keeps the bar from flickering over a guider's short exposures.
const minProgressSeconds = 3

func scriptName(camera imaging.Camera) string { return strings.ToLower(camera.String()) }

// progressBar lies over the foot of a view while its camera takes a long exposure.
func (p *cameraPanel) progressBar(view viewertools.View) fyne.CanvasObject {
	s, name := p.scope, scriptName(view.Camera())
	group := "cameras." + name + ".exposure."
	state, duration, elapsed := s.Item(group+"state"), s.Item(group+"duration"), s.Item(group+"elapsed")
	bar := widget.NewProgressBar()
	bar.TextFormatter = func() string { return "" } // the bar's own text is hard to read in the dark themes
	left := kit.NewText("", kit.Caption)
	abort := s.CommandButton("Abort", "Discard this exposure, and take no more.", "cameras.abort", func() {
		p.control.send("cameras.abort camera=" + name)
	})
	row := kit.NewSurface(theme.Panel, theme.Radius, kit.Row(theme.Gap, kit.Grow(bar), kit.AtLeast(76, 0, kit.Middle(left)), abort))
	column := kit.Column(0, kit.Grow(), row)
	s.OnDraw(func() {
		total, done := duration.Value(), elapsed.Value()
		busy := total.Known && done.Known && !state.Value().Stale && total.Number >= minProgressSeconds
		if busy != row.Visible() {
			kit.SetVisible(row, busy)
			column.Refresh()
		}
		if !busy {
			return
		}
		next := fmt.Sprintf("%v left", time.Duration((total.Number-done.Number)*float64(time.Second)).Round(time.Second))
		if state.Value().Text == "reading" {
			next = "reading out"
		}
		if next != left.Text() {
			left.SetText(next)
			bar.SetValue(done.Number / total.Number)
		}
	})
	return kit.Inset(4, viewer.CaptionHeight+4, column)
}

// exposureButtons are for a camera that exposes only when it is told to.
func (p *cameraPanel) exposureButtons(s *panel.Scope, name string) fyne.CanvasObject {
	continuous := s.Item("cameras." + name + ".settings.continuous")
	button := func(label, help, command string, arguments func() string) *kit.Button {
		return s.CommandButton(label, help, command, func() {
			p.control.send(command + " camera=" + name + arguments())
			p.control.showSuccess = true
		})
	}
	none := func() string { return "" }
	repeat := button("Continuous", "Take one exposure after another, or stop after this one.", "cameras.setup", func() string {
		return fmt.Sprintf(" continuous=%t", continuous.Value().Number != 1)
	})
	s.OnDraw(func() { repeat.SetOn(continuous.Value().Number == 1) })
	return container.NewGridWithColumns(2,
		button("Expose", "Take one exposure.", "cameras.expose", none),
		repeat,
		button("Abort", "Discard the exposure in progress, and take no more.", "cameras.abort", none),
		button("Save last", "Write the latest image as FITS, in the engine's imager_data folder.", "cameras.save", none),
	)
}
