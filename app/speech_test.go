//go:build linux

package app

import (
	"strings"
	"testing"
)

func TestAnAlarmIsSpoken(t *testing.T) {
	s := director(t)
	speakAlarms.Set(s.Workstation, true)
	// An INFO alarm's chime lasts 0.4 s, and comes again only after a minute.
	s.expect(t, Succeeded, `set user_alarm_info="The dewar needs more helium before the next leg"`)
	tenths := 0
	eventually(t, "two seconds of sound have played", func() bool {
		if s.sounds() {
			tenths++
		}
		return tenths >= 20
	})
}

func TestWithoutAVoiceTheToneSoundsAndTheReasonIsGiven(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	s := director(t)
	speakAlarms.Set(s.Workstation, true)
	s.expect(t, Succeeded, `set user_alarm_error="dewar"`)
	eventually(t, "the tone sounds", s.sounds)
	eventually(t, "the reason is known", func() bool { return s.Sound().NoVoice != nil })
	if reason := s.Sound().NoVoice.Error(); !strings.Contains(reason, "espeak-ng is not installed") {
		t.Errorf("the reason is %q", reason)
	}
}
