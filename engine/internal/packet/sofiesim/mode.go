package sofiesim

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
	return func(in *Instrument, _ command) fault {
		if in.mode == safe && (to == science || to == standby && in.held) {
			return wrongMode
		}
		in.enterMode(to)
		return noFault
	}
}

func selectSunSensorMode(to mode) effect {
	return always(func(in *Instrument) { in.ssbMode = to })
}

// enterMode changes the control board's mode. The Sun sensor board follows it into
// science and out again.
func (in *Instrument) enterMode(to mode) {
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

func (in *Instrument) holdSafe() {
	in.enterMode(safe)
	in.held = true
	in.armed = arming{}
}

func (in *Instrument) shutDownControl() {
	in.enterMode(safe)
	in.cooling = false
}

func (in *Instrument) shutDownSunSensor() {
	in.resetMirror()
	in.ssbMode = standby
}

func (in *Instrument) rebootControl() {
	in.enterMode(safe)
	in.control = control{mode: safe, attenuators: in.balances[sunrise], housekeepingPeriod: defaultHousekeepingPeriod}
	in.clearFaults(controlBoard)
}

func (in *Instrument) rebootSunSensor() {
	in.shutDownSunSensor()
	in.trackAborted = false
	in.clearFaults(sunSensorBoard)
}
