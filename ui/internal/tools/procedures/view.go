// Package procedures shows the crew's checklists, and the drills and their debriefs.
package procedures

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Title is the name of the view.
const Title = "Procedures"

// The pages of the view. A topic for Scope.Lead is a page, a space, and what to select there.
const (
	checklistsPage = "Checklists"
	drillsPage     = "Drills"
)

const (
	// pollInterval is how soon a file that staff have edited shows.
	pollInterval = 5 * time.Second
	listWidth    = 290
)

// View has a page of checklists and a page of drills.
func View(s *panel.Scope) fyne.CanvasObject {
	var checklist string
	var drill drillChoice
	// Scope.Tabs is not used, because a link must be able to choose the page.
	var checklistsTab, drillsTab *kit.TabHandle
	body := s.Slot()
	show := func(page string) {
		checklistsTab.SetActive(page == checklistsPage)
		drillsTab.SetActive(page == drillsPage)
		body.Show(func(s *panel.Scope) fyne.CanvasObject {
			if page == drillsPage {
				return drills(s, &drill)
			}
			return checklists(s, &checklist)
		})
	}
	checklistsTab = kit.NewTabHandle(checklistsPage, func() { show(checklistsPage) })
	drillsTab = kit.NewTabHandle(drillsPage, func() { show(drillsPage) })
	show(checklistsPage)
	s.OnLead(Title, func(topic string) {
		page, choice, _ := strings.Cut(topic, " ")
		if page == drillsPage {
			drill = drillChoice{debrief: choice, newest: choice == ""}
		} else if choice != "" {
			checklist = choice
		}
		show(page)
	})
	header := kit.NewSurface(theme.Header, theme.Radius, kit.Row(0, checklistsTab, drillsTab))
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, header, kit.Grow(body.Box)))
}

// ShowDebrief shows a debrief in the main window, or the newest if number is 0.
func ShowDebrief(s *panel.Scope, number int) {
	topic := drillsPage
	if number > 0 {
		topic += " " + strconv.Itoa(number)
	}
	s.Lead(Title, topic)
}

// Link returns a button for each checklist that belongs to an alarm. It takes no room while there
// is none. A click shows the checklist in the main window.
func Link(s *panel.Scope, alarmID string) fyne.CanvasObject {
	buttons := kit.Row(theme.Gap)
	buttons.Hide()
	control.Query(s, "checklist.list", func() bool { return true }, func(list scl.Value) {
		buttons.Objects = nil
		for _, entry := range list.Items {
			if slices.Contains(strings.Fields(control.Attribute(entry, "alarms")), alarmID) {
				label := "Checklist: " + format.Abridge(control.Attribute(entry, "title"), 40)
				buttons.Add(s.Button(label, "Show the checklist for this alarm.", func() { s.Lead(Title, checklistsPage+" "+entry.Text) }))
			}
		}
		kit.SetVisible(buttons, len(buttons.Objects) > 0)
	})
	return buttons
}

func pollVersion() time.Time { return time.Now().Truncate(pollInterval) }

// entry is a row of one of the lists on the left.
type entry struct {
	key, title, detail string
	level              kit.Level
	selected           bool
}

func newEntryList(empty string, choose func(key string)) *kit.List[entry] {
	list := kit.NewList(empty, func() (fyne.CanvasObject, func(entry)) {
		title := kit.NewText("", kit.Style{Elastic: true})
		detail := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
		row := kit.NewSurface(theme.Accent, theme.Radius, kit.Inset(theme.Padding, 3, kit.Column(0, title, detail)))
		return row, func(e entry) {
			title.SetText(e.title)
			detail.Set(e.detail, theme.Muted)
			if e.level != kit.Normal {
				detail.Set(e.detail, e.level.Color())
			}
			row.SetColor(theme.Accent, 0)
			if e.selected {
				row.SetColor(theme.Accent, 0.2)
			}
		}
	})
	list.OnTapped = func(e entry) { choose(e.key) }
	return list
}

// twoPanes puts lists on the left, and what is chosen in them on the right.
func twoPanes(lists, chosen fyne.CanvasObject) fyne.CanvasObject {
	return kit.Row(0, kit.AtLeast(listWidth, 0, kit.Inset(3, 3, lists)), kit.NewRule(), kit.Grow(kit.Inset(theme.Padding+3, theme.Padding, chosen)))
}

func heading(title string) *kit.Text {
	return kit.NewText(title, kit.Style{Size: theme.Large, Bold: true, Elastic: true})
}

func message(text string, color fyne.ThemeColorName) panel.Builder {
	return func(*panel.Scope) fyne.CanvasObject { return kit.Column(0, kit.NewParagraph(text, color)) }
}

// switchEngine runs a change of engine off the UI thread, and shows any error. The change closes
// the scope, so it is not tied to it.
func switchEngine(s *panel.Scope, change func(context.Context) error) {
	go func() {
		if err := change(context.Background()); err != nil {
			s.Dispatch(func() { dialog.ShowError(err, s.Window) })
		}
	}()
}
