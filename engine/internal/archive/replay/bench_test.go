package replay_test

import (
	"fmt"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/archive/replay"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/flighttest"
)

// BenchmarkSeek reports a seek in a ten-hour flight, over TCP, as a share of the full
// scan that opens it.
func BenchmarkSeek(b *testing.B) { benchmarkSeek(b, flighttest.Long(b, 10*time.Hour)) }

func BenchmarkCompressedSeek(b *testing.B) {
	folder := flighttest.Long(b, 10*time.Hour)
	flighttest.Compress(b, folder)
	benchmarkSeek(b, folder)
}

func benchmarkSeek(b *testing.B, folder string) {
	began := time.Now()
	if _, err := replay.Open(folder, 0); err != nil {
		b.Fatal(err)
	}
	scan := time.Since(began)
	epo := enginetest.Start(b, engine.Config{Replay: folder}).Login("epo")
	for i := 1; b.Loop(); i++ {
		epo.Do(fmt.Sprint("replay.seek offset=", i*13757%35000))
	}
	b.ReportMetric(scan.Seconds(), "s/scan")
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/scan.Seconds(), "of-a-scan")
}
