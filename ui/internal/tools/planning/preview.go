package planning

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// maxChosen is the limit of plan.choose, and also the rows of one page.
	maxChosen         = 500
	ignored, asInFile = "ignore", "as in the file"
)

// listPreview is the dialog that shows what is understood of a list before it is loaded. With
// no file it shows the loaded list, and only chooses among its requests.
type listPreview struct {
	scope *panel.Scope
	// page is the toolbar of the page, which sends the command that the dialog ends with.
	page *toolbar
	file string

	// corrections has a role, and perhaps a unit, for some columns, which count from 1.
	corrections map[int]string
	frame       string
	table       int
	skipBad     bool
	match       string
	offset      int

	shown scl.ListPreview
	// answered is the command that shown is the answer to, and readAs is its reading.
	answered, readAs string
	// chosen is nil until the first answer.
	chosen map[int]bool
	// column is the number of the selected column.
	column int
	// changes counts the changes to the four fields above.
	changes int
}

func showPreview(page *toolbar, file string) {
	p := &listPreview{scope: page.scope.Child(), page: page, file: file, corrections: map[int]string{}, column: 1}
	s := p.scope
	control.QueryResult(s, func() (string, int) { return p.line(), 0 }, p.take)
	title := kit.NewText("", kit.Style{Size: theme.Regular + 2, Bold: true, Elastic: true})
	notes := newFactList()
	body := kit.Row(theme.Gap, kit.Grow(p.requestsPanel()))
	if file != "" {
		body = kit.Row(theme.Gap, kit.AtLeast(400, 0, p.columnsPanel()), body.Objects[0])
	}
	onChange(s, func() string { return p.answered }, func() {
		title.SetText(cmp.Or(p.shown.File, file) + dot + cmp.Or(p.shown.Format, "reading"))
		var facts []fact
		if p.shown.Problem != "" {
			facts = append(facts, fact{"Cannot be loaded", p.shown.Problem, kit.Danger})
		}
		for _, note := range p.shown.Notes {
			facts = append(facts, fact{"Note", note, kit.Normal})
		}
		notes.set(facts...)
	})
	content := reflowingColumn(s, theme.Gap, title, kit.Grow(body), kit.AtLeast(0, 96, notes.Scroll), p.buttons())
	room := s.Window.Canvas().Size()
	popUp := widget.NewModalPopUp(kit.Inset(10, 8, kit.AtLeast(min(room.Width-80, 1100), min(room.Height-80, 760), content)), s.Window.Canvas())
	s.OnClose(popUp.Hide)
	popUp.Show()
	s.Draw()
}

// reading returns the arguments that plan.preview and plan.load share.
func (p *listPreview) reading() string {
	if p.file == "" {
		return ""
	}
	args := " file=" + panel.Word(p.file)
	var corrections []string
	for _, number := range slices.Sorted(maps.Keys(p.corrections)) {
		corrections = append(corrections, scl.Quote(fmt.Sprintf("%d=%s", number, p.corrections[number])))
	}
	if corrections != nil {
		args += " columns=[" + strings.Join(corrections, " ") + "]"
	}
	if p.frame != "" {
		args += " coord_sys=" + p.frame
	}
	if p.table > 0 {
		args += fmt.Sprint(" table=", p.table)
	}
	if p.skipBad {
		args += " skip_bad=yes"
	}
	return args
}

func (p *listPreview) line() string {
	line := fmt.Sprintf("plan.preview%s offset=%d count=%d", p.reading(), p.offset, maxChosen)
	if p.match != "" {
		line += " match=" + scl.Quote(p.match)
	}
	return line
}

func (p *listPreview) take(result app.Result) {
	errs := decodeErrors{}
	preview := decodeReply[scl.ListPreview](errs, "plan.preview", result)
	if result.Outcome != app.Succeeded {
		// The columns stay, so that the correction that was refused can be undone.
		preview = scl.ListPreview{Format: p.shown.Format, Columns: p.shown.Columns, Roles: p.shown.Roles, Problem: result.Final.Message()}
	} else if err := errs["plan.preview"]; err != nil {
		preview.Problem = "the MCCS's reply cannot be read: " + err.Error()
	}
	// Another reading may number the rows differently, so it begins a new choice.
	if p.chosen == nil || p.readAs != p.reading() {
		p.chosen = map[int]bool{}
		for _, id := range preview.Chosen {
			p.chosen[id] = true
		}
	}
	p.shown, p.answered, p.readAs = preview, p.line(), p.reading()
	p.changes++
}

