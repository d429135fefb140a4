package commands

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	notGiven                           = "(not given)"
	nameWidth, controlWidth, unitWidth = 130, 290, 62
)

// input is one argument's row.
type input struct {
	// name is the argument's keyword. It is empty for the row of free keyword=value pairs.
	name string
	read func() (value string, err error)
}

type form struct {
	scope  *panel.Scope
	inputs []input
	// Every control calls changed when it is edited, and every field calls submit on Enter.
	changed, submit func()
}

// Form asks for a command's arguments, shows the line that they make, and sends it.
func Form(s *panel.Scope, info scl.CommandInfo) fyne.CanvasObject {
	f := &form{scope: s}
	preview := kit.NewText("", codeStyle)
	problem := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Small, Elastic: true})
	send := s.Button("Send", "Send the line that is shown.", func() {
		line, _ := f.line(info)
		s.Guard(line, func() { s.App.SendTyped(line) })
	})
	send.Importance = widget.HighImportance
	f.submit = func() { send.Tapped(nil) }
	f.changed = func() {
		line, problemText := f.line(info)
		preview.SetText(app.Redact(line))
		problem.SetText(problemText)
		send.Refuse(cmp.Or(s.App.Refusal(info.Name), problemText))
	}
	rows := []fyne.CanvasObject{heading(s, info), kit.NewRule()}
	for _, argument := range info.Arguments {
		rows = append(rows, f.row(argument))
	}
	if info.Open {
		field := f.field("name=value name=value")
		f.inputs = append(f.inputs, input{read: func() (string, error) { return writePairs(field.Text) }})
		rows = append(rows, argumentRow("pairs", field, "", "Names of your choosing, each with its value."))
	} else if len(info.Arguments) == 0 {
		rows = append(rows, kit.NewText("This command takes no arguments.", kit.Caption))
	}
	s.OnDraw(f.changed)
	copyLine := s.IconButton(fynetheme.ContentCopyIcon(), "Copy the line, for a script.", func() {
		fyne.CurrentApp().Clipboard().SetContent(preview.Text())
	})
	line := kit.NewSurface(theme.Field, theme.Radius, kit.Inset(theme.Gap, 2, kit.Row(theme.Gap, kit.Grow(preview), copyLine)))
	foot := kit.Column(3,
		kit.Row(theme.Gap, kit.NewText("WILL SEND", kit.Heading), kit.Grow(problem)),
		kit.Row(theme.Gap, kit.Grow(line), kit.AtLeast(90, 0, send)))
	return kit.Column(0, kit.Grow(page(rows...)), kit.NewRule(), kit.Inset(theme.Padding+3, theme.Padding, foot))
}

// line returns the command as far as it can be written, and the first thing wrong.
func (f *form) line(info scl.CommandInfo) (line, problemText string) {
	words := []string{strings.TrimPrefix(info.Name, "session.")}
	for _, in := range f.inputs {
		switch value, err := in.read(); {
		case err != nil:
			problemText = cmp.Or(problemText, cmp.Or(in.name, "These")+" "+err.Error()+".")
		case value != "":
			words = append(words, strings.TrimPrefix(in.name+"="+value, "="))
		}
	}
	return strings.Join(words, " "), problemText
}

func (f *form) field(placeholder string) *kit.Field {
	field := kit.NewField(placeholder)
	field.OnChanged = func(string) { f.changed() }
	field.OnSubmitted = func(string) { f.submit() }
	return field
}

func argumentRow(name string, control fyne.CanvasObject, unit, about string) fyne.CanvasObject {
	const lineHeight = 28
	top := func(width float32, object fyne.CanvasObject) fyne.CanvasObject {
		return kit.Column(0, kit.AtLeast(width, lineHeight, object))
	}
	return kit.Row(theme.Gap,
		top(nameWidth, kit.NewText(name, codeStyle)),
		kit.Share(0.25, top(controlWidth, control)),
		top(unitWidth, kit.NewText(unit, kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})),
		kit.Grow(kit.Column(0, kit.Inset(0, 5, kit.NewParagraph(about, theme.Muted)))),
	)
}

