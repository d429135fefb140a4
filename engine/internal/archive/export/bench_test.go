package export_test

import (
	"io"
	"os"
	"testing"
	"time"

	"mccs/engine/internal/archive/export"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/testing/flighttest"
)

// BenchmarkExport reports one item's export as a share of the speed of a plain read
// of its source's files.
func BenchmarkExport(b *testing.B) {
	found, err := runs.List(flighttest.Long(b, 10*time.Hour), func(warning string) { b.Error(warning) })
	if err != nil {
		b.Fatal(err)
	}
	for _, item := range []string{"coord.pos.sibs.ra", "das.gps_1_10hz.gps_lat", "ta_state.ta_deg_el"} {
		b.Run(item, func(b *testing.B) {
			source, buffer := runs.SourceOf(item), make([]byte, 128<<10)
			var plain, ours time.Duration
			for b.Loop() {
				began := time.Now()
				for _, file := range found[0].Sources[source] {
					opened, _ := os.Open(file.Path)
					for err = nil; err == nil; {
						_, err = opened.Read(buffer)
					}
					_ = opened.Close()
				}
				plain, began = plain+time.Since(began), time.Now()
				table, err := export.NewTable(export.Request{Run: found[0]}, []string{item}, false)
				if err != nil {
					b.Fatal(err)
				}
				if rows, err := table.WriteCSV(b.Context(), io.Discard); rows == 0 || err != nil {
					b.Fatal(rows, err)
				}
				ours += time.Since(began)
			}
			b.ReportMetric(float64(found[0].Bytes(source))*float64(b.N)/1e6/ours.Seconds(), "MB/s")
			b.ReportMetric(plain.Seconds()/ours.Seconds(), "of-plain-read")
		})
	}
}
