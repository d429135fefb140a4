package tracker

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// defaultSize leaves room for the brightest stars, on SOFIA, in unbinned pixels.
var defaultSize = [imaging.CameraCount]int{imaging.WFI: 20, imaging.FFI: 30, imaging.FPI: 80}

// slot is the part of an AOI that is kept when the AOI is deleted or redefined.
type slot struct {
	id    int
	name  string
	items *housekeeping.Writer
	// generation rises with each definition, and readers counts the commands that wait on it.
	generation, readers int
}

// area is one AOI.
type area struct {
	slot
	defined, centroiding bool
	camera               imaging.Camera
	columns, rows        int
	beam                 pointing.Beam

	// position is where the AOI was put. seen is the shift from there to its measured
	// star.
	position pointing.Position
	seen     pointing.Shift
	// reference is the true place of the star, if that is known.
	reference *pointing.Position
	// automatic says that a ta_pos.track made the AOI. A later one may use the slot again,
	// once the AOI is out of view. madeBy is that command's system id.
	automatic bool
	madeBy    int32
	// chosen says that the tracker chose the star, on a mount. rival is the way in pixels to a
	// star that could be taken for this one, or 0.
	chosen bool
	rival  complex128
	// anchor is where tracking keeps the star. It is nil until the star is first tracked.
	anchor *pointing.Shift
	// doubt says why an AOI on the target holds a star that is not taken for the target.
	doubt string

	// outdated says that the star has not been measured since a move or a lost link.
	outdated     bool
	measuredAt   time.Time
	lastExposure uint64
	exposedAt    time.Time
	star         Star
	// measurements counts the good measurements. misses counts the bad ones since the last
	// good one.
	measurements, misses int
	missedSince          time.Time
	lost                 error
	// flux is the star's flux when it was first measured with these camera settings.
	flux     float64
	settings hardware.CameraSettings
}

// direction returns where the area's star is believed to be.
func (a *area) direction(g *pointing.Geometry) sky.Vector {
	return a.seen.From(g.Direction(a.position))
}

func cameraName(camera imaging.Camera) string { return strings.ToLower(camera.String()) }

// named returns the slot with a name such as trc_aoi3, or nil.
func (t *Tracker) named(name string) *area {
	for i := range t.areas {
		if strings.EqualFold(name, t.areas[i].name) {
			return &t.areas[i]
		}
	}
	return nil
}

// IsAOI reports whether a name is that of an AOI, defined or not.
func (t *Tracker) IsAOI(name string) bool { return t.named(name) != nil }

func (t *Tracker) find(name string) (*area, error) {
	a := t.named(name)
	if a == nil {
		return nil, command.Invalid("'%s' is not an area of interest: they are trc_aoi1 to trc_aoi%d", name, areaCount)
	}
	if !a.defined {
		return nil, fmt.Errorf("the area of interest %s has not been defined; send coord.aoi_create", a.name)
	}
	return a, nil
}

func (t *Tracker) findCentroiding(name string) (*area, error) {
	a, err := t.find(name)
	if err == nil && !a.centroiding {
		err = fmt.Errorf("%s is not centroiding; make it again with calculation=centroiding", a.name)
	}
	return a, err
}

// newArea returns an AOI with every default. A position in a camera's pixels uses that
// camera. Any other position uses the camera with the narrowest field that contains
// it.
func (t *Tracker) newArea(g *pointing.Geometry, position pointing.Position) area {
	a := area{defined: true, centroiding: true, beam: pointing.NoChop, position: g.AimAt(position).Position}
	if position.Frame.OnSky() && !t.IsAOI(position.Name) {
		a.reference = new(a.position)
	}
	a.position.Guidance = pointing.Guidance{Chop: pointing.NoChop, Inertial: true}
	camera, inPixels := position.Frame.Camera()
	if !inPixels {
		camera = t.widestCamera()
		for _, narrower := range []imaging.Camera{imaging.FFI, imaging.FPI} {
			a.use(narrower, t.boxSide(g, narrower))
			if a.inField(g) && (narrower != imaging.FPI || t.Mode().FPI) {
				camera = narrower
			}
		}
	}
	a.use(camera, t.boxSide(g, camera))
	return a
}

func (a *area) use(camera imaging.Camera, side int) {
	a.camera, a.columns, a.rows = camera, side, side
}

func (t *Tracker) handleCreate(call *command.Call) error {
	g := t.Pointing.Geometry()
	position, err := t.Pointing.Resolve(call, g, call.Written("pos"))
	if err != nil {
		return err
	}
	a := t.newArea(g, position)
	for camera := range imaging.Camera(imaging.CameraCount) {
		if call.Text("camera") == cameraName(camera) {
			a.use(camera, t.boxSide(g, camera))
		}
	}
	if err := t.Pointing.CheckCamera(a.camera); err != nil {
		return err
	}
	if call.Has("column_size") {
		a.columns = call.Int("column_size")
	}
	if call.Has("row_size") {
		a.rows = call.Int("row_size")
	}
	a.beam = pointing.Beams[max(0, slices.Index([]string{"off", "midpoint", "plus_beam", "minus_beam"}, call.Text("beam_id")))]
	switch call.Text("calculation") {
	case "limb":
		return errLimb
	case "off":
		a.centroiding = false
	}
	if a.camera != imaging.FPI && a.beam != pointing.NoChop {
		call.Caution("beam_id= has an effect only on the FPI")
	}
	if a.camera == imaging.FPI && !t.Mode().FPI {
		call.Caution("no light reaches the FPI in the mode %s", t.Mode().Name)
	}
	t.install(call, &t.areas[call.Int("aoi_id")-1], a)
	return nil
}

