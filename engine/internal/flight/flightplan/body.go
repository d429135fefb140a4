package flightplan

import "mccs/engine/internal/astro/solar"

// Body returns the name of the planet or moon that a target of the leg is. It returns "" for
// any other target, and for a body that is not at the target's coordinates on the leg's date.
func (l *Leg) Body(target *Target) string {
	if body, there := solar.Planned(target.NAIF, target.Name, target.Direction(), l.Start.Add(l.End.Sub(l.Start)/2)); there {
		return body.Name
	}
	return ""
}
