// Package audio synthesises the alarm sounds and mixes the two audible channels.
// A Mixer is an ordinary reader of samples, for a speaker or a recorder.
package audio

import (
	"math"
	"sync"
	"time"
)

// SampleRate is the number of samples in a second of sound.
const SampleRate = 48000

// Sound is one of the annunciator's signals. A greater Sound is more urgent.
type Sound uint8

// The signals differ in rhythm as well as pitch, so that they can be told
// apart in a loud cabin.
const (
	Info    Sound = iota // one soft chime
	Warning              // two falling notes
	Summary              // a rising run that stands for a burst of alerts
	Error                // three quick pulses
	Fatal                // a fast two-tone warble
	soundCount
)

// note is a tone and the silence that follows it.
type note struct {
	hertz           float64
	length, silence time.Duration
}

// pattern describes a Sound.
type pattern struct {
	level float64 // the peak, as a fraction of full scale
	decay float64 // the exponential rate at which each note dies away, per second
	notes []note
}

const ms = time.Millisecond

var patterns = [soundCount]pattern{
	Info:    {0.3, 7, []note{{784, 400 * ms, 0}}},
	Warning: {0.5, 4, []note{{740, 220 * ms, 30 * ms}, {587, 340 * ms, 0}}},
	Summary: {0.5, 5, []note{{523, 110 * ms, 0}, {659, 110 * ms, 0}, {784, 110 * ms, 0}, {1047, 320 * ms, 0}}},
	Error:   {0.7, 1, []note{{880, 150 * ms, 70 * ms}, {880, 150 * ms, 70 * ms}, {880, 240 * ms, 0}}},
	Fatal: {0.9, 0, []note{
		{1175, 130 * ms, 0}, {932, 130 * ms, 0}, {1175, 130 * ms, 0}, {932, 130 * ms, 0},
		{1175, 130 * ms, 0}, {932, 130 * ms, 0}, {1175, 130 * ms, 0}, {932, 130 * ms, 0},
	}},
}

const (
	// fadeTime is how long a note takes to fade in or out. A faster change of
	// level is heard as a click.
	fadeTime = 12 * ms
	// pause is the silence between one sound and the next.
	pause = 200 * ms
)

// harmonics are the amplitudes of the first three harmonics, which sum to one.
// They make a note audible on a small speaker that cannot play it as a pure tone.
var harmonics = [...]float64{0.72, 0.2, 0.08}

var waveforms = sync.OnceValue(func() (all [soundCount][]float32) {
	for sound, p := range patterns {
		all[sound] = p.render()
	}
	return all
})

func samplesIn(d time.Duration) int { return int(d * SampleRate / time.Second) }

func (p pattern) render() []float32 {
	var wave []float32
	for _, n := range p.notes {
		count := samplesIn(n.length)
		for i := range count {
			seconds := float64(i) / SampleRate
			var tone float64
			for k, amplitude := range harmonics {
				tone += amplitude * math.Sin(2*math.Pi*n.hertz*float64(k+1)*seconds)
			}
			envelope := fadeGain(i) * fadeGain(count-1-i) * math.Exp(-p.decay*seconds)
			wave = append(wave, float32(p.level*envelope*tone))
		}
		wave = append(wave, make([]float32, samplesIn(n.silence))...)
	}
	return append(wave, make([]float32, samplesIn(pause))...)
}

// fadeGain is the raised-cosine gain at a distance, in samples, from either end of a note.
func fadeGain(distance int) float64 {
	progress := min(1, float64(distance)/float64(samplesIn(fadeTime)))
	return (1 - math.Cos(math.Pi*progress)) / 2
}
