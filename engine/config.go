package engine

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/core/settings"
)

// DefaultListen is SCL's well-known port, on loopback only.
const DefaultListen = settings.DefaultListen

// Config says how to start an engine. Its zero value gives the demo flight.
// Listen, ListenTLS, Speed and Seed, where they are zero, come from the settings file.
type Config struct {
	// DataDir is the data folder; "" is DefaultDataDir.
	DataDir string
	// Listen is the TCP address for SCL; "" is DefaultListen, and port 0 picks one.
	Listen string
	// ListenTLS is the TCP address for SCL over TLS; "" is none.
	ListenTLS string
	// Plan is the path of a flight plan, .mis or .misxml; "" is the demo flight.
	Plan string
	// Start is the mission time at which to begin a new flight. Zero resumes the last
	// run's flight if that is possible, and is otherwise the middle of an observing leg.
	Start time.Time
	// Speed is the mission seconds in a real second; 0 means 1.
	Speed float64
	// Seed decides all of the simulator's randomness.
	Seed uint64
	// SeedGiven makes a Seed of 0 override the settings file too.
	SeedGiven bool
	// Parked holds the aircraft still; nil lets it fly.
	Parked *Parked
	// Replay plays a recorded flight in place of a live one, from Start if that is
	// given. It is a folder with .ark files in or below it, or one file of the run.
	Replay string
	// ReplayRun is a number that Archive.Runs gives; 0 is the newest run.
	ReplayRun int
	// Scratch runs in a temporary folder in place of DataDir, archives nothing,
	// and leaves nothing behind.
	Scratch bool
	// ArchiveNotices, if set, gets a line for each alert and alarm about the archive.
	ArchiveNotices io.Writer
	// Stepped leaves the mission clock standing until Engine.Advance moves it.
	Stepped bool
	// Fresh begins a new flight, even if the last run's could be resumed.
	Fresh bool
}

// Parked is a place and heading at which to hold the aircraft.
type Parked struct {
	// Longitude is positive to the east.
	LatitudeDeg, LongitudeDeg float64
	AltitudeFt                float64
	HeadingDeg                float64
}

// DefaultDataDir returns this system's usual place for a user's data.
func DefaultDataDir() (string, error) {
	base, err := os.UserConfigDir() // where Windows and macOS keep data too
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" {
		base, err = os.Getenv("XDG_DATA_HOME"), nil
		if !filepath.IsAbs(base) {
			base, err = os.UserHomeDir()
			base = filepath.Join(base, ".local", "share")
		}
	}
	if err != nil {
		return "", fmt.Errorf("cannot find a place for the data folder (%w); name one with --data", err)
	}
	return filepath.Join(base, "mccs"), nil
}

// Folder returns the data folder that the configuration means.
func (c Config) Folder() (string, error) {
	if c.DataDir == "" {
		return DefaultDataDir()
	}
	return c.DataDir, nil
}

// withDefaults fills in what the configuration leaves to the settings file.
func (c Config) withDefaults(all settings.Settings) Config {
	file := all.Engine
	if c.Replay == "" { // the file's port belongs to the live engine, which may be running too
		c.ListenTLS = cmp.Or(c.ListenTLS, all.TLS.Listen)
	}
	c.Listen = cmp.Or(c.Listen, file.Listen)
	c.Speed = cmp.Or(c.Speed, file.Speed)
	if !c.SeedGiven {
		c.Seed = cmp.Or(c.Seed, uint64(file.Seed))
	}
	return c
}

func (c Config) check() error {
	within := func(value, low, high float64) bool { return low <= value && value <= high } // false for NaN
	switch p := c.Parked; {
	case c.Replay != "" && (p != nil || c.Plan != ""):
		return errors.New("a replay flies as it was recorded: leave out --parked and --plan, or --replay")
	case c.Replay != "" && c.Fresh:
		return errors.New("a replay begins no flight: leave out --fresh or --replay")
	case c.Replay == "" && c.ReplayRun != 0:
		return errors.New("--run chooses the run to replay, and needs --replay")
	case p != nil && c.Plan != "":
		return errors.New("a parked aircraft cannot fly a plan: leave out --parked or --plan")
	case !within(c.Speed, 0, mission.MaxSpeed):
		return fmt.Errorf("the speed must be above 0 and at most %d, not %g", mission.MaxSpeed, c.Speed)
	case !c.Start.IsZero() && !within(float64(c.Start.Year()), 1972, 2037): // leap seconds begin, and TIME8 ends
		return fmt.Errorf("the start must be in the years 1972 to 2037, not %d", c.Start.Year())
	case p != nil && !(within(p.LatitudeDeg, -90, 90) && within(p.LongitudeDeg, -180, 360) &&
		within(p.AltitudeFt, -1500, 60000) && within(p.HeadingDeg, -180, 360)):
		return fmt.Errorf("a parked aircraft needs a latitude from -90 to 90, "+
			"a longitude and a heading from -180 to 360, and -1500 to 60000 ft, not %g,%g,%g,%g",
			p.LatitudeDeg, p.LongitudeDeg, p.AltitudeFt, p.HeadingDeg)
	}
	return nil
}
