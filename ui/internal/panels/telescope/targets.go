package telescope

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging/objects"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// internalPosition matches the positions that the engine keeps for itself, which are not
// targets. Some follow the telescope. Tracking, nods, scans and offsets use the others.
var internalPosition = regexp.MustCompile(`^(actual|desired|cmded|chop_ref|sibs|tabs|(wfi|ffi|fpi)_fov|` +
	`trk_pos|trc_aoi[1-8]|reference|temp|a|b|x|user_pat_pt_[12])$`)

// destination is a row of the list of targets.
type destination struct {
	name string
	// detail is the row's second line: the target's leg and its other name.
	detail string
	// position is the argument of ta_pos.goto.
	position string
	// named is true of a position that the engine keeps. Its row follows its coordinates.
	named     bool
	reach     reach
	reachText string
}

// maxFound is how many objects a search of the catalogue lists.
const maxFound = 50

// Targets lists the named positions, then the plan's targets and some well-known objects, with
// those in reach first. A search looks through the whole catalogue. Only Go moves the telescope.
func Targets(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	names := s.Item("coord.pos.all_names")
	plan := flight.Follow(s)
	geometry, bodies := watchSkyGeometry(s), flight.WatchBodies(s)
	search := kit.NewField("Find a target by name")
	newRow := func() (fyne.CanvasObject, func(destination)) { return targetRow(s, sender, geometry) }
	list := kit.NewList("No target has that name", newRow)
	found := lookUp("")
	draw := func() {
		choice := targetChoice{search: search.Text, found: found, geometry: geometry(), bodies: bodies()}
		list.Set(choice.rows(strings.Fields(names.Value().Text), plan))
	}
	s.OnDraw(draw)
	search.OnChanged = func(text string) {
		found = lookUp(text)
		draw()
		list.ShowStart()
	}
	searchBar := kit.Inset(theme.Padding, 0, kit.Column(theme.Gap, kit.Grow(), search))
	return kit.Column(0, searchBar, control.Problem(s, plan.Err), kit.Grow(list), sender.Outcome)
}

// lookUp returns the objects that a search finds, or the well-known ones if it is empty.
func lookUp(search string) (found []*objects.Object) {
	if strings.TrimSpace(search) != "" {
		return objects.Search(search, maxFound)
	}
	for o := range objects.All() {
		if o.Moves || o.CommonName != "" && (o.Magnitude < 3 || strings.HasPrefix(o.Name, "M ")) {
			found = append(found, o)
		}
	}
	return found
}

// targetChoice is what the list is made from.
type targetChoice struct {
	search   string
	found    []*objects.Object
	geometry skyGeometry
	bodies   []flight.Body
}

// cataloguePrefix begins the name of a position that Go makes for an object, so that it
// does not replace one of the users' own.
const cataloguePrefix = "sky_"

func (c targetChoice) rows(positions []string, plan *flight.Flight) []destination {
	var known []destination
	// A position that Go has made is listed as its target, and not again under its own name.
	made := map[string]bool{}
	for _, leg := range plan.Legs() {
		if leg.Target == nil {
			continue
		}
		name := leg.Target.Name
		key := fmt.Sprintf("leg%d_%s", leg.Number, positionName(name))
		made[key] = true
		d := c.legRow(key, name, leg.Target.RADeg, leg.Target.DecDeg)
		d.detail = fmt.Sprintf("leg %d", leg.Number)
		o, catalogued := objects.Find(name)
		if catalogued {
			d.detail += "  ·  " + describe(o, name)
		}
		if format.Matches(c.search, d.name, d.detail) || catalogued && slices.Contains(c.found, o) {
			known = append(known, d)
		}
	}
	for _, o := range c.found {
		key := cataloguePrefix + positionName(o.Name)
		made[key] = true
		known = append(known, c.objectRow(key, o))
	}
	if strings.TrimSpace(c.search) == "" { // a search keeps its best match on top
		slices.SortStableFunc(known, func(a, b destination) int { return cmp.Compare(a.reach, b.reach) })
	}
	var named []destination
	for _, name := range positions {
		if !internalPosition.MatchString(name) && !made[name] && format.Matches(c.search, name) {
			named = append(named, destination{name: name, position: panel.Word(name), named: true})
		}
	}
	return append(named, known...)
}

