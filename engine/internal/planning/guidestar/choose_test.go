package guidestar

import (
	"math"
	"strings"
	"testing"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/planning/constraint"
	"mccs/imaging"
	"mccs/imaging/sky"
)

func fieldAt(raDeg, decDeg float64) Field {
	return Field{
		Sensors: hardware.SOFIA().Sensors,
		Target:  sky.Direction(raDeg*sky.Degree, decDeg*sky.Degree), Inset: [imaging.CameraCount]float64{511.5, 511.5, 511.5},
		Limits: constraint.Stars{
			Brightest: 2, Faintest: 14, SearchBoxPixels: 15, EdgePixels: 20,
			SpoilerPixels: 30, SpoilerMagnitudes: -2, ColumnPixels: 4, ColumnMagnitudes: 5,
		},
	}
}

// The FPI has 0.51 arcsec pixels, so its edge is 261 arcsec out. With a box of 80 pixels
// and a margin of 20, a star may be 230 out, and a rival must be 29 away.
func TestEachObjection(t *testing.T) {
	type star struct{ magnitude, east, north float64 }
	for _, c := range []struct {
		want      string
		star      star
		neighbour star
		change    func(*Field)
	}{
		{want: "", star: star{9, 0, 228}},
		{want: "too bright", star: star{1.9, 0, 0}},
		{want: "too faint", star: star{11, 0, 0}, change: func(f *Field) { f.Limits.Faintest = 10 }},
		{want: "field rotation", star: star{9, 200, 200}},
		{want: "near the edge", star: star{9, 0, 235}},
		{want: "near the edge", star: star{9, 0, 200}, change: func(f *Field) { f.Inset[imaging.FPI] = 420 }},
		{want: "", star: star{9, 0, 135}, change: func(f *Field) { f.Chop, f.Nod = 30*sky.Arcsecond, 30*sky.Arcsecond }},
		{want: "throw", star: star{9, 0, 145}, change: func(f *Field) { f.Chop, f.Nod = 30*sky.Arcsecond, 30*sky.Arcsecond }},
		{want: "is too near", star: star{9, 0, 0}, neighbour: star{10.9, 25, 0}},
		{want: "", star: star{9, 0, 0}, neighbour: star{11.1, 25, 0}},
		{want: "", star: star{9, 0, 0}, neighbour: star{8, 120, 0}},
		{want: "chopped into", star: star{9, 0, 0}, neighbour: star{8, 120, 0}, change: func(f *Field) { f.Chop = 60 * sky.Arcsecond }},
		// The neighbour lies 14 degrees from the column.
		{want: "", star: star{9, 0, 0}, neighbour: star{3, 50, -200}, change: func(f *Field) { f.Up, f.Rotation = &[3]float64{}, 10*sky.Degree }},
		{want: "column", star: star{9, 0, 0}, neighbour: star{3, 50, -200}, change: func(f *Field) { f.Up, f.Rotation = &[3]float64{}, 15*sky.Degree }},
	} {
		field := fieldAt(0, 0)
		if c.change != nil {
			c.change(&field)
		}
		v := field.viewOf(imaging.FPI)
		v.stars = nil
		for _, s := range []star{c.star, c.neighbour} {
			if s.magnitude != 0 {
				v.stars = append(v.stars, &Candidate{Star: sky.Star{Magnitude: s.magnitude}, East: s.east * sky.Arcsecond, North: s.north * sky.Arcsecond})
			}
		}
		if got := v.rejectionReason(v.stars[0]); !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%v beside %v: got %q, want %q", c.star, c.neighbour, got, c.want)
		}
	}
}

func TestThreeStarsAreFoundAllOverTheSky(t *testing.T) {
	const fields = 300
	tracksOn := map[imaging.Camera]int{}
	for i := range fields { // an even spiral from pole to pole
		field := fieldAt(137.508*float64(i), math.Asin(2*float64(i)/(fields-1)-1)/sky.Degree)
		field.Chop, field.Nod = 30*sky.Arcsecond, 30*sky.Arcsecond
		choice := Choose(field)
		if len(choice.Chosen) != 3 || choice.Chosen[1].Direction.Separation(choice.Chosen[2].Direction) < 60*sky.Arcsecond {
			t.Fatalf("field %d: %+v", i, choice.Chosen)
		}
		for _, c := range choice.Rejected {
			if c.Reason == "" {
				t.Fatalf("field %d: %+v has no reason", i, c)
			}
		}
		tracksOn[choice.Chosen[0].Camera]++
	}
	t.Log(tracksOn)
}

func BenchmarkChooseInACrowdedField(b *testing.B) {
	field := fieldAt(161, -59.7)     // Carina
	field.Nod = 3000 * sky.Arcsecond // which leaves only the WFI, so that every camera is searched
	for b.Loop() {
		Choose(field)
	}
}
