package imager

import (
	"bytes"
	"image"
	"log"
	"slices"
	"sync"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
)

// The ICD's values for a clear filter, and for a filter, a focus and a reticle that are not known.
const (
	filterClear     = 6
	filterUndefined = -1
	unknownFocusMM  = -1000
	unknownReticle  = -1
)

// frameOf returns an exposure's frame, without pixels or scene.
func (c *camera) frameOf(exposure hardware.Exposure) imaging.Frame {
	frame := imaging.Frame{
		Camera: c.name, Serial: c.name.Serial(exposure.Number), Type: imaging.TypeCCDImage, Use: imaging.UseNormal,
		Start: exposure.Start, Integration: exposure.Settings.Integration,
		Binning: exposure.Settings.Binning, Bits: exposure.Settings.Bits,
		Filter: filterClear, FocusMM: unknownFocusMM, Reticle: unknownReticle, FocalLengthMM: focalLengthMM(c.sensor),
		Region: exposure.Settings.RegionOf(c.sensor), Commanded: c.commanded != nil,
		Cards: exposure.Cards[:min(len(exposure.Cards), imaging.MaxCards)],
	}
	if frame.Commanded {
		frame.Filter = filterUndefined // the ICD's codes are for SOFIA's wheels
	}
	return frame
}

func focalLengthMM(sensor hardware.Sensor) float32 {
	return float32(sensor.PixelMicrons / 1000 / (sensor.ArcsecPerPixel * sky.Arcsecond))
}

// packetCache holds a camera's most recently read packet, so that many subscribers
// cost one readout. The mission loop never takes its lock.
type packetCache struct {
	mu      sync.Mutex
	packet  *lazyPacket
	bytes   []byte
	logOnce sync.Once
}

// lazyPacket is a BINARY value that reads out the pixels only when someone asks for
// its bytes.
type lazyPacket struct {
	frame  imaging.Frame
	pixels hardware.Readout
	cache  *packetCache

	// shared is made once, for a frame that is too large to copy for each reader.
	sharedOnce sync.Once
	shared     []byte
}

func (p *lazyPacket) pixelBytes() int { return 2 * p.frame.Width() * p.frame.Height() }

// read returns the frame with its pixels, which must not be changed. If they must first
// be computed, it uses a buffer's memory.
func (p *lazyPacket) read(buffer *[]uint16) imaging.Frame {
	frame := p.frame
	if ready, ok := p.pixels.(hardware.Image); ok {
		frame.Pixels = ready.Pixels
		return frame
	}
	count := p.pixelBytes() / 2
	*buffer = slices.Grow((*buffer)[:0], count)[:count]
	frame.Pixels = *buffer
	p.pixels.Read(frame.Pixels, image.Rect(0, 0, frame.Width(), frame.Height()))
	return frame
}

// AppendTo implements housekeeping.Blob.
func (p *lazyPacket) AppendTo(dst []byte) []byte { return p.appendLast(dst, imaging.MaxPacketBytesV2) }

// Size implements housekeeping.LargeBlob.
func (p *lazyPacket) Size() int { return p.pixelBytes() }

// Shared implements housekeeping.LargeBlob.
func (p *lazyPacket) Shared() []byte {
	p.sharedOnce.Do(func() { p.shared = p.encode(nil) })
	return p.shared
}

// appendLast appends up to n bytes from the packet's end.
func (p *lazyPacket) appendLast(dst []byte, n int) []byte {
	if whole, ok := housekeeping.SharedBytes(p); ok {
		for piece := range slices.Chunk(whole[max(0, len(whole)-n):], 1<<20) { // one long copy would hold up every goroutine
			dst = append(dst, piece...)
		}
		return dst
	}
	c := p.cache
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.packet != p {
		c.bytes = p.encode(c.bytes)
		c.packet = p
	}
	return append(dst, c.bytes[max(0, len(c.bytes)-n):]...)
}

// readoutBuffers is shared by the cameras, which are mostly read one after another.
var readoutBuffers = sync.Pool{New: func() any { return new([]uint16) }}

// encode returns the packet, in the memory of old.
func (p *lazyPacket) encode(old []byte) (packet []byte) {
	buffer := readoutBuffers.Get().(*[]uint16)
	defer readoutBuffers.Put(buffer)
	frame := p.read(buffer)
	// A scene cannot be sent if it is too large or holds a NaN. The image is then sent
	// with only the scene's cameras or, failing that, with no scene.
	for _, frame.Scene = range [...]imaging.Scene{frame.Scene, {Cameras: frame.Scene.Cameras, Solved: frame.Scene.Solved}, {}} {
		var err error
		packet, err = frame.AppendPacket(old[:0])
		if err == nil {
			break
		}
		p.cache.logOnce.Do(func() { log.Printf("%v frames are sent without overlays: %v", frame.Camera, err) })
	}
	return packet
}

// lazyPixels is the pixels of a packet alone.
type lazyPixels struct{ packet *lazyPacket }

// AppendTo implements housekeeping.Blob.
func (p lazyPixels) AppendTo(dst []byte) []byte {
	return p.packet.appendLast(dst, p.packet.pixelBytes())
}

// Size implements housekeeping.LargeBlob.
func (p lazyPixels) Size() int { return p.packet.pixelBytes() }

// Shared implements housekeeping.LargeBlob.
func (p lazyPixels) Shared() []byte {
	whole := p.packet.Shared()
	return whole[max(0, len(whole)-p.Size()):]
}

// lazyFITS is a BINARY value that makes a frame's FITS file when it is first read.
type lazyFITS struct {
	size int
	file func() []byte
}

func newLazyFITS(packet *lazyPacket, request fits.Request) *lazyFITS {
	return &lazyFITS{packet.Size(), sync.OnceValue(func() []byte { return packet.fitsFile(request) })}
}

// AppendTo implements housekeeping.Blob.
func (f *lazyFITS) AppendTo(dst []byte) []byte { return append(dst, f.file()...) }

// Size implements housekeeping.LargeBlob.
func (f *lazyFITS) Size() int { return f.size }

// Shared implements housekeeping.LargeBlob.
func (f *lazyFITS) Shared() []byte { return f.file() }

func (p *lazyPacket) fitsFile(request fits.Request) []byte {
	const headerRoom = 256 << 10 // so that the buffer is not copied as it grows
	frame := p.read(new([]uint16))
	out := bytes.NewBuffer(make([]byte, 0, p.Size()+headerRoom))
	_ = fits.WriteFrame(out, &frame, request) // a buffer cannot fail, and the frame has its pixels
	return out.Bytes()
}
