package xtce

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

func float(attributes string) string {
	return tag(`FloatParameterType name="x"`, `<FloatDataEncoding `+attributes+`/>`)
}

func text(encoding string, size ...string) string {
	return tag(`StringParameterType name="x"`, tag(`StringDataEncoding encoding="`+encoding+`"`, size...))
}

func calibrated(calibrator string) string {
	return integer("x", `encoding="twosComplement"`, tag("DefaultCalibrator", calibrator))
}

func spline(attributes string) string {
	return calibrated(tag("SplineCalibrator "+attributes,
		`<SplinePoint raw="20" calibrated="300"/><SplinePoint raw="0" calibrated="0"/><SplinePoint raw="10" calibrated="100"/>`))
}

const quadratic = `<PolynomialCalibrator><Term exponent="2" coefficient="0.5"/><Term exponent="0" coefficient="-3"/><Term exponent="1" coefficient="200"/></PolynomialCalibrator>`

func TestEveryEncodingReadsAndWritesItsBits(t *testing.T) {
	const little = ` byteOrder="leastSignificantByteFirst"`
	sixBytes := tag("Fixed", fixed(48))
	for _, c := range []struct{ typeX, hex, want string }{
		{integer("x", `sizeInBits="64"`, ""), "ffffffffffffffff", "18446744073709551615"},
		{integer("x", `sizeInBits="64" encoding="twosComplement"`, ""), "8000000000000001", "-9223372036854775807"},
		{integer("x", `sizeInBits="24" encoding="twosCompliment"`+little, ""), "feffff", "-2"},
		{integer("x", `sizeInBits="16"`, `<ByteOrderList><Byte byteSignificance="0"/><Byte byteSignificance="1"/></ByteOrderList>`), "0201", "258"},
		{integer("x", `sizeInBits="16"`, `<ByteOrderList><Byte byteSignificance="1"/><Byte byteSignificance="0"/></ByteOrderList>`), "0102", "258"},
		{integer("x", `encoding="signMagnitude"`, ""), "85", "-5"},
		{integer("x", `encoding="onesComplement"`, ""), "fa", "-5"},
		{integer("x", `sizeInBits="16" encoding="BCD"`, ""), "0407", "47"},
		{integer("x", `sizeInBits="16" encoding="packedBCD"`, ""), "1987", "1987"},
		{float(``), "c0200000", "-2.5"},
		{float(`sizeInBits="64"` + little), "182d4454fb210940", "3.141592653589793"},
		{float(`sizeInBits="16"`), "7bff", "65504"},
		{float(`sizeInBits="16"`), "8001", "-5.960464477539063e-08"},
		{float(``), "7fc00000", "null"},
		{float(``), "ff800000", "null"},
		{float(`encoding="MILSTD_1750A"`), "50000004", "10"},
		{float(`encoding="MILSTD_1750A"`), "80000000", "-1"},
		{float(`encoding="MILSTD_1750A"`), "400000ff", "0.25"},
		{calibrated(quadratic), "fc", "-795"},
		{spline(""), "0f", "200"},
		{spline(""), "14", "300"},
		{spline(`extrapolate="true"`), "fe", "-20"},
		{spline(`extrapolate="true"`), "1e", "500"},
		{spline(`order="0"`), "0a", "100"},
		{calibrated(tag("MathOperationCalibrator", "<ThisParameterOperand/>", tag("ValueOperand", "4"), tag("Operator", "-"), tag("Operator", "1/x"))), "0c", "0.125"},
		{tag(`AbsoluteTimeParameterType name="x"`, tag(`Encoding scale="0.5" offset="100"`, "<IntegerDataEncoding/>")), "03", "101.5"},
		{text("UTF-8", tag("SizeInBits", sixBytes)), "c3a9220a0000", `"é\"\u000a"`},
		{text("US-ASCII", tag("SizeInBits", sixBytes, tag("TerminationChar", "3B"))), "68693b000000", `"hi"`},
		{text("US-ASCII", tag("SizeInBits", sixBytes, tag("TerminationChar", "3B"))), "616263646566", `"abcdef"`},
		{text("ISO-8859-1", tag("SizeInBits", `<LeadingSize sizeInBitsOfSizeTag="8"/>`)), "02e96e", `"én"`},
		{text("UTF-16BE", tag(`Variable maxSizeInBits="64"`, valueOf("_yamcs_ignore"), tag("TerminationChar", "0000"))), "010000410000", `"ĀA"`},
		{tag(`BinaryParameterType name="x"`, tag("BinaryDataEncoding", tag("SizeInBits", fixed(12)))), "abc0", `"0abc"`},
	} {
		d := read(t, only(c.typeX))
		if got := decodeJSON(t, d, c.hex); got != `{"x":`+c.want+`}` || !json.Valid([]byte(got)) {
			t.Errorf("%s of %s: got %s, want %s", c.hex, c.typeX, got, c.want)
		}
		packet, _ := d.NewDecoder().Decode(unhex(t, c.hex))
		field, err := d.Parameter("x").Parse(packet.Fields[0].String())
		if err != nil {
			t.Errorf("%s: %v", c.typeX, err)
			continue
		}
		bare := d.Containers[0].format
		bare.ccsds = false
		if got, err := bare.encode(Fields{field}, nil, 0); !bytes.Equal(got, unhex(t, c.hex)) {
			t.Errorf("%s as %s: wrote %x, %v; want %s", field, c.typeX, got, err, c.hex)
		}
	}
}

