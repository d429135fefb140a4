package settings

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"

	"mccs/engine/internal/storage/datadir"
)

// SaveTelescope changes the file's choice of devices and its site, and leaves its other lines
// as they are. change gets the settings as they are in the file now. Call it from one
// goroutine at a time.
func SaveTelescope(config datadir.Folder, change func(*Settings)) error {
	text, err := config.ReadText(FileName, maxSize)
	if err != nil {
		return err
	}
	text, err = rewriteTelescope(text, change)
	if err != nil {
		return fmt.Errorf("%s: %w", FileName, err)
	}
	file, err := config.Open(FileName, os.O_RDONLY)
	if err != nil {
		return err
	}
	old, readErr := io.ReadAll(io.LimitReader(file, maxSize))
	info, statErr := file.Stat()
	if err := errors.Join(readErr, statErr, file.Close()); err != nil {
		return err
	}
	if info.Mode().Perm()&0o200 == 0 { // replacing the file would get round its protection
		return fmt.Errorf("%s is read-only", FileName)
	}
	if bytes.ContainsRune(old, '\r') {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if len(text) > maxSize {
		return fmt.Errorf("%s would be larger than the limit of %d KiB", FileName, maxSize>>10)
	}
	return config.Replace(FileName, []byte(text), info.Mode().Perm())
}

func rewriteTelescope(text string, change func(*Settings)) (string, error) {
	before, err := Parse(text)
	if err != nil {
		return "", err
	}
	wanted := before
	wanted.INDI.Cameras = maps.Clone(before.INDI.Cameras)
	change(&wanted)
	if err := wanted.check(); err != nil {
		return "", err
	}
	d := splitDocument(text)
	for name := range before.INDI.Cameras {
		if _, kept := wanted.INDI.Cameras[name]; !kept {
			d.remove(toml.Key{"indi", "cameras", name})
		}
	}
	old := telescopeEntries(before)
	for _, e := range telescopeEntries(wanted) {
		key := strings.Split(e.key, ".")
		switch {
		case slices.Contains(old, e):
		case e.value == "":
			d.remove(key)
		default:
			d.set(key, e.value)
		}
	}
	// Reading the result back shows that nothing else has changed.
	after, err := Parse(d.String())
	if len(after.INDI.Cameras)+len(wanted.INDI.Cameras) == 0 {
		after.INDI.Cameras = wanted.INDI.Cameras // one may be nil and the other empty
	}
	if err != nil || !reflect.DeepEqual(after, wanted) {
		return "", errors.New("[site] or [indi] is written in a way that cannot be changed safely, such as in { }; " +
			"give each key a line of its own")
	}
	return d.String(), nil
}

// entry is a key, and its value as TOML. The value is "" for a key that is not set.
type entry struct{ key, value string }

func telescopeEntries(s Settings) []entry {
	entries := []entry{
		{"site.latitude", tomlNumber(s.Site.LatitudeDeg)},
		{"site.longitude", tomlNumber(s.Site.LongitudeDeg)},
		{"site.height_m", tomlNumber(&s.Site.HeightMetres)},
		{"site.horizon_deg", tomlNumber(&s.Site.HorizonDeg)},
		{"indi.enabled", strconv.FormatBool(s.INDI.Enabled)},
		{"indi.server", tomlText(s.INDI.Server)},
		{"indi.mount", tomlText(s.INDI.Mount)},
		{"indi.focuser", tomlText(s.INDI.Focuser)},
	}
	for _, name := range slices.Sorted(maps.Keys(s.INDI.Cameras)) {
		camera, section := s.INDI.Cameras[name], "indi.cameras."+name
		entries = append(entries,
			entry{section + ".device", tomlText(camera.Device)},
			entry{section + ".focal_length_mm", tomlNumber(&camera.FocalLengthMM)})
	}
	return entries
}

func tomlNumber(number *float64) string {
	if number == nil {
		return ""
	}
	return strconv.FormatFloat(*number, 'f', -1, 64)
}

// tomlText relies on Go's escapes being TOML's too, for any text without control characters.
func tomlText(text string) string {
	if text == "" {
		return ""
	}
	return strconv.Quote(text)
}
