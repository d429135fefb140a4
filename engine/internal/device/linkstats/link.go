// Package linkstats counts the traffic between the MCCS and a device, for the ICD's
// <connection> items. All of it runs on the mission loop.
package linkstats

import (
	"strconv"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
)

// Link is one connection. Nothing is counted while it is down.
type Link struct {
	isUp func() bool
	now  func() time.Time
	w    *housekeeping.Writer

	up                  bool
	since               time.Time
	connections, losses int
	current, total      traffic
}

type traffic struct{ reads, writes, bytesRead, bytesWritten int }

// New returns a link that publishes its items at a path each second, and whenever it
// connects or disconnects.
func New(router *command.Router, path string, isUp func() bool) *Link {
	l := &Link{isUp: isUp, now: router.Loop.Now, w: router.Tree.Writer(path), since: router.Loop.Now()}
	router.Loop.Every(0, func(time.Time) { l.check() })
	router.Loop.Every(time.Second, func(time.Time) { l.publish() })
	return l
}

// Read counts a message from the device.
func (l *Link) Read(bytes int) { l.count(traffic{reads: 1, bytesRead: bytes}) }

// Wrote counts a message to the device.
func (l *Link) Wrote(bytes int) { l.count(traffic{writes: 1, bytesWritten: bytes}) }

func (l *Link) count(more traffic) {
	l.check()
	if !l.up {
		return
	}
	for _, t := range [...]*traffic{&l.current, &l.total} {
		t.reads += more.reads
		t.bytesRead += more.bytesRead
		t.writes += more.writes
		t.bytesWritten += more.bytesWritten
	}
}

func (l *Link) check() {
	if l.up == l.isUp() {
		return
	}
	l.up = !l.up
	l.since = l.now()
	if l.up {
		l.connections++
		l.current = traffic{}
	} else {
		l.losses++
	}
	l.publish()
}

func (l *Link) publish() {
	l.w.Text("connected", strconv.FormatBool(l.up)).Time("start_connection_time", l.since).
		Int("connection_num", l.connections).Int("connection_losses", l.losses).
		Int("current_reads", l.current.reads).Int("current_bytes_read", l.current.bytesRead).
		Int("current_writes", l.current.writes).Int("current_bytes_written", l.current.bytesWritten).
		Int("total_reads", l.total.reads).Int("total_bytes_read", l.total.bytesRead).
		Int("total_writes", l.total.writes).Int("total_bytes_written", l.total.bytesWritten).Commit()
}

// Describe adds the link's state to a command's reply, under a name.
func (l *Link) Describe(call *command.Call, name string) {
	call.Reply(name+"_connected", command.Word("%t", l.up))
	call.Reply(name+"_messages", command.Word("%d", l.total.reads+l.total.writes))
	call.Reply(name+"_losses", command.Word("%d", l.losses))
}