// legRow goes to the plan's coordinates, or to the planet or moon that is now near them.
func (c targetChoice) legRow(key, name string, raDeg, decDeg float64) destination {
	direction := sky.Direction(raDeg*sky.Degree, decDeg*sky.Degree)
	for _, body := range c.bodies {
		if strings.EqualFold(strings.TrimSuffix(name, " Barycenter"), body.Name) && body.Place.Separation(direction) < 3*sky.Degree {
			return c.objectRow(key, body.Object)
		}
	}
	d := destination{name: name, position: fmt.Sprintf("%s(ra=%.7f dec=%.6f)", key, raDeg/15, decDeg)}
	d.reach, d.reachText = c.geometry.reachOf(direction)
	return d
}

func (c targetChoice) objectRow(key string, o *objects.Object) destination {
	d := destination{name: o.Title(), detail: describe(o, o.Title()), reach: unknownReach}
	d.position = fmt.Sprintf(`%s(cat_name="%s")`, key, objects.Key(o.Name))
	if !o.Moves {
		d.reach, d.reachText = c.geometry.reachOf(o.Direction)
	}
	for _, body := range c.bodies {
		if body.Object == o {
			d.reach, d.reachText = c.geometry.reachOf(body.Place)
		}
	}
	return d
}

// describe gives an object's kind, after a name other than the one that is shown.
func describe(o *objects.Object, shown string) string {
	for _, name := range []string{o.Name, o.Title()} {
		if objects.Key(name) != objects.Key(shown) {
			return name + ", " + o.Kind
		}
	}
	if o.Moves {
		return o.Kind
	}
	return o.Kind + " in " + o.Constellation
}

var notInNames = regexp.MustCompile(`[^a-z0-9]+`)

// positionName turns a target's name into a name that a position may have.
func positionName(name string) string {
	const maxLength = 40
	key := notInNames.ReplaceAllString(strings.ToLower(name), "_")
	return key[:min(len(key), maxLength)]
}

// targetRow watches the coordinates of whichever named position it shows, so
// that only those in view are subscribed to.
func targetRow(s *panel.Scope, sender *panel.Sender, geometry func() skyGeometry) (fyne.CanvasObject, func(destination)) {
	var shown destination
	small := kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}
	title, detail := kit.NewText("", kit.Style{Elastic: true}), kit.NewText("", small)
	small.Align = fyne.TextAlignTrailing
	state := kit.NewText("", small)
	showReach := func(how reach, text string) {
		if how == inReach {
			state.Set(text, theme.Good)
		} else {
			state.Set(text, theme.Muted)
		}
	}
	move := control.Compact(s.CommandButton("Go", "Move the boresight to this target.", "ta_pos.goto", func() {
		sender.Send("ta_pos.goto pos=" + shown.position)
	}))
	itemScope := s.Child()
	texts := kit.Column(-1, kit.Row(theme.Gap, kit.Grow(title), kit.AtLeast(92, 0, state)), detail)
	return kit.Row(theme.Gap, kit.Grow(texts), kit.Middle(move)), func(d destination) {
		before := shown
		shown = d
		if d == before {
			return
		}
		itemScope.Close()
		title.SetText(d.name)
		if !d.named {
			detail.SetText(d.detail)
			showReach(d.reach, d.reachText)
			return
		}
		itemScope = s.Child()
		ra, dec := itemScope.Item("coord.pos."+d.name+".ra"), itemScope.Item("coord.pos."+d.name+".dec")
		itemScope.OnDraw(func() {
			detail.SetText(panel.Reading(ra.Value(), format.RA).Text + "  " + panel.Reading(dec.Value(), format.Dec).Text)
			if hours, degrees := ra.Value().Number, dec.Value().Number; math.IsNaN(hours + degrees) {
				showReach(unknownReach, "")
			} else {
				showReach(geometry().reachOf(sky.Direction(hours*sky.Hour, degrees*sky.Degree)))
			}
		})
	}
}
