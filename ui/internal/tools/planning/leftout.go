package planning

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// leftOutPanel gives the reason for each request that is not flown in full.
func leftOutPanel(s *panel.Scope, m *model) fyne.CanvasObject {
	const maxInFull = 30 // more would be slow to wrap
	full := newFactList()
	brief := newTable("", numberColumn("ID", 44), textColumn("TARGET", 90, 0), textColumn("REASON", 100, 1))
	chosen := kit.NewParagraph("", theme.Text)
	count := kit.NewText("", kit.Caption)
	long := reflowingColumn(s, 0, kit.Grow(brief.box), kit.NewRule(), kit.Inset(theme.Padding, 4, paragraphBox(chosen)))
	brief.OnTapped = func(r row) {
		m.selectRequest(r.key)
		s.Draw()
	}
	onChange(s, m.viewKey, func() {
		timeline, selected := m.timeline(), m.request()
		leftOutCount := 0
		var facts []fact
		var rows []row
		chosen.Set("Click a request to read its reason in full.", theme.Muted)
		for _, status := range []string{leftOut, partial} {
			for _, o := range timeline.Requests {
				if o.Status != status {
					continue
				}
				text := fmt.Sprintf("%d %s%s%s%s%s", o.ID, o.Name, dot, strings.ToLower(outcomeTitle(&o)), dot, plainReason(o.Reason))
				r := newRow(o.ID, kit.Normal, strconv.Itoa(o.ID), o.Name, plainReason(o.Reason))
				r.marked = selected != nil && selected.ID == o.ID
				if r.marked {
					chosen.Set(format.Abridge(text, 260), theme.Text)
				}
				facts = append(facts, fact{text: text})
				rows = append(rows, r)
			}
			if status == leftOut {
				leftOutCount = len(rows)
			}
		}
		count.SetText(fmt.Sprintf("%d left out%s%d in part", leftOutCount, dot, len(rows)-leftOutCount))
		kit.SetVisible(long, len(rows) > maxInFull)
		kit.SetVisible(full.Scroll, len(rows) <= maxInFull)
		brief.Set(rows)
		switch {
		case selected == nil:
			full.set(fact{"", "No requests are loaded. Load some on the Requests page, and then schedule them here.", kit.Quiet})
		case rows == nil && timeline.Legs != nil:
			full.set(fact{"", "Every request is flown in full.", kit.Quiet})
		case len(rows) <= maxInFull:
			full.set(facts...)
		}
	})
	return kit.NewFlushPanel("Left out", kit.Grow(full.Scroll, long), count)
}
