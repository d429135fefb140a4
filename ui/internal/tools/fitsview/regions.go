package fitsview

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging/region"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

const regionsIcon viewertools.Icon = "M2 2H9V9H2Z M10.5 7L14 10.5L10.5 14L7 10.5Z"

type regionFile struct {
	name string
	*region.File
}

func readRegions(path string) (*regionFile, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	regions, err := region.Read(file)
	return &regionFile{filepath.Base(path), regions}, err
}

// regionLayer keeps a document's regions on its viewer.
type regionLayer struct {
	*document
	scope *panel.Scope
	group *viewertools.ViewGroup
	// on is the image that the regions are placed on.
	on region.Image
	// status says what was loaded, and what of it does not show.
	status *widget.Label
}

// regionsTool returns the tool that loads a DS9 region file, and the line that reports on it.
func (d *document) regionsTool(s *panel.Scope, group *viewertools.ViewGroup, still *viewer.Still) (*viewertools.Tool, fyne.CanvasObject) {
	l := &regionLayer{
		document: d, scope: s, group: group, status: &widget.Label{Wrapping: fyne.TextWrapWord},
		on: region.Image{Width: still.Plane.Width, Height: still.Plane.Height, Projection: still.Projection, Header: d.image.Header},
	}
	l.draw()
	return group.CardTool(regionsIcon, "Regions", "load a DS9 region file.", l.card), l.status
}

func (l *regionLayer) card(s *panel.Scope) (string, fyne.CanvasObject) {
	load := s.Button("Load DS9 regions…", "Draw a file's regions, in the place of any that are loaded.", func() {
		s.Close()
		l.scope.ShowFileDialog(dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
			if err != nil {
				l.group.Notify(fmt.Sprintf("Not loaded: %v.", err), kit.Danger)
			} else if file != nil {
				_ = file.Close()
				l.load(file.URI().Path())
			}
		}, l.scope.Window))
	})
	remove := s.Button("Remove regions", "Take the loaded regions off the image.", func() {
		s.Close()
		l.regions = nil
		l.draw()
	})
	kit.SetEnabled(remove, l.regions != nil)
	return "Regions", kit.Column(4, load, remove)
}

func (l *regionLayer) load(path string) {
	go func() {
		file, err := readRegions(path)
		l.scope.Dispatch(func() {
			switch {
			case l.scope.Closed():
			case err != nil:
				l.group.Notify(format.Abridge(fmt.Sprintf("%s is not loaded: %v.", filepath.Base(path), err), 300), kit.Danger)
			default:
				l.regions = file
				l.draw()
			}
		})
	}()
}

// draw places the regions away from the UI thread, since a catalogue may have thousands.
func (l *regionLayer) draw() {
	file := l.regions
	if file == nil {
		l.status.Hide()
		l.group.Chosen().SetRegions(nil)
		l.slot.Box.Refresh()
		return
	}
	go func() {
		outlines, notes := file.Place(l.on)
		l.scope.Dispatch(func() {
			if l.scope.Closed() || l.regions != file {
				return
			}
			l.group.Chosen().SetRegions(outlines)
			lines := slices.Concat([]string{fmt.Sprintf("%s, regions: %d", file.name, file.Len())}, notes, file.Notes)
			l.status.Importance = widget.MediumImportance
			if len(lines) > 1 {
				l.status.Importance = widget.WarningImportance
			}
			l.status.SetText(format.Abridge(strings.Join(lines, " · "), 400))
			l.status.Show()
			l.slot.Box.Refresh()
		})
	}()
}
