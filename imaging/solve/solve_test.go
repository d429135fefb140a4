package solve

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
)

var (
	places      = flag.Int("places", 1, "at how many places to try each kind of photograph")
	falseFields = flag.Int("false-fields", 30, "how many fields of noise and made-up stars to try")
)

// check fails unless a solution has the photograph's centre, angle and mirroring, and
// returns how many pixels out its worst corner is.
func check(t *testing.T, p photograph, s *Solution) (corner float64) {
	t.Helper()
	_, _, angle := p.attitude.Pointing()
	miss := s.Centre.Separation(p.attitude.LineOfSight()) / s.Scale
	if miss > 1+p.trail/8 || s.Mirrored != p.mirrored || math.Abs(sky.WrapSigned(s.Angle-angle)) > 0.3*sky.Degree {
		t.Errorf("%.2f pixels out on %d stars, at an angle of %.4f for %.4f, mirrored %v", miss, len(s.Matches), s.Angle, angle, s.Mirrored)
	}
	for _, x := range []float64{0, float64(p.width)} {
		for _, y := range []float64{0, float64(p.height)} {
			backX, backY := p.pixelOf(s.Projection.ToSky(x, y))
			corner = max(corner, math.Hypot(backX-x, backY-y))
		}
	}
	if corner > 10 {
		t.Errorf("a corner is %.0f pixels out, on %d stars with an rms of %.2f pixel", corner, len(s.Matches), s.RMS/s.Scale)
	}
	return corner
}

func TestHardPhotographsSolveWithNoHint(t *testing.T) {
	texture := rand.New(rand.NewPCG(3, 4))
	for name, p := range map[string]photograph{
		"40′ square":   {widthDeg: 0.667, width: 700, height: 700},
		"40′ oblong":   {widthDeg: 0.667},
		"1°":           {widthDeg: 1},
		"finder":       {widthDeg: 1.5, width: 1280, height: 1024, mirrored: true},
		"small":        {widthDeg: 8, width: 320, height: 240, sigma: 0.8},
		"strip":        {widthDeg: 10, width: 1200, height: 250},
		"upright":      {widthDeg: 30, width: 600, height: 900},
		"30°":          {widthDeg: 30},
		"barrel":       {widthDeg: 30, barrel: 0.06},
		"wide barrel":  {widthDeg: 30, width: 600, height: 900, barrel: 0.04, extra: 30},
		"pincushion":   {widthDeg: 3, barrel: -0.03, mirrored: true},
		"trailed":      {widthDeg: 12, trail: 20},
		"defocused":    {widthDeg: 2, sigma: 5},
		"undersampled": {widthDeg: 15, sigma: 0.35},
		"hot pixels":   {widthDeg: 4, hot: 2000},
		"false stars":  {widthDeg: 4, extra: 60, missing: 0.3},
		"saturated":    {widthDeg: 6, sigma: 2, spoil: func(_, _ int, v float32) float32 { return min(v, 700) }},
		"clipped":      {widthDeg: 6, spoil: func(_, _ int, v float32) float32 { return float32(int(max(0, min(v-540, 2550)) / 10)) }},
		"gradient":     {widthDeg: 6, spoil: func(x, y int, v float32) float32 { return v + float32(20*x) + float32(y*y)/50 }},
		"mosaic":       {widthDeg: 3, hot: 200, spoil: func(x, y int, v float32) float32 { return v * []float32{0.4, 1, 0.7}[x%2+y%2] }},
		"no data": {widthDeg: 5, spoil: func(x, y int, v float32) float32 {
			if x+y < 400 || x%100 == 0 {
				return float32(math.NaN())
			}
			return v
		}},
		"clouds": {widthDeg: 20, spoil: func(x, y int, v float32) float32 {
			cloud := float32(max(0, math.Sin(float64(x)/70)*math.Cos(float64(y)/45+float64(x)/200)))
			return v*(1-cloud) + 1500*cloud
		}},
		"foreground": {widthDeg: 25, spoil: func(x, y int, v float32) float32 {
			if float64(y) > 380+40*math.Sin(float64(x)/30) {
				return 100 + 300*float32(texture.ExpFloat64()*texture.ExpFloat64())
			}
			return v
		}},
	} {
		t.Run(name, func(t *testing.T) {
			p.width, p.height = cmp.Or(p.width, 900), cmp.Or(p.height, 600)
			random := rand.New(rand.NewPCG(1, 2))
			solved, worst := 0, 0.0
			count := *places
			if p.widthDeg < 1 { // some such fields have too few stars, so one place would prove nothing
				count = max(count, 20)
			}
			for range count {
				p.attitude = anyAttitude(random)
				if s, err := Image(t.Context(), p.take(random), Options{Effort: time.Second}); err == nil {
					solved++
					worst = max(worst, check(t, p, s))
				}
			}
			t.Logf("%s: %d of %d solved, and the worst corner is %.1f pixels out", name, solved, count, worst)
			if 10*solved < 7*count || p.barrel != 0 && worst > 3 {
				t.Fail()
			}
		})
	}
}

