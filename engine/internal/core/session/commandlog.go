package session

import (
	"strconv"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/scl"
)

// maxLoggedResponse is the most of any response that is logged.
const maxLoggedResponse = 2 * scl.MaxLine

// lineOverhead is about what a log's line or an archive's record takes besides its text.
const lineOverhead = 80

// budgets holds the limits on what sessions may write.
type budgets struct {
	// guestLog and strangerLog limit the command log. A command beyond them is run, and counted
	// in place of being logged. A stranger is a connection that has not logged in.
	guestLog, strangerLog account.Budget
	// longReplies limits, for every role, the replies that are logged whole although they are much
	// longer than their commands. Beyond it, such a reply is cut short.
	longReplies account.Budget
	// guestEchoes limits the commands that a commandable repeats in its items, which are archived.
	guestEchoes account.Budget
}

func newBudgets() *budgets {
	return &budgets{
		guestLog:    account.Budget{Each: 4 << 20, All: 16 << 20},
		strangerLog: account.Budget{Each: 1 << 20, All: 1 << 20},
		longReplies: account.Budget{Each: 128 << 10, All: 4 << 20},
		guestEchoes: account.Budget{What: "commands that are archived", Each: 512 << 10, All: 2 << 20},
	}
}

// logBudget returns the budget for the session's lines, or nil if it has none.
func (s *Session) logBudget() *account.Budget {
	switch {
	case s.User == "":
		return &s.server.budgets.strangerLog
	case s.guest && s.agent == nil:
		return &s.server.budgets.guestLog
	}
	return nil
}

func (s *Session) account() account.Name { return account.Name{User: s.User, Role: s.Role} }

// logCommand logs a command, and reports false if the session's budget has no room for it. Its
// response is then left out too.
func (s *Session) logCommand(line string) bool {
	if budget := s.logBudget(); budget != nil && !budget.Spend(s.account(), logCost(line), time.Now()) {
		s.server.notices.unlogged.add(s.name)
		return false
	}
	s.server.Log.Commands.Add(s.name, 'c', line)
	return true
}

func logCost(text string) int { return lineOverhead + logbook.EscapedLength(text) }

// publishCommand shows a command in the session's own item.
func (s *Session) publishCommand(line string) {
	if s.items != nil {
		s.items.Text("commands", line).Commit()
	}
}

// loggedLength returns how much to log of a response to a command that only reads.
func (s *Session) loggedLength(commandLength, responseLength int) int {
	short := 64 + 2*commandLength
	whole := min(responseLength, maxLoggedResponse)
	if whole <= short || s.server.budgets.longReplies.Spend(s.account(), whole, time.Now()) {
		return whole
	}
	return short
}

// logResponse logs the kept beginning of a response that had a length.
func (s *Session) logResponse(kept string, length int) {
	if len(kept) < length {
		kept += "... (" + strconv.Itoa(length) + " bytes)"
	}
	if budget := s.logBudget(); budget != nil {
		budget.Charge(s.account(), logCost(kept), time.Now())
	}
	s.server.Log.Commands.Add(s.name, 'r', kept)
}

// logEnd logs a call's final response. A command that may hold a password is logged only now,
// when it is known which of its words were what they seemed.
func (s *Session) logEnd(call *command.Call, entry logEntry, kind scl.ResponseType, fields scl.Args) {
	if entry.onSuccess != "" {
		line := call.Line
		if kind == scl.Success {
			line = entry.onSuccess
		}
		entry.logged = s.logCommand(line)
	}
	if !entry.logged {
		return
	}
	id := call.ID
	if entry.hidesID {
		id = 0
	}
	if !entry.showsResponse(kind) {
		fields = nil
	}
	text := command.ResponseText(id, kind, fields)
	length := min(len(text), maxLoggedResponse)
	if def := call.Route.Def; def == nil || def.Class == "monitor" {
		length = s.loggedLength(len(call.Line), len(text))
	}
	s.logResponse(text[:length], len(text))
}

// checkEcho refuses a guest's command if the archive would keep it, and the guests' budget for
// that is used up.
func (s *Session) checkEcho(call *command.Call) error {
	budget := &s.server.budgets.guestEchoes
	if s.isEchoed(call) && !budget.Spend(s.account(), 2*lineOverhead+len(call.Line), time.Now()) {
		return budget.Refusal()
	}
	return nil
}

// chargeEcho adds the response to what checkEcho counted.
func (s *Session) chargeEcho(call *command.Call, fields scl.Args) {
	if s.isEchoed(call) && s.server.Router.Tree.Value(call.Route.Commandable+".commands").Text == call.Line {
		s.server.budgets.guestEchoes.Charge(s.account(), len(fields.String()), time.Now())
	}
}

func (s *Session) isEchoed(call *command.Call) bool {
	return s.guest && call.Route.Def != nil && s.server.Router.Tree.Item(call.Route.Commandable+".commands") != nil
}
