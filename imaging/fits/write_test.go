package fits

import (
	"bytes"
	"io"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mccs/imaging"
	"mccs/imaging/sky"
)

var tiny = imaging.Plane[uint16]{Width: 2, Height: 2, Pixels: []uint16{0, 1, 32768, 65535}}

func create(t *testing.T) *os.File {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "test.fits"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func TestNoTextForgesACard(t *testing.T) {
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"'", "&", " / ", strings.Repeat(" ", 33), "END", "BZERO   = 5", "\n"}))
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), "")
		var out bytes.Buffer
		if err := WriteImage(&out, tiny, Header{Text("NOTE", text, text), Comment(text), Int("LAST", 1, text)}); err != nil {
			t.Fatal(err)
		}
		image, err := Read(bytes.NewReader(out.Bytes()))
		if err != nil || !slices.Equal(image.Plane.Pixels, []float32{0, 1, 32768, 65535}) {
			t.Fatalf("%v: %+v", err, image)
		}
		var keys []string
		for _, card := range image.Header[7:] {
			if card.key != "COMMENT" && card.key != "LONGSTRN" {
				keys = append(keys, card.key)
			}
		}
		if got, _ := image.Header.Text("NOTE"); strings.TrimRight(got, " ") != strings.TrimRight(printable(text), " ") || !slices.Equal(keys, []string{"NOTE", "LAST"}) {
			t.Fatalf("NOTE is %q among %q", got, keys)
		}
	})
}

func TestAKeywordThatDescribesTheDataIsRefused(t *testing.T) {
	for _, key := range []string{"END", "NAXIS3", "BZERO", "CONTINUE", "COMMENT", "lower", "NINELONG9", "A B", ""} {
		if WriteImage(io.Discard, tiny, Header{Int(key, 1, "")}) == nil {
			t.Errorf("%q was written", key)
		}
	}
}

func TestOtherProgramsReadOurHeaders(t *testing.T) {
	file, long := create(t), strings.Repeat("it's ", 40)+"&"
	plane := imaging.Plane[float32]{Width: 1, Height: 1, Pixels: []float32{1.5}}
	if err := WriteImage(file, plane, Header{Text("LONG", long, "c"), Text("ODD", "é\nEND", ""), Float("BIG", 1e21, ""), Float("WHOLE", 3, "")}); err != nil {
		t.Fatal(err)
	}
	verify(t, file.Name())
	var cards [][2]string
	askAstropy(t, &cards, "header", file.Name())
	if want := [][2]string{{"LONG", long}, {"ODD", `\u00e9\nEND`}, {"BIG", "1e+21"}, {"WHOLE", "3.0"}, {"LONGSTRN", "OGIP 1.0"}}; !slices.Equal(cards[5:], want) {
		t.Errorf("Astropy reads %q", cards)
	}
}

func TestAFramesWCSIsItsProjectionAtAnyAttitude(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		angle := rapid.Float64Range(-math.Pi/2, math.Pi/2)
		frame := imaging.Frame{Binning: 4, Bits: 16, Pixels: make([]uint16, 256*256)}
		frame.Scene.Cameras[0] = imaging.WFI.Projection(sky.Attitude(2*angle.Draw(t, "ra"), angle.Draw(t, "dec"), 2*angle.Draw(t, "up")))
		var out bytes.Buffer
		if err := WriteFrame(&out, &frame, Request{}); err != nil {
			t.Fatal(err)
		}
		image, err := Read(bytes.NewReader(out.Bytes()))
		if err != nil {
			t.Fatal(err)
		}
		if x, y, _ := image.Projection.ToPixel(frame.Projection().ToSky(3, 200)); !(math.Hypot(x-3, y-200) < 1e-6) {
			t.Fatalf("(3, 200) falls at (%v, %v)", x, y)
		}
	})
}

func TestATableStreamsInFixedMemoryAndOthersReadIt(t *testing.T) {
	file := create(t)
	table, err := NewTable(file, []Column{
		{Name: "das.time", Unit: "s", Type: Float64}, {Name: "das_time", Type: Float32, Count: 3}, {Name: "n", Type: Int16},
		{Name: "wide", Type: Int64}, {Name: "on", Type: Logical}, {Name: "state", Type: String, Count: 8},
	}, Header{Text("EXTNAME", "HK", "")})
	if err != nil {
		t.Fatal(err)
	}
	add := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	add(table.Numbers(0.1).Numbers(1, 2.5, 3).Numbers(-5).Numbers(1 << 40).Numbers(1).Text("é").EndRow())
	add(table.Flush())
	verify(t, file.Name())
	add(table.Numbers().Numbers(1).Numbers(math.NaN()).Numbers(0).Numbers(0).Text("much too long").EndRow())
	for _, err := range []error{
		table.Numbers(0).Numbers(0).Numbers(40000).Numbers(0).Numbers(0).Text("").EndRow(),
		table.Numbers(0, 0).Numbers(0).Numbers(0).Numbers(0).Numbers(0).Text("").EndRow(),
		table.Text("").Numbers(0).Numbers(0).Numbers(0).Numbers(0).Text("").EndRow(),
		table.Numbers(0).EndRow(),
	} {
		if err == nil {
			t.Error("a wrong row was taken")
		}
	}
	if allocations := testing.AllocsPerRun(1, func() { // it runs twice
		for range 5000 {
			add(table.Numbers(9).Numbers(7, 8, 9).Numbers(9).Numbers(-9).Numbers(9).Text("last").EndRow())
		}
	}); allocations > 0 {
		t.Errorf("5,000 rows made %v allocations", allocations)
	}
	add(table.Flush())
	verify(t, file.Name())
	var got map[string][]string
	askAstropy(t, &got, "table", file.Name())
	if want := (map[string][]string{
		"das_time": {"0.1", "nan", "9.0", "10002"}, "das_time_2": {"[1.0, 2.5, 3.0]", "[1.0, nan, nan]", "[7.0, 8.0, 9.0]", "10002"},
		"n": {"-5", "-32768", "9", "10002"}, "wide": {"1099511627776", "0", "-9", "10002"},
		"on": {"True", "False", "True", "10002"}, "state": {`\u00e9`, "much too", "last", "10002"},
	}); !reflect.DeepEqual(got, want) || table.Cut() != 1 {
		t.Errorf("Astropy reads %q, and %d were cut", got, table.Cut())
	}
}
