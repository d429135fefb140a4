package fitsview

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/imaging/fits"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// place is a plane of an extension.
type place struct{ extension, plane int }

// stepper reads other planes of a document, one at a time and away from the UI thread.
type stepper struct {
	*document
	scope *panel.Scope
	group *viewertools.ViewGroup
	// wanted runs ahead of what is shown while the user clicks faster than the file is read.
	wanted    place
	isReading bool
	// update makes the controls say what is shown.
	update func()
}

func (d *document) shown() place { return place{d.image.Extension, d.plane} }

func (t *stepper) goTo(wanted place) {
	t.wanted = wanted
	if t.isReading || wanted == t.shown() {
		t.update()
		return
	}
	t.isReading = true
	t.update()
	go func() {
		image, err := fits.ReadPlane(t.path, wanted.extension, wanted.plane)
		t.scope.Dispatch(func() {
			if !t.scope.Closed() {
				t.isReading = false
				t.arrive(wanted, image, err)
			}
		})
	}()
}

func (t *stepper) arrive(at place, image *fits.Image, err error) {
	if err != nil {
		t.group.Notify(fmt.Sprintf("Not read: %v.", err), kit.Danger)
		t.goTo(t.shown())
		return
	}
	isSameImage := at.extension == t.image.Extension && image.Plane.Bounds() == t.image.Plane.Bounds()
	t.image, t.plane = image, at.plane
	if !isSameImage {
		t.solution = nil
		t.show()
		return
	}
	t.group.Chosen().SetStill(t.still())
	t.goTo(t.wanted)
}

// stepRow has the controls that choose an extension and a plane.
func (d *document) stepRow(s *panel.Scope, group *viewertools.ViewGroup) fyne.CanvasObject {
	t := &stepper{document: d, scope: s, group: group, wanted: d.shown()}
	row := kit.Row(theme.Gap)
	var updates []func()
	addSteps := func(noun string, middle fyne.CanvasObject, count int, now func() int, goTo func(int)) {
		step := func(by int) func() { return func() { goTo(max(0, min(now()+by, count-1))) } }
		back := s.IconButton(fynetheme.NavigateBackIcon(), "Show the previous "+noun+".", step(-1))
		next := s.IconButton(fynetheme.NavigateNextIcon(), "Show the next "+noun+".", step(1))
		row.Add(kit.Row(2, kit.Middle(back), kit.Middle(middle), kit.Middle(next)))
		updates = append(updates, func() {
			kit.SetEnabled(back, now() > 0)
			kit.SetEnabled(next, now() < count-1)
		})
	}
	if extensions := d.image.Extensions; len(extensions) > 1 {
		indexOf := func(number int) int {
			return max(0, slices.IndexFunc(extensions, func(e fits.Extension) bool { return e.Number == number }))
		}
		now := func() int { return indexOf(t.wanted.extension) }
		goTo := func(i int) { t.goTo(place{extension: extensions[i].Number}) }
		var options []string
		for _, e := range extensions {
			options = append(options, strings.TrimSpace(fmt.Sprintf("Extension %d %s", e.Number, format.Abridge(e.Name, 16))))
		}
		choice := kit.NewChoice(func(option string) { goTo(slices.Index(options, option)) })
		addSteps("extension", kit.AtLeast(200, 0, choice), len(extensions), now, goTo)
		updates = append(updates, func() { choice.Set(options, options[indexOf(d.image.Extension)]) })
	}
	if planes := d.image.Planes; planes > 1 {
		goTo := func(plane int) { t.goTo(place{d.image.Extension, plane}) }
		number := kit.NewField("")
		number.OnSubmitted = func(text string) {
			plane, err := strconv.Atoi(strings.TrimSpace(text))
			if err != nil || plane < 1 || plane > planes {
				group.Notify(fmt.Sprintf("A plane is a number from 1 to %d.", planes), kit.Caution)
				plane = d.plane + 1
			}
			goTo(plane - 1)
		}
		caption := func(text string) fyne.CanvasObject { return kit.Middle(kit.NewText(text, kit.Caption)) }
		middle := kit.Row(4, caption("Plane"), kit.AtLeast(56, 0, number), caption("of "+strconv.Itoa(planes)))
		addSteps("plane", middle, planes, func() int { return t.wanted.plane }, goTo)
		updates = append(updates, func() { number.SetText(strconv.Itoa(d.plane + 1)) })
	}
	reading := kit.NewText("reading…", kit.Caption)
	row.Add(kit.Middle(reading))
	t.update = func() {
		for _, update := range updates {
			update()
		}
		reading.Hidden = !t.isReading
		row.Refresh()
	}
	t.update()
	return row
}
