package console

import (
	"testing"

	"mccs/ui/internal/uitest"
)

func TestGuestsAreToldWhatWeLookAtAndHowWeFly(t *testing.T) {
	seat := consoleSeat{uitest.New(t, "md"), t} // a director, who can move the telescope meanwhile
	seat.Show(outreach)
	seat.awaitWords("We are looking at Alcyone Alcyone is a star in Taurus")
	seat.awaitWords("Height 12.5 km 41,000 feet")
	seat.awaitWords("Flying North looking west")
	seat.Tap("Whole sky")
	seat.awaitWords("The sky above us")
	seat.Tap("Wide")
	seat.awaitWords("Eleven full Moons")
	if sent := seat.App.Journal(); len(sent) > 0 {
		t.Errorf("the console sent %s", sent[0].Line)
	}
	seat.Do("ta_pos.goto pos=nothing(ra=3.92 dec=24.3)")
	seat.awaitWords("A patch of the night sky This view is a little to one side of the Milky Way.")
}
