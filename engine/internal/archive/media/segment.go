package media

import (
	"cmp"
	"fmt"
	"net"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// queueLength is ten seconds of sound, and at least as much video. A queued frame takes
// little memory, because its pixels are rendered only when it is encoded.
const queueLength = 10 * ticksPerSecond

// source is a camera or an audible channel.
type source interface {
	// chunk returns the data for a segment's nth tick, if any is due. It runs on the loop.
	chunk(n int, now time.Time, speed float64) (c chunk, due bool)
	// newRenderer returns a function that turns chunks into ffmpeg's input. Only one
	// goroutine may call that function.
	newRenderer() func(chunk) []byte
	format() format
}

// chunk is one tick of sound, or one frame of video.
type chunk struct {
	data housekeeping.Blob
	// exposure is the frame's timestamp, which identifies it.
	exposure float64
	// lateAt is the present time if the camera's next frame is overdue, and otherwise zero.
	lateAt time.Time
}

// format is how a source is encoded and stored.
type format struct {
	folder, extension string
	// encoding holds ffmpeg's options for the input and the codec, and container those for the file.
	encoding, container []string
}

// segment is one file, or one unbroken period of a stream.
type segment struct {
	program string
	source  source
	channel string
	// address is zero for a file.
	address netip.AddrPort
	start   time.Time
	speed   float64
	chunks  chan chunk
	// ticks belongs to the loop.
	ticks int
}

func (s *segment) length() time.Duration { return time.Duration(s.ticks) * tick }

// run encodes until the queue is closed or something fails. It calls onOpen with the
// file's path, or the stream's address.
func (s *segment) run(r *Recorder, onOpen func(target string)) error {
	switch {
	case s.program == "":
		return errNoFFmpeg
	case s.address.IsValid():
		return s.stream(r, onOpen)
	}
	return s.record(r, onOpen)
}

// record gives ffmpeg the open file, so that ffmpeg can finish it even if the engine is killed.
func (s *segment) record(r *Recorder, onOpen func(target string)) error {
	format := s.source.format()
	file, err := r.Archive.Sub(format.folder).CreateStamped(s.channel, format.extension, s.start)
	if err != nil {
		return err
	}
	path := format.folder + "/" + filepath.Base(file.Name())
	r.SetOpen(path, true)
	defer r.SetOpen(path, false)
	onOpen(path)
	comment := fmt.Sprintf("comment=version=1 channel=%s start=%s speed=%g", s.channel, s.start.Format(scl.TimeLayout), s.speed)
	err = s.encode(r.abandoned, slices.Concat(format.encoding, format.container, []string{"-metadata", comment}), file)
	info, statErr := file.Stat()
	err = cmp.Or(err, statErr, file.Sync(), file.Close())
	if statErr == nil && info.Size() == 0 { // no player would open it
		_ = os.Remove(file.Name())
	}
	return err
}

// stream sends the datagrams itself, so that ffmpeg is never given an address.
func (s *segment) stream(r *Recorder, onOpen func(target string)) error {
	conn, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(s.address))
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }()
	onOpen(s.address.String())
	sender := &datagramWriter{conn: conn}
	err = s.encode(r.abandoned, slices.Concat(s.source.format().encoding, []string{"-f", "mpegts"}), sender)
	return cmp.Or(sender.err, err)
}
