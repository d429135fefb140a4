package sim

import (
	"math"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/sim/ccd"
	"mccs/engine/internal/sim/surveys"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// WatchSurveys shows a folder's FITS images in the sky, and follows the folder as it changes.
func (s *Simulator) WatchSurveys(loop *mission.Loop, alerts *alert.Center, folder datadir.Folder) {
	surveys.Watch(loop, alerts, folder, func(shown []*ccd.Survey) { s.optics.surveys = shown })
}

// MarkSurveys adds a mark to a scene for each survey image that the widest camera may see.
func (s *Simulator) MarkSurveys(scene *imaging.Scene) {
	const fieldRadius = 4.5 * sky.Degree
	sight := scene.Cameras[imaging.WFI].Attitude.LineOfSight()
	for _, survey := range s.optics.surveys {
		if survey.Centre.Separation(sight) < fieldRadius+survey.Width/math.Sqrt2 {
			scene.Marks = append(scene.Marks, imaging.Mark{Kind: imaging.MarkSurvey, Name: survey.Name, Direction: survey.Centre})
		}
	}
}
