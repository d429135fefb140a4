package session

import (
	"slices"
	"testing"
)

func TestAFloodOfConnectionsClosesOnlyItsOwnIdleOnes(t *testing.T) {
	server := bareServer(t)
	waiting := func(host string) *Session {
		session := newSession(server, nil, false)
		session.host = host
		server.anonymous = append(server.anonymous, session)
		return session
	}
	typing, verifying, oldestIdle, newest := waiting("crew"), waiting("flood"), waiting("flood"), waiting("flood")
	verifying.verifying.Store(true)
	server.closeOneAnonymous()
	if oldestIdle.ending.Err() == nil || !slices.Equal(server.anonymous, []*Session{typing, verifying, newest}) {
		t.Error("another connection was closed")
	}
}
