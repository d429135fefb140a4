// Package annunciator decides what is heard, and when. The workstation's speaker
// and the engine's recorder each have one. It runs on timers of its own, so a busy
// window never delays a sound.
package annunciator

import (
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/audio"
	"mccs/engine/scl"
)

const (
	// gatherDelay is how long alerts are collected before they sound, to find out whether they are
	// a burst.
	gatherDelay = 300 * time.Millisecond
	// burstSize is the number of gathered alerts that make a burst.
	burstSize = 20
	// summaryPeriod is how long after a summary sound a continuing burst gets another.
	summaryPeriod = 30 * time.Second
)

// The sound of each severity, and how often an unconfirmed alarm repeats it.
var (
	sounds  = [...]audio.Sound{audio.Info, audio.Warning, audio.Error, audio.Fatal}
	periods = [...]time.Duration{60 * time.Second, 15 * time.Second, 4 * time.Second, 2 * time.Second}
)

// Player is the part of an [audio.Mixer] that an Annunciator drives.
type Player interface {
	Play(audio.Sound, ...audio.Channel)
	Withdraw(audio.Sound, audio.Channel)
}

// Clock times the repeats and the bursts.
type Clock interface {
	Now() time.Time
	// AfterFunc calls f later, unless stop is called first.
	AfterFunc(d time.Duration, f func()) (stop func())
}

type wallClock struct{}

func (wallClock) Now() time.Time { return time.Now() }

func (wallClock) AfterFunc(d time.Duration, f func()) (stop func()) {
	timer := time.AfterFunc(d, f)
	return func() { timer.Stop() }
}

// Annunciator sounds alarms until they are confirmed, and audible alerts once.
// The MD channel carries everything; the TO channel carries the alarms that a
// telescope operator may confirm and the telescope's alerts.
type Annunciator struct {
	player Player
	clock  Clock

	mu           sync.Mutex
	closed       bool
	listener     func([]Call)                          // nil until Listen
	known        map[uint32]bool                       // the instances that have been announced
	sounding     [audio.ChannelCount][len(sounds)]bool // by channel and severity
	stopReminder func()                                // nil until a reminder has been scheduled

	gathered   []scl.Alert
	gathering  bool
	summarised time.Time // when the summary last sounded; zero outside a burst
}

// New returns a silent annunciator that keeps real time.
func New(player Player) *Annunciator { return NewWithClock(player, wallClock{}) }

// NewWithClock is like New, but uses another clock, such as that of a recording.
func NewWithClock(player Player, clock Clock) *Annunciator {
	return &Annunciator{player: player, clock: clock}
}

// Calls reports whether an alarm still asks for an operator's attention.
func Calls(alarm scl.Alarm) bool { return alarm.ConfirmedBy == "" && alarm.ShelvedUntil.IsZero() }

func clampSeverity(s scl.Severity) scl.Severity {
	return min(max(s, scl.SeverityInfo), scl.SeverityFatal)
}

func channels(telescope bool) []audio.Channel {
	if telescope {
		return []audio.Channel{audio.MD, audio.TO}
	}
	return []audio.Channel{audio.MD}
}

// SetAlarms takes the whole list of active alarms.
func (a *Annunciator) SetAlarms(alarms []scl.Alarm) {
	a.mu.Lock()
	defer a.mu.Unlock()
	before := a.sounding
	known := a.known
	a.sounding = [audio.ChannelCount][len(sounds)]bool{}
	a.known = map[uint32]bool{}
	var calls []Call
	for _, alarm := range alarms {
		if !Calls(alarm) || a.closed {
			continue
		}
		severity := clampSeverity(alarm.Severity)
		on := channels(slices.Contains(alarm.Roles, "to"))
		for _, channel := range on {
			a.sounding[channel][severity] = true
		}
		calls = append(calls, Call{alarm, sounds[severity], on})
		a.known[alarm.Instance] = true
		if !known[alarm.Instance] {
			a.player.Play(sounds[severity], on...)
		}
	}
	for channel := range before {
		for severity, sounded := range before[channel] {
			if sounded && !a.sounding[channel][severity] {
				a.player.Withdraw(sounds[severity], audio.Channel(channel))
			}
		}
	}
	if a.sounding != before {
		a.scheduleReminder()
	}
	if a.listener != nil {
		a.listener(calls)
	}
}

