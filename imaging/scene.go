package imaging

import (
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Scene is where the MCCS believed everything to be during one exposure. It
// travels with the frame, so that overlays stay on the stars during a slew. All
// directions are ICRS.
type Scene struct {
	// Cameras maps each imager's unbinned pixels to the sky. Its origin is the middle of
	// the sensor. Its steps are zero for a camera that the observatory lacks.
	Cameras [CameraCount]wcs.Tangent `json:"cameras"`
	// Footprint is nil when no instrument is mounted.
	Footprint *Footprint   `json:"footprint,omitempty"`
	Marks     []Mark       `json:"marks,omitempty"`
	AOIs      []AOI        `json:"aois,omitempty"`
	ScanPath  []sky.Vector `json:"scan_path,omitempty"`
	// Solved says that the projection of the frame's own camera was fitted to the stars
	// in the frame. Otherwise it is only believed.
	Solved bool `json:"solved,omitempty"`
}

// Shape is how an instrument samples the sky.
type Shape string

// The shapes of footprints.
const (
	ShapeArray Shape = "array"
	ShapeSlit  Shape = "slit"
	// ShapeBeams is seven round beams, a hexagon and its centre, that span the
	// footprint's width.
	ShapeBeams Shape = "beams"
)

// Footprint is the patch of sky that a science instrument sees in one mode.
type Footprint struct {
	Instrument string `json:"instrument"`
	Mode       string `json:"mode"`
	Shape      Shape  `json:"shape"`
	// Projection maps SI pixels to the sky.
	Projection wcs.Tangent `json:"projection"`
	// The first and last SI pixels. The outline lies half a pixel beyond them.
	MinX int `json:"min_x"`
	MaxX int `json:"max_x"`
	MinY int `json:"min_y"`
	MaxY int `json:"max_y"`
	// BeamArcsec is the diameter of one beam of ShapeBeams.
	BeamArcsec float64 `json:"beam_arcsec,omitempty"`
}

// MarkKind says what a Mark stands for.
type MarkKind string

// The kinds of marks.
const (
	MarkSIBoresight MarkKind = "si_boresight"
	MarkTABoresight MarkKind = "ta_boresight"
	MarkChopBeam    MarkKind = "chop_beam"
	MarkNodBeam     MarkKind = "nod_beam"
	MarkDitherPoint MarkKind = "dither_point"
	MarkPosition    MarkKind = "position"
)

// Mark is a named point on the sky.
type Mark struct {
	Kind      MarkKind   `json:"kind"`
	Name      string     `json:"name"`
	Direction sky.Vector `json:"direction"`
	// Current is set on the beam or point that the telescope is at.
	Current bool `json:"current,omitempty"`
}

// AOIState is what the tracker does with an area of interest.
type AOIState string

// The states of an area of interest.
const (
	AOIIdle        AOIState = "idle"
	AOICentroiding AOIState = "centroiding"
	AOITracking    AOIState = "tracking"
	AOILost        AOIState = "lost"
)

// AOI is an area of interest: a box of one camera in which the tracker
// measures a star.
type AOI struct {
	ID     int        `json:"id"`
	Camera Camera     `json:"camera"`
	Centre sky.Vector `json:"centre"`
	// Columns and Rows are in unbinned pixels.
	Columns int      `json:"columns"`
	Rows    int      `json:"rows"`
	State   AOIState `json:"state"`
	// Reason says why the star of an AOILost area was lost.
	Reason string `json:"reason,omitempty"`
}
