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

// form shows the plan as fields that can be edited, beside the image.
type form struct {
	*planner
	scope *panel.Scope
	group *viewertools.ViewGroup
}

func (f form) panels() fyne.CanvasObject {
	instrument, mode := f.choices()
	pair := func(length, angle fyne.CanvasObject) fyne.CanvasObject {
		return kit.Row(4, kit.Grow(length), kit.NewText("″  at", kit.Caption), kit.Grow(angle), kit.NewText("°", kit.Caption))
	}
	chop := f.chopOptions()
	nod := f.nodOptions()
	angle := f.number(-360, 360, nil, func() float64 { return f.angle }, func(v float64) { f.angle = math.Mod(v+360, 360) })
	chopping := func() bool { return f.chopping }
	nodFree := func() bool { return f.nodding == freeNod }
	settings := kit.NewForm(
		kit.FormRow{Label: "Name", Control: instrument},
		kit.FormRow{Label: "Mode", Control: mode},
		kit.FormRow{Label: "RA", Control: f.raField()},
		kit.FormRow{Label: "Dec", Control: f.decField()},
		kit.FormRow{Label: "Angle", Control: kit.Row(4, kit.Grow(angle), kit.NewText("° east of north", kit.Caption))},
		kit.FormRow{Label: "Chop", Control: viewertools.Strip(chop)},
		kit.FormRow{Control: pair(f.throwFields(&f.chop, func() throw { return f.chop }, maxChop, chopping))},
		kit.FormRow{Label: "Nod", Control: viewertools.Strip(nod)},
		kit.FormRow{Control: pair(f.throwFields(&f.nod, func() throw { return f.nodThrow() }, maxNod, nodFree))},
	)
	advice := kit.NewText("Drag the footprint, or its yellow handles.", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	return kit.AtLeast(300, 0, kit.Column(theme.Gap,
		kit.NewPanel("Instrument", kit.Column(theme.Gap, settings, advice), kit.NewText("J2000", kit.Caption)),
		kit.Grow(f.scriptPanel()),
	))
}

func (f form) chopOptions() []*viewertools.Tool {
	current := func() int {
		if f.chopping {
			return 1
		}
		return 0
	}
	return viewertools.Options(f.scope, "whether the secondary mirror chops.", []string{"No chop", "Chop"}, current, func(n int) {
		f.chopping = n == 1
		f.show()
	})
}

func (f form) nodOptions() []*viewertools.Tool {
	const help = "no nod, one that matches the chop, or one with a throw of its own."
	current := func() int { return int(f.nodding) }
	return viewertools.Options(f.scope, help, []string{"No nod", "Matched", "Free"}, current, func(n int) {
		f.nodding = nodKind(n)
		f.chopping = f.chopping || f.nodding == matchedNod
		f.show()
	})
}

// choices returns the drop-downs for the instrument and its mode.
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
			f.group.Notify("The instruments could not be listed: "+err.Error(), kit.Danger)
		}
		use(savedMode.Get(f.scope.App))
	})
	return instrument, mode
}

// field shows a value until it is typed in. What is typed takes effect on Enter, or
// on leaving the field.
func (f form) field(enabled func() bool, show func() string, apply func(string) error) fyne.CanvasObject {
	field := kit.NewField("")
	shown := ""
	submit := func(text string) {
		if err := apply(text); err != nil {
			f.group.Notify(err.Error(), kit.Caution)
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

func (f form) number(low, high float64, enabled func() bool, get func() float64, set func(float64)) fyne.CanvasObject {
	return f.field(enabled, func() string { return fmt.Sprint(math.Round(get()*10) / 10) }, func(text string) error {
		value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(value >= low && value <= high) {
			return fmt.Errorf("%.20q is not a number from %g to %g", text, low, high)
		}
		set(value)
		return nil
	})
}

// throwFields returns the fields that edit t. They display what shown returns, which
// differs from t for a nod that matches the chop.
func (f form) throwFields(t *throw, shown func() throw, maxArcsec float64, enabled func() bool) (length, angle fyne.CanvasObject) {
	length = f.number(1, maxArcsec, enabled,
		func() float64 { return shown().arcsec() },
		func(v float64) { *t = throwAt(v, t.degrees()) })
	angle = f.number(-360, 360, enabled,
		func() float64 { return shown().degrees() },
		func(v float64) { *t = throwAt(t.arcsec(), v) })
	return length, angle
}

func (f form) raField() fyne.CanvasObject {
	show := func() string {
		ra, _ := format.Equatorial(f.target)
		return ra
	}
	return f.field(nil, show, func(text string) error {
		value, notation, err := scl.ParseNumber(format.Angle(text))
		unit, limit := sky.Hour, 24.0
		if notation == scl.DMS {
			unit, limit = sky.Degree, 360
		}
		if valid := err == nil && value >= 0 && value < limit; !valid {
			return fmt.Errorf("%.30q is not an RA such as 5:40:59.0, or hours", text)
		}
		_, dec := f.target.LonLat()
		f.target = sky.Direction(value*unit, dec)
		return nil
	})
}

func (f form) decField() fyne.CanvasObject {
	show := func() string {
		_, dec := format.Equatorial(f.target)
		return dec
	}
	return f.field(nil, show, func(text string) error {
		value, notation, err := scl.ParseNumber(format.Angle(text))
		if valid := err == nil && notation != scl.HMS && math.Abs(value) <= 90; !valid {
			return fmt.Errorf("%.30q is not a Dec such as -2:27:30, or degrees", text)
		}
		ra, _ := f.target.LonLat()
		f.target = sky.Direction(ra, value*sky.Degree)
		return nil
	})
}

func (f form) scriptPanel() fyne.CanvasObject {
	text := &widget.Label{Wrapping: fyne.TextWrapWord, TextStyle: fyne.TextStyle{Monospace: true}, SizeName: fynetheme.SizeNameCaptionText}
	copyAll := f.scope.Button("Copy", "Copy these commands. Nothing here sends them.", func() {
		fyne.CurrentApp().Clipboard().SetContent(strings.Join(f.script(), "\n") + "\n")
		f.group.Notify("The commands are on the clipboard.", kit.Good)
	})
	copyAll.Compact = true
	f.scope.OnDraw(func() {
		kit.SetEnabled(copyAll, f.mode != nil)
		// Blank lines separate the commands, since a long command wraps.
		if script := strings.Join(f.script(), "\n\n"); script != text.Text {
			text.SetText(script)
		}
	})
	return kit.NewFlushPanel("SCL", container.NewVScroll(kit.Inset(4, 0, text)), copyAll)
}
