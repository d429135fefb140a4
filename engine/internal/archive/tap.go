package archive

import (
	"math"
	"slices"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
)

// graft is a node that was mounted below a source after it, such as a position.
type graft struct {
	path string
	def  *dictionary.Node
}

// tap takes the updates of one data group.
type tap struct {
	// These never change, so the writer may read them.
	group   *housekeeping.Group
	root    *dictionary.Node
	graft   *graft
	isImage bool

	// The rest belong to the loop.
	source            *source
	values            []housekeeping.Value
	nsample, passed   int64
	gapSeconds        float64
	keptAt, updatedAt float64
	// recorded says that an update has been kept, behind that the newest was passed
	// over, and unwritten that the queue had no room for it.
	recorded, behind, unwritten bool
	wasSilent                   bool
}

func newTap(s *source, group *housekeeping.Group, root *dictionary.Node, place *graft) *tap {
	t := &tap{
		group: group, root: root, graft: place, isImage: runs.IsImage(group.Path),
		source: s, values: make([]housekeeping.Value, len(group.Items)), keptAt: math.Inf(-1),
	}
	for i, item := range group.Items { // now, so that publishing need not
		_, count := item.Def.Layout()
		t.values[i].Numbers = slices.Grow(t.values[i].Numbers, count)
	}
	return t
}

// due says whether to keep the update that has just come.
func (t *tap) due(now, speed float64, s *settings.Archive) bool {
	// Steps of the clock make updates come a little early or late.
	const slack = 0.01
	t.updatedAt, t.behind, t.wasSilent = now, true, false
	t.passed++
	// A fast clock fills the disk no faster, in real time, than an ordinary one.
	gap := t.gapSeconds - slack
	switch rate := t.group.Def.RateHz; {
	case t.nsample == 0 || t.isImage && !s.Frames:
		return false
	case t.isImage:
		gap = s.FrameIntervalSeconds*max(speed, 1) - slack
	case rate > 0 && speed > 1:
		gap = max(t.gapSeconds, float64(t.nsample)/max(rate, t.group.Def.ArchiveRateHz))*speed - slack
	}
	if t.recorded && now >= t.keptAt && (t.passed < t.nsample || now-t.keptAt < gap) {
		return false
	}
	t.passed = 0
	return true
}

// silent reports whether a group has missed its last few updates. It must be asked
// twice, since just after a jump of the clock every group seems to have.
func (t *tap) silent(now, speed float64) bool {
	period := 1.0
	if rate := t.group.Def.RateHz; rate > 0 {
		period = 1 / rate
	}
	before := t.wasSilent
	t.wasSilent = math.Abs(now-t.updatedAt) > max(3*period, speed)
	return before && t.wasSilent
}
