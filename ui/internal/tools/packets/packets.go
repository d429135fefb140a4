// Package packets is the tool that shows the packet instruments: their links, rates
// and gaps.
package packets

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const exampleSettings = `[packets.mine]
dictionary = "mine.xml"
tcp_connect = "127.0.0.1:7000"`

// View shows the links at the top, then the packets that each has received and lost, and
// the gateway at the bottom.
func View(s *panel.Scope) fyne.CanvasObject {
	return withGateway(s, instruments(s))
}

// instruments shows the packet instruments. It is built again whenever their list changes.
func instruments(s *panel.Scope) fyne.CanvasObject {
	listed := s.Item("packets.instruments")
	sender := s.Sender()
	slot := s.Slot()
	var shown []string
	built := false
	s.OnDraw(func() {
		names := strings.Fields(listed.Value().Text)
		if built && slices.Equal(names, shown) {
			return
		}
		built, shown = true, names
		slot.Show(func(s *panel.Scope) fyne.CanvasObject {
			if len(names) == 0 {
				return gettingStarted(sender)
			}
			links := newLinks(s, names, slot.Box.Refresh)
			apids := apidsPanel(s, watchAPIDs(links))
			gaps := gapsPanel(s, s.Item("packets.recent_gaps"))
			below := kit.Row(theme.Gap, kit.Share(3, apids), kit.Share(2, gaps))
			return kit.Column(theme.Gap, linksPanel(sender, links), kit.Grow(below))
		})
	})
	return slot.Box
}

func simulateButton(sender *panel.Sender) *kit.Button {
	return sender.Button("Simulate SOFIE", "Start the built-in simulated instrument.", "packets.simulate")
}

// gettingStarted says how to get a first instrument.
func gettingStarted(sender *panel.Sender) fyne.CanvasObject {
	heading := func(text string) fyne.CanvasObject {
		return kit.NewText(text, kit.Style{Size: theme.Regular, Bold: true})
	}
	prose := func(text string) fyne.CanvasObject { return kit.NewParagraph(text, theme.Muted) }
	try := kit.Column(theme.Gap,
		heading("Try one now"),
		prose("SOFIE was a solar occultation instrument on the AIM satellite. "+
			"Its dictionary and a small simulator are built in, and open no port."),
		kit.Row(0, simulateButton(sender)), sender.Outcome,
		prose("Its measurements then appear under Data, to watch and plot, and its commands under Commands."))
	own := kit.Column(theme.Gap,
		heading("Bring your own"),
		prose("Put its XTCE file in the data folder's modstor/mccs/config, "+
			"add a section to settings.toml there, and start the engine again."),
		kit.NewParagraph(exampleSettings, theme.Text).Code(),
		prose("In place of tcp_connect, a link can be tcp_listen, udp_listen, file, or simulated = true. "+
			"Press F1 for the manual."))
	intro := kit.NewParagraph("No packet instrument is set up. "+
		"One that speaks CCSDS packets joins the observatory by its dictionary alone: "+
		"its measurements become housekeeping items, and its commands become SCL commands.", theme.Text)
	body := kit.Column(3*theme.Gap, intro, kit.Row(6*theme.Gap, kit.Grow(try), kit.Grow(own)))
	return kit.NewFlushPanel("Packet instruments", container.NewVScroll(kit.Inset(3*theme.Padding, 2*theme.Padding, body)))
}
