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

// ownPosition matches the engine's own, which are no targets: some follow the
// telescope, and the rest are where tracking, nods, scans and offsets keep their places.
var ownPosition = regexp.MustCompile(`^(actual|desired|cmded|chop_ref|sibs|tabs|(wfi|ffi|fpi)_fov|` +
	`trk_pos|trc_aoi[1-8]|reference|temp|a|b|x|user_pat_pt_[12])$`)

// destination is a row of the list of targets.
type destination struct {
	name, also string
	// position is the argument of ta_pos.goto.
	position string
	// named is true of a position that the engine keeps. Its row follows its coordinates.
	named  bool
	reach  reach
	advice string
}

// Targets lists the named positions, then the plan's targets and the built-in
// ones, with those in reach first.
func Targets(s *panel.Scope) fyne.CanvasObject {
	sender, names, plan, watch := s.Sender(), s.Item("coord.pos.all_names"), flight.Follow(s), watchOutlook(s)
	search := kit.NewField("Find a target by name")
	list := kit.NewList("No target has that name", func() (fyne.CanvasObject, func(destination)) { return targetRow(s, sender, watch) })
	var rows []destination
	draw := func() {
		rows = slices.DeleteFunc(destinations(strings.Fields(names.Value().Text), plan, watch()), func(d destination) bool {
			return !format.Matches(search.Text, d.name, d.also)
		})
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
	return kit.Column(0, kit.Inset(theme.Padding, 0, kit.Column(theme.Gap, kit.Grow(), search)), kit.Grow(list), sender.Outcome)
}

func destinations(positions []string, plan *flight.Flight, now outlook) []destination {
	var named, known []destination
	for _, name := range slices.DeleteFunc(slices.Clone(positions), ownPosition.MatchString) {
		named = append(named, destination{name: name, position: panel.Word(name), named: true})
	}
	add := func(t targets.Target, key string) {
		// One that has been visited is a named position already.
		if !slices.Contains(positions, key) {
			d := destination{name: t.Name, also: t.Also, position: inline(key, t)}
			d.reach, d.advice = now.judge(t.Direction())
			known = append(known, d)
		}
	}
	builtIn := slices.Clone(targets.All)
	for _, leg := range plan.Legs() {
		if leg.Target == nil {
			continue
		}
		t := targets.Target{Name: leg.Target.Name, Also: fmt.Sprintf("leg %d", leg.Number), RADeg: leg.Target.RADeg, DecDeg: leg.Target.DecDeg}
		if i := slices.IndexFunc(builtIn, func(b targets.Target) bool { return b.Name == t.Name || b.Also == t.Name }); i >= 0 {
			t.Name, t.Also = builtIn[i].Name, t.Also+"  ·  "+builtIn[i].Also
			builtIn = slices.Delete(builtIn, i, i+1)
		}
		add(t, fmt.Sprintf("leg%d_%s", leg.Number, keyOf(t.Name)))
	}
	for _, t := range builtIn {
		add(t, keyOf(t.Name))
	}
	slices.SortStableFunc(known, func(a, b destination) int { return cmp.Compare(a.reach, b.reach) })
	return append(named, known...)
}

var notInNames = regexp.MustCompile(`[^a-z0-9]+`)

// keyOf makes a position's name of a target's.
func keyOf(name string) string {
	const longest = 40
	key := notInNames.ReplaceAllString(strings.ToLower(name), "_")
	return key[:min(len(key), longest)]
}

func inline(key string, t targets.Target) string {
	motion := ""
	if t.EastMas != 0 || t.NorthMas != 0 {
		motion = fmt.Sprintf(" ra_year=%g dec_year=%g", t.EastMas, t.NorthMas)
	}
	return fmt.Sprintf("%s(ra=%.7f dec=%.6f%s)", key, t.RADeg/15, t.DecDeg, motion)
}

// targetRow watches the coordinates of whichever named position it shows, so
// that only those in view are subscribed to.
func targetRow(s *panel.Scope, sender *panel.Sender, watch func() outlook) (fyne.CanvasObject, func(destination)) {
	var shown destination
	small := kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}
	title, detail := kit.NewText("", kit.Style{Elastic: true}), kit.NewText("", small)
	small.Align = fyne.TextAlignTrailing
	state := kit.NewText("", small)
	advise := func(how reach, advice string) {
		if how == inReach {
			state.Set(advice, theme.Good)
		} else {
			state.Set(advice, theme.Muted)
		}
	}
	move := control.Low(s.CommandButton("Go", "Move the boresight to this target.", "ta_pos.goto", func() { sender.Send("ta_pos.goto pos=" + shown.position) }))
	watching := s.Child()
	words := kit.Column(-1, kit.Row(theme.Gap, kit.Grow(title), kit.AtLeast(92, 0, state)), detail)
	return kit.Row(theme.Gap, kit.Grow(words), kit.Middle(move)), func(d destination) {
		before := shown
		shown = d
		if d == before {
			return
		}
		watching.Close()
		title.SetText(d.name)
		if !d.named {
			detail.SetText(d.also)
			advise(d.reach, d.advice)
			return
		}
		watching = s.Child()
		ra, dec := watching.Item("coord.pos."+d.name+".ra"), watching.Item("coord.pos."+d.name+".dec")
		watching.OnDraw(func() {
			detail.SetText(panel.Reading(ra.Value(), format.RA).Text + "  " + panel.Reading(dec.Value(), format.Dec).Text)
			if hours, degrees := ra.Value().Number, dec.Value().Number; math.IsNaN(hours + degrees) {
				advise(unknownReach, "")
			} else {
				advise(watch().judge(sky.Direction(hours*sky.Hour, degrees*sky.Degree)))
			}
		})
	}
}
