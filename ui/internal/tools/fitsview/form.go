package fitsview

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const noInstrument = "none"

type modeName struct {
	Instrument string `json:"instrument"`
	Mode       string `json:"mode"`
}

var savedMode = app.Setting[modeName]{Name: "fits.footprint", Default: modeName{Instrument: "forcast"}}

// form is the plan in figures, beside the image.
type form struct {
	*planner
	scope *panel.Scope
	box   *viewertools.ViewGroup
}

func (f form) panels() fyne.CanvasObject {
	instrument, mode := f.choices()
	pair := func(length, angle fyne.CanvasObject) fyne.CanvasObject {
		return kit.Row(4, kit.Grow(length), kit.NewText("″  at", kit.Caption), kit.Grow(angle), kit.NewText("°", kit.Caption))
	}
	chop := viewertools.Options(f.scope, "whether the secondary mirror chops.", []string{"No chop", "Chop"},
		func() int { return map[bool]int{true: 1}[f.chopping] }, func(n int) { f.chopping = n == 1; f.show() })
	nod := viewertools.Options(f.scope, "no nod, one that matches the chop, or one with a throw of its own.", []string{"No nod", "Matched", "Free"},
		func() int { return int(f.nodding) }, func(n int) {
			f.nodding = nodding(n)
			f.chopping = f.chopping || f.nodding == matchedNod
			f.show()
		})
	chopping, nodFree := func() bool { return f.chopping }, func() bool { return f.nodding == freeNod }
	settings := kit.NewForm(
		kit.FormRow{Label: "Name", Control: instrument},
		kit.FormRow{Label: "Mode", Control: mode},
		kit.FormRow{Label: "RA", Control: f.coordinate(0)},
		kit.FormRow{Label: "Dec", Control: f.coordinate(1)},
		kit.FormRow{Label: "Angle", Control: kit.Row(4, kit.Grow(f.number(-360, 360, nil, func() float64 { return f.angle },
			func(v float64) { f.angle = math.Mod(v+360, 360) })), kit.NewText("° east of north", kit.Caption))},
		kit.FormRow{Label: "Chop", Control: viewertools.Strip(chop)},
		kit.FormRow{Control: pair(f.throwFields(&f.chop, func() throw { return f.chop }, longestChop, chopping))},
		kit.FormRow{Label: "Nod", Control: viewertools.Strip(nod)},
		kit.FormRow{Control: pair(f.throwFields(&f.nod, func() throw { return f.nodThrow() }, longestNod, nodFree))},
	)
	advice := kit.NewText("Drag the footprint, or its yellow handles.", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	return kit.AtLeast(300, 0, kit.Column(theme.Gap,
		kit.NewPanel("Instrument", kit.Column(theme.Gap, settings, advice), kit.NewText("J2000", kit.Caption)),
		kit.Grow(f.scriptPanel()),
	))
}

func (f form) choices() (instrument, mode *kit.Choice) {
	var all modes
	use := func(name modeName) {
		f.mode = all.find(name.Instrument, name.Mode)
		if f.mode != nil {
			name.Mode = f.mode.Footprint.Mode
		} else {
			name = modeName{Instrument: noInstrument}
		}
		instrument.Set(append([]string{noInstrument}, all.instruments()...), name.Instrument)
		mode.Set(all.of(name.Instrument), name.Mode)
		f.show()
	}
	pick := func(name modeName) {
		use(name)
		savedMode.Set(f.scope.App, name)
		f.changed()
	}
	instrument = kit.NewChoice(func(option string) { pick(modeName{Instrument: option}) })
	mode = kit.NewChoice(func(option string) { pick(modeName{instrument.Selected, option}) })
	fetchModes(f.scope, func(found modes, err error) {
		all = found
		if err != nil {
			f.box.Notify("The instruments could not be listed: "+err.Error(), kit.Danger)
		}
		use(savedMode.Get(f.scope.App))
	})
	return instrument, mode
}

// field shows a value until it is typed in. What is typed takes effect on Enter, or
// on leaving the field.
func (f form) field(enabled func() bool, show func() string, take func(string) error) fyne.CanvasObject {
	field, shown := kit.NewField(""), ""
	submit := func(text string) {
		if err := take(text); err != nil {
			f.box.Notify(err.Error(), kit.Caution)
		}
		shown = text
		f.show()
	}
	field.OnSubmitted = func(string) {
		f.view.Focus()
		f.changed()
	}
	f.scope.OnDraw(func() {
		kit.SetEnabled(field, f.mode != nil && (enabled == nil || enabled()))
		if field.Text != shown && f.scope.Window.Canvas().Focused() != field {
			submit(field.Text)
		}
		if text := show(); field.Text == shown && text != shown {
			shown = text
			field.SetText(text)
		}
	})
	return field
}

func (f form) number(least, most float64, enabled func() bool, get func() float64, set func(float64)) fyne.CanvasObject {
	return f.field(enabled, func() string { return fmt.Sprint(math.Round(get()*10) / 10) }, func(text string) error {
		value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(value >= least && value <= most) {
			return fmt.Errorf("%.20q is not a number from %g to %g", text, least, most)
		}
		set(value)
		return nil
	})
}

func (f form) throwFields(t *throw, shown func() throw, longest float64, enabled func() bool) (length, angle fyne.CanvasObject) {
	return f.number(1, longest, enabled, func() float64 { return shown().arcsec() }, func(v float64) { *t = throwAt(v, t.degrees()) }),
		f.number(-360, 360, enabled, func() float64 { return shown().degrees() }, func(v float64) { *t = throwAt(t.arcsec(), v) })
}

// coordinate returns the field of the target's RA, for axis 0, or of its Dec.
func (f form) coordinate(axis int) fyne.CanvasObject {
	return f.field(nil, func() string {
		ra, dec := format.Equatorial(f.target)
		return [...]string{ra, dec}[axis]
	}, func(text string) error {
		value, notation, err := scl.ParseNumber(format.Angle(text))
		ra, dec := f.target.LonLat()
		switch {
		case err == nil && axis == 0 && notation == scl.DMS && value >= 0 && value < 360:
			ra = value * sky.Degree
		case err == nil && axis == 0 && notation != scl.DMS && value >= 0 && value < 24:
			ra = value * sky.Hour
		case err == nil && axis == 1 && notation != scl.HMS && math.Abs(value) <= 90:
			dec = value * sky.Degree
		default:
			return fmt.Errorf("%.30q is not %s", text, [...]string{"an RA such as 5:40:59.0, or hours", "a Dec such as -2:27:30, or degrees"}[axis])
		}
		f.target = sky.Direction(ra, dec)
		return nil
	})
}

func (f form) scriptPanel() fyne.CanvasObject {
	text := &widget.Label{Wrapping: fyne.TextWrapWord, TextStyle: fyne.TextStyle{Monospace: true}, SizeName: fynetheme.SizeNameCaptionText}
	copyAll := f.scope.Button("Copy", "Copy these commands. Nothing here sends them.", func() {
		fyne.CurrentApp().Clipboard().SetContent(strings.Join(f.script(), "\n") + "\n")
		f.box.Notify("The commands are on the clipboard.", kit.Good)
	})
	copyAll.Compact = true
	f.scope.OnDraw(func() {
		kit.SetEnabled(copyAll, f.mode != nil)
		// A blank line tells one command from the next where they wrap.
		if script := strings.Join(f.script(), "\n\n"); script != text.Text {
			text.SetText(script)
		}
	})
	return kit.NewFlushPanel("SCL", container.NewVScroll(kit.Inset(4, 0, text)), copyAll)
}
