package instrument

import (
	"math"
	"testing"
	"time"

	"mccs/assets"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
)

func FuzzAFileThatIsAcceptedMountsAndSaves(f *testing.F) {
	shipped, _ := assets.Files.ReadFile("instruments/exes_data.xml")
	f.Add(shipped)
	table, _ := units.Builtin()
	dict, _ := dictionary.Builtin()
	read := func(content []byte) (*Definition, error) {
		text, err := textfile.Decode(content)
		if err != nil {
			return nil, err
		}
		root, err := textfile.ParseXML(text)
		if err != nil {
			return nil, err
		}
		return Read(root, table)
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		def, err := read(content)
		if err != nil {
			return
		}
		for _, mode := range def.Modes {
			if area := mode.X.SpanArcsec() * mode.Y.SpanArcsec(); !(area > 0) || math.IsInf(area, 0) {
				t.Errorf("mode %s has the area %g", mode.Name, area)
			}
		}
		if again, err := read(def.Root.XML()); err != nil || len(again.Modes) != len(def.Modes) {
			t.Errorf("what it saves cannot be read back: %v", err)
		}
		def.Root.Name = "si"
		if err := housekeeping.NewTree(time.Now).Mount("si", def.mountable(dict.Sources[dictionary.Instrument])); err != nil {
			t.Error(err)
		}
	})
}
