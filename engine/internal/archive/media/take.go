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

// queueLength is ten seconds of sound, and at least as much video. A frame waits
// as a promise of pixels, and so costs little.
const queueLength = 10 * ticksPerSecond

// source is a camera or an audible channel.
type source interface {
	// piece returns what a take holds at its nth tick, if anything. It runs on the loop.
	piece(n int, now time.Time, speed float64) (p piece, due bool)
	// newRenderer returns a function from pieces to ffmpeg's input, for one goroutine.
	newRenderer() func(piece) []byte
	format() format
}

// piece is a tick of sound, or a frame of video.
type piece struct {
	data housekeeping.Blob
	// exposure tells frames apart. lateAt is the time now if the camera has fallen silent.
	exposure float64
	lateAt   time.Time
}

// format is how a source is kept.
type format struct {
	folder, extension string
	// ffmpeg's options for reading and encoding it, and for its file.
	encoding, container []string
}

// take is one file, or one spell of a stream.
type take struct {
	program string
	source  source
	channel string
	// address is zero for a file.
	address netip.AddrPort
	start   time.Time
	speed   float64
	pieces  chan piece
	// ticks belongs to the loop.
	ticks int
}

func (k *take) length() time.Duration { return time.Duration(k.ticks) * tick }

// run works until the queue is closed or something fails. It tells began where its
// output goes.
func (k *take) run(r *Recorder, began func(target string)) error {
	switch {
	case k.program == "":
		return errNoFFmpeg
	case k.address.IsValid():
		return k.stream(r, began)
	}
	return k.record(r, began)
}

// record hands ffmpeg the open file, so that it finishes it even if the engine is killed.
func (k *take) record(r *Recorder, began func(target string)) error {
	format := k.source.format()
	file, err := r.Archive.Sub(format.folder).CreateStamped(k.channel, format.extension, k.start)
	if err != nil {
		return err
	}
	path := format.folder + "/" + filepath.Base(file.Name())
	r.SetOpen(path, true)
	defer r.SetOpen(path, false)
	began(path)
	comment := fmt.Sprintf("comment=version=1 channel=%s start=%s speed=%g", k.channel, k.start.Format(scl.TimeLayout), k.speed)
	err = k.encode(r.abandoned, slices.Concat(format.encoding, format.container, []string{"-metadata", comment}), file)
	info, statErr := file.Stat()
	err = cmp.Or(err, statErr, file.Sync(), file.Close())
	if statErr == nil && info.Size() == 0 { // no player would open it
		_ = os.Remove(file.Name())
	}
	return err
}

// stream does the sending itself, so that ffmpeg never sees an address.
func (k *take) stream(r *Recorder, began func(target string)) error {
	conn, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(k.address))
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }()
	began(k.address.String())
	sender := &datagrams{conn: conn}
	err = k.encode(r.abandoned, slices.Concat(k.source.format().encoding, []string{"-f", "mpegts"}), sender)
	return cmp.Or(sender.err, err)
}
