package telescope

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// The groups of the star that shows the focus, and of the latest autofocus.
const (
	focusStar = "tracker.fpi_star."
	autofocus = "tracker.autofocus."
)

// Focus steps the secondary mirror, lets it follow the temperature, and focuses the FPI
// on a star, whose width it shows.
func Focus(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	follows := s.Item("sma.temp_focus.auto_enable")
	var steps []fyne.CanvasObject
	for _, microns := range []float64{-50, -10, 10, 50} {
		line := fmt.Sprintf("sma.focus offset=%g", microns)
		steps = append(steps, sender.Button(format.Signed(0, "")(microns), "Move the secondary mirror by so many µm.", line))
	}
	auto := s.CommandButton("Auto", "Let the focus follow the temperature, or stop it.", "sma.temp_focus", func() {
		sender.Send(fmt.Sprintf("sma.temp_focus auto_enable=%t", follows.Value().Text != "true"))
	})
	s.OnDraw(func() { control.Fill(auto, follows.Value().Text == "true") })
	mirror, model := s.Source("sma.focus.position"), s.Source("sma.focus_fcm_t_calc")
	mirrorState := func() kit.Reading {
		reading := mirror.Reading(format.Fixed(0, " µm"))
		if modelled := model.Reading(format.Fixed(0, "")).Text; reading.Text != "" && modelled != "" {
			reading.Text += ", model " + modelled
		}
		return reading
	}
	toModel := sender.Button("To model", "Go to the temperature model's focus.", "sma.focus temp_focus=use")
	return control.Page(sender,
		kit.Column(0,
			control.Derived(s, "Star width", starWidth(s)),
			control.Derived(s, "Mirror", mirrorState),
			kit.Row(theme.Gap, kit.Grow(control.Derived(s, "FPI", autofocusResult(s))), curveButton(s))),
		control.SideBySide(steps...),
		kit.Row(3, kit.Grow(toModel), kit.Grow(auto), kit.Grow(focusFPIButton(s, sender))),
	)
}

// Focuser moves the focuser of a telescope on the ground, and focuses on a star.
func Focuser(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	var steps []fyne.CanvasObject
	for _, millimetres := range []float64{-0.2, -0.02, 0.02, 0.2} {
		line := fmt.Sprintf("ta_pos.fpi_focus offset=%g", millimetres)
		steps = append(steps, sender.Button(format.Signed(2, "")(millimetres), "Move the focuser by so many mm.", line))
	}
	auto := sender.Button("Autofocus", "Find the main camera's best focus on a star.", "ta_pos.autofocus")
	return control.Page(sender,
		kit.Column(0,
			control.Derived(s, "Star width", starWidth(s)),
			control.Derived(s, "Focus", autofocusResult(s)),
			s.Readout("Steps", "mount.focuser.steps", nil)),
		control.SideBySide(steps...),
		kit.Row(3, kit.Grow(auto), kit.Middle(curveButton(s))),
	)
}

func focusFPIButton(s *panel.Scope, sender *panel.Sender) *kit.Button {
	star := s.Item(focusStar + "aoi")
	button := s.Button("Focus FPI", "Find the FPI's best focus on the star whose width is shown. (ta_pos.autofocus)", func() {
		sender.Send("ta_pos.autofocus timeout=60 aoi=" + panel.Word(star.Value().Text))
	})
	s.OnDraw(func() {
		noStar := ""
		if !star.Value().Known {
			noStar = "Track on a star in the FPI first, or draw an AOI around one."
		}
		button.Refuse(cmp.Or(s.App.Refusal("ta_pos.autofocus"), noStar))
	})
	return button
}

func curveButton(s *panel.Scope) *kit.Button {
	return control.Compact(s.Button("Curve", "Plot the star's width against the FPI's focus, and against time.", func() {
		s.OpenWindow("Focus · MCCS", fyne.NewSize(860, 440), s.Surround(focusPlots))
	}))
}

// focusDecimals is how many decimals of a millimetre matter to the focus.
func focusDecimals(s *panel.Scope) int {
	if s.Shows("Focuser") {
		return 3
	}
	return 0
}

func starWidth(s *panel.Scope) func() kit.Reading {
	width, saturated := s.Source(focusStar+"fwhm"), s.Item(focusStar+"saturated")
	return func() kit.Reading {
		reading := width.Reading(format.Fixed(2, "″"))
		if saturated.Value().Number == 1 {
			reading.Level, reading.Note = kit.Caution, "SATURATED"
		}
		return reading
	}
}

// autofocusResult gives the best focus only while the FPI is still there.
func autofocusResult(s *panel.Scope) func() kit.Reading {
	state, problem := s.Item(autofocus+"state"), s.Item(autofocus+"problem")
	best, width := s.Item(autofocus+"best_focus"), s.Item(autofocus+"best_fwhm")
	position, decimals := s.Source("tracker.fpi_focus"), focusDecimals(s)
	return func() kit.Reading {
		reading := position.Reading(format.Fixed(decimals, " mm"))
		atBest := math.Abs(position.Value().Number-best.Value().Number) <= max(0.01, math.Pow10(-decimals))
		switch {
		case state.Value().Text == "running":
			reading.Level, reading.Note = kit.Notice, "FOCUSING"
		case state.Value().Text == "failed":
			reading.Level, reading.Note = kit.Caution, "NOT FOCUSED"
		case atBest && problem.Value().Known:
			reading.Level, reading.Note = kit.Caution, "DOUBTFUL"
		case atBest:
			reading.Text = "best " + format.Fixed(2, "″ at ")(width.Value().Number) + reading.Text
		}
		return reading
	}
}

// focusPlots shows the latest autofocus, and the star's width for focusing by hand.
func focusPlots(s *panel.Scope) fyne.CanvasObject {
	points, best, problem := s.Item(autofocus+"curve"), s.Item(autofocus+"best_focus"), s.Item(autofocus+"problem")
	curve := newFocusCurve(focusDecimals(s))
	caution := kit.NewParagraph("", theme.Caution)
	s.OnDraw(func() {
		measured, err := control.Decode[[][2]float64]("the curve", points.Value().Text)
		curve.set(measured, best.Value().Number)
		text := problem.Value().Text
		if err != nil {
			text = err.Error()
		}
		caution.Set(format.Sentence(format.Abridge(text, 200)), theme.Caution)
	})
	history := plot.Strip(s, plot.Options{Span: 2 * time.Minute, Unit: "″"}, plot.Line{Path: focusStar + "fwhm", Label: "FWHM"})
	return control.SideBySide(
		kit.NewPanel("Autofocus", kit.Column(theme.Gap, control.Derived(s, "FPI", autofocusResult(s)), kit.Grow(curve), caution)),
		kit.NewPanel("Star width", kit.Column(theme.Gap, control.Derived(s, "Now", starWidth(s)), kit.Grow(history))),
	)
}
