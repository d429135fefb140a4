package displays

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"mccs/app"
	shipped "mccs/assets/displays"
	"mccs/engine"
)

const (
	maxDisplays = 40
	// maxFileSize leaves room for the longest display in UTF-16.
	maxFileSize = 256 << 10
)

// stored is a display as the workstation keeps it. The text is kept as it was written, so
// that its comments survive.
type stored struct {
	Title string `json:"title"`
	Text  string `json:"text"`
}

// library is shared, so that resetting a role's settings loses no one's work.
var library = app.Setting[[]stored]{
	Name: "displays", Shared: true,
	Default: []stored{{Title: "Guiding", Text: shipped.Example()}},
}

func indexOf(all []stored, title string) int {
	return slices.IndexFunc(all, func(d stored) bool { return strings.EqualFold(d.Title, title) })
}

func titles(all []stored) (titles []string) {
	for _, d := range all {
		titles = append(titles, d.Title)
	}
	return titles
}

// freeTitle returns a title for a new display.
func freeTitle(all []stored) string {
	title := "My display"
	for n := 2; indexOf(all, title) >= 0; n++ {
		title = fmt.Sprint("My display ", n)
	}
	return title
}

// keep stores a display in place of the one with the title replaces, if there is one.
func keep(w *app.Workstation, d stored, replaces string) error {
	others := without(library.Get(w), replaces)
	switch {
	case indexOf(others, d.Title) >= 0:
		return fmt.Errorf("another display is named '%s'", d.Title)
	case len(others) >= maxDisplays:
		return fmt.Errorf("a workstation keeps at most %d displays; delete one first", maxDisplays)
	}
	others = append(others, d)
	slices.SortFunc(others, func(a, b stored) int { return strings.Compare(strings.ToLower(a.Title), strings.ToLower(b.Title)) })
	library.Set(w, others)
	return nil
}

func forget(w *app.Workstation, title string) { library.Set(w, without(library.Get(w), title)) }

func without(all []stored, title string) []stored {
	return slices.DeleteFunc(slices.Clone(all), func(d stored) bool { return strings.EqualFold(d.Title, title) })
}

// read reads and checks a display's file.
func read(file io.Reader) (stored, error) {
	content, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if err != nil {
		return stored{}, err
	}
	if len(content) > maxFileSize {
		return stored{}, fmt.Errorf("it is larger than %d KiB, so it is not a display", maxFileSize>>10)
	}
	text, err := engine.DecodeText(content)
	if err != nil {
		return stored{}, err
	}
	d, err := engine.ParseDisplay(text)
	return stored{d.Title, text}, err
}

var notInFileName = regexp.MustCompile(`[^\pL\pN]+`)

func fileName(title string) string {
	name := strings.Trim(notInFileName.ReplaceAllString(strings.ToLower(title), "_"), "_")
	return cmp.Or(name, "untitled") + ".display"
}
