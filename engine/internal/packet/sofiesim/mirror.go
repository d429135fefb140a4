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
	maps.DeleteFunc(in.memory, func(at cell, _ uint16) bool { return at.space == mirrorRegisters })
}

// turnMirror does nothing unless the servos are on.
func (in *Instrument) turnMirror(o order) fault {
	m := &in.mirror
	axes := o.word("position_flag")
	if m.servoed && axes&moveAzimuth != 0 {
		m.azimuth = int16(o.word("azimuth"))
	}
	if m.servoed && axes&moveElevation != 0 {
		m.elevation = int16(o.word("elevation"))
	}
	return none
}

func (in *Instrument) tellMirror(o order) fault {
	azimuth, elevation := in.mirror.azimuth, in.mirror.elevation
	if in.occultation != nil {
		azimuth, elevation = 0, int16(sunElevation(in.occultation.heightKm(in.uptime)))
	}
	in.answer(o.opcode, timer(in.uptime), uint16(azimuth), uint16(elevation))
	return none
}

func (in *Instrument) setGains(o order) fault {
	copy(in.mirror.gains[:], o.words())
	return in.tellGains(o)
}

func (in *Instrument) tellGains(o order) fault {
	in.answer(o.opcode, in.mirror.gains[:]...)
	return none
}

func (in *Instrument) pokeMirror(o order) fault {
	at := locate(mirrorRegisters, o, "address")
	value := o.word("value")
	in.answer(o.opcode, at.address, in.memory[at], value)
	in.memory[at] = value
	return none
}
