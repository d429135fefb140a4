package sofiesim

import "time"

// armingTimeout is how long a pin puller stays armed.
const armingTimeout = 10 * time.Second

// arming is the pin puller that is armed, from 1 to 4, or 0 for none.
type arming struct {
	puller uint16
	since  time.Duration
}

func inSafeMode(allowed effect) effect {
	return func(in *Instrument, cmd command) fault {
		if in.mode != safe {
			return wrongMode
		}
		return allowed(in, cmd)
	}
}

func (in *Instrument) arm(cmd command) fault {
	in.armed = arming{cmd.word("pinpuller"), in.uptime}
	return noFault
}

func (in *Instrument) release(cmd command) fault {
	if in.armed.puller != cmd.word("pinpuller") {
		return notArmed
	}
	in.armed = arming{}
	in.coverOpen = true
	return noFault
}

func (in *Instrument) expireArming() {
	if in.armed.puller != 0 && in.uptime-in.armed.since > armingTimeout {
		in.reportFault(armingExpired, in.armed.puller)
		in.armed = arming{}
	}
}
