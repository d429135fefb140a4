package pointing

import (
	"mccs/engine/internal/telescope/instrument"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// markRadius reaches the corners of SOFIA's widest camera.
const markRadius = 4.5 * sky.Degree

// SIProjection maps an instrument's pixels into TARF. With positive scales and
// no rotation, x runs to the right and y up. The flange's Z axis points along the
// light, away from the sky, so a positive rotation raises the position angle.
func SIProjection(mode instrument.Mode) wcs.Tangent {
	return wcs.Tangent{
		Attitude: sky.About(sky.Vector{Z: -1}, mode.RotationDeg*sky.Degree),
		OriginX:  mode.X.Origin, OriginY: mode.Y.Origin,
		StepX: -mode.X.ArcsecPerPixel * sky.Arcsecond, StepY: mode.Y.ArcsecPerPixel * sky.Arcsecond,
	}
}

// Scene returns where the cameras, the instrument and the named positions are now.
func (p *Pointing) Scene() imaging.Scene {
	if !p.telescope.Connected() { // the last attitude would place every mark wrongly
		return imaging.Scene{}
	}
	g := p.Geometry()
	mode := p.mode()
	telescope := g.seenAt(g.telescope).icrs
	onSky := func(detector wcs.Tangent) wcs.Tangent {
		detector.Attitude = telescope.Mul(detector.Attitude)
		return detector
	}
	footprint, boresight := footprintOf(mode, onSky(g.si))
	scene := imaging.Scene{Footprint: footprint}
	radius := markRadius
	for i, camera := range g.cameras {
		radius = max(radius, camera.Attitude.LineOfSight().Separation(camera.ToSky(0, 0)))
		scene.Cameras[i] = onSky(camera)
	}
	axis := telescope.LineOfSight()
	scene.Marks = []imaging.Mark{
		boresight,
		{Kind: imaging.MarkTABoresight, Name: "tabs", Direction: axis},
	}
	for _, e := range p.positions.entries {
		if !e.defined || e.follow != nil || e.Name == "temp" { // temp is only for intermediate results
			continue
		}
		if direction := g.locate(&e.Position).astrometric; direction.Separation(axis) < radius {
			current := p.target != nil && p.target.Position == e.Position
			scene.Marks = append(scene.Marks, imaging.Mark{Kind: imaging.MarkPosition, Name: e.Name, Direction: direction, Current: current})
		}
	}
	scene.Marks = append(scene.Marks, g.bodyMarks(axis)...)
	for _, add := range p.sceneHooks {
		add(g, &scene)
	}
	return scene
}
