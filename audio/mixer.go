package audio

import (
	"encoding/binary"
	"math"
	"sync"
	"time"
)

const bytesPerSample = 4

// BytesIn returns how many bytes of a Mixer's stream play in the time d.
func BytesIn(d time.Duration) int { return samplesIn(d) * bytesPerSample }

// Mixer turns requests for sounds into one endless stream of samples. It plays
// one sound at a time, the most urgent first, because a listener cannot recognise
// two signals that overlap. A sound that is asked for again while it waits, on
// either channel, is played once. The zero value has both channels off.
type Mixer struct {
	mu       sync.Mutex
	settings [ChannelCount]Setting
	waiting  [soundCount]channelSet
	speeches []*speech // in the order in which they will be spoken
	playing  playback
}

type channelSet [ChannelCount]bool

// playback is the sound in progress.
type playback struct {
	sound    Sound
	channels channelSet
	unplayed []float32
	gain     float64
	speech   *speech // nil for a signal
}

// Set changes a channel's setting. It affects even the sound that is playing.
func (m *Mixer) Set(channel Channel, setting Setting) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.settings[channel] = setting
}

// Play asks for a sound on some channels and returns at once. It cuts short a
// less urgent sound. A channel that cannot be heard now drops the request.
func (m *Mixer) Play(sound Sound, channels ...Channel) {
	m.mu.Lock()
	defer m.mu.Unlock()
	now := time.Now()
	for _, channel := range channels {
		if m.settings[channel].Audible(now) {
			m.waiting[sound][channel] = true
		}
	}
}

// Withdraw takes back a sound from a channel, fading it out if it has begun.
func (m *Mixer) Withdraw(sound Sound, channel Channel) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.waiting[sound][channel] = false
	if m.playing.sound == sound && m.playing.speech == nil {
		m.playing.channels[channel] = false
	}
}

// Read fills p with mono samples at SampleRate, as little-endian float32. It
// gives silence when nothing plays, and never blocks or fails.
func (m *Mixer) Read(p []byte) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	now := time.Now()
	p = p[:len(p)-len(p)%bytesPerSample]
	clear(p)
	for out := p; len(out) > 0 && (len(m.playing.unplayed) > 0 || m.startNext(now)); {
		target := m.maxGain(m.playing.channels, now)
		if next, ok := m.mostUrgent(); ok && next > m.playing.sound {
			target = 0
		}
		out = m.playing.render(out, target)
		if m.playing.speech != nil && len(m.playing.unplayed) == 0 {
			close(m.playing.speech.ended)
		}
	}
	return len(p), nil
}

func (m *Mixer) mostUrgent() (Sound, bool) {
	for sound := soundCount; sound > 0; sound-- {
		if m.waiting[sound-1] != (channelSet{}) {
			return sound - 1, true
		}
	}
	return 0, false
}

// startNext starts the most urgent signal that waits. Speech starts only when there is none.
func (m *Mixer) startNext(now time.Time) bool {
	if sound, ok := m.mostUrgent(); ok {
		m.playing = playback{sound: sound, channels: m.waiting[sound], unplayed: waveforms()[sound]}
		m.waiting[sound] = channelSet{}
	} else if len(m.speeches) > 0 {
		next := m.speeches[0]
		m.speeches = m.speeches[1:]
		m.playing = playback{sound: next.urgency, channels: next.channels, unplayed: next.samples, speech: next}
	} else {
		return false
	}
	m.playing.gain = m.maxGain(m.playing.channels, now)
	return true
}

func (m *Mixer) maxGain(channels channelSet, now time.Time) (gain float64) {
	for channel, on := range channels {
		if on {
			gain = max(gain, m.settings[channel].gain(now))
		}
	}
	return gain
}

// render writes samples into out while the gain moves gradually to target, and
// returns the part of out that is left. The playback ends if the gain reaches zero.
func (p *playback) render(out []byte, target float64) []byte {
	maxStep := 1 / float64(samplesIn(fadeTime))
	for len(out) > 0 && len(p.unplayed) > 0 {
		p.gain += max(-maxStep, min(maxStep, target-p.gain))
		if p.gain <= 0 {
			p.unplayed = nil
			break
		}
		binary.LittleEndian.PutUint32(out, math.Float32bits(p.unplayed[0]*float32(p.gain)))
		out = out[bytesPerSample:]
		p.unplayed = p.unplayed[1:]
	}
	return out
}
