package pointing

import (
	"fmt"
	"maps"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/imaging"
)

// legTarget names the target of the leg being flown. The other predefined names
// are the ICD's.
const legTarget = "leg_target"

// boresights are the places on the telescope where targets can be put.
var boresights = map[string]func(*Geometry) Coordinates{
	"sibs":    func(g *Geometry) Coordinates { return g.sibs },
	"tabs":    func(*Geometry) Coordinates { return Coordinates{Frame: TARF, Equinox: J2000} },
	"wfi_fov": centreOf(imaging.WFI),
	"ffi_fov": centreOf(imaging.FFI),
	"fpi_fov": centreOf(imaging.FPI),
}

func centreOf(camera imaging.Camera) func(*Geometry) Coordinates {
	return func(g *Geometry) Coordinates {
		return Coordinates{Frame: cameraFrames[camera], First: g.cameras[camera].OriginX, Second: g.cameras[camera].OriginY, Equinox: J2000}
	}
}

func (p *Pointing) checkBoresight(_ *command.Call, changes []command.Change) error {
	for _, change := range changes {
		if change.Item == p.boresightItem && boresights[change.Value.Text] == nil {
			return command.Invalid("boresight: '%s' is not one of %v", change.Value.Text, slices.Sorted(maps.Keys(boresights)))
		}
		if change.Item == p.boresightItem {
			return p.checkFieldCentre(change.Value.Text)
		}
	}
	return nil
}

// addPredefined enters the positions of the ICD's Table 14.
func (p *Pointing) addPredefined() error {
	actual := func(g *Geometry) Coordinates { return g.boresightAt(g.telescope) }
	type predefined struct {
		name   string
		kind   positionClass
		follow func(*Geometry) Coordinates
	}
	table := []predefined{
		{"actual", systemPosition, actual},
		{"desired", systemPosition, p.desired},
		// The drives follow their trajectory to within the gyros' resolution.
		{"cmded", systemPosition, actual},
		{"chop_ref", systemPosition, p.chopReference},
		{legTarget, systemPosition, nil},
		{"trk_pos", systemPosition, nil},
	}
	for _, name := range slices.Sorted(maps.Keys(boresights)) {
		follow := boresights[name]
		if camera, ok := fieldCentres[name]; ok && p.imagers[camera] == nil {
			follow = nil
		}
		table = append(table, predefined{name, systemPosition, follow})
	}
	for aoi := range 8 {
		table = append(table, predefined{fmt.Sprintf("trc_aoi%d", aoi+1), systemPosition, nil})
	}
	for _, name := range []string{"reference", "temp", "a", "b", "x", "user_pat_pt_1", "user_pat_pt_2"} {
		table = append(table, predefined{name, slotPosition, nil})
	}
	g := p.Geometry()
	for _, row := range table {
		e, err := p.positions.add(row.name, row.kind, 0)
		if err != nil {
			return err
		}
		e.follow = row.follow
		if e.follow != nil {
			e.define(g, newPosition(row.name, e.follow(g)))
		}
	}
	return nil
}

// desired is where the boresight will be when the telescope has arrived.
func (p *Pointing) desired(g *Geometry) Coordinates {
	if p.target == nil {
		return g.boresightAt(g.telescope)
	}
	return g.boresightAt(p.target.attitude(g))
}

// chopReference is the sky that the SI's boresight sees in the target's chop beam.
func (p *Pointing) chopReference(g *Geometry) Coordinates {
	if p.target == nil {
		return g.sibs
	}
	c, _ := g.express(g.seenAt(g.observe(g.sibs, p.target.Position.Guidance.Chop)), SIRF, J2000)
	return c
}

// current returns the position as it is at present.
func (e *entry) current(g *Geometry) Position {
	if e.follow != nil {
		e.Coordinates = e.follow(g)
	}
	return e.Position
}
