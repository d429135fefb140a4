package packets

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const gatewayTitle = "Experimenters' gateway"

const gatewayOff = "It is off. To serve instrument teams over SOHO's ECS protocol, " +
	"list their workstations under [[ecs.workstation]] in the engine's settings.toml."

var (
	throughputLevels = map[string]kit.Level{"disabled": kit.Quiet, "enabled": kit.Good, "paused": kit.Caution, "stopping": kit.Caution}
	sessionLevels    = map[string]kit.Level{"idle": kit.Quiet, "open": kit.Good, "dialling": kit.Notice, "disconnected": kit.Caution}
)

var detailStyle = kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}

// withGateway puts the experimenters' gateway below the links: its mode, who holds
// command authority, its sessions and its queue. While it is off it takes one line.
func withGateway(s *panel.Scope, links fyne.CanvasObject) fyne.CanvasObject {
	instruments := s.Item("ecs.status.instruments")
	sockets := s.Item("ecs.status.sockets")
	configured := s.Item("ecs.status.configured")
	slot := s.Slot()
	shown := "nothing yet" // it matches no state, so that the first draw lays the panel out
	advice := kit.NewPanel(gatewayTitle, kit.NewParagraph(gatewayOff, theme.Muted))
	gateway := kit.Grow(slot.Box)
	column := kit.Column(theme.Gap, kit.Grow(links), advice, gateway)
	s.OnDraw(func() {
		now := configured.Value().Text + "\n" + instruments.Value().Text + "\n" + sockets.Value().Text
		if now == shown {
			return
		}
		shown = now
		kit.SetVisible(advice, configured.Value().Number == 0)
		kit.SetVisible(gateway, configured.Value().Number == 1)
		if gateway.Visible() {
			slot.Show(func(s *panel.Scope) fyne.CanvasObject {
				return gatewayPanels(s, strings.Fields(instruments.Value().Text), strings.Fields(sockets.Value().Text))
			})
		}
		column.Refresh()
	})
	return column
}

func gatewayPanels(s *panel.Scope, instruments, sockets []string) fyne.CanvasObject {
	sender := s.Sender()
	rows := kit.Column(3, kit.NewText("Command authority", kit.Heading))
	for _, name := range instruments {
		rows.Add(authorityRow(s, sender, name))
	}
	if len(sockets) > 0 {
		rows.Add(kit.NewText("Sessions", kit.Heading))
	}
	for _, name := range sockets {
		rows.Add(sessionRow(s, sender, name))
	}
	mode, badge := throughputControls(s, sender)
	left := kit.Column(theme.Gap, mode, sender.Outcome, kit.Grow(container.NewVScroll(rows)), messageRow(s, sender))
	queue := queuePanel(s, s.Item("ecs.queue.jobs"))
	return kit.Row(theme.Gap, kit.Grow(kit.NewPanel(gatewayTitle, left, badge)), kit.Grow(queue))
}

func throughputControls(s *panel.Scope, sender *panel.Sender) (buttons, badge fyne.CanvasObject) {
	mode, sequences := s.Item("ecs.status.throughput"), s.Item("ecs.status.rcr_allowed")
	badge = control.Badge(s, func() kit.Reading {
		now := mode.Value()
		return control.ReadingOf(now, "THROUGHPUT "+strings.ToUpper(now.Text), throughputLevels[now.Text])
	})
	current := func() int {
		if mode.Value().Text == "enabled" && sequences.Value().Number == 1 {
			return 0
		}
		return slices.Index([]string{"enabled with sequences", "enabled", "paused", "stopping"}, mode.Value().Text)
	}
	return control.Switch(s, sender, current,
		control.Action{Label: "On", Help: "Let workstations command in near real time.", Line: "ecs.start rcr=yes"},
		control.Action{Label: "On, no RCR", Help: "The same, with no remote command requests.", Line: "ecs.start rcr=no"},
		control.Action{Label: "Pause", Help: "Keep the queues, and let operators command the instruments.", Line: "ecs.pause"},
		control.Action{Label: "Stop", Help: "Warn the teams, send what is queued, and stop.", Line: "ecs.stop"},
		control.Action{
			Label: "Stop now", Line: "ecs.stop immediate=yes",
			Help: "Stop at once, and reject the queued near-real-time commands.",
		},
	), badge
}

