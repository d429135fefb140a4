package panel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
)

// Tab is one page of [Scope.Tabs].
type Tab struct {
	Title string
	// Build makes the page's content, without a frame.
	Build Builder
}

// Tabs returns a panel with several pages. Only the one in view exists, so the
// others cost nothing. The choice is saved for the role under the name.
func (s *Scope) Tabs(name string, tabs ...Tab) fyne.CanvasObject {
	chosen := app.Setting[string]{Name: "tabs." + name}
	body, strip := container.NewStack(), kit.Row(0)
	var handles []*kit.TabHandle
	var page *Scope
	show := func(index int) {
		if page != nil {
			page.Close()
		}
		page = s.Child()
		body.Objects = []fyne.CanvasObject{tabs[index].Build(page)}
		body.Refresh()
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
	}
	title := chosen.Get(s.App)
	show(max(0, slices.IndexFunc(tabs, func(tab Tab) bool { return tab.Title == title })))
	return kit.NewSurface(look.Panel, look.Radius, kit.Column(0, kit.NewSurface(look.Header, look.Radius, strip), kit.Grow(body)))
}
