package packets

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// maxRows is how many links show without scrolling.
const maxRows = 5

// link is one instrument's items under packets.link.
type link struct {
	name  string
	scope *panel.Scope
	// layOut makes room for a row that has grown, which Fyne does not do by itself.
	layOut func()
}

func newLinks(s *panel.Scope, names []string, layOut func()) (links []link) {
	for _, name := range names {
		links = append(links, link{name, s, layOut})
	}
	return links
}

func (l link) item(name string) *app.Item { return l.scope.Item("packets.link." + l.name + "." + name) }

// faultItems are the counts that ought to be 0, in the order of their columns.
var faultItems = []string{"gaps", "short", "unknown", "invalid", "dropped"}

var linkColumns = columns{
	{title: "INSTRUMENT", width: 90, share: 0.6}, {title: "STATE", width: 78}, {title: "LINK", width: 150, share: 5},
	numberColumn("RATE /s"), numberColumn("RECEIVED"), numberColumn("SENT"),
	numberColumn("GAPS"), numberColumn("SHORT"), numberColumn("UNKNOWN"), numberColumn("INVALID"), numberColumn("DROPPED"),
	{width: 128},
}

var linkKinds = map[string]string{
	"file": "File", "tcp_connect": "TCP to", "tcp_listen": "TCP on", "udp_listen": "UDP on", "simulated": "Simulated",
}

func linksPanel(sender *panel.Sender, links []link) fyne.CanvasObject {
	rows := kit.Column(theme.Gap)
	simulate := simulateButton(sender)
	simulate.Compact = true
	for _, l := range links {
		rows.Add(l.row(sender))
		if l.name == "sofie" {
			simulate.Hide()
		}
	}
	var body fyne.CanvasObject = kit.Inset(theme.Padding, theme.Gap, rows)
	if len(links) > maxRows {
		body = kit.AtLeast(0, body.MinSize().Height*maxRows/float32(len(links)), container.NewVScroll(body))
	}
	return kit.NewFlushPanel("Links", kit.Column(0, linkColumns.withHeader(body), sender.Outcome), simulate)
}

func (l link) row(sender *panel.Sender) fyne.CanvasObject {
	texts, cells := linkColumns.cells(cellStyle)
	badge := kit.NewBadge(kit.Missing, kit.Quiet)
	problemText := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Small, Elastic: true})
	cells[1] = badge
	cells[len(cells)-1] = l.buttons(sender)
	texts[0].SetText(l.name)
	state := l.item("state")
	problem := l.item("problem")
	kind := l.item("kind")
	address := l.item("address")
	dictionary := l.item("dictionary")
	l.scope.OnDraw(func() {
		showState(badge, state.Value())
		where := strings.TrimSpace(linkKinds[kind.Value().Text] + " " + address.Value().Text)
		texts[2].Set(where+"  ·  "+dictionary.Value().Text, theme.Muted)
		problemText.SetText(problem.Value().Text)
		if hasProblem := problemText.Text() != ""; hasProblem != problemText.Visible() {
			kit.SetVisible(problemText, hasProblem)
			l.layOut()
		}
	})
	const firstFigure = 3 // the column of the rate
	for i, name := range append([]string{"packet_rate", "received", "sent"}, faultItems...) {
		item := l.item(name)
		cell := texts[firstFigure+i]
		isFault := slices.Contains(faultItems, name)
		l.scope.OnDraw(func() {
			if value := item.Value(); isFault && value.Known && !value.Stale {
				setFaults(cell, int64(value.Number))
			} else {
				cell.Set(panel.Reading(value, nil).Shown())
			}
		})
	}
	return kit.Column(2, linkColumns.row(cells), problemText)
}

func (l link) buttons(sender *panel.Sender) fyne.CanvasObject {
	state := l.item("state")
	button := func(label, help, command string) *kit.Button {
		b := l.scope.Button(label, help+" ("+command+")", func() { sender.Send(command + " instrument=" + l.name) })
		b.Compact = true
		return b
	}
	start := button("Start", "Read its dictionary again, and open its link anew.", "packets.start")
	stop := button("Stop", "Close its link.", "packets.stop")
	l.scope.OnDraw(func() {
		label, closed := "Restart", ""
		if now := state.Value().Text; now == "stopped" || now == "ended" || now == "faulty" {
			label, closed = "Start", "Its link is closed."
		}
		start.Set(label, nil, widget.MediumImportance)
		start.Refuse(l.scope.App.Refusal("packets.start"))
		stop.Refuse(cmp.Or(l.scope.App.Refusal("packets.stop"), closed))
	})
	return kit.Row(theme.Gap, kit.Grow(start), stop)
}

func showState(badge *kit.Badge, state app.Value) {
	switch word := strings.ToUpper(state.Text); {
	case !state.Known:
		badge.Set(kit.Missing, kit.Quiet)
	case state.Stale:
		badge.Set("STALE", kit.Quiet)
	case word == "UP":
		badge.Set(word, kit.Good)
	case word == "SILENT":
		badge.SetFilled(word, kit.Caution)
	case word == "DOWN" || word == "FAULTY":
		badge.SetFilled(word, kit.Danger)
	default:
		badge.Set(word, kit.Quiet)
	}
}
