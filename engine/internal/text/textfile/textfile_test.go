package textfile

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	for how, saved := range map[string]string{
		"UTF-8": "a 5°\nb\n", "with a mark": "\xef\xbb\xbfa 5°\nb\n", "CRLF": "a 5°\r\nb\r\n", "CR": "a 5°\rb\r",
		"Windows-1252": "a\xa05\xb0\r\nb\r\n\x1a",
		"UTF-16LE":     "\xff\xfea\x00 \x005\x00\xb0\x00\n\x00b\x00\n\x00", "UTF-16BE, no mark": "\x00a\x00 \x005\x00\xb0\x00\n\x00b\x00\n",
	} {
		if got, err := Decode([]byte(saved)); err != nil || got != "a 5°\nb\n" {
			t.Errorf("%s: got %q, %v", how, got, err)
		}
	}
}

func TestWhatIsNotATextFileIsRefusedByName(t *testing.T) {
	folder := fstest.MapFS{"big": {Data: make([]byte, 2049)}, "binary": {Data: []byte("PK\x03\x04\x00\x00")}, "folder/x": {}}
	for name, want := range map[string]string{"big": "big is larger than the limit of 2 KiB", "binary": "binary: this is not text", "folder": "not an ordinary file"} {
		if _, err := ReadFS(folder, name, 2048); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestPastedXMLReadsAsCleanXML(t *testing.T) {
	root, err := ParseXML("<?xml version=\"1.0\" encoding=\"UTF-16\"?>\n<A NAME= “ x” b=”two\nlines” c=\"mixed”/>")
	if err != nil || root.Attr("name") != "x" || root.Attr("b") != "two\nlines" || root.Attr("c") != "mixed" || root.Line != 2 {
		t.Fatalf("got %+v, %v", root, err)
	}
	root, _ = ParseXML(`<a b="c=“d”"/>`)
	if root.Attr("b") != "c=“d”" {
		t.Errorf("curly quotes in a sound file became %q", root.Attr("b"))
	}
}

func TestBadXMLIsRefusedWithItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"<a>\n<b>\n</a>": "line 3", "": "no XML element", "<a/>\n<b/>": "line 2",
		"<!DOCTYPE a [<!ENTITY e \"boom\">]>\n<a>&e;</a>": "line 2: invalid character entity &e;",
		strings.Repeat("<a>", 40):                         "deeper than 32",
	} {
		if _, err := ParseXML(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %s", text, err, want)
		}
	}
}

func TestXMLThatWouldMisleadOrSwellIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		`<a deny="x" DENY="y"/>`:                                     "'DENY' twice",
		`<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>`:                   "&b;",
		`<!DOCTYPE a [<!ENTITY b SYSTEM "secret.txt">]><a c="&b;"/>`: "&b;",
		"<a>" + strings.Repeat("<b/>", MaxXMLElements) + "</a>":      "more than 200000 elements",
		"<a" + strings.Repeat(` b=""`, MaxXMLAttributes+1) + "/>":    "more than 256 attributes",
	} {
		if _, err := ParseXML(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %q", text, err, want)
		}
	}
}
