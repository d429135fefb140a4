package sim

import (
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	dasBootTime = 20 * time.Second
	liftToDrag  = 16
	// ratedNewtons is the four engines' thrust at sea level and ratedPressureRatio.
	ratedNewtons       = 4 * 222_000
	ratedPressureRatio = 1.55
)

// dataAcquisition implements hardware.DAS.
type dataAcquisition struct {
	sensors hardware.Sensors
	last    hardware.Flight
	// buffet is the vibration's size, in gravities rms.
	buffet float64
	// columnExtraKelvin is how much warmer than the standard the air below the aircraft is.
	columnExtraKelvin float64

	unplugged, off bool
	booting        time.Duration
	fault          string
}

func (a *dataAcquisition) Connected() bool { return !a.unplugged && !a.off && a.booting <= 0 }

func (a *dataAcquisition) Sensors() *hardware.Sensors { return &a.sensors }

func (a *dataAcquisition) Fault() string { return a.fault }

func (a *dataAcquisition) ClearFaults() {
	if !a.sensors.Power.OnBattery {
		a.fault = ""
	}
}

func (a *dataAcquisition) Reboot() {
	a.off = false
	a.booting = dasBootTime
	a.fault = ""
}

func (a *dataAcquisition) Shutdown() { a.off = true }

func (a *dataAcquisition) step(flight hardware.Flight, door *door, undervoltage bool, elapsed time.Duration) {
	a.booting = max(a.booting-elapsed, 0)
	if undervoltage {
		a.fault = "input undervoltage"
	}
	s := &a.sensors
	a.senseMotion(flight, elapsed.Seconds())
	a.senseAltitude(flight, elapsed)
	senseEngines(s, flight)
	s.Fuel = fillTanks(flight.MassKilograms - dryMass)
	senseClimate(s, flight, door.openness(), elapsed)
	s.DoorSeal = door.state.Seal
	s.Power = sensePower(flight, door.state, undervoltage)
	a.buffet = 2e-6 * dynamicPascals(flight) * (1 + door.openness())
	a.last = flight
}

// senseAltitude sets the height that GPS measures. The aircraft holds a pressure altitude,
// so its true height changes with the weather.
func (a *dataAcquisition) senseAltitude(f hardware.Flight, elapsed time.Duration) {
	const columnLag = 5 * time.Minute // a plan's temperature may jump from one leg to the next
	a.columnExtraKelvin = relax(a.columnExtraKelvin, aboveStandard(f.TemperatureCelsius, f.PressureAltitude), elapsed, columnLag)
	a.sensors.AltitudeMetres = geometricMetres(f.PressureAltitude, a.columnExtraKelvin)
	if f.TrueAirspeed == 0 { // a parked aircraft is at exactly the place that was asked for
		a.sensors.AltitudeMetres = f.Site.HeightMetres
	}
}

// senseMotion sets the turn rates and accelerations to their means over the step.
func (a *dataAcquisition) senseMotion(f hardware.Flight, seconds float64) {
	roll := sky.WrapSigned(f.Roll-a.last.Roll) / seconds
	pitch := (f.Pitch - a.last.Pitch) / seconds
	heading := sky.WrapSigned(f.Heading-a.last.Heading) / seconds
	sinRoll, cosRoll := math.Sincos(f.Roll)
	sinPitch, cosPitch := math.Sincos(f.Pitch)
	a.sensors.TurnRates = sky.Vector{
		X: roll - heading*sinPitch,
		Y: pitch*cosRoll + heading*cosPitch*sinRoll,
		Z: heading*cosPitch*cosRoll - pitch*sinRoll,
	}
	// The accelerations along the track, to its right and upwards, turned into the airframe.
	along := (f.GroundSpeed - a.last.GroundSpeed) / seconds / gravity
	across := f.GroundSpeed * sky.WrapSigned(f.Track-a.last.Track) / seconds / gravity
	up := 1 + (f.VerticalSpeed-a.last.VerticalSpeed)/seconds/gravity
	sinDrift, cosDrift := math.Sincos(f.Track - f.Heading)
	forward, right := along*cosDrift-across*sinDrift, along*sinDrift+across*cosDrift
	forward, up = forward*cosPitch+up*sinPitch, up*cosPitch-forward*sinPitch
	a.sensors.Acceleration = sky.Vector{X: forward, Y: right*cosRoll - up*sinRoll, Z: up*cosRoll + right*sinRoll}
}

// senseEngines sets the thrust that balances the drag and the climb. The engines of an
// aircraft that stands still are off.
func senseEngines(s *hardware.Sensors, f hardware.Flight) {
	s.ThrustNewtons = 0
	if f.TrueAirspeed > 0 {
		s.ThrustNewtons = f.MassKilograms * gravity * unitClamp(1.0/liftToDrag+f.VerticalSpeed/f.TrueAirspeed)
	}
	available := ratedNewtons * f.PressureHPa / seaLevelHPa
	s.EnginePressureRatio = 1 + (ratedPressureRatio-1)*min(s.ThrustNewtons/available, 1.2)
}

// fillTanks shares out the fuel so that the centre tank empties first, then the
// inboard mains down to the outboard ones, then the reserves, then all four mains.
func fillTanks(kilograms float64) (fuel hardware.Fuel) {
	const outboardMain, inboardExtra, outboardReserve, inboardReserve = 13_400, 23_700, 1_500, 2_400
	take := func(tanks, capacity float64) float64 {
		each := min(max(kilograms, 0)/tanks, capacity)
		kilograms -= each * tanks
		return each
	}
	main := take(4, outboardMain)
	outer, inner := take(2, outboardReserve), take(2, inboardReserve)
	extra := take(2, inboardExtra)
	fuel.Main = [4]float64{main, main + extra, main + extra, main}
	fuel.Reserves = [4]float64{outer, inner, inner, outer}
	fuel.Centre = max(kilograms, 0)
	return fuel
}

// vibration is one second of the structure's response at 2 kHz, with an rms of 1:
// its bending modes, the cavity's resonance and the engines' spools.
var vibration = func() (samples [2000]float64) {
	tones := []float64{23, 41, 53, 67, 121, 173, 311, 457}
	for i := range samples {
		for _, hertz := range tones {
			samples[i] += math.Sin(2*math.Pi*hertz*float64(i)/float64(len(samples))+hertz) * math.Sqrt(2/float64(len(tones)))
		}
	}
	return samples
}()

func (a *dataAcquisition) Waveform(channel hardware.Channel, dst []float64) {
	const samplePeriod = time.Second / time.Duration(len(vibration))
	g := a.sensors.Acceleration
	steady := [...]float64{g.X, g.Y, g.Z, 0, 0}[channel]
	stride := int(hardware.WaveformSpan/samplePeriod) / len(dst)
	// Each sensor starts at a different point of the pattern.
	first := a.last.Time.Nanosecond()/int(samplePeriod) + 370*int(channel)
	for i := range dst {
		dst[i] = steady + a.buffet*vibration[(first+i*stride)%len(vibration)]
	}
}
