package shell

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"mccs/app"
	"mccs/ui/internal/uitest"
)

// mountServer is an INDI server with one mount, which answers every message with its state.
type mountServer struct {
	address      string
	parked, gone atomic.Bool
}

func (m *mountServer) state() string {
	vector := func(kind, name string, pairs ...string) (text string) {
		for pair := range slices.Chunk(pairs, 2) {
			text += fmt.Sprintf(`<def%s name="%s">%s</def%[1]s>`, kind, pair[0], pair[1])
		}
		return fmt.Sprintf(`<def%sVector device="EQ6" name="%s" state="Ok" perm="rw">%s</def%[1]sVector>`, kind, name, text)
	}
	onOff := map[bool]string{true: "On", false: "Off"}
	return vector("Switch", "CONNECTION", "CONNECT", "On", "DISCONNECT", "Off") +
		vector("Switch", "TELESCOPE_PARK", "PARK", onOff[m.parked.Load()], "UNPARK", onOff[!m.parked.Load()]) +
		vector("Switch", "TELESCOPE_TRACK_STATE", "TRACK_ON", "Off", "TRACK_OFF", "On") +
		vector("Number", "EQUATORIAL_EOD_COORD", "RA", "1", "DEC", "89")
}

func startMountServer(t *testing.T) *mountServer {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	m := &mountServer{address: listener.Addr().String()}
	var workers sync.WaitGroup
	serve := func(conn net.Conn) {
		defer conn.Close()
		for lines := bufio.NewScanner(conn); lines.Scan() && !m.gone.Load(); {
			_, _ = io.WriteString(conn, m.state()) // the client may have gone
		}
	}
	workers.Go(func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			workers.Go(func() { serve(conn) })
		}
	})
	t.Cleanup(func() {
		_ = listener.Close() // which only ends the accepting
		workers.Wait()
	})
	return m
}

func TestTheWindowSetsUpATelescopeShowsOnlyItAndGoesBack(t *testing.T) {
	server := startMountServer(t)
	server.parked.Store(true)
	config := uitest.Config(t, "md", nil)
	config.Engine.Speed = 2 // a real telescope would refuse this
	seat := uitest.Open(t, config)
	shell := show(t, seat)
	seat.Await("SIMULATED")
	address := seat.App.Status().Address
	restart := func(button string) {
		seat.Tap(button)
		seat.Tap("Save and restart")
		seat.AwaitGone("Set up a real telescope")
		seat.Until("it has restarted", func() bool { return !shell.switching })
	}

	shell.setUpTelescope()
	seat.Await("Start indiserver")
	seat.Fill(0, server.address)
	seat.Tap("List devices")
	seat.Await("Mounts: 1.")
	fitsASmallLaptop(t, seat)
	const latitudeField, longitudeField = 5, 6
	seat.Fill(latitudeField, "31 15 00 S")
	seat.Fill(longitudeField, "−70.5")
	restart("Use this telescope")
	seat.Await("LIVE")
	seat.Await("31.25° S")
	seat.Await("70.50° W")
	if status := seat.App.Status(); status.Address != address || status.Link != app.Connected {
		t.Errorf("the engine was on %s, and is now %+v", address, status)
	}

	for _, role := range []string{"Telescope Operator", "Instrument Scientist", "EPO Guest", "Mission Director"} {
		switchRole(seat, shell, role)
		seat.Await(role)
		seat.Await("\nParked\n") // by day the line names daylight in place of its explanation
		fitsASmallLaptop(t, seat)
		shown := strings.ToLower(seat.Text())
		for word := range strings.FieldsSeq("simulat aircraft flight flying legs door chop vapour water rewind gyro drives focuser wfi ffi fpi") {
			if strings.Contains(shown, word) {
				t.Errorf("the %s's console shows %q:\n%s", role, word, shown)
			}
		}
	}
	server.parked.Store(false)
	seat.Await("Not tracking")
	server.gone.Store(true)
	seat.Await("INDI server lost")
	seat.Await("lost: INDI, mount")

	shell.setUpTelescope()
	seat.Await("EQ6")
	restart("Use the simulator")
	seat.Await("SIMULATED")
	seat.Await("Cavity door")
	seat.AwaitGone("LIVE")
}
