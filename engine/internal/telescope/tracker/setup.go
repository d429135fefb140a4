package tracker

import (
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
)

// Setup is what the tracker keeps for a flight that is resumed after a restart. Its
// JSON is a stored format.
type Setup struct {
	Areas [areaCount]*SavedArea `json:"areas"`
	// Stars names the guide star and the rotation stars that were tracked last.
	Stars    [3]string `json:"stars"`
	Tracking bool      `json:"tracking,omitempty"`
}

// SavedArea is the stored form of an AOI.
type SavedArea struct {
	Camera      imaging.Camera     `json:"camera"`
	Columns     int                `json:"columns"`
	Rows        int                `json:"rows"`
	Beam        pointing.Beam      `json:"beam"`
	Centroiding bool               `json:"centroiding"`
	Position    pointing.Position  `json:"position"`
	Reference   *pointing.Position `json:"reference,omitempty"`
	Automatic   bool               `json:"automatic,omitempty"`
}

// Setup returns what a restart brings back.
func (t *Tracker) Setup() Setup {
	setup := Setup{Tracking: t.loop.centroid != nil}
	for i := range t.areas {
		if a := &t.areas[i]; a.defined {
			setup.Areas[i] = &SavedArea{
				Camera: a.camera, Columns: a.columns, Rows: a.rows, Beam: a.beam, Centroiding: a.centroiding,
				Position: a.position, Reference: a.reference, Automatic: a.automatic,
			}
		}
	}
	for i, a := range t.loop.last.all() {
		setup.Stars[i] = a.name
	}
	return setup
}

// Restore makes the AOIs again. It does not track, but a plain ta_pos.track takes the same stars.
func (t *Tracker) Restore(setup Setup) {
	for i, saved := range setup.Areas {
		if saved != nil {
			t.define(&t.areas[i], area{
				defined: true, camera: saved.Camera, columns: saved.Columns, rows: saved.Rows, beam: saved.Beam,
				centroiding: saved.Centroiding, position: saved.Position, reference: saved.Reference, automatic: saved.Automatic,
			})
		}
	}
	t.loop.last = guideStars{t.named(setup.Stars[0]), t.named(setup.Stars[1]), t.named(setup.Stars[2])}
}
