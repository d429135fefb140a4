package app

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/app/internal/voice"
	"mccs/audio"
	"mccs/engine/annunciator"
	"mccs/engine/scl"
)

var speakAlarms = Setting[bool]{Name: "sound.speech", Comfort: true}

// spokenText returns the words that are spoken for an alarm.
func (w *Workstation) spokenText(alarm scl.Alarm) string {
	return alarm.Severity.String() + ": " + cmp.Or(alarm.Title, alarm.Text)
}

// speech holds the goroutines that use the system's voice, and how its last use went.
type speech struct {
	stop  func()
	tasks sync.WaitGroup
	// check asks for a silent trial of the voice, and sample for one that is heard.
	check, sample subscriptions.Signal

	mu      sync.Mutex
	failure error
}

// SetSpeech says whether alarms are spoken after their tone, at this workstation and
// in this role. Turning it on speaks a sample.
func (w *Workstation) SetSpeech(on bool) {
	speakAlarms.Set(w, on)
	if on {
		w.speech.sample.Raise()
	}
}

func (w *Workstation) startSpeech() {
	ctx, stop := context.WithCancel(context.Background())
	w.speech.stop = stop
	w.speech.check, w.speech.sample = subscriptions.NewSignal(), subscriptions.NewSignal()
	announce := func(source *annunciator.Annunciator, prefix string) {
		announcer := voice.NewAnnouncer(voice.Config{
			Text:  func(alarm scl.Alarm) string { return prefix + w.spokenText(alarm) },
			Heard: w.hearsSpeech, Render: w.renderSpeech, Say: w.mixer.Say,
		})
		source.Listen(announcer.SetCalls)
		w.speech.tasks.Go(func() { announcer.Run(ctx) })
	}
	announce(w.alarms.annunciator, "")
	announce(w.liveAlarms.annunciator, "Live alarm: ") // heard during a replay or the demo
	w.speech.tasks.Go(func() { w.tryVoice(ctx) })
}

func (w *Workstation) stopSpeech() {
	w.speech.stop()
	w.speech.tasks.Wait()
}

func (w *Workstation) hearsSpeech(channel audio.Channel) bool {
	return speakAlarms.Get(w) && w.Sound().Channels[channel].Audible(time.Now())
}

// tryVoice uses the voice on request, so that a missing one is known before an alarm needs it.
func (w *Workstation) tryVoice(ctx context.Context) {
	const sample = "Alarms will be spoken."
	for {
		select {
		case <-ctx.Done():
			return
		case <-w.speech.check:
			_, _ = w.renderSpeech(ctx, sample) // it records any failure
		case <-w.speech.sample:
			if samples, err := w.renderSpeech(ctx, sample); err == nil && w.speaker.Err() == nil {
				w.mixer.Say(ctx, samples, audio.Info, audio.MD, audio.TO)
			}
		}
	}
}

// renderSpeech records why the voice failed, or that it works again.
func (w *Workstation) renderSpeech(ctx context.Context, text string) ([]float32, error) {
	samples, err := voice.Render(ctx, text)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	w.speech.mu.Lock()
	defer w.speech.mu.Unlock()
	w.speech.failure = err
	w.changed.Raise()
	return samples, err
}

func (s *speech) problem() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.failure == nil {
		return nil
	}
	return fmt.Errorf("alarms are not spoken, because %w. The tones still sound", s.failure)
}
