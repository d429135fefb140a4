// Package planning is the tool that turns observation requests into a night: it shows
// the requests, schedules them, chooses guide stars and runs command sequences. It
// works through SCL alone, so it works with a local or a remote engine.
package planning

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Title is the title of the tool's tab.
const Title = "Planning"

// The pages, in the order of their tabs.
const (
	requestsPage = iota
	schedulePage
	starsPage
	sequencesPage
)

var pages = [...]struct {
	title, help string
	build       func(*panel.Scope, *model) fyne.CanvasObject
}{
	{"Requests", "Load observation requests, and see when each is in reach.", requestsView},
	{"Schedule", "Make a flight of the requests, or change the one under way.", scheduleView},
	{"Guide stars", "Choose stars for a target, and track on them.", starsView},
	{"Sequences", "Check and run files of timed commands.", sequencesView},
}

var savedPage = app.Setting[int]{Name: "planning.page"}

// ShowLeg switches from another view to the schedule, and selects a leg unless the number is 0.
func ShowLeg(s *panel.Scope, number int) { s.Lead(Title, strconv.Itoa(number)) }

// pager shows one page at a time. The hidden pages keep what was typed into them.
type pager struct {
	scope   *panel.Scope
	model   *model
	body    *fyne.Container
	handles [len(pages)]*kit.TabHandle
	scopes  [len(pages)]*panel.Scope
	content [len(pages)]fyne.CanvasObject
}

// View is the tool.
func View(s *panel.Scope) fyne.CanvasObject { return s.WithDevices(pagedView) }

func pagedView(s *panel.Scope) fyne.CanvasObject {
	b := &pager{scope: s, model: watchModel(s), body: container.NewStack()}
	strip := kit.Row(0)
	for i, page := range pages {
		b.handles[i] = kit.NewTabHandle(page.title, func() { b.showPage(i) })
		b.handles[i].Help, b.handles[i].OnHint = page.help, s.SetHint
		strip.Add(b.handles[i])
	}
	b.showPage(max(0, min(savedPage.Get(s.App), len(pages)-1)))
	s.OnLead(Title, func(leg string) {
		b.model.leg, _ = strconv.Atoi(leg)
		b.showPage(schedulePage)
	})
	sequence := s.Item(sequenceItems + "state")
	bar := kit.Row(theme.Gap, strip, kit.Grow(),
		b.reminder("A proposal waits", schedulePage, func() bool { return b.model.pending() != nil }),
		b.reminder("A sequence is paused", sequencesPage, func() bool { return sequence.Value().Text == "paused" }),
		b.reminder("A sequence is running", sequencesPage, func() bool { return sequence.Value().Text == "running" }),
		b.reminder("A sequence has failed", sequencesPage, func() bool { return sequence.Value().Text == "failed" }))
	header := kit.NewSurface(theme.Header, theme.Radius, kit.Inset(3, 0, bar))
	banner := b.model.decodeErrors.banner(s)
	return reflowingColumn(s, theme.Gap, header, banner, kit.Grow(b.body))
}

func (b *pager) showPage(page int) {
	if b.scopes[page] == nil {
		b.scopes[page] = b.scope.Child()
		b.content[page] = kit.NewText("Only a flight can be scheduled. Requests shows when each target is up at this site.", kit.Placeholder)
		if b.scope.Shows(pages[page].title) {
			b.content[page] = pages[page].build(b.scopes[page], b.model)
		}
	}
	b.body.Objects = []fyne.CanvasObject{b.content[page]}
	b.body.Refresh()
	b.model.page = page
	for i, scope := range b.scopes {
		b.handles[i].SetActive(i == page)
		if scope != nil {
			scope.Pause(i != page)
		}
	}
	savedPage.Set(b.scope.App, page)
}

// reminder returns a button that shows a page. It is visible while that page needs attention.
func (b *pager) reminder(text string, page int, due func() bool) fyne.CanvasObject {
	button := control.Compact(b.scope.Button(text, "Show "+pages[page].title+".", func() { b.showPage(page) }))
	button.Importance = widget.WarningImportance
	box := kit.Middle(button)
	b.scope.OnDraw(func() { kit.SetVisible(box, b.model.page != page && due()) })
	return box
}
