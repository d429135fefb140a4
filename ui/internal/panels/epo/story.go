package epo

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/imaging/objects"
	"mccs/imaging/sky"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
)

// story is what the guests are told: a few opening words, a title and a short text.
type story struct{ lead, title, text string }

// situation is what the story is made from.
type situation struct {
	phase, activity string
	boresight       sky.Vector
	// legTarget is empty on a leg that has none.
	legTarget    string
	legDirection sky.Vector
	time         time.Time
	bodies       []flight.Body
	// The others are set only on the ground.
	onGround, parked, slewing, stopped bool
}

// betweenTargets are for the phases of a flight in which the telescope does not observe.
var betweenTargets = map[string]story{
	"preflight": {"Right now", "Ready for take-off",
		"SOFIA is a Boeing 747 that carries a telescope two and a half metres wide. " +
			"Its door stays shut until we are high in the night sky."},
	"outbound": {"Right now", "Climbing to work",
		"Water in the air blocks infrared light. At the height where we observe, nearly all of that water is below us."},
	"inbound": {"Right now", "Heading home",
		"The night's observing is over. The door closes before we land, to keep the cold mirror dry."},
	"landed": {"Right now", "Back on the ground",
		"Astronomers will spend months studying the light that was gathered tonight."},
}

func (s situation) groundStory() story {
	switch {
	case s.parked:
		return story{"Right now", "The telescope is parked", "It rests in a safe position until it is needed."}
	case s.slewing:
		return story{"Right now", "The telescope is moving", "Its mount turns about two axes, and one of them is parallel to the Earth's own."}
	case s.stopped:
		return story{"Right now", "The telescope stands still", "The Earth goes on turning, so the stars drift through its view."}
	}
	return s.describe(s.boresight)
}

func (s situation) story() story {
	if s.onGround {
		return s.groundStory()
	}
	if result, ok := betweenTargets[s.phase]; ok && s.activity == "idle" {
		return result
	}
	switch {
	case s.activity == "idle" && s.legTarget != "":
		result := s.describe(s.legDirection)
		result.lead = "Coming up next"
		return result
	case s.activity == "idle" && s.phase == "science":
		return story{"Right now", "Between targets",
			"The telescope looks out of the left side, so to see another part of the sky the whole aircraft must turn."}
	case strings.HasPrefix(s.activity, "moving"):
		return story{"Right now", "The telescope is moving",
			"It weighs 17 tonnes, and floats on a film of oil so that the aircraft's bumps hardly reach it."}
	}
	return s.describe(s.boresight)
}

func (s situation) describe(direction sky.Vector) story {
	const lead = "We are looking at"
	planned := ""
	if s.legTarget != "" && direction.Separation(s.legDirection) < sky.Degree/2 {
		planned = format.Abridge(s.legTarget, 40)
	}
	firstWord, _, _ := strings.Cut(strings.ToLower(planned), " ")
	if text, isBody := bodyTexts[firstWord]; isBody {
		return story{lead, planned, text}
	}
	if name := s.bodyAt(direction); name != "" {
		return story{lead, name, bodyTexts[strings.ToLower(name)]}
	}
	// The plan's name settles which of several objects in one place is meant.
	known, found := objects.Find(planned)
	if !found || known.Direction.Separation(direction) > minRadius {
		known = objectAt(direction)
	}
	if known != nil {
		return story{lead, known.Title(), aboutObject(known)}
	}
	return story{lead, cmp.Or(planned, "A patch of the night sky"), galacticPlace(direction) + " " + brightestStar(direction, s.time)}
}

// bodyAt returns the name of the nearest planet or moon that lies in a direction, or "".
func (s situation) bodyAt(direction sky.Vector) (name string) {
	nearest := math.Inf(1)
	for _, body := range s.bodies {
		radius := minRadius
		if body.Name == "Moon" {
			radius = moonWidth / 2
		}
		if apart := body.Place.Separation(direction); apart < min(radius, nearest) {
			name, nearest = body.Name, apart
		}
	}
	return name
}

func galacticPlace(direction sky.Vector) string {
	switch _, latitude := sky.Galactic().Apply(direction).LonLat(); {
	case math.Abs(latitude) < 10*sky.Degree:
		return "This view is along the Milky Way, through the crowded, dusty disc of our own galaxy."
	case math.Abs(latitude) < 30*sky.Degree:
		return "This view is a little to one side of the Milky Way."
	}
	return "This view is well away from the Milky Way, out of the disc of our own galaxy."
}

func brightestStar(direction sky.Vector, at time.Time) string {
	brightest := math.Inf(1)
	for star := range sky.Stars(sky.Cone{Centre: direction, Radius: sky.Degree / 4, Faintest: 12, Epoch: at}) {
		brightest = min(brightest, star.Magnitude)
	}
	switch times := math.Pow(10, 0.4*(brightest-nakedEye)); {
	case times <= 1:
		return "One star near its middle is bright enough to see without a telescope."
	case times < 2 || math.IsInf(times, 1):
		return "The stars near its middle are too faint to see without a telescope."
	default:
		return fmt.Sprintf("Even the brightest star near its middle is about %.0f times too faint for the eye.", times)
	}
}
