package console

import (
	"strings"
	"testing"

	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestInstrumentAndModeAreChosenFromLists(t *testing.T) {
	seat := uitest.New(t, "pi")
	seat.Show(ForRole("pi"))
	seat.Choose("hipo")
	seat.Await("\nhipo\n")
	seat.Choose("forcast")
	seat.Choose("slit_ls24")
	seat.Await("\nslit_ls24\n")
	if got := seat.Do("get list=forcast.si_config.current_mode"); !strings.Contains(got, "slit_ls24") {
		t.Errorf("the engine has %s", got)
	}
}

func TestScientistMovesTheBoresightAndSetsAnItem(t *testing.T) {
	seat := openConsole(t, "pi")
	seat.Await("196.6″ × 196.6″") // FORCAST has 256 pixels of 0.768″
	seat.Await("127.5 px")
	seat.fill("127.5", "100")
	seat.click("Set")
	seat.Await("\n100 px\n")

	uitest.All[*kit.List[string]](seat.Seat)[0].OnTapped("forcast.imaging.rotation_si")
	seat.fill("degrees", "-12.5")
	seat.click("Set item")
	seat.Await("–12.5 deg")
}

func TestIntegrationsAreMarkedByHand(t *testing.T) {
	seat := openConsole(t, "pi")
	seat.click("Observing")
	seat.click("Start")
	seat.Await("Running for 0:01")
	seat.click("End")
	seat.click("Start")
	seat.click("Abort")
	seat.Await("1 complete, 1 aborted")
	if seconds := 3600 * seat.number("metrics.totals.data_collection_time"); seconds < 0.7 {
		t.Errorf("the integration counted for %.1f s", seconds)
	}
}
