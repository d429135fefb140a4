package main

import (
	"cmp"
	"fmt"
	"net"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// wire is a bare connection, since scl.Client picks its own ids and hides each A.
type wire struct {
	net.Conn
	*scl.ResponseReader
}

func (r *reader) dial() {
	conn, err := net.Dial("tcp", r.engine.address)
	r.must(err)
	r.t.Cleanup(func() { _ = conn.Close() })
	deadline, _ := r.ctx.Deadline()
	r.must(conn.SetDeadline(deadline))
	r.wire = &wire{conn, scl.NewResponseReader(conn)}
}

var shownResponse = regexp.MustCompile(`^[AIWDN:SEF#]( |$)`)

// converse sends an example's commands. Until one of them logs in, they are the
// Mission Director's, who may do everything.
func (r *reader) converse(text string) {
	r.needEngine()
	var commands []scl.Step
	shown := map[int32][]byte{}
	for _, step := range scl.SplitScript(r.localised(text)) {
		if shownResponse.MatchString(step.Command) {
			shown[step.ID] = append(shown[step.ID], step.Command[0])
		} else {
			commands = append(commands, step)
		}
	}
	for _, step := range commands {
		if strings.HasPrefix(step.Command, "login ") {
			r.dial()
		} else if r.wire == nil {
			r.dial()
			r.send(scl.Step{Command: "login user=ann role=md password=" + examplePassword}, nil)
		}
		r.send(step, shown[step.ID])
	}
}

// send expects the types of response that are shown, or success if none are. A type
// may repeat any number of times. A command in the background need only be accepted.
func (r *reader) send(step scl.Step, shown []byte) {
	id := cmp.Or(step.ID, 1000)
	_, err := fmt.Fprintf(r.wire, "%d %s\n", id, step.Command)
	r.must(err)
	var got []byte
	var last scl.Response
	for len(got) == 0 || !last.Type.Final() && !step.Background {
		response, err := r.wire.ResponseReader.Read()
		r.must(err)
		if strings.Contains(response.String(), "=NotFound") { // which get counts as success
			r.t.Errorf("%s: an item is unknown: %v", r.place, response)
		}
		if response.ID == id {
			got, last = append(got, byte(response.Type)), response
		}
	}
	if len(shown) == 0 || step.Background {
		if last.Type.Final() && last.Type != scl.Success {
			r.t.Errorf("%s: %s: %v", r.place, step.Command, last)
		}
	} else {
		got, shown = slices.Compact(got), slices.Compact(shown)
		if !slices.Equal(got, shown) {
			r.t.Errorf("%s: %s: the responses were %q, and the page shows %q; the last was %v", r.place, step.Command, got, shown, last)
		}
	}
}
