package planning

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// clerk sends a page's commands one at a time, and says how they fared.
type clerk struct {
	scope *panel.Scope
	// notice is hidden while there is nothing to say.
	notice fyne.CanvasObject
	text   *kit.Paragraph
	// busy says what is under way, or is empty.
	busy   string
	cancel func()
}

func newClerk(s *panel.Scope) *clerk {
	c := &clerk{scope: s, text: kit.NewParagraph("", theme.Text), cancel: func() {}}
	dismiss := s.IconButton(fynetheme.CancelIcon(), "Put this message away, or cancel what is under way.", func() {
		c.say("", kit.Normal)
		c.cancel()
	})
	c.notice = kit.Column(0, kit.NewRule(), kit.Inset(theme.Padding, 4, kit.Row(theme.Gap, kit.Grow(kit.Middle(prose(c.text))), kit.Middle(dismiss))))
	c.notice.Hide()
	return c
}

func (c *clerk) say(text string, level kit.Level) {
	const longest = 500
	c.text.Set(format.Abridge(strings.ReplaceAll(text, "\n", dot), longest), level.Color())
	kit.SetVisible(c.notice, text != "")
}

// toolbar puts controls over the notice.
func (c *clerk) toolbar(controls ...fyne.CanvasObject) fyne.CanvasObject {
	return kit.NewSurface(theme.Panel, theme.Radius, pliant(c.scope, 0, kit.Toolbar(controls...), c.notice))
}

// button is disabled, with the reason, while its command cannot be sent, while
// another is under way, and while one of the objections is not empty.
func (c *clerk) button(label, help, command string, tapped func(), objections ...func() string) *kit.Button {
	button := c.scope.Button(label, help+" ("+command+")", tapped)
	c.scope.OnDraw(func() {
		reason := cmp.Or(c.scope.App.Refusal(command), c.busy)
		for _, object := range objections {
			reason = cmp.Or(reason, object())
		}
		button.Refuse(reason)
	})
	return button
}

// send says what it is doing, sends a line, and calls done, which may be nil, if that succeeds.
func (c *clerk) send(doing, line string, done func(app.Result)) {
	c.await(doing, c.ifSucceeded(done), c.scope.App.Send(line))
}

// query is send for a question, which stays out of the journal.
func (c *clerk) query(line string, done func(app.Result)) {
	c.await("", c.ifSucceeded(done), c.scope.App.Query(line))
}

// sendAll sends each line when the one before has succeeded.
func (c *clerk) sendAll(doing string, lines []string, done func()) {
	if len(lines) == 0 {
		done()
		return
	}
	c.send(doing, lines[0], func(app.Result) { c.sendAll(doing, lines[1:], done) })
}

func (c *clerk) ifSucceeded(done func(app.Result)) func(app.Result) {
	return func(result app.Result) {
		switch {
		case result.Outcome == app.Cancelled:
			c.say("Cancelled.", kit.Quiet)
		case result.Outcome != app.Succeeded:
			c.say(result.Message, kit.Danger)
		case done != nil:
			done(result)
		}
	}
}

// await gives ended the result of the first command that does not succeed, or else of the last.
func (c *clerk) await(doing string, ended func(app.Result), commands ...*app.Command) {
	ctx, cancel := context.WithCancel(context.Background())
	c.busy, c.cancel = cmp.Or(doing, "The MCCS has yet to answer."), cancel
	c.say(doing, kit.Notice)
	go func() {
		defer cancel()
		var result app.Result
		for _, command := range commands {
			stop := context.AfterFunc(ctx, command.Cancel)
			<-command.Done()
			result = command.Result()
			if !stop() && len(commands) > 1 {
				result.Outcome = app.Cancelled
			}
			if result.Outcome != app.Succeeded {
				break
			}
		}
		c.scope.Dispatch(func() {
			if !c.scope.Closed() {
				c.busy = ""
				c.say("", kit.Normal)
				ended(result)
				c.scope.Draw()
			}
		})
	}()
}

// field returns an entry that is disabled with the button that reads it.
func (c *clerk) field(placeholder, help string, reader *kit.Button) *kit.Field {
	field := kit.NewField(placeholder)
	field.Help, field.OnHint = help, c.scope.SetHint
	field.OnSubmitted = func(string) { reader.Tapped(nil) }
	c.scope.OnDraw(func() { kit.SetEnabled(field, !reader.Disabled() || c.busy != "") })
	return field
}
