package inditest

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"mccs/imaging/sky"
)

// INDI's camera simulator draws only the stars that a program named gsc lists. StartServer
// links that name to the running program, which then stands in for it.
func init() {
	if filepath.Base(os.Args[0]) != "gsc" {
		return
	}
	if err := listStars(os.Stdout, os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "gsc:", err)
		os.Exit(1)
	}
	os.Exit(0)
}

// listStars answers "-c RA DEC -r ARCMIN -m 0 MAG -n COUNT" from Tycho-2, brightest first.
func listStars(out io.Writer, args []string) error {
	if len(args) != 10 || args[0] != "-c" || args[3] != "-r" || args[5] != "-m" || args[8] != "-n" {
		return fmt.Errorf("expected -c RA DEC -r ARCMIN -m 0 MAG -n COUNT, found %q", args)
	}
	var ra, dec, arcminutes, faintest, count float64
	for i, number := range map[int]*float64{1: &ra, 2: &dec, 4: &arcminutes, 7: &faintest, 9: &count} {
		var err error
		*number, err = strconv.ParseFloat(args[i], 64)
		if err != nil {
			return err
		}
	}
	centre := sky.Direction(ra*sky.Degree, dec*sky.Degree)
	stars := slices.Collect(sky.Stars(sky.Cone{Centre: centre, Radius: arcminutes / 60 * sky.Degree, Faintest: faintest}))
	slices.SortFunc(stars, func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	lines := bufio.NewWriter(out)
	for i, star := range stars[:min(len(stars), max(int(count), 0))] {
		lon, lat := star.Direction.LonLat()
		_, _ = fmt.Fprintf(lines, "%010d %.6f %+.6f 0.1 %.2f 0.10 0 0 TYC2 F %.2f 0\n", // Flush reports an error
			i+1, lon/sky.Degree, lat/sky.Degree, star.Magnitude, centre.Separation(star.Direction)/sky.Degree*60)
	}
	return lines.Flush()
}
