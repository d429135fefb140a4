package fits

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"

	"mccs/imaging"
	"mccs/imaging/wcs"
)

// Limits on what is read.
const (
	// maxPixels is the most pixels in one plane: 512 MiB in memory.
	maxPixels = 1 << 27
	// maxUnzippedBytes is the most that a gzip file may unpack to.
	maxUnzippedBytes = 1 << 30
)

// Image is the first image of a FITS file.
type Image struct {
	// Plane holds physical values, top row first. NaN stands for no data.
	Plane imaging.Plane[float32]
	// Header holds the image's own cards. For an image in an extension, the cards of
	// the primary header follow them.
	Header Header
	// Extension is 0 for the primary image.
	Extension int
	// Projection maps the plane's pixels to ICRS. Where it is nil, a note says why.
	Projection wcs.Projection
	// Notes tell the user what was left out or could not be understood.
	Notes []string
}

// ErrNotFITS is the error for a file of another kind.
var ErrNotFITS = errors.New("it is not a FITS file, which begins with SIMPLE")

const gzipMagic = "\x1f\x8b"

// unsupportedCompressions names, by their first bytes, the compressed formats that
// are recognised but cannot be read.
var unsupportedCompressions = map[string]string{
	"\x1f\x9d": "Unix compress (.Z)", "BZh": "bzip2", "\xfd7zXZ": "xz", "PK\x03\x04": "zip", "\x28\xb5\x2f\xfd": "Zstandard",
}

// Recognises reports whether a file's first 512 bytes are those of FITS, plain or
// in gzip.
func Recognises(head []byte) bool {
	if unzipped, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		head, _ = io.ReadAll(io.LimitReader(unzipped, cardBytes)) // an error is expected, because head is only part of the file
	}
	return bytes.HasPrefix(head, []byte("SIMPLE  ="))
}

// ReadFile is [Read] for a file on disk.
func ReadFile(path string) (*Image, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return Read(file)
}

// Read returns the first image in a FITS file, plain, in gzip or tile-compressed.
// Of a cube it returns the first plane.
func Read(file io.ReadSeeker) (*Image, error) {
	content, err := unpack(file)
	if err != nil {
		return nil, err
	}
	if !content.startsWith("SIMPLE  =") {
		for magic, name := range unsupportedCompressions {
			if content.startsWith(magic) {
				return nil, fmt.Errorf("it is compressed with %s, and only gzip is read; unpack it first", name)
			}
		}
		return nil, ErrNotFITS
	}
	return content.firstImage()
}

// content is a file's bytes after any gzip, and how many of them are left.
type content struct {
	buffered *bufio.Reader
	left     int64
}

func (c *content) Read(p []byte) (int, error) {
	n, err := c.buffered.Read(p)
	c.left -= int64(n)
	return n, err
}

func (c *content) startsWith(text string) bool {
	head, _ := c.buffered.Peek(len(text)) // after an error head is too short to match
	return string(head) == text
}

// unpack returns a file's content. It decompresses a gzip file twice. The first pass
// only counts the bytes, so that the size in a header can be checked before anything
// is allocated.
func unpack(file io.ReadSeeker) (*content, error) {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	c := &content{bufio.NewReaderSize(file, 64<<10), size}
	if !c.startsWith(gzipMagic) {
		return c, nil
	}
	unzipped, err := gzip.NewReader(c.buffered)
	if err == nil {
		size, err = io.Copy(io.Discard, io.LimitReader(unzipped, maxUnzippedBytes+1))
		if errors.Is(err, gzip.ErrHeader) {
			err = nil // as gunzip does, ignore what follows the end: tapes and transfers add zeros
		}
	}
	if err != nil {
		return nil, fmt.Errorf("its gzip is damaged or cut short: %w", err)
	}
	if size > maxUnzippedBytes {
		return nil, fmt.Errorf("it unzips to more than the limit of %d MiB; unzip it first", maxUnzippedBytes>>20)
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	if err := unzipped.Reset(file); err != nil {
		return nil, err
	}
	return &content{bufio.NewReader(unzipped), size}, nil
}

func (c *content) firstImage() (*Image, error) {
	var primary Header
	noImage := errors.New("it holds no image of two or more axes")
	var notes []string
	for number := 0; number == 0 || c.startsWith("XTENSION"); number++ {
		header, data, err := c.nextHeader()
		if err != nil && number > 0 {
			err = fmt.Errorf("extension %d: %w", number, err)
		}
		if err != nil {
			return nil, err
		}
		kind, _ := header.Text("XTENSION")
		if (number == 0 || kind == "IMAGE") && len(data.axes) >= 2 && data.bytes > 0 {
			image := &Image{Header: append(header, primary...), Extension: number, Notes: notes}
			image.Plane, err = readPlane(c, header, data)
			if err != nil {
				return nil, err
			}
			image.describe(header, data)
			return image, nil
		}
		if tiled, _ := header.Text("ZIMAGE"); tiled == "T" {
			own := tiledImageHeader(header)
			pixels, err := own.layout()
			if err != nil {
				return nil, fmt.Errorf("the tile-compressed image in extension %d: %w", number, err)
			}
			switch unsupported := unsupportedTiles(header); {
			case len(pixels.axes) < 2:
			case unsupported != nil:
				noImage = fmt.Errorf("the image in extension %d is %w", number, unsupported)
				notes = []string{noImage.Error()}
			default:
				image := &Image{Header: append(own, primary...), Extension: number, Notes: notes}
				image.Plane, err = readTiles(c, header, data, pixels)
				if err != nil {
					return nil, fmt.Errorf("the tile-compressed image in extension %d: %w", number, err)
				}
				image.describe(own, pixels)
				return image, nil
			}
		}
		if number == 0 {
			primary = header
		}
		length := int64(data.bytes)
		if _, err := io.CopyN(io.Discard, c, min(length+paddingAfter(length), c.left)); err != nil {
			return nil, err
		}
	}
	return nil, noImage
}

// nextHeader reads a header, and refuses it if the file does not hold all its data.
// The padding after the data may be missing.
func (c *content) nextHeader() (Header, layout, error) {
	header, err := decodeHeader(c)
	if err != nil {
		return nil, layout{}, err
	}
	data, err := header.layout()
	if err == nil && data.bytes > float64(c.left) {
		err = fmt.Errorf("the header claims %.15g bytes of data and the file holds %d: it is cut short or damaged", data.bytes, c.left)
	}
	return header, data, err
}

// describe adds the projection and the notes, from the image's own header.
func (image *Image) describe(header Header, data layout) {
	if planes := data.bytes / float64(len(image.Plane.Pixels)*data.pixelBytes()); planes >= 2 {
		image.Notes = append(image.Notes, fmt.Sprintf("this is the first of a cube's %.0f planes", planes))
	}
	// The primary header's WCS applies to an extension only if the extension has INHERIT = T.
	if inherits, _ := header.Text("INHERIT"); inherits == "T" {
		header = image.Header
	}
	projection, caveats, err := wcs.FromHeader(header, image.Plane.Width, image.Plane.Height)
	if err != nil {
		caveats = []string{"no sky coordinates: " + err.Error()}
	}
	image.Projection = projection
	image.Notes = append(image.Notes, caveats...)
}
