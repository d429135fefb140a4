package fits

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"mccs/imaging/sky"
)

func TestPixelsAndPositionsAgreeWithAstropy(t *testing.T) {
	compareWithAstropy(t, 30, "cases", t.TempDir())
}

func TestSampleImagesAgreeWithAstropy(t *testing.T) {
	const folder = "../../../shared/samples/fits"
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the sample folder %s is not here: it is other people's, and not part of the project", folder)
	}
	samples, err := filepath.Glob(folder + "/*.fits")
	if err != nil {
		t.Fatal(err)
	}
	if len(samples) == 0 {
		t.Fatalf("the sample folder %s holds no FITS file", folder)
	}
	compareWithAstropy(t, len(samples), append([]string{"images"}, samples...)...)
}

// compareWithAstropy reads each file that the peer script describes when it is run
// with args. It fails if the script describes fewer than minFiles.
func compareWithAstropy(t *testing.T, minFiles int, args ...string) {
	t.Helper()
	var files []struct {
		Path          string
		Width, Height int
		Pixels        []struct {
			X, Y    int
			Value   *float64
			RA, Dec float64
		}
	}
	askAstropy(t, &files, args...)
	if len(files) < minFiles {
		t.Fatalf("Astropy described %d files", len(files))
	}
	for _, want := range files {
		t.Run(filepath.Base(want.Path), func(t *testing.T) {
			image, err := ReadFile(want.Path)
			if err != nil || image.Plane.Width != want.Width || image.Plane.Height != want.Height || image.Projection == nil {
				t.Fatalf("%v: %.300v", err, image)
			}
			if len(image.Notes) > 0 {
				t.Errorf("notes: %q", image.Notes)
			}
			if len(want.Pixels) == 0 {
				t.Fatal("Astropy described no pixels")
			}
			worst := 0.0
			for _, p := range want.Pixels {
				got := float64(image.Plane.At(p.X, p.Y))
				if p.Value == nil && !math.IsNaN(got) || p.Value != nil && !(math.Abs(got-*p.Value) <= 1e-6*math.Abs(*p.Value)+1e-4) {
					t.Errorf("pixel %+v is %v", p, got)
				}
				x, y, direction := float64(p.X), float64(p.Y), sky.Direction(p.RA*sky.Degree, p.Dec*sky.Degree)
				seen := image.Projection.ToSky(x, y)
				pixel := seen.Separation(image.Projection.ToSky(x, y+1))
				backX, backY, ok := image.Projection.ToPixel(direction)
				miss := max(seen.Separation(direction)/pixel, math.Hypot(backX-x, backY-y))
				worst = max(worst, miss)
				if !ok || !(miss <= 0.01) {
					t.Fatalf("pixel %+v is %.4f pixels out", p, miss)
				}
			}
			t.Logf("within %.2g pixel", worst)
		})
	}
}

// file makes a FITS file from cards separated by "|", with some zero bytes as its data.
func file(cards string, dataBytes int) []byte {
	var lines []string
	for card := range strings.SplitSeq(cards+"|END", "|") {
		if key, value, ok := strings.Cut(card, "="); ok {
			card = padded(key, 8) + "= " + value
		}
		lines = append(lines, card)
	}
	header := string(appendLines(nil, lines))
	return append([]byte(header+strings.Repeat(" ", int(paddingAfter(int64(len(header)))))), make([]byte, dataBytes)...)
}

func zipped(content []byte) []byte {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write(content)
	_ = w.Close()
	return out.Bytes()
}

const (
	small   = "SIMPLE=T|BITPIX=8|NAXIS=2|NAXIS1=2|NAXIS2=2"
	empty   = "SIMPLE=T|BITPIX=8|NAXIS=0"
	placed  = "|CRVAL1=1|CRVAL2=2|CRPIX1=1|CRPIX2=1|CDELT1=-1D-3|CDELT2=1e-3"
	tangent = "|CTYPE1='RA---TAN'|CTYPE2='DEC--TAN'"
	tiled   = "XTENSION='BINTABLE'|BITPIX=8|NAXIS=2|NAXIS1=8|NAXIS2=1|PCOUNT=0|ZIMAGE=T|TFIELDS=1|TTYPE1='COMPRESSED_DATA'|TFORM1='1PB'|" +
		"ZBITPIX=16|ZNAXIS=2|ZNAXIS1=9|ZNAXIS2=1"
	rice = "|ZCMPTYPE='RICE_1'"
)

