package settings

import (
	"net/netip"
	"slices"
	"strings"
	"time"
)

// RecordingChannels are the cameras and the audible channels.
var RecordingChannels = []string{"wfi", "ffi", "fpi", "md", "to"}

// Recording is the section for video and sound.
type Recording struct {
	// Start lists the channels that are recorded from the engine's start.
	Start          []string `toml:"start"`
	SegmentMinutes float64  `toml:"segment_minutes"`
	FrameRate      int      `toml:"frame_rate"`
	StreamHosts    []string `toml:"stream_hosts"`
}

var defaultRecording = Recording{SegmentMinutes: 10, FrameRate: 5}

// Segment returns the length of a file.
func (r Recording) Segment() time.Duration {
	return time.Duration(r.SegmentMinutes * float64(time.Minute))
}

// MayStreamTo reports whether a host is listed.
func (r Recording) MayStreamTo(host netip.Addr) bool {
	return slices.ContainsFunc(r.StreamHosts, func(text string) bool {
		listed, err := netip.ParseAddr(text)
		return err == nil && listed == host
	})
}

func (r Recording) check() error {
	switch {
	case !(r.SegmentMinutes >= 3 && r.SegmentMinutes <= 1440): // the ICD's range
		return badValue("recording.segment_minutes", "must be from 3 to 1440, not %g", r.SegmentMinutes)
	case r.FrameRate < 1 || r.FrameRate > 10:
		return badValue("recording.frame_rate", "must be from 1 to 10, not %d", r.FrameRate)
	}
	for _, name := range r.Start {
		if !slices.Contains(RecordingChannels, name) {
			return badValue("recording.start", "may list %s, not %.60q", strings.Join(RecordingChannels, ", "), name)
		}
	}
	for _, text := range r.StreamHosts {
		if host, err := netip.ParseAddr(text); err != nil || host.IsUnspecified() {
			return badValue("recording.stream_hosts", "must list IP addresses, without ports, not %.60q", text)
		}
	}
	return nil
}