func authorityRow(s *panel.Scope, sender *panel.Sender, name string) fyne.CanvasObject {
	path := "ecs.commanding." + name + "."
	holder := s.Item(path + "authority")
	flag := s.Item(path + "error_flag")
	locked := s.Item(path + "locked")
	reserved, soon := s.Item("ecs.status.reserved_for"), s.Item("ecs.status.reserved_soon")
	state := control.Badge(s, func() kit.Reading {
		text, level := "HELD", kit.Good
		isReserved := slices.Contains(strings.Fields(reserved.Value().Text), name)
		switch {
		case locked.Value().Number == 1:
			text, level = "LOCKED", kit.Caution
		case flag.Value().Number == 1:
			text, level = "ERROR FLAG", kit.Caution
		case isReserved && soon.Value().Number == 1:
			text, level = "RESERVING", kit.Notice
		case isReserved:
			text, level = "RESERVED", kit.Notice
		case holder.Value().Text == "":
			text, level = "FREE", kit.Quiet
		}
		return control.ReadingOf(holder.Value(), text, level)
	})
	who, queues := kit.NewText("", kit.Style{Elastic: true}), kit.NewText("", detailStyle)
	nrt := s.Item(path + "nrt_queued")
	rpr := s.Item(path + "rpr_queued")
	delayed := s.Item(path + "delayed_queued")
	background := s.Item(path + "background_queued")
	s.OnDraw(func() {
		who.SetText(holder.Value().Text)
		queues.SetText(countSummary("nothing queued",
			namedCount{nrt, "NRT"}, namedCount{rpr, "RPR"}, namedCount{delayed, "delayed"}, namedCount{background, "background"}))
	})
	menu := control.Menu(s, sender, name,
		control.Action{Label: "Reserve time for it", Line: "ecs.reserve instruments=" + name},
		control.Action{Label: "End the reserved time", Line: "ecs.unreserve"},
		control.Action{Label: "Lock", Line: "ecs.lock instrument=" + name},
		control.Action{Label: "Unlock", Line: "ecs.unlock instrument=" + name})
	return gatewayRow(kit.NewText(name, kit.Style{Elastic: true}), state, who, queues, menu)
}

func sessionRow(s *panel.Scope, sender *panel.Sender, name string) fyne.CanvasObject {
	item := func(leaf string) *app.Item { return s.Item("ecs.socket." + name + "." + leaf) }
	workstation := item("workstation")
	serves := item("serves")
	address := item("address")
	state := item("session_state")
	problem := item("problem")
	sent, lost := item("packets_sent"), item("packets_lost")
	badge := control.Badge(s, func() kit.Reading {
		now := state.Value()
		return control.ReadingOf(now, strings.ToUpper(now.Text), sessionLevels[now.Text])
	})
	what := kit.NewText("", kit.Style{Elastic: true})
	who := kit.NewText("", kit.Style{Elastic: true})
	detail := kit.NewText("", detailStyle)
	const toggleHelp = "End this workstation's sessions, or dial it again. (ecs.disconnect, ecs.connect)"
	toggle := s.IconButton(fynetheme.CancelIcon(), toggleHelp, func() {
		line := "ecs.disconnect"
		if state.Value().Text == "disconnected" {
			line = "ecs.connect"
		}
		line += " workstation=" + panel.Word(workstation.Value().Text)
		if serves.Value().Text != "telemetry" {
			line += " instrument=" + panel.Word(serves.Value().Text)
		}
		sender.Send(line)
	})
	s.OnDraw(func() {
		what.SetText(serves.Value().Text)
		who.SetText(workstation.Value().Text)
		text := countSummary(address.Value().Text, namedCount{lost, "lost"}, namedCount{sent, "sent"})
		color := theme.Muted
		if lost.Value().Number > 0 {
			color = theme.Caution
		}
		detail.Set(cmp.Or(problem.Value().Text, text), color)
		icon := fynetheme.CancelIcon()
		if state.Value().Text == "disconnected" {
			icon = fynetheme.ViewRefreshIcon()
		}
		toggle.Set("", icon, toggle.Importance)
		toggle.Refuse(s.App.Refusal("ecs.disconnect"))
	})
	return gatewayRow(what, badge, who, detail, toggle)
}

func gatewayRow(what, badge, who, detail, button fyne.CanvasObject) fyne.CanvasObject {
	return kit.Row(theme.Gap, kit.AtLeast(76, 0, kit.Middle(what)), kit.AtLeast(108, 0, kit.Middle(badge)),
		kit.AtLeast(112, 0, kit.Middle(who)), kit.Grow(kit.Middle(detail)), kit.Middle(button))
}

type namedCount struct {
	item *app.Item
	noun string
}

// countSummary lists the counts that are above 0. If all are 0, it returns the text none.
func countSummary(none string, counts ...namedCount) string {
	var parts []string
	for _, c := range counts {
		if number := c.item.Value().Number; number > 0 {
			parts = append(parts, fmt.Sprintf("%.0f %s", number, c.noun))
		}
	}
	return cmp.Or(strings.Join(parts, ", "), none)
}

func messageRow(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	text := kit.NewField("A message to the teams")
	send := s.CommandButton("Tell all", "Send this on every open session.", "ecs.message", func() {
		sender.Send("ecs.message text=" + scl.Quote(text.Text))
		text.SetText("")
	})
	text.OnSubmitted = func(string) { send.Tapped(nil) }
	return kit.Row(theme.Gap, kit.Grow(text), send)
}
