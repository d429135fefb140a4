package imaging

import (
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"image"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/imaging/sky"
)

func sampleFrame() *Frame {
	f := &Frame{
		Camera: FPI, Serial: 30218, Simulated: true, Use: UseNormal,
		Start: time.Unix(1, 0).UTC(), Sent: time.Unix(2, 0).UTC(), Integration: 1200 * time.Millisecond,
		Binning: 4, Bits: 14, Filter: -1, FocalLengthMM: 1024, FocusMM: -2, Reticle: 0.5, Scaling: Scaling{Min: 0x0102, Max: 0x0304},
		Pixels: make([]uint16, 256*256),
	}
	f.Scene.Cameras[FPI] = FPI.Projection(sky.Attitude(1, 0.5, 2))
	f.Scene.Marks = []Mark{{Kind: MarkPosition, Name: "α Ori", Direction: sky.Direction(1, 0.5)}}
	for i := range f.Pixels {
		f.Pixels[i] = uint16(i+0x0102) & f.FullScale()
	}
	return f
}

func samplePacket(t *testing.T) []byte {
	t.Helper()
	packet, err := sampleFrame().AppendPacket(nil)
	if err != nil {
		t.Fatal(err)
	}
	return packet
}

func TestPacketHasTheDocumentedLayout(t *testing.T) {
	packet := samplePacket(t)
	want := "4d43494d" + "0001" + "0048" + "02" + "01" + "00" + "02" + "01" + "02" + "ffff" + "0000760a" + "000004b0" +
		"000000003b9aca00" + "0000000077359400" + "44800000" + "c0000000" + "3f000000" + "0100" + "0100"
	if got := hex.EncodeToString(packet[:56]); got != want {
		t.Errorf("header\n got %s\nwant %s", got, want)
	}
	if got := packet[64:68]; !bytes.Equal(got, []byte{1, 2, 3, 4}) {
		t.Errorf("the scaling is % x", got)
	}
	if got := packet[len(packet)-2*256*256:][:4]; !bytes.Equal(got, []byte{1, 2, 1, 3}) {
		t.Errorf("first pixels are % x", got)
	}
}

func TestDecodingRestoresTheFrameInTheSameBuffer(t *testing.T) {
	buffer := make([]uint16, SensorSize*SensorSize)
	got := Frame{Pixels: buffer, Scene: Scene{Footprint: &Footprint{}}}
	if err := got.DecodePacket(samplePacket(t)); err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(&got, sampleFrame()) {
		t.Error("the decoded frame differs")
	}
	if &got.Pixels[0] != &buffer[0] {
		t.Error("the pixel buffer was not reused")
	}
}

func TestALongerHeaderIsSkipped(t *testing.T) {
	packet := slices.Insert(samplePacket(t), 72, 9, 9, 9, 9)
	packet[7] = 76
	var got Frame
	if err := got.DecodePacket(packet); err != nil || !reflect.DeepEqual(&got, sampleFrame()) {
		t.Errorf("the frame differs; error %v", err)
	}
}

func TestDamagedPacketsNameTheCause(t *testing.T) {
	good := samplePacket(t)
	with := func(offset int, value byte) []byte {
		packet := slices.Clone(good)
		packet[offset] = value
		return packet
	}
	for cause, packet := range map[string][]byte{
		"shorter than": good[:10], "header says": good[:len(good)-1], "MCIM": with(0, 0), "version 3": with(5, 3),
		"header of 8 bytes": with(7, 8), "camera 3": with(8, 3), "depth": with(12, 3), "binning": with(13, 3),
		"do not make an image": with(52, 2), "over the limit": with(56, 1), "scene: invalid": with(72, '!'),
		"checksum": with(len(good)-1, 0x55),
	} {
		if err := new(Frame).DecodePacket(packet); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want an error with %q", err, cause)
		}
	}
}

func TestAPacketOfAnEarlierReleaseIsWrittenBackByteForByte(t *testing.T) {
	file, err := os.Open("testdata/version1.bin.gz")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	old, _ := io.ReadAll(unpacked) // a short packet fails below
	var frame Frame
	if err := frame.DecodePacket(old); err != nil || frame.Camera != FFI || frame.Size() != 256 || frame.Bits != 8 {
		t.Fatalf("got the %v at %d pixels and %d bits; error %v", frame.Camera, frame.Size(), frame.Bits, err)
	}
	frame.Region = image.Rect(0, 0, 1024, 1024) // as the engine gives it
	if again, err := frame.AppendPacket(nil); err != nil || !bytes.Equal(again, old) {
		t.Errorf("the packet differs; error %v", err)
	}
}

func TestVersion2HasTheDocumentedLayout(t *testing.T) {
	frame := sampleFrame()
	frame.Region, frame.Binning, frame.Bits = image.Rect(0x102, 0x304, 0x102+15, 0x304+9), 3, 12
	frame.Commanded, frame.Cards, frame.Pixels = true, []string{"GAIN    = 3"}, frame.Pixels[:15]
	packet, err := frame.AppendPacket([]byte{9})
	if err != nil {
		t.Fatal(err)
	}
	packet = packet[1:]
	got := hex.EncodeToString(slices.Concat(packet[4:14], packet[52:56], packet[72:84], packet[len(packet)-2:]))
	if want := "0002" + "0054" + "02030002ffff" + "00050003" + "01020304" + "030c0000" + "00000050" + "0110"; got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
	var decoded Frame
	if err := decoded.DecodePacket(packet); err != nil || !reflect.DeepEqual(&decoded, frame) {
		t.Errorf("the decoded frame differs; error %v", err)
	}
	for cause, damage := range map[string][2]byte{
		"binning of 0": {76, 0}, "depth of 17": {77, 17}, "FITS cards": {83, 81}, "over the limit": {72, 0x80}, "do not make": {55, 4},
	} {
		damaged := slices.Clone(packet)
		damaged[damage[0]] = damage[1]
		if err := decoded.DecodePacket(damaged); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want an error with %q", err, cause)
		}
	}
}
