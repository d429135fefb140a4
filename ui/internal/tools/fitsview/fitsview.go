// Package fitsview shows a FITS image or a photograph, solves it, and lays an instrument's
// footprint on it with its chop and nod.
package fitsview

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/imaging/fits"
	"mccs/imaging/overlay"
	"mccs/imaging/picture"
	"mccs/imaging/solve"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

const headerIcon viewertools.Icon = "M3 2H13V14H3Z M5.5 5.5H10.5 M5.5 8H10.5 M5.5 10.5H8.5"

var savedDisplay = app.Setting[viewer.Display]{Name: "fits.display", Default: viewer.Display{
	Cut: viewer.CutPercentile, Layers: overlay.DefaultLayers().With(overlay.Stars, true),
}}

// layers are the overlays that this viewer offers.
var layers = []overlay.Layer{
	overlay.Compass, overlay.ScaleBar, overlay.Stars, overlay.Grid, overlay.Objects, overlay.Constellations,
	overlay.Fields, overlay.Footprint, overlay.SIBoresight, overlay.ChopBeams, overlay.NodBeams,
}

// Panel reads a file, away from the UI thread, and shows it or what is wrong with it.
func Panel(path string) panel.Builder {
	return func(s *panel.Scope) fyne.CanvasObject {
		name := filepath.Base(path)
		slot := s.Slot()
		showMessage := func(text string, importance widget.Importance) {
			label := &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, Alignment: fyne.TextAlignCenter, Importance: importance}
			slot.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Middle(label) })
		}
		showMessage("Reading "+name+"…", widget.MediumImportance)
		go func() {
			image, err := picture.ReadFile(path)
			s.Dispatch(func() {
				switch {
				case s.Closed():
				case err != nil:
					showMessage(fmt.Sprintf("%s cannot be shown.\n%v", name, err), widget.DangerImportance)
				default:
					(&document{path: path, slot: slot, image: image}).show()
				}
			})
		}()
		return slot.Box
	}
}

// document is an open file. It outlives the panel, which is built again for each extension.
type document struct {
	path string
	slot *panel.Slot
	// image is the plane that is shown, and plane is its number from 0.
	image *fits.Image
	plane int
	// solution, if set, takes the place of the image's own coordinates.
	solution *solve.Solution
	regions  *regionFile
}

func (d *document) show() { d.slot.Show(d.build) }

func (d *document) build(s *panel.Scope) fyne.CanvasObject {
	still, notes := d.still(), d.image.Notes
	if d.solution != nil {
		notes = slices.DeleteFunc(slices.Clone(notes), func(note string) bool { return strings.HasPrefix(note, "no sky coordinates") })
	}
	view := viewertools.View{Viewer: viewer.NewStill(still, s.Dispatch), Name: format.Abridge(still.Name, 18), Saved: savedDisplay}
	group := viewertools.New(s, view)
	group.Layers = layers
	if display := view.Display(); display.Cut == viewer.CutByHand { // the saved cuts were set for another image
		display.Cut = savedDisplay.Default.Cut
		view.SetDisplay(display)
	}
	header := group.CardTool(headerIcon, "Header", "the file's keywords.", func(s *panel.Scope) (string, fyne.CanvasObject) {
		return "Header", headerCard(s, d.image.Header, func() { group.Notify("The card is on the clipboard.", kit.Good) })
	})
	regions, regionNotes := d.regionsTool(s, group, still)
	surface := kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(590, 340, view.Viewer))
	left := kit.Column(theme.Gap, kit.Grow(group.Frame(surface, group.ViewTools(), append(group.DisplayTools(), regions, header))))
	if d.image.Planes > 1 || len(d.image.Extensions) > 1 {
		left.Add(d.stepRow(s, group))
	}
	if len(notes) > 0 {
		text := format.Abridge(strings.Join(notes, " · "), 400)
		left.Add(&widget.Label{Text: text, Wrapping: fyne.TextWrapWord, Importance: widget.WarningImportance})
	}
	left.Add(regionNotes)
	left.Add(d.solveRow(s))
	if still.Projection == nil {
		return left
	}
	planner := newPlanner(view.Viewer, still)
	group.StarActions = func(card *panel.Scope, _ viewertools.View) fyne.CanvasObject {
		return card.Button("Put the boresight here", "Make this place the plan's target.", func() {
			if star := view.Chosen(); star != nil {
				planner.target = star.Direction
				planner.show()
				planner.changed()
			}
		})
	}
	side := form{planner, s, group}.panels()
	planner.changed = s.Draw
	return kit.Row(theme.Gap, kit.Grow(left), side)
}

func (d *document) still() *viewer.Still {
	image := d.image
	still := &viewer.Still{Name: filepath.Base(d.path), Plane: image.Plane, Projection: image.Projection}
	if d.solution != nil {
		still.Projection = d.solution.Projection
	}
	still.Unit, _ = image.Header.Text("BUNIT")
	simulated, _ := image.Header.Text("SIMULATE") // the engine writes this keyword in the frames that it logs
	still.Simulated = simulated == "T"
	still.Epoch = picture.Date(image) // without a date, the stars are drawn at their J2000 places
	return still
}
