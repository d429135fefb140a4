package indi

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strconv"
	"strings"
	"sync/atomic"
	"time"
)

// MaxBLOBBytes is the largest image, both as it is sent and after it is unpacked.
const MaxBLOBBytes = 256 << 20

// BLOB is a file that a device has sent, such as an image.
type BLOB struct {
	// Format is the file name's ending, such as ".fits". A last ".z" has been undone and removed.
	Format string
	Data   []byte
}

// BLOBLink is the connection on which one property's BLOBs come.
type BLOBLink struct{ ready atomic.Bool }

// Ready reports whether the server has agreed to send the BLOBs. One that is made before
// then is lost, with no error.
func (l *BLOBLink) Ready() bool { return l.ready.Load() }

// ReceiveBLOBs opens a connection for a property's BLOBs alone, so that no other message
// waits behind an image. It keeps that connection open until the client closes. It calls
// deliver on a goroutine of its own, with each BLOB or with why the connection ended.
func (d *Device) ReceiveBLOBs(property string, deliver func(BLOB, error)) *BLOBLink {
	link := &BLOBLink{}
	serve := func(ctx context.Context, conn net.Conn) error {
		stop := context.AfterFunc(ctx, func() { _ = conn.Close() }) // which only ends the reading
		defer stop()
		// The server takes these in order, so the property's definition shows that it has the first.
		address := fmt.Sprintf(`device="%s" name="%s"`, escape(d.name), escape(property))
		err := write(conn, "<enableBLOB "+address+">Also</enableBLOB>\n"+getProperties(d.name, property))
		for in := newReader(watchedConn{conn, d}, MaxBLOBBytes); err == nil; {
			var m message
			m, err = in.next()
			if err == nil && m.device == d.name && m.property.Name == property {
				link.ready.Store(m.verb != verbDelete)
				for _, blob := range m.blobs {
					deliver(blob, nil)
				}
			}
		}
		return err
	}
	d.client.keepConnected(serve, func(err error) {
		if link.ready.Load() {
			deliver(BLOB{}, err) // first, so that the cause is known when the loss is noticed
		}
		link.ready.Store(false)
	})
	return link
}

// watchedConn is a connection for BLOBs. Its reading fails if it stays silent while the
// device answers on the main connection, because a router can drop one of them and say nothing.
type watchedConn struct {
	net.Conn
	device *Device
}

func (c watchedConn) Read(out []byte) (int, error) {
	for unanswered := time.Duration(0); unanswered < maxSilence; unanswered += pingPeriod {
		if err := c.SetReadDeadline(time.Now().Add(pingPeriod)); err != nil {
			return 0, err
		}
		n, err := c.Conn.Read(out)
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			return n, err
		}
		if !c.device.isAnswering() {
			unanswered = 0
		} else if unanswered > 0 {
			if err := write(c.Conn, getProperties(c.device.name, connection)); err != nil {
				return 0, err
			}
		}
	}
	return 0, fmt.Errorf("it has been silent for %.0f s", maxSilence.Seconds())
}

// readBLOB reads the text of a oneBLOB. It goes by size, since some servers get len wrong.
func (r *reader) readBLOB(m *message, start xml.StartElement) error {
	room := r.maxBLOB
	for _, earlier := range m.blobs {
		room -= len(earlier.Data)
	}
	size, err := strconv.Atoi(strings.TrimSpace(attribute(start, "size")))
	switch {
	case err != nil || size < 0:
		return fmt.Errorf("an image has the size %.40q", attribute(start, "size"))
	case size > room:
		return fmt.Errorf("an image of %d bytes is larger than the limit of %d on this connection", size, r.maxBLOB)
	}
	// Base64 takes four bytes for three, and the rest is for line ends.
	text := &base64Text{source: r.source, left: 2*room + maxMessageBytes}
	data, err := readUpTo(base64.NewDecoder(base64.StdEncoding, text), room)
	if err != nil || size == 0 { // a size of 0 only reports a state
		return err
	}
	format, packed := strings.CutSuffix(shorten(attribute(start, "format")), ".z")
	if packed {
		data, err = inflate(data, size)
	}
	switch {
	case err != nil:
		return err
	case len(data) != size && !strings.HasSuffix(format, ".fz"): // there, size is that of the unpacked FITS file
		return fmt.Errorf("an image has %d bytes, and says that it has %d", len(data), size)
	}
	m.blobs = append(m.blobs, BLOB{Format: format, Data: data})
	return nil
}

func inflate(packed []byte, size int) ([]byte, error) {
	in, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, fmt.Errorf("an image is damaged: %w", err)
	}
	return readUpTo(in, size)
}

func readUpTo(in io.Reader, limit int) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(in, int64(limit)+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("an image is damaged: %w", err)
	case len(data) > limit:
		return nil, fmt.Errorf("an image is larger than the %d bytes that it may have", limit)
	}
	return data, nil
}

// base64Text reads up to the next tag, and leaves out white space.
type base64Text struct {
	source *source
	left   int
}

func (t *base64Text) Read(out []byte) (n int, err error) {
	for n == 0 && len(out) > 0 {
		if _, err := t.source.Peek(1); err != nil {
			return 0, io.ErrUnexpectedEOF
		}
		window, _ := t.source.Peek(min(len(out), t.source.Buffered())) // these bytes are there already
		window, _, _ = bytes.Cut(window, []byte("<"))
		t.left -= len(window)
		switch {
		case len(window) == 0:
			return 0, io.EOF
		case t.left < 0:
			return 0, errors.New("its text does not end")
		}
		for _, b := range window {
			if b > ' ' {
				out[n] = b
				n++
			}
		}
		_, _ = t.source.Discard(len(window))
	}
	return n, nil
}
