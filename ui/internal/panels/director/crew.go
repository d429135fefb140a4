package director

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var sessionLine = regexp.MustCompile(`(session_[^\s.]+) user=(\S+) role=(\S+) from=(\S*?)(:\d+)?}`)

// signIn is one user in one role on one machine. It may have several sessions, as a
// workstation does.
type signIn struct {
	user, role, host string
	// sessions holds the sessions' names, separated by spaces, so that sign-ins can be compared.
	sessions string
}

func signIns(listing string) (all []signIn) {
	for _, found := range sessionLine.FindAllStringSubmatch(listing, -1) {
		name, user, role, host := found[1], found[2], found[3], found[4]
		i := slices.IndexFunc(all, func(s signIn) bool { return s.user == user && s.role == role && s.host == host })
		if i < 0 {
			i = len(all)
			all = append(all, signIn{user: user, role: role, host: host})
		}
		all[i].sessions = strings.TrimSpace(all[i].sessions + " " + name)
	}
	slices.SortStableFunc(all, func(a, b signIn) int { return cmp.Compare(a.user, b.user) })
	return all
}

// crewRow is a sign-in, and why its sessions cannot be ended now, if they cannot.
type crewRow struct {
	signIn
	refusal string
}

// Crew lists who is signed in, and lets a director end their sessions.
func Crew(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	sessions, own := s.Item("sessions"), s.Item("session_name")
	var ending []string
	list := kit.NewList("Who is signed in is not known", func() (fyne.CanvasObject, func(crewRow)) {
		var shown signIn
		row, name, detail := twoLineRow()
		end := s.IconButton(fynetheme.LogoutIcon(), "End these sessions. (accounts.end_session)", func() {
			ending = strings.Fields(shown.sessions)
			shown.end(sender)
		})
		return kit.Row(theme.Gap, kit.Grow(row), kit.Middle(end)), func(r crewRow) {
			shown = r.signIn
			name.SetText(r.user + "  ·  " + panel.RoleTitle(r.role))
			detail.SetText(r.describe())
			end.Refuse(r.refusal)
		}
	})
	outcome := kit.Column(0, sender.Outcome)
	s.OnDraw(func() {
		now := sessions.Value()
		if now.Stale {
			list.Set(nil)
			return
		}
		var rows []crewRow
		for _, in := range signIns(now.Text) {
			row := crewRow{in, s.App.Refusal("accounts.end_session")}
			if slices.ContainsFunc(strings.Fields(in.sessions), func(name string) bool { return strings.HasSuffix(own.Value().Text, "."+name) }) {
				row.refusal = "These are this window's own sessions."
			}
			rows = append(rows, row)
		}
		list.Set(rows)
		// A workstation that loses one session closes its others, so the refusal to end those is no fault.
		kit.SetVisible(outcome, slices.ContainsFunc(ending, func(name string) bool { return strings.Contains(now.Text, "."+name+" ") }))
	})
	return kit.Column(0, kit.Grow(list), outcome)
}

func (in signIn) describe() string {
	count := len(strings.Fields(in.sessions))
	host, plural := in.host, "s"
	if host == "pipe" {
		host = "the engine's own window"
	}
	if count == 1 {
		plural = ""
	}
	return fmt.Sprintf("%d session%s from %s", count, plural, host)
}

// end asks once, and then ends all of the sessions.
func (in signIn) end(sender *panel.Sender) {
	var lines []string
	for name := range strings.FieldsSeq(in.sessions) {
		lines = append(lines, "accounts.end_session session="+panel.Word(name))
	}
	text := fmt.Sprintf("%s has %s. Their commands in progress will stop. They can sign in again.", in.user, in.describe())
	sender.Start(panel.Task{Question: &panel.Question{Title: "End these sessions?", Text: text, Verb: "End"}}, lines...)
}

// twoLineRow returns a row of a list with a title, and a smaller line of detail below it.
func twoLineRow() (row fyne.CanvasObject, first, second *kit.Text) {
	first = kit.NewText("", kit.Style{Elastic: true})
	second = kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	return kit.Column(0, first, second), first, second
}
