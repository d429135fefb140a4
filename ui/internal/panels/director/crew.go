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

// signIn is one user in one role on one machine. It may have several sessions, as a
// workstation does.
type signIn struct {
	user, role, host string
	sessions         int
}

func signIns(listing string) (all []signIn) {
	for _, found := range sessionLine.FindAllStringSubmatch(listing, -1) {
		user, role, host := found[1], found[2], found[3]
		i := slices.IndexFunc(all, func(s signIn) bool { return s.user == user && s.role == role && s.host == host })
		if i < 0 {
			i = len(all)
			all = append(all, signIn{user: user, role: role, host: host})
		}
		all[i].sessions++
	}
	slices.SortStableFunc(all, func(a, b signIn) int { return cmp.Compare(a.user, b.user) })
	return all
}

// Crew lists who is signed in.
func Crew(s *panel.Scope) fyne.CanvasObject {
	sessions := s.Item("sessions")
	list := kit.NewList("Who is signed in is not known", func() (fyne.CanvasObject, func(signIn)) {
		row, name, detail := twoLineRow()
		return row, func(in signIn) {
			name.SetText(in.user + "  ·  " + panel.RoleTitle(in.role))
			host, plural := in.host, "s"
			if host == "pipe" {
				host = "the engine's own window"
			}
			if in.sessions == 1 {
				plural = ""
			}
			detail.SetText(fmt.Sprintf("%d session%s from %s", in.sessions, plural, host))
		}
	})
	s.OnDraw(func() {
		if now := sessions.Value(); now.Stale {
			list.Set(nil)
		} else {
			list.Set(signIns(now.Text))
		}
	})
	return list
}

// twoLineRow returns a row of a list with a title, and a smaller line of detail below it.
func twoLineRow() (row fyne.CanvasObject, first, second *kit.Text) {
	first = kit.NewText("", kit.Style{Elastic: true})
	second = kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	return kit.Column(0, first, second), first, second
}
