package jsonlines

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"flag"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/internal/testing/sampletest"
)

var noiseTrials = flag.Int("noise", 400, "how many damaged streams each test of noise tries")

const cases = "../testdata/cases/"

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSmallFilesGiveTheirRightValues(t *testing.T) {
	for name, want := range map[string]string{
		"little-endian-nibbles": `{"first":1,"second":2}`, "little-endian-3-13": `{"a":5,"b":1000}`,
		"utf16-bom": `{"S":"OK"} {"S":"OK"}`, "compare-truncated": `{"Sync":-5232,"Opt":1,"V":2}`,
		"float32-range": `{"F":0.10000000149011612}`, "spline-point-order": `{"F":50}`,
	} {
		_, lines, warnings := convert(t, load(t, cases+name+".xml"), 0, readFile(t, cases+name+".bin"))
		if got := strings.Join(strings.Fields(strings.Join(lines, "")), " "); got != want || warnings != nil {
			t.Errorf("%s: got %s with %q, want %s", name, got, warnings, want)
		}
	}
	counts, _, _ := convert(t, load(t, cases+"probe.xml"), 0, readFile(t, cases+"starts-mid-packet.bin"))
	if want := (Counts{Decoded: 49, SyncLosses: 1, StrayBytes: 5}); counts != want {
		t.Errorf("got %v, want %v", counts, want)
	}
}

func TestSegmentsAreJoinedOrReported(t *testing.T) {
	box := string(readFile(t, cases+"box.xml"))
	stating := func(name, value string) string {
		return strings.Replace(box, ">", `><AncillaryDataSet><AncillaryData name="`+name+`">`+value+`</AncillaryData></AncillaryDataSet>`, 1)
	}
	const first, middle, last, whole = "0064400000010140", "00640001000103e7", "0064800200010007", "0064c00300010064"
	for name, c := range map[string]struct {
		dictionary, stream, want string
		unjoined                 int
	}{
		"three segments":            {box, hex.EncodeToString(readFile(t, cases+"segments.bin")), "32", 0},
		"a value across two":        {box, "00644000000001" + "0065c000000000" + "00648001000040", "32", 0},
		"no first":                  {box, middle + last + whole, "10", 1},
		"no middle":                 {box, first + last + whole, "10", 1},
		"no last":                   {box, first + middle + whole, "10", 1},
		"the end of the file":       {box, first + middle, "", 1},
		"flags that are never set":  {box, middle + "0064000200010007", "99.9 0.7", 0},
		"described one by one":      {stating("segments", "separate"), first + middle + last, "32 99.9 0.7", 0},
		"a stated secondary header": {stating("secondaryHeaderBytes", "2"), "08644000000001" + "086480010002aaaa40", "32", 0},
		"an unknown one":            {box, "08644000000001" + "086480010002aaaa40", "", 1},
	} {
		d, err := xtce.Read(c.dictionary)
		if err != nil {
			t.Fatal(err)
		}
		stream, _ := hex.DecodeString(c.stream)
		counts, lines, _ := convert(t, d, 0, stream)
		var values []string
		for _, line := range lines {
			_, value, _ := strings.Cut(line, `"Temp":`)
			values = append(values, strings.TrimRight(value, "}\n"))
		}
		if got := strings.Join(values, " "); got != c.want || counts.Unjoined != c.unjoined {
			t.Errorf("%s: got %q and %v", name, got, counts)
		}
	}
}

// blobs has packets of a fixed size with APID 100, and of any size with APID 101.
func blobs(t *testing.T) string {
	return strings.NewReplacer(
		"</ParameterTypeSet>", `<BinaryParameterType name="rest"><BinaryDataEncoding><SizeInBits><DynamicValue><ParameterInstanceRef parameterRef="Len"/>
			<LinearAdjustment slope="8" intercept="8"/></DynamicValue></SizeInBits></BinaryDataEncoding></BinaryParameterType></ParameterTypeSet>`,
		"</ParameterSet>", `<Parameter name="Rest" parameterTypeRef="rest"/></ParameterSet>`,
		"</ContainerSet>", `<SequenceContainer name="blob"><EntryList><ParameterRefEntry parameterRef="Rest"/></EntryList>
			<BaseContainer containerRef="h"><RestrictionCriteria><Comparison parameterRef="APID" value="101"/></RestrictionCriteria></BaseContainer></SequenceContainer></ContainerSet>`,
	).Replace(string(readFile(t, cases+"probe.xml")))
}

func randomBytes(random *rand.Rand, count int) []byte {
	data := make([]byte, count)
	shift := random.IntN(3) * 4 // noise may be random, sparse or zeros
	for i := range data {
		data[i] = byte(random.IntN(256) >> shift)
	}
	return data
}

