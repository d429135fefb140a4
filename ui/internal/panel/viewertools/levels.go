package viewertools

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// levelsCard is the card that sets the chosen view's cuts, stretch and colours.
func (g *ViewGroup) levelsCard(s *panel.Scope) (string, fyne.CanvasObject) {
	view := g.Chosen()
	view.WantHistogram(true)
	s.OnClose(func() { view.WantHistogram(false) })
	options := func(help string, setting func(*viewer.Display) *uint8, names ...string) fyne.CanvasObject {
		current := func() int {
			display := view.Display()
			return int(*setting(&display))
		}
		choose := func(n int) {
			cuts := view.cuts()
			view.change(func(d *viewer.Display) {
				d.ByHand = cuts
				*setting(d) = uint8(n)
			})
		}
		return Strip(Options(s, help, names, current, choose))
	}
	plot := newHistogram(view)
	s.OnDraw(plot.update)
	return "Levels · " + view.Name, kit.Column(4, plot, g.cutFields(s, view),
		options("how the ends of the colour map are chosen for each image.", func(d *viewer.Display) *uint8 { return (*uint8)(&d.Cut) },
			"Star field", "Zscale", "99.5%", "Min-max", "By hand"),
		options("the curve between the cuts.", func(d *viewer.Display) *uint8 { return (*uint8)(&d.Stretch) },
			"Linear", "Log", "Square root", "Asinh"),
		options("the colour map. The night theme always uses red.", func(d *viewer.Display) *uint8 { return (*uint8)(&d.Colours) },
			"Grey", "Inverted", "Heat", "Cool", "Red"),
	)
}

// cuts returns the cuts in force. Cuts that were set by hand are returned at once,
// even before they are on the screen.
func (v View) cuts() imaging.Cuts {
	if display := v.Display(); display.Cut == viewer.CutByHand {
		return display.ByHand
	}
	cuts, _ := v.Levels()
	return cuts
}

func (v View) cutByHand(cuts imaging.Cuts) {
	v.change(func(d *viewer.Display) { d.Cut, d.ByHand = viewer.CutByHand, cuts })
}

// cutFields show the cuts, except while one is being typed.
func (g *ViewGroup) cutFields(s *panel.Scope, view View) fyne.CanvasObject {
	low, high := kit.NewField("low"), kit.NewField("high")
	submit := func(string) {
		cuts, err := parseCuts(low.Text, high.Text)
		if err != nil {
			g.Notify(err.Error(), kit.Caution)
			return
		}
		view.cutByHand(cuts)
		view.Focus()
	}
	low.OnSubmitted, high.OnSubmitted = submit, submit
	s.OnDraw(func() {
		if focused := s.Window.Canvas().Focused(); focused == low || focused == high {
			return
		}
		cuts := view.cuts()
		if from, to := valueText(cuts.Low, cuts), valueText(cuts.High, cuts); from != low.Text || to != high.Text {
			low.SetText(from)
			high.SetText(to)
		}
	})
	return container.NewGridWithColumns(2,
		kit.Row(theme.Gap, kit.NewText("Low", kit.Caption), kit.Grow(low)),
		kit.Row(theme.Gap, kit.NewText(" High", kit.Caption), kit.Grow(high)))
}

func parseCuts(low, high string) (imaging.Cuts, error) {
	var values [2]float64
	for i, text := range [...]string{low, high} {
		var err error
		values[i], err = strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(math.Abs(values[i]) <= math.MaxFloat32) {
			return imaging.Cuts{}, fmt.Errorf("%.20q is not a cut: give a number, such as 520 or 1.5e-3", text)
		}
	}
	if values[0] >= values[1] {
		return imaging.Cuts{}, fmt.Errorf("the low cut, %g, must be less than the high one, %g", values[0], values[1])
	}
	return imaging.Cuts{Low: values[0], High: values[1]}, nil
}

// valueText rounds a value to a hundredth of the span of some cuts, or finer.
func valueText(value float64, cuts imaging.Cuts) string {
	if decimals := 2 - math.Floor(math.Log10(cuts.High-cuts.Low)); decimals <= 6 && math.Abs(value) < 1e9 {
		return strconv.FormatFloat(value, 'f', int(max(0, decimals)), 64)
	}
	return strconv.FormatFloat(value, 'g', 5, 64)
}
