package imaging

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"slices"
	"strings"
	"time"
)

// Limits of an imager packet, in bytes.
const (
	// MaxPacketBytes is the limit of version 1, which carries SOFIA's frames.
	MaxPacketBytes = maxHeaderBytes + maxSceneBytes + 2*SensorSize*SensorSize
	// MaxPacketBytesV2 is the limit of version 2, which carries any frame.
	MaxPacketBytesV2 = maxHeaderBytes + maxSceneBytes + MaxCards*cardBytes + 2*MaxSensorPixels

	headerBytes    = 72
	extensionBytes = 12
	cardBytes      = 80
	maxHeaderBytes = 1024
	maxSceneBytes  = 1 << 20
)

// MaxCards is the most FITS cards that a packet carries.
const MaxCards = 1000

const (
	packetMagic   = 0x4d43494d // "MCIM"
	flagSimulated = 1
	flagCommanded = 2
	maxBinning    = 16
)

// The values that the ICD's pixel_format and pixel_grouping index.
var (
	bitDepths = []int{8, 14, 16}
	binnings  = []int{1, 2, 4}
)

// packetHeader is the layout on the wire, as docs/reference/frame-format.md gives it.
type packetHeader struct {
	commonHeader
	// Only version 2 sends the extension.
	headerExtension
}

type headerExtension struct {
	// Left and Top are the frame's corner on the sensor, in unbinned pixels.
	Left, Top     uint16
	Binning, Bits uint8
	_             uint16
	CardBytes     uint32
}

type commonHeader struct {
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
	// Checksum is the CRC-32 of all that follows the header.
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
	bounds := f.Bounds()
	if err := f.checkLayout(); err != nil {
		return dst, fmt.Errorf("imager packet: %w", err)
	}
	var header packetHeader
	header.commonHeader = commonHeader{
		Magic:         packetMagic,
		Version:       1,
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
		Columns:       uint16(f.Width()),
		Rows:          uint16(f.Height()),
		SceneBytes:    uint32(len(scene)),
		PixelBytes:    uint32(2 * len(f.Pixels)),
		Scaling:       f.Scaling,
	}
	if f.Simulated {
		header.Flags |= flagSimulated
	}
	if f.Commanded {
		header.Flags |= flagCommanded
	}
	header.headerExtension = headerExtension{
		Left: uint16(bounds.Min.X), Top: uint16(bounds.Min.Y), Binning: uint8(f.Binning), Bits: uint8(f.Bits),
		CardBytes: uint32(len(f.Cards) * cardBytes),
	}
	if bounds != wholeSOFIASensor || len(f.Cards) > 0 || f.PixelFormat() < 0 || f.PixelGrouping() < 0 {
		header.Version = 2
		header.HeaderBytes += extensionBytes
	}
	if err := header.check(); err != nil {
		return dst, fmt.Errorf("imager packet: %w", err)
	}
	if need := len(dst) + header.packetBytes(); need > cap(dst) {
		const spare = 4 << 10 // so that a slightly longer scene fits next time
		dst = append(make([]byte, 0, need+spare), dst...)
	}
	start := len(dst)
	dst, err = binary.Append(dst, binary.BigEndian, &header)
	if err != nil {
		return dst, fmt.Errorf("imager packet: %w", err)
	}
	body := start + int(header.HeaderBytes)
	dst = append(dst[:body], scene...)
	for _, card := range f.Cards {
		dst = append(dst, (card + strings.Repeat(" ", cardBytes))[:cardBytes]...)
	}
	end := len(dst) + 2*len(f.Pixels)
	encodePixels(dst[len(dst):end], f.Pixels)
	binary.BigEndian.PutUint32(dst[start+headerBytes-crc32.Size:], checksum(dst[body:end]))
	return dst[:end], nil
}

// checkLayout refuses what would not survive the conversion to the header's small fields.
func (f *Frame) checkLayout() error {
	if !f.Bounds().In(image.Rect(0, 0, MaxSensorSide, MaxSensorSide)) || f.Binning > maxBinning || f.Bits > 16 {
		return fmt.Errorf("no camera has the region %v, a binning of %d and %d bits", f.Region, f.Binning, f.Bits)
	}
	return nil
}