func TestWhatHasNoValueIsStillJSON(t *testing.T) {
	for _, c := range []struct{ typeX, hex, want string }{
		{spline(""), "15", "null"},
		{integer("x", `encoding="packedBCD"`, ""), "1a", "null"},
		{text("UTF-8", tag("SizeInBits", tag("Fixed", fixed(16)))), "ff1b", `"` + "\ufffd" + `\u001b"`},
	} {
		if got := decodeJSON(t, read(t, only(c.typeX)), c.hex); got != `{"x":`+c.want+`}` {
			t.Errorf("%s of %s: got %s, want %s", c.hex, c.typeX, got, c.want)
		}
	}
}

func TestParseRefusesWhatATypeCannotHold(t *testing.T) {
	for _, c := range []struct{ typeX, text, want string }{
		{integer("x", ``, ""), "256", "256 is beyond what 8 bits can hold: at least 0 and at most 255"},
		{integer("x", ``, ""), "-1", "beyond"},
		{integer("x", ``, ""), "1.5", "not a whole number"},
		{integer("x", ``, ""), "1,5", "not a number"},
		{integer("x", `sizeInBits="64"`, ""), "18446744073709551616", "beyond"},
		{integer("x", `sizeInBits="64" encoding="twosComplement"`, ""), "9223372036854775808", "beyond"},
		{integer("x", `sizeInBits="64" encoding="twosComplement"`, ""), "-9223372036854775809", "beyond"},
		{float(``), "1e39", "beyond"},
		{spline(""), "301", "at least 0 and at most 300"},
		{spline(""), "NaN", "beyond"},
		{calibrated(quadratic), "1e6", "beyond"},
	} {
		_, err := read(t, only(c.typeX)).Parameter("x").Parse(c.text)
		expectError(t, err, c.want)
	}
	if value, _ := read(t, only(integer("x", ``, ""))).Parameter("x").Type.Parse("010"); value.Raw() != 10 {
		t.Errorf("010 is %v, want 10", value)
	}
}

