package picture

import (
	"bytes"
	"encoding/binary"
)

// The numbers of TIFF's tags.
const (
	tagWidth        = 256
	tagHeight       = 257
	tagBits         = 258
	tagCompression  = 259
	tagPhotometric  = 262
	tagStripOffsets = 273
	tagOrientation  = 274
	tagSamples      = 277
	tagRowsPerStrip = 278
	tagStripBytes   = 279
	tagPlanar       = 284
	tagPredictor    = 317
	tagSampleFormat = 339
)

// tags is the first directory of a TIFF file or of EXIF data. A damaged one has fewer entries.
type tags struct {
	content, entries []byte
	order            binary.ByteOrder
}

const entryBytes = 12

func readTags(content []byte) tags {
	t := tags{content: content, order: binary.BigEndian}
	if len(content) < 8 {
		return t
	}
	if content[0] == 'I' {
		t.order = binary.LittleEndian
	}
	at := int64(t.order.Uint32(content[4:]))
	if count := t.slice(at, 2); count != nil {
		t.entries = t.slice(at+2, entryBytes*int64(t.order.Uint16(count)))
	}
	return t
}

// slice returns nil for bytes that are not all in the file.
func (t tags) slice(offset, length int64) []byte {
	if offset < 0 || length < 0 || offset+length > int64(len(t.content)) {
		return nil
	}
	return t.content[offset : offset+length]
}

// numbers returns the values of a tag that holds 16-bit or 32-bit numbers.
func (t tags) numbers(tag uint16) (numbers []int) {
	const short, long = 3, 4
	for entry := t.entries; len(entry) >= entryBytes; entry = entry[entryBytes:] {
		kind := t.order.Uint16(entry[2:])
		if t.order.Uint16(entry) != tag || kind != short && kind != long {
			continue
		}
		size := 2 * int(kind-2)
		length := int64(size) * int64(t.order.Uint32(entry[4:]))
		data := entry[8 : 8+min(length, 4)]
		if length > 4 {
			data = t.slice(int64(t.order.Uint32(entry[8:])), length)
		}
		for ; len(data) > 0; data = data[size:] {
			if kind == short {
				numbers = append(numbers, int(t.order.Uint16(data)))
			} else {
				numbers = append(numbers, int(t.order.Uint32(data)))
			}
		}
		break
	}
	return numbers
}

func (t tags) number(tag uint16, fallback int) int {
	if numbers := t.numbers(tag); len(numbers) > 0 {
		return numbers[0]
	}
	return fallback
}

func exifOfJPEG(content []byte) []byte {
	const app1, startOfScan = 0xe1, 0xda
	for rest := content[2:]; len(rest) >= 4 && rest[0] == 0xff && rest[1] != startOfScan; {
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			break
		}
		if exif, ok := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00")); ok && rest[1] == app1 {
			return exif
		}
		rest = rest[end:]
	}
	return nil
}

func exifOfPNG(content []byte) []byte {
	const signatureBytes, framingBytes = 8, 12
	for rest := content[min(signatureBytes, len(content)):]; len(rest) >= framingBytes; {
		length := int64(binary.BigEndian.Uint32(rest))
		if length > int64(len(rest)-framingBytes) {
			break
		}
		if string(rest[4:8]) == "eXIf" {
			return rest[8 : 8+length]
		}
		rest = rest[framingBytes+length:]
	}
	return nil
}
