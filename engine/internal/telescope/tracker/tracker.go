// Package tracker measures stars in the guide cameras' areas of interest (AOIs),
// and holds the telescope on them. It learns where a star is from pixels alone.
package tracker

import (
	"fmt"
	"image"
	"math/cmplx"
	"slices"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// areaCount is how many AOIs the tracker has.
const areaCount = 8

// Config is what the tracker works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
	Imagers  [imaging.CameraCount]hardware.Imager
	// Cameras holds those of the imagers that expose only when they are told to.
	Cameras [imaging.CameraCount]hardware.Camera
	Mode    func() instrument.Mode
}

// Tracker is the running service. It is used on the mission loop only.
type Tracker struct {
	Config
	areas [areaCount]area
	loop  loop
	// pulses is nil unless the telescope is on an equatorial mount.
	pulses *pulser

	// steadySince is when the telescope or the chop last moved. Earlier exposures are smeared.
	steadySince time.Time
	visited     []hardware.Deflection
	pixels      []uint16
	cameraUses  [imaging.CameraCount]cameraUse

	items, track, nonSidereal, fpiStar *housekeeping.Writer
}

// Start adds the tracker's commands and work, and makes it the pointing's guider.
func Start(config Config) *Tracker {
	router, tree := config.Router, config.Router.Tree
	t := &Tracker{
		Config: config,
		items:  tree.Writer("tracker.loop"), track: tree.Writer("ta_pos.track"), nonSidereal: tree.Writer("coord.non_sidereal"),
		fpiStar: tree.Writer("tracker.fpi_star"),
	}
	for i := range t.areas {
		t.areas[i].slot = slot{id: i + 1, name: fmt.Sprintf("trc_aoi%d", i+1), items: tree.Writer(fmt.Sprintf("tracker.aoi%d", i+1))}
		t.publishMotion(t.Pointing.Geometry(), &t.areas[i])
	}
	router.Handle("coord.aoi_create", t.handleCreate)
	router.Handle("coord.aoi_delete", t.handleDelete)
	router.Handle("coord.aoi_ref", t.handleReference)
	router.Handle("coord.aoi_ref_clear", t.handleClearReference)
	router.Handle("ta_pos.track", t.handleTrack)
	router.Handle("ta_pos.trc_boresight", t.handleBoresight)
	if drive := t.Pointing.Mount(); drive != nil {
		t.startPulses(drive)
	}
	t.Pointing.Guider = t
	t.Pointing.OnStep(t.step)
	router.Loop.Every(time.Second/2, func(time.Time) {
		if t.Pointing.CheckLink() != nil { // the pointing takes no steps without its link
			t.publishStatus(false)
			t.withdrawStars()
		}
	})
	t.Pointing.OnScene(t.addToScene)
	t.Stop() // which also clears an alarm that the last run left
	return t
}

func (t *Tracker) step(g *pointing.Geometry) {
	now := g.Time()
	chopMoved := !slices.EqualFunc(t.visited, g.Chop.Visited, func(a, b hardware.Deflection) bool {
		return cmplx.Abs(complex128(a-b)) < 0.5*sky.Arcsecond
	})
	t.visited = g.Chop.Visited
	if chopMoved || !t.Pointing.Settled() || now.Before(t.steadySince) {
		t.steadySince = now
	}
	if t.Pointing.Busy() && !t.Pointing.Settled() {
		t.withdrawStars()
	}
	if t.pulses != nil {
		t.stepPulses(g)
	}
	// With a fast clock there is a new frame in every step. Only the AOIs in use are
	// measured in all of them.
	idlePeriod := time.Duration(t.Router.Loop.Speed() * float64(5*mission.Tick))
	for i := range t.areas {
		a := &t.areas[i]
		if a.defined && (t.loop.uses(a) || a.readers > 0 || now.Sub(a.measuredAt).Abs() >= idlePeriod) {
			a.measuredAt = now
			t.measureLatest(g, a)
			t.publishMotion(g, a)
		}
	}
	t.guide(g)
}

func (t *Tracker) publishMotion(g *pointing.Geometry, a *area) {
	group := fmt.Sprintf("aoi%d", a.id)
	g.PublishMotion(t.nonSidereal, group, group+"_velocity", a.position)
}

