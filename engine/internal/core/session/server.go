// Package session serves SCL connections. It handles login and the session commands, and sends
// every response.
package session

import (
	"errors"
	"maps"
	"net"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/storage/datadir"
)

// The limits on connections.
const (
	MaxSessions = 1024
	// MaxAnonymous is how many connections may be waiting to log in. A further connection
	// closes an old one, so that idle sockets cannot lock users out.
	MaxAnonymous = 512
	// LoginTimeout leaves time to type a login into telnet.
	LoginTimeout = 5 * time.Minute
	// MaxAnonymousCommands is how many lines a connection may send before it has
	// logged in, which bounds the log and the memory that a stranger can take.
	MaxAnonymousCommands = 100
	// MaxActive is how many commands a session may have in progress.
	MaxActive = 1000
)

// filePeriod is how often the accounts and the logs are looked at.
const filePeriod = 500 * time.Millisecond

// hostNode is the name of the host in a session's full name. The aircraft had two such hosts.
const hostNode = "session_node_a"

// Config is what a Server works with.
type Config struct {
	Router    *command.Router
	Alerts    *alert.Center
	Log       *logbook.Logbook
	Users     account.Users
	Dir       datadir.Dir
	Revision  string
	MissionID string
}

// Server owns every connection.
type Server struct {
	Config
	globalAliases map[string]string
	throttle      account.Throttle
	feeds         feeds
	burst         burstBuffer
	watchers      sync.Map      // of *watcher
	treeVersion   atomic.Uint64 // rises with each mount and unmount
	running       sync.WaitGroup
	budgets       *budgets
	notices       notices
	watchingFiles sync.Once
	closing       chan struct{}

	// accountsMu keeps a login from slipping between a change of its account and the ending of
	// that account's sessions. Code on the loop must not take it.
	accountsMu  sync.Mutex
	accounts    atomic.Pointer[map[account.Name]account.Account]
	everRemoved sync.Map // of account.Name

	// loadMu guards these loads, and the load of each session.
	loadMu           sync.Mutex
	load, guestsLoad load
	guestLoads       map[account.Name]*load

	mu        sync.Mutex
	anonymous []*Session
	sessions  map[string]*Session // by source
	opened    int
	closed    bool
}

// NewServer returns a server and registers the session commands. It accepts no connection
// until Serve or Pipe is called.
func NewServer(config Config) (*Server, error) {
	s := &Server{
		Config: config, sessions: map[string]*Session{}, guestLoads: map[account.Name]*load{},
		budgets: newBudgets(), closing: make(chan struct{}),
	}
	accounts, _ := s.Users.ByName() // the first login reports a fault
	s.accounts.Store(&accounts)
	s.setUpNotices()
	s.feeds.byKey = map[string]*feed{}
	handlers := map[string]func(*Session, *command.Call) error{
		"session.login":     (*Session).login,
		"session.logout":    (*Session).logout,
		"session.revision":  (*Session).revision,
		"session.get":       (*Session).get,
		"session.subscribe": (*Session).subscribe,
		"session.watch":     (*Session).watch,
		"session.alias":     (*Session).alias,
		"session.unalias":   (*Session).unalias,
		"common.cancel":     (*Session).cancel,
	}
	for name, handler := range handlers {
		s.Router.HandleDirect(name, forSession(handler))
	}
	s.Router.Handle("session.set", forSession((*Session).set))
	s.handleAccounts()
	s.Router.OnPanic = func(name string, cause error) { s.raise("INTERNAL_ERROR", name, cause.Error()) }
	s.Router.Tree.OnChange(s.treeChanged)
	s.Router.Loop.Every(time.Second, func(time.Time) { s.publishLoad() })
	return s, s.loadGlobalAliases()
}

func forSession(handler func(*Session, *command.Call) error) command.Handler {
	return func(call *command.Call) error { return handler(call.Caller.(*Session), call) }
}

