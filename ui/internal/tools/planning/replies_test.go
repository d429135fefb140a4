package planning

import (
	"bytes"
	"io"
	"net"
	"strings"
	"sync/atomic"
	"testing"

	"mccs/app"
	"mccs/ui/internal/uitest"
)

// damagingRelay passes connections on to an engine. While damage is set, it breaks the JSON
// of every reply that has the key "line".
type damagingRelay struct {
	address string
	damage  atomic.Bool
}

func startRelay(t *testing.T, engineAddress string) *damagingRelay {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	relay := &damagingRelay{address: listener.Addr().String()}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go relay.serve(client, engineAddress)
		}
	}()
	return relay
}

func (r *damagingRelay) serve(client net.Conn, engineAddress string) {
	defer client.Close()
	server, err := net.Dial("tcp", engineAddress)
	if err != nil {
		return
	}
	go func() {
		defer server.Close()
		_, _ = io.Copy(server, client)
	}()
	buffer := make([]byte, 1<<20)
	for {
		count, err := server.Read(buffer)
		if err != nil {
			return
		}
		replies := buffer[:count]
		if r.damage.Load() {
			replies = bytes.ReplaceAll(replies, []byte(`\"line\":`), []byte(`\"line\"?`))
		}
		if _, err := client.Write(replies); err != nil {
			return
		}
	}
}

func TestAReplyThatCannotBeReadIsReportedAndRunsNothing(t *testing.T) {
	const unreadable = "Could not read the MCCS's reply for "
	host, err := app.Open(uitest.Config(t, "md", nil))
	if err != nil {
		t.Fatal(err)
	}
	defer host.Close()
	<-host.Send(`accounts.add user=may role=md password="Open Sesame 1"`).Done()
	relay := startRelay(t, host.Status().Address)
	config := uitest.Config(t, "md", nil)
	config.Connect = relay.address
	d := openTool(t, config)
	if err := d.App.SignIn(t.Context(), app.Credentials{User: "may", Role: "md", Password: "Open Sesame 1"}); err != nil {
		t.Fatal(err)
	}
	d.Await("Elevation 20° to 60°")
	d.Do("get list=time")
	if strings.Contains(d.Text(), unreadable) {
		t.Errorf("an item that is not set counts as unreadable:\n%s", d.Text())
	}

	relay.damage.Store(true)
	d.Tap("Demo list")
	d.Await(unreadable + "plan.requests.json")
	d.fitsASmallLaptop()
	relay.damage.Store(false)
	d.Tap("Demo list")
	d.Await("8 requests")
	d.AwaitGone(unreadable)

	relay.damage.Store(true)
	d.showPage("Sequences")
	d.Tap("Run")
	d.Await(unreadable + "plan.seq_check")
	d.awaitItem("plan.sequence.state", "idle")
}
