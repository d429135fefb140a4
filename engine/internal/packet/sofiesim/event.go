package sofiesim

import (
	"cmp"
	"slices"
)

// eventKind has the values of event_type.
type eventKind uint16

const (
	sunrise eventKind = iota
	sunset
)

// eventSpan is how many event numbers the list has room for.
const eventSpan = 256

type event struct {
	number, table uint16
	start         uint32
	kind          eventKind
}

// eventList holds the future occultations, in order of number. The range of numbers
// that it accepts moves forward as the occultations happen.
type eventList struct {
	begun   bool
	first   uint16
	entered []event
}

// check returns the fault for a number outside the list's range. The range may wrap around.
func (l *eventList) check(number uint16) fault {
	switch {
	case !l.begun:
		return noEventList
	case number-l.first < eventSpan:
		return noFault
	case number < l.first:
		return eventTooLow
	}
	return eventTooHigh
}

// find returns an event's index, or the index at which to insert it.
func (l *eventList) find(number uint16) (index int, found bool) {
	return slices.BinarySearchFunc(l.entered, number, func(e event, number uint16) int {
		return cmp.Compare(e.number-l.first, number-l.first)
	})
}

// takeDue removes the events whose time has come, and returns the last of them.
func (l *eventList) takeDue(clock uint32) (last event, due bool) {
	for len(l.entered) > 0 && l.entered[0].start <= clock {
		last, due = l.entered[0], true
		l.first = last.number + 1
		l.entered = l.entered[1:]
	}
	return last, due
}

func (in *Instrument) beginEvents(cmd command) fault {
	in.events = eventList{begun: true, first: cmd.word("event_number")}
	return in.echo(cmd)
}

func enterEvent(kind eventKind) effect {
	return func(in *Instrument, cmd command) fault {
		list := &in.events
		e := event{number: cmd.word("event_no"), table: cmd.word("table"), start: cmd.long("event_time"), kind: kind}
		if !list.begun {
			in.reportFault(noEventList, e.number)
			*list = eventList{begun: true, first: e.number}
		}
		if f := list.check(e.number); f != noFault {
			return f
		}
		if index, found := list.find(e.number); found {
			list.entered[index] = e
		} else {
			list.entered = slices.Insert(list.entered, index, e)
		}
		in.answer(cmd.opcode, e.words()...)
		return noFault
	}
}

func (e event) words() []uint16 { return []uint16{e.number, high(e.start), low(e.start), e.table} }

func (in *Instrument) reportEvent(cmd command) fault {
	e := event{number: cmd.word("event_number")}
	if f := in.events.check(e.number); f != noFault {
		return f
	}
	if index, found := in.events.find(e.number); found {
		e = in.events.entered[index]
	}
	in.answer(cmd.opcode, e.words()...)
	return noFault
}

func (in *Instrument) reportNextEvent(cmd command) fault {
	list := &in.events
	next := event{number: list.first}
	var last uint16
	if list.begun {
		last = list.first + eventSpan - 1
	}
	if len(list.entered) > 0 {
		next = list.entered[0]
	}
	in.answer(cmd.opcode, append([]uint16{list.first, last}, next.words()...)...)
	return noFault
}
