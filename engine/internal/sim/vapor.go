package sim

import (
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	// The radiometer looks out of the left side. It is mounted radiometerDroop lower than
	// its software assumes, until calibrate_los measures the error.
	radiometerElevation = 40 * sky.Degree
	radiometerDroop     = 1 * sky.Degree
	vaporReportPeriod   = time.Second
	vaporSmoothing      = time.Minute / 2 // the lag of a minute's running mean
)

// radiometerOpacity is each channel's optical depth for a micron of water.
var radiometerOpacity = [6]float64{0.02, 0.011, 0.005, 0.0022, 0.0009, 0.0003}

// vaporWork is how long each command takes, and the state meanwhile.
var vaporWork = map[string]struct {
	takes  time.Duration
	status string
}{
	"calibrate_los": {10 * time.Second, hardware.VaporCalibrating},
	"run_bit_tests": {5 * time.Second, hardware.VaporTesting},
}

// vaporMonitor implements hardware.VaporMonitor. Its zero value is operating.
type vaporMonitor struct {
	hung                     bool
	off, standby, calibrated bool
	underpowered             bool

	command     *hardware.VaporCommand
	workLeft    time.Duration
	untilReport time.Duration
	smoothed    float64
	outbox      []hardware.VaporMessage
}

func (m *vaporMonitor) Running() bool { return !m.off }

func (m *vaporMonitor) Send(command hardware.VaporCommand) {
	// While the program is off, only go_to_operate is accepted, and starts it again.
	if !m.hung && (!m.off || command.Name == "go_to_operate") {
		m.off = false
		m.command = &command
		m.workLeft = vaporWork[command.Name].takes
		m.untilReport = 0
	}
}

func (m *vaporMonitor) Receive() (messages []hardware.VaporMessage) {
	messages, m.outbox = m.outbox, nil
	return messages
}

func (m *vaporMonitor) post(message hardware.VaporMessage) {
	const maxQueued = 16
	if len(m.outbox) < maxQueued {
		m.outbox = append(m.outbox, message)
	}
}

func (m *vaporMonitor) step(flight hardware.Flight, undervoltage bool, elapsed time.Duration) {
	if m.hung || m.off {
		m.command = nil
		return
	}
	if m.underpowered != undervoltage {
		m.underpowered, m.untilReport = undervoltage, 0
		report := hardware.VaporError{ID: 1, Level: hardware.VaporCleared, Text: "Radiometer supply voltage is low"}
		if undervoltage {
			report.Level = "warning"
		}
		m.post(hardware.VaporMessage{Error: &report})
	}
	var finished *hardware.VaporCommand
	m.workLeft -= elapsed
	if m.command != nil && m.workLeft <= 0 {
		finished = m.command
		m.command = nil
		m.untilReport = 0
		m.finish(finished.Name)
	}
	assumed := radiometerElevation + flight.Roll
	if m.calibrated {
		assumed -= radiometerDroop
	}
	slant := zenithMicrons(flight) / horizonSine(radiometerElevation-radiometerDroop+flight.Roll)
	m.smoothed = relax(m.smoothed, slant*horizonSine(assumed), elapsed, vaporSmoothing)
	m.untilReport -= elapsed
	if m.untilReport <= 0 {
		m.untilReport = vaporReportPeriod
		data := hardware.VaporData{Time: flight.Time, Status: m.status(), ZenithMicrons: m.smoothed}
		for i, opacity := range radiometerOpacity {
			data.Kelvins[i] = (flight.TemperatureCelsius + zeroCelsius) * -math.Expm1(-opacity*slant)
		}
		m.post(hardware.VaporMessage{Data: &data})
	}
	if finished != nil {
		m.post(hardware.VaporMessage{Ack: finished})
	}
}

// horizonSine is the sine of an elevation, with a lower limit: the Earth's curve keeps
// the path through the air finite at the horizon.
func horizonSine(elevation float64) float64 { return max(math.Sin(elevation), 0.03) }

func (m *vaporMonitor) finish(command string) {
	switch command {
	case "go_to_operate", "go_to_standby":
		m.standby = command == "go_to_standby"
	case "exit", "quit":
		m.off = true
	case "calibrate_los":
		m.calibrated = m.calibrated || !m.underpowered
	case "run_bit_tests":
		condition := hardware.VaporNominal
		if m.underpowered {
			condition = "warning"
		}
		m.post(hardware.VaporMessage{Condition: condition})
	}
}

func (m *vaporMonitor) status() string {
	switch {
	case m.off:
		return hardware.VaporOff
	case m.underpowered:
		return hardware.VaporFault
	case m.command != nil:
		return vaporWork[m.command.Name].status
	case m.standby:
		return hardware.VaporStandby
	}
	return hardware.VaporOperate
}
