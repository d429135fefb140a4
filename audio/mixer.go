package audio

import (
	"encoding/binary"
	"math"
	"sync"
	"time"
)

const bytesPerSample = 4

// BytesIn returns how much of a Mixer's stream lasts for a time.
func BytesIn(d time.Duration) int { return samplesIn(d) * bytesPerSample }

// Mixer turns requests for sounds into one endless stream of samples. It plays
// one sound at a time, the most urgent first, because two signals at once can
// be taken for neither. A sound that is asked for again while it waits, on
// either channel, is played once. The zero value has both channels off.
type Mixer struct {
	mu       sync.Mutex
	settings [ChannelCount]Setting
	waiting  [soundCount]channelSet
	voice    voice
}

type channelSet [ChannelCount]bool

// voice is the sound in progress.
type voice struct {
	sound    Sound
	channels channelSet
	rest     []float32 // the samples not yet played
	gain     float64
}

// Set changes a channel's setting. It takes effect within a sound.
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
	if m.voice.sound == sound {
		m.voice.channels[channel] = false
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
	for out := p; len(out) > 0 && (len(m.voice.rest) > 0 || m.startNext(now)); {
		target := m.loudest(m.voice.channels, now)
		if next, ok := m.mostUrgent(); ok && next > m.voice.sound {
			target = 0
		}
		out = m.voice.render(out, target)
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

func (m *Mixer) startNext(now time.Time) bool {
	sound, ok := m.mostUrgent()
	if ok {
		channels := m.waiting[sound]
		m.waiting[sound] = channelSet{}
		m.voice = voice{sound, channels, waveforms()[sound], m.loudest(channels, now)}
	}
	return ok
}

func (m *Mixer) loudest(channels channelSet, now time.Time) (gain float64) {
	for channel, on := range channels {
		if on {
			gain = max(gain, m.settings[channel].gain(now))
		}
	}
	return gain
}

// render writes the voice into out while its gain glides to target, and
// returns the part of out that is left. A voice that has faded out ends.
func (v *voice) render(out []byte, target float64) []byte {
	glide := 1 / float64(samplesIn(edge))
	for len(out) > 0 && len(v.rest) > 0 {
		v.gain += max(-glide, min(glide, target-v.gain))
		if v.gain <= 0 {
			v.rest = nil
			break
		}
		binary.LittleEndian.PutUint32(out, math.Float32bits(v.rest[0]*float32(v.gain)))
		out, v.rest = out[bytesPerSample:], v.rest[1:]
	}
	return out
}
