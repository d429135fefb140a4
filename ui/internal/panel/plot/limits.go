package plot

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// Limit is a level that a chart marks when it is in range.
type Limit struct {
	Value float64
	// Level is kit.Caution or kit.Danger.
	Level kit.Level
}

// namedLimit is a limit with the words that stand beside its line.
type namedLimit struct {
	Limit
	name string
	// curves has the legend's number of each curve that has this limit.
	curves []string
}

func (l namedLimit) text(curvesOnChart int) string {
	text := l.name + " " + format.Brief(l.Value)
	if curvesOnChart > 1 && len(l.curves) > 0 {
		text += " (" + strings.Join(l.curves, ", ") + ")"
	}
	return text
}

// limits returns the chart's limits. One that several curves share comes once.
func (c *chart) limits() (limits []namedLimit) {
	words := map[kit.Level]string{kit.Caution: "WARNING", kit.Danger: "LIMIT"}
	for _, limit := range c.options.Limits {
		limits = append(limits, namedLimit{Limit: limit, name: words[limit.Level]})
	}
	for number, k := range c.curves {
		scale := cmp.Or(k.Scale, 1)
		add := func(value *float64, side string, level kit.Level) {
			if value == nil || len(k.info.Choices) > 0 {
				return
			}
			limit := namedLimit{Limit: Limit{*value * scale, level}, name: side + " " + words[level]}
			i := slices.IndexFunc(limits, func(l namedLimit) bool { return l.Limit == limit.Limit && l.name == limit.name })
			if i < 0 {
				i = len(limits)
				limits = append(limits, limit)
			}
			limits[i].curves = append(limits[i].curves, strconv.Itoa(number+1))
		}
		low, high := "LOW", "HIGH"
		if scale < 0 {
			low, high = high, low
		}
		add(k.info.Low, low, kit.Danger)
		add(k.info.High, high, kit.Danger)
		add(k.info.LowWarning, low, kit.Caution)
		add(k.info.HighWarning, high, kit.Caution)
	}
	return limits
}
