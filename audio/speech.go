package audio

import (
	"context"
	"slices"
)

// speech is a recording that waits in a Mixer, or is being played.
type speech struct {
	samples  []float32
	urgency  Sound
	channels channelSet
	ended    chan struct{}
}

// Say plays samples at SampleRate on some channels, after the signals that wait. Only a
// signal more urgent than urgency cuts them short; others wait for their end. Say returns
// when they have ended. If ctx ends first, it fades them out and returns at once.
func (m *Mixer) Say(ctx context.Context, samples []float32, urgency Sound, channels ...Channel) {
	s := &speech{urgency: urgency, ended: make(chan struct{})}
	s.samples = slices.Concat(samples, make([]float32, samplesIn(pause)))
	for _, channel := range channels {
		s.channels[channel] = true
	}
	m.mu.Lock()
	m.speeches = append(m.speeches, s)
	m.mu.Unlock()
	select {
	case <-s.ended:
	case <-ctx.Done():
		m.withdrawSpeech(s)
	}
}

func (m *Mixer) withdrawSpeech(s *speech) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.speeches = slices.DeleteFunc(m.speeches, func(other *speech) bool { return other == s })
	if m.playing.speech == s {
		m.playing.channels = channelSet{}
	}
}
