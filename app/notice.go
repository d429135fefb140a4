package app

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// notify logs a notice, and shows it in [Status.Notice].
func (w *Workstation) notify(notice string) {
	log.Print(notice)
	w.changeStatus(func(s *Status) { s.Notice = notice })
}

// reportBadReply tells the user that the engine's reply about a subject cannot be
// decoded. Such replies may come many times a second, so each subject is reported
// only once for each connection.
func (w *Workstation) reportBadReply(subject string, err error) {
	if _, reported := w.badReplies.LoadOrStore(subject, true); !reported {
		w.notify(fmt.Sprintf("the engine's reply about %s cannot be read: %v", subject, err))
	}
}

// hasValues reports whether a response holds as many values as were asked for. If
// it does not, the user is told, unless the response is only a message.
func hasValues(response scl.Response, count int, subject string, report func(subject string, err error)) bool {
	if isOnlyMessage(response) {
		return false
	}
	if len(response.Args) != count {
		report(subject, fmt.Errorf("it has %d values, not %d", len(response.Args), count))
		return false
	}
	return true
}

// isOnlyMessage reports whether a response holds a message from the engine, and no data.
func isOnlyMessage(response scl.Response) bool {
	return len(response.Args) == 1 && response.Message() != ""
}

// reportBadSetting tells the user that a saved setting cannot be decoded. Screens
// read settings at every draw, so each key is reported only once. A notice
// replaces the one before, so each notice names all the bad settings so far.
func (w *Workstation) reportBadSetting(key string, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if slices.Contains(w.badSettings, key) {
		return
	}
	log.Print(err)
	w.badSettings = append(w.badSettings, key)
	w.status.Notice = "these saved settings cannot be read, and start from their defaults until you reset this role's settings: " +
		strings.Join(w.badSettings, ", ")
	w.changed.Raise()
}
