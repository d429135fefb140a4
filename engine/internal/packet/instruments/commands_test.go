package instruments_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

func TestACommandBecomesItsBytes(t *testing.T) {
	s, cam := connected(t)
	// Each has the header 1064, the flags and count, the length less 7, and its opcode.
	for _, step := range [][2]string{
		{"cam.expose time=2.5", "1064c000000501" + "40200000" + "00"},
		{"expose time=2(units=minutes) filter=RED", "1064c001000501" + "42f00000" + "07"},
		{"cam.opencover", "1064c002000002"},
		{"cam.cancel_2 timeout_2=18446744073709551615 label=AbCd pair=[1 255]", "1064c003000e03" + "ffffffffffffffff" + "41624364" + "01ff"},
		{`packets.send instrument=cam hex="1064C123 0000 02"`, "1064c123000002"},
	} {
		holds(t, s.Do(step[0]).String(), `hex="`+step[1]+`"`)
		cam.expect(step[1])
	}
	s.Advance(time.Second)
	s.Reads("link.cam.sent", "5")
	holds(t, s.Log("cmdlog"), "cam.expose time=2.5")
}

func TestACommandEndsWhileTheClockStands(t *testing.T) {
	s, cam := connected(t)
	if final := s.Begin("cam.opencover").Await(); final.Type != scl.Success {
		t.Error(final)
	}
	cam.expect("1064c000000002")
}

func TestAWrongCommandSendsNothing(t *testing.T) {
	s, cam := connected(t)
	for line, words := range map[string]string{
		"cam.expose":                                             "needs time=",
		"cam.expose time=601":                                    "above the limit of 600 seconds",
		"cam.expose time=1 filter=blue":                          "'blue' is not one of clear, red",
		"cam.cancel_2 timeout_2=-1 label=a pair=[1 2]":           "timeout_2",
		"cam.cancel_2 timeout_2=1 label=abcd pair=[1 2 3]":       "Pair",
		"cam.cancel_2 timeout_2=1 label=toolong pair=[1 2]":      "abel",
		"packets.send instrument=cam hex=1064c000000009":         "none of the commands of cam",
		"packets.send instrument=cam hex=1064c00000050100000000": "cam.expose",
		"packets.send instrument=cam hex=12x":                    "two hexadecimal digits",
		"packets.send instrument=cma hex=00":                     "is not one of cam",
	} {
		s.Refuses(line, scl.BadValue, words)
	}
	for _, line := range []string{"cam.opencover", "packets.send instrument=cam hex=1064c000000002", "packets.simulate", "packets.stop instrument=cam"} {
		s.Rig.Login("visitor").Refuses(line, scl.Failed, "Insufficient permission")
	}
	s.Rig.Login("pi").Do("cam.opencover")
	cam.expect("1064c000000002")
}

func TestDenyingPacketsSendDeniesEveryCommand(t *testing.T) {
	s := newSite(t, camSection+"simulated = true")
	permissions := s.ReadFile(configFolder + "permissions.xml")
	s.WriteFile(configFolder+"permissions.xml", strings.Replace(permissions, `name="pi"`, `name="pi" deny="packets.send"`, 1))
	s.Restart()
	s.Rig.Login("pi").Refuses("cam.opencover", scl.Failed, "Insufficient permission")
	s.Rig.Login("instrument").Do("cam.opencover")
}

func TestCommandsAreDescribedForHelpAndForms(t *testing.T) {
	s := newSite(t, camSection+"simulated = true")
	holds(t, s.Do("help command=cam.expose").Message(),
		"cam.expose: Take a picture.", "time (FLOAT8; seconds; from 0.5 to 600; required): How long.", "filter (STRING; Clear, Red; default Clear)")
	commands := fromJSON[scl.CommandInfo](t, s.Do("dictionary.commands").Args[0].Value.Text)
	named := func(name string) scl.CommandInfo {
		return commands[slices.IndexFunc(commands, func(c scl.CommandInfo) bool { return c.Name == name })]
	}
	if named("cam.expose").Hazardous || !named("cam.opencover").Hazardous {
		t.Error("only opening the cover is hazardous")
	}
	holds(t, named("cam.opencover").Description, "It cannot be closed again.")
}

func TestOneCommandStartsABuiltInSimulator(t *testing.T) {
	s := newSite(t, "")
	for _, name := range []string{"sofie", "mipas"} {
		s.Do("packets.simulate instrument=" + name)
		s.Advance(time.Minute)
		s.Do("packets.simulate instrument=" + name)
		s.alerts("LINK_UP")
		if s.Float("link."+name+".received") < 30 {
			t.Error(s.Do("get list=link." + name))
		}
	}
	s.Reads("packets.instruments", "mipas sofie")
	s.Do("packets.stop instrument=sofie")
	s.Do("packets.simulate")
	s.Reads("link.sofie.state", "up")
}

func TestARealInstrumentIsNotSimulatedOver(t *testing.T) {
	s := newSite(t, "[packets.sofie]\ndictionary = 'camera.xml'\ntcp_listen = '127.0.0.1:0'")
	s.Refuses("packets.simulate", scl.Failed, "cannot be simulated")
}
