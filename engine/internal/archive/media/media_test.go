package media_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/cmplx"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func needFFmpeg(t *testing.T) {
	t.Helper()
	for _, program := range []string{"ffmpeg", "ffprobe"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
}

// run fails the test if the program writes anything to its standard error.
func run(t *testing.T, program, path, options string) []byte {
	t.Helper()
	var stderr strings.Builder
	process := exec.CommandContext(t.Context(), program, append([]string{"-v", "error", "-i", path}, strings.Fields(options)...)...)
	process.Stderr = &stderr
	output, err := process.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("%s of %s: %v %s", program, filepath.Base(path), err, &stderr)
	}
	return output
}

// media is what ffprobe finds on decoding a whole file.
type media struct {
	Streams []struct {
		Codec  string `json:"codec_name"`
		Width  int
		Frames int `json:"nb_read_frames,string"`
	}
	Format struct {
		Duration float64 `json:",string"`
		Tags     struct{ Comment string }
	}
}

func probe(t *testing.T, path, codec string) (m media) {
	t.Helper()
	err := json.Unmarshal(run(t, "ffprobe", path, "-count_frames -show_streams -show_format -of json"), &m)
	if err != nil || len(m.Streams) != 1 || m.Streams[0].Codec != codec || m.Streams[0].Frames == 0 {
		t.Fatalf("%s is %+v, want %s: %v", filepath.Base(path), m, codec, err)
	}
	return m
}

func firstFrame(t *testing.T, path string) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(run(t, "ffmpeg", path, "-frames:v 1 -c:v png -compression_level 0 -f image2pipe -")))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// count returns how many pixels of an area are near a colour.
func count(picture image.Image, area image.Rectangle, want color.RGBA) (n int) {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < 45 }
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if c := color.RGBAModel.Convert(picture.At(x, y)).(color.RGBA); near(c.R, want.R) && near(c.G, want.G) && near(c.B, want.B) {
				n++
			}
		}
	}
	return n
}

const decodedRate = 8000

// onsets returns when each sound of a file begins, in seconds. It also returns the share,
// from 0 to 1, that a frequency has in the first tenth of a second of each sound.
func onsets(t *testing.T, path string, hertz float64) (times, shares []float64) {
	t.Helper()
	raw := run(t, "ffmpeg", path, "-ar 8000 -f f32le -")
	samples := make([]float32, len(raw)/4)
	if _, err := binary.Decode(raw, binary.LittleEndian, samples); err != nil {
		t.Fatal(err)
	}
	lastLoud := -decodedRate
	for i, sample := range samples[:len(samples)-decodedRate/10] {
		if math.Abs(float64(sample)) < 0.05 {
			continue
		}
		if i-lastLoud > decodedRate/2 {
			times, shares = append(times, float64(i)/decodedRate), append(shares, share(samples[i:i+decodedRate/10], hertz))
		}
		lastLoud = i
	}
	return times, shares
}

func share(samples []float32, hertz float64) float64 {
	var tone complex128
	var energy float64
	for i, sample := range samples {
		tone += cmplx.Rect(float64(sample), 2*math.Pi*hertz*float64(i)/decodedRate)
		energy += float64(sample * sample)
	}
	return 2 * math.Pow(cmplx.Abs(tone), 2) / (energy * float64(len(samples)))
}
