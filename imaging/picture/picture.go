// Package picture reads an image of the sky from a FITS, TIFF, PNG or JPEG file.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"time"

	"golang.org/x/image/tiff"

	"mccs/imaging/fits"
)

// Limits on a TIFF, PNG or JPEG file.
const (
	maxPixels    = 1 << 27
	maxFileBytes = 1 << 30
)

type format struct {
	name   string
	magics []string
	config func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
	// exif returns the file's tags, which are laid out as a TIFF file.
	exif func(content []byte) []byte
}

var formats = []format{
	{"TIFF", []string{"II*\x00", "MM\x00*"}, tiff.DecodeConfig, tiff.Decode, func(content []byte) []byte { return content }},
	{"PNG", []string{"\x89PNG"}, png.DecodeConfig, png.Decode, exifOfPNG},
	{"JPEG", []string{"\xff\xd8\xff"}, jpeg.DecodeConfig, jpeg.Decode, exifOfJPEG},
}

// ReadFile tells a file's format by its content. A photograph is returned as a FITS image
// would be: in grey, turned as its EXIF orientation says, and with no projection.
func ReadFile(path string) (*fits.Image, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	head := make([]byte, 4)
	_, _ = file.ReadAt(head, 0) // after an error head matches nothing
	for _, f := range formats {
		for _, magic := range f.magics {
			if !bytes.HasPrefix(head, []byte(magic)) {
				continue
			}
			if info.Size() > maxFileBytes {
				return nil, fmt.Errorf("it is over the limit of %d MiB for a %s file", maxFileBytes>>20, f.name)
			}
			content := make([]byte, info.Size())
			if _, err := io.ReadFull(file, content); err != nil {
				return nil, err
			}
			return f.read(content)
		}
	}
	read, err := fits.Read(file)
	if errors.Is(err, fits.ErrNotFITS) {
		err = errors.New("it is not a FITS, TIFF, PNG or JPEG file")
	}
	return read, err
}

func (f format) read(content []byte) (*fits.Image, error) {
	tags := readTags(f.exif(content))
	read := &fits.Image{}
	var err error
	if f.name == "TIFF" && tags.hasWideSamples() {
		read.Plane, err = tags.readWideSamples()
	} else {
		err = f.readPlane(read, content)
	}
	if err != nil {
		return nil, fmt.Errorf("it cannot be read as %s: %w", f.name, err)
	}
	read.Plane = oriented(read.Plane, tags.number(tagOrientation, 1))
	read.Header = fits.Header{fits.Comment("Read from a " + f.name + " file.")}
	return read, nil
}

func (f format) readPlane(read *fits.Image, content []byte) error {
	config, err := f.config(bytes.NewReader(content))
	if err != nil {
		return err
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return err
	}
	decoded, err := f.decode(bytes.NewReader(content))
	if err != nil {
		return err
	}
	read.Plane = grey(decoded)
	return nil
}

func checkSize(width, height int) error {
	if width < 1 || height < 1 || float64(width)*float64(height) > maxPixels {
		return fmt.Errorf("an image of %d × %d is empty, or over the limit of %d pixels", width, height, maxPixels)
	}
	return nil
}

// Date returns the day of an image's DATE-OBS, or the zero time if it has none.
func Date(image *fits.Image) time.Time {
	text, _ := image.Header.Text("DATE-OBS")
	date, _ := time.Parse(time.DateOnly, text[:min(len(text), len(time.DateOnly))])
	if date.Year() < 1850 || date.Year() > 2200 { // a camera whose clock was never set
		return time.Time{}
	}
	return date
}
