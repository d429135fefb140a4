package voice

import (
	"encoding/binary"
	"errors"

	"mccs/audio"
)

const (
	// maxSamples is eight seconds. It bounds how long speech can hold back a tone.
	maxSamples = 8 * audio.SampleRate
	// peak is that of the error signal.
	peak = 0.7
	// fadeSamples keeps speech that is cut at maxSamples from ending in a click.
	fadeSamples = audio.SampleRate / 50
)

// decode turns a WAV file of 16-bit mono samples into samples for a mixer. Its errors
// continue a sentence about the file.
func decode(wave []byte) ([]float32, error) {
	if len(wave) < 12 || string(wave[:4]) != "RIFF" || string(wave[8:12]) != "WAVE" {
		return nil, errors.New("is not a WAV file")
	}
	format, data := chunk(wave, "fmt "), chunk(wave, "data")
	if len(format) < 16 {
		return nil, errors.New("does not give its format")
	}
	order := binary.LittleEndian
	encoding, channels, rate, bits := order.Uint16(format), order.Uint16(format[2:]), order.Uint32(format[4:]), order.Uint16(format[14:])
	if encoding != 1 || channels != 1 || bits != 16 || rate < 8000 || rate > audio.SampleRate {
		return nil, errors.New("is not 16-bit mono sound at 8 to 48 kHz")
	}
	samples := resample(data, float64(rate))
	var loudest float32
	for _, sample := range samples {
		loudest = max(loudest, sample, -sample)
	}
	if loudest == 0 {
		return nil, errors.New("is silent")
	}
	for i := range samples {
		fade := min(1, float32(len(samples)-1-i)/fadeSamples)
		samples[i] *= fade * peak / loudest
	}
	return samples, nil
}

// chunk returns the content of a WAV file's first chunk of a name, or nil. A program that
// writes to a pipe cannot know the length, so a chunk may claim more than there is.
func chunk(wave []byte, name string) []byte {
	for rest := wave[12:]; len(rest) >= 8; {
		content := rest[8:]
		length := int(min(uint64(binary.LittleEndian.Uint32(rest[4:])), uint64(len(content))))
		if string(rest[:4]) == name {
			return content[:length]
		}
		rest = content[min(length+length%2, len(content)):]
	}
	return nil
}

// resample interpolates linearly, which is enough for speech at a rate that only rises.
func resample(data []byte, rate float64) (samples []float32) {
	at := func(i int) float64 { return float64(int16(binary.LittleEndian.Uint16(data[2*i:]))) }
	for n := range maxSamples {
		position := float64(n) * rate / audio.SampleRate
		i := int(position)
		if i+1 >= len(data)/2 {
			break
		}
		samples = append(samples, float32(at(i)+(at(i+1)-at(i))*(position-float64(i))))
	}
	return samples
}
