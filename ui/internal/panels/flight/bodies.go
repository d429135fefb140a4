package flight

import (
	"math"
	"strings"

	"mccs/app"
	"mccs/imaging/objects"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
)

// Body is a planet or a moon, at its present place.
type Body struct {
	*objects.Object
	Place sky.Vector
}

// WatchBodies returns a function that lists the planets and moons whose places are known.
func WatchBodies(s *panel.Scope) func() []Body {
	type watched struct {
		object  *objects.Object
		ra, dec *app.Item
	}
	var all []watched
	for o := range objects.All() {
		if o.Moves {
			path := "sky.bodies." + strings.ToLower(o.Name)
			all = append(all, watched{o, s.Item(path + "_ra"), s.Item(path + "_dec")})
		}
	}
	return func() (bodies []Body) {
		for _, w := range all {
			if ra, dec := w.ra.Value().Number, w.dec.Value().Number; !math.IsNaN(ra + dec) {
				bodies = append(bodies, Body{w.object, sky.Direction(ra*sky.Degree, dec*sky.Degree)})
			}
		}
		return bodies
	}
}
