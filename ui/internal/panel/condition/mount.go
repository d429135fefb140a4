package condition

import (
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// FlipSoon is how many seconds before a flip, or the meridian limit, the consoles warn of it.
const FlipSoon = 300

// watchMount returns the conditions of an equatorial mount and its site. There are none where
// its items are not set.
func watchMount(s *panel.Scope) func() []condition {
	server, link, focuser := s.Item("mount.server.connected"), s.Item(panel.MountLink), s.Item("mount.focuser.connected")
	parked, slewing, tracking := s.Item("mount.parked"), s.Item("mount.slewing"), s.Item("mount.tracking")
	untilLimit, twilight := s.Item("mount.time_to_meridian_limit"), s.Item("mount.night.twilight")
	untilFlip, flip := s.Item("mount.auto_flip.countdown"), s.Item("mount.auto_flip.state")
	return func() (present []condition) {
		add := func(level kit.Level, title, detail string) {
			present = append(present, condition{level: level, title: title, detail: detail})
		}
		const unguarded = "The mount may still be moving, and nothing here can stop it."
		switch {
		case panel.IsLost(server):
			add(kit.Danger, "INDI server lost", unguarded)
		case panel.IsLost(link):
			add(kit.Danger, "Mount lost", unguarded)
		case parked.Value().Number == 1:
			add(kit.Notice, "Parked", "The mount will not move until it is unparked.")
		case flip.Value().Text == "flipping":
			add(kit.Notice, "Flipping", "The telescope changes sides of the pier, and then finds its target again.")
		case slewing.Value().Number == 1:
			add(kit.Notice, "Slewing", "The telescope is on its way, and stars trail.")
		case tracking.Value().Number == 0:
			add(kit.Caution, "Not tracking", "The mount stands still, so the stars drift past.")
		case untilFlip.Value().Number <= FlipSoon:
			add(kit.Caution, "Meridian flip due", "The mount flips by itself in "+format.Countdown(untilFlip.Value().Number)+".")
		case untilLimit.Value().Number <= FlipSoon:
			add(kit.Caution, "Meridian flip due", "The mount reaches its limit in "+format.Countdown(untilLimit.Value().Number)+".")
		}
		if panel.IsLost(focuser) && !panel.IsLost(server) {
			add(kit.Danger, "Focuser lost", "The focus cannot be read or changed.")
		}
		if twilight.Value().Text == "day" {
			add(kit.Notice, "Daylight", "The Sun is up. Cover the telescope before it slews.")
		}
		return present
	}
}
