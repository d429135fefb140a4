package stream

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"mccs/imaging"
)

// datagramsOf makes a frame whose first half is nothing but sync words.
func datagramsOf(t *rapid.T, serial, nameLength int) [][]byte {
	frame := imaging.Frame{Serial: serial, Binning: 4, Bits: 16, Pixels: slices.Repeat([]uint16{0xfe6b, 0x2840}, 256*128)}
	for i := len(frame.Pixels) / 2; i < len(frame.Pixels); i++ {
		frame.Pixels[i] = uint16(i + serial)
	}
	frame.Scene.Marks = []imaging.Mark{{Name: string(slices.Repeat([]byte("x"), nameLength))}}
	packet, err := frame.AppendPacket(nil)
	if err != nil {
		t.Fatal(err)
	}
	return slices.Collect(Datagrams(packet))
}

func TestDamageCostsOnlyTheFramesThatItTouches(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Half of the time the sync word lies near the end of a datagram.
		bare := datagramsOf(t, 0, 0)
		toFill := datagramBytes - len(bare[len(bare)-1])
		nameLength := rapid.OneOf(rapid.IntRange(0, datagramBytes), rapid.IntRange(toFill-1, toFill+5)).Draw(t, "name")
		first, second, third := datagramsOf(t, 1, nameLength), datagramsOf(t, 2, nameLength), datagramsOf(t, 3, nameLength)
		at, want := rapid.IntRange(0, len(second)-1).Draw(t, "at"), []int{1, 3}
		switch rapid.SampledFrom([]string{"none", "lost", "swapped", "spliced"}).Draw(t, "damage") {
		case "none":
			want = []int{1, 2, 3}
		case "lost":
			second = slices.Delete(second, at, at+1)
		case "swapped":
			second[10], second[12] = second[12], second[10]
		case "spliced": // a gap of exactly one frame leaves the right length
			first, second, want = first[:12], second[12:], []int{3}
		}
		var r Receiver
		var got []int
		for _, datagram := range slices.Concat(first, second, third) {
			if frame := new(imaging.Frame); r.add(datagram, frame) {
				got = append(got, frame.Serial)
			}
		}
		if !slices.Equal(got, want) || r.Dropped() != min(1, 3-len(want)) {
			t.Fatalf("got frames %v and dropped %d, want %v", got, r.Dropped(), want)
		}
	})
}

func TestEndlessNoiseTakesBoundedMemory(t *testing.T) {
	var r Receiver
	for range 1000 {
		r.add(make([]byte, datagramBytes), new(imaging.Frame))
	}
	if len(r.partial) > imaging.MaxPacketBytes+2*datagramBytes {
		t.Errorf("it holds %d bytes", len(r.partial))
	}
}
