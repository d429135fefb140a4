package telescope

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// activityItem reads "on NAME" once the telescope has settled on a position.
	activityItem = "ta_state.position"
	areaCount    = 8
)

var trackingLevels = map[string]kit.Level{
	"off": kit.Quiet, "waiting": kit.Notice, "locked": kit.Good, "tracking": kit.Good, "lost": kit.Danger,
}

// TrackingState reads the state of the tracking loop.
func TrackingState(s *panel.Scope) func() kit.Reading {
	status := s.Item("tracker.loop.status")
	return func() kit.Reading {
		now := status.Value()
		return control.Say(now, strings.ToUpper(now.Text), trackingLevels[now.Text])
	}
}

// Tracking starts and stops tracking, and plots its error.
func Tracking(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	activity := s.Item(activityItem)
	target := func() (string, bool) { return strings.CutPrefix(activity.Value().Text, "on ") }
	const trackHelp = "Track on the target's own light. To use another star, take the imagers' Track tool. (ta_pos.track)"
	track := control.Low(s.Button("Track", trackHelp, func() {
		name, _ := target()
		sender.Send("ta_pos.track centroid=" + panel.Word(name))
	}))
	s.OnDraw(func() {
		moving := ""
		if _, settled := target(); !settled {
			moving = "The telescope is not on a target."
		}
		track.Refuse(cmp.Or(s.App.Refusal("ta_pos.track"), moving))
	})
	errorPlot := plot.Strip(s, plot.Options{Span: time.Minute, Unit: "″", Low: -1, High: 1},
		plot.Line{Path: "tracker.loop.error_el", Label: "EL"}, plot.Line{Path: "tracker.loop.error_xel", Label: "XEL"})
	status := kit.Row(theme.Gap,
		kit.Middle(kit.AtLeast(70, 0, control.Badge(s, TrackingState(s)))),
		kit.Grow(s.Readout("Error", "tracker.loop.error_rms", format.Fixed(2, "″ rms"))))
	body := kit.Column(0, kit.Inset(theme.Padding, 4, status), kit.Grow(errorPlot), sender.Outcome)
	off := control.Low(sender.Button("Off", "Stop tracking, and hold by the gyros alone.", "ta_pos.track track_mode=off"))
	return kit.NewFlushPanel("Tracking", body, track, off)
}

// area is a row of the list of areas of interest.
type area struct {
	number        int
	camera, state string
	// detail is the star's quality, or why it was lost.
	detail string
}

// Areas lists the tracker's areas of interest.
func Areas(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	list := kit.NewList("Draw one with the imagers' AOI tool", func() (fyne.CanvasObject, func(area)) { return areaRow(s, sender) })
	type areaItems struct{ camera, state, fwhm, snr, reason *app.Item }
	var items [areaCount]areaItems
	for i := range items {
		item := func(name string) *app.Item { return s.Item(fmt.Sprintf("tracker.aoi%d.%s", i+1, name)) }
		items[i] = areaItems{item("camera"), item("state"), item("fwhm"), item("snr"), item("reason")}
	}
	s.OnDraw(func() {
		var rows []area
		for i, it := range items {
			state := it.state.Value()
			if !state.Known || state.Text == "undefined" {
				continue
			}
			row := area{i + 1, strings.ToUpper(it.camera.Value().Text), state.Text, it.reason.Value().Text}
			if width := it.fwhm.Value(); row.detail == "" && width.Known {
				row.detail = fmt.Sprintf("FWHM %.1f″  ·  S/N %.0f", width.Number, it.snr.Value().Number)
			}
			if state.Stale {
				row.state, row.detail = "STALE", ""
			}
			rows = append(rows, row)
		}
		list.Set(rows)
	})
	return kit.Column(0, kit.Grow(list), sender.Outcome)
}

func areaRow(s *panel.Scope, sender *panel.Sender) (fyne.CanvasObject, func(area)) {
	var number int
	title := kit.NewText("", kit.Style{Elastic: true})
	detail := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	track := control.Low(s.CommandButton("Track", "Track on the star in this area.", "ta_pos.track",
		func() { sender.Send(fmt.Sprintf("ta_pos.track centroid=trc_aoi%d", number)) }))
	remove := s.IconButton(fynetheme.DeleteIcon(), "Remove this area. (coord.aoi_delete)", func() {
		sender.Send(fmt.Sprintf("coord.aoi_delete aoi_id=%d", number))
	})
	s.OnDraw(func() { remove.Refuse(s.App.Refusal("coord.aoi_delete")) })
	return kit.Row(3, kit.Grow(kit.Column(-1, title, detail)), kit.Middle(track), kit.Middle(remove)), func(a area) {
		number = a.number
		title.Set(fmt.Sprintf("%d  %s  %s", a.number, a.camera, a.state), trackingLevels[a.state].Color())
		detail.SetText(a.detail)
	}
}