// Box is an AOI for Prepare to make. Size is in unbinned pixels.
type Box struct {
	Position pointing.Position
	Camera   imaging.Camera
	Size     int
}

// Prepare makes AOIs, numbered from first, on a guide star and perhaps two rotation
// stars. The next ta_pos.track uses them if it names no AOIs.
func (t *Tracker) Prepare(call *command.Call, first int, boxes []Box) {
	var made [3]*area
	for i, box := range boxes {
		a := t.newArea(t.Pointing.Geometry(), box.Position)
		a.camera, a.columns, a.rows = box.Camera, box.Size, box.Size
		made[i] = &t.areas[first-1+i]
		t.install(call, made[i], a)
	}
	t.loop.last = guideStars{made[0], made[1], made[2]}
}

// install puts a definition, or an empty one, in a slot.
func (t *Tracker) install(call *command.Call, a *area, definition area) {
	if t.loop.uses(a) {
		call.Caution("tracking has stopped, since it used %s", a.name)
		t.Stop()
	}
	t.define(a, definition)
}

func (t *Tracker) define(a *area, definition area) {
	definition.slot = a.slot
	definition.generation++
	*a = definition
	t.publish(a)
	t.publishMotion(t.Pointing.Geometry(), a)
	if !a.defined {
		t.Pointing.Release(a.name)
		return
	}
	t.Pointing.Manage(a.name, pointing.ManagedPosition{
		Aim:   func(*pointing.Geometry) pointing.Aim { return pointing.Aim{Position: a.position, Offset: a.seen} },
		Stage: func(g *pointing.Geometry, w *housekeeping.Writer) { t.stageArea(g, a, w) },
	})
}

func (t *Tracker) handleDelete(call *command.Call) error {
	id := call.Int("aoi_id")
	for i := range t.areas {
		if a := &t.areas[i]; a.defined && (id == 0 || id == a.id) {
			t.install(call, a, area{})
		}
	}
	return nil
}

func (t *Tracker) handleReference(call *command.Call) error {
	a, err := t.find(call.Text("aoi"))
	if err != nil {
		return err
	}
	g := t.Pointing.Geometry()
	position, err := t.Pointing.Resolve(call, g, call.Written("pos"))
	if err != nil {
		return err
	}
	a.reference = new(g.AimAt(position).Position)
	t.Pointing.Republish(a.name)
	return nil
}

func (t *Tracker) handleClearReference(call *command.Call) error {
	a, err := t.find(call.Text("aoi"))
	if err != nil {
		return err
	}
	a.reference = nil
	t.Pointing.Republish(a.name)
	return nil
}

// Known returns the true place of an AOI's star, which is its reference.
func (t *Tracker) Known(name string) (pointing.Position, bool) {
	a := t.named(name)
	if a == nil || a.reference == nil {
		return pointing.Position{}, false
	}
	return *a.reference, true
}

// CameraOf returns the imager of an AOI that is centroiding.
func (t *Tracker) CameraOf(name string) (imaging.Camera, error) {
	a, err := t.findCentroiding(name)
	if err != nil {
		return 0, err
	}
	return a.camera, nil
}

// Recalibrated implements pointing.Guider. The boxes stay on their stars, and
// tracking does not undo the correction.
func (t *Tracker) Recalibrated(turn sky.Rotation) {
	if t.pulses != nil {
		t.pulses.seenWith = t.Pointing.Calibration()
	}
	t.turnAreas(t.Pointing.Geometry(), turn, true, func(*area) bool { return true })
}

// Remounted is like Recalibrated, for one camera whose mounting was corrected by a
// turn in TARF.
func (t *Tracker) Remounted(g *pointing.Geometry, camera imaging.Camera, turn sky.Rotation) {
	axis := g.Camera(camera).Attitude.LineOfSight()
	onSky := sky.Between(g.OnSky(axis), g.OnSky(turn.Apply(axis)))
	t.turnAreas(g, onSky, true, func(a *area) bool { return a.camera == camera })
}

func (t *Tracker) turnAreas(g *pointing.Geometry, turn sky.Rotation, anchorsToo bool, chosen func(*area) bool) {
	for i := range t.areas {
		a := &t.areas[i]
		if a.measurements == 0 || !chosen(a) {
			continue
		}
		origin := g.Direction(a.position)
		a.seen = pointing.ShiftBetween(origin, turn.Apply(a.seen.From(origin)))
		if a.anchor != nil && anchorsToo {
			*a.anchor = pointing.ShiftBetween(origin, turn.Apply(a.anchor.From(origin)))
		}
	}
}
