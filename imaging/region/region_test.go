package region

import (
	"encoding/json"
	"fmt"
	"image/color"
	"math"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"mccs/imaging/wcs"
)

// field is 400 pixels of 1″ on a side, turned by 25°, at RA 5h34m, Dec −0°30′.
var field = keywords{
	"CTYPE1": "RA---TAN", "CTYPE2": "DEC--TAN", "CRVAL1": "83.5", "CRVAL2": "-0.5", "CRPIX1": "200", "CRPIX2": "200",
	"CDELT1": "-0.000277778", "CDELT2": "0.000277778", "CROTA2": "25",
}

func place(t testing.TB, text string) ([]Outline, []string) {
	t.Helper()
	file, err := Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	projection, _, err := wcs.FromHeader(field, 400, 400)
	if err != nil {
		t.Fatal(err)
	}
	outlines, notes := file.Place(Image{400, 400, projection, field})
	return outlines, append(file.Notes, notes...)
}

// distanceTo returns how far a point is from an outline's centre or lines.
func distanceTo(o Outline, p Point) float64 {
	least := math.Hypot(o.At.X-p.X, o.At.Y-p.Y)
	for _, path := range o.Paths {
		for i, to := range path[1:] {
			step, from := to.plus(path[i].times(-1)), p.plus(path[i].times(-1))
			share := max(0, min((from.X*step.X+from.Y*step.Y)/(step.X*step.X+step.Y*step.Y), 1))
			least = min(least, math.Hypot(from.X-share*step.X, from.Y-share*step.Y))
		}
	}
	return least
}

func everyShape() string {
	text := "# Region file format: DS9 version 4.1\nglobal color=green font=\"helvetica 10 normal roman\"\n"
	for _, f := range [][3]string{
		{"icrs", "83.51,-0.49", `"`}, {"fk5", "5:34:01.5,-0:30:20", `"`}, {"j2000", "5h34m01.5s,-0d30m20s", `"`},
		{"fk4", "82.87,-0.53", `"`}, {"galactic", "204.24,-17.37", `"`}, {"ecliptic", "82.9,-23.77", `"`}, {"image", "120.5,300", ""},
	} {
		text += fmt.Sprintf(`%s; circle(%s,20%s) # text={a; b}
ellipse(%[2]s,30%[3]s,10%[3]s,35)
box(%[2]s,50%[3]s,20%[3]s,110) # color=#ff8000
annulus(%[2]s,10%[3]s,25%[3]s)
point(%[2]s) # point=x
# text(%[2]s) text={M 1}
`, f[0], f[1], f[2])
	}
	return text + "polygon(1,2,30,4,50,60)\nfk5\nline(83.5,-0.5,83.52,-0.51)\ncircle 83.5 -0.5 0.5'\ncircle(83.5d,-0.5d,0.01)\n"
}

func TestRegionsLieWhereAstropyPutsThem(t *testing.T) {
	if exec.Command("/usr/bin/python3", "-c", "import regions").Run() != nil {
		t.Skip("Astropy's regions package is not installed; packaging/setup.sh test installs it")
	}
	header, _ := json.Marshal(field)
	peer := exec.Command("/usr/bin/python3", "testdata/astropy_peer.py", string(header))
	peer.Stdin, peer.Stderr = strings.NewReader(everyShape()), os.Stderr
	output, err := peer.Output()
	if err != nil {
		t.Fatal(err)
	}
	var want []struct {
		Text   string
		Points []Point
	}
	if err := json.Unmarshal(output, &want); err != nil {
		t.Fatal(err)
	}
	got, _ := place(t, everyShape())
	if len(got) != len(want) || len(got) != 46 {
		t.Fatalf("%d regions, and Astropy has %d", len(got), len(want))
	}
	for i, region := range want {
		for _, p := range region.Points {
			if miss := distanceTo(got[i], p); !(miss < 0.05) || got[i].Text != region.Text {
				t.Errorf("region %d, %q, misses %v of %q by %.3f pixels", i, got[i].Text, p, region.Text, miss)
			}
		}
	}
	if got[2].Colour != (color.RGBA{255, 128, 0, 255}) {
		t.Error(got[2].Colour)
	}
}

func TestOtherSpellingsDrawTheSame(t *testing.T) {
	const plain = "image\nannulus(9,9,2,4,6)\npoint(3,4)\n# text(5,6) text={a (b) #1}\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	want, _ := place(t, plain)
	for _, text := range []string{
		wide, "\ufeff" + strings.ReplaceAll(plain, "\n", "\r\n"), strings.ReplaceAll(plain, "\n", "\r"),
		`ANNULUS 9 9 2 6 n=2; x point 3 4; text 5 6 {a (b) #1}`,
		"# a comment; circle(1,1,1)\n+annulus( 9p, 9p, 2, 4, 6 ) ||\nboxcircle point(3,4)\ntext(5,6,\"a (b) #1\")",
	} {
		if got, notes := place(t, text); !reflect.DeepEqual(got, want) || len(notes) > 0 {
			t.Errorf("%q gives %d regions and %q", text, len(got), notes)
		}
	}
}

func TestWhatIsNotDrawnIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"panda(1,2,0,360,4,1,2,1)\npanda(1)": "the shape panda (line 2 and 1 more)",
		"# ruler(1,2,3,4) ruler=image":       "the shape ruler",
		"detector;circle(1,2,3)":             "the frame detector",
		"circle(1,2)":                        "wrong count",
		"circle(1,2,3":                       "no closing bracket",
		"circle(5:34:00,0:30:00,3')":         `"5:34:00", which is not a place or a size in the frame physical`,
		"fk5;circle(83.5,-0.5,3p)":           `"3p"`,
		"fk5;point(83.5,91)":                 `"91"`,
		"fk5;point(263.5,0);point(83,0)":     "off the image: 2",
	} {
		if _, notes := place(t, "point(1,1)\n"+text); len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("%s gives %q", text, notes)
		}
	}
	for text, want := range map[string]string{"hello": "no DS9 region", "\x00\x01": "binary", strings.Repeat("annulus 1 1 1 2 n=999;", 99): "limit"} {
		if _, err := Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestPhysicalPixelsFollowACutAndSkyRegionsNeedCoordinates(t *testing.T) {
	file, err := Read(strings.NewReader("point(120,40);icrs;point(1,2)"))
	if err != nil {
		t.Fatal(err)
	}
	got, notes := file.Place(Image{Width: 50, Height: 50, Header: keywords{"LTM1_1": "0.5", "LTM2_2": "0.5", "LTV1": "-50"}})
	if len(got) != 1 || got[0].At != (Point{9, 30}) || len(notes) != 1 || !strings.Contains(notes[0], "no sky coordinates") {
		t.Error(got, notes)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("fk5;-box(5:34:00,-0:30:00,3',2',4',5',n=2,30) # color=#f00 text='a'\n# vector(1,2,3,4) vector=1\nimage;text 1 2 {b};polygon(1,2,3,4,5,6)")
	f.Add("vector 1 2 3 n=2;ellipse 1 2 3 n=1")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Read(strings.NewReader(text))
		if err != nil {
			return
		}
		if outlines, notes := place(t, text); len(outlines) < file.Len() && len(notes) == 0 {
			t.Error("a region was left out in silence")
		}
	})
}
