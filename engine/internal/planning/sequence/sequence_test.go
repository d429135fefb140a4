package sequence

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

var start = time.Date(2020, 12, 15, 9, 0, 0, 0, time.UTC)

type files map[string]string

// expand runs main.seq. Every event is an hour after the start.
func expand(library files, parameters map[string]Value) Result {
	return Expand(Request{
		File: "main.seq", Parameters: parameters, Start: start,
		Read: func(name string) (string, error) {
			if text, ok := library[name]; ok {
				return text, nil
			}
			return "", fmt.Errorf("%s: %w", name, fs.ErrNotExist)
		},
		Event: func(leg int, event string) (time.Time, error) {
			if leg != 2271 || event != "XSAA1" {
				return start, errors.New("no such event")
			}
			return start.Add(time.Hour), nil
		},
	})
}

// wantSteps takes each step as its seconds from the start, with @ if it is fixed, and its command.
func wantSteps(t *testing.T, library files, want ...string) {
	t.Helper()
	result := expand(library, nil)
	var got []string
	for _, step := range result.Steps {
		got = append(got, fmt.Sprintf("%s%g %s", map[bool]string{true: "@"}[step.Fixed], step.Time.Sub(start).Seconds(), step.Command))
	}
	if result.Faults.Err() != nil || strings.Join(got, "\n") != strings.Join(want, "\n") {
		t.Errorf("%s\n got %q\nwant %q\n%v", library["main.seq"], got, want, result.Faults)
	}
}

// The statements, the three invocations and their results are those of the guide's 3.7.3.15.
func TestTheGuidesSETOBS(t *testing.T) {
	const setobs = `! The option picks one of two wheel settings.
_IF &OPTION& = 1
/CMD,MNEMONIC1 ! the first
/CMD,SETWHEEL,S=&SET&/1,FILTER=&FIL&/3,DELTA=00:00:02 ! two seconds on
_ELSE
/CMD,MNEMONIC2
/CMD,SETWHEEL,S=&SET&/2,FILTER=&FIL&/3,DELTA=00:00:02
_ENDIF
`
	for invocation, want := range map[string][]string{
		"ATS, SETOBS,OPTION=1,TIME=(ORB,2271,XSAA1)":       {"@3600 mnemonic1", "3602 setwheel s=1 filter=3"},
		"ATS, SETOBS,OPTION=2,TIME=(ORB,2271,XSAA1)":       {"@3600 mnemonic2", "3602 setwheel s=2 filter=3"},
		"ATS, SETOBS,OPTION=1,SET=4,TIME=(ORB,2271,XSAA1)": {"@3600 mnemonic1", "3602 setwheel s=4 filter=3"},
	} {
		wantSteps(t, files{"main.seq": invocation, "setobs.seq": setobs}, want...)
	}
}

func TestADeltaCountsFromTheStatementBeforeInItsOwnFile(t *testing.T) {
	wantSteps(t, files{
		"main.seq":  "/a\nRTS,inner,SCS_NUM=135,DELTA=00:00:10\n/CMD,b,DELTA=+00:00:05\n/ c,DELTA=-000:00:00:12.5",
		"inner.rts": "/x,DELTA=00:00:01\n/y,DELTA=00:01:00",
	}, "0 a", "2.5 c", "11 x", "15 b", "71 y")
}

func TestTheEarliestStepOfEachTIMEIsFixed(t *testing.T) {
	wantSteps(t, files{"main.seq": "/a\n/b,TIME=2020:350:09:10:00\n/c,DELTA=-00:00:05\n/d,TIME=2020-12-15T09:20:00Z\n/e\n/f,TIME=(LEG,2271,XSAA1,-00:01:00)"},
		"0 a", "@595 c", "600 b", "@1200 d", "1200 e", "@3540 f")
}

