package session

import (
	"fmt"
	"strconv"
	"time"

	"mccs/engine/internal/core/logbook"
)

// failuresForAlert is how many logins must fail before the operators are told.
const failuresForAlert = 5

// notices holds the events that a stranger or a guest can cause at will.
type notices struct {
	failedLogins, lostGuests, faultyFiles, unlogged tally
}

func (s *Server) setUpNotices() {
	alertWith := func(key string) func(int, string) {
		return func(count int, latest string) { s.raise(key, strconv.Itoa(count), latest) }
	}
	s.notices = notices{
		failedLogins: tally{unsummarized: failuresForAlert, firstDelay: time.Minute, summarize: alertWith("MORE_LOGINS_FAILED")},
		lostGuests:   tally{unsummarized: 5, firstDelay: time.Minute, summarize: alertWith("MORE_GUESTS_LOST")},
		faultyFiles:  tally{unsummarized: 5, firstDelay: time.Minute, summarize: alertWith("MORE_CONFIG_FILES")},
		unlogged:     tally{firstDelay: time.Second, summarize: s.reportUnlogged},
	}
}

func (n *notices) flush() {
	for _, t := range []*tally{&n.failedLogins, &n.lostGuests, &n.faultyFiles, &n.unlogged} {
		t.flush()
	}
}

func (s *Server) noteFailedLogin(host string) {
	if s.notices.failedLogins.add(host) == failuresForAlert {
		s.raise("LOGINS_FAILED", strconv.Itoa(failuresForAlert), host)
	}
}

// noteFaultyFile reports a configuration file that a login could not read.
func (s *Server) noteFaultyFile(err error) {
	if files := &s.notices.faultyFiles; files.add(err.Error()) <= files.unsummarized {
		s.raise("CONFIG_FILE", err.Error())
	}
}

func (s *Server) noteLostConnection(session *Session, reason error) {
	if guests := &s.notices.lostGuests; !session.guest || guests.add(session.name) <= guests.unsummarized {
		s.raise("CONNECTION_LOST", session.name, reason.Error())
	}
}

func (s *Server) reportUnlogged(count int, latest string) {
	const notice = "***** %d commands of guests or strangers were over their budget and are not logged, the latest from %s *****"
	s.Log.Commands.Add(logbook.Daemon, 'h', fmt.Sprintf(notice, count, latest))
	s.raise("LOG_BUDGET", strconv.Itoa(count), latest)
}

// logWatch keeps an alarm raised for as long as a log cannot be written.
type logWatch struct {
	raised bool
	// reported is how many lost lines the operators have been told of.
	reported int
}

func (w *logWatch) check(s *Server) {
	lost, err := s.Log.Retry()
	switch {
	case err != nil && !w.raised:
		w.raised = true
		s.raise("UNLOGGED", err.Error())
	case err == nil && (w.raised || lost > w.reported):
		s.Router.Loop.Do(func() { s.Alerts.Clear("mccs", "UNLOGGED") })
		s.raise("LOG_RESUMED", strconv.Itoa(lost-w.reported))
		w.raised, w.reported = false, lost
	}
}
