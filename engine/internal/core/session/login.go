package session

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

const callbackTimeout = 5 * time.Second

// maxLocalWait is the longest that a right password waits behind wrong ones from the engine's own
// computer. Every user there has one address, so a guesser could otherwise keep the owner out.
const maxLocalWait = 5 * time.Second

func (s *Session) login(call *command.Call) error {
	name := account.Name{User: strings.ToLower(call.Text("user")), Role: strings.ToLower(call.Text("role"))}
	verified, err := s.authenticate(name, call.Written("password").Text)
	if call.Given("port") {
		if err == nil {
			err = s.callBack(call.Int("port"))
		}
		s.acknowledge(call)
	}
	if err != nil {
		return err
	}
	if s.embedded {
		err = s.server.admit(s, name)
	} else {
		err = s.server.admitVerified(s, name, verified)
	}
	if err != nil {
		return err
	}
	s.mu.Lock()
	line := s.active[call].onSuccess
	s.mu.Unlock()
	if err := s.mountItems(line); err != nil {
		return err
	}
	script := s.readUserFile()
	s.publishOptions()
	call.Finish(nil)
	if !call.Bool("autosend") {
		return nil
	}
	for i, line := range script {
		if s.ending.Err() == nil {
			s.execute(withID(line, i), len(line) >= scl.MaxLine)
		}
	}
	return nil
}

// authenticate checks a password, and returns the account as it was just before the check.
func (s *Session) authenticate(name account.Name, password string) (verified account.Account, err error) {
	if s.User != "" {
		return verified, fmt.Errorf("already logged in as %s; log out first", s.User)
	}
	if s.embedded {
		return verified, cmp.Or(account.CheckName(name.User), s.server.Users.CheckRole(name.Role))
	}
	s.verifying.Store(true)
	defer s.verifying.Store(false)
	verified = s.server.currentAccount(name)
	ok, err := s.server.Users.Verify(s.ending, name.User, name.Role, password)
	if s.ending.Err() != nil {
		return verified, context.Cause(s.ending)
	}
	if err != nil {
		s.server.noteFaultyFile(err)
		return verified, errors.New("the accounts cannot be read; see the alert log")
	}
	ok = ok && s.server.Router.Permissions.HasRole(name.Role)
	wait, _ := s.server.throttle.Attempt(s.host+" "+name.User[:min(len(name.User), 32)], ok, time.Now())
	if !ok {
		s.verifying.Store(false)
		s.server.noteFailedLogin(s.host)
		err = errors.New("login failed: wrong user, role or password")
	} else if net.ParseIP(s.host).IsLoopback() {
		wait = min(wait, maxLocalWait)
	}
	select {
	case <-time.After(wait):
	case <-s.ending.Done():
	}
	return verified, err
}

// callBack opens the second socket of a login with port=. It connects only to the address that
// the client called from.
func (s *Session) callBack(port int) error {
	caller, isTCP := s.conn.RemoteAddr().(*net.TCPAddr)
	if !isTCP {
		return errors.New("port= needs a TCP connection")
	}
	if _, encrypted := s.conn.(*tls.Conn); encrypted {
		return errors.New("port= would send the responses in clear; over TLS, leave it out")
	}
	address := net.TCPAddr{IP: caller.IP, Zone: caller.Zone, Port: port}
	conn, err := (&net.Dialer{Timeout: callbackTimeout}).DialContext(s.ending, "tcp", address.String())
	if err != nil {
		return fmt.Errorf("cannot connect to your port %d: %w", port, err)
	}
	s.out.redirect(conn)
	if s.callback != nil {
		_ = s.callback.Close()
	}
	s.callback = conn
	s.server.running.Go(func() { // losing either socket ends the session
		_, err := io.Copy(io.Discard, conn)
		s.disconnect(cmp.Or(err, io.EOF))
	})
	return nil
}

func (s *Session) mountItems(login string) error {
	router := s.server.Router
	if err := router.Tree.MountPrivate(s.Source, router.Dictionary.Sources[dictionary.Session]); err != nil {
		return err
	}
	s.name, s.items = SessionName(s.Source), router.Tree.Writer(s.Source)
	s.items.Text("commands", login).Commit()
	router.Tree.Writer(s.Source+".user_environment").
		Text("host", hostNode).Bool("logged_in", true).Int("pid", os.Getpid()).Text("mission_id", s.server.MissionID).
		Text("username", s.User).Text("role", s.Role).Text("session_name", s.name).
		Text("logpath", s.server.Dir.User(s.User).AircraftPath("")).Commit()
	return nil
}

// readUserFile applies the options of <user>.xml and returns its commands. A faulty file
// raises an alert, but the login still succeeds.
func (s *Session) readUserFile() (script []string) {
	options := s.options
	var read func(e *textfile.Element) error
	read = func(e *textfile.Element) error {
		for _, attr := range e.Attrs {
			if key := strings.ToLower(attr.Name.Local); command.IsOption(key) {
				if err := options.Set(scl.Arg{Key: key, Value: command.Text(e.Attr(key))}, s.server.Router.Units); err != nil {
					return e.Errorf("%w", err)
				}
			}
		}
		for line := range strings.Lines(e.Text) {
			line = strings.TrimSpace(line)
			if line != "" {
				script = append(script, line)
			}
		}
		for _, child := range e.Children {
			if err := read(child); err != nil {
				return err
			}
		}
		return nil
	}
	if err := s.server.Dir.Config().ReadXML(s.User+".xml", read); err != nil {
		if !errors.Is(err, fs.ErrNotExist) {
			s.server.noteFaultyFile(err)
		}
		return nil
	}
	s.options = options
	return script
}

// withID gives an id to a command of the user's file that has none. The ids are very high, so
// that they do not collide with the client's own.
func withID(line string, index int) string {
	const firstID = 2_000_000_001
	if '0' <= line[0] && line[0] <= '9' {
		return line
	}
	return strconv.Itoa(firstID+index) + " " + line
}

func (s *Session) logout(call *command.Call) error {
	for _, other := range s.calls() {
		if other != call {
			other.Abort(command.ErrCancelled)
			other.Wait()
		}
	}
	call.Finish(nil)
	s.disconnect(errLogout)
	return nil
}
