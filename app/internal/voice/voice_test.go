//go:build linux

package voice

import (
	"context"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"mccs/audio"
	"mccs/engine/annunciator"
	"mccs/engine/scl"
)

func render(t *testing.T, text string) []float32 {
	t.Helper()
	samples, err := Render(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return samples
}

func TestTheVoiceKeepsItsLengthUpToTheLimit(t *testing.T) {
	const text = "The door is jammed."
	own, err := exec.Command("espeak-ng", "--stdout", "-v", "en", text).Output()
	if err != nil {
		t.Fatal(err)
	}
	want := float64(len(own)-44) / 2 / 22050
	samples := render(t, text)
	if got := float64(len(samples)) / audio.SampleRate; got < want-0.02 || got > want+0.02 {
		t.Errorf("it lasts %.3f s, and espeak-ng's own file %.3f s", got, want)
	}
	if loudest := max(slices.Max(samples), -slices.Min(samples)); loudest < 0.69 || loudest > 0.71 {
		t.Errorf("its peak is %v", loudest)
	}
	if got := len(render(t, strings.Repeat("987654 ", 1000))); got != 8*audio.SampleRate {
		t.Errorf("a long text gives %d samples", got)
	}
}

func TestTextIsOnlySpoken(t *testing.T) {
	for marked, words := range map[string]string{
		"door [[hello]]":    "door hello",
		"door \x01 80S jam": "door 80S jam",
		"<b>door</b>_jam":   "b door b jam",
		"off by 3″":         "off by 3 arcseconds",
	} {
		if !slices.Equal(render(t, marked), render(t, words)) {
			t.Errorf("%q does not sound as %q does", marked, words)
		}
	}
	render(t, "--version") // as an option it would give no sound
}

func TestAVoiceThatFailsGivesItsReason(t *testing.T) {
	for reason, p := range map[string]program{
		"absent-voice is not installed": {name: "absent-voice"},
		"does not exist":                {name: "espeak-ng", args: []string{"--stdout", "-v", "nosuchvoice"}},
		"is not a WAV file":             {name: "cat"},
		"more than 4 MiB":               {name: "yes"},
	} {
		if _, err := p.render(t.Context(), "door"); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%s: got %v, want %q", p.name, err, reason)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := (program{name: "sleep", args: []string{"600"}}).render(ctx, "door"); err == nil || !strings.Contains(err.Error(), "did not finish") {
		t.Errorf("a voice that hangs: %v", err)
	}
}

func TestAVoiceMayWriteAFile(t *testing.T) {
	samples, err := program{name: "espeak-ng", args: []string{"--stdin", "-v", "en", "-w"}, needsFile: true}.render(t.Context(), "door")
	if err != nil || !slices.Equal(samples, render(t, "door")) {
		t.Errorf("it differs from the piped voice: %v", err)
	}
}

func TestAlarmsAreSpokenOnceAndAFloodIsSummarised(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		said := make(chan string, 100)
		a := NewAnnouncer(Config{
			Text:  func(alarm scl.Alarm) string { return fmt.Sprint("alarm ", alarm.Instance) },
			Heard: func(channel audio.Channel) bool { return channel == audio.TO },
			Render: func(_ context.Context, text string) ([]float32, error) {
				said <- text
				return nil, nil
			},
			Say: func(ctx context.Context, _ []float32, _ audio.Sound, _ ...audio.Channel) {
				select {
				case <-time.After(3 * time.Second):
				case <-ctx.Done():
					said <- "cut"
				}
			},
		})
		go a.Run(t.Context())
		var calls []annunciator.Call
		raise := func(sound audio.Sound, channel audio.Channel) {
			calls = append(calls, annunciator.Call{Alarm: scl.Alarm{Instance: uint32(len(calls) + 1)}, Sound: sound, Channels: []audio.Channel{channel}})
			a.SetCalls(calls)
		}
		expect := func(want ...string) {
			t.Helper()
			time.Sleep(time.Minute)
			var got []string
			for len(said) > 0 {
				got = append(got, <-said)
			}
			if !slices.Equal(got, want) {
				t.Errorf("it said %q, want %q", got, want)
			}
		}
		raise(audio.Warning, audio.TO)
		raise(audio.Error, audio.TO)
		raise(audio.Fatal, audio.MD)
		expect("alarm 2", "alarm 1")
		for range 30 {
			raise(audio.Warning, audio.TO)
		}
		raise(audio.Error, audio.TO)
		expect("31 new alarms. The gravest: alarm 34")
		raise(audio.Error, audio.TO)
		raise(audio.Error, audio.TO)
		time.Sleep(time.Second)
		a.SetCalls(nil) // all are confirmed
		expect("alarm 35", "cut")
	})
}
