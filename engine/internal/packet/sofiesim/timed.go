package sofiesim

import (
	"cmp"
	"slices"
)

// maxWaiting is the size of the table of timed commands.
const maxWaiting = 256

type timedCommand struct {
	command
	due uint32
}

// schedule adds a timed command. The table is in order of time, and within a second in order of arrival.
func (in *Instrument) schedule(cmd command) fault {
	if len(in.waiting) == maxWaiting {
		return tableFull
	}
	in.waiting = append(in.waiting, timedCommand{cmd, cmd.long("time")})
	slices.SortStableFunc(in.waiting, func(a, b timedCommand) int { return cmp.Compare(a.due, b.due) })
	return noFault
}

func (in *Instrument) runDueCommands() {
	for len(in.waiting) > 0 && in.waiting[0].due <= in.clock() {
		next := in.waiting[0]
		in.waiting = in.waiting[1:]
		if refusal := in.run(next.command); refusal != noFault {
			in.reject(next.command, refusal)
		}
		in.reports.sendNow = true
	}
}

func (in *Instrument) dropCommand(cmd command) fault {
	due, opcode := cmd.long("time"), cmd.word("opcode")
	i := slices.IndexFunc(in.waiting, func(c timedCommand) bool { return c.due == due && c.opcode == opcode })
	if i < 0 {
		return noSuchCommand
	}
	in.waiting = slices.Delete(in.waiting, i, i+1)
	in.answer(cmd.opcode, high(due), low(due), opcode)
	return noFault
}

func (in *Instrument) dropCommands(cmd command) fault {
	from, to := cmd.long("start_time"), cmd.long("end_time")
	before := len(in.waiting)
	in.waiting = slices.DeleteFunc(in.waiting, func(c timedCommand) bool { return from <= c.due && c.due <= to })
	in.answer(cmd.opcode, high(from), low(from), high(to), low(to), uint16(before-len(in.waiting)))
	return noFault
}
