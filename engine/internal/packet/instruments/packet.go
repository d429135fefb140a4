package instruments

import "time"

// Packet is one that a link has received.
type Packet struct {
	Instrument *Instrument
	// Data is the whole packet. A listener that keeps it must copy it.
	Data []byte
	// APID and Sequence are the primary header's, or NoAPID and 0 without one.
	APID, Sequence int
	// Time is the mission time of its arrival.
	Time time.Time
	// Missing is how many packets of its APID were lost just before it.
	Missing int
	// Short marks one that ends before its header or its dictionary says it should,
	// and Unknown one that the dictionary does not describe. Neither is published.
	Short, Unknown bool
}

// NoAPID stands for the APID of what has no primary header.
const NoAPID = -1

// Gap is a break in one APID's sequence counts.
type Gap struct {
	Instrument string
	APID       int
	// Before and After are the counts of the packets on either side, which came at
	// From and To.
	Before, After int
	From, To      time.Time
	Missing       int
}

// Simulator is an instrument with no hardware. It runs on the mission loop.
type Simulator interface {
	// Command takes one command packet, which the dictionary has checked.
	Command(packet []byte)
	// Step moves it on to a time, which may have jumped either way. emit copies
	// the packet that it is given.
	Step(now time.Time, emit func(packet []byte))
}

// State is that of an instrument's link.
type State string

// The states. Only a link that is Up, or Silent, takes commands.
const (
	// Waiting is a link that has yet to connect, or to be connected to.
	Waiting State = "waiting"
	Up      State = "up"
	// Silent is a link that is open, and has brought nothing for too long.
	Silent State = "silent"
	// Down is a link that has failed, and is being tried again.
	Down State = "down"
	// Ended is a file that has been played to its end.
	Ended   State = "ended"
	Stopped State = "stopped"
	// Faulty is an instrument that cannot start: its name, dictionary or file is wrong.
	Faulty State = "faulty"
)
