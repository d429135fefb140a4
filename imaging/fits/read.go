package fits

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"mccs/imaging"
	"mccs/imaging/wcs"
)

// Limits on what is read.
const (
	// maxPixels is the most pixels in one plane: 512 MiB in memory.
	maxPixels     = 1 << 27
	maxExtensions = 10_000
)

// Image is one plane of an image in a FITS file.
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
	// Planes is how many planes the image has, over all its further axes. It is 0 for an
	// image that did not come from a FITS file.
	Planes int
	// Extensions lists every image of the file that can be read, this one among them.
	Extensions []Extension
}

// Extension is one image of a file.
type Extension struct {
	// Number is 0 for the primary image.
	Number int `json:"number"`
	// Name is EXTNAME, if there is one.
	Name string `json:"name,omitempty"`
}

// ErrNotFITS is the error for a file of another kind.
var ErrNotFITS = errors.New("it is not a FITS file, which begins with SIMPLE")

// Recognises reports whether a file's first 512 bytes are those of FITS, plain or in gzip.
// For bzip2, head must hold the first block, which may take 1 MiB.
func Recognises(head []byte) bool {
	c, err := openContent(bytes.NewReader(head), time.Now().Add(maxUnpackTime))
	return err == nil && c.startsWith(firstCard)
}

const firstCard = "SIMPLE  ="

// firstImage stands for the number of the first extension that holds an image.
const firstImage = -1

// ReadFile is [Read] for a file on disk.
func ReadFile(path string) (*Image, error) { return ReadPlane(path, firstImage, 0) }

// ReadPlane reads one plane, counted from 0, of the image in an extension of a file on disk.
// A negative extension stands for the first that holds an image.
func ReadPlane(path string, extension, plane int) (*Image, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return read(file, extension, plane, time.Now().Add(maxUnpackTime))
}

// Read returns the first image in a FITS file: plain, in gzip or bzip2, or tile-compressed.
// Of a cube it returns the first plane.
func Read(file io.ReadSeeker) (*Image, error) {
	return read(file, firstImage, 0, time.Now().Add(maxUnpackTime))
}

// read goes through the file twice. The first pass reads only the headers, so that their
// sizes are checked against the file before anything is allocated.
func read(file io.ReadSeeker, extension, plane int, deadline time.Time) (*Image, error) {
	c, err := openContent(file, deadline)
	if err != nil {
		return nil, err
	}
	found, err := listImages(c, extension)
	if err := cmp.Or(c.finish(), err); err != nil {
		return nil, err
	}
	u := found.chosen
	if plane < 0 || plane >= u.pixels.planes() {
		return nil, fmt.Errorf("there is no plane %d: the image has %d", plane+1, u.pixels.planes())
	}
	if err := u.pixels.checkPlane(); err != nil {
		return nil, err
	}
	c, err = openContent(file, deadline)
	if err != nil {
		return nil, err
	}
	start := u.start
	if !u.isTiled {
		start += int64(plane) * u.pixels.axes[0] * u.pixels.axes[1] * int64(u.pixels.pixelBytes())
	}
	if _, err := c.skip(start); err != nil {
		return nil, err
	}
	image := &Image{
		Header: slices.Concat(u.header, found.primary), Extension: u.number, Notes: found.notes,
		Planes: u.pixels.planes(), Extensions: found.extensions,
	}
	if u.isTiled {
		image.Plane, err = readTiles(c, u, plane, deadline)
	} else {
		image.Plane, err = readPlane(c, u.header, u.pixels)
	}
	if err != nil {
		return nil, u.named(err)
	}
	image.describe(u.header, found.primary)
	return image, nil
}
