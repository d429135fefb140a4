package sofiesim

import "time"

// mode is a board's mode, as telemetry gives it.
type mode uint16

const (
	safe    mode = 1
	standby mode = 2
	science mode = 4
	// Only the Sun sensor board has the quiet mode.
	quiet mode = 8
	// scienceData is how the control board reports science mode during an occultation.
	scienceData mode = 12
)

func selectMode(to mode) effect {
	return func(in *Instrument, _ order) fault {
		if in.mode == safe && (to == science || to == standby && in.held) {
			return wrongMode
		}
		in.enter(to)
		return none
	}
}

func selectSunSensorMode(to mode) effect {
	return always(func(in *Instrument) { in.ssbMode = to })
}

// enter changes the control board's mode. The Sun sensor board follows it into
// science and out again.
func (in *Instrument) enter(to mode) {
	switch {
	case to == science:
		in.ssbMode = science
	case in.mode == science:
		in.ssbMode = standby
	}
	if to != safe {
		in.cooling = true
		in.armed = arming{}
	}
	in.mode = to
}

func (in *Instrument) hold() {
	in.enter(safe)
	in.held = true
	in.armed = arming{}
}

func (in *Instrument) shutDownControl() {
	in.enter(safe)
	in.cooling = false
}

func (in *Instrument) shutDownSunSensor() {
	in.resetMirror()
	in.ssbMode = standby
}

func (in *Instrument) rebootControl() {
	in.enter(safe)
	in.control = control{mode: safe, attenuators: in.balances[sunrise], housekeepingPeriod: usualHousekeepingPeriod}
	in.clearFaults(controlBoard)
}

func (in *Instrument) rebootSunSensor() {
	in.shutDownSunSensor()
	in.trackAborted = false
	in.clearFaults(sunSensorBoard)
}

// armingTimeout is how long a pin puller stays armed.
const armingLasts = 10 * time.Second

// arming is the pin puller that is armed, from 1 to 4, or 0 for none.
type arming struct {
	puller uint16
	since  time.Duration
}

func inSafeMode(allowed effect) effect {
	return func(in *Instrument, o order) fault {
		if in.mode != safe {
			return wrongMode
		}
		return allowed(in, o)
	}
}

func (in *Instrument) arm(o order) fault {
	in.armed = arming{o.word("pinpuller"), in.uptime}
	return none
}

func (in *Instrument) release(o order) fault {
	if in.armed.puller != o.word("pinpuller") {
		return notArmed
	}
	in.armed = arming{}
	in.coverOpen = true
	return none
}

func (in *Instrument) expireArming() {
	if in.armed.puller != 0 && in.uptime-in.armed.since > armingLasts {
		in.report(armingExpired, in.armed.puller)
		in.armed = arming{}
	}
}