func TestAlarmRangesKeepTheirEnds(t *testing.T) {
	d := probe(t)
	for volts, want := range map[float64]Level{21.875: Red, 22: Yellow, 24: Yellow, 24.125: Normal, 31: Normal, 31.125: Yellow, 33.875: Yellow, 34: Red} {
		if value, err := d.Parameter("Bus").Type.FromNumber(volts); err != nil || value.Level() != want {
			t.Errorf("%v V: level %v, %v; want %v", volts, value.Level(), err, want)
		}
	}
	if mode := d.Parameter("Mode").Type; mode.FromRaw(5).Level() != Red || mode.FromRaw(1).Level() != Normal {
		t.Error("FAULT should be red, and ON normal")
	}
	if least, greatest := d.Parameter("Bus").Type.Limits(); least != -1 || greatest != 100 {
		t.Errorf("limits %v to %v, want -1 to 100", least, greatest)
	}
}

func TestBitsAgreeWithBigIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := rapid.SliceOfN(rapid.Byte(), 9, 20).Draw(t, "data")
		count := rapid.IntRange(1, 64).Draw(t, "count")
		at := rapid.IntRange(0, 8*len(data)-count).Draw(t, "at")
		whole, after := new(big.Int).SetBytes(data), uint(8*len(data)-at-count)
		want := new(big.Int).Mod(new(big.Int).Rsh(whole, after), new(big.Int).Lsh(big.NewInt(1), uint(count)))
		if got := getBits(data, at, count); got != want.Uint64() {
			t.Fatalf("read %x, want %x", got, want)
		}
		putBits(data, at, count, 0)
		if whole.Sub(whole, want.Lsh(want, after)).Cmp(new(big.Int).SetBytes(data)) != 0 {
			t.Fatalf("clearing gave %x, want %x", data, whole)
		}
	})
}

func TestAnyIntegerSurvivesAnyEncodingAndAlignment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(2, 64).Draw(t, "bits")
		form := rapid.SampledFrom([]string{"unsigned", "twosComplement", "onesComplement", "signMagnitude"}).Draw(t, "form")
		attributes := fmt.Sprintf(`sizeInBits="%d" encoding="%s"`, bits, form)
		if bits%8 == 0 && rapid.Bool().Draw(t, "little") {
			attributes += ` byteOrder="leastSignificantByteFirst"`
		}
		top := int64(math.MaxInt64 >> (64 - bits))
		want := fmt.Sprint(rapid.Int64Range(-top, top).Draw(t, "signed"))
		if form == "unsigned" {
			want = fmt.Sprint(rapid.Uint64Max(math.MaxUint64>>(64-bits)).Draw(t, "unsigned"))
		}
		d, err := Read(dictionary(integer("x", attributes, ""), container("p", entry("x", at("containerStart", rapid.IntRange(48, 70).Draw(t, "at"))))))
		if err != nil {
			t.Fatal(err)
		}
		field, err := d.Parameter("x").Parse(want)
		if err != nil {
			t.Fatal(err)
		}
		data, _ := d.Containers[0].Encode(Fields{field}, 0)
		packet, err := d.NewDecoder().Decode(data)
		if got := string(packet.Fields.AppendJSON(nil)); err != nil || got != `{"x":`+want+`}` {
			t.Fatalf("%s became %x, and then %s, %v", want, data, got, err)
		}
	})
}

func TestEveryHalfFloatSurvives(t *testing.T) {
	half := read(t, only(float(`sizeInBits="16"`))).Parameter("x").Type
	for word := range uint64(1 << 16) {
		if value := half.fromWord(word); !math.IsNaN(value.Number) && half.pack(value.raw) != word {
			t.Fatalf("%04x is %v, which packs as %04x", word, value, half.pack(value.raw))
		}
	}
}

func TestACurveIsInvertedToItsRawValue(t *testing.T) {
	for _, typeX := range []string{calibrated(quadratic), spline(`extrapolate="true"`)} {
		curve := read(t, only(typeX)).Parameter("x").Type
		for raw := int64(-128); raw < 128; raw++ {
			if got, err := curve.FromNumber(curve.FromRaw(raw).Number); err != nil || got.Raw() != raw {
				t.Fatalf("%s: raw %d came back as %d, %v", typeX, raw, got.Raw(), err)
			}
		}
	}
}
