package alarms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

const everySource = "All sources"

var severityTitles = []string{"All severities", "WARNING and worse", "ERROR and worse", "FATAL only"}

// filter says which messages a list shows. It is never saved, so that the next operator
// does not find messages hidden. The zero value shows them all, with repeats folded.
type filter struct {
	minSeverity scl.Severity
	source      string
	unfolded    bool
}

func (f filter) matches(severity scl.Severity, source string) bool {
	return severity >= f.minSeverity && (f.source == "" || f.source == source)
}

// controls returns the drop-downs that set the filter.
func (f *filter) controls(s *panel.Scope) []fyne.CanvasObject {
	severity := &widget.Select{Options: severityTitles, Selected: severityTitles[0], OnChanged: func(title string) {
		f.minSeverity = scl.Severity(slices.Index(severityTitles, title))
		s.Draw()
	}}
	source := &widget.Select{Selected: everySource, OnChanged: func(name string) {
		f.source = name
		if name == everySource {
			f.source = ""
		}
		s.Draw()
	}}
	heard := -1
	s.OnDraw(func() {
		if now := s.App.AlertsHeard(); now != heard {
			heard = now
			var names []string
			for _, alert := range s.App.Alerts() {
				if !slices.Contains(names, alert.Source) {
					names = append(names, alert.Source)
				}
			}
			slices.Sort(names)
			source.Options = append([]string{everySource}, names...)
		}
	})
	return []fyne.CanvasObject{kit.AtLeast(170, 0, severity), kit.AtLeast(140, 0, source)}
}
