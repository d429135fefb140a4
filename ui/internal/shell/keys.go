package shell

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"

	"mccs/audio"
	"mccs/ui/internal/panel"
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
		{fyne.KeyG, "Track on the target", true, oncePerPress(s.track)},
		{fyne.KeyB, "Nod to the other beam", true, oncePerPress(func() { s.send("nod.next") })},
		{fyne.KeyR, "Rewind the telescope", true, oncePerPress(func() { s.send("ta_pos.rewind") })},
		{fyne.KeyF, "Find a target", false, func() { s.goToPanel("Targets") }},
		{fyne.KeyE, "Enter RA and Dec", false, func() { s.goToPanel("RA/Dec") }},
		{fyne.KeyD, "Define the nod", false, func() { s.goToPanel("Nod") }},
		{fyne.KeyL, "Log a comment", false, func() { s.goToPanel("Comments") }},
		{fyne.KeyK, "Confirm the alarm in the banner", true, oncePerPress(s.banner.Confirm)},
		{fyne.KeyI, "Explain the alarm in the banner", false, s.banner.Explain},
		{fyne.KeyM, "Mute the sound for five minutes, or unmute it", true, s.toggleMute},
	}
	for i, v := range views {
		all = append(all, shortcut{viewKey(i), "Show " + v.title, false, func() { s.showView(i) }})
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

// send sends a shortcut's command, or says in the status bar why it cannot.
func (s *Shell) send(line string) {
	command, _, _ := strings.Cut(line, " ")
	if refusal := s.root.App.Refusal(command); refusal != "" {
		s.root.SetHint(refusal)
		return
	}
	s.stack.scope.Guard(line, func() { s.root.App.Send(line) })
}

func (s *Shell) track() {
	activity := s.activity.Value()
	target, settled := strings.CutPrefix(activity.Text, "on ")
	if !settled || activity.Stale {
		s.root.SetHint("Tracking was not started: the telescope is not on a target.")
		return
	}
	s.send("ta_pos.track centroid=" + panel.Word(target))
}

// goToPanel shows a panel or a tab of the role's console, and gives the keyboard to its first field.
func (s *Shell) goToPanel(title string) {
	window := s.root.Window.Canvas()
	if window.Overlays().Top() != nil {
		return
	}
	s.dismissWelcome()
	s.showView(0)
	find := func() *kit.Surface {
		all := panels(s.roleSlot.Box)
		if i := slices.IndexFunc(all, func(p *kit.Surface) bool { return p.Title == title }); i >= 0 {
			return all[i]
		}
		return nil
	}
	for _, handle := range kit.All[*kit.TabHandle](s.roleSlot.Box) {
		if strings.EqualFold(handle.Title(), title) && find() == nil {
			handle.Tapped(nil)
		}
	}
	found := find()
	if found == nil {
		s.root.SetHint("This role's console has no " + title + " panel.")
		return
	}
	if fields := kit.All[*kit.Field](found); len(fields) > 0 && !fields[0].Disabled() {
		window.Focus(fields[0])
		fields[0].TypedShortcut(&fyne.ShortcutSelectAll{}) // so that typing replaces the last entry
	}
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

// plainKeys are the keys that are not held with the modifier, and what each does.
var plainKeys = [][2]string{
	{"Tab", "Next control; with Shift, the one before"},
	{"F6", "Next panel; with Shift, the one before"},
	{"Enter", "Press the button, or choose the row"},
	{"Arrows", "Move among tabs, rows and choices"},
	{"Esc", "Close the dialog or the menu"},
	{"F1", "Help on this panel"},
	{"F10", "Open the menu"},
}

func (s *Shell) listShortcuts() {
	if s.root.Window.Canvas().Overlays().Top() != nil {
		return
	}
	keys := slices.Clone(plainKeys)
	for _, k := range s.shortcuts() {
		keys = append(keys, [2]string{modifierName + " + " + string(k.key), k.title})
	}
	columns := kit.Row(24)
	for part := range slices.Chunk(keys, (len(keys)+1)/2) {
		list := kit.Column(4)
		for _, key := range part {
			list.Add(kit.Row(12, kit.AtLeast(70, 0, kit.NewBadge(key[0], kit.Normal)), kit.NewText(key[1], kit.Style{})))
		}
		columns.Add(list)
	}
	dialog.ShowCustom("Keyboard shortcuts", "Close", kit.Inset(theme.Padding, theme.Gap, columns), s.root.Window)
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
