package planning

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// timelineEnding is the end of a timeline's file name. plan.save uses the same.
const timelineEnding = "_timeline.csv"

var unfitForFileName = regexp.MustCompile(`[^\w-]+`)

func scheduleView(s *panel.Scope, m *model) fyne.CanvasObject {
	t := newToolbar(s)
	save := func(label, help, key, ending string) *kit.Button {
		return t.button(label, help, "plan.export", func() {
			saveReply(t, "plan.export", key, unfitForFileName.ReplaceAllString(m.timeline().Name, "_")+ending)
		}, m.needsPlan, func() string { return needsLiveEngine(s) })
	}
	bar := t.layout(scheduleControls(t, m), kit.Grow(),
		save("Save the plan…", "Save the plan on show to this computer, as a flight plan that the MCCS can fly.", "plan", ".misxml"),
		save("Save the timeline…", "Save the legs on show, and what is left out, to this computer as CSV.", "timeline", timelineEnding))
	track := m.flight.MapOf(s, false, m.plan)
	fit := s.IconButton(fynetheme.ViewRestoreIcon(), "Show the whole track. The wheel zooms, and a drag pans.", track.Fit)
	right := kit.Column(theme.Gap,
		kit.Share(4, kit.NewFlushPanel("Track", track, fit)),
		kit.Share(3, kit.AtLeast(0, 60, leftOutPanel(s, m))))
	return reflowingColumn(s, theme.Gap, bar, proposalPanel(t, m),
		kit.Grow(kit.Row(theme.Gap, kit.Share(2, kit.AtLeast(700, 0, legsPanel(t, m))), kit.Share(3, kit.AtLeast(380, 0, right)))))
}

// needsLiveEngine returns a reason during a replay, whose engine cannot plan, and "" otherwise.
func needsLiveEngine(s *panel.Scope) string {
	if s.App.Playback().Recording != nil {
		return "A replay has only what was recorded."
	}
	return ""
}

func (m *model) needsPlan() string {
	if m.timeline().Legs == nil {
		return "There is no flight plan yet."
	}
	return ""
}

func scheduleControls(t *toolbar, m *model) fyne.CanvasObject {
	var takeoff, hours *kit.Field
	keepDates := true
	schedule := func(scope string) {
		line := "plan.schedule scope=" + scope
		if typed := strings.TrimSpace(takeoff.Text); typed != "" && scope == "night" {
			line += " takeoff=" + panel.Word(typedTime(typed, m.activeTimeline.Takeoff))
		}
		if strings.TrimSpace(hours.Text) != "" {
			seconds, ok := readSeconds(t, hours, "The longest flight", "hours", 1, 16, time.Hour)
			if !ok {
				return
			}
			line += " length=" + seconds
		}
		if !keepDates {
			line += " windows=no"
		}
		t.sender.Start(panel.Task{Busy: "Searching for the best flight…"}, line)
	}
	whole := t.button("Schedule the night", "Propose a whole flight for the requests. Nothing changes until it is accepted.", "plan.schedule",
		func() { schedule("night") }, m.needsRequests)
	whole.Importance = widget.HighImportance
	rest := t.button("Schedule the rest", "Propose new legs to follow the present one.", "plan.schedule",
		func() { schedule("rest") }, m.needsRequests, m.needsPlan)
	takeoff = t.field("as now planned", "When a whole flight takes off, in UTC: 05:10, or 2020-12-15 05:10.", whole)
	hours = t.field("", "The most hours from take-off to landing.", whole)
	var dates *kit.Button
	const datesHelp = "Turn this off for a list that was written for another night: its windows are then set aside."
	dates = t.button("Keep to the list's dates", datesHelp, "plan.schedule", func() {
		keepDates = !keepDates
		setChecked(dates, keepDates)
	}, m.needsRequests)
	setChecked(dates, keepDates)
	maxFlight := t.scope.Item(limitItems + "max_flight")
	onChange(t.scope, func() string { return maxFlight.Value().Text }, func() {
		if limit := maxFlight.Value(); limit.Known {
			hours.SetPlaceHolder(strconv.FormatFloat(limit.Number/3600, 'g', 3, 64))
		}
	})
	return kit.Row(theme.Gap, whole, rest, kit.NewRule(), caption("Take-off, UTC"), kit.AtLeast(132, 0, takeoff),
		caption("At most"), kit.AtLeast(48, 0, hours), caption("h"), dates)
}

// setChecked makes a button look like a check box. Fyne's own check box cannot show help.
func setChecked(button *kit.Button, on bool) {
	icon := fynetheme.CheckButtonIcon()
	if on {
		icon = fynetheme.CheckButtonCheckedIcon()
	}
	button.Set(button.Text, icon, widget.LowImportance)
}

// typedTime writes a typed time as the engine reads it. A time of day gets the date that puts
// it closest to near. Any other text is passed on unchanged, for the engine to check.
func typedTime(typed string, near time.Time) string {
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if at, err := time.Parse(layout, typed); err == nil && !near.IsZero() {
			const day = 24 * time.Hour
			sinceMidnight := at.Sub(at.Truncate(day))
			return near.UTC().Add(-sinceMidnight).Round(day).Add(sinceMidnight).Format(time.RFC3339)
		}
		if at, err := time.Parse(time.DateOnly+" "+layout, typed); err == nil {
			return at.Format(time.RFC3339)
		}
	}
	return typed
}

// readSeconds reads a field that holds a length of time in the given unit, and returns it
// in seconds. If it is not a number from low to high, the status line says so.
func readSeconds(t *toolbar, field *kit.Field, what, units string, low, high float64, unit time.Duration) (string, bool) {
	count, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(field.Text), ",", ".", 1), 64)
	ok := err == nil && count >= low && count <= high
	if !ok {
		t.say(fmt.Sprintf("%s is a number of %s, from %g to %g.", what, units, low, high), kit.Danger)
	}
	return fmt.Sprintf("%.0f", count*unit.Seconds()), ok
}