func TestValuesAndSubstitution(t *testing.T) {
	for text, want := range map[string]string{
		`/a,X=&N&\5\,Y=&'SSR 1'&`:                          `a x=5 y="SSR 1"`,
		`/a,X=&N&\\,Y=[1 &N&\ \ 2],Z=p(q=&N&\\ r=1)`:       `a y=[1 2] z=p(r=1)`,
		`/a,X=X'1F',Y=o'17',Z=B'101',W=&N&\X'10'\`:         `a x=31 y=15 z=5 w=16`,
		`/a,X='It''s 1, "2" ! \ &'&'&' ! gone`:             `a x="It's 1, \"2\" ! \\ &"`,
		"/a,X=1, ! more\n\n  Y=2":                          `a x=1 y=2`,
		"_SET A=ab\n_SET B=&A&&A&_1\n/a,X=&b&,Y='&A&/&A&'": `a x=abab_1 y="ab/ab"`,
		"_SET SI=hipo\n/CMD,&SI&.mode,'delta'=d(x=1)":      `hipo.mode delta=d(x=1)`,
		`/a,X=&N&/'b c',DELTA=&N&\\`:                       `a x="b c"`,
		"AON\n/a\nAOFF":                                    `a`,
	} {
		wantSteps(t, files{"main.seq": text}, "0 "+want)
	}
}

func TestConditionsNestAndCompareAsText(t *testing.T) {
	wantSteps(t, files{"main.seq": `_SET X=1
_IF X=1
  _IF &X& <> 1.0
    /yes
  _ELSE
    /no
  _ENDIF
  _IF &Y&\\ = ''
    /blank
  _ENDIF
_ELSE
  /no,Z=&NEVER_GIVEN&
_ENDIF
_IF 'On' = on
  /same
_ENDIF`}, "0 yes", "0 blank", "0 same")
}

func TestOnlyGlobalSymbolsCrossFiles(t *testing.T) {
	wantSteps(t, files{
		"main.seq": "_SET L=1\n_SET G==2\nATS,show\nATS,show,G=3\n_DELETE G\nATS,show\n/end,B=&BACK&",
		"show.seq": "/show,L=&L&/none,G=&G&/none\n_SET BACK==4",
	}, "0 show l=none g=2", "0 show l=none g=3", "0 show l=none g=none", "0 end b=4")
}

func TestEveryFaultIsListedWithItsPlace(t *testing.T) {
	lines := [][2]string{
		{"/a,X=&MISSING&", "MISSING has no value"},
		{"/a,X=1 Y=2", "a comma before each"},
		{"/a,X=&TIME&", "reserved"},
		{"/a,X=&N", "a second &"},
		{"/a,X='b", "closing '"},
		{"/a,X=1,X=2", "twice"},
		{"/a,X=p(&N&/k =1)", "name of an attribute"},
		{"/a,DELTA=5", "relative time"},
		{"/a,DELTA=011:00:00:00", "10 days"},
		{"/a,DELTA=00:00:01,TIME=2020:350:10:00:00", "found both"},
		{"/a,TIME=(2020:350:10:00:00,MFSYNC)", "telemetry frame"},
		{"/a,TIME=9999-12-31T23:59:59Z", "1900 to 2200"},
		{"ATS,absent", "absent.seq: file does not exist"},
		{"ATS,../inner", "name of a sequence"},
		{"RTS,inner,SCS_NUM=300", "1 to 256"},
		{"RTS,inner,SPEDE=1", "did you mean 'SPEED'"},
		{"ACIS,block", "Chandra's own"},
		{"RTSLOAD,inner,SCS_NUM=1", "on-board memory"},
		{"_ELSE", "expected an _IF"},
		{"_ENDIFF", "did you mean '_ENDIF'"},
		{"AOFF", "expected an AON"},
		{"/a,DELTA=-00:00:01", "before the sequence starts"},
		{"_IF 1=1", "expected an _ENDIF"},
		{"/a,", "after the last comma"},
	}
	text := ""
	for _, line := range lines {
		text += line[0] + "\n"
	}
	listed := strings.Split(expand(files{"main.seq": text, "inner.rts": "/b,V=&SPEED&/1\nATS,main"}, nil).Faults.Error(), "\n")
	if len(listed) != len(lines)+1 || !strings.HasPrefix(listed[0], "inner.rts line 2: a relative time sequence cannot hold ATS") {
		t.Fatalf("the faults are\n%s", strings.Join(listed, "\n"))
	}
	for i, line := range lines {
		if got := listed[i+1]; !strings.HasPrefix(got, fmt.Sprintf("main.seq line %d: ", i+1)) || !strings.Contains(got, line[1]) {
			t.Errorf("%s\n  gave %s\n  want %s", line[0], got, line[1])
		}
	}
}

func TestTheLimits(t *testing.T) {
	chain := func(depth int) files {
		library := files{"main.seq": "ATS,n2", fmt.Sprintf("n%d.seq", depth): "/a"}
		for i := 2; i < depth; i++ {
			library[fmt.Sprintf("n%d.seq", i)] = fmt.Sprintf("ATS,n%d", i+1)
		}
		return library
	}
	wantSteps(t, chain(MaxNesting), "0 a")
	if result := expand(files{"main.seq": strings.Repeat("/a\n", MaxCommands)}, nil); len(result.Steps) != MaxCommands || len(result.Faults) > 0 {
		t.Errorf("%d steps, and %v", len(result.Steps), result.Faults)
	}
	for want, library := range map[string]files{
		"nest deeper than 8":  chain(MaxNesting + 1),
		"1000 commands":       {"main.seq": strings.Repeat("/a\n", MaxCommands+1)},
		"or 256 KiB":          {"main.seq": "_SET A=" + strings.Repeat("x", 900) + strings.Repeat("\n/a,X=&A&", 300)},
		"20000 statements":    {"main.seq": strings.Repeat("ATS,main\n", 50)},
		"1000 characters":     {"main.seq": "_SET A=x\n" + strings.Repeat("_SET A=&A&&A&\n", 60)},
		"4000 characters":     {"main.seq": "/a," + strings.Repeat("\nX=1,", 2000)},
		"_IF nests deeper":    {"main.seq": strings.Repeat("_IF 1=1\n", 33) + strings.Repeat("_ENDIF\n", 33)},
		"at most 256 KiB":     {"main.seq": strings.Repeat("!\n", MaxFileSize)},
		"more than these 100": {"main.seq": strings.Repeat("what\n", 500)},
	} {
		if got := expand(library, nil).Faults.Error(); !strings.Contains(got, want) {
			t.Errorf("want %q, got %.300s", want, got)
		}
	}
}

func FuzzAValueAddsNoCommandAndNoArgument(f *testing.F) {
	for _, seed := range []string{"1 y=2", "1,Y=2", "1\n/CMD,b", "1\r2 b", `" y="`, "' ! ", "p(q=1)", "1] y=[2", "&W&", "&0&", "$alias", `\`, "“a", "\x7f\xff"} {
		f.Add(seed)
	}
	library := files{"main.seq": "_SET W=&V&\nATS,inner,P=&W&", "inner.seq": "/a,X=&P&,L=[&P& z(k=&P&)],S='<&P&>'"}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.TrimSpace(text) == "" || len(text) > MaxValue {
			return
		}
		result := expand(library, map[string]Value{"V": {Text: text}})
		if len(result.Steps) != 1 || strings.ContainsAny(result.Steps[0].Command, "\r\n") {
			t.Fatalf("%v %v", result.Steps, result.Faults)
		}
		sent, err := scl.ParseCommand("1 " + result.Steps[0].Command)
		if err != nil || len(sent.Args) != 3 {
			t.Fatalf("%s: %v", result.Steps[0].Command, err)
		}
		x, list := sent.Args[0].Value, sent.Args[1].Value.Items
		if x.Text != text || x.Attrs != nil || len(list) != 2 || list[0].Text != text || len(list[1].Attrs) != 1 ||
			list[1].Attrs[0].Value.Text != text || sent.Args[2].Value.Text != "<"+text+">" {
			t.Errorf("%q became %s", text, result.Steps[0].Command)
		}
	})
}

func FuzzExpand(f *testing.F) {
	read := OrExample(func(string, int64) (string, error) { return "", fs.ErrNotExist })
	for _, name := range Examples() {
		text, _ := read(name)
		f.Add(text)
	}
	f.Add("_IF X<>B'1'\nAON\n/CMD,a,T=&'b'&,TIME=(ORB,2271,XSAA1,+00:00:01)\nAOFF\n_ELSE\nATS,main,X=&X&/1\n_ENDIF")
	f.Fuzz(func(t *testing.T, text string) {
		result := expand(files{"main.seq": text, "abba.rts": text}, map[string]Value{"X": {Text: "1, y"}})
		for i, step := range result.Steps {
			sent, err := scl.ParseCommand("1 " + step.Command)
			if err != nil || sent.String() != "1 "+step.Command || i > 0 && step.Time.Before(result.Steps[i-1].Time) {
				t.Errorf("step %d is %q, at %v: %v", i+1, step.Command, step.Time, err)
			}
		}
	})
}
