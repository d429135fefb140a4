// Package stars embeds the Tycho-2 catalogue (Høg et al. 2000), under the
// licence in LICENSE.tycho2. Package sky reads it.
package stars

import _ "embed" // for go:embed

//go:embed tycho2.bin
var tycho2 string

// Tycho2 returns the packed catalogue. It lies in the program's file, so only
// the pages that are read take memory.
func Tycho2() string { return tycho2 }
