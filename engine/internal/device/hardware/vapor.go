package hardware

import "time"

// VaporMonitor is the water vapour monitor (WVM), a radiometer with a computer of its
// own. Its messages are the only sign that it is working.
type VaporMonitor interface {
	// Running reports whether its program has a connection open.
	Running() bool
	// Send replaces any command that is under way.
	Send(VaporCommand)
	// Receive takes the messages that have come since the last call.
	Receive() []VaporMessage
}

// VaporCommand is a command's SCL name, and the ID that its acknowledgement will
// carry. The monitor acknowledges a command when it has finished the work.
type VaporCommand struct {
	ID   int
	Name string
}

// The monitor's states, as wvmdata.status gives them.
const (
	VaporOperate     = "operate"
	VaporStandby     = "standby"
	VaporCalibrating = "calibrating"
	VaporTesting     = "testing"
	VaporFault       = "fault"
	VaporOff         = "off"
)

// VaporNominal is the condition of a monitor that passes its built-in test.
const VaporNominal = "nominal"

// VaporCleared is the level of an error that has ended.
const VaporCleared = "cleared"

// VaporMessage has one of its fields set.
type VaporMessage struct {
	Data *VaporData
	Ack  *VaporCommand
	// Condition is the outcome of a built-in test.
	Condition string
	Error     *VaporError
}

// VaporData is the report that the monitor sends each second. It holds measurements
// only in the state VaporOperate.
type VaporData struct {
	Time   time.Time
	Status string
	// ZenithMicrons is the precipitable water overhead, smoothed over a minute.
	ZenithMicrons float64
	// Kelvins is the sky's brightness in each channel, from the line's centre out.
	Kelvins [6]float64
}

// VaporError is a fault of the monitor, or its end.
type VaporError struct {
	ID          int
	Level, Text string
}
