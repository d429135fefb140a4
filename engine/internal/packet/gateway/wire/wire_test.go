package wire

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"
)

func TestMessagesSurviveAnySplitAndAnyCutIsNoticed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sent := Message{Type(rapid.Uint16().Draw(t, "type")), rapid.SliceOfN(rapid.Byte(), 0, 600).Draw(t, "data")}
		stream := sent.AppendTo(nil)
		got, err := Read(iotest.OneByteReader(bytes.NewReader(stream)))
		if err != nil || got.Type != sent.Type || !bytes.Equal(got.Data, sent.Data) {
			t.Fatalf("read %v, %v", got, err)
		}
		cut := rapid.IntRange(1, len(stream)-1).Draw(t, "cut")
		if _, err := Read(bytes.NewReader(stream[:cut])); !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Fatalf("a cut at %d gave %v", cut, err)
		}
	})
}

func TestAResponseHoldsOnlyPrintingASCIIWhateverItEchoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		to := Address{7, string(rapid.SliceOfN(rapid.Byte(), 0, 6).Draw(t, "instrument"))}
		data := to.Response(SyntaxError, rapid.String().Draw(t, "detail")).Data
		if !bytes.Equal(data[8:12], []byte{0, 1, 0, 2}) || len(data) > 12+256 {
			t.Fatalf("the codes are misplaced, or the text too long: %q", data)
		}
		if text := string(data[2:8]) + string(data[12:]); strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
			t.Fatalf("it holds %q", text)
		}
	})
}

func TestTheErrorFlagIsSetWhereTable34SaysSo(t *testing.T) {
	spared := map[Reason]bool{-2: true, -1: true, 0: true, 7: true, 8: true, 10: true, 11: true}
	for reason := Reason(-2); reason <= 20; reason++ {
		if reason.SetsErrorFlag() == spared[reason] || reason.Explain("") == "" {
			t.Errorf("reason %d is %q", reason, reason.Explain(""))
		}
	}
}

func TestAPacketTooLongForAMessageIsRefused(t *testing.T) {
	for size, want := range map[int]bool{65527: true, 65528: false} {
		if _, fits := (TelemetryRequest{Capsule: true}).Packet(make([]byte, size), Quality{}); fits != want {
			t.Errorf("a packet of %d bytes fits: %v", size, fits)
		}
	}
}

func FuzzMessages(f *testing.F) {
	f.Add([]byte("\x03\x01\x00\x0f\x10\x10CDS   MNEMO1;"))
	f.Add([]byte("\x03\x03\x00\x0a\x00\x01CDS   \x00\x02\x02\x01\x00\x06\x00\x88\xa3\x00\x01\x01"))
	f.Add([]byte("\x01\x02\x00\x15CDS_OPS_1       \x00\x01\x02\x03\x04"))
	f.Add([]byte("\x03\x06\x00\x21\x00\x01CDS   cwarm               /* */"))
	f.Fuzz(func(t *testing.T, stream []byte) {
		in, again := bytes.NewReader(stream), []byte(nil)
		for m, err := Read(in); err == nil; m, err = Read(in) {
			again = m.AppendTo(again)
			request, err := ParseRequest(m)
			if err == nil && (request.ID == NoRequest || len(request.Text) > MaxCommandText || len(request.Name) > NameSize) {
				t.Fatalf("accepted %+v", request)
			}
			if answer := request.Status(StartGranted); len(answer.Data) != 10+len(StartGranted.String()) {
				t.Fatalf("answered %q", answer.Data)
			}
			if r, reason := ParseTelemetryRequest(m.Data); reason == TelemetryGranted && (r.ID > 0x7FFF || len(m.Data) > 6) {
				t.Fatalf("granted %x", m.Data)
			}
			if CheckInitResponse(m, "CDS_OPS_1") == EndNormal && !bytes.HasSuffix(m.Data, []byte{0, 1, 2, 3, 4}) || len(m.Text()) > MaxText {
				t.Fatalf("accepted %q", m.Data)
			}
		}
		if !bytes.HasPrefix(stream, again) {
			t.Fatalf("read %x from %x", again, stream)
		}
	})
}
