package ccsds

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"
)

func packet(apid, sequence uint16, data ...byte) []byte {
	return append(Header{APID: apid, Flags: Unsegmented, Sequence: sequence, Bytes: HeaderBytes + len(data)}.Append(nil), data...)
}

// anyPacket is the catalog of a dictionary that takes every packet.
type anyPacket struct{}

func (anyPacket) Match(Header) Match { return Possible }
func (anyPacket) Fits([]byte) bool   { return true }

// split returns the whole packets, the number cut short, and the stray bytes.
func split(in io.Reader, framing Framing) (packets [][]byte, short, stray int) {
	s := NewSplitter(in, framing, anyPacket{})
	for {
		data, err := s.Next()
		stray += s.Stray
		switch {
		case errors.Is(err, ErrTruncated):
			short++
		case err != nil:
			return packets, short, stray
		default:
			packets = append(packets, slices.Clone(data))
		}
	}
}

func TestAHeaderHasItsFieldsInPlace(t *testing.T) {
	data := []byte{0x99, 0x23, 0x7f, 0xfe, 0xff, 0xff}
	want := Header{Version: 4, Command: true, Secondary: true, APID: 0x123, Flags: 1, Sequence: 16382, Bytes: 65542}
	if got, ok := ParseHeader(data); !ok || got != want || !bytes.Equal(want.Append(nil), data) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	data = append(data, 1, 2)
	Seal(data, SequenceCounts+5)
	if !bytes.Equal(data, []byte{0x99, 0x23, 0x40, 5, 0, 1, 1, 2}) {
		t.Errorf("sealed as %x", data)
	}
}

func TestGapsAllowForTheWrap(t *testing.T) {
	var sequences Sequences
	const none = -1
	for _, c := range []struct {
		apid, count uint16
		missing     int
	}{
		{1, 16382, none}, {2, 7, none}, {1, 16383, none}, {1, 0, none}, {2, 10, 2}, {2, 10, 0},
		{3, 16381, none}, {3, 2, 4}, {IdleAPID, 0, none}, {IdleAPID, 0, none},
	} {
		gap, found := sequences.Observe(Header{APID: c.apid, Sequence: c.count})
		if found != (c.missing != none) || found && gap.Missing() != c.missing {
			t.Errorf("%+v: got %v, %v", c, gap, found)
		}
	}
}

func TestAnyStreamSplitsHoweverItArrives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		framing := Framing{SkipBytes: rapid.IntRange(0, 9).Draw(t, "skip"), RecordBytes: rapid.SampledFrom([]int{0, 0, 7}).Draw(t, "record")}
		var want [][]byte
		var stream []byte
		for range rapid.IntRange(1, 9).Draw(t, "packets") {
			most := 300
			if framing.RecordBytes > 0 {
				most = 1
			}
			// Smaller bytes could form a packet within the data, which cannot be told from one after noise.
			next := packet(rapid.Uint16Max(IdleAPID).Draw(t, "apid"), 0, rapid.SliceOfN(rapid.ByteMin(0x20), 1, most).Draw(t, "data")...)
			want, stream = append(want, next), slices.Concat(stream, bytes.Repeat([]byte{0xff}, framing.SkipBytes), next)
		}
		if first, _, err := framing.Cut(stream); err != nil || !bytes.Equal(first, want[0]) {
			t.Fatalf("cut %x, %v", first, err)
		}
		wantShort := 0
		if lost := rapid.IntRange(0, 6).Draw(t, "lost"); lost > 0 {
			stream, want, wantShort = stream[:len(stream)-lost], want[:len(want)-1], 1
		}
		got, short, stray := split(iotest.OneByteReader(bytes.NewReader(stream)), framing)
		if !slices.EqualFunc(got, want, bytes.Equal) || short != wantShort || stray != 0 {
			t.Fatalf("got %x, %d short and %d stray; want %x", got, short, stray, want)
		}
	})
}

func TestTheSplitterResynchronises(t *testing.T) {
	a, b, c := packet(11, 1, 1, 2), packet(11, 2, 3, 4), packet(11, 3, 5, 6)
	otherVersion := append([]byte{0x80}, packet(12, 0, 9)[1:]...)
	got, short, stray := split(bytes.NewReader(slices.Concat(a, []byte("noise"), b, otherVersion, c)), Framing{})
	if want := [][]byte{a, b, otherVersion, c}; !slices.EqualFunc(got, want, bytes.Equal) || short != 0 || stray != 5 {
		t.Errorf("got %x, %d short and %d stray", got, short, stray)
	}
}

func FuzzSplitter(f *testing.F) {
	f.Add(slices.Concat(packet(1, 0, 1), []byte("noise"), packet(1, 1, 2), []byte{0}), uint8(0))
	f.Fuzz(func(t *testing.T, stream []byte, skip uint8) {
		joiner := NewJoiner(Segmenting{SecondaryBytes: int(skip) - 1}, anyPacket{}, func(string) {})
		packets, short, used := split(bytes.NewReader(stream), Framing{SkipBytes: int(skip)})
		for _, p := range packets {
			used += int(skip) + len(p)
			for _, whole := range joiner.Add(p) {
				if header, _ := ParseHeader(whole); header.Bytes != len(whole) {
					t.Errorf("%x was joined with a wrong length", whole)
				}
			}
		}
		shared := len(packets) * (int(skip) + HeaderBytes) // a header may begin in the packet before, which had lost bytes
		if short > 1 || used > len(stream)+shared || used < len(stream) && short == 0 {
			t.Errorf("%d of %d bytes are accounted for, with %d short packets", used, len(stream), short)
		}
	})
}
