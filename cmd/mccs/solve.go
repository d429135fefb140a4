package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"mccs/imaging/fits"
	"mccs/imaging/picture"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

func solveCommand() *cobra.Command {
	width := degreesFlag{count: 2, check: func(v []float64) bool { return v[0] > 0 && v[0] <= v[1] && v[1] <= 180 },
		wanted: "LOW,HIGH in degrees, with LOW above 0 and HIGH from LOW to 180"}
	near := degreesFlag{count: 3, check: func(v []float64) bool {
		return v[0] >= 0 && v[0] <= 360 && math.Abs(v[1]) <= 90 && v[2] >= 0 && v[2] <= 180
	},
		wanted: "RA,DEC,RADIUS in degrees, with RA from 0 to 360, DEC from -90 to 90 and RADIUS from 0 to 180"}
	var asJSON bool
	var output string
	cmd := &cobra.Command{
		Use: "solve FILE", Short: "Find where on the sky a FITS, TIFF, PNG or JPEG image lies", Args: cobra.ExactArgs(1),
		Long: "Find where on the sky a FITS, TIFF, PNG or JPEG image lies, from its stars alone.\n" +
			"It is made for images from 40′ to 30° wide. The exit status is 1 if there is no match.",
		Example: "  mccs solve orion.jpg\n  mccs solve finder.fits --width 1,2 --near 83.8,-5.4,10 --json\n  mccs solve orion.jpg -o orion.fits",
		RunE: func(cmd *cobra.Command, args []string) error {
			var options solve.Options
			if v := width.values; v != nil {
				options.MinWidth, options.MaxWidth = v[0]*sky.Degree, v[1]*sky.Degree
			}
			if v := near.values; v != nil {
				options.Near, options.Radius = sky.Direction(v[0]*sky.Degree, v[1]*sky.Degree), v[2]*sky.Degree
			}
			solution, err := solveFile(cmd, args[0], options, output)
			switch {
			case err != nil && asJSON:
				return errors.Join(err, json.NewEncoder(cmd.OutOrStdout()).Encode(solveFailure{Reason: err.Error()}))
			case err != nil:
				return err
			case asJSON:
				return json.NewEncoder(cmd.OutOrStdout()).Encode(reportOf(solution))
			}
			return reportOf(solution).print(cmd.OutOrStdout())
		},
	}
	cmd.Flags().Var(&width, "width", "the image is `LOW,HIGH` degrees wide")
	cmd.Flags().Var(&near, "near", "some of the image is within a circle, `RA,DEC,RADIUS` in degrees")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the image with its WCS to a new FITS `FILE`")
	return cmd
}

func solveFile(cmd *cobra.Command, path string, options solve.Options, output string) (*solve.Solution, error) {
	image, err := picture.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if image.Planes > 1 || len(image.Extensions) > 1 {
		cmd.PrintErrf("note: %s holds several planes or images, and only the first is solved\n", path)
	}
	options.Epoch = picture.Date(image)
	solution, err := solve.Image(cmd.Context(), image.Plane, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if output != "" {
		err = writeSolved(output, image, solution)
	}
	return solution, err
}

// writeSolved never replaces a file, since the name may be that of the only copy of an image.
func writeSolved(path string, image *fits.Image, solution *solve.Solution) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		err = errors.Join(image.WriteWithWCS(file, solution.Header), file.Close())
		if err != nil {
			_ = os.Remove(path)
		}
	}
	if err != nil {
		return fmt.Errorf("the image was solved, but not written: %w", err)
	}
	return nil
}

type solveFailure struct {
	Solved bool   `json:"solved"`
	Reason string `json:"reason"`
}

type solveReport struct {
	Solved   bool    `json:"solved"`
	RA       float64 `json:"ra_deg"`
	Dec      float64 `json:"dec_deg"`
	Width    float64 `json:"width_deg"`
	Height   float64 `json:"height_deg"`
	Scale    float64 `json:"scale_arcsec"`
	Angle    float64 `json:"angle_deg"`
	Mirrored bool    `json:"mirrored"`
	Stars    int     `json:"stars_matched"`
	RMS      float64 `json:"rms_arcsec"`
	RMSPixel float64 `json:"rms_pixels"`
}

func reportOf(s *solve.Solution) solveReport {
	ra, dec := s.Centre.LonLat()
	return solveReport{
		Solved: true, RA: ra / sky.Degree, Dec: dec / sky.Degree, Width: s.Width / sky.Degree, Height: s.Height / sky.Degree,
		Scale: s.Scale / sky.Arcsecond, Angle: s.Angle / sky.Degree, Mirrored: s.Mirrored,
		Stars: len(s.Matches), RMS: s.RMS / sky.Arcsecond, RMSPixel: s.RMS / s.Scale,
	}
}

func (r solveReport) print(w io.Writer) error {
	mirrored := "not mirrored"
	if r.Mirrored {
		mirrored = "mirrored"
	}
	_, err := fmt.Fprintf(w, "centre   RA %.5f°, Dec %+.5f° (ICRS)\nsize     %.3f° × %.3f°, at %.3f″ a pixel\n"+
		"angle    up is %.2f° east of north, %s\nmatched  %d stars, rms %.2f″ (%.2f pixel)\n",
		r.RA, r.Dec, r.Width, r.Height, r.Scale, r.Angle, mirrored, r.Stars, r.RMS, r.RMSPixel)
	return err
}

// degreesFlag is a flag of several numbers, separated by commas.
type degreesFlag struct {
	count  int
	check  func([]float64) bool
	wanted string

	text   string
	values []float64
}

func (f *degreesFlag) String() string { return f.text }
func (f *degreesFlag) Type() string   { return "degrees" }

func (f *degreesFlag) Set(text string) error {
	f.text, f.values = text, nil
	for part := range strings.SplitSeq(text, ",") {
		value, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(part), "−", "-"), 64)
		if err != nil {
			return errors.New("give " + f.wanted)
		}
		f.values = append(f.values, value)
	}
	if len(f.values) != f.count || !f.check(f.values) {
		return errors.New("give " + f.wanted)
	}
	return nil
}
