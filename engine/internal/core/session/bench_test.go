package session_test

import (
	"io"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

// These are for profiling. "make bench" has the comparisons.

func BenchmarkGet(b *testing.B) {
	wire := enginetest.Start(b, engine.Config{}).ConnectAs("gi")
	request := []byte("2 get list=coord.lst\n")
	for b.Loop() {
		_, _ = wire.Write(request)
		_, _ = wire.In.ReadSlice('\n')
		_, _ = wire.In.ReadSlice('\n')
	}
}

func BenchmarkThousandSetsToFortySubscribers(b *testing.B) {
	rig := enginetest.Start(b, engine.Config{})
	for range 40 {
		wire := rig.ConnectAs("gi")
		wire.Send("2 subscribe list=coord.file showlabels=no\n")
		go func() { _, _ = io.Copy(io.Discard, wire) }()
	}
	publisher := rig.ConnectAs("md")
	burst := strings.Repeat("2 coord.set file=\"0123456789abcdefghijklmnopqrstu\"\n", 1000)
	for b.Loop() {
		publisher.Send(burst)
		for range 2000 {
			_, _ = publisher.In.ReadSlice('\n')
		}
	}
}
