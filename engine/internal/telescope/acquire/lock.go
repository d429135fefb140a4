package acquire

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

const (
	// firstAOI leaves the lower numbers to the operator.
	firstAOI      = 6
	maxGuideStars = 4
	// starImages is enough centroids to average the jitter away.
	starImages = 5
	// maxDisagreement is the most by which aligned cameras differ, in pixels of the wider one.
	maxDisagreement = 1
	maxWaitForLock  = 2 * time.Minute
)

func aoiName(index int) string { return fmt.Sprintf("trc_aoi%d", firstAOI+index) }

// lock tries guide stars until one is held.
func (a *acquisition) lock() error {
	problem := errors.New("no camera has a star to track")
	guideFix, err := a.guideFix()
	if err != nil {
		return err
	}
	avoid := a.bodies()
	for range maxGuideStars {
		var boxes []tracker.Box
		if !guideFix.frame.Commanded {
			boxes = a.ChooseStars(avoid)
		}
		catalogued := len(boxes) > 0
		if !catalogued {
			boxes = a.seenStar(guideFix, avoid)
		}
		if len(boxes) == 0 {
			break
		}
		problem = a.lockOn(boxes, catalogued)
		if problem == nil || isStop(a.call, problem) {
			return problem
		}
		if err := cmp.Or(a.awaitRest(a.call), a.checkAim()); err != nil {
			return err
		}
		a.call.Info("%v", problem)
		avoid = append(avoid, a.Pointing.Geometry().Direction(boxes[0].Position))
	}
	return fmt.Errorf("%s was centred to %s, but is not tracked: %w", a.name(), angleText(a.miss), problem)
}

// guideFix returns a fix from the camera that should guide. Beside a main camera that exposes
// on command, that is the FFI, so that the main one stays free.
func (a *acquisition) guideFix() (*fix, error) {
	if !a.last.frame.Commanded || a.last.frame.Camera != imaging.FPI || a.checkSolvable(imaging.FFI) != nil {
		return a.last, nil
	}
	a.report("solving", "solving the FFI, to find a guide star")
	f, err := a.lookWith(a.call, imaging.FFI, a.options.Integration, true)
	if err == nil {
		err = a.Cameras.ApplySolution(a.call, f.shot, f.Projection)
	}
	switch {
	case err == nil:
		return f, a.checkAim()
	case isStop(a.call, err):
		return nil, err
	}
	a.call.Caution("the FPI guides, because %v", err)
	return a.last, a.checkAim()
}

// bodies returns what moves among the stars, and could be taken for one.
func (a *acquisition) bodies() (directions []sky.Vector) {
	for _, mark := range a.Pointing.Scene().Marks {
		if mark.Kind == imaging.MarkBody {
			directions = append(directions, mark.Direction)
		}
	}
	if a.aim.Position.Ephemeris != "" {
		directions = append(directions, a.Pointing.Geometry().Direction(a.aim.Position))
	}
	return directions
}

// seenStar puts a box on the brightest star of a frame that is clear of the edges and of
// other stars. It needs to know neither the camera's depth nor its alignment.
func (a *acquisition) seenStar(f *fix, avoid []sky.Vector) []tracker.Box {
	const boxArcsec, minBox, maxBox = 60, 20, 150
	g, camera := a.Pointing.Geometry(), f.frame.Camera
	side := max(minBox, min(boxArcsec/g.Sensor(camera).ArcsecPerPixel, maxBox))
	clearance := side * g.Sensor(camera).ArcsecPerPixel * sky.Arcsecond
	binning, corner := float64(f.frame.Binning), f.frame.Bounds().Min
	width, height := float64(f.frame.Width()), float64(f.frame.Height())
	margin := max(side/binning, min(width, height)/10)
	for i, star := range f.Matches {
		column, row := float64(corner.X)+(star.X+0.5)*binning-0.5, float64(corner.Y)+(star.Y+0.5)*binning-0.5
		direction := g.OnSky(g.Camera(camera).ToSky(column, row))
		avoided := slices.ContainsFunc(avoid, func(other sky.Vector) bool { return other.Separation(direction) < clearance })
		crowded := slices.ContainsFunc(f.Matches, func(other solve.Match) bool {
			return other != f.Matches[i] && math.Hypot(other.X-star.X, other.Y-star.Y)*binning < side
		})
		if !avoided && !crowded && min(star.X, star.Y, width-star.X, height-star.Y) > margin {
			ra, dec := direction.LonLat()
			return []tracker.Box{{Position: pointing.PositionAt(pointing.ERF, ra, dec), Camera: camera, Size: int(side)}}
		}
	}
	return nil
}

