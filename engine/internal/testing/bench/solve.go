package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"mccs/engine/internal/sim/ccd"
	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/picture"
	"mccs/imaging/sky"
)

// answer is a solver's centre, with the figures that only mccs gives as JSON.
type answer struct {
	RA    float64 `json:"ra_deg"`
	Dec   float64 `json:"dec_deg"`
	Width float64 `json:"width_deg"`
	Scale float64 `json:"scale_arcsec"`
}

func (a answer) centre() sky.Vector { return sky.Direction(a.RA*sky.Degree, a.Dec*sky.Degree) }

// benchSolve times both solvers from file to answer. Each is told the width, to within a quarter.
func benchSolve() error {
	folder, err := os.MkdirTemp("", "mccs-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	paths, err := imagesToSolve(folder)
	if err != nil {
		return err
	}
	var ratios, processorRatios []float64
	for _, path := range paths {
		ratio, processorRatio, err := compareSolvers(path, folder)
		if err != nil {
			return fmt.Errorf("%s: %w", filepath.Base(path), err)
		}
		ratios, processorRatios = append(ratios, ratio), append(processorRatios, processorRatio)
	}
	ratio := quantile(ratios, 0.5)
	fmt.Printf("solve: %.1f x as fast as solve-field at the median, and %.1f x by processor time; target 10 x: %s\n",
		ratio, quantile(processorRatios, 0.5), verdict(ratio >= 10))
	return nil
}

// imagesToSolve returns the files in the folder of -images, or else writes simulated frames.
func imagesToSolve(folder string) (paths []string, err error) {
	if *images != "" {
		entries, err := os.ReadDir(*images)
		for _, entry := range entries {
			paths = append(paths, filepath.Join(*images, entry.Name()))
		}
		if err == nil && paths == nil {
			err = fmt.Errorf("%s is empty", *images)
		}
		return paths, err
	}
	for i, camera := range []imaging.Camera{imaging.WFI, imaging.FFI, imaging.WFI, imaging.FFI, imaging.WFI} {
		c, view := ccd.New(camera, 1), ccd.View{Connected: true, Transparency: 1}
		view.Attitude = sky.Attitude(1.3*float64(i), 0.5*float64(i-2), float64(i))
		start := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
		c.Step(start, view)
		c.Step(start.Add(time.Minute), view)
		exposure, _ := c.Latest()
		const size = imaging.SensorSize
		plane := imaging.Plane[uint16]{Width: size, Height: size, Pixels: make([]uint16, size*size)}
		exposure.Pixels.Read(plane.Pixels, plane.Bounds())
		paths = append(paths, filepath.Join(folder, fmt.Sprintf("%v-%d.fits", camera, i+1)))
		if err := writePlain(paths[i], plane); err != nil {
			return nil, err
		}
	}
	return paths, nil
}

func writePlain[T imaging.Sample](path string, plane imaging.Plane[T]) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(fits.WriteImage(file, plane, nil), file.Close())
}

var peerCentre = regexp.MustCompile(`Field center: \(RA,Dec\) = \(([-\d.]+), ([-\d.]+)\)`)

func compareSolvers(path, folder string) (ratio, processorRatio float64, err error) {
	var ours, theirs answer
	out, err := exec.Command(*program, "solve", "--json", path).Output()
	if err != nil || json.Unmarshal(out, &ours) != nil {
		return 0, 0, fmt.Errorf("mccs did not solve it: %s", out)
	}
	// The peer gets a plain FITS copy, so that it spends no time on converting, and has no WCS to start from.
	// It also bins by 2, as mccs does, which makes it faster.
	image, err := picture.ReadFile(path)
	if err != nil {
		return 0, 0, err
	}
	plain := filepath.Join(folder, "plain.fits")
	if err := writePlain(plain, image.Plane); err != nil {
		return 0, 0, err
	}
	low, high := fmt.Sprint(0.8*ours.Width), fmt.Sprint(1.25*ours.Width)
	var processor [2][]float64
	timed := func(solver int, name string, args ...string) func() (float64, error) {
		return func() (float64, error) {
			cmd, began := exec.Command(name, args...), time.Now()
			output, err := cmd.Output()
			if err != nil {
				return 0, fmt.Errorf("%s: %w", name, err)
			}
			out = output
			processor[solver] = append(processor[solver], (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds())
			return time.Since(began).Seconds(), nil
		}
	}
	seconds, err := alternate(
		timed(0, *program, "solve", path, "--width", low+","+high),
		timed(1, "solve-field", plain, "--scale-units", "degwidth", "--scale-low", low, "--scale-high", high,
			"--downsample", "2", "--overwrite", "--no-plots", "--new-fits", "none", "--cpulimit", "30", "--temp-dir", folder))
	if err != nil {
		return 0, 0, err
	}
	found := peerCentre.FindSubmatch(out)
	if found == nil {
		return 0, 0, errors.New("solve-field did not solve it")
	}
	theirs.RA, _ = strconv.ParseFloat(string(found[1]), 64)
	theirs.Dec, _ = strconv.ParseFloat(string(found[2]), 64)
	ourTime, theirTime := quantile(processor[0], 0.5), quantile(processor[1], 0.5)
	fmt.Printf("solve %s: %.0f ms (%.0f of processor), solve-field %.0f ms (%.0f); the centres are %.2f pixel apart\n", filepath.Base(path),
		1000*seconds[0], 1000*ourTime, 1000*seconds[1], 1000*theirTime, ours.centre().Separation(theirs.centre())/sky.Arcsecond/ours.Scale)
	return seconds[1] / seconds[0], theirTime / ourTime, nil
}
