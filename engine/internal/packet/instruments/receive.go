package instruments

import (
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

const (
	// maxValuesPerStep is the most values that one link gives the loop in a step, so that
	// a burst neither delays the telescope nor overruns the archiver.
	valuesInStep = 4096
	// maxValuesWhenBehind applies instead while the archiver is behind. It is not zero,
	// because a stuck disk must not freeze the consoles.
	whileCrowded = 256
	// packetCost is how many values each packet counts for, on top of those that it holds.
	packetCost = 8
)

// step handles what the link has received, or runs the simulator.
func (in *Instrument) step(now time.Time, length time.Duration) {
	if in.simulator != nil {
		in.simulator.Step(now, func(packet []byte) { in.receive(now, arrival{data: packet}) })
	}
	if in.link == nil {
		return
	}
	paced := in.setup.File != ""
	if paced { // a file that has been delayed may catch up by a few steps, and no more
		rate := in.setup.PacketsPerSecond()
		in.credit = min(in.credit, 1+5*rate*mission.Tick.Seconds()) + rate*length.Seconds()
	}
	budget := valuesInStep
	exact := paced && in.hub.Stepped
	if !exact && in.hub.Crowded != nil && in.hub.Crowded() {
		budget = whileCrowded
	}
	for ; budget > 0 && in.link != nil; budget -= packetCost {
		a := in.link.peek(exact)
		if a == nil || a.state == "" && paced && in.credit < 1-1e-9 {
			return
		}
		in.link.pop()
		if a.state != "" {
			in.follow(*a)
			continue
		}
		in.credit--
		budget -= in.receive(now, *a)
	}
}

// applyStateChange handles an event that reports a change in the link's state.
func (in *Instrument) follow(a arrival) {
	if a.address != "" {
		in.address = a.address
	}
	if a.rewound {
		in.sequences = ccsds.Sequences{}
	}
	if a.state == Ended || a.state == Faulty {
		in.closeLink()
	}
	in.setState(a.state, a.problem)
}

// receive counts, publishes and passes on a packet. It returns how many values it held.
func (in *Instrument) receive(now time.Time, a arrival) (values int) {
	in.heardAt = in.hub.real
	if in.state == Silent {
		in.setState(Up, "")
	}
	if a.stray > 0 {
		in.note(strayBytes, int64(a.stray), func() string { return fmt.Sprintf("a run of %d", a.stray) })
	}
	packet := Packet{Instrument: in, Data: a.data, APID: NoAPID, Time: now, Short: a.cut}
	header, headed := ccsds.ParseHeader(a.data)
	headed = headed && in.Dictionary.RecordBytes == 0
	if headed {
		packet.APID, packet.Sequence = int(header.APID), int(header.Sequence)
	}
	if packet.APID == ccsds.IdleAPID && !a.cut {
		return 0
	}
	count := in.counts.of(packet.APID)
	in.counts.received++
	count.Received++
	if headed {
		packet.Missing = in.checkSequence(header, count, now)
	}
	count.lastAt = now
	if !packet.Short {
		values = in.decode(&packet, count)
	}
	describe := func() string {
		if !headed {
			return fmt.Sprintf("of %d bytes", len(a.data))
		}
		return fmt.Sprintf("of %d bytes with APID %d", len(a.data), packet.APID)
	}
	if packet.Short {
		count.Short++
		in.note(shortPackets, 1, describe)
	} else if packet.Unknown {
		count.Unknown++
		in.note(unknownPackets, 1, describe)
	}
	for _, hear := range in.hub.listeners {
		hear(packet)
	}
	return values
}

func (in *Instrument) checkSequence(header ccsds.Header, count *apidCounts, now time.Time) (missing int) {
	gap, broken := in.sequences.Observe(header)
	if !broken {
		return 0
	}
	missing = gap.Missing()
	count.Gaps++
	count.Missing += int64(missing)
	in.counts.missing += int64(missing)
	in.hub.addGap(Gap{
		Instrument: in.Name, APID: count.APID, Before: int(gap.Before), After: int(gap.After),
		From: count.lastAt, To: now, Missing: missing,
	})
	in.note(sequenceGaps, 1, func() string {
		return fmt.Sprintf("in APID %d from count %d to %d, with %d missing", gap.APID, gap.Before, gap.After, missing)
	})
	return missing
}

func (in *Instrument) decode(packet *Packet, count *apidCounts) (values int) {
	decoded, err := in.decoder.Decode(packet.Data)
	for _, field := range decoded.Fields { // fields that were read before an error cost time too
		values += len(field.Values)
	}
	if err != nil {
		packet.Unknown = errors.Is(err, xtce.ErrUnknown)
		packet.Short = !packet.Unknown
		return values
	}
	if len(decoded.Invalid) > 0 {
		// The text is made at once, because the decoder reuses its memory.
		first := fmt.Sprintf("with %s = %.40s", decoded.Invalid[0].Parameter.Name, decoded.Invalid[0])
		in.note(invalidPackets, 1, func() string { return first })
	}
	if g := in.source.groups[decoded.Container]; g != nil {
		count.Group = g.mounted.Path
		in.publisher.publish(g, decoded)
		in.limits.Check(g.mounted)
	}
	return values
}
