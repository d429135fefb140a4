package panel

import (
	"cmp"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// maxMessage, in characters, keeps a refusal from pushing a panel out of the window.
const maxMessage = 200

// Sender sends a panel's commands and shows the outcome of the last one.
type Sender struct {
	// Outcome shows a refusal in the engine's words, and is hidden otherwise. Under
	// [Scope.FloatRefusals] it takes no room, and the refusal appears beside it.
	Outcome fyne.CanvasObject
	// Report is for a panel that has a status line in place of Outcome. It gets a task's
	// busy text, then an empty text when the task ends, and then any reason for failure.
	Report func(text string, level kit.Level)

	scope *Scope
	last  *app.Command
	// sent holds the commands that were sent together, of which last is the last.
	sent []*app.Command
	// running is nil unless a task is waiting for the engine.
	running *runningTask
}

// Task says how [Sender.Start] sends its lines, and what follows. Every field is optional.
type Task struct {
	// Busy says what is under way, such as "Loading the list".
	Busy string
	// Query keeps the lines out of the journal.
	Query bool
	// Question is put to the operator first, in place of the usual question for a
	// hazardous command.
	Question *Question
	// OnSuccess gets the result of the last line, if every line succeeded.
	OnSuccess func(app.Result)
	// OnFailure gets the result of the first line that did not succeed. Report is then
	// not told the reason.
	OnFailure func(app.Result)
}

// Question holds the arguments of [Scope.Ask].
type Question struct{ Title, Text, Verb string }

type runningTask struct {
	Task
	commands  []*app.Command
	cancelled bool
}

// Sender returns a sender whose Outcome the panel puts near its controls.
func (s *Scope) Sender() *Sender {
	sender := &Sender{Report: func(string, kit.Level) {}, scope: s}
	sender.Outcome = s.refusalPlace(sender.refused)
	return sender
}

// refused returns the first of the commands last sent that has failed, or nil.
func (s *Sender) refused() *app.Command {
	for _, command := range s.sent {
		if Failed(command.Result()) {
			return command
		}
	}
	return nil
}

// Send sends a line of SCL. It asks first if the command is hazardous.
func (s *Sender) Send(line string) { s.Start(Task{}, line) }

// Start sends one or more lines together, once the operator has agreed to any that are
// hazardous. The task's callbacks run on the UI thread, even while the panel is out of
// view. They are dropped if the sender sends something else first, or if its scope closes.
func (s *Sender) Start(task Task, lines ...string) {
	send := func() { s.send(task, lines) }
	if q := task.Question; q != nil {
		s.scope.Ask(q.Title, q.Text, q.Verb, send)
		return
	}
	s.guardEach(lines, send)
}

// SendInTurn sends each line when the one before it has succeeded. A failure, another
// command of this sender, or the end of its scope drops the rest.
func (s *Sender) SendInTurn(lines ...string) { s.StartInTurn("", lines, func() {}) }

// StartInTurn is SendInTurn with a busy text. It calls done when every line has succeeded.
func (s *Sender) StartInTurn(busy string, lines []string, done func()) {
	if len(lines) == 0 {
		done()
		return
	}
	sendRest := func(app.Result) { s.StartInTurn(busy, lines[1:], done) }
	s.Start(Task{Busy: busy, OnSuccess: sendRest}, lines[0])
}

// Busy says what the sender is waiting for, or returns "" if it is idle.
func (s *Sender) Busy() string {
	if s.running == nil {
		return ""
	}
	return cmp.Or(s.running.Busy, "The MCCS has yet to answer.")
}

// Cancel asks the engine to abort the commands that the sender is waiting for, if any.
func (s *Sender) Cancel() {
	if s.running == nil {
		return
	}
	s.running.cancelled = true
	for _, command := range s.running.commands {
		command.Cancel()
	}
}

// Last returns the command that was sent last, or nil.
func (s *Sender) Last() *app.Command { return s.last }

// Button returns a CommandButton that sends a fixed line.
func (s *Sender) Button(label, help, line string) *kit.Button {
	command, _, _ := strings.Cut(line, " ")
	return s.scope.CommandButton(label, help, command, func() { s.Send(line) })
}

// guardEach calls send once every line has passed [Scope.Guard].
func (s *Sender) guardEach(lines []string, send func()) {
	if len(lines) == 0 {
		send()
		return
	}
	s.scope.Guard(lines[0], func() { s.guardEach(lines[1:], send) })
}

func (s *Sender) send(task Task, lines []string) {
	running := &runningTask{Task: task}
	for _, line := range lines {
		if task.Query {
			s.last = s.scope.App.Query(line)
		} else {
			s.last = s.scope.App.Send(line)
		}
		running.commands = append(running.commands, s.last)
	}
	s.running, s.sent = running, running.commands
	if callout := s.scope.nearestCallout(); callout != nil {
		callout.dismiss()
	}
	s.Report(task.Busy, kit.Notice)
	s.scope.pollUntil(func() bool {
		if s.running != running || s.scope.closed {
			return true
		}
		result := running.result()
		if result.Outcome == app.Running {
			return false
		}
		s.finish(task, result)
		return true
	})
}

// result is that of the first command that has not succeeded, or else of the last.
func (t *runningTask) result() (result app.Result) {
	for _, command := range t.commands {
		result = command.Result()
		if result.Outcome != app.Succeeded {
			break
		}
	}
	// Quick commands end before the engine can abort them. A task of several still stops.
	if t.cancelled && len(t.commands) > 1 && result.Outcome != app.Running {
		result.Outcome = app.Cancelled
	}
	return result
}

func (s *Sender) finish(task Task, result app.Result) {
	s.running = nil
	s.Report("", kit.Normal)
	switch {
	case result.Outcome == app.Succeeded:
		if task.OnSuccess != nil {
			task.OnSuccess(result)
		}
	case task.OnFailure != nil:
		task.OnFailure(result)
	case result.Outcome == app.Cancelled:
		s.Report("Cancelled.", kit.Quiet)
	default:
		s.Report(result.Message, kit.Danger)
	}
}

// Guard calls send at once, or for a hazardous line once the operator agrees.
func (s *Scope) Guard(line string, send func()) {
	hazard := s.App.Dictionary().Hazard(line)
	if hazard == "" {
		send()
		return
	}
	s.Ask("Send a hazardous command?", format.Abridge(app.Redact(line), maxMessage)+"\n"+hazard, "Send", send)
}

// Failed reports whether a result needs the operator's attention.
func Failed(result app.Result) bool {
	return result.Outcome == app.Refused || result.Outcome == app.NotSent || result.Outcome == app.Unknown
}

// Word makes text safe as a value in a command. It quotes anything but a plain name,
// so that nothing typed can add an argument.
func Word(text string) string {
	if plainName.MatchString(text) {
		return text
	}
	return scl.Quote(text)
}

var plainName = regexp.MustCompile(`^[\w.-]+$`)
