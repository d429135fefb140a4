package sofiesim

import (
	"math"
	"time"
)

const (
	occultationDuration = 168 * packetPeriod // about a minute
	// topKm is the height of the line of sight where a sunset begins and a sunrise ends.
	topKm = 150
)

// occultation is one sunrise or sunset.
type occultation struct {
	kind  eventKind
	began time.Duration
	// covered is how much of the occultation has been sent in packets.
	covered time.Duration
}

// heightKm is the least height of the line of sight above the ground, at an uptime.
func (cmd *occultation) heightKm(uptime time.Duration) float64 {
	done := min(float64(uptime-cmd.began)/float64(occultationDuration), 1)
	if cmd.kind == sunset {
		done = 1 - done
	}
	return topKm * done
}

// observe begins and ends occultations, and sends their samples. Until it is given
// a list of events, the instrument sees sunsets and sunrises in turn with no pause.
func (in *Instrument) observe(emit func([]byte)) {
	before := in.occultation
	listed, due := in.events.takeDue(in.clock())
	switch cmd := before; {
	case in.mode != science || in.ssbMode != science || in.trackAborted:
		in.occultation = nil
	case due:
		in.occultation = &occultation{kind: listed.kind, began: in.uptime}
	case cmd == nil && !in.events.begun:
		in.occultation = &occultation{kind: sunset, began: in.uptime}
	case cmd != nil:
		if covered := min(in.uptime-cmd.began, occultationDuration).Truncate(packetPeriod); covered > cmd.covered {
			cmd.covered = covered
			emit(in.sciencePacket(cmd.began + covered - packetPeriod))
		}
		if in.uptime-cmd.began >= occultationDuration {
			in.occultation = nil
			if !in.events.begun {
				in.occultation = &occultation{kind: sunrise + sunset - cmd.kind, began: in.uptime}
			}
		}
	}
	if (before == nil) != (in.occultation == nil) {
		in.reports.sendNow = true
	}
}

func (in *Instrument) abortTracking(cmd command) fault {
	in.trackAborted = cmd.word("ss_track_abort") == 1
	return noFault
}

// absorbers describes a simplified atmosphere, band by band. The gas has an optical depth of 1
// at opaqueKm, and thins upwards. cloud is the optical depth of the ice layer at its peak.
var absorbers = [bands]struct{ opaqueKm, cloud float64 }{
	{62, 0.004}, {30, 0.003}, // ozone
	{14, 0.002}, {12, 0.001}, // aerosol
	{13, 0}, {44, 0.001}, // water vapour
	{56, 0.003}, {16, 0.012}, // carbon dioxide
	{18, 0.080}, {17, 0.030}, // aerosol, where ice absorbs most
	{36, 0.010}, {15, 0.003}, // methane
	{78, 0.002}, {22, 0.002}, // carbon dioxide
	{19, 0}, {28, 0}, // nitric oxide
}

const (
	scaleHeightKm = 7
	cloudKm       = 83
	cloudWidthKm  = 2.5
)

// transmission is the share of a band's sunlight that passes at a height. Bands count from 0.
func transmission(band int, heightKm float64) float64 {
	a := absorbers[band]
	fromCloud := (heightKm - cloudKm) / cloudWidthKm
	return math.Exp(-math.Exp((a.opaqueKm-heightKm)/scaleHeightKm) - a.cloud*math.Exp(-fromCloud*fromCloud))
}

// refraction is how much the air bends light at a height, as a fraction of the bending at the ground.
func refraction(heightKm float64) float64 { return math.Exp(-heightKm / scaleHeightKm) }

// sunElevation is where the mirror finds the Sun, in counts. Refraction raises the Sun near the ground.
func sunElevation(heightKm float64) float64 { return 80*(heightKm-topKm/2) + 500*refraction(heightKm) }
