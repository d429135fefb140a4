package packets

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// queuePanel lists the jobs that wait in the gateway, with buttons to approve or withdraw
// them. The item jobs holds them as JSON.
func queuePanel(s *panel.Scope, jobs *app.Item) fyne.CanvasObject {
	sender := s.Sender()
	total := s.Item("ecs.queue.jobs_queued")
	var refreshButtons []func()
	list := kit.NewList("", func() (fyne.CanvasObject, func(scl.GatewayJob)) {
		var shown scl.GatewayJob
		button := func(label, help, command string) *kit.Button {
			send := func() { sender.Send(command + " job=" + panel.Word(shown.Name)) }
			b := control.Compact(s.Button(label, help+" ("+command+")", send))
			refreshButtons = append(refreshButtons, func() { b.Refuse(s.App.Refusal(command)) })
			return b
		}
		approve := button("Approve", "Let it go.", "ecs.approve")
		withdraw := button("Withdraw", "Cancel it, and tell its team.", "ecs.withdraw")
		title, detail := kit.NewText("", kit.Style{Elastic: true}), kit.NewText("", detailStyle)
		row := kit.Row(theme.Gap, kit.Grow(kit.Column(0, title, detail)), kit.Middle(approve), kit.Middle(withdraw))
		return row, func(job scl.GatewayJob) {
			shown = job
			name := strings.TrimSpace(job.Name + " " + job.Title)
			title.SetText(fmt.Sprintf("%s  ·  %s from %s  ·  %d of %d sent", name, job.Instrument, job.Workstation, job.Sent, job.Commands))
			if job.Held {
				detail.Set("Held: "+job.Standing, theme.Caution)
			} else {
				detail.Set(jobWindow(job)+job.Standing, theme.Muted)
			}
			kit.SetVisible(approve, job.Held)
			row.Refresh()
		}
	})
	list.OnTapped = func(job scl.GatewayJob) {
		s.OpenWindow(job.Name, fyne.NewSize(640, 400), func(s *panel.Scope) fyne.CanvasObject { return jobCommands(s, job) })
	}
	var encoded string
	var listed []scl.GatewayJob
	var err error
	body := followRows(s, list, "Nothing is queued", func() ([]scl.GatewayJob, error) {
		if text := jobs.Value().Text; text != encoded {
			encoded = text
			listed, err = control.Decode[[]scl.GatewayJob]("the queue", text)
		}
		return listed, err
	})
	count := kit.NewText("", kit.Caption)
	s.OnDraw(func() {
		count.SetText(countSummary("", namedCount{total, "queued; click one for its commands"}))
		for _, refresh := range refreshButtons {
			refresh()
		}
	})
	return kit.NewFlushPanel("Queue", kit.Column(0, kit.Grow(body), sender.Outcome), count)
}

// jobCommands shows what an operator is asked to approve.
func jobCommands(s *panel.Scope, job scl.GatewayJob) fyne.CanvasObject {
	sender := s.Sender()
	sender.Send("ecs.list job=" + panel.Word(job.Name))
	commands := kit.NewParagraph("", theme.Text).Code()
	s.OnDraw(func() {
		if asked := sender.Last(); asked != nil { // its message is the listing, or else the refusal
			commands.Set(asked.Result().Message, theme.Text)
		}
	})
	status := kit.NewParagraph(format.Sentence(jobWindow(job)+job.Standing), theme.Muted)
	return kit.NewPanel(job.Name+" from "+job.Workstation, kit.Column(theme.Gap, status, kit.Grow(container.NewVScroll(commands))))
}

// jobWindow says between which times a job may be sent, or returns "" if it has no limits.
func jobWindow(job scl.GatewayJob) (text string) {
	const layout = "Jan 2 15:04:05"
	if !job.Earliest.IsZero() {
		text = "from " + job.Earliest.Format(layout) + " "
	}
	if !job.Latest.IsZero() {
		text += "until " + job.Latest.Format(layout) + " "
	}
	if text != "" {
		text += "UTC: "
	}
	return text
}
