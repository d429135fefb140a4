package scl

import (
	"fmt"
	"strings"
)

// RequestedThrow is the chop or the nod of an [ObservationRequest].
type RequestedThrow struct {
	// ThrowArcsec is the whole distance between the two beams.
	ThrowArcsec float64 `json:"throw_arcsec"`
	// AngleDeg and Frame are as the file gives them.
	AngleDeg *float64 `json:"angle_deg,omitempty"`
	Frame    string   `json:"frame,omitempty"`
}

func (t RequestedThrow) String() string {
	text := fmt.Sprintf("throw %g arcsec", t.ThrowArcsec)
	if t.AngleDeg != nil {
		text += fmt.Sprintf(" at %g deg", *t.AngleDeg)
	}
	return strings.TrimSuffix(text+", "+t.Frame, ", ")
}

// ListPreview is the JSON of plan.preview: what is understood of a list of requests.
type ListPreview struct {
	File   string `json:"file"`
	Format string `json:"format"`
	// Tables names the file's tables or sheets. Table is the one that is read, counted from 1.
	Tables  []string     `json:"tables,omitempty"`
	Table   int          `json:"table,omitempty"`
	Columns []ListColumn `json:"columns,omitempty"`
	// Roles are what a column can be corrected to.
	Roles []ListRole `json:"roles,omitempty"`
	// Problem says why plan.load would refuse the list. There are then no requests.
	Problem string   `json:"problem,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	// Total counts all requests, and Matching those that match. Requests is one page of the latter.
	Total    int                  `json:"total"`
	Matching int                  `json:"matching"`
	Requests []ObservationRequest `json:"requests"`
	// Chosen has the ids of the requests that are, or would be, scheduled.
	Chosen []int `json:"chosen"`
}

// ListColumn is a column of a [ListPreview].
type ListColumn struct {
	Heading string `json:"heading"`
	// Role is what the column holds, or "ignore". Unit is empty unless one is declared.
	Role string `json:"role"`
	Unit string `json:"unit,omitempty"`
	// Example is the first cell that is not empty.
	Example string `json:"example,omitempty"`
}

// ListRole is something that a column can hold, with its usual units.
type ListRole struct {
	Name  string   `json:"name"`
	Units []string `json:"units,omitempty"`
}
