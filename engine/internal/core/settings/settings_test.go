package settings

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"mccs/assets"
)

func TestTheShippedFileSetsNothingAndShowsEveryKey(t *testing.T) {
	shipped, err := assets.Files.ReadFile("config/" + FileName)
	if err != nil {
		t.Fatal(err)
	}
	if s, err := Parse(string(shipped)); err != nil || !reflect.DeepEqual(s, Default()) {
		t.Errorf("as shipped it means %+v: %v", s, err)
	}
	// A key is commented out with no space after the "#"; prose has one.
	uncommented := regexp.MustCompile(`(?m)^#(\S)`).ReplaceAllString(string(shipped), "$1")
	if _, err := Parse(uncommented); err != nil {
		t.Errorf("with every key set: %v", err)
	}
	found, _ := toml.Decode(uncommented, new(Settings))
	shown := map[string]bool{}
	for _, key := range found.Keys() {
		if len(key) > 2 && key[0] == "packets" {
			shown[key[0]], key = true, toml.Key{key[0], anyName, key[2]}
		}
		if len(key) > 3 && key[1] == "cameras" {
			shown["indi.cameras"], key = true, toml.Key{key[0], key[1], anyName, key[3]}
		}
		shown[key.String()] = true
	}
	for _, key := range keysOf(reflect.TypeFor[Settings](), "") {
		if !shown[key] {
			t.Errorf("the file does not show %s", key)
		}
	}
}

func TestAMistakeIsNamedWithItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"[engine]\n\nspeeed = 2":                      "line 3: engine.speeed is not a setting; did you mean 'engine.speed'?",
		"# a note\nspeed = 2":                         "line 2: speed is not a setting; it belongs under [engine]",
		"\n[streeming]\nenabled = true":               "line 2: streeming is not a setting; did you mean 'streaming'?",
		"[engine]\nspeed = 0\nseed = 1":               "line 2: engine.speed must be above 0",
		"[engine]\nspeed = nan":                       "line 2: engine.speed must be above 0",
		"[engine]\nspeed = 'fast'":                    "line 2: engine.speed must be a number",
		"[engine]\nseed = -1":                         "line 2: engine.seed must be 0 or more",
		"[engine]\nlisten = '6555'":                   "line 2: engine.listen must be a host and a port",
		"[engine]\nlisten = localhost":                "line 2: engine.listen: expected value",
		"engine.ut1_minus_utc = 37":                   "line 1: engine.ut1_minus_utc must be from -0.9 to 0.9",
		"[streaming]\nenabled = 'yes'":                "line 2: streaming.enabled must be true or false",
		"[streaming]\nwfi = '230.5.6.7'":              "line 2: streaming.wfi: not an ip:port",
		"[streaming]\nffi = '230.5.6.7:8234'":         "line 2: streaming.ffi is 230.5.6.7:8234, as another camera's is",
		"[streaming]\nretransmit_hosts = 'a'":         "line 2: streaming.retransmit_hosts must be a list",
		"[streaming]\nretransmit_hosts = ['a:1']\n\n": "line 2: streaming.retransmit_hosts must list host names",
	} {
		if _, err := Parse(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}
