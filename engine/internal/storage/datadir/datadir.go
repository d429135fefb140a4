// Package datadir lays out the data folder, which mirrors the aircraft's, and
// keeps the file names that arrive in commands inside it.
package datadir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"mccs/assets"
	"mccs/engine/internal/text/textfile"
)

// Dir is a data folder.
type Dir string

// Folder is a folder inside a Dir.
type Folder struct {
	root Dir
	// name is slash-separated, from the root.
	name string
}

// Config holds users, permissions, aliases, units and instrument definitions.
func (d Dir) Config() Folder { return Folder{d, "modstor/mccs/config"} }

// MissionData holds the logs.
func (d Dir) MissionData() Folder { return Folder{d, "modstor/mission_data"} }

// Surveys holds images of the sky for the simulated cameras to show.
func (d Dir) Surveys() Folder { return d.MissionData().Sub("survey_images") }

// Ephemerides holds ephemeris files.
func (d Dir) Ephemerides() Folder { return d.MissionData().Sub("ephemeris") }

// FlightPlans holds the plans that sim.load reads.
func (d Dir) FlightPlans() Folder { return d.MissionData().Sub("flight_plans") }

// Planning holds request lists, namelists, sequences and timelines.
func (d Dir) Planning() Folder { return d.MissionData().Sub("planning") }

// Images holds logged frames.
func (d Dir) Images() Folder { return d.MissionData().Sub("imager_data") }

// User holds one user's files.
func (d Dir) User(name string) Folder { return d.MissionData().Sub("mcs_users").Sub(name) }

// Archive holds the archive.
func (d Dir) Archive() Folder { return Folder{d, "archive"} }

// TLS holds the engine's certificate and those that this machine has pinned. No
// command reads from it.
func (d Dir) TLS() Folder { return Folder{d, "tls"} }

// StateFile is the engine's bbolt file.
func (d Dir) StateFile() string { return filepath.Join(string(d), "engine.db") }

// Create makes the folders that are missing, and writes the default of each
// editable configuration file that is missing.
func (d Dir) Create() error { return d.create(d.Archive().Sub("ark"), d.Archive().Sub("si")) }

// CreateWithoutArchive is Create for a replay, which may be reading the archive.
func (d Dir) CreateWithoutArchive() error { return d.create() }

func (d Dir) create(more ...Folder) error {
	for _, folder := range append(more, d.Config(), d.Ephemerides(), d.Surveys(), d.FlightPlans(), d.Planning(), d.Images(), d.User("")) {
		if err := os.MkdirAll(folder.Path(), 0o755); err != nil {
			return fmt.Errorf("cannot make the data folder: %w", err)
		}
	}
	defaults, err := assets.Files.ReadDir("config")
	if err != nil {
		return err
	}
	for _, entry := range defaults {
		if _, exists := d.Config().Find(entry.Name()); exists {
			continue
		}
		content, err := assets.Files.ReadFile("config/" + entry.Name())
		if err != nil {
			return err
		}
		if err := d.Config().Replace(entry.Name(), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// Sub returns a folder inside this one. The name is not checked, so it must not come straight
// from a command.
func (f Folder) Sub(name string) Folder { return Folder{f.root, path.Join(f.name, name)} }

// Path returns the folder's place on this machine.
func (f Folder) Path() string { return filepath.Join(string(f.root), filepath.FromSlash(f.name)) }

// AircraftPath returns a file's path as the ICD's replies spell it.
func (f Folder) AircraftPath(name string) string { return path.Join("/", f.name, name) }

// MaxName is the longest file name that a command may give.
const MaxName = 200

// CheckName accepts a plain file name, with no folder in it.
func CheckName(name string) error {
	odd := strings.ContainsFunc(name, func(r rune) bool { return r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) })
	if odd || len(name) > MaxName || name == "." || !filepath.IsLocal(name) {
		return fmt.Errorf("'%.60s' must be a plain file name of at most %d characters, with no folder", name, MaxName)
	}
	return nil
}

// Names lists the folder.
func (f Folder) Names() []string {
	entries, _ := os.ReadDir(f.Path()) // a missing folder is an empty one
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names
}

// Find returns how a file's name is spelt on disk, matching it in any case. If
// there is no such file it returns the name unchanged.
func (f Folder) Find(name string) (spelt string, exists bool) {
	spelt = name
	for _, candidate := range f.Names() {
		if candidate == name {
			return name, true
		}
		if strings.EqualFold(candidate, name) {
			spelt, exists = candidate, true
		}
	}
	return spelt, exists
}

// withRoot checks a file name, and calls use with the name as it is spelt on disk. use gets the
// folder as an os.Root, so that no symbolic link can lead outside it.
func (f Folder) withRoot(name string, use func(root *os.Root, name string) error) error {
	if err := CheckName(name); err != nil {
		return err
	}
	if err := os.MkdirAll(f.Path(), 0o755); err != nil {
		return err
	}
	root, err := os.OpenRoot(f.Path())
	if err != nil {
		return err
	}
	name, _ = f.Find(name)
	return errors.Join(use(root, name), root.Close())
}

// ReadText returns a text file of at most limit bytes. The error for a missing
// one wraps fs.ErrNotExist.
func (f Folder) ReadText(name string, limit int64) (text string, err error) {
	err = f.withRoot(name, func(root *os.Root, name string) error {
		text, err = textfile.ReadFS(root.FS(), name, limit)
		if errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("%s: %w", f.AircraftPath(name), fs.ErrNotExist)
		}
		return err
	})
	return text, err
}

// MaxConfigSize is the largest configuration file, in bytes.
const MaxConfigSize = 4 << 20

// ReadXML parses a configuration file and passes its root element to use. Errors name the
// file.
func (f Folder) ReadXML(name string, use func(root *textfile.Element) error) error {
	text, err := f.ReadText(name, MaxConfigSize)
	if err != nil {
		return err
	}
	root, err := textfile.ParseXML(text)
	if err == nil {
		err = use(root)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// Open opens a file with os.OpenFile's flags.
func (f Folder) Open(name string, flag int) (file *os.File, err error) {
	err = f.withRoot(name, func(root *os.Root, name string) error {
		if info, err := root.Stat(name); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait for ever
			return fmt.Errorf("%s is not an ordinary file", f.AircraftPath(name))
		}
		file, err = root.OpenFile(name, flag, 0o644)
		return err
	})
	return file, err
}

// CreateStamped makes a new file named prefix_TIMESTAMP.extension. Two simulated flights can
// start at the same mission time, so if the name is taken it tries each following second.
func (f Folder) CreateStamped(prefix, extension string, at time.Time) (*os.File, error) {
	for ; ; at = at.Add(time.Second) {
		name := prefix + "_" + at.UTC().Format("20060102T150405Z") + "." + extension
		file, err := f.Open(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_APPEND)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
	}
}

// Replace writes a whole file, so that a crash leaves the old one or the new.
func (f Folder) Replace(name string, content []byte, mode fs.FileMode) error {
	return f.withRoot(name, func(root *os.Root, name string) error { return replaceIn(root, name, content, mode) })
}
