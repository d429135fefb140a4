package imaging

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"time"
)

// Limits of an imager packet, in bytes.
const (
	MaxPacketBytes = maxHeaderBytes + maxSceneBytes + 2*SensorSize*SensorSize

	headerBytes    = 72
	maxHeaderBytes = 1024
	maxSceneBytes  = 1 << 20
)

const (
	packetMagic   = 0x4d43494d // "MCIM"
	packetVersion = 1
	flagSimulated = 1
)

// The values that the ICD's pixel_format and pixel_grouping index.
var (
	bitDepths = []int{8, 14, 16}
	binnings  = []int{1, 2, 4}
)

// packetHeader is the layout on the wire, as docs/reference/frame-format.md gives it.
type packetHeader struct {
	Magic                      uint32
	Version, HeaderBytes       uint16
	Camera                     Camera
	Flags                      uint8
	Type                       ImageType
	Use                        ImageUse
	PixelFormat, PixelGrouping uint8
	Filter                     int16
	Serial, IntegrationMS      uint32
	StartNS, SentNS            int64
	FocalLengthMM, FocusMM     float32
	Reticle                    float32
	Columns, Rows              uint16
	SceneBytes, PixelBytes     uint32
	Scaling                    Scaling
	// Checksum is the CRC-32 of the scene and the pixels.
	Checksum uint32
}

// PixelFormat returns the ICD's pixel_format, or −1 for a depth that the ICD lacks.
func (f *Frame) PixelFormat() int { return slices.Index(bitDepths, f.Bits) }

// PixelGrouping returns the ICD's pixel_grouping, or −1 for a binning that the ICD lacks.
func (f *Frame) PixelGrouping() int { return slices.Index(binnings, f.Binning) }

// AppendPacket appends the frame's packet to dst. The pixels are its last
// 2 × len(f.Pixels) bytes.
func (f *Frame) AppendPacket(dst []byte) ([]byte, error) {
	scene, err := json.Marshal(&f.Scene)
	if err != nil {
		return dst, fmt.Errorf("imager packet: scene: %w", err)
	}
	header := packetHeader{
		Magic:         packetMagic,
		Version:       packetVersion,
		HeaderBytes:   headerBytes,
		Camera:        f.Camera,
		Type:          f.Type,
		Use:           f.Use,
		PixelFormat:   uint8(f.PixelFormat()),
		PixelGrouping: uint8(f.PixelGrouping()),
		Filter:        int16(f.Filter),
		Serial:        uint32(f.Serial),
		IntegrationMS: uint32(f.Integration.Round(time.Millisecond).Milliseconds()),
		StartNS:       f.Start.UnixNano(),
		SentNS:        f.Sent.UnixNano(),
		FocalLengthMM: f.FocalLengthMM,
		FocusMM:       f.FocusMM,
		Reticle:       f.Reticle,
		Columns:       uint16(f.Size()),
		Rows:          uint16(f.Size()),
		SceneBytes:    uint32(len(scene)),
		PixelBytes:    uint32(2 * len(f.Pixels)),
		Scaling:       f.Scaling,
	}
	if f.Simulated {
		header.Flags |= flagSimulated
	}
	if err := header.check(); err != nil {
		return dst, fmt.Errorf("imager packet: %w", err)
	}
	dst = slices.Grow(dst, header.packetBytes())
	dst, err = binary.Append(dst, binary.BigEndian, &header)
	if err != nil {
		return dst, fmt.Errorf("imager packet: %w", err)
	}
	body := len(dst)
	dst = append(dst, scene...)
	end := len(dst) + 2*len(f.Pixels)
	encodePixels(dst[len(dst):end], f.Pixels)
	binary.BigEndian.PutUint32(dst[body-crc32.Size:], crc32.ChecksumIEEE(dst[body:end]))
	return dst[:end], nil
}

