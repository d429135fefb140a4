package engine

import (
	"context"
	"net"
	"strings"

	"mccs/engine/internal/core/tlspin"
	"mccs/engine/internal/storage/datadir"
)

// TLSPrefix goes before the HOST:PORT of an engine's TLS port.
const TLSPrefix = "tls://"

// ErrCertificateChanged is wrapped by Connect's error for a certificate other than
// the pinned one.
var ErrCertificateChanged = tlspin.ErrChanged

// Connect opens an SCL connection to another engine, at HOST:PORT or, encrypted,
// at tls://HOST:PORT. The first such connection pins the engine's certificate in
// the data folder ("" is the default one), and returns its fingerprint to be shown.
func Connect(ctx context.Context, address, dataDir string) (conn net.Conn, pinned string, err error) {
	address, encrypted := strings.CutPrefix(address, TLSPrefix)
	if !encrypted {
		conn, err = new(net.Dialer).DialContext(ctx, "tcp", address)
		return conn, "", err
	}
	folder, err := Config{DataDir: dataDir}.Folder()
	if err != nil {
		return nil, "", err
	}
	return tlspin.Dial(ctx, address, datadir.Dir(folder).TLS())
}
