package picture

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"math"

	"golang.org/x/image/tiff/lzw"

	"mccs/imaging"
)

// hasWideSamples reports whether a TIFF file has 32 bits in a sample, as stacking programs
// write. The TIFF library does not read those.
func (t tags) hasWideSamples() bool { return t.number(tagBits, 1) == 32 }

// readWideSamples reads strips of 32-bit floats or integers, in grey or colour.
func (t tags) readWideSamples() (plane imaging.Plane[float32], err error) {
	width, height, samples := t.number(tagWidth, 0), t.number(tagHeight, 0), t.number(tagSamples, 1)
	if err := checkSize(width, height); err != nil {
		return plane, err
	}
	offsets, lengths := t.numbers(tagStripOffsets), t.numbers(tagStripBytes)
	rows := max(1, min(t.number(tagRowsPerStrip, height), height))
	predictor, photometric := t.number(tagPredictor, 1), t.number(tagPhotometric, 1)
	switch {
	case samples < 1 || samples > 4 || photometric != 1 && photometric != 2:
		return plane, errors.New("with 32 bits, only grey and RGB are read")
	case len(offsets) != (height+rows-1)/rows || len(lengths) != len(offsets) || samples > 1 && t.number(tagPlanar, 1) != 1:
		return plane, errors.New("with 32 bits, only strips of whole pixels are read, and not tiles or separate colours")
	case predictor != 1 && predictor != 3 || width > 1<<20:
		return plane, errors.New("with 32 bits, only the floating-point predictor and rows of up to 1,048,576 pixels are read")
	}
	plane = imaging.Plane[float32]{Width: width, Height: height, Pixels: make([]float32, width*height)}
	stored, values := make([]byte, 4*width*samples), make([]float32, width*samples)
	sampleFormat, compression := t.number(tagSampleFormat, 1), t.number(tagCompression, 1)
	var strip io.Reader
	for y := range height {
		if y%rows == 0 {
			strip, err = unpacked(t.slice(int64(offsets[y/rows]), int64(lengths[y/rows])), compression)
		}
		if err == nil {
			_, err = io.ReadFull(strip, stored)
		}
		if err != nil {
			return plane, fmt.Errorf("row %d: %w", y+1, err)
		}
		t.decodeRow(values, stored, samples, predictor == 3, sampleFormat)
		for x := range width {
			value := values[x*samples]
			if samples >= 3 {
				value = luma(value, values[x*samples+1], values[x*samples+2])
			}
			if math.IsInf(float64(value), 0) {
				value = float32(math.NaN())
			}
			plane.Pixels[y*width+x] = value
		}
	}
	return plane, nil
}

func unpacked(strip []byte, compression int) (io.Reader, error) {
	switch compression {
	case 1:
		return bytes.NewReader(strip), nil
	case 5:
		return lzw.NewReader(bytes.NewReader(strip), lzw.MSB, 8), nil
	case 8, 32946:
		return zlib.NewReader(bytes.NewReader(strip))
	}
	return nil, fmt.Errorf("its compression is number %d, and only LZW and Deflate are read", compression)
}

// decodeRow decodes one row's samples. A predicted row has every sample's highest byte first,
// then the next bytes, and each is a difference from that of the pixel before.
func (t tags) decodeRow(values []float32, stored []byte, samples int, predicted bool, sampleFormat int) {
	const signed, float = 2, 3
	for i := samples; predicted && i < len(stored); i++ {
		stored[i] += stored[i-samples]
	}
	n := len(values)
	for i := range values {
		bits := t.order.Uint32(stored[4*i:])
		if predicted {
			bits = uint32(stored[i])<<24 | uint32(stored[n+i])<<16 | uint32(stored[2*n+i])<<8 | uint32(stored[3*n+i])
		}
		switch sampleFormat {
		case float:
			values[i] = math.Float32frombits(bits)
		case signed:
			values[i] = float32(int32(bits))
		default:
			values[i] = float32(bits)
		}
	}
}
