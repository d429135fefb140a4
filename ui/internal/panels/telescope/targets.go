package telescope

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/targets"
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

// Targets lists the named positions, then the plan's targets and the built-in
// ones, with those in reach first.
func Targets(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	names := s.Item("coord.pos.all_names")
	plan := flight.Follow(s)
	geometry := watchSkyGeometry(s)
	search := kit.NewField("Find a target by name")
	newRow := func() (fyne.CanvasObject, func(destination)) { return targetRow(s, sender, geometry) }
	list := kit.NewList("No target has that name", newRow)
	var rows []destination
	draw := func() {
		all := destinations(strings.Fields(names.Value().Text), plan, geometry())
		rows = slices.DeleteFunc(all, func(d destination) bool { return !format.Matches(search.Text, d.name, d.detail) })
		list.Set(rows)
	}
	s.OnDraw(draw)
	search.OnChanged = func(string) {
		draw()
		list.ShowStart()
	}
	search.OnSubmitted = func(string) {
		if len(rows) == 1 {
			sender.Send("ta_pos.goto pos=" + rows[0].position)
		}
	}
	searchBar := kit.Inset(theme.Padding, 0, kit.Column(theme.Gap, kit.Grow(), search))
	return kit.Column(0, searchBar, control.Problem(s, plan.Err), kit.Grow(list), sender.Outcome)
}

func destinations(positions []string, plan *flight.Flight, geometry skyGeometry) []destination {
	var named, known []destination
	for _, name := range slices.DeleteFunc(slices.Clone(positions), internalPosition.MatchString) {
		named = append(named, destination{name: name, position: panel.Word(name), named: true})
	}
	add := func(t targets.Target, key string) {
		// A target that the telescope has been sent to is listed already, as a named position.
		if !slices.Contains(positions, key) {
			d := destination{name: t.Name, detail: t.Also, position: inlineTarget(key, t)}
			d.reach, d.reachText = geometry.reachOf(t.Direction())
			known = append(known, d)
		}
	}
	builtIn := slices.Clone(targets.All)
	for _, leg := range plan.Legs() {
		if leg.Target == nil {
			continue
		}
		t := targets.Target{
			Name: leg.Target.Name, Also: fmt.Sprintf("leg %d", leg.Number),
			RADeg: leg.Target.RADeg, DecDeg: leg.Target.DecDeg,
		}
		if i := slices.IndexFunc(builtIn, func(b targets.Target) bool { return b.Name == t.Name || b.Also == t.Name }); i >= 0 {
			t.Name = builtIn[i].Name
			t.Also += "  ·  " + builtIn[i].Also
			builtIn = slices.Delete(builtIn, i, i+1)
		}
		add(t, fmt.Sprintf("leg%d_%s", leg.Number, positionName(t.Name)))
	}
	for _, t := range builtIn {
		add(t, positionName(t.Name))
	}
	slices.SortStableFunc(known, func(a, b destination) int { return cmp.Compare(a.reach, b.reach) })
	return append(named, known...)
}

var notInNames = regexp.MustCompile(`[^a-z0-9]+`)

// positionName turns a target's name into a name that a position may have.
func positionName(name string) string {
	const maxLength = 40
	key := notInNames.ReplaceAllString(strings.ToLower(name), "_")
	return key[:min(len(key), maxLength)]
}

// inlineTarget writes a target as an inline position of SCL, with any proper motion.
func inlineTarget(key string, t targets.Target) string {
	motion := ""
	if t.EastMas != 0 || t.NorthMas != 0 {
		motion = fmt.Sprintf(" ra_year=%g dec_year=%g", t.EastMas, t.NorthMas)
	}
	return fmt.Sprintf("%s(ra=%.7f dec=%.6f%s)", key, t.RADeg/15, t.DecDeg, motion)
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
