package telescope

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// areaCount is how many areas of interest the tracker has.
const areaCount = 8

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
	type areaItems struct{ camera, state, fwhm, snr, reason *panel.Source }
	var items [areaCount]areaItems
	for i := range items {
		item := func(name string) *panel.Source { return s.Source(fmt.Sprintf("tracker.aoi%d.%s", i+1, name)) }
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
	track := control.Compact(s.CommandButton("Track", "Track on the star in this area.", "ta_pos.track",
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
