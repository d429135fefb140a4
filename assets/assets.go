// Package assets holds the files that are built into the programs.
package assets

import "embed"

// Files has these folders: dictionary (every command, item and alert), config
// (the defaults of the files that staff may edit), flights, instruments, planning,
// sequences, packets (XTCE dictionaries), checklists and drills.
//
//go:embed dictionary config flights instruments planning sequences packets checklists drills
var Files embed.FS
