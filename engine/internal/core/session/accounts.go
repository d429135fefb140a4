package session

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// handleAccounts registers the accounts commands. They run off the mission loop, because
// hashing a password is deliberately slow.
func (s *Server) handleAccounts() {
	s.Router.HandleDirect("accounts.list", func(call *command.Call) error {
		accounts, err := s.Users.List()
		list := scl.Value{Kind: scl.List}
		for _, account := range accounts {
			user := command.Text(account.User)
			user.Attrs = scl.Args{{Key: "role", Value: command.Text(account.Role)}}
			list.Items = append(list.Items, user)
		}
		call.Reply("users", list)
		return err
	})
	handleChange := func(name string, change func(*command.Call) error) {
		s.Router.HandleDirect(name, forSession(func(caller *Session, call *command.Call) error {
			ended, err := s.changeAccounts(caller, func() error { return change(call) })
			caller.awaitEnd(ended...)
			return err
		}))
	}
	withPassword := func(set func(user, role, password string) error) func(*command.Call) error {
		return func(call *command.Call) error {
			password := call.Written("password").Text
			err := set(call.Text("user"), call.Text("role"), password)
			if weakness := account.CheckStrength(password); err == nil && weakness != nil {
				call.Caution("done, but %v", weakness)
			}
			return err
		}
	}
	handleChange("accounts.add", withPassword(s.Users.Add))
	handleChange("accounts.passwd", withPassword(s.Users.SetPassword))
	handleChange("accounts.remove", func(call *command.Call) error {
		return s.Users.Remove(call.Text("user"), call.Text("role"))
	})
	s.Router.HandleDirect("accounts.end_session", forSession((*Session).endSession))
}

// dismissal is why a session ends when somebody has decided that it must.
type dismissal struct{ reason string }

func (d dismissal) Error() string { return "the session was ended, because " + d.reason }

// dismissed returns why the session was made to end, or nil if it was not.
func (s *Session) dismissed() error {
	if cause, ok := errors.AsType[dismissal](context.Cause(s.ending)); ok {
		return cause
	}
	return nil
}

func (s *Session) endSession(call *command.Call) error {
	name := strings.TrimPrefix(strings.ToLower(call.Text("session")), hostNode+".")
	sessions := s.server.list()
	i := slices.IndexFunc(sessions, func(other *Session) bool { return other.Source == name })
	if i < 0 {
		return command.Invalid("session: there is no session '%.100s'; 'get list=sessions' lists them", name)
	}
	sessions[i].disconnect(dismissal{fmt.Sprintf("%s (%s) sent accounts.end_session", s.User, s.Role)})
	s.server.raise("SESSION_ENDED", s.User, SessionName(name))
	s.awaitEnd(sessions[i])
	return nil
}

// awaitEnd waits until some sessions, and their commands, have ended. It gives up if this session
// must end too, because they may be waiting for it.
func (s *Session) awaitEnd(others ...*Session) {
	for _, other := range others {
		select {
		case <-other.ended:
		case <-s.ending.Done():
		}
	}
}

// changeAccounts makes a change for a session, and returns the sessions that it ends.
func (s *Server) changeAccounts(caller *Session, change func() error) ([]*Session, error) {
	s.accountsMu.Lock()
	defer s.accountsMu.Unlock()
	s.rereadAccounts(nil) // what another process has changed is not the caller's doing
	if err := change(); err != nil {
		return nil, err
	}
	return s.rereadAccounts(caller), nil
}

// currentAccount rereads the accounts and returns one, or the zero Account.
func (s *Server) currentAccount(name account.Name) account.Account {
	s.accountsMu.Lock()
	defer s.accountsMu.Unlock()
	s.rereadAccounts(nil)
	return s.knownAccounts()[name]
}

// knownAccounts returns the accounts as they were last read. It never waits.
func (s *Server) knownAccounts() map[account.Name]account.Account { return *s.accounts.Load() }

// rereadAccounts ends the sessions of each account that has gone or has a new password, and
// returns them. A new password does not end the session that set it. accountsMu must be held.
func (s *Server) rereadAccounts(changer *Session) (ended []*Session) {
	accounts, ok := s.Users.ByName()
	if !ok { // a damaged or missing file must not take the telescope from the crew
		return nil
	}
	before := *s.accounts.Swap(&accounts)
	for name, old := range before {
		if now, exists := accounts[name]; !exists {
			s.everRemoved.Store(name, nil)
			ended = append(ended, s.dismiss(name, "the account was removed", nil)...)
		} else if !now.HasPasswordOf(old) {
			ended = append(ended, s.dismiss(name, "the account's password was changed", changer)...)
		}
	}
	return ended
}

// dismiss ends an account's sessions, apart from one that may be spared.
func (s *Server) dismiss(name account.Name, reason string, spared *Session) []*Session {
	var sessions []*Session
	s.Router.Loop.Do(func() { // on the loop, no agent can be opened meanwhile
		sessions = slices.DeleteFunc(s.list(), func(session *Session) bool {
			return session.account() != name || session.embedded || session == spared
		})
		for _, session := range sessions {
			session.disconnect(dismissal{reason})
		}
		if len(sessions) > 0 {
			s.Alerts.Raise("mccs", "ACCOUNT_SESSIONS_ENDED", name.User, name.Role, reason, strconv.Itoa(len(sessions)))
		}
	})
	return sessions
}

// wasRemoved reports whether an account has been removed during this run, and not made again.
func (s *Server) wasRemoved(name account.Name) bool {
	_, removed := s.everRemoved.Load(name)
	_, exists := s.knownAccounts()[name]
	return removed && !exists
}

// rolesOf returns the roles in which a user has accounts.
func (s *Server) rolesOf(user string) []string {
	return slices.DeleteFunc(s.Router.Permissions.Roles(), func(role string) bool {
		_, exists := s.knownAccounts()[account.Name{User: user, Role: role}]
		return !exists
	})
}

// isOnlyGuest reports whether a user has accounts, and all of them are guests'.
func (s *Server) isOnlyGuest(user string) bool {
	roles := s.rolesOf(user)
	return len(roles) > 0 && len(slices.DeleteFunc(roles, s.Router.Permissions.IsGuest)) == 0
}
