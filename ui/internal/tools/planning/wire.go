package planning

import (
	"encoding/json"
	"time"

	"mccs/app"
	"mccs/engine/scl"
)

// These types hold what the panel reads of the engine's JSON. A pair is the least and
// the greatest, or for a heading the first and the last.

type requestList struct {
	Name       string      `json:"name"`
	Requests   []request   `json:"requests"`
	Notes      []string    `json:"notes"`
	NotApplied []unapplied `json:"not_applied"`
}

type request struct {
	ID               int         `json:"id"`
	Line             int         `json:"line"`
	Name             string      `json:"name"`
	RADeg            *float64    `json:"ra_deg"`
	DecDeg           *float64    `json:"dec_deg"`
	Targets          int         `json:"targets"`
	Seconds          float64     `json:"duration_s"`
	MinSeconds       float64     `json:"min_duration_s"`
	MaxSeconds       float64     `json:"max_duration_s"`
	Priority         int         `json:"priority"`
	OffsetYDeg       float64     `json:"offset_y_deg"`
	OffsetZDeg       float64     `json:"offset_z_deg"`
	RollDeg          *float64    `json:"roll_deg"`
	RollToleranceDeg *float64    `json:"roll_tolerance_deg"`
	Dither           bool        `json:"dither"`
	Windows          [][2]string `json:"windows"`
	PhaseSeconds     float64     `json:"phase_period_s"`
	Repetitions      int         `json:"repetitions"`
	After            []int       `json:"after"`
	Comment          string      `json:"comment"`
	NotApplied       []unapplied `json:"not_applied"`
}

type unapplied struct {
	Parameter string `json:"parameter"`
	Value     string `json:"value"`
	Reason    string `json:"reason"`
}

type violation struct {
	Constraint string `json:"constraint"`
	Message    string `json:"message"`
}

func (v violation) String() string { return v.Constraint + ": " + v.Message }

type visibility struct {
	ID         int         `json:"id"`
	Problem    string      `json:"problem"`
	Flight     *stretch    `json:"flight"`
	Clear      []stretch   `json:"clear"`
	Violations []violation `json:"violations"`
	Samples    []sample    `json:"samples"`
}

type stretch struct {
	From         time.Time  `json:"from"`
	To           time.Time  `json:"to"`
	ElevationDeg [2]float64 `json:"elevation_deg"`
	HeadingDeg   [2]float64 `json:"heading_deg"`
	SunDeg       [2]float64 `json:"sun_deg"`
	MoonDeg      [2]float64 `json:"moon_deg"`
	RotationDeg  float64    `json:"rotation_deg"`
	Rewinds      int        `json:"rewinds"`
}

type sample struct {
	Time            time.Time `json:"time"`
	ElevationDeg    float64   `json:"elevation_deg"`
	HeadingDeg      float64   `json:"heading_deg"`
	ROFDeg          float64   `json:"rof_deg"`
	RotationDegHour float64   `json:"rotation_deg_per_h"`
	SunDeg          float64   `json:"sun_deg"`
	MoonDeg         float64   `json:"moon_deg"`
	Violated        []string  `json:"violated"`
}

type timeline struct {
	Name     string     `json:"name"`
	Takeoff  time.Time  `json:"takeoff"`
	Landing  time.Time  `json:"landing"`
	Legs     []timedLeg `json:"legs"`
	Requests []outcome  `json:"requests"`
}

type timedLeg struct {
	Number     int         `json:"number"`
	Name       string      `json:"name"`
	Kind       scl.LegKind `json:"kind"`
	Start      time.Time   `json:"start"`
	End        time.Time   `json:"end"`
	Request    *int        `json:"request"`
	Sky        *stretch    `json:"sky"`
	Violations []violation `json:"violations"`
}

// The statuses of an outcome that are not "scheduled".
const partial, leftOut = "partial", "left_out"

type outcome struct {
	ID     int      `json:"id"`
	Name   string   `json:"name"`
	Status string   `json:"status"`
	Legs   []int    `json:"legs"`
	Reason string   `json:"reason"`
	Notes  []string `json:"notes"`
}

type proposal struct {
	Number     int       `json:"number"`
	By         string    `json:"by"`
	AcceptBy   time.Time `json:"accept_by"`
	Changes    []change  `json:"changes"`
	Jumps      bool      `json:"jumps"`
	Violations int       `json:"violations"`
	// NewViolations are those that the plan being flown does not have.
	NewViolations []legViolation `json:"new_violations"`
	Timeline      timeline       `json:"timeline"`
	Plan          scl.Plan       `json:"plan"`
}

type legViolation struct {
	Leg int `json:"leg"`
	violation
}

type change struct {
	Leg               int     `json:"leg"`
	Name              string  `json:"name"`
	What              string  `json:"what"`
	StartShiftSeconds float64 `json:"start_shift_s"`
	EndShiftSeconds   float64 `json:"end_shift_s"`
}

// decode returns the zero value for an item that is not set.
func decode[T any](text string) (value T) {
	if json.Unmarshal([]byte(text), &value) != nil {
		var none T
		return none
	}
	return value
}

// answer returns one of the values with which a command ended.
func answer(result app.Result, key string) scl.Value {
	value, _ := result.Final.Args.Get(key)
	return value
}

func textsOf(list scl.Value) (texts []string) {
	for _, item := range list.Items {
		texts = append(texts, item.Text)
	}
	return texts
}
