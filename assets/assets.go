// Package assets holds the files that are built into the programs.
package assets

import "embed"

// Files has three folders: dictionary (every command, item and alert), config
// (the defaults of the files that staff may edit) and instruments.
//
//go:embed dictionary config instruments
var Files embed.FS