func TestThePolesAndTheStartOfRASolve(t *testing.T) {
	for _, attitude := range []sky.Rotation{sky.Attitude(1, 89.99*sky.Degree, 2), sky.Attitude(4, -89.9*sky.Degree, 0), sky.Attitude(0, 0, 0)} {
		p := photograph{width: 600, height: 500, widthDeg: 2, attitude: attitude}
		s, err := Image(t.Context(), p.take(rand.New(rand.NewPCG(1, 2))), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if corner := s.Projection.ToSky(0, 0).Separation(p.tangent().ToSky(0, 0)) / s.Scale; corner > 0.3 {
			t.Errorf("at %v a corner is %.2f pixels out", attitude, corner)
		}
	}
}

var cygnus = photograph{width: 640, height: 480, widthDeg: 3, attitude: sky.Attitude(300*sky.Degree, 35*sky.Degree, 1)}

func TestAHintIsObeyed(t *testing.T) {
	plane := cygnus.take(rand.New(rand.NewPCG(1, 2)))
	wrong := cygnus
	wrong.attitude = sky.Attitude(1, -1, 0)
	for _, c := range []struct {
		options Options
		refusal string
	}{
		{Options{MinWidth: 3 * sky.Degree, MaxWidth: 3 * sky.Degree, Near: sky.Direction(301*sky.Degree, 35*sky.Degree)}, ""},
		{Options{Expected: wrong.tangent()}, ""},
		{Options{MinWidth: 3.2 * sky.Degree, MaxWidth: 4 * sky.Degree}, "at a width of 3.2° to 4°"},
		{Options{Near: sky.Direction(300*sky.Degree, 40*sky.Degree), Radius: 2 * sky.Degree}, "within 2° of RA 300.00°, Dec +40.00°"},
		{Options{Expected: cygnus.tangent(), MaxWidth: 2 * sky.Degree}, "no match"},
		{Options{MinWidth: 2, MaxWidth: 1}, "from low to high"},
		{Options{Radius: math.NaN()}, "radius"},
	} {
		c.options.Effort = 50 * time.Millisecond
		s, err := Image(t.Context(), plane, c.options)
		if c.refusal == "" && err == nil {
			check(t, cygnus, s)
		} else if err == nil || c.refusal == "" || !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%+v: %v", c.options, err)
		}
	}
}

// With no effort to spend, the index cannot be what solves these.
func TestACameraIsFollowedWithoutTheIndex(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, mirrored := range []bool{false, true} {
		p := cygnus
		p.mirrored = mirrored
		plane, believed := p.take(random), p
		believed.widthDeg *= 1.008
		believed.attitude = p.attitude.Mul(sky.About(sky.Vector{X: 1}, 0.5*sky.Degree)).Mul(sky.About(sky.Vector{Z: 1}, 0.9*sky.Degree))
		s, err := Image(t.Context(), plane, Options{Expected: believed.tangent(), Effort: time.Nanosecond})
		if err != nil {
			t.Fatal(err)
		}
		check(t, p, s)
		if _, err := Image(t.Context(), plane, Options{Effort: time.Nanosecond}); !errors.Is(err, ErrNoMatch) {
			t.Errorf("with no hint: %v", err)
		}
	}
}

func TestAFailureSaysWhy(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, plane := range []imaging.Plane[float32]{
		noisySky(random, 500, 400), noisySky(random, 1, 1), noisySky(random, 5000, 3), noisySky(random, 33, 2100),
		{Width: 100, Height: 100, Pixels: make([]float32, 10000)},
	} {
		if _, err := Image(t.Context(), plane, Options{}); !errors.Is(err, ErrTooFewStars) {
			t.Errorf("%d × %d: %v", plane.Width, plane.Height, err)
		}
	}
	if _, err := Image(t.Context(), imaging.Plane[uint16]{Width: 9, Height: 9}, Options{}); err == nil {
		t.Error("an image with no pixels was solved")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Image(ctx, cygnus.take(random), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("after a cancel: %v", err)
	}
}

// falseField has from none to some hundreds of made-up stars: scattered, in a cluster or on a grid.
func falseField(random *rand.Rand) imaging.Plane[float32] {
	width, height := 250+random.IntN(300), 250+random.IntN(150)
	plane := noisySky(random, width, height)
	kind, sigma := random.IntN(4), 0.7+random.Float64()
	for i := range int(math.Pow(100, random.Float64())*3) - 3 {
		x, y := random.Float64(), random.Float64()
		if kind == 0 && i%2 == 0 {
			x, y = 0.4+0.06*random.NormFloat64(), 0.6+0.06*random.NormFloat64()
		} else if kind == 1 {
			x, y = math.Round(x*24)/24, math.Round(y*24)/24
		}
		drawStar(plane, x*float64(width), y*float64(height), 80/(0.003+random.Float64()), sigma)
	}
	for range random.IntN(10) {
		plane.Pixels[random.IntN(len(plane.Pixels))] += 5000
	}
	return plane
}

// Most fields get a short search, which tries their likeliest quads. One in 200 gets the whole.
func TestNoFalseFieldSolves(t *testing.T) {
	const halves = 2
	for half := range halves {
		t.Run(strconv.Itoa(half), func(t *testing.T) {
			t.Parallel()
			count, searched := *falseFields/halves, 0
			for i := half * count; i < (half+1)*count; i++ {
				random := rand.New(rand.NewPCG(uint64(i), 7))
				plane, options := falseField(random), Options{Effort: 10 * time.Millisecond}
				if i%200 == 199 {
					options.Effort = 0
				}
				if i%2 == 0 {
					believed := photograph{width: plane.Width, height: plane.Height, widthDeg: 0.7 * math.Pow(40, random.Float64()), attitude: anyAttitude(random)}
					options.Expected = believed.tangent()
				}
				switch s, err := Image(t.Context(), plane, options); {
				case err == nil:
					t.Errorf("field %d solved on %d stars, with a chance of %g", i, len(s.Matches), s.Chance)
				case errors.Is(err, ErrNoMatch):
					searched++
				}
			}
			t.Logf("%d of %d fields had enough stars to be searched", searched, count)
			if 2*searched < count {
				t.Error("that is too few to prove anything")
			}
		})
	}
}
