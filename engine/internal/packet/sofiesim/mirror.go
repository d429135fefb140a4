package sofiesim

import "maps"

// mirror is the steering mirror between occultations. Angles are in counts from rest.
type mirror struct {
	servoed            bool
	azimuth, elevation int16
	gains              [8]uint16
}

// The bits of position_flag.
const (
	moveElevation = 0x0001
	moveAzimuth   = 0x0100
)

func (in *Instrument) resetMirror() {
	in.mirror = mirror{}
	maps.DeleteFunc(in.memory, func(at location, _ uint16) bool { return at.space == mirrorRegisters })
}

// turnMirror does nothing unless the servos are on.
func (in *Instrument) turnMirror(cmd command) fault {
	m := &in.mirror
	axes := cmd.word("position_flag")
	if m.servoed && axes&moveAzimuth != 0 {
		m.azimuth = int16(cmd.word("azimuth"))
	}
	if m.servoed && axes&moveElevation != 0 {
		m.elevation = int16(cmd.word("elevation"))
	}
	return noFault
}

func (in *Instrument) reportMirror(cmd command) fault {
	azimuth, elevation := in.mirror.azimuth, in.mirror.elevation
	if in.occultation != nil {
		azimuth, elevation = 0, int16(sunElevation(in.occultation.heightKm(in.uptime)))
	}
	in.answer(cmd.opcode, timer(in.uptime), uint16(azimuth), uint16(elevation))
	return noFault
}

func (in *Instrument) setGains(cmd command) fault {
	copy(in.mirror.gains[:], cmd.words())
	return in.reportGains(cmd)
}

func (in *Instrument) reportGains(cmd command) fault {
	in.answer(cmd.opcode, in.mirror.gains[:]...)
	return noFault
}

func (in *Instrument) pokeMirror(cmd command) fault {
	at := locate(mirrorRegisters, cmd, "address")
	value := cmd.word("value")
	in.answer(cmd.opcode, at.address, in.memory[at], value)
	in.memory[at] = value
	return noFault
}
