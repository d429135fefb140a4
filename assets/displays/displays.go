// Package displays holds the display that a new workstation starts with.
package displays

import _ "embed"

//go:embed guiding.display
var example string

// Example returns the text of the display's file.
func Example() string { return example }
