package imager

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/net/ipv4"

	"mccs/imaging"
	"mccs/imaging/stream"
)

const (
	// maxQueuedFrames is one second's frames. When the queue is full, new frames are
	// dropped.
	maxQueuedFrames = maxFrameRate
	maxQueuedBytes  = 32 << 20
	// A frame sent all at once would overflow a receiver's buffer, which is commonly
	// 208 KiB. This pace sends one in about a third of the shortest frame time.
	burstDatagrams = 8
	burstPause     = time.Millisecond
)

// sender sends one camera's frames over UDP, off the loop.
type sender struct {
	queue chan queuedFrame
	// via is the interface for multicast, or nil.
	via *net.Interface

	sent, dropped atomic.Int64
	// failure is the error from sending the last frame, or nil.
	failure atomic.Pointer[error]

	// sockets holds a socket for each network, "udp4" or "udp6", that has been used.
	sockets map[string]*net.UDPConn
}

type queuedFrame struct {
	packet *lazyPacket
	to     []netip.AddrPort
}

func newSender(via *net.Interface) *sender {
	return &sender{queue: make(chan queuedFrame, maxQueuedFrames), via: via, sockets: map[string]*net.UDPConn{}}
}

// offer queues a frame, or drops it if the queue is full. It never waits, and it
// ignores zero addresses.
func (s *sender) offer(packet *lazyPacket, to ...netip.AddrPort) {
	to = slices.Compact(slices.DeleteFunc(to, func(a netip.AddrPort) bool { return !a.IsValid() }))
	if len(to) == 0 {
		s.failure.Store(nil)
		return
	}
	if len(s.queue)*packet.Size() > maxQueuedBytes {
		s.dropped.Add(1)
		return
	}
	select {
	case s.queue <- queuedFrame{packet, to}:
	default:
		s.dropped.Add(1)
	}
}

func (s *sender) run(ctx context.Context) {
	var buffer []byte
	for {
		select {
		case <-ctx.Done():
			for _, socket := range s.sockets {
				_ = socket.Close() // nothing is buffered in it
			}
			return
		case p := <-s.queue:
			if room := p.packet.Size() + imaging.MaxPacketBytes; room > cap(buffer) { // the scene and the sync word fit too
				buffer = make([]byte, 0, room)
			}
			buffer = p.packet.AppendTo(buffer[:0])
			if err := s.send(buffer, p.to); err != nil {
				s.failure.Store(&err)
			} else {
				s.failure.Store(nil)
				s.sent.Add(1)
			}
		}
	}
}

// send sends a packet to each address. When one address fails, it goes on with the
// others.
func (s *sender) send(packet []byte, to []netip.AddrPort) (failure error) {
	count := 0
	for datagram := range stream.Datagrams(packet) {
		to = slices.DeleteFunc(to, func(address netip.AddrPort) bool {
			err := s.write(datagram, address)
			if op, ok := errors.AsType[*net.OpError](err); ok {
				err = op.Err
			}
			if err != nil {
				failure = cmp.Or(failure, fmt.Errorf("%v: %w", address, err))
			}
			return err != nil
		})
		count++
		if count%burstDatagrams == 0 {
			time.Sleep(burstPause)
		}
	}
	return failure
}

func (s *sender) write(datagram []byte, to netip.AddrPort) (err error) {
	network := "udp6"
	if to.Addr().Is4() {
		network = "udp4"
	}
	if s.sockets[network] == nil {
		if err := s.open(network); err != nil {
			return err
		}
	}
	_, err = s.sockets[network].WriteToUDPAddrPort(datagram, to)
	return err
}

// open leaves multicast's time to live at 1, so that it stays on its own network.
func (s *sender) open(network string) error {
	socket, err := net.ListenUDP(network, nil)
	if err != nil {
		return err
	}
	if s.via != nil && network == "udp4" {
		if err := ipv4.NewPacketConn(socket).SetMulticastInterface(s.via); err != nil {
			return errors.Join(err, socket.Close())
		}
	}
	s.sockets[network] = socket
	return nil
}
