// Package flighttest makes long recordings quickly, for benchmarks.
package flighttest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/archive/upkeep"
	"mccs/engine/internal/testing/enginetest"
)

// Long returns a folder with the thinned housekeeping of a flight that has 30 user
// positions. It runs the engine for 20 seconds, and then repeats the last ten seconds
// with later timestamps until the flight has the given length.
func Long(b testing.TB, length time.Duration) string {
	rig := enginetest.Start(b, engine.Config{})
	// Thinning makes the archive a quarter of the size.
	rig.WriteFile("modstor/mccs/config/settings.toml", "[archive]\nfull_rates = false\n")
	rig.Restart() // which begins the run that is used
	to := rig.Login("to")
	for i := range 30 {
		to.Do(fmt.Sprintf("coord.position name=star%d(ra=%d dec=20)", i, i%24))
	}
	rig.Advance(20 * time.Second)
	_ = rig.Close()
	found, err := runs.List(rig.Path("archive"), func(warning string) { b.Error(warning) })
	if err != nil {
		b.Fatal(err)
	}
	run := found[len(found)-1]
	_, last := run.Span()
	folder := b.TempDir()
	for source, files := range run.Sources {
		if err := extend(folder, source, files[len(files)-1].Path, last-10, length.Seconds()); err != nil {
			b.Fatal(err)
		}
	}
	return folder
}

// Compress replaces each file of a folder with its compressed form.
func Compress(b testing.TB, folder string) {
	files, err := index.List(folder)
	if err != nil {
		b.Fatal(err)
	}
	for _, file := range files {
		if _, err := upkeep.Archive(folder).Compress(b.Context(), file); err != nil {
			b.Fatal(err)
		}
	}
}

// extend copies an archive file into a folder, and repeats its records after from until
// the copy covers some seconds. It starts a new file at every 50 MB.
func extend(folder, source, path string, from, seconds float64) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var o runs.Opener
	if err := o.Open(path); err != nil {
		return err
	}
	defer o.Close()
	header := content[:4+len(o.Reader.Definition.XML)]
	out := bytes.Clone(content[:len(content)-16]) // without the ender
	var repeated [][]byte
	for o.Reader.Next() {
		if r := o.Reader.Record(); r.Time > from && !runs.IsImage(r.Group.Address) {
			repeated = append(repeated, content[r.Offset:r.Offset+r.Size])
		}
	}
	for part, elapsed := 1, 20.0; ; elapsed += 10 {
		if len(out) >= 50e6 || elapsed >= seconds {
			// With no part numbers, the names give the order.
			copy(out[bytes.Index(out, []byte(runs.PartAttribute)):], "arkNone")
			name := fmt.Sprintf("bench.%s.%03d.ark", source, part)
			if err := os.WriteFile(filepath.Join(folder, name), out, 0o600); err != nil || elapsed >= seconds {
				return err
			}
			part++
			out = append(out[:0], header...)
		}
		for _, record := range repeated {
			timestamp := math.Float64frombits(binary.BigEndian.Uint64(record[8:]))
			binary.BigEndian.PutUint64(record[8:], math.Float64bits(timestamp+10))
			out = append(out, record...)
		}
	}
}
