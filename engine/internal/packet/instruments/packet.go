package instruments

import "time"

// Packet is a packet that a link has received.
type Packet struct {
	Instrument *Instrument
	// Data is the whole packet. A listener that keeps it must copy it.
	Data []byte
	// APID and Sequence come from the primary header. Without a header they are NoAPID and 0.
	APID, Sequence int
	// Time is the mission time of its arrival.
	Time time.Time
	// Missing is how many packets of its APID were lost just before it.
	Missing int
	// Short marks a packet that is shorter than its header or its dictionary says. Unknown
	// marks a packet that the dictionary does not describe. Neither kind is published.
	Short, Unknown bool
}

// NoAPID is the APID of data that has no primary header.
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
	// Step advances the simulator to a time, which may have jumped forwards or backwards.
	// emit copies the packet that it is given.
	Step(now time.Time, emit func(packet []byte))
}

// State is the state of an instrument's link.
type State string

// The states. Only a link that is Up, or Silent, takes commands.
const (
	// Waiting is a link that has yet to connect, or to be connected to.
	Waiting State = "waiting"
	Up      State = "up"
	// Silent is a link that is open, but has received nothing for too long.
	Silent State = "silent"
	// Down is a link that has failed, and is being tried again.
	Down State = "down"
	// Ended is a file that has been played to its end.
	Ended   State = "ended"
	Stopped State = "stopped"
	// Faulty is an instrument that cannot start: its name, dictionary or file is wrong.
	Faulty State = "faulty"
)