// Call is an alarm that is sounding, with its sound and its channels.
type Call struct {
	Alarm    scl.Alarm
	Sound    audio.Sound
	Channels []audio.Channel
}

// Listen has listener called with the alarms that sound, at each SetAlarms, after their
// sounds have been asked for. The listener must not wait, or call the annunciator.
func (a *Annunciator) Listen(listener func([]Call)) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.listener = listener
}

// worst returns the highest severity of the alarms that are sounding on a channel.
func (a *Annunciator) worst(channel audio.Channel) (scl.Severity, bool) {
	for severity := scl.SeverityFatal; severity >= scl.SeverityInfo; severity-- {
		if a.sounding[channel][severity] {
			return severity, true
		}
	}
	return 0, false
}

func (a *Annunciator) scheduleReminder() {
	if a.stopReminder != nil {
		a.stopReminder()
	}
	if severity, ok := a.worst(audio.MD); ok {
		a.stopReminder = a.clock.AfterFunc(periods[severity], a.remind)
	}
}

// remind repeats the alarms. When several alarms are active, each channel repeats only its
// most severe one. The most severe alarm overall sets the interval.
func (a *Annunciator) remind() {
	a.mu.Lock()
	defer a.mu.Unlock()
	var due [len(sounds)][]audio.Channel
	for channel := range audio.Channel(audio.ChannelCount) {
		if severity, ok := a.worst(channel); ok {
			due[severity] = append(due[severity], channel)
		}
	}
	a.playAll(due)
	a.scheduleReminder()
}

// playAll asks for each sound once, on all of its channels together.
func (a *Annunciator) playAll(due [len(sounds)][]audio.Channel) {
	for severity, on := range slices.Backward(due[:]) {
		if len(on) > 0 {
			a.player.Play(sounds[severity], on...)
		}
	}
}

// Alert takes a message. An alert is heard if it names a sound, and a burst of
// any alerts is heard as one summary.
func (a *Annunciator) Alert(alert scl.Alert) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if len(alert.Roles) > 0 || a.closed { // a message with roles is an alarm, which SetAlarms sounds
		return
	}
	if len(a.gathered) < burstSize {
		a.gathered = append(a.gathered, alert)
	}
	if !a.gathering {
		a.gatherAlerts()
	}
}

func (a *Annunciator) gatherAlerts() {
	a.gathering = true
	a.clock.AfterFunc(gatherDelay, a.announceAlerts)
}

func (a *Annunciator) announceAlerts() {
	a.mu.Lock()
	defer a.mu.Unlock()
	alerts := a.gathered
	a.gathered, a.gathering = nil, false
	sinceSummary := a.clock.Now().Sub(a.summarised)
	switch {
	case len(alerts) == 0:
		a.summarised = time.Time{}
	case len(alerts) < burstSize && sinceSummary > summaryPeriod:
		var due [len(sounds)][]audio.Channel
		for _, alert := range alerts {
			severity := clampSeverity(alert.Severity)
			if alert.Sound != "" {
				due[severity] = append(due[severity], channels(isTelescopeSource(alert.Source))...)
			}
		}
		a.playAll(due)
	default:
		if sinceSummary > summaryPeriod {
			a.summarised = a.clock.Now()
			a.player.Play(audio.Summary, audio.MD, audio.TO)
		}
		a.gatherAlerts() // keep collecting: a period with no alerts ends the burst
	}
}

func isTelescopeSource(source string) bool {
	prefix, _, _ := strings.Cut(source, "_")
	return slices.Contains([]string{"ta", "sma", "coord", "nod", "dither"}, prefix)
}

// Close silences the annunciator permanently.
func (a *Annunciator) Close() {
	a.mu.Lock()
	a.closed, a.gathered = true, nil
	a.mu.Unlock()
	a.SetAlarms(nil)
}
