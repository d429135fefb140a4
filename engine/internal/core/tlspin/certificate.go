// Package tlspin sets up TLS without a certificate authority. An engine makes and keeps its
// own certificate, and a client pins it on first use.
package tlspin

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/storage/datadir"
)

const (
	identityFile = "engine.pem"
	maxFileSize  = 1 << 20
)

// Server returns the configuration with which an engine serves, and its
// certificate's fingerprint. The first call makes the certificate.
func Server(folder datadir.Folder) (config *tls.Config, fingerprint string, err error) {
	text, err := folder.ReadText(identityFile, maxFileSize)
	if errors.Is(err, fs.ErrNotExist) {
		text, err = newIdentity()
		if err == nil {
			err = folder.Replace(identityFile, []byte(text), 0o600)
		}
	}
	if err != nil {
		return nil, "", fmt.Errorf("the TLS certificate: %w", err)
	}
	identity, err := tls.X509KeyPair([]byte(text), []byte(text))
	if err != nil {
		return nil, "", fmt.Errorf("%s is damaged (%w); restore it, or delete it to get a new certificate, "+
			"which every client must then accept anew",
			filepath.Join(folder.Path(), identityFile), err)
	}
	config = &tls.Config{Certificates: []tls.Certificate{identity}, MinVersion: tls.VersionTLS13}
	return config, fingerprintOf(identity.Certificate[0]), nil
}

// newIdentity returns a self-signed certificate and its key, as PEM.
func newIdentity() (string, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return "", err
	}
	template := &x509.Certificate{
		Subject:     pkix.Name{CommonName: "MCCS"},
		KeyUsage:    x509.KeyUsageDigitalSignature,
		ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
		// A pinned certificate must be valid whatever a clock says. RFC 5280 defines this
		// NotAfter as "no expiry".
		NotBefore: time.Unix(0, 0), NotAfter: time.Date(9999, 12, 31, 23, 59, 59, 0, time.UTC),
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return "", err
	}
	private, err := x509.MarshalPKCS8PrivateKey(key)
	encode := func(kind string, der []byte) string {
		return string(pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}))
	}
	return encode("CERTIFICATE", certificate) + encode("PRIVATE KEY", private), err
}

// fingerprintOf spells a certificate's SHA-256 as openssl does.
func fingerprintOf(der []byte) string {
	return strings.ReplaceAll(fmt.Sprintf("% X", sha256.Sum256(der)), " ", ":")
}
