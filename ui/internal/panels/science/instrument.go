// Package science holds the instrument scientist's panels.
package science

import (
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// rebuildOnItem calls build with an item's text and shows the result. It builds again whenever
// the text changes.
func rebuildOnItem(s *panel.Scope, path string, build func(s *panel.Scope, text string) fyne.CanvasObject) fyne.CanvasObject {
	item := s.Item(path)
	slot := s.Slot()
	shown := ""
	s.OnDraw(func() {
		if now := item.Value().Text; now != shown && now != "" {
			shown = now
			slot.Show(func(s *panel.Scope) fyne.CanvasObject { return build(s, now) })
		}
	})
	return slot.Box
}

// rebuildOnMode shows what build returns for the mounted instrument and its mode. It builds
// again when either changes.
func rebuildOnMode(s *panel.Scope, build func(s *panel.Scope, instrument, mode string) fyne.CanvasObject) fyne.CanvasObject {
	return rebuildOnItem(s, "coord.current_instrument", func(s *panel.Scope, instrument string) fyne.CanvasObject {
		return rebuildOnItem(s, instrument+".si_config.current_mode", func(s *panel.Scope, mode string) fyne.CanvasObject {
			return build(s, instrument, mode)
		})
	})
}

// Instrument chooses the instrument and its mode, and moves its boresight.
func Instrument(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	geometry := rebuildOnMode(s, func(s *panel.Scope, instrument, mode string) fyne.CanvasObject {
		prefix := instrument + "." + mode + "."
		x := control.NewNumber("Boresight x", "px", "0").Follow(s, prefix+"x_pixel_boresight_si")
		y := control.NewNumber("Boresight y", "px", "0").Follow(s, prefix+"y_pixel_boresight_si")
		command := instrument + ".sibs_change"
		set := s.CommandButton("Set", "Make this pixel the boresight, and move the target onto it.", command, func() {
			sender.Send(fmt.Sprintf("%s xsi=%s ysi=%s", command, x.Word(), y.Word()))
		})
		width, height := watchExtent(s, prefix+"x_"), watchExtent(s, prefix+"y_")
		return kit.Column(4,
			control.Derived(s, "Footprint", func() kit.Reading {
				if math.IsNaN(width() + height()) {
					return kit.Reading{}
				}
				return kit.Reading{Text: fmt.Sprintf("%.1f″ × %.1f″", width(), height())}
			}),
			kit.Row(3, kit.Grow(control.Numbers(s, set, x, y)), kit.Column(0, kit.Grow(), set)),
		)
	})
	return kit.NewPanel("Instrument", kit.Column(4, telescope.Instrument(s, sender), geometry, sender.Outcome))
}

// watchExtent returns the footprint's extent along one axis, in arcseconds.
func watchExtent(s *panel.Scope, axis string) func() float64 {
	var items [4]*app.Item
	for i, name := range []string{"pixel_min_si", "pixel_max_si", "scale_si", "sep_si"} {
		items[i] = s.Item(axis + name)
	}
	return func() float64 {
		first, last := items[0].Value().Number, items[1].Value().Number
		arcsecPerMm := items[2].Value().Number
		micronsPerPixel := items[3].Value().Number
		return (last - first + 1) * math.Abs(arcsecPerMm) * micronsPerPixel / 1000
	}
}

// Conditions shows the telescope's state and the water vapour, which affect the data.
func Conditions(s *panel.Scope) fyne.CanvasObject {
	const boresight = "coord.pos.sibs."
	return kit.NewPanel("Telescope", container.NewVScroll(kit.Spread(0, panel.Present(
		control.Derived(s, "State", telescope.Activity(s)),
		s.Readout("RA", boresight+"ra", format.RA),
		s.Readout("Dec", boresight+"dec", format.Dec),
		s.Readout("Position angle", boresight+"vpa", format.Fixed(2, "°")),
		s.If("Drives", s.Readout("Elevation", "ta_state.ta_deg_el", format.Fixed(2, "°"))),
		s.If("Mount", s.Readout("Altitude", boresight+"alt", format.Fixed(2, "°"))),
		control.Derived(s, "Tracking", telescope.TrackingState(s)),
		s.If("Chop", control.Derived(s, "Chop", telescope.ChopState(s))),
		control.Derived(s, "Nod beam", telescope.NodState(s)),
		s.If("Rewind", control.Derived(s, "Rewind in", telescope.RewindCountdown(s))),
		s.If("Mount", control.Derived(s, "Flip in", telescope.FlipCountdown(s))),
		s.If("Water vapour", s.Readout("Water in beam", "wvm_if.water_vapor_along_ta_los", format.Fixed(1, " µm"))),
	)...)), kit.NewText("SI boresight, J2000", kit.Caption))
}
