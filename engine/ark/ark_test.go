package ark_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"mccs/engine/ark"
	"mccs/engine/scl"
)

const probe = `<DataNode name="probe" description="Température">
  <Value name="gain" rep="FLOAT4"/>
  <AlertValue name="warning"/>
  <DataNode name="state" dataGroup="true">
    <Value name="count" rep="INT2" dataGroup="true"/><Value name="label" rep="STRING"/><Value name="axis" rep="VECTOR16"/>
  </DataNode>
  <ArrayNode name="rows"><DataNode name="row"><Value name="taps" rep="BINARRAY" elementRep="UINT1" count="3"/></DataNode></ArrayNode>
</DataNode>`

func numbers(x ...float64) scl.Element { return scl.Element{Numbers: x} }

func text(s string) scl.Element { return scl.Element{Bytes: []byte(s)} }

var notSet = scl.Element{Status: scl.NotSet}

func writeProbe(t testing.TB) []byte {
	var file bytes.Buffer
	w, err := ark.NewWriter(&file, []byte(probe))
	if err != nil {
		t.Fatal(err)
	}
	for i, record := range []struct {
		address string
		values  []scl.Element
	}{
		{"probe.gain", []scl.Element{numbers(1.5), numbers(100)}},
		{"probe.state", []scl.Element{numbers(101), numbers(-2), text("é,\n"), numbers(3, 4)}},
		{"probe.warning", []scl.Element{text("hot"), numbers(102)}},
		{"probe.state", []scl.Element{numbers(103), notSet, text(""), notSet}},
		{"probe.gain", []scl.Element{notSet, numbers(104)}},
		{"probe.rows", []scl.Element{numbers(105), numbers(1, 2, 255)}},
	} {
		if err := w.Write(float64(100+i), w.Definition.Group(record.address), record.values); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.End(106); err != nil || w.Size() != int64(file.Len()) {
		t.Fatalf("%v; the writer counts %d bytes of %d", err, w.Size(), file.Len())
	}
	return file.Bytes()
}

var probeRecords = []string{
	"100 probe.gain=[1.5] probe.gain.mcstime=[100]",
	`101 probe.state.mcstime=[101] probe.state.count=[-2] probe.state.label="é,\n" probe.state.axis=[3 4]`,
	`102 probe.warning="hot" probe.warning.mcstime=[102]`,
	`103 probe.state.mcstime=[103] probe.state.count=NotSet probe.state.label="" probe.state.axis=NotSet`,
	"104 probe.gain=NotSet probe.gain.mcstime=[104]",
	"105 probe.rows.mcstime=[105] probe.rows.row.taps=[1 2 255]",
	"ender 106",
}

func open(t testing.TB, file []byte) *ark.Reader {
	r, err := ark.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func readAll(t testing.TB, r *ark.Reader) (lines []string, records []ark.Record, damage []ark.Damage) {
	r.OnDamage = func(d ark.Damage) { damage = append(damage, d) }
	for r.Next() {
		record := r.Record()
		values, err := r.Values(record)
		if err != nil {
			t.Fatal(err)
		}
		line := fmt.Sprint(record.Time)
		for i, item := range record.Group.Items {
			switch {
			case values[i].Status != scl.Valid:
				line += fmt.Sprintf(" %s=%v", item.Path, values[i].Status)
			case item.Variable():
				line += fmt.Sprintf(" %s=%q", item.Path, values[i].Bytes)
			default:
				line += fmt.Sprintf(" %s=%v", item.Path, values[i].Numbers)
			}
		}
		lines, records = append(lines, line), append(records, record)
	}
	if at, present := r.Ender(); present {
		lines = append(lines, fmt.Sprint("ender ", at))
	}
	if r.Err() != nil {
		t.Fatal(r.Err())
	}
	return lines, records, damage
}

func TestWhatIsWrittenReadsBackAndSoDoesAKeptFileOfVersion1(t *testing.T) {
	kept, err := os.ReadFile("testdata/version1.ark")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range [][]byte{writeProbe(t), kept} {
		if lines, _, damage := readAll(t, open(t, file)); !slices.Equal(lines, probeRecords) || damage != nil {
			t.Errorf("read %q, with damage %v", lines, damage)
		}
	}
}

func TestAReaderWrittenFromTheICDDecodesOurFile(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("python3 is not installed")
	}
	path := t.TempDir() + "/probe.ark"
	if err := os.WriteFile(path, writeProbe(t), 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("python3", "testdata/read_ark.py", path).CombinedOutput()
	const want = `{"time": 100.0, "probe.gain": 1.5, "probe.gain.mcstime": 100.0}
{"time": 101.0, "probe.state.mcstime": 101.0, "probe.state.count": -2, "probe.state.label": "\u00e9,\n", "probe.state.axis": [3.0, 4.0], "probe.state.ark_not_set": ""}
{"time": 102.0, "probe.warning": "hot", "probe.warning.mcstime": 102.0}
{"time": 103.0, "probe.state.mcstime": 103.0, "probe.state.count": 0, "probe.state.label": "", "probe.state.axis": ["nan", "nan"], "probe.state.ark_not_set": "50"}
{"time": 104.0, "probe.gain": "nan", "probe.gain.mcstime": "nan"}
{"time": 105.0, "probe.rows.mcstime": 105.0, "probe.rows.row.taps": [1, 2, 255], "probe.rows.ark_not_set": ""}
{"ender": 106.0}
`
	if err != nil || string(out) != want {
		t.Errorf("%v\n%s", err, out)
	}
}

// foreign builds a file byte by byte, as another MCCS would write it.
func foreign(order binary.AppendByteOrder) []byte {
	const xml = `<DataNode name="coord"><help><helptext>x</helptext></help>
<ArrayNode name="pos" dataGroup="true"><Value name="mcstime" rep="FLOAT8" attribute="yes"/>
<DataNode name="ANY"><Value name="n" rep="UINT2" lolim=""><FieldValue name="A" value="1"/></Value></DataNode></ArrayNode>
<DataNode name="set"><DataNode name="ANY" dataGroup="true"><AlertValue name="a" rep="STRING"><AlertItem id="1"/></AlertValue></DataNode></DataNode>
</DataNode>`
	file := append(order.AppendUint32(nil, uint32(len(xml))), xml...)
	for _, body := range []string{"coord.pos.Vega\x00\x40\x1c\x00\x00\x00\x00\x00\x00\x01\x02", "coord.set.b\x00\x00\x00\x00\x02ok", ""} {
		file = order.AppendUint32(order.AppendUint32(file, 0x1FDFA7C9), uint32(16+len(body)))
		file = append(order.AppendUint64(file, math.Float64bits(8)), body...)
	}
	return file
}

func TestEitherByteOrderOfTheHeadersReadsWithArraysAndPatterns(t *testing.T) {
	want := []string{"8 coord.pos.vega.mcstime=[7] coord.pos.vega.n=[258]", `8 coord.set.b.a="ok"`, "ender 8"}
	for _, order := range []binary.AppendByteOrder{binary.BigEndian, binary.LittleEndian} {
		if lines, _, damage := readAll(t, open(t, foreign(order))); !slices.Equal(lines, want) || damage != nil {
			t.Errorf("%v: read %q, with damage %v", order, lines, damage)
		}
	}
}

func TestDamageCostsOnlyItsOwnRecordAndIsReported(t *testing.T) {
	file := writeProbe(t)
	_, records, _ := readAll(t, open(t, file))
	for i, record := range records {
		want := slices.Delete(slices.Clone(probeRecords), i, i+1)
		start, end := record.Offset, record.Offset+record.Size
		check := func(how string, damaged []byte, size int64) {
			lines, _, damage := readAll(t, open(t, damaged))
			if !slices.Equal(lines, want) || len(damage) != 1 || damage[0].Offset != start || damage[0].Size != size {
				t.Errorf("record %d %s: read %q, with damage %v", i, how, lines, damage)
			}
		}
		for _, at := range []int64{0, 4, 7, 8, 17} { // the sync word, the size, the time and the address
			flipped := slices.Clone(file)
			flipped[start+at] ^= 0x80
			check(fmt.Sprint("flipped at ", at), flipped, record.Size)
		}
		for kept := int64(1); kept < record.Size; kept++ {
			lines, _, damage := readAll(t, open(t, file[:start+kept]))
			if !slices.Equal(lines, probeRecords[:i]) || len(damage) != 1 {
				t.Errorf("cut %d bytes into record %d: read %q, with damage %v", kept, i, lines, damage)
			}
		}
		check("torn", slices.Concat(file[:end-5], file[end:]), record.Size-5)
	}
}

func TestOnlyAndSeekTimeFindWhatAFullScanDoes(t *testing.T) {
	var file bytes.Buffer
	w, _ := ark.NewWriter(&file, []byte(probe))
	for i := range 20000 {
		at := float64(i)
		_ = w.Write(at, w.Definition.Group("probe.gain"), []scl.Element{numbers(at), numbers(at)})
		_ = w.Write(at, w.Definition.Group("probe.warning"), []scl.Element{text("\x1f\xdf\xa7\xc9 is no record"), numbers(at)})
	}
	_ = w.End(20000)
	r := open(t, file.Bytes())
	r.Only("probe.gain")
	r.SeekTime(15000)
	_, records, damage := readAll(t, r)
	if first := records[0].Time; first > 15000 || first < 13000 || len(records) != 20000-int(first) || damage != nil {
		t.Errorf("%d records from %g, with damage %v", len(records), first, damage)
	}
}

func TestBadHeadersAndValuesAreNamed(t *testing.T) {
	for file, want := range map[string]string{
		"": "not an archive file", "just some text": "not an archive file", "\x00\x00\x00\x03<a>": "the XML of its header",
		strings.Replace(string(writeProbe(t)), `arkVersion="2"`, `arkVersion="3"`, 1): "version 3",
	} {
		if _, err := ark.NewReader(strings.NewReader(file), int64(len(file))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: %v", file, err)
		}
	}
	w, _ := ark.NewWriter(&bytes.Buffer{}, []byte(probe))
	if err := w.Write(0, w.Definition.Group("probe.gain"), []scl.Element{numbers(1, 2), numbers(0)}); err == nil {
		t.Error("two numbers went into a FLOAT4")
	}
}

func FuzzEveryByteIsARecordOrReportedAsDamage(f *testing.F) {
	f.Add(writeProbe(f))
	f.Add(foreign(binary.LittleEndian))
	f.Fuzz(func(t *testing.T, file []byte) {
		r, err := ark.NewReader(bytes.NewReader(file), int64(len(file)))
		if err != nil {
			return
		}
		_, records, damage := readAll(t, r)
		left := int64(len(file) - 4 - len(r.Definition.XML))
		for _, record := range records {
			left -= record.Size
		}
		for _, d := range damage {
			left -= d.Size
		}
		if left < 0 || left%16 != 0 { // enders are all that may be left
			t.Errorf("%d bytes are not accounted for", left)
		}
	})
}
