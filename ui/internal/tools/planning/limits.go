package planning

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// limitTitles gives plain words for the names that the engine's replies take from its files.
var limitTitles = map[string]string{
	"mccs_min_elevation":     "lowest elevation",
	"mccs_max_elevation":     "highest elevation",
	"mccs_max_sun_elevation": "darkness",
	"mccs_max_rotation":      "field rotation",
	"mccs_max_flight":        "flight length",
	"mccs_max_leg":           "leg length",
	"odb_ang_sun":            "angle from the Sun",
	"odb_anglun":             "angle from the Moon",
	"odb_ang_earth":          "angle above the Earth",
	"odb_angss":              "angle from a planet",
	"odb_xray_angle":         "angle from a bright object",
	"odb_max_dither_amp":     "dither size",
	"odb_max_dither_rate":    "dither speed",
	"SUN":                    "angle from the Sun",
	"MOON":                   "angle from the Moon",
	"EARTH":                  "angle above the Earth",
	"PLANET":                 "angle from a planet",
	"OBJECT":                 "angle from a bright object",
	"ECLIPSE":                "darkness",
	"ALTITUDE":               "altitude",
	"ROLL":                   "field angle",
	"DURATION":               "time on target",
	"WINDOW":                 "requested times",
	"TIME_SPAN":              "requested times",
	"PHASE":                  "orbital phase",
	"PRECEDING":              "order of requests",
	"REPETITION":             "time between visits",
	"SEGMENT":                "time between visits",
}

func limitTitle(name string) string { return cmp.Or(limitTitles[name], name) }

// limitList names some limits, each once.
func limitList(names []string) string {
	var titles []string
	for _, name := range names {
		if title := limitTitle(name); !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return strings.Join(titles, ", ")
}

// violationText writes a violation as one line of text.
func violationText(v scl.Violation) string { return limitTitle(v.Constraint) + ": " + v.Message }

func violationTexts(violations []scl.Violation) (texts []string) {
	for _, v := range violations {
		texts = append(texts, violationText(v))
	}
	return texts
}

var limitVariable = regexp.MustCompile(`\b(odb|mccs)_[a-z_]+`)

// plainReason rewrites one of the engine's reasons or notes. It may begin with a limit's name and
// a colon, and may name a variable of the file of limits.
func plainReason(reason string) string {
	if name, rest, found := strings.Cut(reason, ":"); found {
		reason = limitTitle(name) + ":" + rest
	}
	return limitVariable.ReplaceAllStringFunc(reason, func(name string) string {
		if title, known := limitTitles[name]; known {
			return "the limit on " + title
		}
		return name
	})
}
