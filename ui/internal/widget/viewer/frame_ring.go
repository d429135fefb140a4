package viewer

import (
	"slices"

	"mccs/imaging"
)

const (
	// ringLength is how many frames are kept for each camera. One of SOFIA's takes 2 MiB.
	ringLength = 16
	// maxRingPixels leaves room for fewer of a large camera's frames. The newest is always kept.
	maxRingPixels = 64 << 20
)

// isLarge reports whether a frame is too slow to copy under the viewer's lock, or to paint again
// whenever the pointer moves. The memory of such a frame is never reused, so it never changes.
func isLarge(frame *imaging.Frame) bool { return len(frame.Pixels) > 2<<20 }

// frameRing keeps a camera's latest frames, reusing their memory.
type frameRing struct {
	frames []*imaging.Frame // oldest first
	frozen bool
	// recorded is set in a replay, whose frames come far apart and are never stale.
	recorded bool
	// back counts from the newest frame to the one that is shown. Zero shows the newest.
	back int
	// painting is the frame that is being painted, whose memory must not be reused.
	painting *imaging.Frame
}

// add puts a frame in the ring, and reports whether it did. It copies a small frame, and keeps
// a large one itself. A frozen ring takes a frame only if it is empty.
func (r *frameRing) add(frame *imaging.Frame) bool {
	if r.frozen && len(r.frames) > 0 {
		return false
	}
	pixels := len(frame.Pixels)
	for _, kept := range r.frames {
		pixels += len(kept.Pixels)
	}
	var slot *imaging.Frame
	for len(r.frames) == ringLength || len(r.frames) > 0 && pixels > maxRingPixels {
		slot = r.frames[0]
		pixels -= len(slot.Pixels)
		r.frames = slices.Delete(r.frames, 0, 1)
	}
	if !isLarge(frame) {
		if slot == nil || slot == r.painting || isLarge(slot) {
			slot = new(imaging.Frame)
		}
		slot.CopyFrom(frame)
		frame = slot
	}
	r.frames = append(r.frames, frame)
	return true
}

// current returns the frame on show, or nil before the first.
func (r *frameRing) current() *imaging.Frame {
	if len(r.frames) == 0 {
		return nil
	}
	return r.frames[len(r.frames)-1-r.back]
}

// SetRecorded says whether the frames are a replay's, which show their time and never go stale.
func (v *Viewer) SetRecorded(recorded bool) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.ring.recorded = recorded
}

// Frozen reports whether new frames are being ignored.
func (v *Viewer) Frozen() bool {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.ring.frozen
}

// Freeze holds the recent frames, or goes back to the live ones.
func (v *Viewer) Freeze(frozen bool) {
	v.mu.Lock()
	v.ring.frozen, v.ring.back = frozen, 0
	v.mu.Unlock()
	v.wakeRenderLoop()
}

// Step freezes the viewer and shows a later frame, or an earlier one if by is
// negative. It stops at the ends of what is kept.
func (v *Viewer) Step(by int) {
	v.mu.Lock()
	v.ring.frozen = true
	v.ring.back = max(0, min(v.ring.back-by, len(v.ring.frames)-1))
	v.mu.Unlock()
	v.wakeRenderLoop()
}
