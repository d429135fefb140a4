package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/text/textfile"
)

// aorColumn is a column of the table that an .aor file becomes. Its path leads to its value.
type aorColumn struct{ heading, unit, path string }

// The paths of these begin at a target.
var aorTargetColumns = []aorColumn{
	{"name", "", "name"}, {"ra", "deg", "position/lon"}, {"dec", "deg", "position/lat"},
	{"pmra", "", "position/pm/lonPm"}, {"pmdec", "", "position/pm/latPm"}, {"NAIF id", "", "ephemeris/naifID"},
}

const aorData = "instrument/data/"

// The paths of these begin at a request.
var aorRequestColumns = []aorColumn{
	{"duration", "s", "est/duration"}, {"priority", "", aorData + "ObservingPriority"},
	{"instrument", "", aorData + "InstrumentName"},
	{"chop throw", "arcsec", aorData + "ChopThrow"}, {"chop angle", "deg", aorData + "ChopAngle"}, {"chop frame", "", aorData + "ChopAngleCoordinate"},
	{"nod throw", "arcsec", aorData + "NodThrow"}, {"nod angle", "deg", aorData + "NodAngle"}, {"nod frame", "", aorData + "NodAngleCoordinate"},
	{"mode", "", aorData + "ObsPlanMode"}, {"configuration", "", aorData + "ObsPlanConfig"},
	{"element 1", "", aorData + "InstrumentSpectralElement1"}, {"element 2", "", aorData + "InstrumentSpectralElement2"},
	{"chop type", "", aorData + "ChopType"}, {"nod type", "", aorData + "NodType"},
	{"map offset east", "", aorData + "MapCenterOffsetRA"}, {"map offset north", "", aorData + "MapCenterOffsetDec"},
	{"first date from", "", aorData + "After1UTDate"}, {"first date to", "", aorData + "Before1UTDate"},
	{"second date from", "", aorData + "After2UTDate"}, {"second date to", "", aorData + "Before2UTDate"},
}

// aorFile is a file of Astronomical Observation Requests, as SOFIA's planning tools save it.
type aorFile struct {
	parents map[*textfile.Element]*textfile.Element
	// named has each element's children by their names.
	named             map[*textfile.Element]map[string][]*textfile.Element
	requests, targets []*textfile.Element
}

// readAOR gives a row to each request, and then to each target that has no request.
func readAOR(text string) (*Table, error) {
	root, err := textfile.ParseXML(text)
	if err != nil {
		return nil, err
	}
	f := aorFile{parents: map[*textfile.Element]*textfile.Element{}, named: map[*textfile.Element]map[string][]*textfile.Element{}}
	f.index(root)
	t := &Table{Format: "SOFIA .aor", Name: f.text(root, "list/ProposalInfo/ProposalID"), Line: root.Line}
	for _, c := range slices.Concat(aorTargetColumns, aorRequestColumns) {
		t.Columns = append(t.Columns, Column{Heading: c.heading, Unit: c.unit})
	}
	t.Columns = append(t.Columns, columnsOf([]string{"equinox", "moving", "comment"})...)
	var b budget
	requested := map[[3]string]bool{}
	for _, request := range f.requests {
		cells := f.cells(f.find(request, "target"), request)
		requested[[3]string(cells)] = true
		if err := b.add(t, request.Line, cells); err != nil {
			return nil, err
		}
	}
	for _, target := range f.targets {
		cells := f.cells(target, nil)
		if requested[[3]string(cells)] {
			continue
		}
		if err := b.add(t, target.Line, cells); err != nil {
			return nil, err
		}
	}
	if t.Rows == nil {
		return nil, errors.New("line 1: it is a SOFIA .aor file with no request and no target")
	}
	if spare := len(t.Rows) - len(f.requests); spare > 0 {
		t.Notes = append(t.Notes, fmt.Sprintf("targets that have no request come last: %d of them", spare))
	}
	if f.requests != nil {
		t.Notes = append(t.Notes, "a duration includes the request's overhead; maps, dithers, guide stars and the instrument's other settings are not read")
	}
	return t, nil
}

func (f *aorFile) index(e *textfile.Element) {
	if e.Children != nil {
		f.named[e] = map[string][]*textfile.Element{}
	}
	for _, child := range e.Children {
		f.parents[child] = e
		f.named[e][child.Name] = append(f.named[e][child.Name], child)
		if child.Is("Request") {
			f.requests = append(f.requests, child)
		} else if strings.Contains(child.Name, "Target") && strings.HasSuffix(child.Name, "Single") && child.Children != nil {
			f.targets = append(f.targets, child)
		}
		f.index(child)
	}
}

// find follows a path of names, or returns nil. The tools write an object only once, and
// afterwards give its relative path as a reference.
func (f *aorFile) find(e *textfile.Element, path string) *textfile.Element {
	for name := range strings.SplitSeq(path, "/") {
		e = f.step(e, name)
		if e == nil {
			return nil
		}
		if reference := e.Attr("reference"); reference != "" {
			for name := range strings.SplitSeq(reference[:min(len(reference), 500)], "/") {
				e = f.step(e, name)
			}
		}
	}
	return e
}

func (f *aorFile) step(e *textfile.Element, name string) *textfile.Element {
	if name == ".." {
		return f.parents[e]
	}
	name, subscript, _ := strings.Cut(name, "[")
	number, _ := strconv.Atoi(strings.TrimSuffix(subscript, "]")) // no subscript means the first
	if all := f.named[e][name]; max(number, 1) <= len(all) {
		return all[max(number, 1)-1]
	}
	return nil
}

func (f *aorFile) text(e *textfile.Element, path string) string {
	if found := f.find(e, path); found != nil {
		return found.Text
	}
	return ""
}

// cells returns a row. The request is nil for a target that has none.
func (f *aorFile) cells(target, request *textfile.Element) (cells []string) {
	for _, c := range aorTargetColumns {
		cells = append(cells, f.text(target, c.path))
	}
	for _, c := range aorRequestColumns {
		cell := f.text(request, c.path)
		// The tools write a duration of zero until they have estimated it.
		if seconds, err := strconv.ParseFloat(cell, 64); c.unit == "s" && err == nil && seconds <= 0 {
			cell = ""
		}
		cells = append(cells, cell)
	}
	system := f.find(target, "position/coordSystem")
	frame := cmp.Or(f.text(system, "equinoxDesc"), f.text(system, "equinoxYear"))
	if name := f.text(system, "coodSysName"); name != "Equatorial" {
		frame = strings.TrimSpace(name + " " + frame)
	}
	moving := ""
	if target != nil && strings.Contains(target.Name+target.Attr("class"), "Moving") {
		moving = "yes"
	}
	comment := []string{cmp.Or(f.text(request, "aorID"), f.text(request, aorData+"aorID")), f.text(request, "title"), f.text(request, "observerComment")}
	comment = slices.DeleteFunc(comment, func(part string) bool { return part == "" })
	return append(cells, frame, moving, strings.Join(comment, "; "))
}
