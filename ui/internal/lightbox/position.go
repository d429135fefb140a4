package lightbox

import (
	"strings"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Position writes a direction as an inline position of SCL, to 0.02 arcsec, with
// any further attributes.
func Position(name string, direction sky.Vector, attributes ...string) string {
	ra, dec := direction.LonLat()
	place := []string{
		"ra=" + string(scl.AppendSexagesimal(nil, ra/sky.Hour, scl.HMS, 3)),
		"dec=" + string(scl.AppendSexagesimal(nil, dec/sky.Degree, scl.DMS, 2)),
	}
	return name + "(" + strings.Join(append(place, attributes...), " ") + ")"
}
