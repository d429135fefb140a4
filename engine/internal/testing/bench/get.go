package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"
)

// roundTrips has every link send the requests in turn for one round,
// and returns each time taken in microseconds.
func roundTrips(links []link, requests []string, lastLine string) ([]float64, error) {
	times, errs := make([][]float64, len(links)), make([]error, len(links))
	var clients sync.WaitGroup
	end := time.Now().Add(*span)
	for i, l := range links {
		clients.Go(func() {
			for began := time.Now(); began.Before(end) && errs[i] == nil; began = time.Now() {
				errs[i] = l.exchange(requests[len(times[i])%len(requests)], lastLine)
				times[i] = append(times[i], float64(time.Since(began))/1e3)
			}
		})
	}
	clients.Wait()
	return slices.Concat(times...), errors.Join(errs...)
}

// respellings returns one get command, written in more ways than a session's cache of reports holds.
func respellings() (requests []string) {
	for spaces := range 20 {
		requests = append(requests, "2 get list=coord.lst"+strings.Repeat(" ", spaces+1)+"\n")
	}
	return requests
}

func benchGet() error {
	const get = "2 get list=coord.lst\n"
	candidates := []struct {
		start                             func() (*server, error)
		greeting, greeted, request, reply string
	}{
		{startMCCS, login, "1 :", get, "2 : coord.lst="},
		{startRedis, "SET coord.lst 6h28m26.0s\r\n", "+OK", "*2\r\n$3\r\nGET\r\n$9\r\ncoord.lst\r\n", "6h28m"},
		{startEcho, get, "2 get", get, "2 get"},
	}
	var links [][]link
	for _, c := range candidates {
		s, err := c.start()
		if err != nil {
			return err
		}
		defer s.stop()
		connected, err := s.connect(40, c.greeting, c.greeted)
		if err != nil {
			return err
		}
		links = append(links, connected)
	}
	for _, clients := range []int{1, 40} {
		median := func(i int, requests ...string) func() (float64, error) {
			return func() (float64, error) {
				times, err := roundTrips(links[i][:clients], requests, candidates[i].reply)
				return quantile(times, 0.5), err
			}
		}
		m, err := alternate(median(0, get), median(1, candidates[1].request), median(2, get), median(0, respellings()...))
		if err != nil {
			return err
		}
		fmt.Printf("get, %d clients: median %.1f µs; Redis %.1f µs; echo %.1f µs; %.2f × Redis (at most 1.5: %s)\n",
			clients, m[0], m[1], m[2], m[0]/m[1], verdict(m[0]/m[1] <= 1.5))
		fmt.Printf("  a line that the session has not kept: %.1f µs; %.2f × Redis\n", m[3], m[3]/m[1])
	}
	return nil
}
