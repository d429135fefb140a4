package tracker

import (
	"errors"
	"fmt"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

// minBaseline is the least distance between ROF stars that gives a useful angle.
const minBaseline = 60 * sky.Arcsecond

var (
	errLimb            = command.Invalid("limb tracking is not yet implemented")
	errTrackingChanged = command.Aborted("tracking was changed by another command")
	errNoArea          = errors.New("no area of interest is centroiding in a camera's field; send coord.aoi_create, or track_mode=none")
)

func (t *Tracker) handleTrack(call *command.Call) (err error) {
	if err := t.Pointing.CheckLink(); err != nil {
		return err
	}
	if call.Has("inertial") && !call.Bool("inertial") {
		call.Caution("tracking is always inertial")
	}
	guidance := pointing.Guidance{TrackMode: call.Text("track_mode")}
	if guidance.TrackMode == "none" || guidance.TrackMode == "off" {
		t.Stop()
		return nil
	}
	call.OnlyMeasures()
	before := t.snapshot()
	defer func() {
		if err != nil && !errors.Is(err, errTrackingChanged) {
			t.revert(before, call)
		}
	}()
	g := t.Pointing.Geometry()
	if !call.Has("centroid") {
		own := t.Pointing.Aim(g).Position.Guidance
		guidance.Centroid, guidance.ROF1, guidance.ROF2 = own.Centroid, own.ROF1, own.ROF2
	}
	for _, role := range []struct {
		argument string
		name     *string
	}{{"centroid", &guidance.Centroid}, {"rof1", &guidance.ROF1}, {"rof2", &guidance.ROF2}} {
		if call.Has(role.argument) {
			*role.name, err = t.areaFor(call, g, role.argument)
			if err != nil {
				return err
			}
		}
	}
	chosen, err := t.chooseOrFind(call, guidance)
	if err != nil {
		return err
	}
	t.Stop()
	if err := t.begin(call, chosen); err != nil {
		return err
	}
	call.Reply("star", command.Word("%s", t.starKind(t.Pointing.Geometry())))
	call.Reply("pulled", command.Float(t.loop.pulled, 2))
	return nil
}

// snapshot is the tracker as it was before a command.
type snapshot struct {
	areas       [areaCount]area
	stars, last guideStars
}

func (t *Tracker) snapshot() snapshot { return snapshot{t.areas, t.loop.guideStars, t.loop.last} }

// revert removes the AOIs that a failed ta_pos.track made, and goes back to the stars
// that were tracked before it, unless another command has changed those.
func (t *Tracker) revert(before snapshot, call *command.Call) {
	for i := range t.areas {
		if a, old := &t.areas[i], before.areas[i]; a.madeBy == call.SystemID && !t.loop.uses(a) {
			t.define(a, old)
		}
	}
	if t.loop.centroid != nil {
		return
	}
	t.loop.last = before.last
	for _, a := range before.stars.all() {
		if a.generation != before.areas[a.id-1].generation || t.Pointing.Busy() {
			return
		}
	}
	for _, a := range before.stars.all() {
		a.anchor, a.doubt = before.areas[a.id-1].anchor, before.areas[a.id-1].doubt
	}
	t.engage(before.stars)
}

// areaFor returns the name of the AOI that an argument stands for. A position
// stands for the AOI that is on it, which is made if there is none.
func (t *Tracker) areaFor(call *command.Call, g *pointing.Geometry, argument string) (string, error) {
	written := call.Written(argument)
	if t.IsAOI(written.Text) && len(written.Attrs) == 0 {
		return written.Text, nil
	}
	position, err := t.Pointing.Resolve(call, g, written)
	if err != nil {
		return "", err
	}
	wanted := t.newArea(g, position)
	if err := t.Pointing.CheckCamera(wanted.camera); err != nil {
		return "", err
	}
	wanted.automatic, wanted.madeBy = true, call.SystemID
	var free *area
	for i := range t.areas {
		switch a := &t.areas[i]; {
		case a.centroiding && g.Direction(a.position).Separation(wanted.direction(g)) < sky.Arcsecond:
			return a.name, nil
		case !a.defined && (free == nil || free.defined):
			free = a
		case free == nil && a.automatic && a.madeBy != call.SystemID && !t.loop.uses(a) && !a.inField(g):
			free = a
		}
	}
	if free == nil {
		return "", fmt.Errorf("all %d areas of interest are in use, so none can be made for %s", areaCount, position.Name)
	}
	t.install(call, free, wanted)
	call.Info("%s is now on %s, on the %v", free.name, position.Name, free.camera)
	return free.name, nil
}

// withDefaultStars fills in the guide star of a guidance that names none. It takes the
// AOI that was last tracked, or else the first, among those that the cameras can see
// now.
func (t *Tracker) withDefaultStars(guidance pointing.Guidance) pointing.Guidance {
	g := t.Pointing.Geometry()
	last := t.loop.last
	usable := func(a *area) bool {
		return a != nil && a.centroiding && a.inField(g) && (!a.chosen || t.loop.uses(a) && a.lost == nil)
	}
	if guidance.Centroid == "" && usable(last.centroid) {
		guidance.Centroid = last.centroid.name
		if guidance.ROF1+guidance.ROF2 == "" && usable(last.rof1) && usable(last.rof2) {
			guidance.ROF1, guidance.ROF2 = last.rof1.name, last.rof2.name
		}
	}
	for i := range t.areas {
		if a := &t.areas[i]; guidance.Centroid == "" && usable(a) {
			guidance.Centroid = a.name
		}
	}
	return guidance
}

// chooseOrFind is choose with the default stars. On a mount it finds a star if there is none.
func (t *Tracker) chooseOrFind(call *command.Call, guidance pointing.Guidance) (guideStars, error) {
	chosen, err := t.choose(t.withDefaultStars(guidance))
	if t.pulses == nil || !errors.Is(err, errNoArea) {
		return chosen, err
	}
	camera, err := t.guideCamera()
	if err == nil {
		chosen.centroid, err = t.chooseStar(call, camera)
	}
	return chosen, err
}

// choose finds the AOIs that a guidance names.
func (t *Tracker) choose(guidance pointing.Guidance) (chosen guideStars, err error) {
	mode := guidance.TrackMode
	if mode == "limb" {
		return chosen, errLimb
	}
	if t.pulses != nil && (mode == "rof" || mode != "centroid" && guidance.ROF1+guidance.ROF2 != "") {
		return chosen, errNoRotator
	}
	if guidance.Centroid == "" {
		return chosen, errNoArea
	}
	chosen.centroid, err = t.findCentroiding(guidance.Centroid)
	if err != nil {
		return chosen, err
	}
	if mode == "centroid" || mode != "rof" && guidance.ROF1+guidance.ROF2 == "" {
		return chosen, nil
	}
	return t.addRotationStars(chosen, guidance)
}

func (t *Tracker) addRotationStars(chosen guideStars, guidance pointing.Guidance) (_ guideStars, err error) {
	if guidance.ROF1 == "" || guidance.ROF2 == "" {
		return chosen, errors.New("rof tracking needs two areas of interest, rof1 and rof2")
	}
	chosen.rof1, err = t.findCentroiding(guidance.ROF1)
	if err != nil {
		return chosen, err
	}
	chosen.rof2, err = t.findCentroiding(guidance.ROF2)
	if err != nil {
		return chosen, err
	}
	g := t.Pointing.Geometry()
	if apart := chosen.rof1.direction(g).Separation(chosen.rof2.direction(g)); apart < minBaseline {
		return chosen, fmt.Errorf("rof1 and rof2 are %.0f arcsec apart, and must be %.0f or more",
			apart/sky.Arcsecond, minBaseline/sky.Arcsecond)
	}
	return chosen, nil
}

// Plan implements pointing.Guider. A guidance with no mode tracks if it names a star.
func (t *Tracker) Plan(call *command.Call, guidance pointing.Guidance) (begin func() error, err error) {
	mode := guidance.TrackMode
	switch {
	case mode == "none" || mode == "off":
		return func() error {
			t.Stop()
			return nil
		}, nil
	case mode == "" && guidance.Centroid == "":
		return func() error { return nil }, nil
	}
	// A star that is not named is chosen on arrival, when it is known which are in view.
	mayFindOne := mode == "on" || t.pulses != nil || slices.ContainsFunc(t.areas[:], func(a area) bool { return a.centroiding })
	if _, err := t.choose(guidance); err != nil && (!errors.Is(err, errNoArea) || !mayFindOne) {
		return nil, err
	}
	return func() error {
		chosen, err := t.chooseOrFind(call, guidance)
		switch {
		case mode == "on" && errors.Is(err, errNoArea):
			call.Caution("no area of interest is in view, so the gyros alone will hold the position")
			return nil
		case err != nil:
			return err
		}
		return t.begin(call, chosen)
	}, nil
}

// begin starts tracking and waits until the stars are held. If that fails, tracking
// stops.
func (t *Tracker) begin(call *command.Call, chosen guideStars) (err error) {
	if t.pulses != nil {
		if err := t.checkGuiding(chosen.centroid.camera); err != nil {
			return err
		}
	}
	t.engage(chosen)
	defer func() {
		if err != nil && t.loop.guideStars == chosen {
			t.Stop()
		}
	}()
	// The guide star is awaited twice: until it is identified and put in its place, and
	// then to see it there.
	for i, a := range append(chosen.all(), chosen.centroid) {
		maxMissesItem := "ta_pos.track_wait_iter"
		if a != chosen.centroid {
			maxMissesItem = "ta_pos.rof_wait_iter"
		}
		if !a.centroiding {
			return fmt.Errorf("%s was changed before tracking began", a.name)
		}
		for found := false; !found; found = a != chosen.centroid || a.anchor != nil {
			if err := t.awaitStar(call, a, int(t.Router.Tree.Value(maxMissesItem).Float())); err != nil {
				return err
			}
			if t.loop.guideStars != chosen {
				return errTrackingChanged
			}
		}
		call.Debug("star %d is at column %.1f, row %.1f of the %v", i+1, a.star.column, a.star.row, a.camera)
		if t.pulses != nil {
			if err := t.awaitHeld(call); err != nil {
				return err
			}
			break
		}
	}
	if doubt := chosen.centroid.doubt; doubt != "" {
		call.Caution("%s", doubt)
	}
	return nil
}

// handleBoresight moves the target onto the current boresight, where tracking then
// holds it.
func (t *Tracker) handleBoresight(call *command.Call) error {
	return t.Pointing.MoveToBoresight(call, pointing.Beams[call.Int("beam_id")])
}
