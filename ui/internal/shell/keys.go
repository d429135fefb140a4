package shell

import (
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"

	"mccs/audio"
	"mccs/ui/internal/shell/replay"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// modifierName is the key that every shortcut is held with.
var modifierName = map[fyne.KeyModifier]string{
	fyne.KeyModifierControl: "Ctrl",
	fyne.KeyModifierSuper:   "Cmd",
}[fyne.KeyModifierShortcutDefault]

type shortcut struct {
	key   fyne.KeyName
	title string
	// everywhere makes it work in a view's own window too.
	everywhere bool
	act        func()
}

func (s *Shell) shortcuts() []shortcut {
	all := []shortcut{
		{fyne.KeyPeriod, "Stop the telescope", true, func() { s.stop.Tapped(nil) }},
		{fyne.KeyK, "Confirm the alarm in the banner", true, oncePerPress(s.banner.Confirm)},
		{fyne.KeyI, "Explain the alarm in the banner", false, s.banner.Explain},
		{fyne.KeyM, "Mute the sound for five minutes, or unmute it", true, s.toggleMute},
	}
	for i, v := range views {
		all = append(all, shortcut{fyne.KeyName(strconv.Itoa(i + 1)), "Show " + v.title, false, func() { s.showView(i) }})
	}
	return append(all,
		shortcut{fyne.KeyP, "Pause a replay or the demo, or go on", true, oncePerPress(s.togglePause)},
		shortcut{fyne.KeyO, "Open a FITS image or a photograph", false, s.askForImage},
		shortcut{fyne.KeyN, "Open this view in a window", false, oncePerPress(s.detach)},
		shortcut{fyne.KeyT, "Next theme", true, s.nextTheme},
		shortcut{fyne.KeyU, "Full screen, or back", false, s.toggleFullScreen},
		shortcut{fyne.KeySlash, "List these shortcuts", false, s.listShortcuts},
	)
}

// oncePerPress ignores a key's repeats, so that holding it cannot confirm alarms
// that nobody has read.
func oncePerPress(act func()) func() {
	const repeatDelay = 700 * time.Millisecond // X11's is 660 ms
	var last time.Time
	return func() {
		if time.Since(last) > repeatDelay {
			act()
		}
		last = time.Now()
	}
}

func bindKeys(window fyne.Window, shortcuts []shortcut, detached bool) {
	for _, k := range shortcuts {
		if k.everywhere || !detached {
			keys := &desktop.CustomShortcut{KeyName: k.key, Modifier: fyne.KeyModifierShortcutDefault}
			window.Canvas().AddShortcut(keys, func(fyne.Shortcut) { k.act() })
		}
	}
}

func (s *Shell) listShortcuts() {
	if s.root.Window.Canvas().Overlays().Top() != nil {
		return
	}
	list := kit.Column(4)
	for _, k := range s.shortcuts() {
		keys := kit.NewBadge(modifierName+" + "+string(k.key), kit.Normal)
		list.Add(kit.Row(12, kit.AtLeast(70, 0, keys), kit.NewText(k.title, kit.Style{})))
	}
	dialog.ShowCustom("Keyboard shortcuts", "Close", kit.Inset(theme.Padding, theme.Gap, list), s.root.Window)
}

func (s *Shell) nextTheme() {
	next := (slices.Index(theme.Names, s.theme) + 1) % len(theme.Names)
	s.setTheme(theme.Names[next])
}

func (s *Shell) togglePause() {
	replay.Toggle(s.root.App)
	s.root.App.PauseDemo(!s.root.App.Demo().Paused)
}

func (s *Shell) toggleFullScreen() { s.root.Window.SetFullScreen(!s.root.Window.FullScreen()) }

// toggleMute mutes every channel. If any is muted already, it unmutes them all.
func (s *Shell) toggleMute() {
	channels := s.root.App.Sound().Channels
	until := time.Now().Add(muteDuration)
	if slices.ContainsFunc(channels[:], func(c audio.Setting) bool { return time.Until(c.MutedUntil) > 0 }) {
		until = time.Time{}
	}
	for channel, setting := range channels {
		setting.MutedUntil = until
		s.root.App.SetChannel(audio.Channel(channel), setting)
	}
}
