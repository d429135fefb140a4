package commands

import (
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// maxOffered limits the completions that are offered. It is more than a line can show.
const maxOffered = 60

// leadingID matches the id at the start of a line that was copied from a script or a log.
// The id is dropped, because the workstation numbers its commands itself.
var leadingID = regexp.MustCompile(`^\d+\s+`)

type console struct {
	scope      *panel.Scope
	transcript *transcript
	history    history
	field      *kit.Field
	offered    *kit.Text
	help       *panel.Slot
	// topic is the command that the help describes.
	topic string
}

// Console takes typed SCL, with history, completion and help, and shows it among
// the SCL that the controls send.
func Console(s *panel.Scope) fyne.CanvasObject {
	c := &console{
		scope:      s,
		transcript: newTranscript(s, "What you type shows here, with the SCL that each control sends"),
		history:    history{app: s.App},
		help:       s.Slot(),
		field:      kit.NewField("Type a command. Tab completes it."),
		offered:    kit.NewText("", kit.Style{Color: theme.Muted, Size: monoSize, Mono: true, Elastic: true}),
	}
	c.help.Show(introduction)
	c.field.TextStyle.Monospace = true
	c.field.OnChanged = c.suggest
	c.field.OnSubmitted = c.submit
	c.field.OnKey = c.key
	s.FocusFirst(c.field)

	typedOnly := s.Button("Typed only", "Leave out the commands that controls sent.", nil)
	typedOnly.Compact = true
	typedOnly.SetOn(false)
	typedOnly.OnTapped = func() {
		c.transcript.typedOnly = !c.transcript.typedOnly
		typedOnly.SetOn(c.transcript.typedOnly)
		c.transcript.draw()
	}
	send := s.Button("Send", "Send the line. (Enter)", func() { c.submit(c.field.Text) })
	prompt := kit.Column(0, kit.NewRule(), kit.Inset(theme.Padding, 0, kit.AtLeast(0, 22, c.offered)),
		kit.Inset(theme.Padding, 0, kit.Row(theme.Gap, kit.Grow(c.field), send)), kit.AtLeast(0, theme.Padding, kit.Grow()))
	terminal := kit.NewFlushPanel("SCL console", kit.Column(0, kit.Grow(c.transcript.List), prompt),
		typedOnly, s.IconButton(fynetheme.DeleteIcon(), "Clear the transcript.", c.transcript.clear))
	return s.Split("scl", container.NewHSplit(terminal, kit.AtLeast(260, 0, kit.NewFlushPanel("Help", c.help.Box))), 0.72)
}

func (c *console) vocabulary() scl.Vocabulary { return scl.Vocabulary(*c.scope.App.Dictionary()) }

func (c *console) submit(text string) {
	line := leadingID.ReplaceAllString(strings.TrimSpace(text), "")
	if line == "" {
		return
	}
	if scl.MeansLeave(line) {
		c.field.SetText("")
		c.scope.Leave()
		return
	}
	c.scope.Guard(line, func() {
		c.scope.App.SendTyped(line)
		c.history.add(line)
		c.field.SetText("")
		c.transcript.draw()
		c.transcript.ShowEnd()
	})
}

func (c *console) key(name fyne.KeyName) bool {
	switch name {
	case fyne.KeyUp:
		c.field.Replace(c.history.step(1, c.field.Text))
	case fyne.KeyDown:
		c.field.Replace(c.history.step(-1, c.field.Text))
	case fyne.KeyTab:
		c.complete()
	case fyne.KeyEscape:
		c.escape()
	default:
		return false
	}
	return true
}

// escape empties the field or, if it is empty, cancels the newest typed command
// that still runs.
func (c *console) escape() {
	if c.field.Text != "" {
		c.history.back = 0
		c.field.SetText("")
		return
	}
	journal := c.scope.App.Journal()
	isRunningTyped := func(command *app.Command) bool { return command.Typed && command.Result().Outcome == app.Running }
	if i := slices.IndexFunc(journal, isRunningTyped); i >= 0 {
		journal[i].Cancel()
	}
}

// complete extends the word before the cursor as far as its candidates agree.
func (c *console) complete() {
	runes := []rune(c.field.Text)
	at := min(c.field.CursorColumn, len(runes))
	head, words := c.vocabulary().Complete(string(runes[:at]))
	if len(words) == 0 {
		return
	}
	common := words[0]
	// The words are sorted, so all of them share the prefix that the first and the last share.
	for !strings.HasPrefix(words[len(words)-1], common) {
		common = common[:len(common)-1]
	}
	if len(words) == 1 && at == len(runes) && !strings.ContainsAny(common[len(common)-1:], ".=") {
		common += " "
	}
	c.field.SetText(head + common + string(runes[at:]))
	c.field.CursorColumn = len([]rune(head + common))
	c.field.Refresh()
	c.offer(head + common)
}

func (c *console) offer(line string) {
	_, words := c.vocabulary().Complete(line)
	c.offered.SetText(strings.Join(words[:min(len(words), maxOffered)], "  "))
}

// suggest offers completions, and help on the command once it is known.
func (c *console) suggest(text string) {
	c.offer(text)
	if text == "" {
		c.offered.SetText("")
	}
	if info, known := c.vocabulary().Command(text); known && info.Name != c.topic && !scl.MeansLeave(text) {
		c.topic = info.Name
		c.help.Show(func(s *panel.Scope) fyne.CanvasObject { return describe(s, info) })
	}
}
