package manual

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/docs"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

func open(t *testing.T, link string) *Browser {
	toolkit := test.NewTempApp(t)
	toolkit.Settings().SetTheme(theme.Theme(theme.Dark))
	window := toolkit.NewWindow("")
	b := New(panel.NewRoot(nil, window, func(f func()) { f() }), "README.md", "start/glossary.md")
	window.SetContent(b.Content)
	window.Resize(fyne.NewSize(900, 600))
	b.Open(link)
	return b
}

func (b *Browser) firstInView() string { return b.sheet.page.blocks[b.sheet.top().block].text() }

func TestEveryPageIsBuiltInAndEveryLinkLeadsSomewhere(t *testing.T) {
	err := fs.WalkDir(os.DirFS("../../../../docs"), ".", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".md") && !Has(name) {
			t.Errorf("%s is not built in", name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	links, pictures := 0, 0
	for _, p := range pages() {
		for _, b := range p.blocks {
			if b.kind == picture {
				pictures++
				if _, err := fs.Stat(docs.Files, b.image); err != nil {
					t.Errorf("%s: %v", p.path, err)
				}
			}
			for _, s := range slices.Concat(b.cells...) {
				if s.link != "" && !isWeb(s.link) {
					links++
					if !Has(s.link) {
						t.Errorf("%s links to %s, which cannot be found", p.path, s.link)
					}
				}
			}
		}
	}
	if links < 100 || pictures < 10 || Has("README.md#nowhere") || Has("nowhere.md") {
		t.Errorf("it found %d links and %d pictures, or a place that does not exist", links, pictures)
	}
}

func TestAPageKeepsAllItsWordsInsideItsWidth(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(theme.Theme(theme.Dark))
	long := strings.Repeat("x", 300)
	source := "# A `b`\n\n3. one\n4. *two* &lt; \\*\n\n| h | i |\n|---|---|\n| `a\\|b` | " + long + " |\n\n```\n<1>\n\n  2\n```\n"
	const width = 400
	var drawn string
	columns := map[string]float32{}
	for _, p := range layOut(parse("p.md", []byte(source)), width).pieces {
		drawn += p.text
		columns[p.text] = p.at.X
		if p.at.X+p.size.Width > width {
			t.Errorf("%q ends at %v", p.text, p.at.X+p.size.Width)
		}
	}
	if want := "A b3.one4.two < *hia|b" + long + "<1>  2"; drawn != want {
		t.Errorf("it draws %q, want %q", drawn, want)
	}
	if columns["h"] != columns["a|b"] || columns["i"] <= columns["h"] {
		t.Errorf("the table's cells are at %v", columns)
	}
}

func TestALinkGoesToItsAnchorAndBackReturns(t *testing.T) {
	b := open(t, "guides/window.md")
	links := kit.All[*kit.Link](b.sheet.scroll)
	test.Tap(links[0]) // the word "role"
	if page, first := b.sheet.page.path, b.firstInView(); page != "start/glossary.md" || first != "Role" {
		t.Errorf("it shows %q of %s", first, page)
	}
	b.Window().Resize(fyne.NewSize(500, 600))
	if first := b.firstInView(); first != "Role" {
		t.Errorf("in a narrower window it shows %q", first)
	}
	test.Tap(b.back)
	if first := b.firstInView(); first != "Find your way around the window" || !b.back.Disabled() {
		t.Errorf("Back shows %q", first)
	}
}

func TestASearchFindsEitherSpellingAndLeadsToTheMatch(t *testing.T) {
	b := open(t, "README.md")
	field := kit.All[*kit.Field](b.Content)[0]
	field.SetText("zzz (")
	if first := b.firstInView(); !strings.HasPrefix(first, "Nothing") {
		t.Errorf("it shows %q", first)
	}
	field.SetText("")
	if first := b.firstInView(); first != "The manual" {
		t.Errorf("with no query it shows %q", first)
	}
	field.SetText("Water VAPOR")
	field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if first := b.firstInView(); b.showsResults() || !strings.HasPrefix(first, "Water vapour") {
		t.Errorf("the first result is %q", first)
	}
}
