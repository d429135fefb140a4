package imagers

import (
	"fmt"
	"image"
	"math"
	"strings"

	"mccs/app"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

// The limits that coord.aoi_create sets on an area's side, in unbinned pixels.
const minAreaSide, maxAreaSide = 3, 150

// areaStates watches the states of the tracker's areas of interest.
type areaStates [8]*app.Item

func watchAreas(s *panel.Scope) (states areaStates) {
	for i := range states {
		states[i] = s.Item(fmt.Sprintf("tracker.aoi%d.state", i+1))
	}
	return states
}

// free returns the number of an area that is not in use, or 0.
func (b areaStates) free() int {
	for i, state := range b {
		if state.Value().Text == "undefined" {
			return i + 1
		}
	}
	return 0
}

// sizeFor returns the size, in unbinned pixels, of an area that holds a star and some sky.
func sizeFor(star viewer.Star) image.Point {
	side := 30
	if star.Found {
		unbinnedPixel := star.AnglePerUnit / star.PixelsPerUnit // in radians
		width := star.Measurement.FWHM * star.PixelArcsec * sky.Arcsecond / unbinnedPixel
		side = max(20, min(int(6*width), maxAreaSide))
	}
	return image.Pt(side, side)
}

// handleDrag returns the drag that makes an area, if that tool is armed.
func (c *control) handleDrag(view viewertools.View, start viewer.Spot) viewer.Drag {
	if c.armed != markingArea || !start.OnImage || !start.OnSky {
		return nil
	}
	return func(at viewer.Spot, done bool) {
		edge := func(from, to float64) int {
			return int(math.Round(from) + max(-maxAreaSide, min(math.Round(to-from), maxAreaSide)))
		}
		band := image.Rect(edge(start.X, start.X), edge(start.Y, start.Y), edge(start.X, at.X), edge(start.Y, at.Y))
		if !done && c.armed == markingArea {
			view.SetSelection(band)
			return
		}
		view.SetSelection(image.Rectangle{})
		if c.armed != markingArea || min(band.Dx(), band.Dy()) < minAreaSide { // cancelled, or too small to be meant
			return
		}
		c.arm(nil)
		middle := band.Min.Add(band.Max)
		centre := view.SpotOf(float64(middle.X-1)/2, float64(middle.Y-1)/2)
		star := view.Measure(centre)
		star.Spot = centre // the star gives the chop beam, but the area goes where it was drawn
		c.makeArea(view, star, band.Size(), false)
	}
}

func (c *control) makeArea(view viewertools.View, star viewer.Star, size image.Point, thenTrack bool) {
	id := c.areas.free()
	if id == 0 {
		c.group.Notify("No area of interest is free. To remove one, choose AOI and click it.", kit.Caution)
		return
	}
	lines := []string{fmt.Sprintf("coord.aoi_create aoi_id=%d pos=%s camera=%s column_size=%d row_size=%d calculation=centroiding",
		id, format.Position("temp", star.Source()), strings.ToLower(view.Name), size.X, size.Y)}
	if star.Beam.Name == "plus" || star.Beam.Name == "minus" {
		lines[0] += " beam_id=" + star.Beam.Name + "_beam"
	}
	if thenTrack {
		lines = append(lines, trackOn(id))
	}
	c.send(lines...)
}

func (c *control) removeArea(id int) { c.send(fmt.Sprintf("coord.aoi_delete aoi_id=%d", id)) }

// track uses the area that was clicked, or else makes one about the star.
func (c *control) track(view viewertools.View, star viewer.Star, area int) {
	switch {
	case area != 0:
		c.send(trackOn(area))
	case star.Found:
		c.makeArea(view, star, sizeFor(star), true)
	default:
		c.group.Notify(fmt.Sprintf("There is no star to track there: %v.", star.Problem), kit.Caution)
	}
}

func trackOn(area int) string { return fmt.Sprintf("ta_pos.track centroid=trc_aoi%d", area) }
