package scl

// GuideStars is a choice of guide stars, as plan.stars answers and the item
// plan.guide_stars.json holds it. Positions are in ICRS, at the mission's date.
type GuideStars struct {
	Target PlanTarget `json:"target"`
	// Stars has the chosen stars first. Each camera's other stars follow, brightest first.
	Stars []GuideStar `json:"stars"`
	// Notes say what was allowed for, and what could not be found or checked.
	Notes []string `json:"notes"`
}

// GuideStar is a catalogue star as one camera would see it.
type GuideStar struct {
	// Role is "centroid", "rof1" or "rof2", as ta_pos.track names them. For a star that
	// was not chosen it is empty, and Reason says why.
	Role   string `json:"role,omitempty"`
	Reason string `json:"reason,omitempty"`
	// Camera is "fpi", "ffi" or "wfi".
	Camera    string  `json:"camera"`
	RADeg     float64 `json:"ra_deg"`
	DecDeg    float64 `json:"dec_deg"`
	Magnitude float64 `json:"magnitude"`
	// EastArcsec and NorthArcsec are the star's offset from the target.
	EastArcsec  float64 `json:"east_arcsec"`
	NorthArcsec float64 `json:"north_arcsec"`
}
