package engine

import (
	"crypto/tls"
	"errors"
	"fmt"
	"net"

	"mccs/engine/internal/core/tlspin"
	"mccs/engine/internal/storage/datadir"
)

// ErrCannotListen is what Start's error wraps when it cannot have the SCL port.
var ErrCannotListen = errors.New("cannot listen for SCL")

func (e *Engine) openPorts(config Config, dir datadir.Dir) error {
	if e.hosted != nil {
		return nil
	}
	listener, err := e.listen(config.Listen, "--listen")
	e.listeners = []net.Listener{listener}
	if err != nil || config.ListenTLS == "" {
		return err
	}
	return e.listenTLS(config.ListenTLS, dir)
}

// listen opens a port. flag is the command-line flag that changes the address, for the
// error message.
func (e *Engine) listen(address, flag string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		if op, ok := errors.AsType[*net.OpError](err); ok {
			err = op.Err
		}
		return nil, fmt.Errorf("%w on %s (%w); stop the program that has the port, "+
			"or choose another with %s, such as 127.0.0.1:6557", ErrCannotListen, address, err, flag)
	}
	e.onClose(func() error {
		if err := listener.Close(); !errors.Is(err, net.ErrClosed) {
			return err
		}
		return nil
	})
	return listener, nil
}

func (e *Engine) listenTLS(address string, dir datadir.Dir) error {
	config, fingerprint, err := tlspin.Server(dir.TLS())
	if err != nil {
		return err
	}
	listener, err := e.listen(address, "--listen-tls")
	if err == nil {
		e.listeners = append(e.listeners, tls.NewListener(listener, config))
		e.fingerprint = fingerprint
	}
	return err
}

// Addr returns the host:port that SCL is served on.
func (e *Engine) Addr() string { return e.listeners[0].Addr().String() }

// TLS returns the host:port on which SCL is served over TLS, and the SHA-256
// fingerprint of the certificate. Both are "" if it is not.
func (e *Engine) TLS() (address, fingerprint string) {
	if e.fingerprint == "" {
		return "", ""
	}
	return e.listeners[1].Addr().String(), e.fingerprint
}
