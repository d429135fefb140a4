package instruments

import "time"

const (
	// maxUnreadTime is how long bytes may arrive without making a packet.
	maxUnreadTime = 5 * time.Second
	unreadable    = "bytes arrive, but they make no packet of the dictionary"
)

// progress notices a link that receives bytes and makes nothing of them.
type progress struct {
	// bytes is the link's count at the last good packet.
	bytes int64
	// unread is how long there have been further bytes.
	unread time.Duration
	// decoded says that the link has given a packet of the dictionary.
	decoded bool
}

// noteProgress records that the bytes so far have been understood.
func (in *Instrument) noteProgress() {
	if in.link != nil {
		in.progress.bytes = in.link.bytes.Load()
	}
	in.progress.unread = 0
	if in.state == Silent {
		in.setState(Up, "")
	}
}

func (in *Instrument) checkProgress(elapsed time.Duration) {
	if in.link == nil || in.link.bytes.Load() == in.progress.bytes || in.state != Up && in.state != Silent {
		return
	}
	in.progress.unread += elapsed
	if in.progress.unread > maxUnreadTime && in.problem != unreadable {
		in.limiter.reportedState = "" // a link that was silent before is reported anew
		in.setState(Silent, unreadable)
	}
}