// checkNoise starts a stream at random offsets, and puts noise into it. Every packet that
// the dictionary describes, and that is not touched, must come out, in order.
func checkNoise(t *testing.T, d *xtce.Dictionary, trials int, source func(*rand.Rand) [][]byte) {
	failures := 0
	for seed := range trials {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		var stream []byte
		var untouched [][]byte
		touched := 0
		for i, packet := range source(random) {
			switch at := random.IntN(len(packet)); {
			case i == 0 && at > 0:
				stream = append(stream, packet[at:]...)
				touched++
			case random.IntN(8) > 0:
				stream = append(stream, packet...)
				untouched = append(untouched, packet)
			default:
				stream = slices.Concat(stream, packet[:at], randomBytes(random, 1+random.IntN(100)), packet[at:])
				touched++
				if at == 0 {
					untouched = append(untouched, packet)
				}
			}
		}
		var in io.Reader = bytes.NewReader(stream)
		if seed%4 == 0 {
			in = iotest.OneByteReader(in)
		}
		catalog, extra := d.NewCatalog(), 0
		untouched = slices.DeleteFunc(untouched, func(packet []byte) bool { return !catalog.Fits(packet) })
		for splitter := ccsds.NewSplitter(in, ccsds.Framing{}, catalog); ; {
			packet, err := splitter.Next()
			if errors.Is(err, io.EOF) {
				break
			}
			if len(untouched) > 0 && bytes.Equal(packet, untouched[0]) {
				untouched = untouched[1:]
			} else if err == nil && catalog.Fits(packet) {
				extra++
			}
		}
		if len(untouched) > 0 || extra > touched {
			failures++
			if failures < 3 {
				t.Errorf("seed %d: %d packets were made up; of %.700x, the first to be lost is %x", seed, extra, stream, untouched[:min(len(untouched), 1)])
			}
		}
	}
	if failures > 0 {
		t.Errorf("%d of %d streams failed", failures, trials)
	}
}

func TestNoiseCostsOnlyThePacketsThatItTouches(t *testing.T) {
	d, err := xtce.Read(blobs(t))
	if err != nil {
		t.Fatal(err)
	}
	anyAPID, err := xtce.Read(strings.Replace(string(readFile(t, cases+"probe.xml")), `value="100"`, `comparisonOperator="!=" value="0"`, 1))
	if err != nil {
		t.Fatal(err)
	}
	for name, apids := range map[string][]uint16{"fixed": {100}, "varying": {101}, "mixed": {100, 101}, "unnamed": {100}} {
		t.Run(name, func(t *testing.T) {
			d := d
			if name == "unnamed" {
				d = anyAPID
			}
			checkNoise(t, d, *noiseTrials, func(random *rand.Rand) (packets [][]byte) {
				counts := map[uint16]uint16{100: uint16(random.Uint32()), 101: uint16(random.Uint32())}
				for range 20 {
					apid := apids[random.IntN(len(apids))]
					data := randomBytes(random, 2+int(apid-100)*random.IntN(40))
					counts[apid]++
					header := ccsds.Header{APID: apid, Flags: ccsds.Unsegmented, Sequence: counts[apid], Bytes: ccsds.HeaderBytes + len(data)}
					packets = append(packets, append(header.Append(nil), data...))
				}
				return packets
			})
		})
	}
}

func swapi(t *testing.T) (*xtce.Dictionary, []byte) {
	return load(t, sampletest.Path(t, "packets/imap_swapi.xml")), readFile(t, sampletest.Path(t, "packets/imap_swapi.pkts"))
}

func TestRealStreamsAreFoundAgainAfterNoise(t *testing.T) {
	for _, sample := range []func(*testing.T) (*xtce.Dictionary, []byte){swapi, func(t *testing.T) (*xtce.Dictionary, []byte) { return jpss(t) }} {
		d, stream := sample(t)
		var all [][]byte
		for len(stream) > 0 {
			var packet []byte
			packet, stream, _ = ccsds.Framing{}.Cut(stream)
			all = append(all, packet)
		}
		checkNoise(t, d, *noiseTrials, func(random *rand.Rand) [][]byte { return all[random.IntN(len(all)-20):][:20] })
	}
}

func TestAPacketThatLostBytesDoesNotTakeTheNextWithIt(t *testing.T) {
	d, stream := jpss(t)
	const size = 71
	for lost := 1; lost < size; lost++ {
		for _, cut := range [][]byte{stream[lost : 9*size], slices.Concat(stream[:3*size-lost], stream[3*size:9*size])} {
			if counts, _, _ := convert(t, d, 0, cut); counts.Decoded != 8 || counts.StrayBytes != size-lost {
				t.Errorf("less %d bytes: %v", lost, counts)
			}
		}
	}
}

func TestAPacketMayCarryOtherPackets(t *testing.T) {
	d, err := xtce.Read(blobs(t))
	if err != nil {
		t.Fatal(err)
	}
	const carried = "0064c00700010001" + "0064c00800010002"
	stream, _ := hex.DecodeString("0065c000000f" + carried + "0065c001000f" + carried + "0065c002000f" + carried)
	if counts, _, _ := convert(t, d, 0, stream); counts != (Counts{Decoded: 3}) {
		t.Error(counts)
	}
}

func TestRandomBytesMakeNoPacket(t *testing.T) {
	noise := make([]byte, 2<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if counts, _, _ := convert(t, load(t, cases+"box.xml"), 0, noise); counts != (Counts{SyncLosses: 1, StrayBytes: len(noise)}) {
		t.Error(counts)
	}
}

// The figures come from a separate decoder, which was written in Python from the dictionary.
func TestSWAPIAgreesWithAnotherDecoder(t *testing.T) {
	d, stream := swapi(t)
	counts, lines, _ := convert(t, d, 0, stream)
	var values, sum int64
	for _, line := range lines {
		var packet map[string]json.RawMessage
		if err := json.Unmarshal([]byte(line), &packet); err != nil {
			t.Fatal(err)
		}
		for _, value := range packet {
			number, _ := strconv.ParseInt(string(value), 10, 64) // a label adds nothing
			sum += number
			values++
		}
	}
	if counts != (Counts{Decoded: 323, Unknown: 140, Long: 17}) || values != 11407 || sum != 150159651595 {
		t.Errorf("%v, with %d values that add up to %d", counts, values, sum)
	}
}
