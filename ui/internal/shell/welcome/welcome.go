package welcome

import (
	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const cardWidth = 484

// Actions are what the welcome card's buttons call.
type Actions struct {
	Demo, Dismiss func()
	TakeRole      func(role string)
}

// Welcome offers the demo and the roles, on a card at the right. The console
// beside it stays live and takes clicks.
func Welcome(s *panel.Scope, actions Actions) fyne.CanvasObject {
	demo := s.Button("", "Watch an observation, step by step. It disturbs nothing.", actions.Demo)
	demo.Set("Start the guided demo (3 minutes)", fynetheme.MediaPlayIcon(), widget.HighImportance)
	roles := kit.Column(3)
	for _, role := range app.Roles() {
		const help = "Sit at this role's console. The list at the top left changes it at any time."
		button := s.Button(role.Title, help, func() { actions.TakeRole(role.Name) })
		roles.Add(kit.Row(10, kit.AtLeast(168, 0, button), kit.Grow(kit.NewText(role.Job, kit.Style{Size: theme.Small, Elastic: true}))))
	}
	title := "Welcome aboard SOFIA"
	text := "SOFIA was a Boeing 747 with a telescope. This one is simulated, and already in flight: the console beside this card is live."
	if s.Shows("Mount") {
		title = "Welcome to your observatory"
		text = "The console beside this card drives a real telescope. The guided demo flies a simulated aircraft, and moves nothing here."
	}
	content := kit.Column(theme.Padding,
		kit.Row(0, kit.Grow(kit.NewText(title, kit.Style{Size: theme.Large, Bold: true})),
			kit.Middle(s.IconButton(fynetheme.CancelIcon(), "Close this card. The menu has it again.", actions.Dismiss))),
		kit.AtLeast(0, 38, kit.NewParagraph(text, theme.Text)),
		demo, kit.NewText("OR TAKE A ROLE", kit.Heading), roles,
	)
	inner := kit.NewSurface(theme.Header, theme.Radius, kit.Inset(14, 12, content))
	edge := kit.NewSurface(theme.Accent, theme.Radius+1, kit.Inset(1, 1, inner))
	c := &card{content: kit.AtLeast(cardWidth, 0, edge)}
	c.ExtendBaseWidget(c)
	return kit.Row(0, kit.Grow(), kit.Column(0, c, kit.Grow()))
}

// card stops pointer events from reaching the controls that it covers.
type card struct {
	widget.BaseWidget
	kit.PointerBlocker
	content fyne.CanvasObject
}

func (c *card) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.content) }
