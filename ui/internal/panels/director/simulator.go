package director

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var speeds = []float64{1, 10, 60, 600}

// Simulator runs the mission clock and loads plans.
func Simulator(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	paused, speed := s.Item("sim.paused"), s.Item("sim.speed")
	autoAcquire := s.Item("sim.auto_acquire")
	var speedButtons []control.Action
	for _, factor := range speeds {
		speedButtons = append(speedButtons, control.Action{
			Label: fmt.Sprintf("%g×", factor),
			Help:  "Set how fast the mission clock runs.",
			Line:  fmt.Sprintf("sim.speed factor=%g", factor),
		})
	}
	state := control.Derived(s, "Mission clock", func() kit.Reading {
		if paused.Value().Number == 1 {
			return control.ReadingOf(paused.Value(), "Paused", kit.Caution)
		}
		return control.ReadingOf(speed.Value(), "Running at "+speed.Value().Text+"×", kit.Normal)
	})
	indexIn := func(item *app.Item, values ...float64) func() int {
		return func() int { return slices.Index(values, item.Value().Number) }
	}
	return control.Page(sender,
		state,
		control.Switch(s, sender, indexIn(paused, 0, 1),
			control.Action{Label: "Run", Help: "Start the mission clock.", Line: "sim.resume"},
			control.Action{Label: "Pause", Help: "Stop the mission clock.", Line: "sim.pause"}),
		control.Switch(s, sender, indexIn(speed, speeds...), speedButtons...),
		control.Labelled("Pointing after each turn", control.Switch(s, sender, indexIn(autoAcquire, 1, 0),
			control.Action{
				Label: "Automatic", Line: "sim.set auto_acquire=yes",
				Help: "A stand-in for the operator points at each leg's target.",
			},
			control.Action{
				Label: "By the operator", Line: "sim.set auto_acquire=no",
				Help: "Leave each leg's pointing to the operator.",
			})),
		planPicker(s, sender),
	)
}

func planPicker(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	const demo = "The demo flight"
	const pollInterval = 5 * time.Second
	// The list holds a choice for the button. The line above it says what is being flown.
	pick := &widget.Select{Options: []string{demo}, PlaceHolder: "Choose another plan"}
	flown := s.Readout("Flight plan", "plan.loaded.name", nil)
	refusal := control.Query(s, "sim.plans", func() time.Time { return time.Now().Truncate(pollInterval) }, func(files scl.Value) {
		options := []string{demo}
		for _, file := range files.Items {
			options = append(options, file.Text)
		}
		if !slices.Equal(options, pick.Options) {
			pick.SetOptions(options)
		}
	})
	load := s.Button("Fly", "Fly this plan. The list is the engine's folder mission_data/flight_plans. (sim.load)", func() {
		line := "sim.load"
		if pick.Selected != demo {
			line = "sim.load file=" + scl.Quote(pick.Selected)
		}
		sender.Start(panel.Task{OnSuccess: func(app.Result) { pick.ClearSelected() }}, line)
	})
	problem := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Small, Elastic: true})
	s.OnDraw(func() {
		reason := s.App.Refusal("sim.load")
		kit.SetEnabled(pick, reason == "")
		if reason == "" && pick.Selected == "" {
			reason = "Choose a plan first."
		}
		load.Refuse(reason)
		problem.SetText(refusal())
		kit.SetVisible(problem, refusal() != "")
	})
	return kit.Column(1, flown, kit.Row(3, kit.Grow(pick), load), problem)
}