// DecodePacket fills f from a packet, reusing f's pixel buffer and keeping no
// reference to the packet. After an error f is unchanged.
func (f *Frame) DecodePacket(packet []byte) error {
	header, err := decodeHeader(packet)
	if err != nil {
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
	if checksum(body) != header.Checksum {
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
		Binning:       int(header.Binning),
		Bits:          int(header.Bits),
		Filter:        int(header.Filter),
		FocalLengthMM: header.FocalLengthMM,
		FocusMM:       header.FocusMM,
		Reticle:       header.Reticle,
		Scaling:       header.Scaling,
		Scene:         scene,
		Pixels:        resized(f.Pixels, int(header.PixelBytes/2)),
		Commanded:     header.Flags&flagCommanded != 0,
	}
	if header.Version == 2 {
		f.Region = header.region()
	}
	body = body[header.SceneBytes:]
	for card := range slices.Chunk(body[:header.CardBytes], cardBytes) {
		f.Cards = append(f.Cards, strings.TrimRight(string(card), " "))
	}
	decodePixels(f.Pixels, body[header.CardBytes:])
	return nil
}

// decodeHeader reads and checks a header. For version 1 it fills in the extension.
func decodeHeader(packet []byte) (h packetHeader, err error) {
	if _, err := binary.Decode(packet, binary.BigEndian, &h.commonHeader); err != nil {
		return h, fmt.Errorf("%d bytes is shorter than the header of %d", len(packet), headerBytes)
	}
	if h.Version == 2 {
		if _, err := binary.Decode(packet[headerBytes:], binary.BigEndian, &h.headerExtension); err != nil {
			return h, fmt.Errorf("%d bytes is shorter than the header of %d", len(packet), headerBytes+extensionBytes)
		}
	} else if int(h.PixelFormat) < len(bitDepths) && int(h.PixelGrouping) < len(binnings) {
		h.Bits = uint8(bitDepths[h.PixelFormat])
		h.Binning = uint8(binnings[h.PixelGrouping])
	}
	return h, h.check()
}

func (h *packetHeader) region() image.Rectangle {
	corner := image.Pt(int(h.Left), int(h.Top))
	size := image.Pt(int(h.Columns), int(h.Rows)).Mul(int(h.Binning))
	return image.Rectangle{Min: corner, Max: corner.Add(size)}
}

func checksum(body []byte) (sum uint32) {
	for piece := range slices.Chunk(body, pieceLength) {
		sum = crc32.Update(sum, crc32.IEEETable, piece)
	}
	return sum
}

func (h *packetHeader) packetBytes() int {
	return int(h.HeaderBytes) + int(h.SceneBytes) + int(h.CardBytes) + int(h.PixelBytes)
}

func (h *packetHeader) check() error {
	minHeaderBytes := uint16(headerBytes)
	if h.Version == 2 {
		minHeaderBytes += extensionBytes
	}
	region, pixels := h.region(), int64(h.Columns)*int64(h.Rows)
	switch {
	case h.Magic != packetMagic:
		return errors.New(`it does not start with "MCIM"`)
	case h.Version != 1 && h.Version != 2:
		return fmt.Errorf("it is of version %d and this program reads versions 1 and 2", h.Version)
	case h.HeaderBytes < minHeaderBytes || h.HeaderBytes > maxHeaderBytes:
		return fmt.Errorf("a header of %d bytes is outside %d to %d", h.HeaderBytes, minHeaderBytes, maxHeaderBytes)
	case h.Camera >= CameraCount:
		return fmt.Errorf("camera %d is not 0, 1 or 2", uint8(h.Camera))
	case h.Version == 1 && int(h.PixelFormat) >= len(bitDepths):
		return errors.New("the depth is not 8, 14 or 16 bits")
	case h.Version == 1 && int(h.PixelGrouping) >= len(binnings):
		return errors.New("the binning is not 1, 2 or 4")
	case h.Bits < 8 || h.Bits > 16:
		return fmt.Errorf("a depth of %d bits is outside 8 to 16", h.Bits)
	case h.Binning < 1 || h.Binning > maxBinning:
		return fmt.Errorf("a binning of %d is outside 1 to %d", h.Binning, maxBinning)
	case h.SceneBytes > maxSceneBytes:
		return fmt.Errorf("a scene of %d bytes is over the limit of %d", h.SceneBytes, maxSceneBytes)
	case h.CardBytes > MaxCards*cardBytes || h.CardBytes%cardBytes != 0:
		return fmt.Errorf("%d bytes are not up to %d FITS cards of %d bytes", h.CardBytes, MaxCards, cardBytes)
	case pixels > MaxSensorPixels || max(region.Max.X, region.Max.Y) > MaxSensorSide:
		return fmt.Errorf("the region %v is over the limit of %d pixels, or of %d on a side", region, MaxSensorPixels, MaxSensorSide)
	case pixels == 0 || int64(h.PixelBytes) != 2*pixels || h.Version == 1 && region != wholeSOFIASensor:
		return fmt.Errorf("%d × %d pixels in %d bytes do not make an image of version %d", h.Columns, h.Rows, h.PixelBytes, h.Version)
	}
	return nil
}

// encodePixels and decodePixels move four pixels at a time, and then the rest.
func encodePixels(dst []byte, src []uint16) {
	for ; len(src) >= 4 && len(dst) >= 8; src, dst = src[4:], dst[8:] {
		binary.BigEndian.PutUint64(dst, uint64(src[0])<<48|uint64(src[1])<<32|uint64(src[2])<<16|uint64(src[3]))
	}
	for i, pixel := range src {
		binary.BigEndian.PutUint16(dst[2*i:], pixel)
	}
}

func decodePixels(dst []uint16, src []byte) {
	for ; len(src) >= 8 && len(dst) >= 4; src, dst = src[8:], dst[4:] {
		v := binary.BigEndian.Uint64(src)
		dst[0], dst[1], dst[2], dst[3] = uint16(v>>48), uint16(v>>32), uint16(v>>16), uint16(v)
	}
	for i := range dst {
		dst[i] = binary.BigEndian.Uint16(src[2*i:])
	}
}
