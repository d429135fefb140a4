package tracker

import (
	"slices"
	"time"

	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
)

// maxFieldExposure is the longest exposure that is waited for only to identify a star.
const maxFieldExposure = 10 * time.Second

// cameraUse is the tracker's use of a camera that exposes only when it is told to.
type cameraUse struct {
	// fieldWantedAt is when a sharp exposure of the whole field was last found missing.
	fieldWantedAt time.Time
	// readers counts the commands that wait for a whole exposure.
	readers  int
	failedAt time.Time
	failure  error
}

// NeedsFrames reports whether tracking or a command waits for a camera's exposures.
func (t *Tracker) NeedsFrames(camera imaging.Camera) bool {
	for i := range t.areas {
		if a := &t.areas[i]; a.defined && a.centroiding && a.camera == camera && (t.loop.uses(a) || a.readers > 0) {
			return true
		}
	}
	use := t.cameraUses[camera]
	return use.readers > 0 || t.Router.Loop.Now().Sub(use.fieldWantedAt).Abs() < maxFieldExposure
}

// ExposureFailed counts an exposure that brought no image as a miss of each star in it.
func (t *Tracker) ExposureFailed(camera imaging.Camera, cause error) {
	g := t.Pointing.Geometry()
	t.cameraUses[camera] = cameraUse{readers: t.cameraUses[camera].readers, failedAt: g.Time(), failure: cause}
	for i := range t.areas {
		if a := &t.areas[i]; a.defined && a.centroiding && a.camera == camera {
			a.miss(g, cause)
			t.publish(a)
		}
	}
}

// canShowField reports whether a camera's next exposure is worth waiting for.
func (t *Tracker) canShowField(name imaging.Camera) bool {
	camera := t.Imagers[name]
	if t.Pointing.CheckCamera(name) != nil || !camera.Connected() {
		return false
	}
	return t.Cameras[name] == nil || camera.Settings().Integration <= maxFieldExposure && t.cameraUses[name].failedAt.Before(t.steadySince)
}

// widestCamera returns the first camera that is usable. If none is, it returns the first that
// the observatory has.
func (t *Tracker) widestCamera() imaging.Camera {
	all := []imaging.Camera{imaging.WFI, imaging.FFI, imaging.FPI}
	i := slices.IndexFunc(all, func(c imaging.Camera) bool { return t.Pointing.CheckCamera(c) == nil })
	if i < 0 {
		i = slices.IndexFunc(all, func(c imaging.Camera) bool { return t.Imagers[c] != nil })
	}
	return all[max(i, 0)]
}

// boxSide returns the side of an AOI that has none given, in unbinned pixels.
func (t *Tracker) boxSide(g *pointing.Geometry, camera imaging.Camera) int {
	if t.Cameras[camera] == nil {
		return defaultSize[camera]
	}
	// The box spans a minute of arc, within the limits of coord.aoi_create.
	const arcsec, minSide, maxSide = 60, 20, 150
	return int(max(minSide, min(arcsec/g.Sensor(camera).ArcsecPerPixel, maxSide)))
}

// checkCamera returns why an area's camera cannot measure it now, or nil.
func (t *Tracker) checkCamera(a *area) error {
	if err := t.Pointing.CheckCamera(a.camera); err != nil {
		return err
	}
	if !t.Imagers[a.camera].Connected() {
		return errDisconnected
	}
	return nil
}
