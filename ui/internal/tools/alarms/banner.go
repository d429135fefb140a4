// Package alarms shows alarms and alerts, explains them, and lets the operator confirm, shelve
// and disable them.
package alarms

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Strip shows the gravest alarm.
type Strip struct {
	widget.BaseWidget
	content          fyne.CanvasObject
	confirm, explain *kit.Button
}

// Confirm presses the strip's button.
func (s *Strip) Confirm() { s.confirm.Tapped(nil) }

// Explain opens the alarm that the strip shows.
func (s *Strip) Explain() { s.explain.Tapped(nil) }

// Tapped implements fyne.Tappable.
func (s *Strip) Tapped(*fyne.PointEvent) { s.Explain() }

// Cursor implements desktop.Cursorable.
func (*Strip) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (s *Strip) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.content) }

// headline is what the banner says.
type headline struct {
	word, title, details string
	level                kit.Level
}

func headlineOf(now situation) headline {
	lead, found := now.lead()
	h := headline{title: lead.Title, details: now.counts(), level: kit.Caution}
	if found {
		h.details += "  ·  " + lead.Text
		// A mild alarm that awaits confirmation must not make a grave one look mild.
		gravest, _ := now.gravest()
		h.level = max(kit.Caution, levelOf(gravest.Severity))
	}
	if lead.Count > 1 {
		h.title += fmt.Sprintf("  ×%d", lead.Count)
	}
	switch {
	case now.unheard != "":
		h.word, h.title, h.details = now.unheard, "No alarm can reach this workstation", ""
		if found {
			h.details = "Last heard: " + lead.Title + "  ·  " + now.counts()
		}
	case now.Unconfirmed > 0:
		h.word = lead.Severity.String()
	case now.lasting() > 0:
		h.word = fmt.Sprintf("%d ACTIVE", now.lasting())
	case len(now.standing) > 0:
		h.word = fmt.Sprintf("%d STANDING", len(now.standing))
	case found:
		h.word = fmt.Sprintf("%d SHELVED", now.shelved())
	case now.disabled > 0:
		h.word, h.title, h.details = fmt.Sprintf("%d DISABLED", now.disabled), "Not every alert or alarm can sound", ""
	default:
		h.word, h.level = "NO ALARMS", kit.Quiet
	}
	return h
}

// Banner returns a strip. It keeps its height when there is no alarm, so that
// nothing moves under the pointer.
func Banner(s *panel.Scope) *Strip {
	var shown scl.Alarm
	acts := &actions{scope: s}
	badge := kit.NewBadge("", kit.Quiet)
	title := kit.NewText("", kit.Style{Bold: true, Elastic: true})
	details := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	confirm := s.Button("Confirm", confirmHelp, func() { acts.confirm(shown, "") })
	explain := s.IconButton(fynetheme.InfoIcon(), "Show what this alarm means, and what to do.", func() { s.Lead(Title, topicOf(shown)) })
	row := kit.Row(theme.Gap+2,
		kit.Middle(kit.AtLeast(88, 0, badge)), kit.Grow(kit.Middle(kit.Column(-2, title, details))),
		kit.Middle(explain), kit.Middle(kit.AtLeast(104, 0, confirm)))
	strip := kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(0, 34, kit.Inset(theme.Gap, 0, row)))

	watched := watchSituation(s)
	s.OnDraw(func() {
		now := watched()
		h := headlineOf(now)
		shown, _ = now.lead()
		title.SetText(h.title)
		if failure := acts.failure(); failure != "" {
			details.Set("Not confirmed. "+failure, theme.Danger)
		} else {
			details.Set(h.details, theme.Text)
		}
		if now.Unconfirmed > 0 {
			badge.SetFilled(h.word, h.level)
			confirm.Set("Confirm", fynetheme.ConfirmIcon(), widget.DangerImportance)
			confirm.Refuse(refusal(s.App, shown))
			strip.SetColor(h.level.Color(), 0.24)
			return
		}
		badge.Set(h.word, h.level)
		confirm.Set("Confirm", nil, widget.MediumImportance)
		confirm.Refuse("No alarm awaits confirmation.")
		if shown.ID != "" || now.unheard != "" {
			strip.SetColor(h.level.Color(), 0.12)
		} else {
			strip.SetColor(theme.Panel, 1)
		}
	})
	banner := &Strip{content: strip, confirm: confirm, explain: explain}
	banner.ExtendBaseWidget(banner)
	return banner
}

// DisabledCount says how many alerts and alarms are disabled. It is hidden while none is.
func DisabledCount(s *panel.Scope) fyne.CanvasObject {
	badge := kit.NewBadge("", kit.Quiet)
	count := s.Item("alarms.disabled_count")
	s.OnDraw(func() {
		value := count.Value()
		switch {
		case value.Number == 1:
			badge.SetFilled("1 ALERT DISABLED", kit.Caution)
		case value.Number > 1:
			badge.SetFilled(value.Text+" ALERTS DISABLED", kit.Caution)
		}
		kit.SetVisible(badge, value.Number > 0)
	})
	return badge
}

// WarningCount goes beside a tab that lists the alerts. It counts the warnings that are unread or
// that still stand, in the colour of the worst. It keeps its width, so that no tab moves.
func WarningCount(s *panel.Scope) fyne.CanvasObject {
	badge := kit.NewBadge("", kit.Quiet)
	watched := watchSituation(s)
	s.OnDraw(func() {
		type kind struct{ source, id string }
		kinds := map[kind]bool{}
		worst := scl.SeverityWarning
		unread := s.App.UnreadWarnings()
		for _, alert := range unread {
			kinds[kind{alert.Source, alert.ID}] = true
			worst = max(worst, alert.Severity)
		}
		for _, alert := range watched().standing {
			kinds[kind{alert.Source, alert.ID}] = true
			worst = max(worst, alert.Severity)
		}
		count := fmt.Sprint(min(len(kinds), 99))
		if len(unread) > 0 {
			badge.SetFilled(count, levelOf(worst))
		} else {
			badge.Set(count, levelOf(worst))
		}
		kit.SetVisible(badge, len(kinds) > 0)
	})
	return kit.Row(0, kit.Middle(kit.AtLeast(28, 0, badge)))
}