func (t *Tracker) state(a *area) imaging.AOIState {
	switch {
	case !a.centroiding:
		return imaging.AOIIdle
	case a.lost != nil:
		return imaging.AOILost
	case t.loop.uses(a):
		return imaging.AOITracking
	}
	return imaging.AOICentroiding
}

func (t *Tracker) publish(a *area) {
	w := a.items.Unset("camera").Unset("column").Unset("row").Unset("fwhm").Unset("snr").Text("state", "undefined").Text("reason", "")
	if a.defined {
		w.Text("camera", cameraName(a.camera)).Text("state", string(t.state(a)))
	}
	if a.lost != nil {
		w.Text("reason", a.lost.Error())
	} else if a.hasStar() {
		star := &a.star
		w.Float("column", star.column).Float("row", star.row).Float("fwhm", star.FWHMArcsec).Float("snr", star.signalToNoise)
	}
	w.Commit()
	t.publishFPIStar(a)
}

func (a *area) hasStar() bool {
	return a.defined && a.lost == nil && a.measurements > 0 && !a.outdated
}

// withdrawStars is for when no star can be measured.
func (t *Tracker) withdrawStars() {
	for i := range t.areas {
		if a := &t.areas[i]; a.hasStar() {
			a.outdated = true
			t.publish(a)
		}
	}
}

// focusArea returns the area whose star shows the focus, or nil.
func (t *Tracker) focusArea() *area {
	if a := t.loop.centroid; a != nil && a.camera == imaging.FPI && a.hasStar() {
		return a
	}
	for i := range t.areas {
		if a := &t.areas[i]; a.camera == imaging.FPI && a.hasStar() {
			return a
		}
	}
	return nil
}

// publishFPIStar follows a change of one area.
func (t *Tracker) publishFPIStar(changed *area) {
	switch a := t.focusArea(); {
	case a == nil:
		t.fpiStar.WithdrawAll().Commit()
	case a == changed || a.name != t.fpiStar.Item("aoi").Value().Text:
		t.fpiStar.Text("aoi", a.name).Float("fwhm", a.star.FWHMArcsec).Bool("saturated", a.star.Saturated).Commit()
	}
}

// stageArea adds what is special about an AOI to its position's items.
func (t *Tracker) stageArea(g *pointing.Geometry, a *area, w *housekeeping.Writer) {
	const typeTrackerAOI = 0x7
	users := a.readers
	if t.loop.uses(a) {
		users++
	}
	w.Int("type_code", typeTrackerAOI).Int("user_count", min(users, 100)).Unset("upper_left").Unset("lower_right")
	if box, ok := a.box(g, a.chopImages(g)[0]); ok {
		corner := func(p image.Point) string { return fmt.Sprintf("[%d %d]", p.X, p.Y) }
		w.Text("upper_left", corner(box.Min)).Text("lower_right", corner(box.Max.Sub(image.Pt(1, 1))))
	}
	if a.reference == nil {
		w.Text("ref_state", "cleared").Text("ref_pos", "").Unset("ref_ra").Unset("ref_dec").Unset("ra_dec_error_estimate")
		return
	}
	known := g.Direction(*a.reference)
	ra, dec := known.LonLat()
	w.Text("ref_state", "set").Text("ref_pos", a.reference.Name).Float("ref_ra", ra/sky.Hour).Float("ref_dec", dec/sky.Degree)
	w.Float("ra_dec_error_estimate", known.Separation(a.direction(g))/sky.Arcsecond)
}

func (t *Tracker) addToScene(g *pointing.Geometry, scene *imaging.Scene) {
	for i := range t.areas {
		a := &t.areas[i]
		if !a.defined {
			continue
		}
		for _, chopped := range a.chopImages(g) {
			// The scene's cameras are undeflected, so the box goes where the image is.
			shown := imaging.AOI{
				ID: a.id, Camera: a.camera, Centre: g.OnSky(a.imageInTARF(g, chopped)), Columns: chopped.size.X, Rows: chopped.size.Y, State: t.state(a),
			}
			if a.lost != nil {
				shown.Reason = a.lost.Error()
			}
			scene.AOIs = append(scene.AOIs, shown)
		}
	}
}
