package filecheck

import (
	"fmt"
	"regexp"

	"mccs/imaging/fits"
	"mccs/imaging/sky"
)

type imageSummary struct {
	Kind      string `json:"kind"`
	Width     int    `json:"width"`
	Height    int    `json:"height"`
	Extension int    `json:"extension"`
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

func isFITS(in input) bool { return fits.Recognises(in.head) || fitsName.MatchString(in.path) }

func readFITS(in input) (Summary, error) {
	image, err := fits.ReadFile(in.path)
	if err != nil {
		return nil, err
	}
	s := imageSummary{Kind: "fits", Width: image.Plane.Width, Height: image.Plane.Height, Extension: image.Extension, Notes: image.Notes}
	if image.Projection != nil {
		x, y := float64(s.Width-1)/2, float64(s.Height-1)/2
		centre := image.Projection.ToSky(x, y)
		ra, dec := centre.LonLat()
		s.Center = &imageCentre{ra / sky.Degree, dec / sky.Degree}
		s.PixelArcsec = centre.Separation(image.Projection.ToSky(x+1, y)) / sky.Arcsecond
	}
	return s, nil
}

func (s imageSummary) String() string {
	text := fmt.Sprintf("FITS image, %d × %d", s.Width, s.Height)
	if s.Extension > 0 {
		text += fmt.Sprintf(", in extension %d", s.Extension)
	}
	if s.Center != nil {
		text += fmt.Sprintf("\n  centre RA %.6f°, Dec %+.6f° (ICRS); %.4g arcsec a pixel", s.Center.RADeg, s.Center.DecDeg, s.PixelArcsec)
	}
	for _, note := range s.Notes {
		text += "\n  note: " + note
	}
	return text
}
