package lightbox

import (
	"fmt"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Position writes a direction as an inline position of SCL, to 0.02 arcsec.
func Position(name string, direction sky.Vector) string {
	ra, dec := direction.LonLat()
	return fmt.Sprintf("%s(ra=%s dec=%s)", name, scl.AppendSexagesimal(nil, ra/sky.Hour, scl.HMS, 3), scl.AppendSexagesimal(nil, dec/sky.Degree, scl.DMS, 2))
}
