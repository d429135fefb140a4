package xtce

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheModelDescribesEachPacket(t *testing.T) {
	d := probe(t)
	var got []string
	for _, c := range d.Containers {
		got = append(got, fmt.Sprint(c.Name, " ", c.APID, c.Bytes, len(c.Parameters)))
	}
	if want := []string{"status 100 8 8", "fault 100 9 9", "frame 101 0 11"}; !slices.Equal(got, want) || d.Notes != nil {
		t.Errorf("got %q with the notes %q, want %q", got, d.Notes, want)
	}
	for i, p := range d.Parameters {
		if p.Index != i || p.Array != strings.HasPrefix(p.Name, "Stars") || p.Length != 0 {
			t.Errorf("parameter %d is %+v", i, p)
		}
	}
	if bus := d.Parameter("Bus"); bus.Description != "Main bus" || bus.Type.Unit != "V" || bus.Type.Kind != Float {
		t.Errorf("Bus is %+v", bus)
	}
}

func TestWhatWouldDecodeWrongIsAnErrorWithItsLine(t *testing.T) {
	holds := func(name string) string { return `<ContainerRefEntry containerRef="` + name + `"/>` }
	bomb := container("c20", entry("a"))
	for i := range 20 {
		bomb += container(fmt.Sprint("c", i), strings.Repeat(holds(fmt.Sprint("c", i+1)), 4))
	}
	deep := container("c0", entry("a"))
	for i := range maxDepth {
		deep += container(fmt.Sprint("c", i+1), "", base(fmt.Sprint("c", i), ""))
	}
	for want, text := range map[string]string{
		`line 4: <ParameterSegmentRefEntry> in <EntryList> is not supported`: dictionary("", container("p", `<ParameterSegmentRefEntry/>`)),
		`line 4: <BaseContaner> in <SequenceContainer>`:                      dictionary("", container("p", entry("a"), `<BaseContaner/>`)),
		`line 4: <CustomAlgorithm> in <IncludeCondition>`:                    dictionary("", container("p", entry("a", tag("IncludeCondition", "<CustomAlgorithm/>")))),
		`line 4: referenceLocation="nextEntry"`:                              dictionary("", container("p", entry("a", at("nextEntry", 0)))),
		`line 4: there is no parameter named "speeed"; did you mean 'speed'`: dictionary(integer("speed", "", ""), container("p", entry("speeed"))),
		`line 4: b is needed here, but p does not hold it before`:            dictionary("", container("p", entry("a", tag("IncludeCondition", compare("b", "==", "1")))+entry("b"))),
		`line 4: the comparison with a: "ON" is not a number`:                dictionary("", container("p", entry("a")+entry("b", tag("IncludeCondition", compare("a", "==", "ON"))))),
		`line 4: p inherits from itself`:                                     dictionary("", container("p", "", base("q", ""))+container("q", "", base("p", ""))),
		`line 4: the container q holds itself`:                               dictionary("", container("p", holds("q"))+container("q", holds("q"))),
		`line 4: c32 inherits through more than 32 levels`:                   dictionary("", deep),
		`expand to more than 1000000 entries`:                                dictionary("", bomb),
		`line 4: p is larger than the limit of 65542 bytes`:                  dictionary("", container("p", entry("a", tag("RepeatEntry", tag("Count", fixed(65543)))))),
		`line 4: an entry of p lies before the start`:                        dictionary("", container("p", entry("a", at("previousEntry", -8)))),
		`line 2: the parameter type a is already defined at line 2`:          dictionary(integer("a", `sizeInBits="16"`, ""), container("p", entry("a"))),
		`line 2: the attribute sizeInBytes of <IntegerDataEncoding>`:         only(integer("x", `sizeInBytes="2"`, "")),
		`line 2: bitOrder="leastSignificantBitFirst"`:                        only(integer("x", `bitOrder="leastSignificantBitFirst"`, "")),
		`line 2: sizeInBits of <IntegerDataEncoding> must be a whole number`: only(integer("x", `sizeInBits="65" encoding="twosComplement"`, "")),
		`line 2: a size of -1 bits`:                                          only(block("x", -1)),
		`line 2: a formula may have 256`:                                     only(calibrated(tag("MathOperationCalibrator", "<ThisParameterOperand/>", strings.Repeat(tag("Operator", "sin"), 256)))),
		`line 2: an enumeration may have 16384`:                              only(tag(`EnumeratedParameterType name="x"`, tag("EnumerationList", strings.Repeat(`<Enumeration value="1" label="A"/>`, 16385)))),
		`line 2: encoding="DEC"`:                                             only(float(`encoding="DEC"`)),
		`line 2: order of <SplineCalibrator>`:                                only(spline(`order="3"`)),
		`<Guess> at line 2 is not supported`:                                 only(calibrated("<Guess/>")),
		`with a point for any decimals, not "0,5"`:                           only(calibrated(strings.Replace(quadratic, "0.5", "0,5", 1))),
		`line 2: x has no data encoding`:                                     only(`<IntegerParameterType name="x"/>`),
		`line 2: x inherits from itself`:                                     only(`<IntegerParameterType name="x" baseType="x"/>`),
		`holds itself`:                                                       only(tag(`AggregateParameterType name="x"`, tag("MemberList", `<Member name="m" typeRef="x"/>`))),
		`line 1: an XTCE file begins with <SpaceSystem>`:                     `<Units/>`,
		`line 1: s has no container and no command`:                          dictionary("", ""),
		`line 4: p has 2 bytes, but recordBytes is 1`: strings.Replace(dictionary("", container("p", entry("a")+entry("b"))),
			">", `><AncillaryDataSet><AncillaryData name="recordBytes">1</AncillaryData></AncillaryDataSet>`, 1),
	} {
		d, err := Read(text)
		if err == nil && len(d.LeftOut) > 0 {
			err = errors.New(d.LeftOut[0].Reason)
		}
		expectError(t, err, want)
	}
}

