package fits

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"math"

	"mccs/imaging"
)

// WriteImage writes a whole FITS file that holds one image. It writes the cards
// that describe the data itself, and refuses them in header.
func WriteImage[T imaging.Sample](w io.Writer, plane imaging.Plane[T], header Header) error {
	if plane.Width < 1 || plane.Height < 1 || len(plane.Pixels) != plane.Width*plane.Height {
		return fmt.Errorf("%d pixels do not make an image of %d × %d", len(plane.Pixels), plane.Width, plane.Height)
	}
	_, counts := any(plane).(imaging.Plane[uint16])
	bitpix := -32
	var scaling Header
	if counts {
		bitpix = 16
		scaling = Header{Int("BZERO", 1<<15, "the counts are unsigned"), Int("BSCALE", 1, "")}
	}
	structure := Header{
		Bool("SIMPLE", true, "conforms to the FITS Standard"),
		Int("BITPIX", bitpix, "bits in a stored pixel"),
		Int("NAXIS", 2, ""),
		Int("NAXIS1", plane.Width, "columns"),
		Int("NAXIS2", plane.Height, "rows"),
	}
	encoded, err := encodeHeader(append(structure, scaling...), header)
	if err != nil {
		return err
	}
	out := bufio.NewWriterSize(w, 64<<10) // it keeps its first error for Flush
	_, _ = out.Write(encoded)
	var row []byte
	for y := plane.Height - 1; y >= 0; y-- {
		row = row[:0]
		for _, pixel := range plane.Pixels[y*plane.Width:][:plane.Width] {
			if counts {
				row = binary.BigEndian.AppendUint16(row, uint16(pixel)^1<<15)
			} else {
				row = binary.BigEndian.AppendUint32(row, math.Float32bits(float32(pixel)))
			}
		}
		_, _ = out.Write(row)
	}
	_, _ = out.Write(make([]byte, paddingAfter(int64(len(row))*int64(plane.Height))))
	return out.Flush()
}
