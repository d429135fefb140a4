package sofiesim

import (
	"bytes"
	"encoding/binary"
	"strings"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

// command is a decoded command. A timed command has the name of its immediate form.
type command struct {
	name      string
	opcode    uint16
	arguments xtce.Fields
}

func (cmd command) value(name string) xtce.Value { return cmd.arguments.Get(name)[0] }
func (cmd command) long(name string) uint32      { return uint32(cmd.value(name).Raw()) }
func (cmd command) word(name string) uint16      { return uint16(cmd.value(name).Raw()) }

// words returns all the arguments but the time, in their order.
func (cmd command) words() (words []uint16) {
	for _, field := range cmd.arguments {
		if field.Parameter.Name != "time" {
			words = append(words, uint16(field.Values[0].Raw()))
		}
	}
	return words
}

// Command takes one command packet. Its answer goes out at the next Step.
func (in *Instrument) Command(packet []byte) {
	var opcode uint16
	if len(packet) >= ccsds.HeaderBytes+2 {
		opcode = binary.BigEndian.Uint16(packet[ccsds.HeaderBytes:])
	}
	// A timed command keeps its arguments, which may point into the packet.
	definition, arguments, err := in.dictionary.DecodeCommand(bytes.Clone(packet))
	if err != nil {
		in.reject(command{opcode: opcode}, badCommand)
		return
	}
	name, timed := strings.CutSuffix(definition.Name, "_timed")
	cmd := command{name, opcode, arguments}
	handle := in.run
	if timed {
		handle = in.schedule
	}
	if refusal := handle(cmd); refusal != noFault {
		in.reject(cmd, refusal)
		return
	}
	in.accepted++
	in.reports.sendNow = true
}

// reject counts and reports a refused command. The detail is the command's opcode or, if
// the command named a wrong table entry, that entry.
func (in *Instrument) reject(cmd command, why fault) {
	detail := cmd.opcode
	if why == noSuchCommand || why == noEventList || why == eventTooLow || why == eventTooHigh {
		detail = cmd.words()[0]
	}
	in.rejected++
	in.reportFault(why, detail)
}

// run carries out a command, or returns the fault for which it was refused.
func (in *Instrument) run(cmd command) fault {
	if effect := effects[cmd.name]; effect != nil {
		return effect(in, cmd)
	}
	return noFault
}

// effect carries out a command. It returns the fault for which it refuses, or noFault.
type effect func(*Instrument, command) fault

// always makes an effect of actions that take no argument, and cannot be refused.
func always(actions ...func(*Instrument)) effect {
	return func(in *Instrument, _ command) fault {
		for _, act := range actions {
			act(in)
		}
		return noFault
	}
}

// effects holds every command that is modelled. The rest are only counted.
var effects = map[string]effect{
	"select_safe":        selectMode(safe),
	"select_standby":     selectMode(standby),
	"select_science":     selectMode(science),
	"select_ssb_standby": selectSunSensorMode(standby),
	"select_ssb_science": selectSunSensorMode(science),
	"select_ssbquiet":    selectSunSensorMode(quiet),
	"safe":               always((*Instrument).holdSafe, (*Instrument).shutDownSunSensor),
	"wake":               always(func(in *Instrument) { in.held = false }),
	"turn_off_all":       always((*Instrument).shutDownControl, (*Instrument).shutDownSunSensor),
	"inform_pwrdown":     always((*Instrument).shutDownControl, (*Instrument).shutDownSunSensor),
	"turn_off_cdh":       always((*Instrument).shutDownControl),
	"turn_off_ssb":       always((*Instrument).shutDownSunSensor),
	"reset_all":          always((*Instrument).rebootControl, (*Instrument).rebootSunSensor),
	"reset_cdh":          always((*Instrument).rebootControl),
	"reset_ssb":          always((*Instrument).rebootSunSensor),
	"reset_s30timer":     func(*Instrument, command) fault { return alreadyBooted },

	"arm_coverrls":    inSafeMode((*Instrument).arm),
	"release_coverrl": inSafeMode((*Instrument).release),
	"reset_coverrls":  inSafeMode(always(func(in *Instrument) { in.armed = arming{} })),

	"reset_tctable": always(func(in *Instrument) { in.waiting = nil }),
	"reset_tcentry": (*Instrument).dropCommand,
	"reset_tcrange": (*Instrument).dropCommands,

	"set_scievt_tbl":  (*Instrument).beginEvents,
	"set_sunrisevent": enterEvent(sunrise),
	"set_sunsetevent": enterEvent(sunset),
	"get_eventinfo":   (*Instrument).reportEvent,
	"get_nextevent":   (*Instrument).reportNextEvent,
	"set_trackabort":  (*Instrument).abortTracking,
	"perform_balance": (*Instrument).balance,
	"use_balance":     (*Instrument).useBalance,

	"set_endatarate": (*Instrument).setHousekeepingPeriod,
	"get_sysmessage": always(), // every command causes a systemdata packet anyway
	"reset_errormap": always(func(in *Instrument) { in.clearFaults(controlBoard) }),
	"reset_ssberror": always(func(in *Instrument) { in.clearFaults(sunSensorBoard) }),
	"test_timesync":  always((*Instrument).reportTime),
	"set_cdhecho":    (*Instrument).echo,
	"set_ssbecho":    (*Instrument).echo,
	"set_ssbpecho":   (*Instrument).echo,
	"set_ssgecho1":   (*Instrument).echo,
	"set_ssgecho2":   (*Instrument).echo,
	"set_ssgecho3":   (*Instrument).echo,

	"enable_servos": always(func(in *Instrument) { in.mirror.servoed = true }),
	"reset_ssg":     always((*Instrument).resetMirror),
	"set_ssgaz_el":  (*Instrument).turnMirror,
	"get_ssgposit":  (*Instrument).reportMirror,
	"set_ssgpidreg": (*Instrument).setGains,
	"get_ssgpidreg": (*Instrument).reportGains,
	"set_ssgpoke":   (*Instrument).pokeMirror,
	"get_ssgpeek":   peek(mirrorRegisters),

	"set_cdhsram":    poke(controlData),
	"get_cdhsram":    peek(controlData),
	"set_ssbsram":    poke(sunSensorData),
	"get_ssbsram":    peek(sunSensorData),
	"set_cdhreg":     poke(controlRegisters),
	"get_cdhreg":     peek(controlRegisters),
	"set_ssbreg":     poke(sunSensorRegisters),
	"get_ssbreg":     peek(sunSensorRegisters),
	"pass_codeload2": load(eeprom),
	"pass_codeload3": load(controlCode),
	"pass_codeload4": load(sunSensorCode),
	"dump_eeprom":    dumpOf(eeprom),
	"dump_cdhsram1":  dumpOf(controlData),
	"dump_cdhsram2":  dumpOf(controlCode),
	"dump_ssbsram1":  dumpOf(sunSensorData),
	"dump_ssbsram2":  dumpOf(sunSensorCode),
	"test_cdhsram1":  (*Instrument).testMemory,
	"test_cdhsram2":  (*Instrument).testMemory,
	"test_ssbsram1":  (*Instrument).testMemory,
	"test_ssbsram2":  (*Instrument).testMemory,
}
