package hardware

import (
	"time"

	"mccs/imaging/sky"
)

// DAS is the Data Acquisition Subsystem, which samples the aircraft's sensors.
type DAS interface {
	Connected() bool
	// Sensors returns the newest readings. They change at the next step.
	Sensors() *Sensors
	// Waveform fills dst with the samples of a fast sensor that end at the present.
	Waveform(channel Channel, dst []float64)
	// Fault returns the latched fault, or "".
	Fault() string
	// ClearFaults forgets a fault whose cause has gone.
	ClearFaults()
	// Reboot cycles the power, and so also starts a DAS that was shut down.
	Reboot()
	Shutdown()
}

// Channel is a fast sensor. Its readings are in units of g.
type Channel int

// The accelerometers on the instrument's flange, and the Nasmyth tube's microphones.
const (
	FlangeX Channel = iota
	FlangeY
	FlangeZ
	Microphone1
	Microphone2
)

// WaveformSpan is the time that one call of Waveform covers.
const WaveformSpan = 20 * time.Millisecond

// Sensors is what the DAS reads besides the Flight. Temperatures are in degrees
// Celsius, pressures in hectopascals and humidities in percent.
type Sensors struct {
	// TurnRates are about the forward, right and down axes, in radians a second.
	TurnRates sky.Vector
	// Acceleration is forward, right and up, in gravities; up is 1 at rest.
	Acceleration sky.Vector
	// AltitudeMetres is the height above the sea that GPS measures.
	AltitudeMetres float64
	// ThrustNewtons is that of the four engines together.
	ThrustNewtons, EnginePressureRatio float64
	Fuel                               Fuel
	// LaterLegsMetres is the length of the plan after the present leg.
	LaterLegsMetres float64

	Cabin, Cavity Climate
	// RecoveryCelsius is the outside air, warmed by being brought to rest on the skin.
	RecoveryCelsius float64
	// Each part of the telescope follows the temperature of the cavity's air with its own
	// lag.
	PrimaryCelsius, SmallMirrorsCelsius, StructureCelsius float64
	DoorSeal                                              DoorSeal

	Power Power
}

// Fuel is each tank's content, in kilograms.
type Fuel struct {
	Centre         float64
	Main, Reserves [4]float64
}

// Climate is the air in a compartment.
type Climate struct {
	Celsius, HPa, Humidity, DewpointCelsius float64
}

// Power is the observatory's electrical system.
type Power struct {
	// AC is one phase of each three-phase bus. The three are balanced.
	AC, DC, Converters, UPS [4]Circuit
	InstrumentDC            Circuit
	Compressors, Pumps      [2]Circuit
	OnBattery               bool
}

// Circuit is a supply and its load.
type Circuit struct{ Volts, Amperes float64 }

// Kilowatts returns the load in kilowatts. For an AC circuit the unit is kilovolt-amperes.
func (c Circuit) Kilowatts() float64 { return c.Volts * c.Amperes / 1000 }
