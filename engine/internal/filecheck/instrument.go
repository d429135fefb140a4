package filecheck

import (
	"fmt"

	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
)

type instrumentSummary struct {
	Kind  string        `json:"kind"`
	Name  string        `json:"name"`
	Modes []modeSummary `json:"modes"`
}

type modeSummary struct {
	Name         string  `json:"name"`
	WidthArcsec  float64 `json:"width_arcsec"`
	HeightArcsec float64 `json:"height_arcsec"`
	RotationDeg  float64 `json:"rotation_deg"`
}

func isInstrument(in input) bool { return in.mentions("<DataNode") }

func readInstrument(root *textfile.Element) (Summary, error) {
	table, err := units.Builtin()
	if err != nil {
		return nil, err
	}
	def, err := instrument.Read(root, table)
	if err != nil {
		return nil, err
	}
	summary := instrumentSummary{Kind: "instrument", Name: def.Root.Name}
	for _, mode := range def.Modes {
		summary.Modes = append(summary.Modes, modeSummary{mode.Name, mode.X.SpanArcsec(), mode.Y.SpanArcsec(), mode.RotationDeg})
	}
	return summary, nil
}

func (s instrumentSummary) String() string {
	text := "instrument " + s.Name
	for _, mode := range s.Modes {
		text += fmt.Sprintf("\n  mode %s: %.6g × %.6g arcsec, turned %g°", mode.Name, mode.WidthArcsec, mode.HeightArcsec, mode.RotationDeg)
	}
	return text
}
