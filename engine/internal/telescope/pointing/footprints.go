package pointing

import (
	"encoding/json"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/instrument"
	"mccs/imaging"
	"mccs/imaging/wcs"
)

// footprintOf returns a mode's footprint and boresight under a map of its pixels.
func footprintOf(mode instrument.Mode, projection wcs.Tangent) (*imaging.Footprint, imaging.Mark) {
	footprint := &imaging.Footprint{
		Instrument: mode.Instrument, Mode: mode.Name, Shape: mode.Shape, BeamArcsec: mode.BeamArcsec, Projection: projection,
		MinX: mode.X.Min, MaxX: mode.X.Max, MinY: mode.Y.Min, MaxY: mode.Y.Max,
	}
	return footprint, imaging.Mark{Kind: imaging.MarkSIBoresight, Name: "sibs", Direction: projection.ToSky(mode.X.Boresight, mode.Y.Boresight)}
}

// ListFootprints returns the handler of dictionary.footprints. It gives each mode as
// a scene in TARF, for a client to turn onto any part of the sky.
func (p *Pointing) ListFootprints(instruments *instrument.Registry) func(*command.Call) error {
	return func(call *command.Call) error {
		modes, problems := instruments.Modes()
		scenes := make([]imaging.Scene, len(modes))
		cameras := p.Geometry().cameras
		for i, mode := range modes {
			footprint, boresight := footprintOf(mode, SIProjection(mode))
			scenes[i] = imaging.Scene{Cameras: cameras, Footprint: footprint, Marks: []imaging.Mark{boresight}}
		}
		encoded, err := json.Marshal(scenes)
		call.Reply("json", command.Text(string(encoded)))
		for _, problem := range problems {
			call.Caution("%v", problem)
		}
		return err
	}
}
