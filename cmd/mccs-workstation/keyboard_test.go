//go:build linux

package main

import (
	"encoding/binary"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
)

var testSpeech = flag.Bool("speech", false, "listen to spoken alarms through a sound server")

func (s *session) press(keys ...string) {
	s.t.Helper()
	s.run("xdotool", append([]string{"key", "--delay", "150"}, keys...)...)
}

func (s *session) write(text string) {
	s.t.Helper()
	s.run("xdotool", "type", text)
}

// pressUntil presses a shortcut until it has had its effect. The window may refuse it
// at first, if it has not yet heard of the state that the test has seen.
func (s *session) pressUntil(key, item string, done func(value string) bool) {
	s.t.Helper()
	retry(s.t, func() string {
		value := s.value(item)
		if done(value) {
			return ""
		}
		s.run("xdotool", "key", key, "sleep", "1")
		return "after " + key + ", " + item + " is " + value
	})
}

// awaitSuccess waits until the engine's log shows that a command has succeeded.
func (s *session) awaitSuccess(command string) {
	s.t.Helper()
	sent := regexp.MustCompile(`(\S+) c (\d+) ` + regexp.QuoteMeta(command))
	retry(s.t, func() string {
		logs, err := filepath.Glob(filepath.Join(s.home, "data", "modstor", "mission_data", "cmdlog_*"))
		check(s.t, err)
		log, err := os.ReadFile(logs[0])
		check(s.t, err)
		match := sent.FindStringSubmatch(string(log))
		if match == nil || !strings.Contains(string(log), match[1]+" r "+match[2]+" :") {
			return command + " has not succeeded"
		}
		return ""
	})
}

func TestALegCanBeWorkedWithKeysAlone(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	d.addDirector()
	s := d.open("--role", "to")
	s.fillScreen()
	s.awaitRedraw()

	s.press("ctrl+slash", "Tab", "Escape") // the shortcuts below do nothing while a dialog is open
	s.press("ctrl+f")
	s.write("atlas")
	s.press("Tab", "Tab", "Return") // past the list, to its row's Go
	s.await("ta_state.position", "on sky_atlas")
	s.pressUntil("ctrl+g", "tracker.loop.status", func(status string) bool { return status != "off" })
	s.await("tracker.loop.status", "locked")

	s.press("ctrl+d")
	s.write("20")
	s.press("Return")
	s.awaitSuccess("nod.define amplitude=20 ")
	for _, beam := range []string{"a", "b"} {
		s.awaitRedraw()
		s.press("ctrl+b")
		s.await("nod.position", beam)
	}
	s.press("ctrl+r")
	s.awaitSuccess("ta_pos.rewind")

	s.do("sim.fault name=cloud")
	s.await("tracker.loop.status", "lost")
	s.pressUntil("ctrl+k", "alarms.unconfirmed", func(count string) bool { return count == "0" })

	s.press("ctrl+l")
	s.write("Cloud on Atlas")
	s.press("Return")
	s.awaitSuccess(`comment text="Cloud on Atlas"`)
	s.press("ctrl+period")
	s.awaitSuccess("ta_pos.stop")

	s.press("F1")
	s.findWindow("Manual")
}

func TestAnAlarmIsSpokenThroughTheSoundServer(t *testing.T) {
	if !*testSpeech {
		t.Skip("give -speech to run it")
	}
	d := newDesktop(t)
	d.startDisplay()
	d.startSoundServer()
	d.addDirector()
	s := d.open("--role", "md")
	const rate = 8000
	var quiet, burst atomic.Int64 // in samples; a second of silence ends a burst
	recording := d.start(d.command("parec", "--device=cabin.monitor", "--format=s16le", "--channels=1", "--rate=8000", "--latency-msec=50"))
	go func() {
		var sample int16
		for binary.Read(recording, binary.LittleEndian, &sample) == nil {
			if sample > -300 && sample < 300 {
				quiet.Add(1)
			} else if gap := quiet.Swap(0); gap < rate {
				burst.Add(gap + 1)
			}
		}
	}()
	// heard waits for the next sound to end, and returns its length in seconds.
	heard := func() float64 {
		retry(t, func() string {
			if burst.Load() == 0 || quiet.Load() < 2*rate {
				return "nothing has sounded and ended"
			}
			return ""
		})
		return float64(burst.Swap(0)) / rate
	}
	s.fillScreen()
	s.do(`set user_alarm_info="The dewar needs more helium before the next leg"`)
	tone := heard()
	s.pressUntil("ctrl+k", "alarms.unconfirmed", func(count string) bool { return count == "0" })
	s.press("Tab", "Tab", "Return", "shift+Tab", "shift+Tab", "space", "Escape") // the sound button, and its last check box
	sample := heard()
	s.do(`set user_alarm_info="The dewar needs more helium before the last leg"`)
	spoken := heard()
	t.Logf("the tone lasts %.2f s, the sample %.2f s, and the tone with its words %.2f s", tone, sample, spoken)
	if spoken < tone+2 {
		t.Error("the alarm was not spoken")
	}
}
