package planning

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

func parametersPanel(s *panel.Scope, m *model, followed func() *scl.RequestVisibility) fyne.CanvasObject {
	facts := newFactList()
	about := kit.NewText("", kit.Caption)
	type key struct {
		viewKey
		seen *scl.RequestVisibility
	}
	onChange(s, func() key { return key{m.viewKey(), followed()} }, func() {
		r := m.request()
		if r == nil {
			about.SetText("")
			facts.set(fact{"", "A CSV table needs only the columns ra and dec. It may add name, duration, priority, start and end. " +
				"A request list is in the form of Chandra's, with an OBS statement for each target.", kit.Quiet})
			return
		}
		about.SetText(fmt.Sprintf("request %d%sline %d", r.ID, dot, r.Line))
		all := append(outcomeFacts(r.ID, m.timeline()), requestFacts(r)...)
		all = append(all, notApplied("", r.NotApplied)...)
		if seen := followed(); seen != nil && seen.ID == r.ID && seen.Violations != nil {
			all = append(all, fact{"When out of reach", strings.Join(violationTexts(seen.Violations), "\n"), kit.Quiet})
		}
		all = append(all, notApplied(" of the list", m.list.NotApplied)...)
		for _, note := range m.list.Notes[:min(len(m.list.Notes), 20)] {
			all = append(all, fact{"Note on the list", note, kit.Quiet})
		}
		facts.set(all...)
	})
	return kit.NewFlushPanel("Parameters", facts.Scroll, about)
}

// outcomeFacts gives the reason why a request is partial or left out, its legs' violations and its notes.
func outcomeFacts(id int, timeline *scl.PlanTimeline) (facts []fact) {
	o := findOutcome(timeline, id)
	if o == nil {
		return nil
	}
	if o.Reason != "" {
		facts = append(facts, fact{outcomeTitle(o), plainReason(o.Reason), kit.Caution})
	}
	for _, leg := range legsOf(timeline, id) {
		for _, v := range leg.Violations {
			facts = append(facts, fact{fmt.Sprintf("Leg %d breaks", leg.Number), violationText(v), kit.Caution})
		}
	}
	for _, note := range o.Notes {
		facts = append(facts, fact{"Note", plainReason(note), kit.Normal})
	}
	return facts
}

func outcomeTitle(o *scl.RequestOutcome) string {
	if o.Status == leftOut {
		return "Left out"
	}
	return "In part"
}

func requestFacts(r *scl.ObservationRequest) (facts []fact) {
	add := func(has bool, label, layout string, args ...any) {
		if has {
			facts = append(facts, fact{label: label, text: fmt.Sprintf(layout, args...)})
		}
	}
	target := r.Name
	if r.RADeg != nil && r.DecDeg != nil {
		target += dot + format.RA(*r.RADeg/15) + "  " + format.Dec(*r.DecDeg)
	}
	if r.Targets > 1 {
		target += fmt.Sprintf("%sand %d more", dot, r.Targets-1)
	}
	duration := durationText(r.Seconds)
	if r.MinSeconds != r.MaxSeconds {
		duration += fmt.Sprintf(", from %s to %s", durationText(r.MinSeconds), durationText(r.MaxSeconds))
	}
	arcsec := format.Signed(1, "″")
	add(true, "Target", "%s", target)
	add(true, "Duration", "%s", duration)
	add(true, "Priority", "%d", r.Priority)
	add(r.OffsetYDeg != 0 || r.OffsetZDeg != 0, "Offset", "Y %s, Z %s", arcsec(r.OffsetYDeg*3600), arcsec(r.OffsetZDeg*3600))
	if r.RollDeg != nil && r.RollToleranceDeg != nil {
		add(true, "Field angle (roll)", "%.1f° ± %.1f°", *r.RollDeg, *r.RollToleranceDeg)
	} else if r.RollDeg != nil {
		add(true, "Field angle (roll)", "%.1f°, preferred", *r.RollDeg)
	}
	add(r.Instrument != "", "Instrument", "%s", r.Instrument)
	add(r.Chop != nil, "Chop asked for", "%s", r.Chop)
	add(r.Nod != nil, "Nod asked for", "%s", r.Nod)
	add(r.Dither, "Dither", "on")
	add(!r.Dither, "Dither", "off")
	for _, window := range r.Windows {
		add(true, "Requested times", "%s to %s", windowTimeText(window[0]), windowTimeText(window[1]))
	}
	add(r.PhaseSeconds > 0, "Phase", "a window every %s", durationText(r.PhaseSeconds))
	add(r.Repetitions > 0, "Repetitions", "%d", r.Repetitions)
	add(r.After != nil, "After request", "%s", joined(r.After, ", "))
	add(r.Comment != "", "Comment", "%s", strings.TrimSpace(r.Comment))
	return facts
}

// windowTimeText writes the start or the end of a request's window.
func windowTimeText(text string) string {
	if at, err := time.Parse(time.RFC3339, text); err == nil {
		return at.UTC().Format("2006-01-02 15:04 UTC")
	}
	return cmp.Or(text, "any time")
}

func notApplied(of string, list []scl.UnappliedParameter) (facts []fact) {
	for _, u := range list {
		facts = append(facts, fact{"Not applied", fmt.Sprintf("%s=%s%s: %s", u.Parameter, u.Value, of, plainReason(u.Reason)), kit.Quiet})
	}
	return facts
}
