package ark

import (
	"encoding/xml"
	"slices"
	"strings"

	"mccs/engine/internal/dictionary"
)

// isVersion1 reports whether a file's root is marked as of version 1. Another MCCS's
// files have no version.
func isVersion1(root *dictionary.Node) bool {
	return slices.ContainsFunc(root.Other, func(a xml.Attr) bool { return a.Name.Local == versionAttribute && a.Value == "1" })
}

// hadRealPartLast reports whether a version 1 file holds an item as [x y z w]. Only the
// engine's own attitudes were written so. Any other quaternion, such as an instrument
// team's, was stored as it was given.
func hadRealPartLast(source string, item *dictionary.Node) bool {
	if item.Rep != "UQUAT32" {
		return false
	}
	if source != "subscription" {
		return source == "coord"
	}
	// A subscription's column has whatever name its user typed, but the item's own description.
	return strings.HasPrefix(item.Description, "Attitude in the ") && strings.HasSuffix(item.Description, " frame, real part last.") ||
		item.Description == "Calibration that turns the gyros' frame into the equatorial one."
}

// moveRealPartFirst turns [x y z w] into [w x y z].
func moveRealPartFirst(q []float64) { q[0], q[1], q[2], q[3] = q[3], q[0], q[1], q[2] }
