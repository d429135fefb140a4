// Package assets holds the files that are built into the programs.
package assets

import "embed"

// Files has these folders: dictionary (every command, item and alert), config
// (the defaults of the files that staff may edit), flights, instruments, planning,
// sequences and packets (XTCE dictionaries).
//
//go:embed dictionary config flights instruments planning sequences packets
var Files embed.FS
