// Package solveproof_test holds the plate solver to the simulated cameras.
package solveproof_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"mccs/engine/internal/sim/ccd"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

var frames = flag.Int("frames", 20, "how many random frames to solve")

var start = time.Date(2019, 6, 1, 0, 0, 0, 0, time.UTC)

// expose takes a frame with a camera's usual settings.
func expose(camera imaging.Camera, attitude sky.Rotation, seed uint64) imaging.Plane[uint16] {
	c := ccd.New(camera, seed)
	for now := start; ; now = now.Add(100 * time.Millisecond) {
		c.Step(now, ccd.View{Connected: true, Attitude: attitude, Transparency: 1})
		if exposure, ok := c.Latest(); ok {
			const size = imaging.SensorSize
			plane := imaging.Plane[uint16]{Width: size, Height: size, Pixels: make([]uint16, size*size)}
			exposure.Pixels.Read(plane.Pixels, plane.Bounds())
			return plane
		}
	}
}

func TestRandomFramesSolveWithNoHint(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	good, worst := 0, 0.0
	for i := range *frames {
		camera := []imaging.Camera{imaging.WFI, imaging.FFI}[i%2]
		attitude := sky.Attitude(2*math.Pi*random.Float64(), math.Asin(2*random.Float64()-1), 2*math.Pi*random.Float64())
		solution, err := solve.Image(t.Context(), expose(camera, attitude, uint64(i)), solve.Options{Epoch: start})
		if err != nil {
			t.Logf("frame %d of the %v: %v", i, camera, err)
			continue
		}
		miss := solution.Centre.Separation(attitude.LineOfSight()) / sky.Arcsecond / camera.ArcsecPerPixel()
		worst = max(worst, miss)
		if miss <= 0.3 {
			good++
		}
		if _, _, angle := attitude.Pointing(); miss > 1 || solution.Mirrored || math.Abs(sky.WrapSigned(solution.Angle-angle)) > 0.1*sky.Degree {
			t.Errorf("frame %d of the %v is wrong: %.2f pixels out, at %v for %v", i, camera, miss, solution.Angle, angle)
		}
	}
	t.Logf("%d of %d are within 0.3 pixel, and the worst that solved is %.2f out", good, *frames, worst)
	if 100*good < 99**frames {
		t.Error("that is under 99%")
	}
}

// BenchmarkFollow solves a frame whose pointing is believed with an error of 2′.
func BenchmarkFollow(b *testing.B) {
	attitude := sky.Attitude(300*sky.Degree, 35*sky.Degree, 1)
	for _, camera := range []imaging.Camera{imaging.WFI, imaging.FFI} {
		plane := expose(camera, attitude, 1)
		believed := camera.Projection(attitude.Mul(sky.About(sky.Vector{X: 1}, 120*sky.Arcsecond)))
		b.Run(camera.String(), func(b *testing.B) {
			for b.Loop() {
				if _, err := solve.Image(b.Context(), plane, solve.Options{Expected: believed, Epoch: start, Effort: time.Nanosecond}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
