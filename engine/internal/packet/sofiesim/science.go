package sofiesim

import (
	"fmt"
	"math"
	"time"
)

const (
	bands        = 16
	samplePeriod = 50 * time.Millisecond
	// sampleLetters begin the names of a packet's samples.
	sampleLetters = "abcdefg"
	packetPeriod  = time.Duration(len(sampleLetters)) * samplePeriod

	// sunCounts is the Sun's signal above the air, through an attenuator that is fully open.
	sunCounts         = 40000
	openAttenuator    = 4095
	defaultAttenuator = 3000
	// defaultTarget is the signal that a balance aims for when its target is given as 0 counts.
	defaultTarget  = 32764
	differenceGain = 10
)

// channels gives the band of each detector channel, from v01. A difference
// channel measures that band minus the next band.
var channels = [...]struct {
	band       int
	difference bool
}{
	{1, false}, {5, false}, {9, false}, {13, false}, {1, true}, {5, true}, {9, true}, {13, true},
	{2, false}, {6, false}, {10, false}, {14, false}, {3, false}, {7, false}, {11, false}, {15, false},
	{3, true}, {7, true}, {11, true}, {15, true}, {4, false}, {8, false}, {12, false}, {16, false},
}

// sciencePacket holds the samples that begin at an uptime.
func (in *Instrument) sciencePacket(from time.Duration) []byte {
	for i, letter := range sampleLetters {
		at := from + time.Duration(i)*samplePeriod
		prefix := string(letter) + "_"
		for _, stamp := range [...]string{"time_det", "time_tka", "time_pns", "time_pix"} {
			in.science.setWord(prefix+stamp, timer(at))
		}
		height := in.occultation.heightKm(at)
		in.sampleDetectors(prefix, height)
		in.sampleSunSensor(prefix, height)
	}
	in.science.setWord("free_run_time", timer(in.uptime))
	return withChecksum(in.science.packet(in.now), 4)
}

// digitise sets a field as a 16-bit converter would read a signal: with noise, and limited
// to the range that begins at minCounts.
func (in *Instrument) digitise(name string, counts, minCounts float64) {
	counts = math.Round(counts + noiseCounts*in.noise.NormFloat64())
	in.science.setRaw(name, int64(min(max(counts, minCounts), minCounts+math.MaxUint16)))
}

func (in *Instrument) sampleDetectors(prefix string, heightKm float64) {
	var signals [bands]float64
	if in.coverOpen {
		for band, setting := range in.attenuators {
			signals[band] = sunCounts * float64(setting) / openAttenuator * transmission(band, heightKm)
		}
	}
	for i, channel := range channels {
		counts := signals[channel.band-1]
		if channel.difference {
			counts = differenceGain * (counts - signals[channel.band])
		}
		in.digitise(fmt.Sprintf("%sdet_v%02d", prefix, i+1), counts, math.MinInt16)
	}
}

// sampleSunSensor gives the mirror's angles, and the Sun's disc on a sensor of 1,024
// pixels square. Low down, refraction flattens the disc along x, and the air dims it.
func (in *Instrument) sampleSunSensor(prefix string, heightKm float64) {
	f := in.science
	elevation := sunElevation(heightKm)
	f.setRaw(prefix+"pns_dme", int64(elevation))
	in.digitise(prefix+"sma_ame", elevation, math.MinInt16)
	in.digitise(prefix+"sma_ama", 0, math.MinInt16)

	const centre, sunRadius, discCounts, visibleBand = 512, 134, 30000, 2
	radius, brightness := 0.0, 0.0
	if in.coverOpen {
		radius = sunRadius
		brightness = discCounts * transmission(visibleBand, heightKm)
	}
	f.setRaw(prefix+"tka_lwx", int64(centre-radius*(1-refraction(heightKm))))
	f.setRaw(prefix+"tka_hix", int64(centre+radius))
	f.setRaw(prefix+"tka_lwy", int64(centre-radius))
	f.setRaw(prefix+"tka_hiy", int64(centre+radius))
	for _, strip := range [...]struct {
		name string
		sums int
		// rising is 1 where the sums run from the sky into the disc, and -1 the other way.
		rising float64
	}{{"lx", 7, 1}, {"hx", 7, -1}, {"ly", 5, 1}, {"hy", 5, -1}, {"c", 7, 0}} {
		for n := 1; n <= strip.sums; n++ {
			lit := 1.0
			if strip.rising != 0 {
				lit = (1 + math.Tanh(strip.rising*float64(n-(strip.sums+1)/2))) / 2
			}
			in.digitise(fmt.Sprintf("%ssum_%s%02d", prefix, strip.name, n), lit*brightness, 0)
		}
	}
}

// balance sets an attenuator. balance_switch 0 applies the setting, 1 stores it and 2 does
// both; target_counts is then the wanted signal. 3 to 5 do the same, but target_counts
// is then the attenuator's setting itself.
func (in *Instrument) balance(cmd command) fault {
	const apply, store, ways = 0, 1, 3
	band := cmd.word("detector_number") - 1
	option := cmd.word("balance_switch")
	setting := int(cmd.word("target_counts"))
	if option < ways {
		if setting == 0 {
			setting = defaultTarget
		}
		setting = setting * openAttenuator / sunCounts
	}
	if setting > openAttenuator {
		return badSetting
	}
	if option%ways != store {
		in.attenuators[band] = uint16(setting)
	}
	if option%ways != apply {
		in.balances[cmd.word("event_type")][band] = uint16(setting)
	}
	return noFault
}

func (in *Instrument) useBalance(cmd command) fault {
	in.attenuators = in.balances[cmd.word("event_type")]
	return noFault
}
