package archive

import (
	"math"
	"slices"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
)

// mountedNode is a node that was mounted below a source later, such as a position.
type mountedNode struct {
	path string
	def  *dictionary.Node
}

// groupSampler decides which updates of one data group are recorded.
type groupSampler struct {
	// These never change, so the writer may read them.
	group       *housekeeping.Group
	root        *dictionary.Node
	mountedNode *mountedNode
	isImage     bool

	// The rest belong to the loop.
	source *source
	values []housekeeping.Value
	// One update in every nsample is recorded. updateCount counts the updates since the last one that was due.
	nsample, updateCount int64
	// gapSeconds is the shortest mission time between two records, or 0.
	gapSeconds            float64
	recordedAt, updatedAt float64
	// landed says that the flight is over, so that no frame is kept.
	landed bool
	// busyCount counts the updates that have followed each other with no pause.
	busyCount int
	// recorded says that at least one update has been recorded.
	recorded bool
	// skipped says that the newest update was not recorded.
	skipped bool
	// unwritten says that the queue had no room for the last record.
	unwritten bool
	wasSilent bool
}

func newGroupSampler(owner *source, group *housekeeping.Group, root *dictionary.Node, mounted *mountedNode) *groupSampler {
	s := &groupSampler{
		group: group, root: root, mountedNode: mounted, isImage: runs.IsImage(group.Path),
		source: owner, values: make([]housekeeping.Value, len(group.Items)), recordedAt: math.Inf(-1),
	}
	for i, item := range group.Items { // allocate here, so that publishing does not have to
		_, count := item.Def.Layout()
		s.values[i].Numbers = slices.Grow(s.values[i].Numbers, count)
	}
	return s
}

// A group that declares no rate is fast data too, after this many updates with no pause.
const busyUpdates, pauseSeconds = 10, 3

// isBusy is never true of alerts and comments, because each of those must be kept.
func (s *groupSampler) isBusy() bool {
	return s.busyCount >= busyUpdates && s.group.Path != runs.MessageGroup && s.group.Path != runs.CommentGroup && s.group.Path != runs.HandledGroup
}

// due reports whether to record the update that has just come.
func (s *groupSampler) due(now, speed float64, config *settings.Archive) bool {
	// Steps of the clock make updates come a little early or late.
	const slack = 0.01
	s.busyCount++
	if now-s.updatedAt > pauseSeconds*max(speed, 1) {
		s.busyCount = 0
	}
	s.updatedAt = now
	s.skipped = true
	s.wasSilent = false
	s.updateCount++
	// A fast clock fills the disk no faster, in real time, than an ordinary one.
	gap := s.gapSeconds - slack
	switch rate := s.group.Def.RateHz; {
	case s.nsample == 0 || s.isImage && (!config.Frames || s.landed):
		return false
	case s.isImage:
		gap = config.FrameIntervalSeconds*max(speed, 1) - slack
	case s.landed && rate == 0 && s.isBusy():
		gap = landedGapSeconds*max(speed, 1) - slack
	case rate > 0 && speed > 1:
		gap = max(s.gapSeconds, float64(s.nsample)/max(rate, s.group.Def.ArchiveRateHz))*speed - slack
	}
	if s.recorded && now >= s.recordedAt && (s.updateCount < s.nsample || now-s.recordedAt < gap) {
		return false
	}
	s.updateCount = 0
	return true
}

// silent reports whether a group has missed its last few updates. It returns true only if
// the previous call found the same, because just after a jump of the clock every group
// seems to have missed some.
func (s *groupSampler) silent(now, speed float64) bool {
	period := 1.0
	if rate := s.group.Def.RateHz; rate > 0 {
		period = 1 / rate
	}
	before := s.wasSilent
	s.wasSilent = math.Abs(now-s.updatedAt) > max(3*period, speed)
	return before && s.wasSilent
}
