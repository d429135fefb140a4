package settings

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine/internal/storage/datadir"
)

func chooseTelescope(s *Settings) {
	s.Site.LatitudeDeg, s.Site.LongitudeDeg = new(40.5), new(-118.0)
	s.INDI.Mount, s.INDI.Focuser = `EQ "6"`, ""
	s.INDI.Cameras = map[string]INDICamera{"ffi": {Device: "Guider", FocalLengthMM: 262.5}}
}

func TestSavingChangesOnlyItsOwnKeys(t *testing.T) {
	const (
		site   = "\n[site]\nlatitude = 40.5\nlongitude = -118\n"
		mount  = `mount = "EQ \"6\""`
		camera = "\n[indi.cameras.ffi]\ndevice = \"Guider\"\nfocal_length_mm = 262.5\n"
		lists  = "[streaming] # mine\nretransmit_hosts = [ # [site]\n  \"a\",\n]\n[archive]\nnsample = { \"coord.pos\" = 1 }"
	)
	for name, c := range map[string]struct{ before, after string }{
		"an empty file":  {"", site + "\n[indi]\n" + mount + "\n" + camera},
		"other sections": {lists, lists + "\n" + site + "\n[indi]\n" + mount + "\n" + camera},
		"comments and limits": {
			"[ site ]\n  latitude   = 1 # by GPS #2\nlongitude = -118.0\nsun_limit_deg = 45\n" +
				"[indi]\n'mount' = \"No #1\"\t# old\nfocuser = \"F\"\n[indi.cameras.wfi]\ndevice = \"W\"\nfocal_length_mm = 50\n",
			"[ site ]\n  latitude   = 40.5 # by GPS #2\nlongitude = -118.0\nsun_limit_deg = 45\n" +
				"[indi]\n'mount' = \"EQ \\\"6\\\"\"\t# old\n#focuser = \"F\"\n" +
				"#[indi.cameras.wfi]\n#device = \"W\"\n#focal_length_mm = 50\n" + camera,
		},
		"examples": {
			"[site]\n#latitude = 1\n# East.\n#longitude = 2\n[indi]\n#mount = \"M\"\n",
			"[site]\n#latitude = 1\nlatitude = 40.5\n# East.\n#longitude = 2\nlongitude = -118\n[indi]\n#mount = \"M\"\n" + mount + "\n" + camera,
		},
		"dotted keys": {
			"site.latitude = 1\nsite.longitude = 2\n[indi]\nmount = \"M\"\ncameras.ffi.device = \"G\"\ncameras.ffi.focal_length_mm = 9\n",
			"site.latitude = 40.5\nsite.longitude = -118\n[indi]\n" + mount + "\ncameras.ffi.device = \"Guider\"\ncameras.ffi.focal_length_mm = 262.5\n",
		},
	} {
		if got, err := rewriteTelescope(c.before, chooseTelescope); err != nil || got != c.after {
			t.Errorf("%s: %v, and\n%s\nwant\n%s", name, err, got, c.after)
		}
	}
}

func TestSavingKeepsEveryLineOfTheFileThatIsSupplied(t *testing.T) {
	folder := datadir.Dir(t.TempDir())
	if err := folder.Create(); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(folder.Config().Path(), FileName)
	read := func() string {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(content)
	}
	supplied := strings.ReplaceAll(read(), "\n", "\r\n")
	if err := cmp.Or(os.WriteFile(path, []byte(supplied), 0o600), SaveTelescope(folder.Config(), chooseTelescope)); err != nil {
		t.Fatal(err)
	}
	rest := read()
	for line := range strings.Lines(supplied) {
		var found bool
		_, rest, found = strings.Cut(rest, line)
		if !found {
			t.Fatalf("the line %q is lost", line)
		}
	}
	if saved, err := Load(folder.Config()); err != nil || !saved.INDI.IsSet() {
		t.Errorf("the file reads as %+v, %v", saved.INDI, err)
	}
}

func TestSavingRefusesWhatItCannotDoSafely(t *testing.T) {
	for text, want := range map[string]string{
		"site = { latitude = 1, longitude = 2 }\nindi = { mount = \"M\" }": "a line of its own",
		"[engine]\nsped = 1": "line 2",
	} {
		if _, err := rewriteTelescope(text, chooseTelescope); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", text, err, want)
		}
	}
}
