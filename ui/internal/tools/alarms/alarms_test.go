package alarms

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func open(t *testing.T, role string) *uitest.Seat {
	seat := uitest.New(t, role)
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		return kit.Column(0, kit.Grow(View(s)), Banner(s), DisabledCount(s))
	})
	return seat
}

func TestConfirmAllLeavesWhatTheFilterHides(t *testing.T) {
	seat := open(t, "md")
	seat.Do("sim.fault name=ta_disconnect")
	seat.Do("sim.fault name=das_disconnect")
	seat.Do(`set user_alarm_info="mild"`)
	seat.Do(`set user_alarm_info="mild"`)
	seat.Await("3 active, 3 unconfirmed")
	seat.Await("×2")
	seat.Select("ERROR and worse")
	seat.Await("1 hidden by the filter")
	seat.Tap("Confirm all")
	seat.Await("\n1 unconfirmed")
	seat.Await("confirmed by workstation at 08:5")
	seat.Select("das")
	seat.AwaitGone("TA_DISCONNECT")
}

func TestShelvedAlarmStaysInViewAndComesBack(t *testing.T) {
	seat := open(t, "to")
	seat.Do(`set user_alarm_error="cryostat"`)
	seat.Tap("Shelve")
	seat.TapText("For 10 min")
	seat.Await("1 SHELVED")
	seat.Await("shelved until 09:0")
	seat.Tap("Unshelve")
	seat.Await("\n1 unconfirmed")
}

func TestOnlyAPermittedRoleDisablesAndEnables(t *testing.T) {
	seat := open(t, "md")
	seat.Select("das")
	seat.TapIcon("Disable this message")
	seat.Tap("Disable")
	seat.Await("1 ALERT DISABLED")
	if got := seat.Do("get list=alarms.disabled"); !strings.Contains(got, "das_alert_info:DAS_CONNECT") {
		t.Errorf("the engine has %s", got)
	}
	for _, role := range []string{"to", "md"} {
		if err := seat.App.SignIn(t.Context(), app.Credentials{Role: role}); err != nil {
			t.Fatal(err)
		}
		seat.Until("only the director may enable it", func() bool { return seat.Button("Enable").Disabled() == (role == "to") })
	}
	seat.Tap("Enable")
	seat.Await("0 DISABLED")
}

func TestBurstFoldsIntoOneRow(t *testing.T) {
	seat := open(t, "md")
	for i := range 2000 {
		command := seat.App.Send(fmt.Sprintf(`set user_alert_warning="number %d"`, i))
		if i%200 == 199 {
			<-command.Done()
		}
	}
	seat.Await("×2000")
	seat.Await("number 1999")
	seat.Await("DAS_CONNECT") // what came before is still in view
}
