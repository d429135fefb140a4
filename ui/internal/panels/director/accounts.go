package director

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

type account struct{ user, role string }

func (a account) arguments() string {
	return fmt.Sprintf("user=%s role=%s", panel.Word(a.user), panel.Word(a.role))
}

// Accounts makes and removes the accounts of other workstations and of
// instruments, and changes their passwords.
func Accounts(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	user, password := kit.NewField("User"), kit.NewField("Password")
	again := kit.NewField("Again")
	password.Password, again.Password = true, true
	advice := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Small, Elastic: true})
	var roles []string
	for _, role := range app.Roles() {
		roles = append(roles, role.Name)
	}
	role := control.DropDown(append(roles, "wvm_system")...)

	list := kit.NewList("", func() (fyne.CanvasObject, func(account)) {
		var shown account
		row, name, detail := twoLineRow()
		remove := s.IconButton(fynetheme.DeleteIcon(), "Remove this account. (accounts.remove)", func() {
			sender.Send("accounts.remove " + shown.arguments())
		})
		return kit.Row(theme.Gap, kit.Grow(row), kit.Middle(remove)), func(a account) {
			shown = a
			name.SetText(a.user)
			detail.SetText(panel.RoleTitle(a.role))
		}
	})
	list.OnTapped = func(a account) {
		user.SetText(a.user)
		role.SetSelected(a.role)
	}
	exists := map[account]bool{}
	// The list is fetched again each time that one of this panel's commands ends.
	var ended *app.Command
	lastEnded := func() *app.Command {
		if last := sender.Last(); last != nil && last.Result().Outcome != app.Running {
			ended = last
		}
		return ended
	}
	refusal := control.Query(s, "accounts.list", lastEnded, func(users scl.Value) {
		var all []account
		clear(exists)
		for _, u := range users.Items {
			a := account{u.Text, control.Attribute(u, "role")}
			all = append(all, a)
			exists[a] = true
		}
		list.Set(all)
	})
	control.ShowRefusal(s, list, "No accounts to show", refusal)

	typed := func() account { return account{strings.ToLower(strings.TrimSpace(user.Text)), role.Selected} }
	save := s.Button("Add", "Make this account, or change its password if it exists. (accounts.add, accounts.passwd)", func() {
		command := "accounts.add "
		if exists[typed()] {
			command = "accounts.passwd "
		}
		sender.Send(command + typed().arguments() + " password=" + scl.Quote(password.Text))
		password.SetText("")
		again.SetText("")
	})
	check := func() {
		label := "Add"
		problem := passwordProblem(password.Text, again.Text)
		advice.SetText(problem)
		missing := ""
		forbidden := s.App.Refusal("accounts.add")
		if exists[typed()] {
			label = "Change"
		}
		if typed().user == "" || password.Text == "" || again.Text != password.Text {
			missing = "Give a user's name, and the same password twice."
		}
		save.Set(label, nil, save.Importance)
		save.Refuse(cmp.Or(forbidden, problem, missing))
		for _, input := range []fyne.Disableable{user, role, password, again} {
			kit.SetEnabled(input, forbidden == "")
		}
	}
	s.OnDraw(check)
	user.OnChanged = func(string) { check() }
	password.OnChanged = func(string) { check() }
	again.OnChanged = func(string) { check() }
	password.OnSubmitted = func(string) { s.Window.Canvas().Focus(again) }
	again.OnSubmitted = func(string) { save.Tapped(nil) }
	form := kit.Column(3, advice,
		kit.Row(3, kit.Grow(user), kit.AtLeast(116, 0, role)),
		kit.Row(3, kit.Grow(password), kit.Grow(again), kit.AtLeast(76, 0, save)))
	return kit.Column(0, kit.Grow(list), sender.Outcome, kit.Inset(theme.Padding, theme.Gap, form))
}

// passwordProblem says what is wrong with a password and its repetition, as far as they
// have been typed, or returns "".
func passwordProblem(password, again string) string {
	if err := engine.CheckPassword(password); err != nil && password != "" {
		return format.Sentence(err.Error())
	}
	if !strings.HasPrefix(password, again) {
		return "The two passwords differ."
	}
	return ""
}
