package metrics

import (
	"cmp"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
)

const (
	maxSources = 1000
	maxFaults  = 1000
	// maxUnixSeconds is the year 2100. A larger number cannot be a Unix time in seconds.
	maxUnixSeconds = 4102444800
	// clockTolerance is how many seconds an instrument's clock may be off without a warning.
	clockTolerance = 1
)

// integrations is the state of the instrument's integrations and reports that are in progress.
type integrations struct {
	// integrating holds the numbers of the sources that have started.
	integrating []int
	// partial gathers a report that comes in several commands.
	partial report
	// faults are the past spans in which the instrument's flag showed a fault.
	faults     []span
	faultSince float64
}

// report holds the values of coord.si that were set, and nil for the others.
type report struct{ exptime, start, end *float64 }

// onSet handles a set of the status flags or of coord.si. It checks every value before it
// changes anything.
func (m *Metrics) onSet(call *command.Call, changes []command.Change) error {
	md, to, si := m.md, m.to, m.si
	integ := -1 // stays so unless si.integ is set
	relevant := false
	var fresh report
	for _, change := range changes {
		value := change.Value.Float()
		var seconds **float64
		switch change.Item.Path {
		case "coord.obsstat_md":
			md = int(value)
		case "coord.obsstat_to":
			to = int(value)
		case "coord.obsstat_si":
			si = int(value)
		case "coord.si.integ":
			integ = int(value)
			if integ < 0 || integ%10 > 1 || integ/10 >= maxSources {
				return command.Invalid("si.integ: %d is not ten times a source's number, from 0 to %d, plus 1 to start or 0 to end",
					integ, maxSources-1)
			}
		case "coord.si.exptime":
			seconds = &fresh.exptime
		case "coord.si.utcstart":
			seconds = &fresh.start
		case "coord.si.utcend":
			seconds = &fresh.end
		default:
			continue
		}
		relevant = true
		if seconds != nil {
			if !(value >= 0 && value <= maxUnixSeconds) {
				return command.Invalid("si.%s: %g is not from 0 to %d seconds", change.Item.Def.Name, value, int64(maxUnixSeconds))
			}
			*seconds = &value
		}
	}
	if relevant {
		call.OnAccept(func() error {
			m.applyReport(call, md, to, si, integ, fresh)
			return nil
		})
	}
	return nil
}

// applyReport takes the checked values of a set: the three flags, si.integ or -1, and the times.
func (m *Metrics) applyReport(call *command.Call, md, to, si, integ int, fresh report) {
	now := m.loop.Now()
	starts, ends := integ%10 == 1, integ%10 == 0
	r := m.partial
	if starts {
		r = report{}
	}
	r = report{cmp.Or(fresh.exptime, r.exptime), cmp.Or(fresh.start, r.start), cmp.Or(fresh.end, r.end)}
	mustSave := md != m.md
	m.md, m.to = md, to
	m.setInstrumentFlag(si, mission.UnixSeconds(now))
	if starts || ends {
		m.integrating = slices.DeleteFunc(m.integrating, func(source int) bool { return source == integ/10 })
	}
	if starts {
		m.integrating = append(m.integrating, integ/10)
	}
	m.partial = r
	if r.exptime != nil && (r.end != nil || ends) {
		m.partial = report{}
		m.count(call, *r.exptime, r.start, *cmp.Or(r.end, new(mission.UnixSeconds(now))))
		mustSave = true
	}
	if mustSave {
		m.saveNow()
	}
	m.publish(now)
}

func (m *Metrics) setInstrumentFlag(flag int, now float64) {
	switch {
	case flag == m.si:
	case flag == flagFault:
		m.faultSince = now
	case m.si == flagFault:
		m.faults = append(m.faults[max(len(m.faults)-maxFaults, 0):], span{Start: m.faultSince, End: now})
	}
	m.si = flag
}

func (m *Metrics) count(call *command.Call, exptime float64, start *float64, end float64) {
	if m.landed {
		call.Caution("the flight has landed, so this integration is left out of its totals")
		return
	}
	if exptime == 0 {
		m.Aborted++
		return
	}
	// The ICD's times are in milliseconds, so a full duty cycle can come out a little over.
	const rounding = 0.002
	s := span{Start: end - exptime, End: end, Duty: 1}
	switch {
	case start == nil:
	case end-*start < exptime-rounding:
		call.Caution("si.exptime is longer than the time from si.utcstart to si.utcend, so si.utcstart is left out of Data Collection Time")
	case end-*start > exptime:
		s.Start, s.Duty = *start, exptime/(end-*start)
	}
	first, last := m.countable()
	if s.End < first-rounding || s.Start > last+rounding {
		call.Caution("this integration lies outside the time flown, %.3f to %.3f, and is left out of the totals", first, last)
		return
	}
	m.Completed++
	m.w.Float("last_duty_cycle", s.Duty)
	if m.si == flagFault {
		call.Caution("obsstat_si is at fault, so this integration is left out of Data Collection Time")
		return
	}
	jumped := slices.ContainsFunc(m.Skipped, func(jump span) bool { return jump.Start < s.End && jump.End > s.Start })
	if jumped || s.Start < first-clockTolerance || s.End > last+clockTolerance {
		call.Caution("part of this integration lies outside the time flown, and is left out of Data Collection Time")
	}
	s.Start, s.End = max(s.Start, first), min(s.End, last)
	gaps := slices.Concat(m.faults, m.Skipped)
	slices.SortFunc(gaps, func(a, b span) int { return cmp.Compare(a.Start, b.Start) })
	m.Collected.addOutside(s, gaps)
}
