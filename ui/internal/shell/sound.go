package shell

import (
	"fmt"
	"log"
	"strings"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/audio"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// muteDuration is how long a mute lasts. It always ends, so it cannot be forgotten.
const muteDuration = 5 * time.Minute

var channelTitles = [audio.ChannelCount]string{"MD channel: every alarm", "TO channel: the telescope's alarms"}

// soundButton says what can be heard, and opens the sound controls.
func soundButton(s *panel.Scope) fyne.CanvasObject {
	button := s.Button("", "Choose the audible channels, set their volume, mute or test them, or have alarms spoken.", nil)
	button.OnTapped = func() {
		scope := s.Child()
		popUp := widget.NewPopUp(soundControls(scope), s.Window.Canvas())
		popUp.ShowAtPosition(kit.Below(button, popUp.MinSize()))
		scope.OnDraw(func() {
			if !popUp.Visible() { // a pop-up does not report that it was dismissed
				scope.Close()
			}
		})
	}
	var logged sync.Once
	s.OnDraw(func() {
		sound := s.App.Sound()
		label, icon, outline := describeSound(sound, time.Now())
		button.Set(label, icon, widget.MediumImportance)
		button.SetOutline(outline)
		if sound.Silent != nil {
			logged.Do(func() { log.Print(sound.Silent) })
		}
	})
	return button
}

// describeSound marks trouble with an outline. A fill would outshine the alarm banner.
func describeSound(sound app.Sound, now time.Time) (label string, icon fyne.Resource, outline fyne.ThemeColorName) {
	var audible []string
	var muted time.Duration
	for channel, setting := range sound.Channels {
		if setting.Audible(now) {
			audible = append(audible, audio.Channel(channel).String())
		} else if setting.Selected {
			muted = max(muted, setting.MutedUntil.Sub(now))
		}
	}
	switch {
	case sound.Silent != nil:
		return "No sound", fynetheme.VolumeMuteIcon(), theme.Caution
	case muted > 0:
		return "Muted " + format.Countdown(muted.Seconds()), fynetheme.VolumeMuteIcon(), theme.Caution
	case len(audible) == 0:
		return "Sound off", fynetheme.VolumeMuteIcon(), ""
	case sound.NoVoice != nil:
		return "Tones only", fynetheme.VolumeUpIcon(), theme.Caution
	}
	return "Sound " + strings.Join(audible, "+"), fynetheme.VolumeUpIcon(), ""
}

func soundControls(s *panel.Scope) fyne.CanvasObject {
	controls := kit.Column(theme.Padding, kit.NewText("AUDIBLE ALARMS", kit.Heading))
	if err := s.App.Sound().Silent; err != nil {
		advice, _, _ := strings.Cut(err.Error(), " (") // the driver's own words are in the log
		label := &widget.Label{Text: format.Sentence(advice), Wrapping: fyne.TextWrapWord, Importance: widget.WarningImportance}
		controls.Add(kit.AtLeast(0, 66, label))
	}
	for channel := range audio.Channel(audio.ChannelCount) {
		controls.Add(channelControls(s, channel))
	}
	controls.Add(speechControls(s))
	return kit.AtLeast(400, 0, kit.Inset(theme.Padding, theme.Padding, controls))
}

func speechControls(s *panel.Scope) fyne.CanvasObject {
	speak := &widget.Check{Text: "Speak each alarm after its tone", Checked: s.App.Sound().Speech, OnChanged: s.App.SetSpeech}
	note := kit.NewParagraph("", theme.Muted)
	s.OnDraw(func() {
		if err := s.App.Sound().NoVoice; err != nil {
			note.Set(format.Sentence(err.Error()), theme.Caution)
		} else {
			note.Set("The system's own voice speaks on the channels above.", theme.Muted)
		}
	})
	return kit.Column(0, speak, kit.AtLeast(0, 34, note))
}

func channelControls(s *panel.Scope, channel audio.Channel) fyne.CanvasObject {
	// The shortcut may mute the channel while these controls are open.
	current := func() audio.Setting { return s.App.Sound().Channels[channel] }
	change := func(edit func(*audio.Setting)) {
		setting := current()
		edit(&setting)
		s.App.SetChannel(channel, setting)
	}
	selected := &widget.Check{Text: channelTitles[channel], Checked: current().Selected}
	selected.OnChanged = func(on bool) { change(func(setting *audio.Setting) { setting.Selected = on }) }
	volume := &widget.Slider{Min: 0, Max: 1, Step: 0.05, Value: current().Volume}
	volume.OnChangeEnded = func(value float64) { change(func(setting *audio.Setting) { setting.Volume = value }) }
	mute := s.Button("", "Silence this channel for a while, or end the silence.", func() {
		change(func(setting *audio.Setting) {
			if now := time.Now(); setting.MutedUntil.After(now) {
				setting.MutedUntil = time.Time{}
			} else {
				setting.MutedUntil = now.Add(muteDuration)
			}
		})
	})
	test := s.Button("Test", "Play the warning sound on this channel.", func() { s.App.TestSound(channel) })
	s.OnDraw(func() {
		setting := current()
		if time.Until(setting.MutedUntil) > 0 {
			mute.Set("Unmute", nil, widget.WarningImportance)
		} else {
			mute.Set(fmt.Sprintf("Mute %.0f min", muteDuration.Minutes()), nil, widget.MediumImportance)
		}
		kit.SetEnabled(test, setting.Audible(time.Now()))
	})
	return kit.Column(0, selected, kit.Row(theme.Gap, kit.Grow(volume), kit.AtLeast(100, 0, mute), test))
}
