package jsonlines

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"mccs/engine/internal/packet/xtce"
	"mccs/engine/internal/testing/sampletest"
)

func load(t testing.TB, name string) *xtce.Dictionary {
	t.Helper()
	d, err := xtce.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func convert(t *testing.T, d *xtce.Dictionary, skipBytes int, stream []byte) (counts Counts, lines, warnings []string) {
	t.Helper()
	var out strings.Builder
	counts, err := Convert(t.Context(), d, skipBytes, bytes.NewReader(stream), &out, func(text string) { warnings = append(warnings, text) })
	if err != nil {
		t.Fatal(err)
	}
	return counts, slices.Collect(strings.Lines(out.String())), warnings
}

func TestFaultsAreCountedAndDecodingGoesOn(t *testing.T) {
	const prefix = "aaaa"
	stream, _ := hex.DecodeString(prefix + strings.Join([]string{
		"0064fffe00010e83", // count 16382
		"0064c00100010e83", // count 1, so 16383 and 0 are lost
		"0066c000000000",   // an unknown APID
		"0064c00200000e",   // too short for its container
		"07ffc000000000",   // fill
		"0064c0030001fff2", // 510.875 V
		"0064c00400020e8300",
		"0064c00500010e",
	}, prefix))
	counts, lines, warnings := convert(t, load(t, "../testdata/probe.xml"), 2, stream)
	if want := (Counts{Decoded: 4, Idle: 1, Gaps: 1, Missing: 2, Short: 2, Unknown: 1, Invalid: 1, Long: 1}); counts != want || len(lines) != 4 {
		t.Errorf("got %v in %d lines, want %v", counts, len(lines), want)
	}
	if want := []string{
		"byte 10: sequence gap: APID 100 goes from sequence count 16382 to 1: 2 missing",
		"byte 20: unknown packet: no container fits APID 102",
		"byte 29: short packet: 7 bytes are too few for status",
		"byte 47: invalid value: Bus is 510.875, but must be at most 100",
		"byte 57: long packet: status leaves the last 1 bytes unread",
		"byte 68: short packet: the data ends 7 bytes into it",
	}; !slices.Equal(warnings, want) {
		t.Errorf("got:\n%s", strings.Join(warnings, "\n"))
	}
}

func TestBareRecordsHaveNoSequenceAndWarningsAreFew(t *testing.T) {
	counts, lines, warnings := convert(t, load(t, "mipas"), 0, make([]byte, 20*1400+3))
	if want := (Counts{Decoded: 20, Invalid: 40, Short: 1}); counts != want || len(lines) != 20 || len(warnings) != maxWarnings+1 {
		t.Errorf("got %v, %d lines and %d warnings", counts, len(lines), len(warnings))
	}
}

func TestALiveStreamsLinesAreNotHeldBack(t *testing.T) {
	d := load(t, "../testdata/probe.xml")
	in, feed := io.Pipe()
	lines, out := io.Pipe()
	defer feed.Close()
	go func() {
		_, err := Convert(t.Context(), d, 0, in, out, func(string) {})
		out.CloseWithError(err)
	}()
	_, _ = feed.Write([]byte{0, 100, 0xc0, 1, 0, 1, 0x0e, 0x83})
	if line, err := bufio.NewReader(lines).ReadString('\n'); !strings.Contains(line, `"Bus":28,`) {
		t.Errorf("got %q, %v", line, err)
	}
}

// attitude is JPSS-1's packet, for encoding/binary.
type attitude struct {
	ID, Sequence, Length uint16
	Sent                 dayTime
	Spacecraft           uint8
	OrbitTime            dayTime
	Position, Velocity   [3]float32
	AttitudeTime         dayTime
	Quaternion           [4]float32
}

type dayTime struct {
	Day          uint16
	Milliseconds uint32
	Microseconds uint16
}

func jpss(t testing.TB) (*xtce.Dictionary, []byte) {
	d := load(t, sampletest.Path(t, "packets/jpss1_geolocation_xtce_v1.xml"))
	stream, err := os.ReadFile(sampletest.Path(t, "packets/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1"))
	if err != nil {
		t.Fatal(err)
	}
	return d, stream
}

func TestJPSSFliesItsOrbit(t *testing.T) {
	d, stream := jpss(t)
	counts, lines, _ := convert(t, d, 0, stream)
	if counts != (Counts{Decoded: 7200}) || len(lines) != 7200 {
		t.Fatalf("%v, in %d lines", counts, len(lines))
	}
	peer := make([]attitude, len(lines))
	if _, err := binary.Decode(stream, binary.BigEndian, peer); err != nil {
		t.Fatal(err)
	}
	for i, line := range lines {
		var p map[string]float64
		if err := json.Unmarshal([]byte(line), &p); err != nil || len(p) != 27 {
			t.Fatalf("%s: %v", line, err)
		}
		norm := math.Hypot(math.Hypot(p["ADCFAQ1"], p["ADCFAQ2"]), math.Hypot(p["ADCFAQ3"], p["ADCFAQ4"]))
		radiusKM := math.Round(math.Hypot(math.Hypot(p["ADGPSPOSX"], p["ADGPSPOSY"]), p["ADGPSPOSZ"]) / 1000)
		if math.Abs(norm-1) > 1e-6 || radiusKM < 7196 || radiusKM > 7214 {
			t.Fatalf("packet %d has a quaternion of norm %v, at %v km", i, norm, radiusKM)
		}
		if want := peer[i]; p["SRC_SEQ_CTR"] != float64(want.Sequence&0x3fff) || p["MSEC"] != float64(want.Sent.Milliseconds) ||
			p["ADGPSVELZ"] != float64(want.Velocity[2]) || p["ADCFAQ4"] != float64(want.Quaternion[3]) {
			t.Fatalf("packet %d is %s, want %+v", i, line, want)
		}
	}
}
