package shell

import (
	"testing"

	"mccs/app"
	"mccs/ui/internal/tools/procedures"
	"mccs/ui/internal/uitest"
)

func TestARemoteWorkstationPlaysADrillAndReviewsIt(t *testing.T) {
	host := uitest.New(t, "md")
	host.Do("accounts.add user=tess role=to password=Sesame123")
	config := uitest.Config(t, "to", nil)
	config.Connect = host.App.Status().Address
	seat := uitest.Open(t, config)
	if err := seat.App.SignIn(t.Context(), app.Credentials{User: "tess", Role: "to", Password: "Sesame123"}); err != nil {
		t.Fatal(err)
	}
	shell := show(t, seat)
	procedures.ShowDebrief(shell.root, 0)
	seat.Await("The start of the night")
	seat.TapText("The start of the night")
	seat.Tap("Start the drill")
	seat.Await("not the real observatory")
	seat.Do("coord.set obsstat_to=ready")
	if flag := host.Do("get list=coord.obsstat_to"); flag != "coord.obsstat_to=0" {
		t.Errorf("the real observatory has %s", flag)
	}

	host.Do("sim.fault name=das_disconnect")
	seat.Await("Leave: 1 LIVE ALARM")
	seat.Await("REAL_ALARM")

	host.Do("drill.stop")
	seat.Await("This window now commands the live observatory again.")
	seat.Tap("OK")
	seat.Await("Crew: tess (to)")
	seat.Tap("Replay")
	seat.Await("Drill's events")
	seat.Until("the switch has ended", func() bool { return !shell.switching })
	seat.Tap("Back to live: 1 LIVE ALARM")
	seat.Await("Debrief 1: The start of the night")
}