func (p *listPreview) change(apply func()) {
	apply()
	p.changes++
	p.scope.Draw()
}

// correct gives the selected column a role, which any other corrected column then loses.
func (p *listPreview) correct(role, unit string) {
	p.change(func() {
		maps.DeleteFunc(p.corrections, func(_ int, other string) bool { return role != ignored && strings.Fields(other)[0] == role })
		p.corrections[p.column] = strings.TrimSpace(role + " " + strings.TrimPrefix(unit, asInFile))
	})
}

func (p *listPreview) selectedColumn() scl.ListColumn {
	if p.column > len(p.shown.Columns) {
		return scl.ListColumn{}
	}
	return p.shown.Columns[p.column-1]
}

func (p *listPreview) columnsPanel() fyne.CanvasObject {
	list := newTable("It has no columns to correct", textColumn("COLUMN", 90, 1), textColumn("EXAMPLE", 90, 1), textColumn("READ AS", 110, 0))
	list.OnTapped = func(r row) { p.change(func() { p.column = r.key }) }
	role := kit.NewChoice(func(role string) { p.correct(role, "") })
	unit := kit.NewChoice(func(unit string) { p.correct(p.selectedColumn().Role, unit) })
	frame := kit.NewChoice(func(frame string) { p.change(func() { p.frame = strings.TrimPrefix(frame, asInFile) }) })
	var sheet *kit.Choice
	sheet = kit.NewChoice(func(option string) {
		p.change(func() {
			p.table, p.column, p.offset = slices.Index(sheet.Options, option)+1, 1, 0
			clear(p.corrections)
		})
	})
	skip := widget.NewCheck("Leave out rows that cannot be read", func(on bool) { p.change(func() { p.skipBad = on }) })
	sheetRow := control.Labelled("Table", sheet)
	controls := kit.Column(theme.Gap, kit.Row(theme.Gap, kit.Grow(control.Labelled("The selected column holds", role)), kit.Grow(control.Labelled("Unit", unit))),
		kit.Row(theme.Gap, kit.Grow(control.Labelled("Coordinates", frame)), kit.Grow(sheetRow)), skip)
	onChange(p.scope, func() int { return p.changes }, func() {
		rows := make([]row, len(p.shown.Columns))
		for i, c := range p.shown.Columns {
			rows[i] = newRow(i+1, kit.Normal, c.Heading, c.Example, strings.TrimSuffix(c.Role+", "+c.Unit, ", "))
			if c.Role == ignored {
				rows[i] = newRow(i+1, kit.Quiet, c.Heading, c.Example, "not read")
			}
			rows[i].marked = i+1 == p.column
		}
		list.Set(rows)
		selected := p.selectedColumn()
		var names, tables []string
		units := []string{asInFile}
		for _, r := range p.shown.Roles {
			names = append(names, r.Name)
			if r.Name == selected.Role {
				units = append(units, r.Units...)
			}
		}
		role.Set(names, selected.Role)
		unit.Set(units, cmp.Or(selected.Unit, asInFile))
		kit.SetEnabled(unit, len(units) > 1)
		frame.Set([]string{asInFile, "J2000", "B1950", "B1900", "galactic", "ecliptic"}, cmp.Or(p.frame, asInFile))
		for i, name := range p.shown.Tables {
			tables = append(tables, fmt.Sprintf("%d  %s", i+1, format.Abridge(name, 18)))
		}
		if p.shown.Table > 0 {
			sheet.Set(tables, tables[p.shown.Table-1])
		}
		kit.SetVisible(sheetRow, len(sheet.Options) > 1)
		kit.SetVisible(controls, len(rows) > 0)
	})
	return kit.NewFlushPanel("Columns", reflowingColumn(p.scope, 0, kit.Grow(list.box), kit.NewRule(), kit.Inset(theme.Padding, theme.Gap, controls)))
}

