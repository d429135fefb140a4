package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine"
)

func TestTLSPinsTheCertificateOnFirstUseAndRefusesAnother(t *testing.T) {
	config, seat := engine.Config{DataDir: t.TempDir(), Listen: "127.0.0.1:0", ListenTLS: "127.0.0.1:0", Stepped: true}, t.TempDir()
	if _, err := mccs(t, "Secret-9", "user", "add", "ada", "--role", "to", "--password-stdin", "--data", config.DataDir); err != nil {
		t.Fatal(err)
	}
	var running *engine.Engine
	restart := func() (fingerprint string) {
		if running != nil {
			_ = running.Close()
		}
		var err error
		running, err = engine.Start(config)
		if err != nil {
			t.Fatal(err)
		}
		config.ListenTLS, fingerprint = running.TLS()
		return fingerprint
	}
	first := restart()
	defer func() { _ = running.Close() }()
	ask := func(address string) (string, error) {
		return mccs(t, "Secret-9\n", "scl", "--connect", "tls://"+address, "--data", seat, "--user", "ada", "--role", "to", "--password-stdin", "-c", "get list=role")
	}
	expectAnswer := func() {
		t.Helper()
		if out, err := ask(config.ListenTLS); err != nil || !strings.Contains(out, `role="to"`) {
			t.Errorf("got %q, %v", out, err)
		}
	}
	expectAnswer()
	_, err := ask(running.Addr())
	expectError(t, err, "does not speak TLS")
	_, err = mccs(t, "", "scl", "--connect", "tls://"+config.ListenTLS, "--data", seat, "-c", "login user=ada role=to password=Secret-9 port="+strings.TrimPrefix(running.Addr(), "127.0.0.1:"))
	expectError(t, err, "in clear")
	if restart() != first {
		t.Error("a restart changed the certificate")
	}
	expectAnswer()

	identity, pins := filepath.Join(config.DataDir, "tls", "engine.pem"), filepath.Join(seat, "tls", "known_engines.txt")
	if out, err := exec.Command("openssl", "x509", "-noout", "-fingerprint", "-sha256", "-in", identity).Output(); err == nil && !strings.Contains(string(out), first) {
		t.Errorf("the fingerprint is %s, and openssl says %s", first, out)
	}
	_ = os.Remove(identity)
	second := restart()
	_, err = ask(config.ListenTLS)
	expectError(t, err, "is now "+second)
	expectError(t, err, "delete line 2 of "+pins)
	_ = os.WriteFile(pins, nil, 0o600)
	expectAnswer()
}
