package fits

import (
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"strconv"

	"mccs/imaging"
)

// checkPlane refuses an image whose planes are empty or too large.
func (l layout) checkPlane() error {
	pixels := float64(l.axes[0]) * float64(l.axes[1])
	if pixels > maxPixels || pixels == 0 || pixels*float64(l.pixelBytes()) > l.bytes {
		return fmt.Errorf("an image of %d × %d is empty, or over the limit of %d pixels", l.axes[0], l.axes[1], maxPixels)
	}
	return nil
}

// readPlane reads the plane that is next in r. The caller has checked that the file holds the data.
func readPlane(r io.Reader, header Header, data layout) (plane imaging.Plane[float32], err error) {
	plane = imaging.Plane[float32]{Width: int(data.axes[0]), Height: int(data.axes[1]), Pixels: make([]float32, data.axes[0]*data.axes[1])}
	scaling, size := scalingOf(header, data.bitpix), data.pixelBytes()
	const maxPixelsPerRead = 8192 // limits the buffer, however long a row is
	values := make([]float64, min(plane.Width, maxPixelsPerRead))
	buffer := make([]byte, size*len(values))
	for y := plane.Height - 1; y >= 0; y-- {
		for row := plane.Pixels[y*plane.Width:][:plane.Width]; len(row) > 0; {
			count := min(len(row), maxPixelsPerRead)
			if _, err := io.ReadFull(r, buffer[:count*size]); err != nil {
				return plane, err
			}
			scaling.decode(values[:count], buffer, data.bitpix)
			scaling.apply(row, values[:count])
			row = row[count:]
		}
	}
	return plane, nil
}

// decodeValues fills values from the start of data.
func decodeValues(values []float64, data []byte, bitpix int) {
	order := binary.BigEndian
	switch bitpix {
	case 8:
		for i := range values {
			values[i] = float64(data[i])
		}
	case 16:
		for i := range values {
			values[i] = float64(int16(order.Uint16(data[2*i:])))
		}
	case 32:
		for i := range values {
			values[i] = float64(int32(order.Uint32(data[4*i:])))
		}
	case 64:
		for i := range values {
			values[i] = float64(int64(order.Uint64(data[8*i:])))
		}
	case -32:
		for i := range values {
			values[i] = float64(math.Float32frombits(order.Uint32(data[4*i:])))
		}
	default:
		for i := range values {
			values[i] = math.Float64frombits(order.Uint64(data[8*i:]))
		}
	}
}

// scaling turns stored values into physical ones. blank is NaN if no value stands for missing data.
type scaling struct {
	zero, scale, blank float64
	// isUnsigned64 says that BZERO makes 64-bit integers unsigned. It is then added while they
	// are still integers, since a float would lose the low bits first.
	isUnsigned64 bool
}

func scalingOf(header Header, bitpix int) scaling {
	s := scaling{zero: header.floatOr("BZERO", 0), scale: header.floatOr("BSCALE", 1), blank: math.NaN()}
	if bitpix > 0 {
		s.blank = header.floatOr("BLANK", math.NaN())
	}
	if bitpix == 64 && s.zero == signBit*s.scale {
		s.zero, s.blank, s.isUnsigned64 = 0, math.NaN(), true
		text, _ := header.Text("BLANK")
		if blank, err := strconv.ParseInt(text, 10, 64); err == nil {
			s.blank = float64(uint64(blank) ^ signBit)
		}
	}
	return s
}

const signBit = 1 << 63

// decode fills values with the stored values that apply takes.
func (s scaling) decode(values []float64, data []byte, bitpix int) {
	if !s.isUnsigned64 || bitpix != 64 {
		decodeValues(values, data, bitpix)
		return
	}
	for i := range values {
		values[i] = float64(binary.BigEndian.Uint64(data[8*i:]) ^ signBit)
	}
}

func (s scaling) apply(pixels []float32, stored []float64) {
	pixels = pixels[:len(stored)]
	for i, raw := range stored {
		value := s.zero + s.scale*raw
		if raw == s.blank || math.Abs(value) > math.MaxFloat32 {
			value = math.NaN()
		}
		pixels[i] = float32(value)
	}
}
