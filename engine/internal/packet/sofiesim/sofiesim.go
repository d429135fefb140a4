// Package sofiesim simulates SOFIE, a radiometer that watches the Sun rise and set
// through the atmosphere. The built-in dictionary defines its commands and its telemetry.
//
// The real instrument has two processors: the control board (C&DH) and the Sun sensor
// board (SSB), which also drives the steering mirror's controller (SSG).
package sofiesim

import (
	"math/rand/v2"
	"time"

	"mccs/engine/internal/packet/xtce"
)

// Instrument is one simulated SOFIE. It is not safe for concurrent use.
type Instrument struct {
	dictionary *xtce.Dictionary
	noise      *rand.Rand

	now time.Time
	// uptime never runs backwards, so time-outs and periods are measured in it.
	uptime time.Duration

	// control is the state that a reboot of the control board resets.
	control
	ssbMode      mode
	trackAborted bool
	mirror       mirror
	coverOpen    bool
	// cooledFraction is how far the detectors have been cooled, from 0 (not at all) to 1 (fully).
	cooledFraction float64
	// balances holds each band's stored attenuator setting, for sunrise and sunset.
	balances [2][bands]uint16
	memory   memory
	faults   map[faultGroup]uint32

	housekeeping, science, systemData, dump *packetBuilder
	housekeepingSent, systemDataSent        time.Duration
}

type control struct {
	mode mode
	// held keeps the board in safe mode, from the command safe until the command wake.
	held               bool
	cooling            bool
	armed              arming
	accepted, rejected uint16
	waiting            []timedCommand
	events             eventList
	occultation        *occultation
	attenuators        [bands]uint16
	housekeepingPeriod time.Duration
	reports            reports
	dumps              []dump
}

// New returns an instrument in standby, with its detectors cold and its cover shut.
// The dictionary must be the built-in one.
func New(dictionary *xtce.Dictionary, seed uint64) *Instrument {
	in := &Instrument{
		dictionary:     dictionary,
		noise:          rand.New(rand.NewPCG(seed, 0x50f1e)),
		memory:         memory{},
		faults:         map[faultGroup]uint32{},
		cooledFraction: 1,
		housekeeping:   newPacketBuilder(dictionary.Container("hk")),
		science:        newPacketBuilder(dictionary.Container("sci")),
		systemData:     newPacketBuilder(dictionary.Container("systemdata")),
		dump:           newPacketBuilder(dictionary.Container("testdump")),
	}
	for band := range bands {
		in.balances[sunrise][band], in.balances[sunset][band] = defaultAttenuator, defaultAttenuator
	}
	in.rebootControl()
	in.rebootSunSensor()
	in.enterMode(standby)
	return in
}

// Step advances the instrument to a time, which may have jumped either way, and
// emits the packets that are due. However long the step, it emits at most one of
// each periodic kind, so that a fast flight costs no more than a slow one.
func (in *Instrument) Step(now time.Time, emit func(packet []byte)) {
	first := in.now.IsZero()
	if !first {
		elapsed := max(now.Sub(in.now), 0)
		in.uptime += elapsed
		in.cool(elapsed)
	}
	in.now = now

	in.expireArming()
	in.runDueCommands()
	in.observe(emit)
	for _, d := range in.dumps {
		emit(in.dumpPacket(d))
	}
	in.dumps = nil
	if period := in.housekeepingPeriod; first || period > 0 && in.uptime-in.housekeepingSent >= period {
		in.housekeepingSent = in.uptime
		emit(in.housekeepingPacket())
	}
	if first || in.reports.sendNow || in.uptime-in.systemDataSent >= systemDataPeriod {
		in.systemDataSent = in.uptime
		emit(in.systemDataPacket())
	}
}

// clock is the instrument's time, in whole seconds since 1970.
func (in *Instrument) clock() uint32 { return uint32(in.now.Unix()) }

// timer is the free-running timer at an uptime, in milliseconds. It wraps.
func timer(uptime time.Duration) uint16 { return uint16(uptime.Milliseconds()) }

func high(x uint32) uint16 { return uint16(x >> 16) }
func low(x uint32) uint16  { return uint16(x) }