func (f *form) row(argument scl.ArgumentInfo) fyne.CanvasObject {
	var control fyne.CanvasObject
	var read func() (string, error)
	switch {
	case argument.Position:
		control, read = f.position(argument)
	case !argument.List && (len(argument.Choices) > 0 || argument.Rep == "BOOL4"):
		control, read = f.choice(argument)
	default:
		field := f.field("")
		field.Password = argument.Name == "password"
		f.showDefault(argument, field.SetPlaceHolder)
		control = field
		read = func() (string, error) { return writeArgument(argument, field.Text) }
	}
	f.inputs = append(f.inputs, input{argument.Name, read})
	facts := factsOf(argument)
	if _, numbers := argument.Layout(); numbers > 1 {
		facts = append(facts, "numbers in [brackets]")
	}
	if argument.List && len(argument.Choices) > 0 {
		facts = append(facts, format.Choices(argument.Choices))
	}
	about := argument.Description
	if len(facts) > 0 {
		about += " (" + strings.Join(facts, ", ") + ")"
	}
	return argumentRow(argument.Name, control, format.Unit(argument.Units), about)
}

// showDefault keeps a control's placeholder at the value that the engine uses if none is given.
func (f *form) showDefault(argument scl.ArgumentInfo, show func(string)) {
	switch {
	case argument.Default != "":
		show("default: " + argument.Default)
	case argument.DefaultItem != "":
		item := f.scope.Item(argument.DefaultItem)
		shown := ""
		f.scope.OnDraw(func() {
			if value := item.Value(); value.Known && value.Text != shown {
				shown = value.Text
				if number, err := strconv.ParseFloat(value.Text, 64); err == nil {
					value.Text = strconv.FormatFloat(number, 'f', -1, 64)
				}
				show("last used: " + format.Abridge(panel.Named(argument.ValueInfo, value), 28))
			}
		})
	}
}

func (f *form) choice(argument scl.ArgumentInfo) (fyne.CanvasObject, func() (string, error)) {
	options := []string{notGiven, "yes", "no"}
	if len(argument.Choices) > 0 {
		options = append(options[:1], strings.Split(format.Choices(argument.Choices), ", ")...)
	}
	choice := widget.NewSelect(options, nil)
	choice.PlaceHolder = notGiven
	choice.OnChanged = func(option string) {
		if option == notGiven {
			choice.ClearSelected()
		}
		f.changed()
	}
	f.showDefault(argument, func(text string) {
		choice.PlaceHolder = "(" + text + ")"
		choice.Refresh()
	})
	return choice, func() (string, error) { return writeArgument(argument, choice.Selected) }
}

func (f *form) position(argument scl.ArgumentInfo) (fyne.CanvasObject, func() (string, error)) {
	name := f.field("name")
	first := f.field("")
	second := f.field("")
	more := f.field("more, such as equinox=B1950")
	f.showDefault(argument, name.SetPlaceHolder)
	coordinates := kit.Column(3, first, second, more)
	coordinates.Hide()
	in := widget.NewSelect(nil, nil)
	for _, frame := range frames {
		in.Options = append(in.Options, frame.title)
	}
	in.Selected = in.Options[0]
	chosen := func() frame { return frames[max(0, slices.Index(in.Options, in.Selected))] }
	in.OnChanged = func(string) {
		first.SetPlaceHolder(chosen().first + ": " + chosen().firstUnit)
		second.SetPlaceHolder(chosen().second + ": " + chosen().secondUnit)
		kit.SetVisible(coordinates, chosen().first != "")
		f.changed()
	}
	return kit.Column(3, container.NewGridWithColumns(2, name, in), coordinates), func() (string, error) {
		return writePosition(argument, name.Text, chosen(), first.Text, second.Text, more.Text)
	}
}
