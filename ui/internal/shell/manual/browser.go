package manual

import (
	"fmt"
	"net/url"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// maxHistory is how many steps Back can take.
const maxHistory = 100

// Browser shows one page at a time, with a search and a way back.
type Browser struct {
	Content fyne.CanvasObject

	scope   *panel.Scope
	sheet   *sheet
	back    *kit.Button
	history []place
	results []result
}

// New returns a browser with no page. Its buttons lead to the pages contents and glossary.
func New(s *panel.Scope, contents, glossary string) *Browser {
	b := &Browser{scope: s}
	b.sheet = newSheet(b.follow)
	b.back = s.Button("Back", "Go back to where you were.", b.goBack)
	b.back.Icon = fynetheme.NavigateBackIcon()
	b.back.Disable()
	field := kit.NewField("Search the manual")
	field.OnChanged = b.search
	field.OnSubmitted = func(string) {
		if b.showsResults() && len(b.results) > 0 {
			b.visit(b.results[0].place)
		} else {
			b.search(field.Text)
		}
	}
	s.FocusFirst(field)
	bar := kit.Toolbar(b.back,
		s.Button("Contents", "List the manual's pages.", func() { b.Open(contents) }),
		s.Button("Glossary", "Look up a word.", func() { b.Open(glossary) }),
		kit.Grow(field))
	b.Content = kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, bar, kit.NewRule(), kit.Grow(b.sheet)))
	return b
}

// Window returns the window that the browser is in.
func (b *Browser) Window() fyne.Window { return b.scope.Window }

// Open shows a page, at the #anchor that may follow its path.
func (b *Browser) Open(link string) {
	at, found := locate(link)
	if !found {
		b.scope.SetHint("The manual has no " + link + ".")
	}
	if at.page != nil {
		b.visit(at)
	}
}

// TypedKey scrolls, or closes the window on Esc. It reports whether it used the key.
func (b *Browser) TypedKey(key fyne.KeyName) bool {
	const line = textSize * lineSpacing
	screen := b.sheet.Size().Height - 2*line
	distances := map[fyne.KeyName]float32{fyne.KeyUp: -2 * line, fyne.KeyDown: 2 * line, fyne.KeyPageUp: -screen, fyne.KeyPageDown: screen}
	distance, scrolls := distances[key]
	if scrolls {
		b.sheet.scrollTo(b.sheet.scroll.Offset.Y + distance)
	} else if key == fyne.KeyEscape {
		b.scope.Dispatch(b.scope.Close) // not while the window is handling its own key
	}
	return scrolls || key == fyne.KeyEscape
}

func (b *Browser) follow(link span) {
	switch {
	case link.found.page != nil:
		b.visit(link.found)
	case isWeb(link.link):
		address, err := url.Parse(link.link)
		if err == nil {
			err = fyne.CurrentApp().OpenURL(address)
		}
		if err != nil {
			b.scope.SetHint(fmt.Sprintf("%s cannot be opened: %v", link.link, err))
		}
	default:
		b.Open(link.link)
	}
}

func (b *Browser) visit(at place) {
	if len(b.sheet.page.blocks) > 0 {
		b.history = append(b.history[max(0, len(b.history)-maxHistory+1):], b.sheet.top())
		b.back.Enable()
	}
	b.sheet.show(at, true)
}

func (b *Browser) goBack() {
	if len(b.history) == 0 {
		return
	}
	last := b.history[len(b.history)-1]
	b.history = b.history[:len(b.history)-1]
	kit.SetEnabled(b.back, len(b.history) > 0)
	b.sheet.show(last, true)
}

func (b *Browser) showsResults() bool { return b.sheet.page.path == "" }

// search shows the results in place of the page. An empty query brings the page back.
func (b *Browser) search(query string) {
	query = fmt.Sprintf("%.*s", maxQuery, strings.TrimSpace(query))
	if query == "" {
		if b.showsResults() {
			b.goBack()
		}
		return
	}
	b.results = search(query)
	at := place{page: resultsPage(b.results)}
	if b.showsResults() {
		b.sheet.show(at, true)
	} else {
		b.visit(at)
	}
}
