package telescope_test

import (
	"strings"
	"testing"

	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestOnlyGoMovesAndATargetKeepsItsName(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(telescope.Targets)
	seat.Fill(0, "merope")
	seat.Await("star in Taurus")
	if uitest.All[*kit.Field](seat)[0].OnSubmitted != nil {
		t.Error("Enter in the search does something")
	}

	seat.Fill(0, "ngc224")
	seat.Await("Andromeda Galaxy")
	seat.Tap("Go")
	seat.Await("out of reach")
	seat.Do("coord.position name=sky_m_31(cat_name=m31)")
	seat.Do("coord.position name=my_m31(cat_name=m31)")
	seat.Fill(0, "M31")
	seat.Await("my_m31")
	if text := seat.Text(); !strings.Contains(text, "Andromeda Galaxy") || !strings.Contains(text, "M 31, galaxy") {
		t.Errorf("M31 is not found in %s", text)
	}
}
