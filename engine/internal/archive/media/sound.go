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

// soundtrack is two listeners, each with one channel at full volume. It runs whether
// or not it is recorded, so that repeats keep step with the workstations'.
type soundtrack struct {
	annunciator *annunciator.Annunciator
	clock       tickClock
	mixers      [audio.ChannelCount]audio.Mixer
	// samples holds the present tick's.
	samples [audio.ChannelCount][]byte
	alarms  *housekeeping.Item
	heard   string
}

func newSoundtrack(alarms *housekeeping.Item, alerts *alert.Center) *soundtrack {
	s := &soundtrack{alarms: alarms, clock: tickClock{now: time.Unix(0, 0)}}
	s.annunciator = annunciator.NewWithClock(s, &s.clock)
	for channel := range audio.Channel(audio.ChannelCount) {
		s.mixers[channel].Set(channel, audio.Setting{Selected: true, Volume: 1})
		s.samples[channel] = make([]byte, audio.BytesIn(tick))
	}
	alerts.Listen(&alert.Listener{Hear: func(m alert.Message) { s.annunciator.Alert(m.Alert) }})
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
	if list := s.alarms.Value().Text; list != s.heard {
		var alarms []scl.Alarm
		_ = json.Unmarshal([]byte(list), &alarms) // the engine wrote it
		s.heard = list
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

// audible is one channel of the soundtrack as a source.
type audible struct {
	sound   *soundtrack
	channel audio.Channel
}

// format has a constant bit rate, so that a player finds any time in a file that
// has no table of contents.
func (audible) format() format {
	return format{
		folder: "mads", extension: "mp3",
		encoding:  strings.Fields(fmt.Sprintf("-f f32le -ar %d -ac 1 -i pipe:0 -c:a libmp3lame -b:a 32k", audio.SampleRate)),
		container: strings.Fields("-f mp3"),
	}
}

func (a audible) piece(int, time.Time, float64) (piece, bool) {
	return piece{data: housekeeping.Bytes(slices.Clone(a.sound.samples[a.channel]))}, true
}

func (audible) newRenderer() func(piece) []byte {
	var samples []byte
	return func(p piece) []byte {
		samples = p.data.AppendTo(samples[:0])
		return samples
	}
}
