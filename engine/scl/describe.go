package scl

// CommandInfo describes a command. The command dictionary.commands answers with
// json=, a JSON list of them.
type CommandInfo struct {
	// Name is the full name, such as "ta_pos.goto".
	Name        string         `json:"name"`
	Description string         `json:"description"`
	Arguments   []ArgumentInfo `json:"arguments,omitempty"`
	// Open marks a command whose keywords are names of the user's choosing.
	Open bool `json:"open,omitempty"`
	// Hazardous marks a command that a console should ask about first.
	Hazardous bool `json:"hazardous,omitempty"`
	// Passive marks a command that changes nothing in the observatory, so that a replay may
	// serve it.
	Passive bool `json:"passive,omitempty"`
	// Roles lists the roles that may send the command.
	Roles []string `json:"roles"`
}

// ArgumentInfo describes an argument of a command.
type ArgumentInfo struct {
	ValueInfo
	Name     string `json:"name"`
	Required bool   `json:"required,omitempty"`
	// List marks an argument that takes several values in brackets.
	List bool `json:"list,omitempty"`
	// Position marks an argument that names a position or defines one inline.
	Position bool `json:"position,omitempty"`
	// Default is a fixed default. DefaultItem names the item that holds the
	// value used last.
	Default     string `json:"default,omitempty"`
	DefaultItem string `json:"default_item,omitempty"`
}

// ItemInfo describes a housekeeping item. The command dictionary.items answers
// with json=, a JSON list of them.
type ItemInfo struct {
	ValueInfo
	Path   string `json:"path"`
	Format string `json:"format,omitempty"`
	// RateHz is 0 for an item that changes on events.
	RateHz float64 `json:"rate_hz,omitempty"`
	// LowWarning and HighWarning are the yellow limits.
	LowWarning  *float64 `json:"low_warning,omitempty"`
	HighWarning *float64 `json:"high_warning,omitempty"`
	// SettableBy lists the roles that may set the item.
	SettableBy []string `json:"settable_by,omitempty"`
}

// ValueInfo is what arguments and items share.
type ValueInfo struct {
	Type
	Description string `json:"description"`
	Units       string `json:"units,omitempty"`
	// Low and High are the range of an argument, or an item's red limits.
	Low     *float64 `json:"low,omitempty"`
	High    *float64 `json:"high,omitempty"`
	Choices []Choice `json:"choices,omitempty"`
}

// Choice is one named value of an enumeration.
type Choice struct {
	Name  string `json:"name"`
	Value int64  `json:"value"`
}
