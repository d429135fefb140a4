package main

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
)

const (
	subscribers = 40
	// burst is how many updates are sent before the publisher waits for them all to
	// arrive. It is small enough that neither server drops any.
	burst = 5000
	// payload is what both servers deliver. No other text has a #, so each # is one delivery.
	payload = "#0123456789abcdefghijklmnopqrstu"
)

// broadcast is a server with its subscribers, and one burst for its publisher.
type broadcast struct {
	publisher      link
	subscribers    []link
	updates, final string
}

func benchFanout() error {
	ours, err := startMCCS()
	if err != nil {
		return err
	}
	defer ours.stop()
	nats, err := startNATS()
	if err != nil {
		return err
	}
	defer nats.stop()

	const hello = "CONNECT {\"verbose\":false}\r\n"
	mccsSide, err := newBroadcast(ours, login, "1 :", login+"2 subscribe list=coord.file showlabels=no\n3 alive\n", "3 :")
	natsSide, natsErr := newBroadcast(nats, hello+"PING\r\n", "PONG", hello+"SUB coord.file 2\r\nPING\r\n", "PONG")
	if err := errors.Join(err, natsErr); err != nil {
		return err
	}
	mccsSide.updates = strings.Repeat(`2 coord.set file="`+payload+"\"\n", burst) + "3 alive\n"
	mccsSide.final = "3 :"
	natsSide.updates = strings.Repeat(fmt.Sprintf("PUB coord.file %d\r\n%s\r\n", len(payload), payload), burst) + "PING\r\n"
	natsSide.final = "PONG"
	m, err := alternate(mccsSide.rate, natsSide.rate)
	if err != nil {
		return err
	}
	fmt.Printf("one item to %d subscribers: %.2f million deliveries a second; NATS %.2f million; %.2f × NATS (at least 1: %s)\n",
		subscribers, m[0]/1e6, m[1]/1e6, m[0]/m[1], verdict(m[0] >= m[1]))
	return nil
}

func newBroadcast(s *server, greeting, greeted, subscription, subscribed string) (*broadcast, error) {
	publisher, err := s.connect(1, greeting, greeted)
	if err != nil {
		return nil, err
	}
	links, err := s.connect(subscribers, subscription, subscribed)
	return &broadcast{publisher: publisher[0], subscribers: links}, err
}

// rate returns deliveries a second over one round.
func (b *broadcast) rate() (float64, error) {
	began := time.Now()
	bursts := 0
	for ; time.Since(began) < *span; bursts++ {
		errs := make([]error, len(b.subscribers)+1)
		var readers sync.WaitGroup
		for i, l := range b.subscribers {
			readers.Go(func() { errs[i+1] = l.receive(burst) })
		}
		errs[0] = b.publisher.exchange(b.updates, b.final)
		readers.Wait()
		if errors.Join(errs...) != nil {
			return 0, errors.Join(errs...)
		}
	}
	return float64(bursts*burst*subscribers) / time.Since(began).Seconds(), nil
}

func (l link) receive(count int) error {
	_ = l.SetDeadline(time.Now().Add(time.Minute))
	for count > 0 {
		if _, err := l.in.Peek(1); err != nil {
			return fmt.Errorf("%d deliveries are missing: %w", count, err)
		}
		arrived, _ := l.in.Peek(l.in.Buffered())
		count -= bytes.Count(arrived, []byte("#"))
		_, _ = l.in.Discard(len(arrived))
	}
	return nil
}
