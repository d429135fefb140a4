package xtce

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"mccs/engine/internal/testing/sampletest"
)

func TestLittleEndianBitsCountFromTheLowEnd(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := rapid.SliceOfN(rapid.Byte(), 9, 20).Draw(t, "data")
		count := rapid.IntRange(1, 64).Draw(t, "count")
		at := rapid.IntRange(0, 8*len(data)-count).Draw(t, "at")
		reversed := slices.Clone(data)
		slices.Reverse(reversed)
		whole := new(big.Int).SetBytes(reversed)
		want := whole.Rsh(whole, uint(at)).Mod(whole, new(big.Int).Lsh(big.NewInt(1), uint(count))).Uint64()
		if got := getLittleBits(data, at, count); got != want {
			t.Fatalf("read %x, want %x", got, want)
		}
		changed := slices.Clone(data)
		putLittleBits(changed, at, count, ^want)
		differed := !slices.Equal(changed, data)
		putLittleBits(changed, at, count, want)
		if !differed || !slices.Equal(changed, data) {
			t.Fatalf("wrote %x, want %x", changed, data)
		}
	})
}

func TestStringsFollowTheSchema(t *testing.T) {
	open := func(framing string) string { return tag(`Variable maxSizeInBits="128"`, framing) }
	for _, c := range []struct{ typeX, hex, want string }{
		{text("UTF-16", open(tag("TerminationChar", "00"))), "fffe 4f00 4b00 0000", "OK"},
		{text("UTF-16BE", open("<TerminationChar/>")), "004f 004b 0000", "OK"},
		{text("UTF-32", open("<TerminationChar/>")), "fffe0000 4f000000 00000000", "O"},
		{text("UTF-32BE", tag("SizeInBits", tag("Fixed", fixed(32)))), "0001f52d", "🔭"},
		{text("UTF-8", open(tag("TerminationChar", "0D0A"))), "41 0d0a", "A"},
		{text("UTF-8", open(tag("TerminationChar", "0"))), "41 00", "A"},
		{text("UTF-8", open(`<LeadingSize sizeInBitsOfSizeTag="8"/>`+tag("TerminationChar", "3B"))), "03 413b42", "A;B"},
	} {
		if got := decodeJSON(t, read(t, only(c.typeX)), c.hex); got != `{"x":"`+c.want+`"}` {
			t.Errorf("%s of %s: got %s, want %s", c.hex, c.typeX, got, c.want)
		}
	}
}

