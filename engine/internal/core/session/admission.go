package session

import (
	"errors"
	"fmt"
	"slices"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
)

// The limits on guests' sessions, which leave the rest of MaxSessions to the crew. A workstation
// takes two sessions.
const (
	MaxGuestSessions        = 512
	MaxGuestAccountSessions = 200
)

// closeOneAnonymous makes room for a new connection. It closes the oldest connection of the
// address that has the most waiting, so that a flood from one address closes only its own. It
// spares a connection whose password is being checked, if it can. s.mu must be held.
func (s *Server) closeOneAnonymous() {
	waiting := map[string]int{}
	for _, session := range s.anonymous {
		waiting[session.host]++
	}
	chosen := 0
	for i, session := range s.anonymous {
		rival := s.anonymous[chosen]
		sparesRival := session.host == rival.host && rival.verifying.Load() && !session.verifying.Load()
		if waiting[session.host] > waiting[rival.host] || sparesRival {
			chosen = i
		}
	}
	s.anonymous[chosen].disconnect(fmt.Errorf("more than %d connections are waiting to log in", MaxAnonymous))
	s.anonymous = slices.Delete(s.anonymous, chosen, chosen+1)
}

// admitVerified is like admit, for a session whose password was checked against an account. It
// refuses if the account has changed since.
func (s *Server) admitVerified(session *Session, name account.Name, verified account.Account) error {
	s.accountsMu.Lock()
	defer s.accountsMu.Unlock()
	s.rereadAccounts(nil)
	if !s.knownAccounts()[name].HasPasswordOf(verified) {
		return errors.New("login failed: the account has just been changed")
	}
	return s.admit(session, name)
}

// admit gives an authenticated session its name, and lists it as logged in.
func (s *Server) admit(session *Session, name account.Name) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.sessions) >= MaxSessions {
		return fmt.Errorf("there are %d sessions already, which is the limit", MaxSessions)
	}
	guest := s.Router.Permissions.IsGuest(name.Role)
	if guest {
		if err := s.checkGuestSessions(name); err != nil {
			return err
		}
	}
	source := fmt.Sprintf("session_%s_%s_%d", name.User, name.Role, s.opened)
	s.opened++
	session.Identity = command.Identity{User: name.User, Role: name.Role, Source: source}
	session.guest = guest
	s.anonymous = slices.DeleteFunc(s.anonymous, func(other *Session) bool { return other == session })
	s.sessions[source] = session
	return nil
}

func (s *Server) checkGuestSessions(name account.Name) error {
	var all, own int
	for _, other := range s.sessions {
		if other.guest {
			all++
		}
		if other.account() == name {
			own++
		}
	}
	switch {
	case own >= MaxGuestAccountSessions:
		return fmt.Errorf("this account has %d sessions already, which is the limit for a guest", own)
	case all >= MaxGuestSessions:
		return fmt.Errorf("guests have %d sessions already, which is their limit", all)
	}
	return nil
}
