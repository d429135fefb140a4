package planning

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var starRoles = map[string]string{"centroid": "Tracking star", "rof1": "Rotation star 1", "rof2": "Rotation star 2"}

// starChooser chooses guide stars for the telescope's target, or the selected request.
type starChooser struct {
	*toolbar
	model      *model
	forRequest bool
	// amplitudes are the entries for the amplitudes, in the order of amplitudeNames.
	amplitudes []*kit.Field

	// choice is nil while there is none, and problem then says why.
	choice  *scl.GuideStars
	problem string
	// selected is an index into the choice's stars, or −1.
	selected int
	// applied is the choice that the AOIs were last made for.
	applied *scl.GuideStars
}

var amplitudeNames = []string{"chop", "nod", "dither"}

func starsView(s *panel.Scope, m *model) fyne.CanvasObject {
	f := &starChooser{toolbar: newToolbar(s), model: m, forRequest: m.request() != nil, selected: -1}
	bar := f.layout(f.targetControls(), kit.Grow(), f.trackControls())
	f.follow()
	charts := kit.Row(theme.Gap)
	for _, camera := range []imaging.Camera{imaging.FPI, imaging.FFI, imaging.WFI} {
		chart := newStarChart(s, camera, f.pick)
		s.OnDraw(func() { chart.set(f.choice, f.selected) })
		charts.Add(kit.Grow(kit.NewFlushPanel(camera.String(), chart, kit.NewText("north up, east left", kit.Caption))))
	}
	return reflowingColumn(s, theme.Gap, bar, kit.Grow(charts), kit.Grow(kit.AtLeast(0, 150, f.listPanel())))
}

func (f *starChooser) pick(star int) {
	f.selected = star
	f.scope.Draw()
}

// request returns the request that the stars are for, or nil for the telescope's target.
func (f *starChooser) request() *scl.ObservationRequest {
	if f.forRequest {
		return f.model.request()
	}
	return nil
}

func (f *starChooser) arguments() (arguments string) {
	if r := f.request(); r != nil {
		arguments = fmt.Sprintf(" request=%d", r.ID)
	}
	for i, field := range f.amplitudes {
		if typed := strings.TrimSpace(field.Text); typed != "" {
			arguments += " " + amplitudeNames[i] + "=" + panel.Word(typed)
		}
	}
	return arguments
}

// follow asks for a new choice when the target or the amplitudes change. A replay cannot
// choose, so it shows the choice that was applied.
func (f *starChooser) follow() {
	s := f.scope
	applied := s.Item("plan.guide_stars.track_command")
	position := s.Item("ta_state.position")
	chop, nod := s.Item("sma.sky_amplitude"), s.Item("nod.amplitude")
	type edition struct {
		arrivals            int
		position, chop, nod string
	}
	control.QueryResult(s, func() (string, edition) {
		if needsLiveEngine(s) != "" {
			return "", edition{}
		}
		return "plan.stars" + f.arguments(), edition{f.model.updates, position.Value().Text, chop.Value().Text, nod.Value().Text}
	}, func(result app.Result) {
		f.setChoice(decodeReply[*scl.GuideStars](f.model.decodeErrors, "plan.stars", result), result.Message)
	})
	refusal := control.Query(s, "get list=plan.guide_stars.json", func() int64 { return applied.Value().Time.UnixNano() }, func(value scl.Value) {
		f.applied = decodeItem[*scl.GuideStars](f.model.decodeErrors, "plan.guide_stars.json", value)
		if needsLiveEngine(s) != "" {
			f.setChoice(f.applied, "No guide stars had been chosen by this time")
		}
	})
	f.model.decodeErrors.noteRefusal(s, "plan.guide_stars.json", refusal)
}

// setChoice shows a choice, or the problem if the choice is nil. No star is then selected.
func (f *starChooser) setChoice(choice *scl.GuideStars, problem string) {
	f.choice, f.problem = choice, problem
	f.selected = -1
}

func (f *starChooser) targetControls() fyne.CanvasObject {
	s := f.scope
	live := func() string { return needsLiveEngine(s) }
	own := f.button("The telescope's target", "Choose stars for where the telescope points.", "plan.stars", func() {
		f.forRequest = false
		s.Draw()
	}, live)
	var requested *kit.Button
	requested = dropDown(f.button("A request", "Choose stars for one of the requests.", "plan.stars", func() {
		chooseRequest(s, f.model, requested, func(id int) {
			f.forRequest = true
			f.model.selectRequest(id)
			s.Draw()
		})
	}, live, f.model.needsRequests))
	s.OnDraw(func() {
		r, label := f.request(), "A request"
		if r != nil {
			label = format.Abridge(fmt.Sprintf("%d  %s", r.ID, r.Name), 22)
		}
		requested.Set(label, requested.Icon, requested.Importance)
		control.Fill(own, r == nil)
		control.Fill(requested, r != nil)
	})
	controls := kit.Row(theme.Gap, own, kit.AtLeast(190, 0, requested), kit.NewRule())
	for _, name := range amplitudeNames {
		field := f.field("as set", "The "+name+" amplitude to leave room for, in arcseconds. Left empty, it is the one that is set up.", own)
		field.OnSubmitted = nil
		f.amplitudes = append(f.amplitudes, field)
		controls.Add(caption(format.Sentence(name) + ", ″"))
		controls.Add(kit.AtLeast(58, 0, field))
	}
	return controls
}

