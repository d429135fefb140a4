package inditest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/scl"
)

// Observatory is an engine on an INDI server, and a director's session whose methods fail
// the test. Its clock is the wall clock, so wait for a condition and never for a time.
type Observatory struct {
	Engine   *engine.Engine
	Settings Settings
	DataDir  string
	client   *scl.Client
	t        testing.TB
}

// StartObservatory starts an engine in a new data folder. It closes when the test ends.
func StartObservatory(t testing.TB, settings Settings) *Observatory {
	t.Helper()
	o := &Observatory{Settings: settings, DataDir: t.TempDir(), t: t}
	t.Cleanup(o.Close)
	o.Restart()
	return o
}

// Restart closes the engine, and starts another with the present Settings.
func (o *Observatory) Restart() {
	o.t.Helper()
	o.Close()
	err := o.Settings.Write(o.DataDir)
	if err == nil {
		o.Engine, err = engine.Start(engine.Config{DataDir: o.DataDir, Listen: "127.0.0.1:0"})
	}
	if err == nil {
		o.client, err = o.login()
	}
	if err != nil {
		o.t.Fatal(err)
	}
}

func (o *Observatory) login() (*scl.Client, error) {
	client := scl.NewClient(o.Engine.Dial())
	return client, client.Login(o.t.Context(), "ann", "md", "")
}

// Close closes the engine. It fails the test if anything in the engine panicked.
func (o *Observatory) Close() {
	if o.Engine == nil {
		return
	}
	if err := o.Engine.Close(); err != nil {
		o.t.Errorf("closing the engine: %v", err)
	}
	o.Engine = nil
	if _, rest, found := strings.Cut(o.Alerts(), "ID=INTERNAL_ERROR"); found {
		o.t.Errorf("the engine caught a panic: %.300s", rest)
	}
}

// Alerts returns the logs of alerts and alarms.
func (o *Observatory) Alerts() (text string) {
	paths, _ := filepath.Glob(filepath.Join(o.DataDir, "modstor", "mission_data", "aalog_*.txt"))
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			o.t.Error(err)
		}
		text += string(content)
	}
	return text
}

// AwaitAlert waits until an alert or alarm with an ID has been logged.
func (o *Observatory) AwaitAlert(id string) {
	o.t.Helper()
	Eventually(o.t, id, func() bool { return strings.Contains(o.Alerts(), "ID="+id) })
}

// Begin sends a command, and returns a function that waits for its final response.
func (o *Observatory) Begin(format string, args ...any) func() scl.Response {
	o.t.Helper()
	command := fmt.Sprintf(format, args...)
	call, err := o.client.Start(command, func(scl.Response) {})
	if err != nil {
		o.t.Fatalf("%s: %v", command, err)
	}
	return func() scl.Response {
		o.t.Helper()
		ctx, cancel := context.WithTimeout(context.Background(), 2*Patience)
		defer cancel()
		response, err := call.Wait(ctx)
		if _, refused := errors.AsType[*scl.Error](err); err != nil && !refused {
			o.t.Fatalf("%s: %v", command, err)
		}
		return response
	}
}

// Do runs a command, which must succeed.
func (o *Observatory) Do(format string, args ...any) scl.Response {
	o.t.Helper()
	response := o.Begin(format, args...)()
	if response.Type != scl.Success {
		o.t.Fatalf("%s\n  answered %s", fmt.Sprintf(format, args...), response)
	}
	return response
}

// Fails checks that a command answers F with some words.
func (o *Observatory) Fails(words, format string, args ...any) {
	o.t.Helper()
	if response := o.Begin(format, args...)(); response.Type != scl.Failed || !strings.Contains(response.Message(), words) {
		o.t.Errorf("%s\n  answered %s\n  want F with %q", fmt.Sprintf(format, args...), response, words)
	}
}

// Text returns an item's value as text.
func (o *Observatory) Text(item string) string {
	o.t.Helper()
	return o.Do("get list=%s", item).Args[0].Value.Text
}

// Float returns an item's value at full precision.
func (o *Observatory) Float(item string) float64 {
	o.t.Helper()
	value, _, err := scl.ParseNumber(o.Do("get format=%%.17g list=%s", item).Args[0].Value.Text)
	if err != nil {
		o.t.Fatalf("%s: %v", item, err)
	}
	return value
}

// Reads checks an item's text.
func (o *Observatory) Reads(item, want string) {
	o.t.Helper()
	if got := o.Text(item); got != want {
		o.t.Errorf("%s is %q, want %q", item, got, want)
	}
}

// Await waits until an item has a text.
func (o *Observatory) Await(item, want string) {
	o.t.Helper()
	Eventually(o.t, item+" to be "+want, func() bool { return o.Text(item) == want })
}

// Image returns the path of a logged image.
func (o *Observatory) Image(name string) string {
	return filepath.Join(o.DataDir, "modstor", "mission_data", "imager_data", name+".fits")
}
