package indi

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

const (
	// A device that has nothing to report is asked after pingPeriod, and is lost after maxSilence.
	pingPeriod = time.Second
	maxSilence = 4 * time.Second
	// connectPeriod is how often a driver is told to connect to its hardware. That can
	// keep it from answering for up to maxConnecting.
	connectPeriod = 3 * time.Second
	maxConnecting = 30 * time.Second
	// definingPause is the quiet after which a driver is taken to have defined all that it has.
	definingPause = 200 * time.Millisecond
	// maxRemarks is how many of a driver's remarks are kept.
	maxRemarks = 3

	connection = "CONNECTION"
)

// Device is one of a server's devices. The client's lock guards all of it.
type Device struct {
	client *Client
	name   string
	// asked is set once the program holds this Device, and inUse once it has called Use.
	asked, inUse bool

	properties map[string]Property
	remarks    []remark
	// ready is set while the hardware is connected and its properties are all there.
	ready bool
	// session counts the times that the device has been lost.
	session uint64
	// abort is the Abort of a demand that has not been seen to finish, or "".
	abort string

	heardAt, pingedAt, definedAt, connectedAt time.Time
	// excusedUntil is the time up to which silence is no sign of a loss.
	excusedUntil time.Time
}

// remark is some of a driver's words, and the number of the message that had them.
type remark struct {
	number uint64
	words  string
}

// Use has the client connect the driver to its hardware, keep it so, and notice its loss.
// It returns the device.
func (d *Device) Use() *Device {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	d.inUse, d.heardAt = true, time.Now()
	return d
}

// Property returns what the device last said of a property.
func (d *Device) Property(name string) Property {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	return d.properties[name]
}

// Session returns a number that changes whenever the device is lost. What a driver was
// told in one session, it must be told again in the next.
func (d *Device) Session() uint64 {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	return d.session
}

// Problem implements hardware.Link, for a device that is in use.
func (d *Device) Problem() error {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	return d.problem()
}

func (d *Device) problem() error {
	switch {
	case d.client.problem != nil:
		return fmt.Errorf("no connection to the INDI server: %w", d.client.problem)
	case len(d.properties) == 0:
		return fmt.Errorf("the INDI server has no device %q; it has %.300q", d.name, strings.Join(d.client.deviceNames(), ", "))
	case d.isSilent(time.Now()):
		return fmt.Errorf("%s has not answered for %.0f s", d.name, maxSilence.Seconds())
	case d.properties[connection].State == Alert:
		return fmt.Errorf("%s cannot connect to its hardware%s", d.name, d.wordsSince(0))
	case !d.ready:
		return fmt.Errorf("%s is %w", d.name, ErrConnecting)
	}
	return nil
}

// excuse lets the device be silent for a time from now.
func (d *Device) excuse(length time.Duration) {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	d.excusedUntil = time.Now().Add(length)
	if length == 0 { // it has just been heard on another connection
		d.heardAt = d.excusedUntil
	}
}

// isAnswering reports whether the device has just been heard on the main connection.
func (d *Device) isAnswering() bool {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	return len(d.properties) > 0 && time.Since(d.heardAt) < 2*pingPeriod
}

// wordsAfter is wordsSince for a request, and takes the lock.
func (d *Device) wordsAfter(r *Request) string {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	return d.wordsSince(r.after)
}

func (d *Device) isSilent(now time.Time) bool {
	return now.Sub(d.heardAt) > maxSilence && now.After(d.excusedUntil)
}

func (d *Device) isConnected() bool {
	p := d.properties[connection]
	return p.IsOn("CONNECT") && p.State != Busy && p.State != Alert
}

func (d *Device) apply(m message) {
	c, name := d.client, m.property.Name
	d.heardAt = time.Now()
	if m.words != "" && !strings.HasPrefix(m.words, "[DEBUG]") {
		d.remarks = append(d.remarks, remark{c.received, m.words})
		d.remarks = slices.Delete(d.remarks, 0, max(len(d.remarks)-maxRemarks, 0))
	}
	old := d.properties[name]
	switch {
	case m.verb == verbDefine:
		if !old.Defined() {
			d.definedAt = d.heardAt
		}
		p := m.property
		p.lastSet, p.lastBusy, p.lastAlert = old.lastSet, old.lastBusy, old.lastAlert
		d.delete(name)
		d.properties[name] = p
		c.values += 1 + len(p.Elements)
	case m.verb == verbSet && old.Kind == m.property.Kind:
		d.properties[name] = old.updated(m.property, c.received)
	case m.verb == verbDelete && name == "":
		d.deleteAll()
	case m.verb == verbDelete:
		d.delete(name)
	}
	if !d.isConnected() {
		d.definedAt = d.heardAt
		d.lose()
	}
}

func (d *Device) delete(name string) {
	if p := d.properties[name]; p.Defined() {
		d.client.values -= 1 + len(p.Elements)
		delete(d.properties, name)
	}
}

func (d *Device) deleteAll() {
	for name := range d.properties {
		d.delete(name)
	}
	d.remarks, d.connectedAt, d.excusedUntil = nil, time.Time{}, time.Time{}
	d.lose()
}

func (d *Device) lose() {
	d.abort = ""
	if d.ready {
		d.ready = false
		d.session++
	}
}

// watch connects the hardware, and asks a quiet driver for a sign of life. A message that
// cannot be queued is tried again later.
func (d *Device) watch(now time.Time) {
	link := d.properties[connection]
	switch {
	case d.isSilent(now):
		if p := d.properties[d.abort]; p.Defined() {
			_ = d.client.send(d.demandText(p, []Value{On("ABORT")}))
		}
		d.lose()
	case d.isConnected():
		if !d.ready && now.Sub(d.definedAt) >= definingPause {
			d.ready, d.excusedUntil = true, time.Time{}
		}
	case link.Defined() && link.State != Busy && now.Sub(d.connectedAt) >= connectPeriod && d.heardAt.After(d.connectedAt):
		d.connectedAt, d.excusedUntil = now, now.Add(maxConnecting)
		_ = d.client.send(d.demandText(link, []Value{On("CONNECT")}))
	}
	if now.Sub(d.heardAt) >= pingPeriod && now.Sub(d.pingedAt) >= pingPeriod {
		d.pingedAt = now
		_ = d.client.send(getProperties(d.name, connection))
	}
}

// wordsSince returns what the driver has said after a message, to end an error's text with.
func (d *Device) wordsSince(number uint64) string {
	var words []string
	for _, r := range d.remarks {
		if r.number > number && !slices.Contains(words, r.words) {
			words = append(words, r.words)
		}
	}
	if len(words) == 0 {
		return ""
	}
	return "; its driver says: " + strings.Join(words, " ")
}
