package shell

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// holder names the user who holds control of the telescope. It is hidden while nobody does.
func holder(s *panel.Scope) fyne.CanvasObject {
	name := kit.NewText("", kit.Style{Size: theme.Small, Align: fyne.TextAlignCenter, Elastic: true})
	box := kit.AtLeast(112, 0, name)
	s.OnDraw(func() {
		user := s.App.Holder()
		name.SetText("Control: " + user)
		kit.SetVisible(box, user != "")
	})
	return box
}

// controlMenu takes and releases control. It asks before it overrules another user. The status
// bar shows the outcome.
func (s *Shell) controlMenu() []*fyne.MenuItem {
	workstation := s.root.App
	user := workstation.Holder()
	isOurs := user != "" && user == workstation.Status().User
	take := fyne.NewMenuItem("Take control", func() { workstation.Send("control.take take_over=no") })
	release := fyne.NewMenuItem("Release control", func() { workstation.Send("control.release") })
	if user != "" && !isOurs {
		overrule := func(verb, line string) func() {
			return func() {
				text := user + " holds control of the telescope. Only a director can overrule that."
				s.stack.scope.Ask(verb+" control?", text, verb, func() { workstation.Send(line) })
			}
		}
		take = fyne.NewMenuItem("Take control from "+user+"…", overrule("Take", "control.take"))
		release = fyne.NewMenuItem("Release "+user+"'s control…", overrule("Release", "control.release"))
	}
	take.Disabled = isOurs || workstation.Refusal("control.take") != ""
	release.Disabled = user == "" || workstation.Refusal("control.release") != ""
	return []*fyne.MenuItem{take, release}
}
