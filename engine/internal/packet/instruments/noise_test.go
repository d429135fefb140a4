package instruments_test

import (
	"math/rand/v2"
	"os"
	"strconv"
	"testing"
	"time"

	"mccs/engine/internal/packet/xtce"
)

// The rig fails a test in which the engine caught a panic.
func TestDamagedPacketsOfEveryKindAreSurvivedAndArchived(t *testing.T) {
	text, err := os.ReadFile("../xtce/testdata/probe.xml") // it has every kind of field
	if err != nil {
		t.Fatal(err)
	}
	probe, err := xtce.Read(string(text))
	if err != nil {
		t.Fatal(err)
	}
	s := newSite(t, "[packets.cam]\ndictionary = 'probe.xml'\ntcp_listen = '127.0.0.1:0'\n[packets.twin]\ndictionary = 'probe.xml'\nsimulated = true", "probe.xml", string(text))
	cam, random, sent := s.dial("tcp"), rand.New(rand.NewPCG(1, 2)), 0
	for _, container := range probe.Containers {
		for count := range 100 {
			data := make([]byte, 1+random.IntN(120))
			for i := range data {
				data[i] = byte(random.IntN(256) >> random.IntN(9)) // small numbers make sizes that fit
			}
			cam.send(packet(max(container.APID, 0), count, data...))
			sent++
		}
	}
	s.until("link.cam.received", strconv.Itoa(sent))
	if refused := s.Float("link.cam.short") + s.Float("link.cam.unknown"); refused == 0 || refused == float64(sent) {
		t.Errorf("%g of %d were refused, so the noise tries too little", refused, sent)
	}
	s.Advance(2 * time.Second)
	s.Do("get list=[cam twin]")
	if rows := s.export("cam"); len(rows) < 50 {
		t.Errorf("the export has %d rows", len(rows))
	}
}
