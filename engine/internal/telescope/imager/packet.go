package imager

import (
	"bytes"
	"image"
	"log"
	"slices"
	"sync"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
)

// The ICD's values for a clear filter, and for a focus and a reticle that are not known.
const (
	filterClear    = 6
	unknownFocusMM = -1000
	unknownReticle = -1
)

// pixelMM is the pitch that we take for the sensors. It gives their focal lengths.
const pixelMM = 0.013

// frameOf returns an exposure's frame, without pixels or scene.
func frameOf(camera imaging.Camera, sensor hardware.Sensor, exposure hardware.Exposure) imaging.Frame {
	return imaging.Frame{
		Camera: camera, Serial: camera.Serial(exposure.Number), Type: imaging.TypeCCDImage, Use: imaging.UseNormal,
		Start: exposure.Start, Integration: exposure.Settings.Integration,
		Binning: exposure.Settings.Binning, Bits: exposure.Settings.Bits,
		Filter: filterClear, FocusMM: unknownFocusMM, Reticle: unknownReticle,
		FocalLengthMM: float32(pixelMM / (sensor.ArcsecPerPixel * sky.Arcsecond)),
	}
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
}

func (p *lazyPacket) pixelBytes() int { return 2 * p.frame.Size() * p.frame.Size() }

// read returns the frame with its pixels, reusing a buffer's memory.
func (p *lazyPacket) read(buffer []uint16) imaging.Frame {
	frame, size := p.frame, p.frame.Size()
	frame.Pixels = slices.Grow(buffer[:0], size*size)[:size*size]
	p.pixels.Read(frame.Pixels, image.Rect(0, 0, size, size))
	return frame
}

// AppendTo implements housekeeping.Blob.
func (p *lazyPacket) AppendTo(dst []byte) []byte { return p.appendLast(dst, imaging.MaxPacketBytes) }

// appendLast appends up to n bytes from the packet's end.
func (p *lazyPacket) appendLast(dst []byte, n int) []byte {
	c := p.cache
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.packet != p {
		c.fill(p)
	}
	return append(dst, c.bytes[max(0, len(c.bytes)-n):]...)
}

// readoutBuffers is shared by the cameras, which are mostly read one after another.
var readoutBuffers = sync.Pool{New: func() any { return new([]uint16) }}

func (c *packetCache) fill(p *lazyPacket) {
	buffer := readoutBuffers.Get().(*[]uint16)
	defer readoutBuffers.Put(buffer)
	frame := p.read(*buffer)
	*buffer = frame.Pixels
	// A scene cannot be sent if it is too large or holds a NaN. The image is then sent
	// with only the scene's cameras or, failing that, with no scene.
	for _, frame.Scene = range [...]imaging.Scene{frame.Scene, {Cameras: frame.Scene.Cameras}, {}} {
		var err error
		c.bytes, err = frame.AppendPacket(c.bytes[:0])
		if err == nil {
			break
		}
		c.logOnce.Do(func() { log.Printf("%v frames are sent without overlays: %v", frame.Camera, err) })
	}
	c.packet = p
}

// lazyPixels is the pixels of a packet alone.
type lazyPixels struct{ packet *lazyPacket }

// AppendTo implements housekeeping.Blob.
func (p lazyPixels) AppendTo(dst []byte) []byte {
	return p.packet.appendLast(dst, p.packet.pixelBytes())
}

// lazyFITS is a BINARY value that makes a frame's FITS file when it is read.
type lazyFITS struct {
	packet  *lazyPacket
	request fits.Request
}

// AppendTo implements housekeeping.Blob.
func (f lazyFITS) AppendTo(dst []byte) []byte {
	frame, out := f.packet.read(nil), bytes.NewBuffer(dst)
	_ = fits.WriteFrame(out, &frame, f.request) // a buffer cannot fail, and the frame has its pixels
	return out.Bytes()
}
