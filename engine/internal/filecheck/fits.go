package filecheck

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"regexp"

	"mccs/imaging/fits"
	"mccs/imaging/picture"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

type imageSummary struct {
	Kind      string `json:"kind"`
	Width     int    `json:"width"`
	Height    int    `json:"height"`
	Extension int    `json:"extension"`
	Planes    int    `json:"planes,omitempty"`
	// Extensions is left out if the file has only one image.
	Extensions []fits.Extension `json:"extensions,omitempty"`
	// Center is in ICRS, and null for an image with no usable WCS.
	Center      *imageCentre `json:"center"`
	PixelArcsec float64      `json:"pixel_arcsec,omitempty"`
	Notes       []string     `json:"notes,omitempty"`
}

type imageCentre struct {
	RADeg  float64 `json:"ra_deg"`
	DecDeg float64 `json:"dec_deg"`
}

// fitsName matches the names of FITS files. Such a file goes to the FITS reader whatever
// it holds, so that the reader can say what is wrong with it.
var fitsName = regexp.MustCompile(`(?i)\.(fits?|fts|fz)(\.(gz|z|bz2|xz|zip|zst))?$`)

func isFITS(in input) bool {
	if bytes.HasPrefix(in.head, []byte("BZh")) { // nothing of bzip2 unpacks until a whole block is read
		in.head, _ = readHead(in.path, 1<<20) // after an error the head matches nothing
	}
	return fits.Recognises(in.head) || fitsName.MatchString(in.path)
}

var photographStart = regexp.MustCompile(`^(49492a00|4d4d002a|89504e47|ffd8ff)`)

// isPhotograph recognises TIFF, PNG and JPEG.
func isPhotograph(in input) bool { return photographStart.MatchString(hex.EncodeToString(in.head)) }

func readPhotograph(in input) (Summary, error) {
	image, err := picture.ReadFile(in.path)
	if err != nil {
		return nil, err
	}
	notes := append(image.Notes, "no sky coordinates: mccs solve finds them from the stars")
	return imageSummary{Kind: "photograph", Width: image.Plane.Width, Height: image.Plane.Height, Notes: notes}, nil
}

func readFITS(in input) (Summary, error) {
	image, err := fits.ReadFile(in.path)
	if err != nil {
		return nil, err
	}
	s := imageSummary{Kind: "fits", Width: image.Plane.Width, Height: image.Plane.Height, Extension: image.Extension, Notes: image.Notes}
	s.Planes = image.Planes
	if len(image.Extensions) > 1 {
		s.Extensions = image.Extensions
	}
	if image.Projection == nil {
		return s, nil
	}
	x, y := float64(s.Width-1)/2, float64(s.Height-1)/2
	if !wcs.OnSky(image.Projection, x, y) {
		s.Notes = append(s.Notes, "the centre lies beyond the edge of the projection, and has no sky coordinates")
		return s, nil
	}
	centre := image.Projection.ToSky(x, y)
	ra, dec := centre.LonLat()
	s.Center = &imageCentre{ra / sky.Degree, dec / sky.Degree}
	s.PixelArcsec = centre.Separation(image.Projection.ToSky(x+1, y)) / sky.Arcsecond
	return s, nil
}

func (s imageSummary) String() string {
	text := fmt.Sprintf("FITS image, %d × %d", s.Width, s.Height)
	if s.Kind == "photograph" {
		text = fmt.Sprintf("photograph, %d × %d", s.Width, s.Height)
	}
	if s.Planes > 1 {
		text += fmt.Sprintf(", the first of a cube's %d planes", s.Planes)
	}
	if s.Extension > 0 {
		text += fmt.Sprintf(", in extension %d", s.Extension)
	}
	if len(s.Extensions) > 0 {
		text += fmt.Sprintf("; the file has %d images", len(s.Extensions))
	}
	if s.Center != nil {
		text += fmt.Sprintf("\n  centre RA %.6f°, Dec %+.6f° (ICRS); %.4g arcsec a pixel", s.Center.RADeg, s.Center.DecDeg, s.PixelArcsec)
	}
	return text + noteLines(s.Notes)
}

// noteLines returns a line for each note, to follow a summary.
func noteLines(notes []string) (text string) {
	for _, note := range notes {
		text += "\n  note: " + note
	}
	return text
}