func TestABadFileIsRefusedByNameAndCheaply(t *testing.T) {
	overstated := file("SIMPLE=T|BITPIX=16|NAXIS=2|NAXIS1=10000|NAXIS2=10000", 2880)
	for _, c := range []struct {
		content []byte
		want    string
	}{
		{overstated, "claims 200000000 bytes of data and the file holds 2880"},
		{zipped(overstated), "claims 200000000 bytes"},
		{file("SIMPLE=T|BITPIX=64|NAXIS=2|NAXIS1=4294967296|NAXIS2=4294967296", 8), "claims"},
		{file("SIMPLE=T|BITPIX=8|NAXIS=2|NAXIS1=-2|NAXIS2=-2", 4), `NAXIS1 must be a whole number`},
		{file("SIMPLE=T|BITPIX=12|NAXIS=0", 0), `BITPIX must be`},
		{file(small, 3), "cut short"},
		{file(small, 4)[:500], "ends inside a header"},
		{zipped(file(small, 4))[:60], "gzip is damaged"},
		{[]byte("\x1f\x8b and no more of gzip"), "gzip is damaged"},
		{file(empty, 0), "no image"},
		{slices.Concat(file(empty, 0), file(tiled+"|ZCMPTYPE='HCOMPRESS_1'", 2880)), `tile-compressed with "HCOMPRESS_1"`},
		{slices.Concat(file(empty, 0), file(tiled+rice, 2880)), "tile 1: it holds 0 bytes"},
		{slices.Concat(file(empty, 0), file(strings.Replace(tiled, "ZNAXIS2=1", "ZNAXIS2=9000000", 1)+rice, 2880)), "needs 9000000 tiles"},
		{slices.Concat(file(empty, 0), file(tiled+rice+"|ZQUANTIZ='OTHER'", 2880)), `ZQUANTIZ is "OTHER"`},
		{[]byte("BZh11AY"), "bzip2 is damaged"},
		{[]byte("\xfd7zXZ"), "compressed with xz"},
		{[]byte("<html>"), "not a FITS file"},
		{nil, "not a FITS file"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Read(bytes.NewReader(c.content))
		runtime.ReadMemStats(&after)
		if spent := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), c.want) || spent > 1<<20 {
			t.Errorf("got %v for %d bytes of memory, want %q", err, spent, c.want)
		}
	}
}

func TestMissingPaddingAndZerosAfterGzipAreForgiven(t *testing.T) {
	if _, err := Read(bytes.NewReader(append(zipped(file(small, 4)), make([]byte, 512)...))); err != nil {
		t.Error(err)
	}
}

func TestGzipStopsAtItsLimit(t *testing.T) {
	bomb := slices.Concat(zipped(file(small, 4)), bytes.Repeat(zipped(make([]byte, 1<<20)), maxUnzippedBytes>>20))
	if _, err := Read(bytes.NewReader(bomb)); err == nil || !strings.Contains(err.Error(), "limit of 1024 MiB") {
		t.Error(err)
	}
}

