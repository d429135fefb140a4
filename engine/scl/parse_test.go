package scl_test

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mccs/engine/scl"
)

func TestCommandsParseAsClientsWriteThem(t *testing.T) {
	for written, want := range map[string]string{
		`001 Get   List=[Height width (Units=miles)]`:           `1 get list=[Height width(units=miles)]`,
		"7\tcoord.position name=my-star (ra= 9h31m47s dec=-0 )": `7 coord.position name=my-star(ra=9h31m47s dec=-0)`,
		`5 x a = [[0 0] [300.5 400.6]] b=[]`:                    `5 x a=[[0 0] [300.5 400.6]] b=[]`,
		`5 x a=b(c=1 (units="sidereal minutes") d=2)`:           `5 x a=b(c=1(units="sidereal minutes") d=2)`,
		`2147483647 x s="\t\v\b\n\r\"\\\042\001" v[2]=3`:        `2147483647 x s="\t\v\b\n\r\"\\\"\001" v[2]=3`,
	} {
		command, err := scl.ParseCommand(written)
		if err != nil || command.String() != want {
			t.Errorf("%s\n  gave %s, %v\n  want %s", written, command, err, want)
		}
	}
}

func TestOnlyUnquotedTextIsFolded(t *testing.T) {
	command, _ := scl.ParseCommand(`1 x a=FooBar b="FooBar"`)
	if a, b := command.Args[0].Value.Folded(), command.Args[1].Value.Folded(); a != "foobar" || b != "FooBar" {
		t.Errorf("got %q and %q", a, b)
	}
}

func TestSyntaxErrorsNameTheToken(t *testing.T) {
	for written, want := range map[string]string{
		`get list=x`:                        "'get'",
		`0 get`:                             "'0'",
		`2147483648 get`:                    "'2147483648'",
		`1`:                                 "command name",
		`1 get list`:                        "'list'",
		`1 get list=`:                       "'list=' has no value",
		`1 get a= b=1`:                      "'a=' has no value",
		`1 get list=[a,b]`:                  "','",
		`1 get list=[a`:                     "no ']'",
		`1 get list=a(b=c`:                  "no ')'",
		`1 get list=a)`:                     "')'",
		`1 x s="open`:                       "closing quote",
		`1 x s="a\`:                         "closing quote",
		`1 x s="c:\data"`:                   `'\d'`,
		`1 x s=“a”`:                         "curly quote",
		"1 x s=\x01":                        "'\x01'",
		"1 x s=" + strings.Repeat("[", 100): "deeper than 32",
	} {
		if _, err := scl.ParseCommand(written); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", written, err, want)
		}
	}
}

func drawValue(t *rapid.T, depth int) (value scl.Value) {
	switch kind := scl.ValueKind(rapid.IntRange(0, min(depth+1, 2)).Draw(t, "kind")); kind {
	case scl.Word:
		value.Text = rapid.StringMatching(`[A-Za-z0-9_.+%:-]{1,8}`).Draw(t, "word")
	case scl.Quoted:
		value = scl.Value{Kind: kind, Text: string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"))}
	case scl.List:
		value.Kind = kind
		for range rapid.IntRange(0, 3).Draw(t, "items") {
			value.Items = append(value.Items, drawValue(t, depth-1))
		}
	}
	if depth > 0 {
		value.Attrs = drawArgs(t, depth-1)
	}
	return value
}

func drawArgs(t *rapid.T, depth int) (args scl.Args) {
	for range rapid.IntRange(0, 3).Draw(t, "args") {
		args = append(args, scl.Arg{Key: rapid.StringMatching(`[a-z][a-z0-9_.]{0,6}`).Draw(t, "key"), Value: drawValue(t, depth)})
	}
	return args
}

func TestFormatThenParseGivesTheCommandBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		command := scl.Command{ID: rapid.Int32Min(1).Draw(t, "id"), Name: "a.b", Args: drawArgs(t, 2)}
		line := command.String()
		if again, err := scl.ParseCommand(line); err != nil || !reflect.DeepEqual(again, command) || strings.ContainsAny(line, "\r\n") {
			t.Fatalf("%q came back as %q, %v", line, again, err)
		}
	})
}

func FuzzParseCommand(f *testing.F) {
	f.Add(`25 ta_pos.goto pos=p(ra=193.8(units=degrees) dec=-2d58m) list=[[1 2] "a\"\012"] v[1]=2`)
	f.Fuzz(func(t *testing.T, line string) {
		command, err := scl.ParseCommand(line)
		if err != nil {
			return
		}
		if again, err := scl.ParseCommand(command.String()); err != nil || !reflect.DeepEqual(again, command) {
			t.Fatalf("%q became %q, which reads as %q, %v", line, command, again, err)
		}
	})
}
