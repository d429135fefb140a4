// Package runs finds the runs in a folder of archive files, and reads them.
package runs

import (
	"strings"
	"time"

	"mccs/imaging"
)

// What the archiver adds to a source's definition.
const (
	// RunAttribute is the same in every file of one run, and sorts by when the run
	// began on the wall clock. PartAttribute numbers a source's files within it.
	RunAttribute  = "arkRun"
	PartAttribute = "arkPart"
	// RemovedGroup is a STRING in a source whose groups can be added and removed. It
	// holds the path of the group that has just been removed.
	RemovedGroup = "ark_removed"
)

// The groups that hold the latest alert or alarm, and the latest comment.
const (
	MessageGroup = "archive.issued"
	CommentGroup = "archive.comment"
)

// HandledGroup holds the latest confirmation, shelving or disabling of an alarm, with its note.
const HandledGroup = "alarms.handled"

// JumpGroup holds the latest stretch of time that the clock jumped over.
const JumpGroup = "archive.jump"

// A camera's group, and its items that hold a frame. The packet already ends with the
// pixels, so the archive records PixelsItem as NotSet.
const (
	ImageGroup = ".ccd_image_data"
	PacketItem = ".packet"
	PixelsItem = ".pixel_n"
)

// ImageAddress returns the address of a camera's frames.
func ImageAddress(camera imaging.Camera) string { return camera.Source() + ImageGroup }

// IsImage reports whether an address is that of a camera's frames.
func IsImage(address string) bool { return strings.HasSuffix(address, ImageGroup) }

// SourceOf returns the first name of a path.
func SourceOf(path string) string {
	source, _, _ := strings.Cut(path, ".")
	return source
}

// runLayout is the time layout of a run's ID.
const runLayout = "20060102T150405.000000Z"

// NewRunID returns the ID of a run that begins now.
func NewRunID() string { return time.Now().UTC().Format(runLayout) }

// Recorded returns when the run began by the wall clock, or zero.
func (r *Run) Recorded() time.Time {
	at, _ := time.Parse(runLayout, r.ID)
	return at
}
