// Package icon embeds the workstation's icon: a star in a reticle. icon.svg is
// the same drawing, for packages.
package icon

import _ "embed"

//go:embed icon.png
var png string

// PNG returns the icon at 256 × 256 pixels.
func PNG() []byte { return []byte(png) }