// lockOn tracks the first box's star, and the others for rotation if they can be held too.
func (a *acquisition) lockOn(boxes []tracker.Box, catalogued bool) error {
	guide := boxes[0]
	g := a.Pointing.Geometry()
	a.report("locking", "locking on a star in the %v, %s from %s",
		guide.Camera, angleText(g.Direction(guide.Position).Separation(g.Toward(a.aim))), a.name())
	a.Tracker.Prepare(a.call, firstAOI, boxes)
	if catalogued && a.field(guide.Camera) < a.field(a.last.frame.Camera) {
		if err := a.refineOn(guide); err != nil {
			return err
		}
	}
	guidance := pointing.Guidance{TrackMode: "centroid", Centroid: aoiName(0)}
	if len(boxes) == 3 {
		withRotation := pointing.Guidance{TrackMode: "rof", Centroid: aoiName(0), ROF1: aoiName(1), ROF2: aoiName(2)}
		err := a.track(withRotation, guide.Camera)
		if err == nil || isStop(a.call, err) {
			return err
		}
		a.call.Info("trying without rotation stars: %v", err)
	}
	return a.track(guidance, guide.Camera)
}

// refineOn corrects the pointing on a star in a narrower camera than the one that was solved.
func (a *acquisition) refineOn(guide tracker.Box) error {
	measure := func() (c pointing.Correction, err error) {
		star, err := a.Tracker.Measure(a.call, aoiName(0), starImages)
		if err != nil {
			return c, err
		}
		return pointing.Correction{Believed: star.Direction, Actual: a.Pointing.Geometry().Direction(guide.Position)}, a.checkAim()
	}
	first, err := measure()
	if err != nil {
		return err
	}
	if err := a.Pointing.CorrectAndSettle(a.call, first); err != nil {
		return err
	}
	if apart := first.Believed.Separation(first.Actual); apart > maxDisagreement*a.last.Scale {
		a.call.Caution("the %v and the %v disagree by %s, and the %[1]v was believed; ta_pos.imager_align aligns them",
			guide.Camera, a.last.frame.Camera, angleText(apart))
	}
	second, err := measure()
	if err != nil {
		return err
	}
	a.miss = second.Believed.Separation(second.Actual)
	if a.miss > max(minTolerance, a.options.Tolerance) {
		return fmt.Errorf("the star in the %v is still %s from its place", guide.Camera, angleText(a.miss))
	}
	return nil
}

func (a *acquisition) track(guidance pointing.Guidance, camera imaging.Camera) error {
	begin, err := a.Pointing.Guider.Plan(a.call, guidance)
	if err != nil {
		return err
	}
	if err := begin(); err != nil {
		return err
	}
	loop, tree := a.Router.Loop, a.Router.Tree
	deadline := loop.Elapsed() + maxWaitForLock
	status := func() string { return tree.Value("tracker.loop.status").Text }
	err = a.call.Until(func() bool { return status() == "locked" || status() == "off" || loop.Elapsed() > deadline })
	if status() == "off" {
		return cmp.Or(err, command.Aborted("tracking was stopped by another command"))
	}
	if err == nil && status() != "locked" {
		err = fmt.Errorf("the tracker is still %s after %.0f minutes", status(), maxWaitForLock.Minutes())
	}
	if err != nil {
		a.Pointing.Guider.Stop()
		return err
	}
	if err := a.checkAim(); err != nil {
		return err
	}
	a.call.Reply("star", command.Word("%s", tree.Value("tracker.loop.star").Text))
	a.call.Reply("guide_camera", command.Word("%s", lowerName(camera)))
	return nil
}
