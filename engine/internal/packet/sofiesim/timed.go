package sofiesim

import (
	"cmp"
	"slices"
)

// maxWaiting is the size of the table of timed commands.
const maxWaiting = 256

type timedCommand struct {
	order
	due uint32
}

// schedule adds a timed command. The table is in order of time, and within a second in order of arrival.
func (in *Instrument) postpone(o order) fault {
	if len(in.waiting) == maxWaiting {
		return tableFull
	}
	in.waiting = append(in.waiting, timedCommand{o, o.long("time")})
	slices.SortStableFunc(in.waiting, func(a, b timedCommand) int { return cmp.Compare(a.due, b.due) })
	return none
}

func (in *Instrument) runDueCommands() {
	for len(in.waiting) > 0 && in.waiting[0].due <= in.clock() {
		next := in.waiting[0]
		in.waiting = in.waiting[1:]
		if refusal := in.run(next.order); refusal != none {
			in.reject(next.order, refusal)
		}
		in.reports.news = true
	}
}

func (in *Instrument) dropCommand(o order) fault {
	due, opcode := o.long("time"), o.word("opcode")
	i := slices.IndexFunc(in.waiting, func(c timedCommand) bool { return c.due == due && c.opcode == opcode })
	if i < 0 {
		return noSuchCommand
	}
	in.waiting = slices.Delete(in.waiting, i, i+1)
	in.answer(o.opcode, high(due), low(due), opcode)
	return none
}

func (in *Instrument) dropCommands(o order) fault {
	from, to := o.long("start_time"), o.long("end_time")
	before := len(in.waiting)
	in.waiting = slices.DeleteFunc(in.waiting, func(c timedCommand) bool { return from <= c.due && c.due <= to })
	in.answer(o.opcode, high(from), low(from), high(to), low(to), uint16(before-len(in.waiting)))
	return none
}
