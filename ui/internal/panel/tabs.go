package panel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Tab is one page of [Scope.Tabs].
type Tab struct {
	Title string
	// Build makes the page's content, without a frame.
	Build Builder
	// Mark, if set, makes something to go after the title, such as a count.
	Mark Builder
}

// Tabs returns a panel with several pages. Only the one in view exists, so the
// others cost nothing. The choice is saved for the role under the name. A page whose
// device is absent is left out.
func (s *Scope) Tabs(name string, tabs ...Tab) fyne.CanvasObject {
	tabs = slices.DeleteFunc(slices.Clone(tabs), func(tab Tab) bool { return !s.Shows(tab.Title) })
	chosen := app.Setting[string]{Name: "tabs." + name}
	body := s.Slot()
	strip := kit.Row(0)
	header := kit.NewSurface(theme.Header, theme.Radius, strip)
	frame := kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, header, kit.Grow(body.Box)))
	var handles []*kit.TabHandle
	show := func(index int) {
		body.Show(tabs[index].Build)
		frame.Title = tabs[index].Title
		for i, handle := range handles {
			handle.SetActive(i == index)
		}
	}
	for i, tab := range tabs {
		handles = append(handles, kit.NewTabHandle(tab.Title, func() {
			show(i)
			chosen.Set(s.App, tab.Title)
		}))
		strip.Add(handles[i])
		if tab.Mark != nil {
			strip.Add(tab.Mark(s))
		}
	}
	title := chosen.Get(s.App)
	show(max(0, slices.IndexFunc(tabs, func(tab Tab) bool { return tab.Title == title })))
	return frame
}

// Slot is a place whose content is rebuilt. Each content has a scope of its own.
type Slot struct {
	// Box holds the content.
	Box *fyne.Container

	parent, scope *Scope
}

// Slot returns an empty slot.
func (s *Scope) Slot() *Slot { return &Slot{Box: container.NewStack(), parent: s} }

// Show replaces the content. The old content closes only after the new one is built, so
// that an item or a trace which both hold is not interrupted.
func (s *Slot) Show(build Builder) {
	old := s.scope
	s.scope = s.parent.Child()
	s.Box.Objects = []fyne.CanvasObject{build(s.scope)}
	s.Box.Refresh()
	if old != nil {
		old.Close()
	}
}

// Split lets the operator drag the border between two panels. The border's position is
// saved for the role under the name. The share is its default, from 0 to 1.
func (s *Scope) Split(name string, split *container.Split, share float64) fyne.CanvasObject {
	saved := app.Setting[float64]{Name: "split." + name, Default: share}
	split.Offset = max(0, min(1, saved.Get(s.App)))
	seen, stored := split.Offset, split.Offset
	s.OnDraw(func() {
		if split.Offset == seen && seen != stored { // the drag has ended
			stored = seen
			saved.Set(s.App, stored)
		}
		seen = split.Offset
	})
	return split
}
