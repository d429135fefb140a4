package media

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/audio"
	"mccs/engine/annunciator"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// soundtrack makes the sound of each audible channel, at full volume. It runs even when it
// is not recorded, so that alarms repeat at the same moments as on the workstations.
type soundtrack struct {
	annunciator *annunciator.Annunciator
	clock       tickClock
	mixers      [audio.ChannelCount]audio.Mixer
	// samples holds each channel's sound for the present tick.
	samples [audio.ChannelCount][]byte
	alarms  *housekeeping.Item
	// alarmsJSON is the value of alarms that the annunciator was last given.
	alarmsJSON string
}

func newSoundtrack(alarms *housekeeping.Item, alerts *alert.Center) *soundtrack {
	s := &soundtrack{alarms: alarms, clock: tickClock{now: time.Unix(0, 0)}}
	s.annunciator = annunciator.NewWithClock(s, &s.clock)
	for channel := range audio.Channel(audio.ChannelCount) {
		s.mixers[channel].Set(channel, audio.Setting{Selected: true, Volume: 1})
		s.samples[channel] = make([]byte, audio.BytesIn(tick))
	}
	alerts.Listen(&alert.Listener{OnMessage: func(m alert.Message) { s.annunciator.Alert(m.Alert) }})
	return s
}

// Play implements annunciator.Player.
func (s *soundtrack) Play(sound audio.Sound, channels ...audio.Channel) {
	for _, channel := range channels {
		s.mixers[channel].Play(sound, channel)
	}
}

// Withdraw implements annunciator.Player.
func (s *soundtrack) Withdraw(sound audio.Sound, channel audio.Channel) {
	s.mixers[channel].Withdraw(sound, channel)
}

// advance makes the next tick's samples.
func (s *soundtrack) advance() {
	s.clock.now = s.clock.now.Add(tick)
	if list := s.alarms.Value().Text; list != s.alarmsJSON {
		var alarms []scl.Alarm
		_ = json.Unmarshal([]byte(list), &alarms) // the engine wrote it, so it is valid
		s.alarmsJSON = list
		s.annunciator.SetAlarms(alarms)
	}
	s.clock.fire()
	for channel := range s.mixers {
		_, _ = s.mixers[channel].Read(s.samples[channel]) // it never fails
	}
}

// tickClock is the annunciator's clock. It moves with the samples, so a busy
// machine cannot change a rhythm.
type tickClock struct {
	now    time.Time
	timers []*timer
}

type timer struct {
	due time.Time
	run func()
}

func (c *tickClock) Now() time.Time { return c.now }

func (c *tickClock) AfterFunc(d time.Duration, f func()) (stop func()) {
	t := &timer{c.now.Add(d), f}
	c.timers = append(c.timers, t)
	return func() { c.remove(t) }
}

func (c *tickClock) remove(t *timer) {
	c.timers = slices.DeleteFunc(c.timers, func(other *timer) bool { return other == t })
}

func (c *tickClock) fire() {
	isDue := func(t *timer) bool { return !t.due.After(c.now) }
	for slices.ContainsFunc(c.timers, isDue) {
		t := c.timers[slices.IndexFunc(c.timers, isDue)]
		c.remove(t)
		t.run()
	}
}

// audioSource is one channel of the soundtrack.
type audioSource struct {
	sound   *soundtrack
	channel audio.Channel
}

// format uses a constant bit rate, so that a player can seek in a file that has no index.
func (audioSource) format() format {
	return format{
		folder: "mads", extension: "mp3",
		encoding:  strings.Fields(fmt.Sprintf("-f f32le -ar %d -ac 1 -i pipe:0 -c:a libmp3lame -b:a 32k", audio.SampleRate)),
		container: strings.Fields("-f mp3"),
	}
}

func (a audioSource) chunk(int, time.Time, float64) (chunk, bool) {
	return chunk{data: housekeeping.Bytes(slices.Clone(a.sound.samples[a.channel]))}, true
}

func (audioSource) newRenderer() func(chunk) []byte {
	var samples []byte
	return func(c chunk) []byte {
		samples = c.data.AppendTo(samples[:0])
		return samples
	}
}
