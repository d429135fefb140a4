package sofiesim

import (
	"math"
	"strings"
	"time"

	"mccs/engine/internal/packet/xtce"
)

const (
	defaultHousekeepingPeriod = 2 * time.Second
	orbitPeriod               = 96 * time.Minute
	// coolerLag is the time constant of the detectors' temperature.
	coolerLag = time.Minute
	// opticsDegC is the temperature of the optics, and of a detector that is not cooled.
	opticsDegC = -15
	// noiseCounts is the standard deviation of every converter's reading.
	noiseCounts = 1.5
)

func (in *Instrument) setHousekeepingPeriod(cmd command) fault {
	in.housekeepingPeriod = time.Duration(cmd.word("eng_data_rate")) * time.Second
	return noFault
}

func (in *Instrument) cool(elapsed time.Duration) {
	goal := 0.0
	if in.cooling {
		goal = 1
	}
	in.cooledFraction = goal + (in.cooledFraction-goal)*math.Exp(-elapsed.Seconds()/coolerLag.Seconds())
}

func (in *Instrument) housekeepingPacket() []byte {
	f := in.housekeeping
	for i, p := range f.container.Parameters {
		if p.Type.Kind == xtce.Float {
			// Each sensor follows the orbit's day and night a little later than the one before.
			swing := math.Sin(2*math.Pi*in.uptime.Seconds()/orbitPeriod.Seconds() - float64(i)/20)
			truth, _ := p.Type.FromNumber(in.sensorValue(p, swing))
			f.setRaw(p.Name, truth.Raw()+int64(math.Round(noiseCounts*in.noise.NormFloat64())))
		}
	}
	f.setWord("timestamp_wd2", low(in.clock()))
	f.setWord("timestamp_wd3", high(subseconds(in.now)))
	return withChecksum(f.packet(in.now), 2)
}

// sensorValue returns what a sensor measures. swing, from -1 to 1, is the heating along the orbit.
// The handbook gives limits but no usual values, so most lie midway between their limits.
func (in *Instrument) sensorValue(p *xtce.Parameter, swing float64) float64 {
	limits := p.Type.Yellow
	is := func(prefix string) bool { return strings.HasPrefix(p.Name, prefix) }
	switch {
	case is("detector_temp_"):
		setPoint := limits.Min + 6
		return opticsDegC + in.cooledFraction*(setPoint-opticsDegC)
	case is("temp_rad_"):
		return -55 + 6*swing
	case is("temp_spare_"):
		return opticsDegC
	case is("temp_") && limits.Max > 60: // electronics, which may run warmer
		return 18 + 2*swing
	case is("temp_"):
		return opticsDegC + 1.5*swing
	case is("curr_p3_3v_tec") && !in.cooling:
		return 0
	case strings.HasSuffix(p.Name, "_sm") && is("curr_") && !in.mirror.servoed && in.occultation == nil:
		return 0.05
	}
	return midway(limits)
}

func midway(r xtce.Range) float64 { return (r.Min + r.Max) / 2 }
