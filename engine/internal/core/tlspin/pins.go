package tlspin

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"path/filepath"
	"strings"

	"mccs/engine/internal/storage/datadir"
)

const (
	pinsFile    = "known_engines.txt"
	pinsHeading = "# Pinned certificates, format 1: HOST:PORT, then the SHA-256 fingerprint.\n"
)

// ErrChanged is wrapped by the error for a certificate other than the pinned one.
var ErrChanged = errors.New("the engine's certificate has changed")

// Dial connects over TLS, and refuses any certificate but the one pinned for the address. If
// none is pinned yet, it pins the engine's certificate and returns its fingerprint.
func Dial(ctx context.Context, address string, folder datadir.Folder) (conn net.Conn, pinned string, err error) {
	// The pin replaces verification by an authority. The handshake still proves that the
	// engine holds the certificate's key.
	dialer := tls.Dialer{Config: &tls.Config{InsecureSkipVerify: true, MinVersion: tls.VersionTLS13}}
	conn, err = dialer.DialContext(ctx, "tcp", address)
	if _, inClear := errors.AsType[tls.RecordHeaderError](err); inClear {
		return nil, "", fmt.Errorf("%s does not speak TLS; name the port of the engine's --listen-tls", address)
	}
	if err != nil {
		return nil, "", err
	}
	offered := fingerprintOf(conn.(*tls.Conn).ConnectionState().PeerCertificates[0].Raw)
	pinned, err = pin(folder, strings.ToLower(address), offered)
	if err != nil {
		_ = conn.Close() // nothing has been sent
		return nil, "", err
	}
	return conn, pinned, nil
}

func pin(folder datadir.Folder, address, offered string) (pinned string, err error) {
	text, err := folder.ReadText(pinsFile, maxFileSize)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", err
	}
	path := filepath.Join(folder.Path(), pinsFile)
	for i, line := range strings.Split(text, "\n") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || strings.HasPrefix(fields[0], "#"):
		case len(fields) != 2: // skipping a damaged line could let a false certificate be pinned
			return "", fmt.Errorf("%s, line %d: write HOST:PORT and a fingerprint", path, i+1)
		case !strings.EqualFold(fields[0], address):
		case strings.EqualFold(fields[1], offered):
			return "", nil
		default:
			return "", fmt.Errorf("%w, so nothing was sent to %s. Its fingerprint is now %s. If the engine prints that when it starts, "+
				"delete line %d of %s and connect again; if not, another machine is posing as it", ErrChanged, address, offered, i+1, path)
		}
	}
	entry := address + " " + offered + "\n"
	if text == "" {
		text = pinsHeading
	}
	// Rewrite the whole file, so that all of it is UTF-8 even if an editor saved it in another
	// encoding.
	if err := folder.Replace(pinsFile, []byte(strings.TrimRight(text, "\n")+"\n"+entry), 0o600); err != nil {
		return "", fmt.Errorf("cannot pin the engine's certificate: %w", err)
	}
	return offered, nil
}
