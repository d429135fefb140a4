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

const (
	callbackTimeout = 5 * time.Second
	// An alert is raised each time this many logins in a row have failed.
	failuresPerAlert = 5
)

func (s *Session) login(call *command.Call) error {
	user, role := strings.ToLower(call.Text("user")), strings.ToLower(call.Text("role"))
	err := s.authenticate(user, role, call.Written("password").Text)
	if call.Given("port") {
		if err == nil {
			err = s.callBack(call.Int("port"))
		}
		s.acknowledge(call)
	}
	if err == nil {
		err = s.server.admit(s, user, role)
	}
	if err == nil {
		err = s.mountItems(call.Line)
	}
	if err != nil {
		return err
	}
	script := s.readUserFile()
	s.publishOptions()
	call.Finish(nil)
	if call.Bool("autosend") {
		for i, line := range script {
			s.execute(withID(line, i), len(line) >= scl.MaxLine)
		}
	}
	return nil
}

func (s *Session) authenticate(user, role, password string) error {
	if s.User != "" {
		return fmt.Errorf("already logged in as %s; log out first", s.User)
	}
	if s.trusted {
		return cmp.Or(account.CheckName(user), s.server.Users.CheckRole(role))
	}
	ok, err := s.server.Users.Verify(s.ending, user, role, password)
	if s.ending.Err() != nil {
		return context.Cause(s.ending)
	}
	if err != nil {
		s.server.raise("CONFIG_FILE", err.Error())
		return errors.New("the accounts cannot be read; see the alert log")
	}
	ok = ok && s.server.Router.Permissions.HasRole(role)
	host, _, _ := net.SplitHostPort(s.conn.RemoteAddr().String())
	wait, failures := s.server.throttle.Attempt(host+" "+user[:min(len(user), 32)], ok, time.Now())
	if failures > 0 && failures%failuresPerAlert == 0 {
		s.server.raise("LOGIN_FAILED", strconv.Itoa(failures), host)
	}
	select {
	case <-time.After(wait):
	case <-s.ending.Done():
	}
	if !ok {
		return errors.New("login failed: wrong user, role or password")
	}
	return nil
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
			s.server.raise("CONFIG_FILE", err.Error())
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
