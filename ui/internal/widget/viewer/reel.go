package viewer

import (
	"slices"

	"mccs/imaging"
)

// reelLength frames of 2 MiB are kept for each camera.
const reelLength = 16

// reel keeps a camera's latest frames, reusing their memory.
type reel struct {
	frames []*imaging.Frame // oldest first
	frozen bool
	// recorded frames come far apart, and their age is no fault.
	recorded bool
	// back is how many frames before the newest the one on show is.
	back int
	// lent is being painted, so its memory is not to be reused.
	lent *imaging.Frame
}

// add reports whether it took the frame. A frozen reel takes only its first.
func (r *reel) add(frame *imaging.Frame) bool {
	if r.frozen && len(r.frames) > 0 {
		return false
	}
	var slot *imaging.Frame
	if len(r.frames) == reelLength {
		slot = r.frames[0]
		r.frames = slices.Delete(r.frames, 0, 1)
	}
	if slot == nil || slot == r.lent {
		slot = new(imaging.Frame)
	}
	slot.CopyFrom(frame)
	r.frames = append(r.frames, slot)
	return true
}

// current returns the frame on show, or nil before the first.
func (r *reel) current() *imaging.Frame {
	if len(r.frames) == 0 {
		return nil
	}
	return r.frames[len(r.frames)-1-r.back]
}

// SetRecorded says whether the frames are a replay's, which show their time and never go stale.
func (v *Viewer) SetRecorded(recorded bool) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.reel.recorded = recorded
}

// Frozen reports whether new frames are being passed over.
func (v *Viewer) Frozen() bool {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.reel.frozen
}

// Freeze holds the recent frames, or goes back to the live ones.
func (v *Viewer) Freeze(frozen bool) {
	v.mu.Lock()
	v.reel.frozen, v.reel.back = frozen, 0
	v.mu.Unlock()
	v.nudge()
}

// Step freezes the viewer and shows a later frame, or an earlier one if by is
// negative. It stops at the ends of what is kept.
func (v *Viewer) Step(by int) {
	v.mu.Lock()
	v.reel.frozen, v.reel.back = true, max(0, min(v.reel.back-by, len(v.reel.frames)-1))
	v.mu.Unlock()
	v.nudge()
}
