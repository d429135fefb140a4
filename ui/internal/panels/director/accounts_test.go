package director

import (
	"testing"

	"mccs/ui/internal/uitest"
)

func TestARefusedListIsNotShownAsEmpty(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(Accounts)
	seat.Await("role to may not use accounts.list")
	seat.AwaitGone("No accounts")
}

func TestAnAccountNeedsALongPasswordTypedTwice(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(Accounts)
	seat.Fill(0, "tess")
	for _, try := range [][3]string{{"x", "x", "fewer than 8"}, {"Sesame123", "Sesame124", "differ"}, {"Sesame123", "", ""}} {
		seat.Fill(1, try[0])
		seat.Fill(2, try[1])
		seat.Await(try[2])
		if !seat.Button("Add").Disabled() {
			t.Errorf("%q and then %q are accepted", try[0], try[1])
		}
	}
	seat.Fill(2, "Sesame123")
	seat.Tap("Add")
	seat.Button("Change")
}