func (f *starChooser) trackControls() fyne.CanvasObject {
	s := f.scope
	point := f.button("Point there", "Give the telescope this request's position, roll and dither.", "ta_pos.goto", f.point, func() string {
		if f.request() == nil {
			return "Choose a request first."
		}
		return ""
	})
	const applyHelp = "Put AOIs 1 to 3 on the chosen stars, in place of those that are there."
	apply := f.button("Make the AOIs", applyHelp, "plan.stars_apply", func() {
		noteApplied := func(result app.Result) {
			f.applied = decodeReply[*scl.GuideStars](f.model.decodeErrors, "plan.stars_apply", result)
			f.say("The AOIs are on these stars. Track once the telescope is there.", kit.Good)
		}
		f.sender.Start(panel.Task{OnSuccess: noteApplied}, "plan.stars_apply"+f.arguments())
	}, func() string {
		if f.choice == nil || len(f.choice.Stars) == 0 || f.choice.Stars[0].Role == "" {
			return "There is no star to track."
		}
		return ""
	})
	command := s.Item("plan.guide_stars.track_command")
	correctOn := s.Item("plan.guide_stars.correct_on")
	firstAOI := s.Item("tracker.aoi1.state")
	track := f.button("Track", "Take out the gyros' drift on the stars, and then track on the AOIs.", "ta_pos.track", func() {
		var lines []string
		for area := range strings.FieldsSeq(correctOn.Value().Text) {
			lines = append(lines, "coord.correct position="+area)
		}
		f.sender.StartInTurn("Finding the stars…", append(lines, command.Value().Text), func() {})
	}, func() string {
		aoiRemoved := strings.HasSuffix(correctOn.Value().Text, "trc_aoi1") && firstAOI.Value().Text == "undefined"
		if !sameTarget(f.choice, f.applied) || command.Value().Text == "" || aoiRemoved {
			return "Make the AOIs for this target first."
		}
		return ""
	})
	return kit.Row(theme.Gap, point, apply, track, kit.Middle(kit.AtLeast(76, 0, control.Badge(s, telescope.TrackingState(s)))))
}

// sameTarget reports whether two choices are for one place, give or take the size of a dither.
func sameTarget(a, b *scl.GuideStars) bool {
	place := func(t scl.PlanTarget) sky.Vector { return sky.Direction(t.RADeg*sky.Degree, t.DecDeg*sky.Degree) }
	return a != nil && b != nil && place(a.Target).Separation(place(b.Target)) < 120*sky.Arcsecond
}

func (f *starChooser) point() {
	r := f.request()
	if r == nil {
		return
	}
	sendCommands := func(result app.Result) {
		f.sender.StartInTurn("Moving to "+r.Name+"…", textsOf(answer(result, "commands")), func() {
			f.say(format.Sentence(strings.Join(textsOf(answer(result, "notes")), dot)), kit.Caution)
		})
	}
	f.sender.Start(panel.Task{Query: true, OnSuccess: sendCommands}, fmt.Sprintf("plan.setup id=%d", r.ID))
}

func (f *starChooser) listPanel() fyne.CanvasObject {
	list := newTable("", textColumn("CAMERA", 50, 0), numberColumn("MAGNITUDE", 66), numberColumn("EAST", 64), numberColumn("NORTH", 64),
		numberColumn("RA", 100), numberColumn("DEC", 96), textColumn("VERDICT", 200, 1))
	list.OnTapped = func(r row) { f.pick(r.key) }
	about := kit.NewText("", kit.Caption)
	notes := kit.NewParagraph("", theme.Muted)
	type key struct {
		choice   *scl.GuideStars
		problem  string
		selected int
	}
	onChange(f.scope, func() key { return key{f.choice, f.problem, f.selected} }, func() {
		var rows []row
		var title, notesText string
		chosen := 0
		arcsec := format.Signed(0, "″")
		list.SetEmpty(format.Sentence(cmp.Or(f.problem, "The catalogue has no star here")))
		if f.choice != nil {
			for i, star := range f.choice.Stars {
				r := newRow(i, kit.Normal, strings.ToUpper(star.Camera), format.Fixed(2, "")(star.Magnitude),
					arcsec(star.EastArcsec), arcsec(star.NorthArcsec), format.RA(star.RADeg/15), format.Dec(star.DecDeg),
					cmp.Or(starRoles[star.Role], star.Reason))
				r.marked = i == f.selected
				if star.Role != "" {
					r.level = kit.Good
					chosen++
				}
				rows = append(rows, r)
			}
			title = fmt.Sprintf("%s%s%d chosen%s%d rejected", format.Abridge(f.choice.Target.Name, 40), dot, chosen, dot, len(rows)-chosen)
			notesText = format.Sentence(strings.Join(f.choice.Notes, "; ")) + "."
		}
		about.SetText(title)
		notes.Set(notesText, theme.Muted)
		list.Set(rows)
		list.Reveal(max(0, f.selected))
	})
	body := reflowingColumn(f.scope, 0, kit.Grow(list.box), kit.NewRule(), kit.Inset(theme.Padding, 4, paragraphBox(notes)))
	return kit.NewFlushPanel("Stars", body, about)
}
