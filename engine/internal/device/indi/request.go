package indi

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/device/hardware"
)

// answerTimeout is how long a driver may take to begin on a demand.
const answerTimeout = 5 * time.Second

// Value is a new value for one element.
type Value struct{ Name, Text string }

// On returns the value that turns a switch on.
func On(name string) Value { return Value{name, "On"} }

// Number returns a number's value.
func Number(name string, number float64) Value {
	return Value{name, strconv.FormatFloat(number, 'f', -1, 64)}
}

// Demand asks a device to change a property.
type Demand struct {
	// What names the demand in errors, such as "the goto".
	What     string
	Property string
	Values   []Value
	// Ended judges each state of the property that follows the demand. INDI does not mark
	// an answer, so that state may be a routine report that was already on its way. wasBusy
	// says whether any has been Busy. If Ended is nil, the first that is not Busy ends it.
	Ended func(p Property, wasBusy bool) bool
	// Blocks is how long the driver may be silent, for one that does the work before it answers.
	Blocks time.Duration
	// Abort is the property that stops what the demand starts, or "". It is sent if the device
	// falls silent meanwhile, so that one that wakes up later does not carry on unwatched.
	Abort string
}

// Request is a demand that has been made. It implements hardware.Request.
type Request struct {
	demand   Demand
	device   *Device
	session  uint64
	after    uint64
	deadline time.Time
	ended    bool
	err      error
}

// Send makes a demand. One that the device's definitions rule out fails unsent, because
// drivers often meet such a demand with silence.
func (d *Device) Send(demand Demand) *Request {
	d.client.mu.Lock()
	defer d.client.mu.Unlock()
	now := time.Now()
	r := &Request{demand: demand, device: d, session: d.session, after: d.client.received, deadline: now.Add(answerTimeout + demand.Blocks)}
	r.err = d.check(demand)
	if r.err == nil {
		r.err = d.client.send(d.demandText(d.properties[demand.Property], demand.Values))
	}
	r.ended = r.err != nil
	if !r.ended && demand.Blocks > 0 {
		d.excusedUntil = now.Add(demand.Blocks)
	}
	if !r.ended && (demand.Abort != "" || demand.Property == d.abort) {
		d.abort = demand.Abort
	}
	return r
}

func failed(err error) *Request { return &Request{ended: true, err: err} }

func (d *Device) check(demand Demand) error {
	if err := d.problem(); err != nil {
		return err
	}
	p := d.properties[demand.Property]
	if !p.Defined() || p.ReadOnly {
		return fmt.Errorf("%s is %w: %s has no %s that can be set", demand.What, hardware.ErrRefused, d.name, demand.Property)
	}
	for _, value := range demand.Values {
		element, ok := p.Element(value.Name)
		number := parseNumber(value.Text)
		switch {
		case !ok:
			return fmt.Errorf("%s is %w: %s has no %s.%s", demand.What, hardware.ErrRefused, d.name, p.Name, value.Name)
		case p.Kind != KindNumber:
		case math.IsNaN(number) || element.Min < element.Max && (number < element.Min || number > element.Max):
			return fmt.Errorf("%s is %w: %s takes %s from %g to %g, not %s",
				demand.What, hardware.ErrRefused, d.name, value.Name, element.Min, element.Max, value.Text)
		}
	}
	return nil
}

func (d *Device) demandText(p Property, values []Value) string {
	var text strings.Builder
	fmt.Fprintf(&text, `<new%sVector device="%s" name="%s">`, p.Kind, escape(d.name), escape(p.Name))
	for _, value := range values {
		fmt.Fprintf(&text, `<one%s name="%s">%s</one%[1]s>`, p.Kind, escape(value.Name), escape(value.Text))
	}
	fmt.Fprintf(&text, "</new%sVector>\n", p.Kind)
	return text.String()
}

// Outcome implements hardware.Request. Only one goroutine may call it.
func (r *Request) Outcome() (ended bool, err error) {
	if !r.ended {
		r.device.client.mu.Lock()
		defer r.device.client.mu.Unlock()
		r.ended, r.err = r.judge()
		if r.ended && r.err == nil && r.demand.Abort != "" {
			r.device.abort = ""
		}
		if r.ended && r.demand.Blocks > 0 {
			r.device.excusedUntil = time.Time{}
		}
	}
	return r.ended, r.err
}

func (r *Request) judge() (ended bool, err error) {
	d, what := r.device, r.demand.What
	if err := d.problem(); err != nil {
		return true, err
	}
	p := d.properties[r.demand.Property]
	wasBusy := p.lastBusy > r.after
	switch {
	case d.session != r.session:
		return true, fmt.Errorf("%s was disconnected during %s", d.name, what)
	case p.lastAlert > r.after:
		return true, fmt.Errorf("%s %w %s%s", d.name, hardware.ErrRefused, what, d.wordsSince(r.after))
	case p.lastSet > r.after && r.isEnd(p, wasBusy):
		return true, nil
	case p.State != Busy && time.Now().After(r.deadline):
		return true, fmt.Errorf("%s did not carry out %s%s", d.name, what, d.wordsSince(r.after))
	}
	return false, nil
}

func (r *Request) isEnd(p Property, wasBusy bool) bool {
	if r.demand.Ended == nil {
		return p.State != Busy
	}
	return r.demand.Ended(p, wasBusy)
}
