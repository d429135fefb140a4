package engine_test

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

type footprint struct{ heapKiB, goroutines, files int }

func measureFootprint() footprint {
	var memory runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&memory)
	files, _ := os.ReadDir("/dev/fd") // none on Windows
	return footprint{int(memory.HeapAlloc >> 10), runtime.NumGoroutine(), len(files)}
}

// runSession runs one client's session. It leaves its subscriptions running, and every
// second client disconnects without logging out.
func runSession(t *testing.T, rig *enginetest.Rig, number int, stay time.Duration) {
	client, err := scl.Dial(t.Context(), rig.Addr())
	if err != nil {
		t.Fatal(err)
	}
	defer client.Close()
	do := func(commands ...string) {
		for _, command := range commands {
			if _, err := client.Do(t.Context(), command); err != nil {
				t.Fatalf("%s: %v", command, err)
			}
		}
	}
	do("login user=md role=md password="+enginetest.Password, fmt.Sprintf("coord.position name=p%d(ra=1 dec=2)", number))
	for _, command := range []string{
		"subscribe list=all_alerts", "subscribe list=[pitch latitude] trigger=all", "subscribe list=coord.pos.sibs interval=1", "watch trigger=heading min=0 max=180",
		fmt.Sprintf("subscribe list=[coord.pos.p%d missing] file=track.txt", number),
	} {
		_, _ = client.Start(command, nil) // the next command shows a failure
	}
	do("set user_alarm_info=hello", "confirm list=user_alarm_info")
	rig.Advance(stay)
	do(fmt.Sprintf("coord.delete name=p%d", number))
	if number%2 == 0 {
		do("logout")
	}
}

func TestATenHourFlightWithClientsComingAndGoingLeavesNothingBehind(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 3600})
	md := rig.Login("md")
	md.Do("sim.leg number=1")
	const visits, stay = 50, 12 * time.Minute
	var early footprint
	settled := func() footprint {
		for strings.Contains(md.Text("sessions"), "\n") {
			runtime.Gosched()
		}
		return measureFootprint()
	}
	for number := range visits {
		runSession(t, rig, number, stay)
		if number == visits/5 {
			early = settled()
		}
	}
	late := settled()
	t.Logf("after two hours %+v, after ten %+v", early, late)
	// The last client's socket and goroutines may still be closing. A leak of one by each
	// client would make 39, and a session takes over 100 KiB.
	if late.heapKiB > early.heapKiB+2048 || late.goroutines > early.goroutines+8 || late.files > early.files+8 {
		t.Errorf("it grew from %+v to %+v", early, late)
	}
}
