// Package enginetest runs a real engine for a test, with a clock that the test
// moves, and talks to it over TCP. Use it from a package's external tests.
package enginetest

import (
	"cmp"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/crypto/argon2"

	"mccs/engine"
)

// Password is every test account's. Each role has a user of the role's name.
const Password = "Secret-9"

// Roles are those of the ICD's Table 3.
var Roles = []string{"ifd", "md", "to", "instrument", "pi", "gi", "facil", "epo", "visitor", "fp", "wvm_system"}

// Instrument is the data file of a made-up instrument named bigobject.
//
//go:embed instrument.xml
var Instrument string

// Rig is an engine under test.
type Rig struct {
	*engine.Engine
	Config engine.Config
	t      testing.TB
}

// Start starts a stepped engine on a free port, in a new data folder unless the
// configuration names one. It closes when the test ends.
func Start(t testing.TB, config engine.Config) *Rig {
	t.Helper()
	config.DataDir = cmp.Or(config.DataDir, t.TempDir())
	config.Listen = "127.0.0.1:0"
	config.Stepped = true
	r := &Rig{Config: config, t: t}
	r.writeAccounts()
	r.Restart()
	t.Cleanup(r.stop)
	return r
}

// writeAccounts uses the cheapest hash that Argon2 allows, to keep logins quick.
func (r *Rig) writeAccounts() {
	salt := sha256.Sum256(nil)
	key := argon2.IDKey([]byte(Password), salt[:], 1, 8, 1, 32)
	encode := base64.RawStdEncoding.EncodeToString
	users := "<Users>\n"
	for _, role := range Roles {
		users += fmt.Sprintf("<User name=%[1]q role=%[1]q hash=\"$argon2id$v=19$m=8,t=1,p=1$%s$%s\"/>\n", role, encode(salt[:]), encode(key))
	}
	r.WriteFile("modstor/mccs/config/users.xml", users+"</Users>\n")
}

// Restart closes the engine and starts another with the same Config. As for a user, that
// resumes the flight unless Config has Fresh or Start.
func (r *Rig) Restart() {
	r.t.Helper()
	r.stop()
	started, err := engine.Start(r.Config)
	if err != nil {
		r.t.Fatal(err)
	}
	r.Engine = started
}

// stop closes the engine. It fails the test if anything in the engine panicked and was
// caught.
func (r *Rig) stop() {
	if r.Engine == nil {
		return
	}
	if err := r.Close(); err != nil {
		r.t.Errorf("closing the engine: %v", err)
	}
	if _, rest, found := strings.Cut(r.Log("aalog"), "ID=INTERNAL_ERROR"); found {
		r.t.Errorf("the engine caught a panic: %.300s", rest)
	}
}

// Path returns the place of a file in the data folder.
func (r *Rig) Path(name string) string {
	return filepath.Join(r.Config.DataDir, filepath.FromSlash(name))
}

// WriteFile puts a file in the data folder.
func (r *Rig) WriteFile(name, content string) {
	r.t.Helper()
	if err := cmp.Or(os.MkdirAll(filepath.Dir(r.Path(name)), 0o755), os.WriteFile(r.Path(name), []byte(content), 0o600)); err != nil {
		r.t.Fatal(err)
	}
}

// ReadFile returns a file of the data folder.
func (r *Rig) ReadFile(name string) string {
	r.t.Helper()
	content, err := os.ReadFile(r.Path(name))
	if err != nil {
		r.t.Fatal(err)
	}
	return string(content)
}

// Log returns the newest "cmdlog", "comlog" or "aalog".
func (r *Rig) Log(kind string) string {
	r.t.Helper()
	paths, _ := filepath.Glob(r.Path("modstor/mission_data/" + kind + "_*.txt"))
	if len(paths) == 0 {
		r.t.Fatalf("there is no %s", kind)
	}
	return r.ReadFile("modstor/mission_data/" + filepath.Base(paths[len(paths)-1]))
}
