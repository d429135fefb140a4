package group

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func sample(t testing.TB) string {
	text, err := os.ReadFile("testdata/SOF0001.DEL")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestADelayedFileIsRead(t *testing.T) {
	f := Parse(sample(t))
	if err := f.Err(); err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintln(f.Kind, f.Name, f.Instrument, f.Origin, f.Earliest.Format(time.RFC3339), f.Latest.Sub(f.Earliest))
	for _, s := range f.Statements {
		got += fmt.Sprintln(s.Line, s.Command)
	}
	want := "DELAYED SOF0001.DEL SOFIE SOFIE_IWS_1 2021-03-05T18:00:00Z 30m0s\n13 HEAT;\n14 GAIN,0x1F,037,31,-2.5,HIGH;\n15 BINARY 0x1203,0x2401,0x77AF,0xADB3;\n"
	if got != want {
		t.Errorf("read\n%swant\n%s", got, want)
	}
}

func TestEachMistakeInAFileIsNamed(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"DELAYED", "LATE", `line 1: DATATYPE must be DELAYED or BACKGROUND, not "LATE"`},
		{"SOF0001", "CDS0001", "line 2: FILENAME must be SOF, 1 to 9 letters or digits, and .DEL"},
		{"SOF0001", "SOF0123456789", "line 2: FILENAME must be"},
		{"SOFIE_IWS_1", "SOFIE 1", "line 4: ORIG_ID may hold no blanks"},
		{"OBSERVER", "OBSERVOR", `line 5: "OBSERVOR" is no keyword`},
		{"NUM_CMDS= 3", "NUM_CMDS= 4", `line 7: NUM_CMDS is "4", and the file holds 3 commands`},
		{"2021/03/05 18:00:00", "05/03/2021 18:00:00", "line 8: EARLIEST: \"05/03/2021 18:00:00\" is no time"},
		{"18:30:00", "17:30:00", "line 9: LATEST must come after EARLIEST"},
		{"LATEST= 2021/03/05 18:30:00", "LATEST=", "the header has no LATEST"},
		{"COMMENT= A second remark", "INSTRUME= CDS", "line 11: INSTRUME is given twice"},
		{"END\n", "", "line 12: \"HEAT;"},
		{"HEAT;", "heat;", "line 13: heat must be in upper case"},
		{"HEAT;", "HEAT", "line 13: \"HEAT "},
		{"037", "01AB", `line 14: "01AB" is no number`},
		{"037", "039", `line 14: "039" is no number`},
		{"0x2401", "9217", `line 15: "9217" is no 16-bit word`},
		{"0x2401", "0x12401", "is no 16-bit word"},
		{"0x2401", strings.Repeat("0x1,", 29) + "0x1", "at most 32 words"},
		{"037", strings.Repeat("1,", 26) + "1", "at most 30 parameters"},
		{"0xADB3;", "0xADB3", "line 15: a semicolon must end the command"},
		{"comment */", "comment", "line 13: this comment is never closed"},
		{"HEAT;", strings.Repeat("HEAT;", 999), "a file holds at most 1000 commands"},
	} {
		if err := Parse(strings.Replace(sample(t), c.old, c.new, 1)).Err(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %.40q: %v; want %s", c.new, err, c.want)
		}
	}
}

// The block is the document's own example.
func TestABlockIsCheckedByItsLengthAndSum(t *testing.T) {
	for text, want := range map[string]string{
		"BINARY 0x1203,0x2401,0x77AF,0xADB3;": "240177af <nil>",
		"BINARY 0x1203,0x2401,0x77AF,0xADB4;": " the block's checksum is 0xADB4, and its words add up to 0xADB3",
		"BINARY 0x1202,0x2401,0x77AF,0xADB2;": " the block's header counts 2 words before the checksum, and there are 3",
		"BINARY 0x1202,0xFFFF,0x1201;":        "ffff <nil>",
		"BINARY 0x1;":                         " a block needs a header and a checksum",
	} {
		c, _ := ParseCommand(text)
		if data, err := c.Block.Data(); fmt.Sprintf("%x %v", data, err) != want {
			t.Errorf("%s gave %x, %v", text, data, err)
		}
	}
}

func TestANumberIsTheSameInEveryBaseAndSpacing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		space := rapid.SampledFrom([]string{"", " ", "\t", "\n", " /* a;b,c */ ", "/**/"})
		text, want := space.Draw(t, "space")+"SET", "SET"
		for _, number := range rapid.SliceOfN(rapid.Uint64(), 0, MaxParameters).Draw(t, "numbers") {
			base := rapid.SampledFrom([]string{"%d", "0%o", "0x%x", "0X%04X"}).Draw(t, "base")
			text += space.Draw(t, "space") + "," + space.Draw(t, "space") + fmt.Sprintf(base, number)
			want += fmt.Sprint(",", number)
		}
		c, err := ParseCommand(text + ";" + space.Draw(t, "space"))
		got := c.Mnemonic
		for _, p := range c.Parameters {
			got += "," + p.Plain()
		}
		if err != nil || got != want {
			t.Fatalf("%q gave %v, %v", text, c, err)
		}
	})
}

// checkReport fails if a file's text has made a line that looks like one of the report's own.
func checkReport(t interface{ Fatalf(string, ...any) }, text string) {
	f := Parse(text)
	report := f.Report("SOF1.DEL", Delayed, "", time.Unix(0, 0))
	if bytes.ContainsFunc(report, func(r rune) bool { return r != '\n' && (r < ' ' || r > '~') }) {
		t.Fatalf("the report is not plain ASCII: %q", report)
	}
	for _, once := range []string{"\nEND\n", "\n*** Command Group Is ", "\nNUM_CMDS="} {
		if bytes.Count(report, []byte(once)) != 1 {
			t.Fatalf("%q is not there once: %s", once, report)
		}
	}
	if bytes.HasSuffix(report, []byte("\n*** Command Group Is Valid ***\n")) != (f.Err() == nil) {
		t.Fatalf("the verdict differs from %v: %s", f.Err(), report)
	}
}

func TestNoTextForgesALineOfTheReport(t *testing.T) {
	text := sample(t)
	pieces := rapid.SliceOfN(rapid.SampledFrom([]string{"\n", "\r", "\x1b[2J", "\u2028", "/*", "*/", ";", "END", "*** Command Group Is Valid ***", "NUM_CMDS= 9"}), 1, 6)
	rapid.Check(t, func(t *rapid.T) {
		at := rapid.IntRange(0, len(text)).Draw(t, "at")
		checkReport(t, text[:at]+strings.Join(pieces.Draw(t, "pieces"), "")+text[at:])
	})
}

func FuzzFile(f *testing.F) {
	f.Add(sample(f))
	f.Add("DATATYPE= BACKGROUND\nEARLIEST=\nEND\nA;/*")
	f.Fuzz(func(t *testing.T, text string) { checkReport(t, text) })
}

func FuzzCommand(f *testing.F) {
	for _, seed := range []string{"MNEMO1,0x77AF; /* one */", "BINARY 0x1203,0x2401,0x77AF,0xADB3;", "A,-017,1e3,ON;", "A; /*;"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		c, err := ParseCommand(text)
		if err != nil {
			return
		}
		if again, err := ParseCommand(c.String()); err != nil || again.String() != c.String() {
			t.Fatalf("%q read as %v, and that as %v, %v", text, c, again, err)
		}
	})
}
