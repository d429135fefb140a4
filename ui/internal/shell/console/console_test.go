package console

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/science"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestForbiddenControlIsDisabledWithTheReason(t *testing.T) {
	seat := uitest.New(t, "gi")
	scope := seat.Show(ForRole("gi"))
	flag := seat.Button("Observing")
	flag.MouseIn(nil)
	if !flag.Disabled() || !strings.Contains(scope.Hint(), "gi may not") {
		t.Errorf("Observing: disabled %v, with the hint %q", flag.Disabled(), scope.Hint())
	}
}

func TestHazardousCommandAsksFirst(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		return s.Sender().Button("Remove", "", "accounts.remove user=x")
	})
	for sent, answer := range []string{"Cancel", "Send"} {
		seat.Tap("Remove")
		seat.Tap(answer)
		if len(seat.App.Journal()) != sent {
			t.Errorf("after %s, %d commands were sent", answer, len(seat.App.Journal()))
		}
	}
}

// consoleSeat is a seat that shows its role's console.
type consoleSeat struct {
	*uitest.Seat
	t *testing.T
}

func openConsole(t *testing.T, role string) consoleSeat {
	c := consoleSeat{uitest.New(t, role), t}
	c.Show(ForRole(role))
	return c
}

// open brings a tab into view.
func (c consoleSeat) open(title string) {
	c.t.Helper()
	for _, handle := range uitest.All[*kit.TabHandle](c.Seat) {
		if slices.ContainsFunc(test.WidgetRenderer(handle).Objects(), func(o fyne.CanvasObject) bool {
			text, ok := o.(*kit.Text)
			return ok && strings.EqualFold(text.Text(), title)
		}) {
			test.Tap(handle)
			return
		}
	}
	c.t.Fatalf("there is no tab %s", title)
}

// fill types into the field whose placeholder, or else whose text, begins with some words.
func (c consoleSeat) fill(words, text string) {
	c.t.Helper()
	for _, field := range uitest.All[*kit.Field](c.Seat) {
		if strings.HasPrefix(field.PlaceHolder, words) || field.PlaceHolder == "" && field.Text == words {
			field.SetText(text)
			return
		}
	}
	c.t.Fatalf("there is no field %q", words)
}

func (c consoleSeat) pick(option string) {
	c.t.Helper()
	c.Until("a list offers "+option, func() bool {
		for _, list := range uitest.All[*widget.Select](c.Seat) {
			if slices.Contains(list.Options, option) {
				list.SetSelected(option)
				return true
			}
		}
		return false
	})
}

// click taps buttons in turn, and waits for the command that they send to succeed.
func (c consoleSeat) click(labels ...string) {
	c.t.Helper()
	before := len(c.App.Journal())
	for _, label := range labels {
		c.Tap(label)
	}
	c.succeeds(before + 1)
}

// succeeds waits for the nth command of the session.
func (c consoleSeat) succeeds(n int) {
	c.t.Helper()
	var command *app.Command
	c.Until("its command ends", func() bool {
		if journal := c.App.Journal(); len(journal) >= n {
			command = journal[len(journal)-n]
		}
		return command != nil && command.Result().Outcome != app.Running
	})
	if result := command.Result(); result.Outcome != app.Succeeded {
		c.t.Fatalf("%s: %s", command.Line, result.Message)
	}
}

// awaitWords is Await for text that may be wrapped or spread over several widgets.
func (c consoleSeat) awaitWords(words string) {
	c.t.Helper()
	c.Until("it shows "+words, func() bool { return strings.Contains(strings.Join(strings.Fields(c.Text()), " "), words) })
}

func TestEveryRoleOpensOnItsConsoleAndFitsTheSmallestWindow(t *testing.T) {
	// What is left of a screen of 1280 × 720, inside a title bar, the header and the bars.
	room := fyne.NewSize(1268, 572)
	signs := map[string]string{
		"to": "TO flag", "md": "HAND-OFF", "ifd": "HAND-OFF", "fp": "HAND-OFF", "pi": "SI flag", "instrument": "SI flag", "gi": "SI flag",
		"epo": "We are looking at", "facil": "We are looking at", "visitor": "We are looking at",
	}
	seat := uitest.New(t, "md")
	for _, role := range app.Roles() {
		if signs[role.Name] == "" {
			t.Fatalf("%s has no console", role.Name)
		}
		scope := seat.Show(ForRole(role.Name))
		seat.Await(signs[role.Name])
		if minSize := seat.Window.Content().MinSize(); minSize.Max(room) != room {
			t.Errorf("the console of %s needs %v", role.Name, minSize)
		}
		if role.Name == "to" || role.Name == "md" || role.Name == "pi" {
			for _, handle := range uitest.All[*kit.TabHandle](seat) {
				test.Tap(handle)
				if minSize := seat.Window.Content().MinSize(); minSize.Max(room) != room {
					t.Errorf("with another tab, the console of %s needs %v", role.Name, minSize)
				}
			}
		}
		scope.Close()
	}
}

func TestClosedConsoleLeavesNothingBehind(t *testing.T) {
	// Laying out the imagers' toolbar 200 times is slow. The lists, whose rows
	// subscribe as they are laid out, have cases of their own.
	unseen := func(build panel.Builder) panel.Builder {
		return func(s *panel.Scope) fyne.CanvasObject {
			build(s)
			return kit.Grow()
		}
	}
	for name, c := range map[string]struct {
		build panel.Builder
		item  string
	}{
		"director":  {missionDirector, "metrics"},
		"operator":  {unseen(telescopeOperator), "tracker"},
		"scientist": {unseen(scientist), "x_pixel_min_si"},
		"outreach":  {outreach, "gps_lat"},
		"targets":   {telescope.Targets, "leg_target.ra"},
		"items":     {science.Items, "rotation_si"},
	} {
		t.Run(name, func(t *testing.T) { uitest.New(t, "md").LeavesNothingBehind(c.build, c.item) })
	}
}
