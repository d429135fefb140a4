package sofiesim

import (
	"bytes"
	"encoding/binary"
	"testing"
	"time"

	"mccs/engine/internal/packet/xtce"
)

// The bench's clock begins at 0x6000_0000 s.
var benchStart = time.Unix(0x6000_0000, 0)

const (
	hkAPID, scienceAPID, systemAPID, dumpAPID = 384, 385, 386, 389

	tick = 50 * time.Millisecond
)

// bench is an instrument with a clock, and all the packets that it has sent.
type bench struct {
	*testing.T
	in      *Instrument
	now     time.Time
	packets map[int][][]byte
}

func newBench(t *testing.T) *bench {
	b := &bench{T: t, in: New(builtin(), 1), now: benchStart, packets: map[int][][]byte{}}
	b.step()
	return b
}

func (b *bench) step() {
	b.in.Step(b.now, func(packet []byte) {
		apid := int(binary.BigEndian.Uint16(packet) & 0x7ff)
		b.packets[apid] = append(b.packets[apid], bytes.Clone(packet))
	})
}

func (b *bench) wait(d time.Duration) {
	for range d / tick {
		b.now = b.now.Add(tick)
		b.step()
	}
}

// send gives the instrument commands, with a step after each that takes no time.
func (b *bench) send(lines ...string) {
	for _, line := range lines {
		b.in.Command(must(encode(line)))
		b.step()
	}
}

func (b *bench) openCover() {
	b.send("select_safe", "arm_coverrls pinpuller=1A", "release_coverrl pinpuller=1A", "select_standby")
}

func (b *bench) last(apid int) []byte { return b.packets[apid][len(b.packets[apid])-1] }

func decoded(packet []byte) xtce.Fields { return must(builtin().NewDecoder().Decode(packet)).Fields }

// latest is a measurement of the last systemdata or housekeeping packet.
func (b *bench) latest(name string) xtce.Value {
	return append(decoded(b.last(systemAPID)).Get(name), decoded(b.last(hkAPID)).Get(name)...)[0]
}

func (b *bench) raw(name string) int64 { return b.latest(name).Raw() }

// expectValues checks pairs of a name and its value.
func (b *bench) expectValues(pairs ...string) {
	b.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := b.latest(pairs[i]).String(); got != pairs[i+1] {
			b.Errorf("%s is %s, want %s", pairs[i], got, pairs[i+1])
		}
	}
}

// expectMessages checks all of the free-form space, which begins at bit 2448.
func (b *bench) expectMessages(words string) {
	b.Helper()
	got := bytes.TrimRight(b.last(systemAPID)[2448/8:], "\x00")
	if !bytes.Equal(got, bytes.TrimRight(fromHex(words), "\x00")) {
		b.Errorf("it says %x, want %s", got, words)
	}
}

// seesSunlight reports whether sunlight reaches band 1 at the start of a sunset.
func (b *bench) seesSunlight() bool {
	b.send("wake", "select_standby", "select_science")
	b.wait(time.Second)
	return decoded(b.last(scienceAPID)).Get("a_det_v01")[0].Number > 1
}
