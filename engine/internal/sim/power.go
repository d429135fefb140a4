package sim

import (
	"math"

	"mccs/engine/internal/device/hardware"
)

const (
	acVolts = 115
	dcVolts = 28
	// saggedShare is what is left of the generators' voltage in an undervoltage.
	saggedShare = 0.8
	// conversionEfficiency is that of a rectifier, a frequency converter or a UPS.
	conversionEfficiency = 0.9
)

// sensePower adds up the loads on the four AC buses. Each bus feeds a rectifier, a
// frequency converter and a UPS. The first two buses also feed the cryocoolers'
// compressors, and the other two the vacuum pumps. Loads are in watts, and do not
// change with the voltage.
func sensePower(f hardware.Flight, door hardware.DoorState, undervoltage bool) (p hardware.Power) {
	share := 1.0
	p.OnBattery = undervoltage
	if undervoltage {
		share = saggedShare
	}
	circuit := func(volts, watts float64) hardware.Circuit {
		return hardware.Circuit{Volts: volts, Amperes: watts / volts}
	}
	const instrumentWatts, compressorWatts, pumpWatts, doorMotorWatts = 400, 3500, 900, 1200
	p.InstrumentDC = circuit(dcVolts*share, instrumentWatts)
	dc := [4]float64{700, 550, 300 + instrumentWatts, 450}
	converted := [4]float64{2400, 2100, 1800, 1200}
	protected := [4]float64{2600, 2200, 1900, 800}
	direct := [4]float64{compressorWatts, compressorWatts, pumpWatts, pumpWatts}
	direct[2] += doorMotorWatts * (math.Abs(door.Upper.Velocity) + math.Abs(door.Lower.Velocity)) / doorSpeed
	if f.Phase.Observing() { // the telescope's drives and its oil pump
		direct[3] += 6000
	}
	for i := range p.AC {
		p.DC[i] = circuit(dcVolts*share, dc[i])
		p.Converters[i] = circuit(acVolts*share, converted[i])
		p.UPS[i] = circuit(acVolts, protected[i])
		if undervoltage {
			protected[i] = 0
		}
		p.AC[i] = circuit(acVolts*share, (direct[i]+(dc[i]+converted[i]+protected[i])/conversionEfficiency)/3)
	}
	for i := range p.Pumps {
		p.Compressors[i] = circuit(acVolts*share, compressorWatts)
		p.Pumps[i] = circuit(acVolts*share, pumpWatts)
	}
	return p
}
