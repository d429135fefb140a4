package fits

import "mccs/imaging"

// modelCards says what a simulated frame shows besides stars.
func modelCards(frame *imaging.Frame) Header {
	cards := Header{Bool("MODELS", true, "T: galaxies, nebulae and planets are models")}
	for _, mark := range frame.Scene.Marks {
		if mark.Kind == imaging.MarkSurvey {
			cards = append(cards, Comment("In or near this field the survey image "+mark.Name+" replaces the models."))
		}
	}
	return cards
}
