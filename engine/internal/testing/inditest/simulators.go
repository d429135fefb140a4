package inditest

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/imaging/sky"
)

// Simulators is a Server whose methods fail the test.
type Simulators struct {
	*Server
	t *testing.T
}

// WithSimulators runs a top-level test's body in another process, in a network namespace
// with a fresh server. The test runs in parallel with others. It is skipped where the
// system has no indiserver, or allows no namespace.
func WithSimulators(t *testing.T, body func(*Simulators)) {
	t.Helper()
	if _, err := exec.LookPath("indiserver"); err != nil {
		t.Skip("indiserver is not installed; packaging/setup.sh test installs it")
	}
	if IsIsolated() {
		if err := prepareNetwork(); err != nil {
			t.Skip(err)
		}
		server, err := StartServer(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(server.Kill)
		body(&Simulators{server, t})
		return
	}
	t.Parallel()
	var output strings.Builder
	again, err := Isolated("-test.run=^"+t.Name()+"$", "-test.v", "-test.timeout=10m")
	if err == nil {
		again.Stdout, again.Stderr = &output, &output
		err = again.Start()
	}
	if err != nil {
		t.Skipf("indiserver runs only in a network namespace, which this system does not allow user %d: %v", os.Getuid(), err)
	}
	switch err := again.Wait(); {
	case err == nil && strings.Contains(output.String(), "--- SKIP: "+t.Name()+" "):
		t.Skip(output.String())
	case err != nil || !strings.Contains(output.String(), "--- PASS: "+t.Name()+" "):
		t.Fatalf("%v\n%s", err, output.String())
	}
	t.Log(output.String())
}

// Eventually waits for a condition, and fails the test if it does not come.
func Eventually(t testing.TB, what string, condition func() bool) {
	t.Helper()
	for began := time.Now(); !condition(); time.Sleep(50 * time.Millisecond) {
		if time.Since(began) > Patience {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

// Text returns an element, written as DEVICE.PROPERTY.ELEMENT.
func (s *Simulators) Text(element string) string {
	s.t.Helper()
	text, err := s.Get(element)
	if err != nil {
		s.t.Fatal(err)
	}
	return text
}

// Float is Text for a number.
func (s *Simulators) Float(element string) float64 {
	s.t.Helper()
	number, err := strconv.ParseFloat(s.Text(element), 64)
	if err != nil {
		s.t.Fatal(err)
	}
	return number
}

// Do is Set, with the arguments of fmt.Sprintf.
func (s *Simulators) Do(format string, args ...any) {
	s.t.Helper()
	if err := s.Set(fmt.Sprintf(format, args...)); err != nil {
		s.t.Fatal(err)
	}
}

// Configure sets one of a simulator's own numbers, written as PROPERTY.ELEMENT, and saves it.
// Unless it is saved, a simulator forgets it whenever a client connects.
func (s *Simulators) Configure(device, element string, value float64) {
	s.t.Helper()
	set := exec.Command("indi_setprop", "-h", "127.0.0.1",
		"-n", fmt.Sprintf("%s.%s=%v", device, element, value), "-s", device+".CONFIG_PROCESS.CONFIG_SAVE=On")
	if out, err := set.CombinedOutput(); err != nil {
		s.t.Fatalf("indi_setprop %s: %v: %s", element, err, out)
	}
	Eventually(s.t, element, func() bool { return math.Abs(s.Float(device+"."+element)-value) < 1e-6 })
}

// Place returns where the mount says that it points, on the equator of date.
func (s *Simulators) Place() sky.Vector {
	s.t.Helper()
	return sky.Direction(s.Float(Mount+".EQUATORIAL_EOD_COORD.RA")*sky.Hour, s.Float(Mount+".EQUATORIAL_EOD_COORD.DEC")*sky.Degree)
}

// PutMount sets the connected mount down at an hour angle and a declination, in degrees, so
// that a test's slews can be short. It leaves the mount set to sync, as another client might.
func (s *Simulators) PutMount(o *Observatory, hourAngle, dec float64) {
	s.t.Helper()
	s.Do("%s.ON_COORD_SET.SYNC=On", Mount)
	Eventually(s.t, "the mount to be set to sync", func() bool { return s.Text(Mount+".ON_COORD_SET.SYNC") == "On" })
	s.Do("%s.EQUATORIAL_EOD_COORD.RA=%.7f;DEC=%g", Mount, o.Settings.Site.RA(hourAngle), dec)
	Eventually(s.t, "the sync", func() bool { return math.Abs(o.Float("mount.place.dec")-dec) < 0.01 })
}
