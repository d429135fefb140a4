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