func TestWhatHasNoEffectIsANote(t *testing.T) {
	d := read(t, dictionary(
		tag(`IntegerParameterType name="x" colour="red"`, tag("IntegerDataEncoding", "<ErrorDetectCorrect/>"),
			tag(`DefaultAlarm minViolations="3"`, "<ChangeAlarmRanges/>"), "<ContextAlarmList/>"),
		container("p", entry("x"), tag("AncillaryDataSet", `<AncillaryData name="ALLOW_SHORT"/>`))+
			container("q", `<ContainerRefEntry containerRef="r"/>`)+container("r", entry("x"))))
	want := []string{
		"line 2: <ChangeAlarmRanges> has no effect",
		"line 2: <ContextAlarmList> has no effect",
		"line 2: <ErrorDetectCorrect> has no effect",
		"line 2: <IntegerParameterType> is used by no packet or command (and 2 more)",
		"line 2: the attribute colour of <IntegerParameterType> has no effect",
		"line 2: the attribute minViolations of <DefaultAlarm> has no effect",
		"line 3: <Parameter> is used by no packet or command (and 2 more)",
		`line 4: <AncillaryData name="ALLOW_SHORT"> has no effect`,
		"line 4: the container q has no effect: no restriction leads to it, and no packet holds it",
		"line 4: the container r has no effect: no restriction leads to it, and no packet holds it",
	}
	if !slices.Equal(d.Notes, want) {
		t.Errorf("got:\n%s", strings.Join(d.Notes, "\n"))
	}
}

func probeText(t testing.TB) string {
	text, err := os.ReadFile("testdata/probe.xml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAStrangeElementOrAttributeIsNamedWhereverItIs(t *testing.T) {
	text := probeText(t)
	for _, match := range regexp.MustCompile(`(<xtce:\w+)(?: [^<>]*[^/])?>`).FindAllStringSubmatchIndex(text, -1) {
		line := fmt.Sprintf("line %d: ", 1+strings.Count(text[:match[1]], "\n"))
		for _, changed := range []string{text[:match[1]] + "<Strange/>" + text[match[1]:], text[:match[3]] + ` Strange="1"` + text[match[3]:]} {
			d, err := Read(changed)
			said := fmt.Sprint(err)
			if err == nil {
				said = strings.Join(d.Remarks(), "\n")
			}
			if !regexp.MustCompile(line + ".*Strange").MatchString(said) {
				t.Errorf("in %s: got %q", text[match[0]:match[1]], said)
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(probeText(f), unhex(f, framePacket))
	f.Add(probeText(f), unhex(f, loadCommand))
	f.Add(only(spline("")), []byte{5})
	f.Add(dictionary("", container("p", entry("a")+entry("b", at("containerEnd", 0), tag("RepeatEntry", tag("Count", fixed(2)))))), []byte{1, 2, 3})
	f.Fuzz(func(t *testing.T, text string, data []byte) {
		if d, err := Read(text); err == nil {
			exercise(t, d, d.NewDecoder(), data)
		}
	})
}

// A byte-wise fuzzer seldom keeps XML well formed, so this changes whole values and lines.
func FuzzEdit(f *testing.F) {
	text := probeText(f)
	values := regexp.MustCompile(`"[^"]*"|>[^<\s]+<`)
	pool := append(values.FindAllString(text, -1), `"0"`, `"-1"`, `"64"`, `"1e300"`, `""`, `"../.."`, ">99999<", ">-5<")
	packets := [][]byte{unhex(f, faultPacket), unhex(f, framePacket), unhex(f, heatCommand), unhex(f, loadCommand)}
	f.Add(uint16(40), uint16(7), uint8(0), uint8(0))
	f.Add(uint16(200), uint16(150), uint8(170), uint8(172))
	f.Fuzz(func(t *testing.T, place, value uint16, from, to uint8) {
		lines := strings.Split(text, "\n")
		lines[int(to)%len(lines)] = lines[int(from)%len(lines)]
		edited := strings.Join(lines, "\n")
		places := values.FindAllStringIndex(edited, -1)
		span := places[int(place)%len(places)]
		if d, err := Read(edited[:span[0]] + pool[int(value)%len(pool)] + edited[span[1]:]); err == nil {
			for _, data := range packets {
				exercise(t, d, d.NewDecoder(), data)
			}
		}
	})
}
