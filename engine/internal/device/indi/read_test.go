package indi

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
	"testing/iotest"
)

func readAll(in io.Reader, maxBLOB int) (messages []message, err error) {
	for r := newReader(in, maxBLOB); ; {
		m, err := r.next()
		if err != nil {
			return messages, err
		}
		messages = append(messages, m)
	}
}

func blobMessage(format string, size int, data []byte) string {
	return fmt.Sprintf("<setBLOBVector device='Cam' name='CCD1' state='Ok'><oneBLOB name='CCD1' size='%d' len='7' format='%s'>\n%s\n </oneBLOB></setBLOBVector>",
		size, format, base64.StdEncoding.EncodeToString(data))
}

func deflate(data []byte) []byte {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write(data)
	_ = w.Close()
	return packed.Bytes()
}

var sample = "<?xml version='1.0'?>\n<defNumberVector device='A &amp; B' name='P' state='Busy' perm='ro'>\n" +
	"<defNumber name='DEC' min='-90' max='90'>\n -0:30:36\n</defNumber></defNumberVector>\n" +
	"<?xml version='1.0'?><message device='A &amp; B' message='at 5\xb0\x01C&#10;now'/><future><x/></future>" +
	blobMessage(".fits", 5, []byte("plain")) + blobMessage(".fits.z", 6, deflate([]byte("packed"))) +
	"<setBLOBVector device='Cam' name='CCD1' state='Alert'><oneBLOB name='CCD1' size='0' format=''/></setBLOBVector><delProperty device='Cam'/>"

func TestMessagesReadTheSameHoweverTheyAreSplit(t *testing.T) {
	for _, in := range []io.Reader{strings.NewReader(sample), iotest.OneByteReader(strings.NewReader(sample))} {
		m, err := readAll(in, 100)
		if !errors.Is(err, io.EOF) || len(m) != 7 {
			t.Fatalf("read %d messages: %v", len(m), err)
		}
		got := fmt.Sprintf("%s|%s %t %.2f %v|%s|%s|%s|%d|%t", m[0].device, m[0].property.State, m[0].property.ReadOnly, m[0].property.Number("DEC"),
			m[0].property.Elements[0].Max, m[1].words, m[3].blobs, m[4].blobs, len(m[5].blobs), m[6].verb == verbDelete)
		if want := "A & B|Busy true -0.51 90|at 5\ufffd C now|[{.fits plain}]|[{.fits packed}]|0|true"; got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func TestNumbersAreDecimalOrSexagesimal(t *testing.T) {
	for text, want := range map[string]float64{"1e-3": 0.001, "-10:30": -10.5, "10 30 18": 10.505, "-0;06": -0.1, "+5": 5} {
		if got := parseNumber(text); math.Abs(got-want) > 1e-12 || math.IsNaN(got) {
			t.Errorf("%q is %v", text, got)
		}
	}
	for _, text := range []string{"", "On", "inf", "1:-2", "1:2:3:4"} {
		if got := parseNumber(text); !math.IsNaN(got) {
			t.Errorf("%q is %v", text, got)
		}
	}
}

func TestBadInputIsRefusedWithItsCause(t *testing.T) {
	const vector = "<setTextVector device='d' name='p'>"
	for _, c := range [][2]string{
		{"HTTP/1.1 400 Bad Request\r\n<html>", "expected INDI's XML"},
		{vector + "</other>", "malformed XML"},
		{vector + "<a><b>", "nested too deeply"},
		{vector + "<a>" + strings.Repeat("x", maxMessageBytes), "limit of 1024 KiB"},
		{vector + strings.Repeat("<a/>", maxElements+1), "limit of 1024 elements"},
		{"<setTextVector device='d'/>", "no property"},
		{"<message device='" + strings.Repeat("d", 300) + "'/>", "limit of 256 bytes"},
		{blobMessage(".fits", 101, nil), "larger than the limit"},
		{blobMessage(".fits", -1, nil), "has the size"},
		{blobMessage(".fits", 10, make([]byte, 200)), "larger than the 100 bytes"},
		{blobMessage(".fits", 10, make([]byte, 9)), "has 9 bytes"},
		{blobMessage(".fits.z", 10, deflate(make([]byte, 10000))), "larger than the 10 bytes"},
		{blobMessage(".fits.z", 10, []byte("not zlib")), "damaged"},
		{vector + "<oneBLOB size='3'>!!!!<", "damaged"},
		{vector + "<oneBLOB size='3'>" + strings.Repeat(" ", 2*maxMessageBytes), "does not end"},
	} {
		if _, err := readAll(strings.NewReader(c[0]), 100); !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.80q gave %v, want %s", c[0], err, c[1])
		}
	}
}

func FuzzMessages(f *testing.F) {
	f.Add(sample)
	f.Add("<defSwitchVector device='d' name='p'><defSwitch name='a'>On</defSwitch></defSwitchVector>" +
		"<setSwitchVector device='d' name='p' state='Alert'><oneSwitch name='a'>Off</oneSwitch></setSwitchVector><delProperty device='d' name='p'/>")
	f.Fuzz(func(t *testing.T, text string) {
		const maxBLOB = 1000
		c := &Client{devices: map[string]*Device{}}
		messages, _ := readAll(strings.NewReader(text), maxBLOB)
		for _, m := range messages {
			_ = c.apply(m, nil) // too many devices is no fault
			for _, blob := range m.blobs {
				if len(blob.Data) > maxBLOB {
					t.Errorf("a BLOB has %d bytes", len(blob.Data))
				}
			}
			if len(m.words) > maxTextBytes || strings.ContainsAny(m.words, "\r\n\x7f") {
				t.Errorf("the words are %q", m.words)
			}
		}
		c.forget(io.EOF)
		if c.values != 0 {
			t.Errorf("%d values are still counted", c.values)
		}
	})
}
