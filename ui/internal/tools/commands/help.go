package commands

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var codeStyle = kit.Style{Size: monoSize, Mono: true, Elastic: true}

func page(parts ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewVScroll(kit.Inset(theme.Padding+3, theme.Padding, kit.Column(theme.Padding, parts...)))
}

// introduction is the help before any command has been typed.
func introduction(*panel.Scope) fyne.CanvasObject {
	const opening = "A command is a name and keyword=value pairs. Type a name to read about it here."
	parts := []fyne.CanvasObject{kit.NewParagraph(opening, theme.Text)}
	for _, tip := range [][2]string{
		{"help", "List the commands."},
		{"get list=[coord.lst time]", "Read items."},
		{"subscribe list=time interval=1", "Read them again and again."},
		{"Tab", "Complete a command, keyword, value or item."},
		{"Up, Down", "Recall earlier lines. One with a password is never kept."},
		{"Esc", "Empty the line, or cancel the newest typed command that still runs."},
		{"Click", "Copy a command or a response."},
	} {
		parts = append(parts, kit.Column(1, kit.NewText(tip[0], codeStyle), kit.NewParagraph(tip[1], theme.Muted)))
	}
	return page(parts...)
}

// heading shows a command's name and description, and any reason why it cannot be sent.
func heading(s *panel.Scope, info scl.CommandInfo) fyne.CanvasObject {
	hazard := kit.NewBadge("HAZARDOUS", kit.Caution)
	refusal := kit.NewParagraph("", theme.Caution)
	hazard.Hidden = !info.Hazardous
	s.OnDraw(func() {
		reason := s.App.Refusal(info.Name)
		refusal.Set(reason, theme.Caution)
		kit.SetVisible(refusal, reason != "")
	})
	name := kit.NewText(info.Name, kit.Style{Color: theme.Accent, Size: theme.Regular + 2, Mono: true, Elastic: true})
	title := kit.Row(theme.Gap, kit.Grow(name), kit.Middle(hazard))
	return kit.Column(3, title, kit.NewParagraph(info.Description, theme.Text), refusal)
}

func describe(s *panel.Scope, info scl.CommandInfo) fyne.CanvasObject {
	parts := []fyne.CanvasObject{heading(s, info), kit.NewRule()}
	for _, argument := range info.Arguments {
		facts := factsOf(argument)
		if argument.Default != "" {
			facts = append(facts, "default "+argument.Default)
		} else if argument.DefaultItem != "" {
			facts = append(facts, "default: the last one used")
		}
		facts = slices.DeleteFunc(append([]string{argument.Units, format.Choices(argument.Choices)}, facts...), isEmpty)
		text := strings.TrimSpace(argument.Description + "\n" + strings.Join(facts, " · "))
		parts = append(parts, kit.Column(1, kit.NewText(argument.Name+"=", codeStyle), kit.NewParagraph(text, theme.Muted)))
	}
	return page(parts...)
}

// factsOf lists what neither an argument's description nor its control shows.
func factsOf(argument scl.ArgumentInfo) (facts []string) {
	if argument.Required {
		facts = append(facts, "required")
	}
	if argument.List {
		facts = append(facts, "one or several")
	}
	if limits := format.Range(argument.Low, argument.High); limits != "" && len(argument.Choices) == 0 {
		facts = append(facts, limits)
	}
	return facts
}

func isEmpty(text string) bool { return text == "" }
