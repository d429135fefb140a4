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
	maxValuesPerStep = 4096
	// maxValuesWhenBehind applies instead while the archiver is behind. It is not zero,
	// because a stuck disk must not freeze the consoles.
	maxValuesWhenBehind = 256
	// packetCost is how many values each packet counts for, on top of those that it holds.
	packetCost = 8
)

// step handles what the link has received, or runs the simulator.
func (in *Instrument) step(now time.Time, length time.Duration) {
	if in.simulator != nil {
		in.simulator.Step(now, func(packet []byte) { in.receive(now, linkEvent{data: packet}) })
	}
	if in.link == nil {
		return
	}
	paced := in.setup.File != ""
	if paced { // a file that has been delayed may catch up by a few steps, and no more
		rate := in.setup.PacketsPerSecond()
		in.credit = min(in.credit, 1+5*rate*mission.Tick.Seconds()) + rate*length.Seconds()
	}
	budget := maxValuesPerStep
	exact := paced && in.hub.Stepped
	if !exact && in.hub.ArchiveNearlyFull != nil && in.hub.ArchiveNearlyFull() {
		budget = maxValuesWhenBehind
	}
	for ; budget > 0 && in.link != nil; budget -= packetCost {
		event := in.link.peek(exact)
		if event == nil || event.state == "" && !event.ended && paced && in.credit < 1-1e-9 {
			return
		}
		in.link.pop()
		if event.state != "" {
			in.applyStateChange(*event)
			continue
		}
		if event.ended {
			in.endStream(event.stray)
			continue
		}
		in.credit--
		budget -= in.receive(now, *event)
	}
}

// applyStateChange handles an event that reports a change in the link's state.
func (in *Instrument) applyStateChange(event linkEvent) {
	if event.address != "" {
		in.address = event.address
	}
	if event.rewound {
		in.sequences = ccsds.Sequences{}
	}
	if event.state == Ended || event.state == Faulty {
		in.closeLink()
	}
	if event.state == Down {
		in.progress = progress{bytes: in.link.bytes.Load()}
	}
	in.setState(event.state, event.problem)
}

// endStream accounts for what is left over when a file or a connection ends.
func (in *Instrument) endStream(stray int) {
	in.countStray(stray)
	for _, data := range in.joiner.Finish() {
		header, _ := ccsds.ParseHeader(data)
		in.decode(data, &Packet{}, in.counts.of(int(header.APID)))
	}
}

func (in *Instrument) countStray(stray int) {
	if stray > 0 {
		in.countFault(strayBytes, int64(stray), func() string { return fmt.Sprintf("a run of %d", stray) })
	}
}

// receive counts, publishes and passes on a packet. It returns how many values it held.
func (in *Instrument) receive(now time.Time, event linkEvent) (values int) {
	in.heardAt = in.hub.realTime
	if in.state == Silent && in.problem != unreadable {
		in.setState(Up, "")
	}
	in.countStray(event.stray)
	packet := Packet{Instrument: in, Data: event.data, APID: NoAPID, Time: now, Short: event.truncated}
	header, hasHeader := ccsds.ParseHeader(event.data)
	hasHeader = hasHeader && in.Dictionary.RecordBytes == 0
	if hasHeader {
		packet.APID, packet.Sequence = int(header.APID), int(header.Sequence)
	}
	if packet.APID == ccsds.IdleAPID && !event.truncated {
		in.noteProgress()
		return 0
	}
	count := in.counts.of(packet.APID)
	in.counts.received++
	count.Received++
	if hasHeader {
		packet.Missing = in.checkSequence(header, count, now)
	}
	count.lastAt = now
	if !packet.Short {
		for _, data := range in.joiner.Add(event.data) {
			values += in.decode(data, &packet, count)
		}
	}
	// On a link that works, a run of segments or of packets of another kind is no sign of noise.
	inTurn := hasHeader && count.Received > 1 && packet.Missing == 0 && !packet.Short
	if inTurn && (in.progress.decoded || !packet.Unknown) {
		in.noteProgress()
	}
	describe := func() string {
		if !hasHeader {
			return fmt.Sprintf("of %d bytes", len(event.data))
		}
		return fmt.Sprintf("of %d bytes with APID %d", len(event.data), packet.APID)
	}
	if packet.Short {
		count.Short++
		in.countFault(shortPackets, 1, describe)
	} else if packet.Unknown {
		count.Unknown++
		in.countFault(unknownPackets, 1, describe)
	}
	for _, listener := range in.hub.listeners {
		listener(packet)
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
	in.countFault(sequenceGaps, 1, func() string {
		return fmt.Sprintf("in APID %d from count %d to %d, with %d missing", gap.APID, gap.Before, gap.After, missing)
	})
	return missing
}

// decode publishes a whole packet's values. It marks the received packet with any failure.
func (in *Instrument) decode(data []byte, packet *Packet, count *apidCounts) (values int) {
	decoded, err := in.decoder.Decode(data)
	for _, field := range decoded.Fields { // fields that were read before an error cost time too
		values += len(field.Values)
	}
	if err != nil {
		packet.Unknown = errors.Is(err, xtce.ErrUnknown)
		packet.Short = !packet.Unknown
		return values
	}
	in.progress.decoded = true
	in.noteProgress()
	if len(decoded.Invalid) > 0 {
		// The text is made at once, because the decoder reuses its memory.
		first := fmt.Sprintf("with %s = %.40s", decoded.Invalid[0].Parameter.Name, decoded.Invalid[0])
		in.countFault(invalidPackets, 1, func() string { return first })
	}
	if g := in.source.groups[decoded.Container]; g != nil {
		count.Group = g.mounted.Path
		in.publisher.publish(g, decoded)
		in.limits.Check(g.mounted)
	}
	return values
}
