package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/tiff"

	"mccs/imaging/fits"
)

func read(t testing.TB, content []byte) (*fits.Image, error) {
	path := filepath.Join(t.TempDir(), "no extension")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadFile(path)
}

// directory returns a TIFF file with some data at offset 8, and then pairs of a tag and its value.
func directory(data []byte, pairs ...uint32) []byte {
	order := binary.LittleEndian
	out := append(order.AppendUint32([]byte("II*\x00"), uint32(8+len(data))), data...)
	out = order.AppendUint16(out, uint16(len(pairs)/2))
	for pair := range slices.Chunk(pairs, 2) {
		out = order.AppendUint32(append(order.AppendUint16(out, uint16(pair[0])), 4, 0, 1, 0, 0, 0), pair[1])
	}
	return append(out, 0, 0, 0, 0)
}

func floatTIFF(width, height, orientation uint32, values ...float32) []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, values)
	return directory(data, tagWidth, width, tagHeight, height, tagBits, 32, tagStripOffsets, 8,
		tagOrientation, orientation, tagStripBytes, uint32(len(data)), tagSampleFormat, 3)
}

func TestEachDepthKeepsItsCounts(t *testing.T) {
	box := image.Rect(0, 0, 3, 2)
	for want, sources := range map[float32][]draw.Image{
		0x12:   {image.NewGray(box), image.NewRGBA(box), image.NewNRGBA(box), image.NewPaletted(box, color.Palette{color.Black, color.Gray{Y: 0x12}})},
		0x1234: {image.NewGray16(box), image.NewRGBA64(box), image.NewNRGBA64(box)},
	} {
		for _, source := range sources {
			source.Set(2, 1, color.Gray16{Y: 0x1234})
			var asPNG, asTIFF bytes.Buffer
			if png.Encode(&asPNG, source) != nil || tiff.Encode(&asTIFF, source, &tiff.Options{Compression: tiff.Deflate}) != nil {
				t.Fatal("cannot encode")
			}
			for _, content := range [][]byte{asPNG.Bytes(), asTIFF.Bytes()} {
				if got, err := read(t, content); err != nil || !slices.Equal(got.Plane.Pixels, []float32{0, 0, 0, 0, 0, want}) {
					t.Errorf("%T as %q: %v, %v", source, content[:4], got, err)
				}
			}
		}
	}
}

func TestTheEightOrientations(t *testing.T) {
	// The stored rows are 1 2 3 and 4 5 6. EXIF says at which sides the first row and column belong.
	for i, want := range [][]float32{
		{1, 2, 3, 4, 5, 6}, {3, 2, 1, 6, 5, 4}, {6, 5, 4, 3, 2, 1}, {4, 5, 6, 1, 2, 3},
		{1, 4, 2, 5, 3, 6}, {4, 1, 5, 2, 6, 3}, {6, 3, 5, 2, 4, 1}, {3, 6, 2, 5, 1, 4},
	} {
		got, err := read(t, floatTIFF(3, 2, uint32(i+1), 1, 2, 3, 4, 5, 6))
		if err != nil || !slices.Equal(got.Plane.Pixels, want) || got.Plane.Width != 3-i/4 {
			t.Errorf("orientation %d: %v, %v", i+1, got, err)
		}
	}
}

func turnedJPEG(t testing.TB) []byte {
	source := image.NewGray(image.Rect(0, 0, 16, 8))
	draw.Draw(source, image.Rect(0, 0, 8, 8), image.White, image.Point{}, draw.Src)
	var out bytes.Buffer
	if err := jpeg.Encode(&out, source, nil); err != nil {
		t.Fatal(err)
	}
	exif := append([]byte("Exif\x00\x00"), directory(nil, tagOrientation, 8)...)
	return slices.Concat([]byte{0xff, 0xd8, 0xff, 0xe1, 0, byte(2 + len(exif))}, exif, out.Bytes()[2:])
}

func TestAJPEGIsTurnedAsItsCameraWasHeld(t *testing.T) {
	got, err := read(t, turnedJPEG(t))
	if err != nil || got.Plane.Height != 16 || got.Plane.At(4, 2) > 5 || got.Plane.At(4, 12) < 250 {
		t.Errorf("%v, %v", got, err)
	}
}

func TestABadFileIsRefusedWithItsCause(t *testing.T) {
	for want, content := range map[string][]byte{
		"not a FITS, TIFF, PNG or JPEG": []byte("GIF89a"),
		"cannot be read as JPEG":        turnedJPEG(t)[:200],
		"cannot be read as PNG":         []byte("\x89PNG"),
		"row 2":                         floatTIFF(1, 2, 1, 5),
		"4294967295 × 4294967295":       floatTIFF(math.MaxUint32, math.MaxUint32, 1),
		"over the limit":                directory(nil, tagWidth, 20000, tagHeight, 20000, tagBits, 8, tagPhotometric, 1),
	} {
		if _, err := read(t, content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzTags(f *testing.F) {
	f.Add(floatTIFF(3, 2, 6, 1, 2, 3, 4, 5, 6))
	f.Add(turnedJPEG(f))
	f.Fuzz(func(t *testing.T, content []byte) {
		for _, format := range formats {
			tags := readTags(format.exif(append(content, 0, 0)))
			if tags.number(tagWidth, 0) > 1000 || tags.number(tagHeight, 0) > 1000 {
				continue
			}
			if plane, err := tags.readWideSamples(); err == nil && len(plane.Pixels) != plane.Width*plane.Height {
				t.Errorf("%d pixels for %d × %d", len(plane.Pixels), plane.Width, plane.Height)
			}
		}
	})
}
