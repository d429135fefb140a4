package audio

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

// say queues two seconds of a steady level, and returns a function that says whether they have ended.
func say(ctx context.Context, m *Mixer, urgency Sound) (ended func() bool) {
	done := make(chan struct{}, 1)
	go func() {
		m.Say(ctx, slices.Repeat([]float32{0.25}, 2*SampleRate), urgency, MD)
		done <- struct{}{}
	}()
	synctest.Wait()
	return func() bool {
		synctest.Wait()
		return len(done) > 0
	}
}

func TestSpeechFollowsTheWholeToneAndIsNotCutByItsRepeat(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		m := loudMixer()
		ended := say(t.Context(), m, Error)
		m.Play(Error, MD)
		heard := listen(t, m, 2*time.Second)
		m.Play(Error, MD)
		heard = append(heard, listen(t, m, 3*time.Second)...)
		tone := waveforms()[Error]
		want := slices.Concat(tone, slices.Repeat([]float32{0.25}, 2*SampleRate), make([]float32, samplesIn(pause)), tone)
		if !slices.Equal(heard[:len(want)], want) || !ended() {
			t.Error("it does not play the tone, the speech and the tone")
		}
	})
}

func TestSpeechStopsEarly(t *testing.T) {
	for cause, interrupt := range map[string]func(*Mixer, func()){
		"a graver alarm": func(m *Mixer, _ func()) { m.Play(Fatal, MD) },
		"a mute":         func(m *Mixer, _ func()) { m.Set(MD, Setting{}) },
		"its context":    func(_ *Mixer, cancel func()) { cancel() },
	} {
		synctest.Test(t, func(t *testing.T) {
			m := loudMixer()
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			ended := say(ctx, m, Error)
			listen(t, m, 100*ms)
			interrupt(m, cancel)
			synctest.Wait()
			if after := listen(t, m, 100*ms); after[len(after)-1] == 0.25 || !ended() {
				t.Errorf("%s does not stop it", cause)
			}
		})
	}
}
