package sofiesim

import "maps"

// fault is an error code. Its high byte is its group, and its low byte is the bit
// that it sets in that group's word. The groups come from the handbook. The only
// low byte that the handbook gives is that of noSuchCommand.
type fault uint16

const (
	noFault          fault = 0
	badCommand       fault = 0x4301
	dumpCut          fault = 0x4401
	badLoad          fault = 0x4501
	wrongMode        fault = 0x4801
	notArmed         fault = 0x4802
	armingExpired    fault = 0x4803
	alreadyBooted    fault = 0x4804
	badSetting       fault = 0x4a01
	noSuchCommand    fault = 0x4c01
	tableFull        fault = 0x4c02
	noEventList      fault = 0x4d01
	eventTooLow      fault = 0x4d02
	eventTooHigh     fault = 0x4d03
	tooManyDumps     fault = 0x5201
	sunSensorDumpCut fault = 0x8401
)

type faultGroup uint8

// faultWords names the measurement of each group that the simulator raises.
var faultWords = map[faultGroup]string{
	0x43: "cmnd_preproc_err", 0x44: "cdh_st_diag_err", 0x45: "code_update_err",
	0x48: "cdh_cmnd_exec_err", 0x4a: "det_ctrl_err", 0x4c: "timed_cmnd_err",
	0x4d: "automat_proc_err", 0x52: "cdh_queue_err", 0x84: "ss_st_diag_err",
}

// board identifies a processor by the top bit of its fault groups.
type board faultGroup

const (
	controlBoard   board = 0
	sunSensorBoard board = 0x80
)

// reportFault sets a fault's bit, and sends its code with one word of detail.
func (in *Instrument) reportFault(f fault, detail uint16) {
	in.faults[faultGroup(f>>8)] |= 1 << (f & 0xff)
	in.answer(faultMessage, uint16(f), detail)
}

func (in *Instrument) clearFaults(of board) {
	maps.DeleteFunc(in.faults, func(group faultGroup, _ uint32) bool { return board(group)&sunSensorBoard == of })
}