func (p *listPreview) requestsPanel() fyne.CanvasObject {
	s := p.scope
	list := newTable("No requests", numberColumn("ID", 48), textColumn("TARGET", 90, 1), numberColumn("RA, J2000", 92),
		numberColumn("DEC", 86), numberColumn("DURATION", 58), numberColumn("PRIORITY", 50), textColumn("SCHEDULE", 58, 0))
	list.OnTapped = func(r row) {
		p.change(func() {
			if p.chosen[r.key] {
				delete(p.chosen, r.key)
			} else {
				p.chosen[r.key] = true
			}
		})
	}
	find := kit.NewField("Find by name")
	find.OnChanged = func(text string) { p.change(func() { p.match, p.offset = fmt.Sprintf("%.80s", text), 0 }) }
	all := s.Button("Choose these", "Add the requests of this page to the choice.", func() {
		p.change(func() {
			for _, r := range p.shown.Requests {
				p.chosen[r.ID] = true
			}
		})
	})
	none := s.Button("Choose none", "Empty the choice, on every page.", func() { p.change(func() { clear(p.chosen) }) })
	turn := func(label string, by int) *kit.Button {
		return s.Button(label, "Show the "+strings.ToLower(label)+" page.", func() {
			p.change(func() { p.offset = max(0, p.offset+by) })
			list.ShowStart()
		})
	}
	previous, next := turn("Previous", -maxChosen), turn("Next", maxChosen)
	about := kit.NewText("", kit.Caption)
	onChange(s, func() int { return p.changes }, func() {
		rows := make([]row, len(p.shown.Requests))
		for i, r := range p.shown.Requests {
			ra, dec, level, state := "moves", "", kit.Quiet, "no"
			if r.RADeg != nil && r.DecDeg != nil {
				ra, dec = format.RA(*r.RADeg/15), format.Dec(*r.DecDeg)
			}
			if p.chosen[r.ID] {
				level, state = kit.Normal, "yes"
			}
			rows[i] = newRow(r.ID, level, strconv.Itoa(r.ID), r.Name, ra, dec, durationText(r.Seconds), strconv.Itoa(r.Priority), state)
		}
		list.Set(rows)
		about.SetText("")
		if len(rows) > 0 && p.answered == p.line() {
			about.SetText(fmt.Sprintf("%d to %d of %d", p.offset+1, p.offset+len(rows), p.shown.Matching))
		}
		kit.SetEnabled(previous, p.offset > 0)
		kit.SetEnabled(next, p.offset+maxChosen < p.shown.Matching)
	})
	bar := kit.Inset(theme.Padding, theme.Gap, kit.Row(theme.Gap, kit.Grow(find), all, none, previous, next))
	return kit.NewFlushPanel("Targets", kit.Column(0, kit.Grow(list.box), kit.NewRule(), bar), about)
}

// obstacle says why the dialog cannot be accepted, or returns "".
func (p *listPreview) obstacle() string {
	switch {
	case p.answered != p.line():
		return "The MCCS is reading the list."
	case p.shown.Problem != "":
		return "Correct a column, or mend the file."
	case len(p.chosen) == 0:
		return "Click the targets to schedule."
	case len(p.chosen) > maxChosen:
		return fmt.Sprintf("%d are chosen, and the scheduler takes at most %d.", len(p.chosen), maxChosen)
	}
	return ""
}

func (p *listPreview) buttons() fyne.CanvasObject {
	s := p.scope
	verb, command := "Load", "plan.load"
	if p.file == "" {
		verb, command = "Apply", "plan.choose"
	}
	accept := s.Button(verb, "Schedule from the chosen targets. ("+command+")", func() {
		s.Close()
		// The ids may not fit in one line.
		line := "plan.choose"
		if p.file != "" {
			line = "plan.load" + p.reading()
		}
		var lines []string
		for ids := range slices.Chunk(idRanges(slices.Sorted(maps.Keys(p.chosen))), 150) {
			lines = append(lines, line+" ids="+scl.Quote(strings.Join(ids, ",")))
			line = "plan.choose mode=add"
		}
		p.page.sender.StartInTurn("Loading "+p.shown.File, lines, func() {})
	})
	accept.Importance = widget.HighImportance
	state := newMutedText()
	s.OnDraw(func() {
		reason := cmp.Or(s.App.Refusal(command), p.obstacle())
		accept.Refuse(reason)
		state.SetText(cmp.Or(reason, fmt.Sprintf("%d of %d are chosen for scheduling. Click a target to change that.", len(p.chosen), p.shown.Total)))
	})
	return kit.Row(theme.Gap, kit.Grow(state), kit.AtLeast(84, 0, kit.NewButton("Cancel", "", s.Close)), kit.AtLeast(84, 0, accept))
}

// idRanges writes sorted ids as ranges, such as 1-20.
func idRanges(ids []int) (ranges []string) {
	for first := 0; first < len(ids); {
		last := first
		for last+1 < len(ids) && ids[last+1] == ids[last]+1 {
			last++
		}
		text := strconv.Itoa(ids[first])
		if last > first {
			text += "-" + strconv.Itoa(ids[last])
		}
		ranges, first = append(ranges, text), last+1
	}
	return ranges
}
