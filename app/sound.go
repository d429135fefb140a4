package app

import (
	"io"

	"mccs/audio"
)

// Speaker plays the workstation's sound, as a [mccs/audio/speaker.Speaker] does.
type Speaker interface {
	// Err says why nothing can be heard, or is nil.
	Err() error
	io.Closer
}

// Sound is the state of the workstation's audible channels.
type Sound struct {
	Channels [audio.ChannelCount]audio.Setting
	// Silent says why there is no sound whatever the settings, or is nil.
	Silent error
	// Speech says that alarms are to be spoken. NoVoice says why they are not, or is nil.
	Speech  bool
	NoVoice error
}

const defaultVolume = 0.8

// channelSetting returns a role's setting for a channel. By default the telescope
// operator and the directors hear their own channel, and other roles hear neither.
func channelSetting(channel audio.Channel, role string) Setting[audio.Setting] {
	own := channel == audio.TO && role == "to" || channel == audio.MD && (role == "md" || role == "ifd")
	return Setting[audio.Setting]{
		Name:    "sound." + channel.String(),
		Default: audio.Setting{Selected: own, Volume: defaultVolume},
		Comfort: true,
	}
}

// Sound returns the state of the audible channels.
func (w *Workstation) Sound() Sound {
	sound := Sound{Silent: w.speaker.Err(), Speech: speakAlarms.Get(w)}
	if sound.Speech {
		sound.NoVoice = w.speech.problem()
	}
	for channel := range audio.Channel(audio.ChannelCount) {
		sound.Channels[channel] = channelSetting(channel, w.Status().Role).Get(w)
	}
	return sound
}

// SetChannel changes how a channel is heard at this workstation, in this role.
func (w *Workstation) SetChannel(channel audio.Channel, setting audio.Setting) {
	w.mixer.Set(channel, setting)
	channelSetting(channel, w.Status().Role).Set(w, setting)
}

// TestSound plays the warning signal on a channel, with that channel's settings.
func (w *Workstation) TestSound(channel audio.Channel) { w.mixer.Play(audio.Warning, channel) }

// applySound gives the mixer the settings of the role.
func (w *Workstation) applySound() {
	if speakAlarms.Get(w) {
		w.speech.check.Raise()
	}
	for channel, setting := range w.Sound().Channels {
		w.mixer.Set(audio.Channel(channel), setting)
	}
}
