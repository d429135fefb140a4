//go:build unix

package jsonlines

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"io"
	"math/rand/v2"
	"slices"
	"syscall"
	"testing"
	"time"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

// processorTime, unlike the clock, does not count the time given to other programs.
func processorTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only for a bad argument
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func measure(b *testing.B, name string, values int, pass func() error) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		began := processorTime()
		for b.Loop() {
			if err := pass(); err != nil {
				b.Fatal(err)
			}
		}
		b.ReportMetric(float64(values)*float64(b.N)/(processorTime()-began).Seconds()/1e6, "Mparameters/s")
	})
}

// measureOurs times the decoder alone, and all that "mccs packets decode" does.
func measureOurs(b *testing.B, d *xtce.Dictionary, stream []byte) (values int) {
	decoder, framing := d.NewDecoder(), ccsds.Framing{RecordBytes: d.RecordBytes}
	decodeAll := func(visit func(*xtce.Packet)) error {
		for rest := stream; len(rest) > 0; {
			var data []byte
			data, rest, _ = framing.Cut(rest) // Decode finds what is cut short
			packet, err := decoder.Decode(data)
			if err != nil {
				return err
			}
			visit(packet)
		}
		return nil
	}
	_ = decodeAll(func(p *xtce.Packet) { // the timed passes report any error
		for _, field := range p.Fields {
			values += len(field.Values)
		}
	})
	measure(b, "decoder", values, func() error { return decodeAll(func(*xtce.Packet) {}) })
	measure(b, "json", values, func() error {
		_, err := Convert(b.Context(), d, 0, bytes.NewReader(stream), io.Discard, func(string) {})
		return err
	})
	return values
}

func BenchmarkJPSS(b *testing.B) {
	d, stream := jpss(b)
	values := measureOurs(b, d, stream)
	var packet attitude
	peer := func(then func() error) func() error {
		return func() error {
			for data := range slices.Chunk(stream, binary.Size(packet)) {
				if _, err := binary.Decode(data, binary.BigEndian, &packet); err != nil {
					return err
				}
				if err := then(); err != nil {
					return err
				}
			}
			return nil
		}
	}
	encoder := json.NewEncoder(io.Discard)
	measure(b, "peer-binary", values, peer(func() error { return nil }))
	measure(b, "peer-json", values, peer(func() error { return encoder.Encode(&packet) }))
}

// BenchmarkMIPAS needs no sample. Each word of an array counts as a parameter.
func BenchmarkMIPAS(b *testing.B) {
	d := load(b, "mipas")
	stream := make([]byte, 500*d.RecordBytes)
	_, _ = rand.NewChaCha8([32]byte{}).Read(stream)
	for record := range slices.Chunk(stream, d.RecordBytes) {
		record[48], record[49], record[252], record[253] = 0xff, 0xff, 0xff, 0xff
	}
	measureOurs(b, d, stream)
}