func TestWhatWeLackIsNamedAndTheImageStillComes(t *testing.T) {
	for _, c := range []struct {
		cards, note string
		onSky       bool
	}{
		{"", "no WCS", false},
		{placed + "|CTYPE1='RA---COE'|CTYPE2='DEC--COE'", `"COE" projection`, false},
		{placed + "|CTYPE1='WAVE'|CTYPE2='OFFSET'", `"WAVE"`, false},
		{placed + "|CTYPE1='RA---ZPN'|CTYPE2='DEC--ZPN'", "PV coefficients", false},
		{placed + tangent + "|RADESYS='GAPPT'", `"GAPPT"`, false},
		{placed + tangent + "|CD1_1=0", "scale is zero", false},
		{placed + "|CTYPE1='RA---TNX'|CTYPE2='DEC--TNX'", `"TNX" distortion`, true},
		{placed + tangent + "|D2IMDIS1='Lookup'|D2IMDIS2='Lookup'", "(D2IMDIS)", true},
		{placed + tangent + "|PV1_1=1|PV2_1=1", "programs differ on TPV", true},
		{placed + "|CTYPE1='RA---CAR'|CTYPE2='DEC--CAR'|LATPOLE=0", "may be upside down", true},
		{placed + tangent + "|RADESYS='FK5'|RADECSYS='FK4'", "RADESYS and RADECSYS disagree", true},
		{placed + tangent + "|AXISCORR=1", "AXISCORR", true},
		{placed + tangent + "|CRVAL1=1.5|CRPIX1=1.0", "CRVAL1 is given different values", true},
		{placed + tangent + "|CD1_1='x'", "CD1_1 is \"X\", which is not a number", false},
		{placed + tangent + "|CROTA1=30", "CROTA1 is ignored", true},
		{placed + tangent + "|CROTA2=30|PC1_1=1", "CROTA2 and the PC matrix disagree", true},
		{placed + tangent + "|PC1_1=1|PC001001=2", "PC1_1 and PC001001 disagree", true},
		{placed + tangent + "|PC1_1=1|PC1_3=2", "depend on axis 3", true},
		{placed + tangent + "|LONPOLE=180|PV1_3=150", "PV1_3 and LONPOLE disagree", true},
		{placed + tangent + "|RADESYS='ICRS'|EQUINOX=1950", "equinox 1950 is ignored", true},
		{placed + tangent + "|A_ORDER=2|B_ORDER=2|A_2_0=1e-4|PV2_1=1", "both SIP and PV", true},
		{placed + tangent + "|A_2_0=1e-4", "SIP terms are ignored", true},
		{placed + tangent + "|BSCALE=0,5", "BSCALE is", true},
		{placed + "|CTYPE1='RA---ARC'|CTYPE2='DEC--ARC'|PV2_3=1", "PV2_3 has no meaning", true},
		{placed + "|CTYPE1='ELON-TAN'|CTYPE2='ELAT-TAN'|RADESYS='FK4'", "only in ICRS and FK5", false},
		{placed + tangent + "|CPDIS1='Lookup'", `"LOOKUP" distortion`, true},
		{placed + tangent + "|CROTA2='north'", "CROTA2 is not a number", true},
	} {
		image, err := Read(bytes.NewReader(file(small+c.cards, 4)))
		if err != nil || len(image.Notes) != 1 || !strings.Contains(image.Notes[0], c.note) || c.onSky != (image.Projection != nil) {
			t.Errorf("%s: %v, %+v", c.cards, err, image)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(file(small+placed+tangent+"|A_ORDER=2|A_2_0=1e-3|EQUINOX=1950|NOTE='a''&'|CONTINUE  'b'", 4))
	f.Add(file(small+placed+"|CTYPE1='GLON-CAR'|CTYPE2='GLAT-CAR'|BLANK=0", 4))
	f.Add(file(small+"|PLTRAH=1|AMDX1=67|AMDY1=67|PPO3=1|XPIXELSZ=25|YPIXELSZ=25", 4))
	f.Add(zipped(slices.Concat(file(empty, 0), file(tiled, 2880), file("XTENSION='IMAGE'"+small[8:], 4))))
	f.Add(slices.Concat(file(empty, 0), file(strings.Replace(tiled, "PCOUNT=0", "PCOUNT=8", 1)+rice, 0), []byte("\x00\x00\x00\x08\x00\x00\x00\x00rice\xff\xff\xff\xff")))
	for _, code := range []string{"TPV", "SIN", "NCP", "GLS", "AIT", "MOL"} {
		f.Add(file(small+placed+strings.ReplaceAll(tangent, "TAN", code)+"|PV1_0=1|PV1_2=3|PV2_1=1", 4))
	}
	for _, name := range []string{"rice.fits.fz", "sfl.fits.bz2"} {
		content, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			f.Fatal(err)
		}
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		image, err := Read(bytes.NewReader(content))
		if err != nil {
			return
		}
		if p := image.Plane; len(p.Pixels) == 0 || len(p.Pixels) != p.Width*p.Height {
			t.Fatalf("%d pixels for %d × %d", len(p.Pixels), p.Width, p.Height)
		}
		if image.Projection == nil && len(image.Notes) == 0 {
			t.Fatal("no projection, and no note of why")
		}
		if image.Projection != nil {
			image.Projection.ToPixel(image.Projection.ToSky(0, 0))
		}
	})
}