// Serve accepts connections in the background until the listener is closed.
func (s *Server) Serve(listener net.Listener) {
	s.watchFiles()
	s.running.Go(func() {
		for {
			conn, err := listener.Accept()
			if errors.Is(err, net.ErrClosed) {
				return
			}
			if err != nil { // probably out of file handles, so wait for some to be closed
				time.Sleep(100 * time.Millisecond)
				continue
			}
			s.startSession(conn, false)
		}
	})
}

// Pipe returns a connection from inside the process, which logs in without a
// password.
func (s *Server) Pipe() net.Conn {
	ours, theirs := net.Pipe()
	s.startSession(ours, true)
	return theirs
}

func (s *Server) startSession(conn net.Conn, embedded bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed {
		_ = conn.Close()
		return
	}
	s.watchFiles()
	if len(s.anonymous) >= MaxAnonymous {
		s.closeOneAnonymous()
	}
	session := newSession(s, conn, embedded)
	session.host, _, _ = net.SplitHostPort(conn.RemoteAddr().String()) // a pipe has no host
	s.anonymous = append(s.anonymous, session)
	s.running.Go(session.run)
}

// watchFiles starts to look for accounts that another process changes, and for logs that fail. It
// counts real time, since the mission clock may be paused.
func (s *Server) watchFiles() {
	s.watchingFiles.Do(func() {
		s.running.Go(func() {
			ticker := time.NewTicker(filePeriod)
			defer ticker.Stop()
			var logs logWatch
			for {
				select {
				case <-s.closing:
					return
				case <-ticker.C:
				}
				s.accountsMu.Lock()
				s.rereadAccounts(nil)
				s.accountsMu.Unlock()
				logs.check(s)
			}
		})
	})
}

func (s *Server) release(session *Session) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.anonymous = slices.DeleteFunc(s.anonymous, func(other *Session) bool { return other == session })
	delete(s.sessions, session.Source)
}

// list returns the sessions that are logged in, sorted by name.
func (s *Server) list() []*Session {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.SortedFunc(maps.Values(s.sessions), func(a, b *Session) int { return strings.Compare(a.Source, b.Source) })
}

func (s *Server) treeChanged(path string) {
	s.treeVersion.Add(1)
	s.feeds.rebind()
	for w := range s.watchers.Range {
		w.(*watcher).refresh()
	}
	if !strings.Contains(path, ".") && s.Router.Tree.Branch(path) != nil {
		for _, session := range s.list() {
			session.publishText("user_environment.new_data_source", path)
		}
	}
}

// ErrShutdown is why sessions end when the engine closes.
var ErrShutdown = errors.New("the MCCS is shutting down")

// Close ends every session and waits for them. Close the listeners first.
func (s *Server) Close() {
	s.mu.Lock()
	if !s.closed {
		close(s.closing)
	}
	s.closed = true
	for _, session := range slices.AppendSeq(slices.Clone(s.anonymous), maps.Values(s.sessions)) {
		session.disconnect(ErrShutdown)
	}
	s.mu.Unlock()
	s.running.Wait()
	s.notices.flush()
}

// raise issues one of the engine's own alerts, from off the loop.
func (s *Server) raise(key string, values ...string) {
	s.Router.Loop.Do(func() { s.Alerts.Raise("mccs", key, values...) })
}

// SessionName returns the name under which a session is logged, from the name of
// its source.
func SessionName(source string) string {
	if source == "" {
		source = "session_anonymous"
	}
	return hostNode + "." + source
}

func (s *Session) revision(call *command.Call) error {
	call.ReplyMessage("MCCS Workstation %s, SCL of MCCS_SI_04 Rev. H", s.server.Revision)
	return nil
}

// IsLoggedIn reports whether a user has any session.
func (s *Server) IsLoggedIn(user string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, session := range s.sessions {
		if session.User == user {
			return true
		}
	}
	return false
}
