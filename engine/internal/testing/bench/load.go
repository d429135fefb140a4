package main

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"time"
)

// load is what the engine is asked to carry.
type load struct{ sessions, items, positions int }

// tenHertzItems returns count items that update ten times a second. Each session gets
// a different list, so that no two share a formatted report.
func tenHertzItems(count, session int) string {
	var items []string
	const fields = "ra dec vpa alt azim el xel los xsi ysi xwfi ywfi xffi yffi xfpi yfpi irf_u irf_v irf_w epoch"
	for _, position := range strings.Fields("sibs tabs actual desired cmded wfi_fov ffi_fov fpi_fov chop_ref leg_target") {
		for _, field := range strings.Fields(fields) {
			items = append(items, "coord.pos."+position+"."+field)
		}
	}
	rest := items[1:] // the first is the trigger
	rand.New(rand.NewPCG(uint64(session), 0)).Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
	return strings.ReplaceAll(strings.Join(items[:count], " "), "coord.pos.", "")
}

// apply starts an engine and puts the load on it. The sessions are not yet read.
func (l load) apply() (s *server, sessions []link, err error) {
	s, err = startMCCS()
	if err != nil {
		return nil, nil, err
	}
	sessions, err = s.connect(l.sessions, login, "1 :")
	for i := 0; i < l.positions && err == nil; i++ {
		err = sessions[0].exchange(fmt.Sprintf("2 coord.position name=p%d(ra=%g dec=24)\n", i, 3+float64(i)/200), "2 :")
	}
	for i := 0; i < l.sessions && l.items > 0 && err == nil; i++ {
		err = sessions[i].exchange("3 subscribe list=["+tenHertzItems(l.items, i)+"]\n", "3 A")
	}
	if err != nil {
		s.stop()
	}
	return s, sessions, err
}

// benchLoad has each of 400 busy sessions send a command about once a second.
func benchLoad() error {
	s, sessions, err := load{sessions: 400, items: 20}.apply()
	if err != nil {
		return err
	}
	defer s.stop()
	times, errs := make([][]float64, len(sessions)), make([]error, len(sessions))
	var clients sync.WaitGroup
	end := time.Now().Add(time.Duration(*rounds) * *span)
	for i, l := range sessions {
		clients.Go(func() { times[i], errs[i] = l.timeAcknowledgements(end, rand.New(rand.NewPCG(uint64(i), 1))) })
	}
	clients.Wait()
	if errors.Join(errs...) != nil {
		return errors.Join(errs...)
	}
	all := slices.Concat(times...)
	p99 := quantile(all, 0.99)
	fmt.Printf("acknowledgement, 400 sessions of 20 items at 10 Hz: median %.2f ms, p99 %.2f ms of %d; "+
		"%.3f × the ICD's 100 ms (at most 0.1: %s)\n",
		quantile(all, 0.5), p99, len(all), p99/100, verdict(p99 <= 10))
	return nil
}

// timeAcknowledgements measures how long commands wait to be acknowledged, while it keeps
// reading the subscription. It sends at random moments, to cover every phase of the 10 Hz burst.
func (l link) timeAcknowledgements(end time.Time, random *rand.Rand) (milliseconds []float64, err error) {
	_ = l.SetDeadline(end.Add(time.Minute))
	acknowledged := make(chan time.Time, 1)
	go func() {
		defer close(acknowledged)
		for line, err := l.in.ReadSlice('\n'); err == nil; line, err = l.in.ReadSlice('\n') {
			if string(line) == "4 A\n" {
				acknowledged <- time.Now()
			}
		}
	}()
	for {
		time.Sleep(time.Duration(random.Int64N(2e9)))
		if !time.Now().Before(end) {
			break
		}
		began := time.Now()
		if _, err := io.WriteString(l, "4 coord.alive\n"); err != nil {
			return nil, err
		}
		at, open := <-acknowledged
		if !open {
			return nil, errors.New("a session was closed")
		}
		milliseconds = append(milliseconds, float64(at.Sub(began))/1e6)
	}
	return milliseconds, nil
}

// cores returns the share of a core that the engine takes to carry the load.
func (l load) cores() (float64, error) {
	s, sessions, err := l.apply()
	if err != nil {
		return 0, err
	}
	defer s.stop()
	for _, session := range sessions {
		_ = session.SetDeadline(time.Time{})
		go func() { _, _ = io.Copy(io.Discard, session) }()
	}
	time.Sleep(time.Second)
	return s.coresOver(time.Duration(*rounds) * *span)
}

func benchScale() error {
	for _, c := range []struct {
		what         string
		small, large load
	}{
		{"sessions (40 to 400, of 20 items)", load{40, 20, 0}, load{400, 20, 0}},
		{"items (20 to 200, in 40 sessions)", load{40, 20, 0}, load{40, 200, 0}},
		{"positions (20 to 200)", load{1, 0, 20}, load{1, 0, 200}},
	} {
		small, err := c.small.cores()
		large, largeErr := c.large.cores()
		if err := errors.Join(err, largeErr); err != nil {
			return err
		}
		fmt.Printf("10 × the %s: %.3f to %.3f core; %.1f × (at most 12: %s)\n", c.what, small, large, large/small, verdict(large <= 12*small))
	}
	return nil
}

func benchIdle() error {
	s, err := startMCCS()
	if err != nil {
		return err
	}
	defer s.stop()
	cores, err := s.coresOver(max(time.Duration(*rounds)**span, 35*time.Second)) // long enough to archive frames
	_, resident, usageErr := s.usage()
	if err := errors.Join(err, usageErr); err != nil {
		return err
	}
	fmt.Printf("no client: %.3f core (at most 0.15: %s), %.0f MB (at most 100: %s)\n",
		cores, verdict(cores <= 0.15), resident, verdict(resident <= 100))
	return nil
}
