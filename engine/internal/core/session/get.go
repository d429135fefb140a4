package session

import (
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// Clients poll by sending the same get again and again. A session therefore caches the
// compiled reports of its last few gets, and answers a repeat without parsing it.
const (
	maxCachedGets  = 16
	maxCachedItems = 256
)

// getCache holds compiled reports. The key is the command line without its id.
type getCache struct {
	reports map[string]*report
	// treeVersion is the version of the tree for which the reports were compiled.
	treeVersion uint64
	body        []byte
}

// invalidate empties the cache. Call it when options or aliases change, because a line may then
// mean something else.
func (c *getCache) invalidate() { clear(c.reports) }

func (s *Session) get(call *command.Call) error {
	version := s.server.treeVersion.Load()
	q := s.newRequest(call, call.Written("list"))
	r, err := q.compile()
	if err != nil {
		return err
	}
	s.warnOfMissing(call, r)
	r.read(nil)
	call.FinishWith(func() {
		entry := s.removeCall(call)
		s.answerGet(call.ID, r, entry)
	})
	// A report with a generated item is not cached: the item may list this call as in
	// progress.
	generates := slices.ContainsFunc(r.columns, func(c column) bool { return c.generate != nil })
	cacheable := !generates && len(r.missing) == 0 && len(r.warnings) == 0 && len(r.items) <= maxCachedItems
	if _, text, ok := splitID(call.Line); ok && cacheable {
		if s.gets.treeVersion != version || len(s.gets.reports) >= maxCachedGets || s.gets.reports == nil {
			s.gets.reports = map[string]*report{}
			s.gets.treeVersion = version
		}
		s.gets.reports[text] = r
	}
	return nil
}

// repeatGet answers a line from the cache of gets. It reports false if the line is not cached.
func (s *Session) repeatGet(line string) bool {
	id, text, ok := splitID(line)
	r := s.gets.reports[text]
	if !ok || r == nil || s.gets.treeVersion != s.server.treeVersion.Load() {
		return false
	}
	entry := logEntry{line: line, logged: s.logCommand(line)}
	s.publishCommand(line)
	s.out.send(id, scl.Acknowledged, r.format, nil)
	r.read(nil)
	s.answerGet(id, r, entry)
	return true
}

func splitID(line string) (id int32, rest string, ok bool) {
	first, rest, _ := strings.Cut(line, " ")
	number, err := strconv.ParseInt(first, 10, 32)
	return int32(number), rest, err == nil && number > 0
}

func (s *Session) answerGet(id int32, r *report, entry logEntry) {
	// The log line ends with the response's body, so one buffer serves for both.
	line := append(strconv.AppendInt(s.gets.body[:0], int64(id), 10), " : "...)
	head := len(line)
	if r.hasBlob {
		s.out.sendDeferred(deferred{id: id, kind: scl.Success, body: r.deferBody(nil)})
	} else {
		line = r.appendBody(line, r.values, nil)
		s.out.send(id, scl.Success, r.format, line[head:])
	}
	if r.format == scl.Binary {
		line = append(line[:head], "(binary)"...)
	}
	if entry.secrecy == secret {
		line = line[:head-len(" ")]
	}
	if entry.logged {
		s.logResponse(string(line[:s.loggedLength(len(entry.line), len(line))]), len(line))
	}
	if cap(line) <= scl.MaxLine {
		s.gets.body = line
	}
}
