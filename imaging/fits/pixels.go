package fits

import (
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"strconv"

	"mccs/imaging"
)

// readPlane reads an image's first plane. The caller has checked that the file holds the data.
func readPlane(r io.Reader, header Header, data layout) (plane imaging.Plane[float32], err error) {
	pixels := float64(data.axes[0]) * float64(data.axes[1])
	if pixels > maxPixels || pixels == 0 || pixels*float64(data.pixelBytes()) > data.bytes {
		return plane, fmt.Errorf("an image of %d × %d is empty, or over the limit of %d pixels", data.axes[0], data.axes[1], maxPixels)
	}
	plane = imaging.Plane[float32]{Width: int(data.axes[0]), Height: int(data.axes[1]), Pixels: make([]float32, int(pixels))}
	zero, _ := header.Float("BZERO")
	scale, scaled := header.Float("BSCALE")
	if !scaled {
		scale = 1
	}
	stored := storedValue(header, data.bitpix)
	size := data.pixelBytes()
	const maxPixelsPerRead = 8192 // limits the buffer, however long a row is
	buffer := make([]byte, size*min(plane.Width, maxPixelsPerRead))
	for y := plane.Height - 1; y >= 0; y-- {
		for row := plane.Pixels[y*plane.Width:][:plane.Width]; len(row) > 0; {
			count := min(len(row), maxPixelsPerRead)
			if _, err := io.ReadFull(r, buffer[:count*size]); err != nil {
				return plane, err
			}
			for i := range count {
				value := zero + scale*stored(buffer[i*size:])
				if math.Abs(value) > math.MaxFloat32 {
					value = math.NaN()
				}
				row[i] = float32(value)
			}
			row = row[count:]
		}
	}
	return plane, nil
}

// storedValue returns the decoder of one pixel, which gives NaN for BLANK.
func storedValue(header Header, bitpix int) func([]byte) float64 {
	text, _ := header.Text("BLANK")
	blank, err := strconv.ParseInt(text, 10, 64)
	whole := func(value int64) float64 {
		if err == nil && value == blank {
			return math.NaN()
		}
		return float64(value)
	}
	order := binary.BigEndian
	switch bitpix {
	case 8:
		return func(b []byte) float64 { return whole(int64(b[0])) }
	case 16:
		return func(b []byte) float64 { return whole(int64(int16(order.Uint16(b)))) }
	case 32:
		return func(b []byte) float64 { return whole(int64(int32(order.Uint32(b)))) }
	case 64:
		return func(b []byte) float64 { return whole(int64(order.Uint64(b))) }
	case -32:
		return func(b []byte) float64 { return float64(math.Float32frombits(order.Uint32(b))) }
	default:
		return func(b []byte) float64 { return math.Float64frombits(order.Uint64(b)) }
	}
}
