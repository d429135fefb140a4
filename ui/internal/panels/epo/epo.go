// Package epo holds the panels for guests and classrooms: large, in everyday
// words, and with nothing that commands the observatory.
package epo

import (
	"math"

	"fyne.io/fyne/v2"

	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

func card(content fyne.CanvasObject) fyne.CanvasObject {
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(16, 10, content))
}

// colorOrFaint returns the colour, or a faint one if the value is stale.
func colorOrFaint(color fyne.ThemeColorName, stale bool) fyne.ThemeColorName {
	if stale {
		return theme.Faint
	}
	return color
}

// Story says what the telescope is looking at.
func Story(s *panel.Scope) fyne.CanvasObject {
	lead := newScalingText(1, theme.Muted, false)
	title := newScalingText(1, theme.Text, true)
	text := newScalingText(3, theme.Text, false)
	phase := s.Item("plan.progress.phase")
	activity := s.Item("ta_state.position")
	name := s.Item(flight.Executor + "obj_name")
	direction := func(prefix string) func() sky.Vector {
		ra, dec := s.Item(prefix+"ra"), s.Item(prefix+"dec")
		return func() sky.Vector { return sky.Direction(ra.Value().Number*sky.Hour, dec.Value().Number*sky.Degree) }
	}
	heartbeat := s.Source("ta_state.ta_deg_el") // it updates all the time, so it goes stale when the link is lost
	parked, slewing, tracking := s.Item("mount.parked"), s.Item("mount.slewing"), s.Item("mount.tracking")
	boresight, planned := direction("coord.pos.sibs."), direction(flight.Executor+"obj_")
	bodies := flight.WatchBodies(s)
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		current := situation{
			phase: phase.Value().Text, activity: activity.Value().Text, boresight: boresight(),
			legTarget: name.Value().Text, legDirection: planned(), time: now, bodies: bodies(),
			onGround: s.Shows("Mount"), parked: parked.Value().Number == 1, slewing: slewing.Value().Number == 1,
			stopped: tracking.Value().Number == 0,
		}
		if math.IsNaN(current.legDirection.X) {
			current.legTarget = ""
		}
		stale := heartbeat.Value().Stale || !heartbeat.Value().Known
		result := story{lead: "Waiting for the telescope"}
		if activity.Value().Known && !math.IsNaN(current.boresight.X) {
			result = current.story()
		}
		if stale {
			result.lead = "No news from the telescope. When we last heard:"
		}
		lead.set(result.lead, theme.Muted)
		title.set(result.title, colorOrFaint(theme.Accent, stale))
		text.set(result.text, colorOrFaint(theme.Text, stale))
	})
	return card(kit.Column(0, kit.Share(1, lead), kit.Share(2.5, title), kit.Share(3.4, text)))
}
