package gateway

import (
	"fmt"
	"maps"
	"slices"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
	"mccs/engine/internal/packet/instruments"
)

// maxTransfers is the most APIDs that one socket takes at a time.
const maxTransfers = 64

// streamKey identifies one instrument's packets of one APID. Two instruments may use the same APID.
type streamKey struct {
	from *instruments.Instrument
	apid int
}

// transfer is a granted request for telemetry.
type transfer struct {
	wire.TelemetryRequest
	streamKey
	// dropped is set when a packet is dropped, and cleared when the next is sent.
	dropped bool
}

func (g *Gateway) requestTelemetry(s *socket, data []byte) {
	request, reason := wire.ParseTelemetryRequest(data)
	t := &transfer{TelemetryRequest: request, streamKey: streamKey{apid: int(request.APID())}}
	t.from = g.senderOf(t.apid, s.station)
	switch transfers := s.session.transfers; {
	case reason != wire.TelemetryGranted:
	case slices.ContainsFunc(transfers, func(other *transfer) bool { return other.ID == t.ID }):
		reason = wire.TelemetryDuplicateID
	case !slices.Contains(s.station.APIDs, t.apid):
		reason = wire.TelemetryBadAPID
	case slices.ContainsFunc(transfers, func(other *transfer) bool { return other.apid == t.apid }):
		reason = wire.TelemetryAlreadyRequested
	case !isUp(t.from):
		reason = wire.TelemetryUnavailable
	case len(transfers) >= maxTransfers:
		reason = wire.TelemetryOverCapacity
	}
	s.send(request.Response(reason))
	if reason == wire.TelemetryGranted {
		s.send(request.Start())
		s.session.transfers = append(s.session.transfers, t)
	}
}

// senderOf returns the instrument whose dictionary has an APID or, failing that, one
// whose dictionary accepts any APID. The workstation's own instruments are tried first.
func (g *Gateway) senderOf(apid int, s *station) *instruments.Instrument {
	var candidates []*instruments.Instrument
	for _, in := range s.instruments {
		candidates = append(candidates, in.inHub())
	}
	candidates = append(candidates, g.Hub.Instruments()...)
	for _, wanted := range []int{apid, instruments.NoAPID} {
		if found := find(candidates, func(in *instruments.Instrument) bool { return hasAPID(in, wanted) }); found != nil {
			return found
		}
	}
	return nil
}

func (s *socket) interruptTelemetry(data []byte) {
	id, _ := wire.ParseInterrupt(data)
	if s.endTransfers(wire.CancelledByWorkstation, func(t *transfer) bool { return t.ID == id }) == 0 {
		s.send(wire.Information(fmt.Sprintf("No telemetry is being sent under the request ID %X", data[:min(len(data), 8)])))
	}
}

func (s *socket) endTransfers(why wire.TransferEnd, chosen func(*transfer) bool) (ended int) {
	s.session.transfers = slices.DeleteFunc(s.session.transfers, func(t *transfer) bool {
		if !chosen(t) {
			return false
		}
		s.send(t.End(why))
		ended++
		return true
	})
	return ended
}

func (g *Gateway) endInterruptedTransfers() {
	for _, s := range g.sockets {
		if s.session != nil {
			s.endTransfers(wire.SourceInterrupted, func(t *transfer) bool { return !isUp(t.from) })
		}
	}
}

// distribute gives a packet to the archive and to each socket that has asked for it,
// and waits for none of them.
func (g *Gateway) distribute(p instruments.Packet) {
	key := streamKey{p.Instrument, p.APID}
	header, hasHeader := ccsds.ParseHeader(p.Data)
	if !hasHeader || g.archiveName(key) == "" {
		return
	}
	// Readers trust the length in the header, so a truncated packet is padded with zeros.
	whole := make([]byte, header.Bytes)
	copy(whole, p.Data)
	quality := wire.Quality{Test: g.isTestData(p.Instrument)}
	if len(p.Data) < len(whole) {
		quality.FillAt = uint16(min(len(p.Data), 0xFFFF))
	}
	g.recorder.Archive(records.Packet{Name: g.archiveName(key), Bytes: whole, At: p.Time, FillAt: quality.FillAt})
	for _, s := range g.sockets {
		if s.session == nil {
			continue
		}
		if t := find(s.session.transfers, func(t *transfer) bool { return t.streamKey == key }); t != nil {
			quality.Discontinuous = t.dropped || p.Missing > 0
			m, fits := t.Packet(whole, quality)
			t.dropped = !fits || !s.session.out.offer(m)
			if t.dropped {
				s.lost++
			} else {
				s.sent++
			}
		}
	}
}

// archiveName returns the six characters that stand for a stream in the names of files,
// or "" if no workstation may receive the stream.
func (g *Gateway) archiveName(key streamKey) string {
	name, known := g.archiveNames[key]
	if !known {
		if slices.ContainsFunc(g.stations, func(s *station) bool { return slices.Contains(s.APIDs, key.apid) }) {
			name = g.freeArchiveName(group.Abbreviate(g.Settings.Instrument(key.from.Name).Code), key.apid)
		}
		g.archiveNames[key] = name
	}
	return name
}

// freeArchiveName returns a name that no other stream has. Two instruments may share
// both their first letters and an APID.
func (g *Gateway) freeArchiveName(prefix string, apid int) string {
	name := fmt.Sprintf("%s%03X", prefix, apid)
	for serial := 2; slices.Contains(slices.Collect(maps.Values(g.archiveNames)), name); serial++ {
		name = fmt.Sprintf("%.1s%02d%03X", prefix, serial, apid)
	}
	return name
}
