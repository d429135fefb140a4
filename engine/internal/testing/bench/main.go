// Command bench measures mccs beside its peers, each in turn in a process of
// its own over loopback, and prints ratios. "make bench" runs it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"time"
)

var (
	program = flag.String("mccs", "bin/mccs", "the `program` to measure")
	only    = flag.String("only", "", "run just these `parts`, separated by commas: get, fanout, load, scale, idle, solve")
	images  = flag.String("images", "", "solve the images in this `folder`, and not simulated frames")
	span    = flag.Duration("time", 2*time.Second, "how long each round of a measurement lasts")
	rounds  = flag.Int("rounds", 5, "rounds, taking turns with the peer; the median is shown")
	asEcho  = flag.String("echo", "", "be the echo server, on this `address`")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *asEcho != "" {
		log.Fatal(serveEcho(*asEcho))
	}
	parts := []struct {
		name string
		run  func() error
	}{{"get", benchGet}, {"fanout", benchFanout}, {"load", benchLoad}, {"scale", benchScale}, {"idle", benchIdle}, {"solve", benchSolve}}
	var failures error
	for _, part := range parts {
		if *only == "" || slices.Contains(strings.Split(*only, ","), part.name) {
			if err := part.run(); err != nil {
				failures = errors.Join(failures, fmt.Errorf("%s: %w", part.name, err))
			}
		}
	}
	if failures != nil {
		log.Print(failures)
		os.Exit(1)
	}
}

// alternate measures each candidate in turn, round after round, so that a change in the
// machine's load affects all alike. It returns each one's median.
func alternate(candidates ...func() (float64, error)) ([]float64, error) {
	results := make([][]float64, len(candidates))
	for range *rounds {
		for i, measure := range candidates {
			result, err := measure()
			if err != nil {
				return nil, err
			}
			results[i] = append(results[i], result)
		}
	}
	medians := make([]float64, len(results))
	for i := range results {
		medians[i] = quantile(results[i], 0.5)
	}
	return medians, nil
}

func quantile(values []float64, q float64) float64 {
	slices.Sort(values)
	return values[min(int(q*float64(len(values))), len(values)-1)]
}

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}
