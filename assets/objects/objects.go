// Package objects embeds the named objects and the constellations, as the program in pack
// writes them. Package imaging/objects reads them.
//
// openngc.tsv.gz is adapted from Mattia Verga's OpenNGC, and stays under CC BY-SA 4.0
// (LICENSE.openngc). stars.tsv.gz is under LICENSE.iau-star-names, and constellations.tsv.gz
// under LICENSE.d3-celestial.
package objects

import "embed"

// Files holds the packed tables. Their layout may change in any release.
//
//go:embed *.tsv.gz
var Files embed.FS
