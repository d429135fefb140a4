// Package stream carries a guide camera's frames over UDP, as the ICD's Appendix
// C-1 describes: each imager packet is followed by a sync word, and the two are cut
// into datagrams.
package stream

import (
	"bytes"
	"fmt"
	"iter"
	"net"
	"net/netip"
	"slices"

	"mccs/imaging"
)

const (
	datagramBytes = 8192
	syncWord      = "\xfe\x6b\x28\x40"
	packetStart   = "MCIM"
	version2Start = packetStart + "\x00\x02"
)

// Datagrams splits a packet and its sync word into datagrams. All but the last have 8,192 bytes.
// Like append, it may write beyond the packet's length.
func Datagrams(packet []byte) iter.Seq[[]byte] {
	return slices.Chunk(append(packet, syncWord...), datagramBytes)
}

// Receiver puts one camera's frames together again.
type Receiver struct {
	conn *net.UDPConn
	// partial holds the datagrams of the current frame that have arrived so far.
	partial []byte
	dropped int
}

// Listen receives on an address of this machine, or joins a multicast group on an
// interface. If via is nil, the system chooses the interface.
func Listen(address netip.AddrPort, via *net.Interface) (_ *Receiver, err error) {
	r := &Receiver{}
	local := net.UDPAddrFromAddrPort(address)
	if address.Addr().IsMulticast() {
		r.conn, err = net.ListenMulticastUDP("udp", via, local)
	} else {
		r.conn, err = net.ListenUDP("udp", local)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot receive frames: %w", err)
	}
	_ = r.conn.SetReadBuffer(2 * imaging.MaxPacketBytes) // a smaller buffer loses more frames, but still works
	return r, nil
}

// Addr returns the address that the receiver is bound to.
func (r *Receiver) Addr() netip.AddrPort { return r.conn.LocalAddr().(*net.UDPAddr).AddrPort() }

// Next waits for a whole frame. A frame whose datagrams are missing or out of order
// is dropped, and other frames are not affected. Next fails once the receiver is closed.
func (r *Receiver) Next(frame *imaging.Frame) error {
	var datagram [datagramBytes]byte
	for {
		n, err := r.conn.Read(datagram[:])
		if err != nil {
			return err
		}
		if r.add(datagram[:n], frame) {
			return nil
		}
	}
}

// add reports whether a datagram completed the frame.
func (r *Receiver) add(datagram []byte, frame *imaging.Frame) bool {
	limit := imaging.MaxPacketBytes
	if bytes.HasPrefix(r.partial, []byte(version2Start)) {
		limit = imaging.MaxPacketBytesV2
	}
	if bytes.HasPrefix(datagram, []byte(packetStart)) || len(r.partial) > limit+len(syncWord) {
		r.drop()
	}
	r.partial = append(r.partial, datagram...)
	// Pixels can look like the sync word, so only the packet's own length and
	// checksum show that it is whole.
	if packet, ends := bytes.CutSuffix(r.partial, []byte(syncWord)); ends && frame.DecodePacket(packet) == nil {
		r.partial = r.partial[:0]
		return true
	}
	if len(datagram) < datagramBytes {
		r.drop()
	}
	return false
}

func (r *Receiver) drop() {
	if len(r.partial) > 0 {
		r.partial = r.partial[:0]
		r.dropped++
	}
}

// Dropped counts the frames of which only a part came. Call it between calls of Next.
func (r *Receiver) Dropped() int { return r.dropped }

// Close may be called from any goroutine, and ends a call of Next.
func (r *Receiver) Close() error { return r.conn.Close() }