// DecodePacket fills f from a packet, reusing f's pixel buffer and keeping no
// reference to the packet. After an error f is unchanged.
func (f *Frame) DecodePacket(packet []byte) error {
	var header packetHeader
	if _, err := binary.Decode(packet, binary.BigEndian, &header); err != nil {
		return fmt.Errorf("imager packet: %d bytes is shorter than the header of %d", len(packet), headerBytes)
	}
	if err := header.check(); err != nil {
		return fmt.Errorf("imager packet: %w", err)
	}
	if len(packet) != header.packetBytes() {
		return fmt.Errorf("imager packet: it has %d bytes but its header says %d", len(packet), header.packetBytes())
	}
	body := packet[header.HeaderBytes:]
	var scene Scene
	if err := json.Unmarshal(body[:header.SceneBytes], &scene); err != nil {
		return fmt.Errorf("imager packet: scene: %w", err)
	}
	if crc32.ChecksumIEEE(body) != header.Checksum {
		return errors.New("imager packet: its checksum is wrong, so it is damaged")
	}
	*f = Frame{
		Camera:        header.Camera,
		Serial:        int(header.Serial),
		Simulated:     header.Flags&flagSimulated != 0,
		Type:          header.Type,
		Use:           header.Use,
		Start:         time.Unix(0, header.StartNS).UTC(),
		Sent:          time.Unix(0, header.SentNS).UTC(),
		Integration:   time.Duration(header.IntegrationMS) * time.Millisecond,
		Binning:       binnings[header.PixelGrouping],
		Bits:          bitDepths[header.PixelFormat],
		Filter:        int(header.Filter),
		FocalLengthMM: header.FocalLengthMM,
		FocusMM:       header.FocusMM,
		Reticle:       header.Reticle,
		Scaling:       header.Scaling,
		Scene:         scene,
		Pixels:        resized(f.Pixels, int(header.PixelBytes/2)),
	}
	decodePixels(f.Pixels, body[header.SceneBytes:])
	return nil
}

func (h *packetHeader) packetBytes() int {
	return int(h.HeaderBytes) + int(h.SceneBytes) + int(h.PixelBytes)
}

func (h *packetHeader) check() error {
	switch {
	case h.Magic != packetMagic:
		return errors.New(`it does not start with "MCIM"`)
	case h.Version != packetVersion:
		return fmt.Errorf("it is of version %d and this program reads version %d", h.Version, packetVersion)
	case h.HeaderBytes < headerBytes || h.HeaderBytes > maxHeaderBytes:
		return fmt.Errorf("a header of %d bytes is outside %d to %d", h.HeaderBytes, headerBytes, maxHeaderBytes)
	case h.Camera >= CameraCount:
		return fmt.Errorf("camera %d is not 0, 1 or 2", uint8(h.Camera))
	case int(h.PixelFormat) >= len(bitDepths):
		return errors.New("the depth is not 8, 14 or 16 bits")
	case int(h.PixelGrouping) >= len(binnings):
		return errors.New("the binning is not 1, 2 or 4")
	case h.SceneBytes > maxSceneBytes:
		return fmt.Errorf("a scene of %d bytes is over the limit of %d", h.SceneBytes, maxSceneBytes)
	}
	size := SensorSize / binnings[h.PixelGrouping]
	if int(h.Columns) != size || int(h.Rows) != size || int(h.PixelBytes) != 2*size*size {
		return fmt.Errorf("%d × %d pixels in %d bytes do not make an image of %d × %d", h.Columns, h.Rows, h.PixelBytes, size, size)
	}
	return nil
}

// encodePixels and decodePixels move four pixels at a time. The number of pixels in
// an image is always a multiple of four.
func encodePixels(dst []byte, src []uint16) {
	for ; len(src) >= 4 && len(dst) >= 8; src, dst = src[4:], dst[8:] {
		binary.BigEndian.PutUint64(dst, uint64(src[0])<<48|uint64(src[1])<<32|uint64(src[2])<<16|uint64(src[3]))
	}
}

func decodePixels(dst []uint16, src []byte) {
	for ; len(src) >= 8 && len(dst) >= 4; src, dst = src[8:], dst[4:] {
		v := binary.BigEndian.Uint64(src)
		dst[0], dst[1], dst[2], dst[3] = uint16(v>>48), uint16(v>>32), uint16(v>>16), uint16(v)
	}
}
