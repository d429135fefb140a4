package engine_test

import (
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestTheSettingsFileIsWrittenReadAndOverridden(t *testing.T) {
	const name = "modstor/mccs/config/settings.toml"
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(name, strings.Replace(rig.ReadFile(name), `#listen = "127.0.0.1:6555"`, `listen = "127.0.0.2:0"`, 1))
	rig.Restart()
	if !strings.HasPrefix(rig.Addr(), "127.0.0.1:") {
		t.Errorf("the file overrode the flag: %s", rig.Addr())
	}
	rig.WriteFile(name, "\ufeff[engine]\r\nlisten = '127.0.0.1:0'\r\n")
	rig.Config.Listen = ""
	rig.Restart()
	if rig.Addr() == engine.DefaultListen {
		t.Error("the file's address was not used")
	}
	_ = rig.Close()
	rig.WriteFile(name, "[engine]\nspeed = -1\n")
	if _, err := engine.Start(rig.Config); err == nil || !strings.Contains(err.Error(), "settings.toml: line 2: engine.speed") {
		t.Errorf("a wrong speed gave %v", err)
	}
}

func TestUT1MovesSiderealTime(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 35}, Fresh: true})
	hours := func() float64 {
		rig.Advance(time.Second)
		return rig.Login("epo").Float("coord.lst")
	}
	before := hours()
	rig.WriteFile("modstor/mccs/config/settings.toml", "[engine]\nut1_minus_utc = 0.5\n")
	rig.Restart()
	if seconds := (hours() - before) * 3600; math.Abs(seconds-0.5*1.0027379) > 1e-4 {
		t.Errorf("it moved by %v s", seconds)
	}
}
