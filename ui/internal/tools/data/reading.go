package data

import (
	"fmt"
	"math"
	"strings"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// LimitState returns the word for a value's state, and its level. A value within its
// limits has none.
func LimitState(info scl.ItemInfo, value app.Value) (string, kit.Level) {
	beyond := func(limit *float64, sign float64) bool {
		return limit != nil && len(info.Choices) == 0 && sign*(value.Number-*limit) > 0
	}
	switch {
	case !value.Known:
		return "", kit.Quiet
	case value.Stale:
		return "STALE", kit.Caution
	case math.IsInf(value.Number, 0) || info.Rep != "STRING" && strings.EqualFold(value.Text, "nan"):
		return "INVALID", kit.Danger
	case beyond(info.High, 1):
		return "HIGH LIMIT", kit.Danger
	case beyond(info.Low, -1):
		return "LOW LIMIT", kit.Danger
	case beyond(info.HighWarning, 1):
		return "HIGH", kit.Caution
	case beyond(info.LowWarning, -1):
		return "LOW", kit.Caution
	}
	return "", kit.Normal
}

type fact struct{ label, text string }

// facts lists what the dictionary says of an item, besides its description.
func facts(info scl.ItemInfo) (rows []fact) {
	add := func(label, text string) {
		if text != "" {
			rows = append(rows, fact{label, text})
		}
	}
	add("Type", string(info.Rep))
	add("Unit", info.Units)
	if info.RateHz > 0 {
		add("Updates", fmt.Sprintf("%g Hz", info.RateHz))
	} else {
		add("Updates", "when it changes")
	}
	if len(info.Choices) == 0 {
		add("Limits", format.Range(info.Low, info.High))
		add("No warning", format.Range(info.LowWarning, info.HighWarning))
	}
	add("Values", format.Choices(info.Choices))
	add("Set by", strings.Join(info.SettableBy, ", "))
	return rows
}
