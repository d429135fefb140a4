// Package coast embeds the world's coasts and borders, from Natural Earth by way
// of world-atlas, under the terms in LICENSE.world-atlas.
package coast

import _ "embed" // for go:embed

//go:embed land.bin
var land string

// Packed returns the outlines in the form that the pack command describes.
func Packed() string { return land }
