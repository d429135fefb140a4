// Package control lets one user reserve the telescope and its set-up.
package control

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/session"
)

// Config is what control works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Sessions *session.Server
}

type service struct {
	Config
	// holder changes only on the loop, but commands that run off the loop read it too.
	holder atomic.Pointer[string]
}

// Start adds the commands, and begins to refuse what a holder has reserved. Control is not
// saved, because a restart ends every session.
func Start(config Config) (stop func() error) {
	s := &service{Config: config}
	s.holder.Store(new(""))
	router := config.Router
	router.Guard = s.guard
	router.Handle("control.take", s.take)
	router.Handle("control.release", s.release)
	router.HandleDirect("control.reserved", s.listReserved)
	router.Loop.Every(0, func(time.Time) { s.releaseIfAbsent() })
	ctx, cancel := context.WithCancel(context.Background())
	var watching sync.WaitGroup
	watching.Go(func() { s.watchHolder(ctx) })
	return func() error {
		cancel()
		watching.Wait()
		return nil
	}
}

// watchHolder notices the end of the holder's last session while the clock is paused, when the
// loop takes no steps.
func (s *service) watchHolder(ctx context.Context) {
	ticker := time.NewTicker(100 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			if s.current() != "" {
				s.Router.Loop.Do(s.releaseIfAbsent)
			}
		}
	}
}

func (s *service) current() string { return *s.holder.Load() }

func (s *service) setHolder(user string) {
	s.holder.Store(&user)
	s.Router.Tree.Writer("control").Text("holder", user).Commit()
}

// isPresent reports whether a user has a session or a running sequence. A sequence has no
// session of its own until its first step is due.
func (s *service) isPresent(user string) bool {
	tree := s.Router.Tree
	return s.Sessions.IsLoggedIn(user) ||
		tree.Value("plan.sequence.state").Text == "running" && tree.Value("plan.sequence.user").Text == user
}

func (s *service) releaseIfAbsent() {
	if holder := s.current(); holder != "" && !s.isPresent(holder) {
		s.setHolder("")
		s.Alerts.Raise("mccs", "CONTROL_WITHDRAWN", holder, "their last session ended")
	}
}

// guard refuses a command, or its setting of an item, if another user has reserved it.
func (s *service) guard(call *command.Call, setting *housekeeping.Item) error {
	holder := s.current()
	if holder == "" || holder == call.User {
		return nil
	}
	what := reservedPart(call)
	if setting != nil && reservesItem(s.Router.Dictionary, setting) {
		what = "setting " + setting.Path
	}
	if what == "" || !s.isPresent(holder) {
		return nil
	}
	return fmt.Errorf("%s holds control of the telescope, so %s is refused", holder, what)
}

func (s *service) take(call *command.Call) error {
	s.releaseIfAbsent()
	holder := s.current()
	takeOver := call.Bool("take_over")
	switch {
	case holder == call.User:
		return nil
	case holder == "":
		s.setHolder(call.User)
		s.Alerts.Raise("mccs", "CONTROL_TAKEN", call.User)
	case !call.IsDirector():
		return fmt.Errorf("%s holds control of the telescope; only a director can take it over", holder)
	case !takeOver:
		return fmt.Errorf("%s holds control of the telescope, and keeps it", holder)
	default:
		s.setHolder(call.User)
		s.Alerts.Raise("mccs", "CONTROL_TAKEN_OVER", call.User, holder)
	}
	s.stopOthers(call)
	return nil
}

// stopOthers ends the other users' commands in progress that would now be refused. Each stops
// what it began, as it does when it is cancelled.
func (s *service) stopOthers(take *command.Call) {
	const maxNamed = 5
	var stopped []string
	for _, other := range s.Router.Waiting() {
		if other.User != take.User && reservedPart(other) != "" {
			other.Interrupt(fmt.Errorf("%s took control of the telescope, so %s was stopped", take.User, other.Route.Name()))
			stopped = append(stopped, other.Route.Name()+" from "+other.User)
		}
	}
	if len(stopped) == 0 {
		return
	}
	if len(stopped) > maxNamed {
		stopped = append(stopped[:maxNamed], fmt.Sprintf("and %d more", len(stopped)-maxNamed))
	}
	list := strings.Join(stopped, ", ")
	take.ReplyMessage("stopped %s", list)
	s.Alerts.Raise("mccs", "CONTROL_STOPPED", list, take.User)
}

func (s *service) release(call *command.Call) error {
	s.releaseIfAbsent()
	switch holder := s.current(); {
	case holder == "":
		call.ReplyMessage("nobody held control")
	case holder == call.User:
		s.setHolder("")
		s.Alerts.Raise("mccs", "CONTROL_RELEASED", holder)
	case call.IsDirector():
		s.setHolder("")
		s.Alerts.Raise("mccs", "CONTROL_WITHDRAWN", holder, call.User+" released it")
	default:
		return fmt.Errorf("%s holds control of the telescope; only they or a director can release it", holder)
	}
	return nil
}