func TestAComparisonsValueTakesItsParametersType(t *testing.T) {
	tenths := integer("x", "", tag("DefaultCalibrator", tag("PolynomialCalibrator", `<Term exponent="1" coefficient="0.1"/>`)))
	for _, c := range []struct {
		typeX, hex, operator, value string
		holds                       bool
	}{
		{float(""), "3dcccccd", "==", "0.1", true},
		{float(""), "3dcccccd", ">", "0.1", false},
		{tenths, "21", "==", "3.3", true},
		{tenths, "21", "==", "3.31", false},
		{integer("x", "", ""), "ff", "==", "-1", true},
		{integer("x", "", ""), "01", "==", "257", true},
		{integer("x", "", ""), "ff", "<", "256", true},
		{integer("x", `encoding="twosComplement"`, ""), "90", "!=", "0x90", false},
	} {
		d := read(t, dictionary(c.typeX, container("p", entry("x")+entry("a", tag("IncludeCondition", compare("x", c.operator, c.value))))))
		if got := decodeJSON(t, d, c.hex+"07"); strings.Contains(got, `"a":7`) != c.holds {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAStepOfASplineIsNotSentAsAValueBetween(t *testing.T) {
	_, err := read(t, only(spline(`order="0"`))).Parameter("x").Parse("50")
	expectError(t, err, "beyond")
}

// checked writes a dictionary whose command "go" begins with the text 123456789, for which
// the check values of checksums are published.
func checked(inCommand, inType, entries, inContainer string) string {
	return tag(`SpaceSystem name="s"`, tag("CommandMetaData",
		tag("ArgumentTypeSet", strings.ReplaceAll(integer("word", `sizeInBits="16" byteOrder="leastSignificantByteFirst"`, inType), "Parameter", "Argument")),
		tag("MetaCommandSet", tag(`MetaCommand name="go"`, inCommand, tag("ArgumentList", `<Argument name="sum" argumentTypeRef="word"/>`),
			tag(`CommandContainer name="go"`, tag("EntryList", `<FixedValueEntry binaryValue="313233343536373839"/>`, entries), inContainer)))))
}

func TestACommandGetsItsChecksum(t *testing.T) {
	const digits, field = "313233343536373839", `<ArgumentRefEntry argumentRef="sum"/>`
	named := func(name string) string { return tag("AncillaryDataSet", tag(`AncillaryData name="checksum"`, name)) }
	whole := func(check string) string { return tag("BinaryEncoding", tag("ErrorDetectCorrect", check)) }
	crc := func(attributes, polynomial, initial, final string) string {
		return tag("CRC "+attributes, tag("Polynomial", polynomial), tag("InitRemainder", initial), tag("FinalXOR", final))
	}
	const reflected = ` reflectData="true" reflectRemainder="true"`
	for want, text := range map[string]string{
		digits + "29b1":      checked(named("pus"), "", "", ""),
		"31323334353637f639": checked(named("cfs"), "", "", ""),
		digits + "cbf43926":  checked("", "", "", whole(crc(`width="32"`+reflected, "04C11DB7", "FFFFFFFF", "FFFFFFFF"))),
		digits + "f4":        checked("", "", "", whole(crc(`width="8" reference="end" bitsFromReference="8"`, "07", "00", "00"))),
		digits + "374b":      checked("", tag("ErrorDetectCorrect", crc(`width="16"`+reflected, "8005", "FFFF", "0000")), field, ""),
		digits + "dd01":      checked("", "", field, whole(`<Checksum name="sum16" parameterRef="sum"/>`)),
		digits + "ac":        checked("", "", "", whole(`<Checksum name="sum8" bitsFromReference="8"/>`)),
		digits + "091e01de":  checked("", "", "", whole(`<Checksum name="adler32"/>`)),
		digits + "1ede":      checked("", "", "", whole(`<Checksum name="fletcher16"/>`)),
		digits + "31":        checked("", "", "", whole(`<XOR/>`)),
	} {
		d := read(t, text)
		got, err := send(d, "go")
		if hex.EncodeToString(got) != want {
			t.Errorf("got %x, %v; want %s", got, err, want)
		}
		if line, err := recognise(d, got); line != "go" || err != nil {
			t.Errorf("%x is taken as %q, %v", got, line, err)
		}
		spoiled := len(got) - 1
		if len(got) == 9 {
			spoiled = 7
		}
		got[spoiled]++
		_, err = recognise(d, got)
		expectError(t, err, "the checksum is wrong")
	}
	_, err := Read(checked("", "", "", whole(`<Checksum name="md5"/>`)))
	expectError(t, err, `name="md5" of <Checksum> is not supported`)
}

func leftOut(d *Dictionary) (names []string) {
	for _, omitted := range d.LeftOut {
		names = append(names, omitted.Name)
	}
	return names
}

func TestWhatIsUnsupportedCostsOnlyItsOwnPackets(t *testing.T) {
	kind := func(n int) string { return base("head", compare("a", "==", fmt.Sprint(n))) }
	d := read(t, dictionary(float(`encoding="DEC"`)+integer("y", "", "<Strange/>"),
		abstract(container("head", entry("a")))+container("other", entry("c"), base("head", ""))+
			container("dec", entry("x"), kind(1))+container("heir", "", base("dec", ""))+container("good", entry("b"), kind(2))+
			container("strange", entry("y"), kind(3))+container("orphan", "", base("absent", ""))+
			container("early", entry("c", tag("IncludeCondition", compare("b", "==", "1"))), kind(4))))
	if got, want := leftOut(d), []string{"orphan", "dec", "heir", "strange", "early"}; !slices.Equal(got, want) || len(d.Containers) != 2 {
		t.Errorf("left out %q, want %q", got, want)
	}
	for data, want := range map[string]string{
		"0205": `{"a":2,"b":5}`, "0905": `{"a":9,"c":5}`, "0105": ErrUnsupported.Error(), "0305": ErrUnsupported.Error(), "0405": ErrUnsupported.Error(),
	} {
		if got := decodeJSON(t, d, data); got != want {
			t.Errorf("%s: got %s, want %s", data, got, want)
		}
	}
}

func TestAPacketWhoseRestrictionIsUnreadableIsNotTakenForAnother(t *testing.T) {
	d := read(t, dictionary("", abstract(container("head", entry("a")))+container("other", entry("c"), base("head", ""))+
		container("custom", entry("b"), base("head", "<CustomAlgorithm/>"))+container("good", entry("b"), base("head", compare("a", "==", "2")))))
	if _, err := d.NewDecoder().Decode([]byte{1, 5}); !errors.Is(err, ErrUnsupported) || decodeJSON(t, d, "0205") != `{"a":2,"b":5}` {
		t.Errorf("got %v", err)
	}
}

func TestWhatCannotChangeAValueCostsNothing(t *testing.T) {
	for name, within := range map[string]string{
		"a description":    "<ShortDescription>A counter</ShortDescription>",
		"a reversed alarm": tag("DefaultAlarm", tag("StaticAlarmRanges", `<WarningRange minInclusive="9" maxInclusive="1"/>`)),
		"a unit's power":   tag("UnitSet", `<Unit power="half">V</Unit>`),
	} {
		d := read(t, only(tag(`IntegerParameterType name="x"`, "<IntegerDataEncoding/>", within)))
		if notes := strings.Join(d.Notes, "\n"); decodeJSON(t, d, "05") != `{"x":5}` || !strings.Contains(notes, "has no effect") {
			t.Errorf("%s: the notes are %s", name, notes)
		}
	}
	if got := decodeJSON(t, read(t, only(integer("x", "", "")+integer("x", "", ""))), "05"); got != `{"x":5}` {
		t.Errorf("with a definition repeated, got %s", got)
	}
}

func readFolder(files map[string]string) (*Dictionary, error) {
	folder := fstest.MapFS{}
	for name, text := range files {
		folder["set/"+name] = &fstest.MapFile{Data: []byte(text)}
	}
	found, err := Files(folder, "set")
	if err != nil {
		return nil, err
	}
	return ReadFiles("set", found)
}

func including(name string) string {
	return `<SpaceSystem name="top" xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="` + name + `"/></SpaceSystem>`
}

func TestAFolderIsOneDictionary(t *testing.T) {
	if got := decodeJSON(t, load(t, "testdata/cases/two-files"), "05"); got != `{"a":5}` {
		t.Errorf("got %s", got)
	}
	_, err := Load("testdata/cases/two-files/packets.xml")
	expectError(t, err, "give the folder")

	part := only(integer("x", "", ""))
	d, err := readFolder(map[string]string{"z.xml": including("parts/a.XML"), "parts/a.XML": part, "pom.xml": "<project/>", "._z.xml": "\x00", "README": "?"})
	if err != nil || d.Name != "top" || decodeJSON(t, d, "05") != `{"x":5}` || !strings.Contains(strings.Join(d.Notes, "\n"), "pom.xml: line 1: the file has no effect") {
		t.Fatalf("got %+v, %v", d, err)
	}
	crowd := map[string]string{}
	for i := range maxFolderEntries {
		crowd[fmt.Sprint(i)] = ""
	}
	for want, files := range map[string]map[string]string{
		"b.xml: line 1":      {"a.xml": part, "b.xml": "<SpaceSystem"},
		"cannot be included": {"a.xml": including("b.xml"), "b.xml": including("a.xml")},
		`"../a.xml" cannot`:  {"a.xml": including("../a.xml")},
		"no .xml or .xtce":   {"README": "?"},
		"1000 files":         crowd,
	} {
		_, err := readFolder(files)
		expectError(t, err, want)
	}
}

func TestYamcsPUSSetIsReadWhole(t *testing.T) {
	d := load(t, sampletest.Path(t, "packets/yamcs-pus"))
	if len(d.LeftOut) > 0 {
		t.Error(d.LeftOut)
	}
	// An acceptance failure: service 1, subtype 2, a time of 8 bytes, the command's identity and a code.
	got := decodeJSON(t, d, "0801c0050016 20 01 02 0003 0000 2f00000009000002 1801c007 00000004")
	if !strings.HasSuffix(got, `"pus-time":"2f00000009000002","tc-ack-apid":1,"tc-ack-seq":7,"tc-ack-acceptance-failure-code":4}`) {
		t.Errorf("the acknowledgement is %s", got)
	}
	if got := decodeJSON(t, d, "0000c0050008 01 2f 00000009 000002"); !strings.Contains(got, `"obt-coarse":9,"obt-fine":2`) {
		t.Errorf("the time packet is %s", got)
	}
	if got, err := send(d, "SWITCH_VOLTAGE_ON voltage_num=2"); hex.EncodeToString(got) != "1801c0050005271901000002" {
		t.Errorf("got %x, %v", got, err)
	}
}

func TestReadingGrowsLinearlyEvenIfHalfIsLeftOut(t *testing.T) {
	allocated := func(packets int) float64 {
		var types, all strings.Builder
		for i := range packets {
			name := fmt.Sprint("x", i)
			types.WriteString(integer(name, "", ""))
			all.WriteString(container(fmt.Sprint("p", i), entry(name+strings.Repeat("?", i%2)), base("head", compare("a", "==", "1"))))
		}
		text := dictionary(types.String(), abstract(container("head", entry("a")))+all.String())
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		d := read(t, text)
		runtime.ReadMemStats(&after)
		if len(d.LeftOut) != packets/2 {
			t.Fatalf("%d of %d are left out", len(d.LeftOut), packets)
		}
		return float64(after.TotalAlloc - before.TotalAlloc)
	}
	if ratio := allocated(3000) / allocated(300); ratio > 13 {
		t.Errorf("ten times the packets take %.1f times the memory", ratio)
	}
}

func FuzzFolder(f *testing.F) {
	f.Add(including("b.xml"), probeText(f), unhex(f, framePacket))
	f.Add(only(spline("")), checked("", "", "", tag("BinaryEncoding", tag("ErrorDetectCorrect", `<XOR bitsFromReference="8"/>`))), []byte("1234567890"))
	f.Fuzz(func(t *testing.T, a, b string, data []byte) {
		if d, err := readFolder(map[string]string{"a.xml": a, "b.xml": b}); err == nil {
			exercise(t, d, d.NewDecoder(), data)
		}
	})
}
