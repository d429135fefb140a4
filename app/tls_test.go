package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine"
)

func TestARemoteWorkstationPinsTheCertificateAndSignsOutWhenItChanges(t *testing.T) {
	hosting := configIn(t.TempDir())
	hosting.Role, hosting.Engine.ListenTLS = "md", "127.0.0.1:0"
	host := openWorkstation(t, hosting)
	host.expect(t, Succeeded, `accounts.add user=tess role=to password="Open Sesame 1"`)
	hosting.Engine.ListenTLS = host.Status().TLSAddress

	config := configIn(t.TempDir())
	config.Connect = engine.TLSPrefix + hosting.Engine.ListenTLS
	remote := openWorkstation(t, config)
	check(t, remote.SignIn(t.Context(), operator))
	remote.expect(t, Succeeded, "alive")
	if notice := remote.Status().Notice; !strings.HasSuffix(notice, ", "+host.Status().Fingerprint) {
		t.Errorf("the notice is %q", notice)
	}

	check(t, host.Close())
	check(t, os.Remove(filepath.Join(hosting.Engine.DataDir, "tls", "engine.pem")))
	host = openWorkstation(t, hosting)
	eventually(t, "it signs out", func() bool { return remote.Status().Link == SignedOut })
	if problem := remote.Status().Problem; !strings.Contains(problem, host.Status().Fingerprint) {
		t.Errorf("the problem is %q", problem)
	}
}
