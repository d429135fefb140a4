package shell

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

func roleTitles() (titles []string) {
	for _, role := range app.Roles() {
		titles = append(titles, role.Title)
	}
	return titles
}

func roleName(title string) string {
	return app.Roles()[max(0, slices.Index(roleTitles(), title))].Name
}

func (s *Shell) roleSwitch() fyne.CanvasObject {
	choice := kit.NewChoice(func(title string) {
		status := s.root.App.Status()
		role := roleName(title)
		switch {
		case role == status.Role && status.Link != app.SignedOut: // already signed in to this role
		case status.Remote:
			s.askCredentials(role)
		default:
			s.takeRole(role)
		}
	})
	s.root.OnDraw(func() { choice.Set(roleTitles(), panel.RoleTitle(s.root.App.Status().Role)) })
	return choice
}

// signIn signs in on another goroutine, and then calls done on the UI thread.
func (s *Shell) signIn(ctx context.Context, who app.Credentials, done func(error)) {
	go func() {
		err := s.root.App.SignIn(ctx, who)
		if ctx.Err() == nil {
			s.root.Dispatch(func() { done(err) })
		}
	}()
}

// askCredentials shows the sign-in dialog, which stays until it succeeds or is
// cancelled.
func (s *Shell) askCredentials(role string) {
	status := s.root.App.Status()
	user, password := kit.NewField(""), kit.NewField("")
	password.Password = true
	user.SetText(status.User)
	roles := widget.NewSelect(roleTitles(), nil)
	roles.SetSelected(panel.RoleTitle(role))
	problem := &widget.Label{Text: status.Problem, Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance}
	form := kit.NewForm(
		kit.FormRow{Label: "User", Control: user},
		kit.FormRow{Label: "Password", Control: password},
		kit.FormRow{Label: "Role", Control: roles},
	)
	advice := kit.NewText("Accounts are made on the engine's machine, with: mccs user add", kit.Caption)
	content := kit.Inset(theme.Padding, 0, kit.Column(theme.Gap, form, advice, kit.AtLeast(400, 48, problem)))
	box := dialog.NewCustomWithoutButtons("Sign in to "+status.Address, content, s.root.Window)

	ctx, cancel := context.WithCancel(s.ctx)
	box.SetOnClosed(cancel)
	submit := kit.NewButton("Sign in", "", nil)
	submit.Importance = widget.HighImportance
	submit.OnTapped = func() {
		if submit.Disabled() {
			return
		}
		submit.Disable()
		problem.SetText("")
		s.signIn(ctx, app.Credentials{User: user.Text, Role: roleName(roles.Selected), Password: password.Text}, func(err error) {
			submit.Enable()
			if err != nil {
				problem.SetText(err.Error())
				return
			}
			box.Hide()
		})
	}
	user.OnSubmitted = func(string) { s.root.Window.Canvas().Focus(password) }
	password.OnSubmitted = func(string) { submit.OnTapped() }
	box.SetButtons([]fyne.CanvasObject{kit.NewButton("Cancel", "", box.Hide), submit})
	box.Show()
	if user.Text == "" {
		s.root.Window.Canvas().Focus(user)
	} else {
		s.root.Window.Canvas().Focus(password)
	}
}
