package media

import (
	"errors"
	"io"
	"syscall"
)

// Seven packets of a transport stream are the most that fit in an Ethernet frame.
const (
	packetBytes   = 188
	datagramBytes = 7 * packetBytes
)

// datagramWriter cuts a transport stream into datagrams of whole packets.
type datagramWriter struct {
	conn io.Writer
	rest []byte
	err  error
}

func (d *datagramWriter) Write(p []byte) (int, error) {
	stream := append(d.rest, p...) //nolint:gocritic // rest is set from it below
	for len(stream) >= packetBytes {
		n := min(datagramBytes, len(stream)-len(stream)%packetBytes)
		// ECONNREFUSED only means that the viewer has not opened a player yet.
		if _, err := d.conn.Write(stream[:n]); err != nil && !errors.Is(err, syscall.ECONNREFUSED) {
			d.err = err
			return 0, err
		}
		stream = stream[n:]
	}
	d.rest = append(d.rest[:0], stream...)
	return len(p), nil
}
