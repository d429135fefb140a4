package director

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var sessionLine = regexp.MustCompile(`user=(\S+) role=(\S+) from=(\S*?)(:\d+)?}`)

// seat is one user in one role on one machine. A workstation has several sessions.
type seat struct {
	user, role, host string
	sessions         int
}

func seats(listing string) (all []seat) {
	for _, found := range sessionLine.FindAllStringSubmatch(listing, -1) {
		i := slices.IndexFunc(all, func(s seat) bool { return s.user == found[1] && s.role == found[2] && s.host == found[3] })
		if i < 0 {
			i, all = len(all), append(all, seat{user: found[1], role: found[2], host: found[3]})
		}
		all[i].sessions++
	}
	slices.SortStableFunc(all, func(a, b seat) int { return cmp.Compare(a.user, b.user) })
	return all
}

// Crew lists who is signed in.
func Crew(s *panel.Scope) fyne.CanvasObject {
	sessions := s.Item("sessions")
	list := kit.NewList("Who is signed in is not known", func() (fyne.CanvasObject, func(seat)) {
		row, name, detail := twoLines()
		return row, func(one seat) {
			name.SetText(one.user + "  ·  " + panel.RoleTitle(one.role))
			host, plural := one.host, "s"
			if host == "pipe" {
				host = "the engine's own window"
			}
			if one.sessions == 1 {
				plural = ""
			}
			detail.SetText(fmt.Sprintf("%d session%s from %s", one.sessions, plural, host))
		}
	})
	s.OnDraw(func() {
		if now := sessions.Value(); now.Stale {
			list.Set(nil)
		} else {
			list.Set(seats(now.Text))
		}
	})
	return list
}

func twoLines() (row fyne.CanvasObject, first, second *kit.Text) {
	first, second = kit.NewText("", kit.Style{Elastic: true}), kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	return kit.Column(0, first, second), first, second
}
