package audio

import (
	"encoding/binary"
	"math"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

func loudMixer() *Mixer {
	var m Mixer
	m.Set(MD, Setting{Selected: true, Volume: 1})
	m.Set(TO, Setting{Selected: true, Volume: 1})
	return &m
}

func listen(t *testing.T, m *Mixer, d time.Duration) []float32 {
	t.Helper()
	raw := make([]byte, samplesIn(d)*bytesPerSample)
	if n, err := m.Read(raw); n != len(raw) || err != nil {
		t.Fatalf("Read = %d, %v; want %d", n, err, len(raw))
	}
	samples := make([]float32, samplesIn(d))
	if _, err := binary.Decode(raw, binary.LittleEndian, samples); err != nil {
		t.Fatal(err)
	}
	return samples
}

func alone(t *testing.T, sound Sound, d time.Duration) []float32 {
	m := loudMixer()
	m.Play(sound, TO)
	return listen(t, m, d)
}

func peak(samples []float32) float32 { return max(slices.Max(samples), -slices.Min(samples)) }

// clickiness is the peak of the sixth difference, a high-pass filter. It passes
// a step at ten times its height and a 3.5 kHz tone at a hundredth.
func clickiness(samples []float32) float32 {
	filtered := append(make([]float32, 0, len(samples)+8), 0, 0, 0, 0, 0, 0)
	filtered = append(filtered, samples...)
	for range 6 {
		for i := range len(filtered) - 1 {
			filtered[i] = filtered[i+1] - filtered[i]
		}
		filtered = filtered[:len(filtered)-1]
	}
	return peak(filtered)
}

const clickLimit = 0.01

func TestSoundsAreDistinctUnclippedAndClickFree(t *testing.T) {
	var heard [][]float32
	for sound := range soundCount {
		samples := alone(t, sound, 2*time.Second)
		if p := peak(samples); p < 0.15 || p > 1 {
			t.Errorf("sound %d peaks at %v", sound, p)
		}
		if c := clickiness(samples); c > clickLimit {
			t.Errorf("sound %d clicks: %v", sound, c)
		}
		if slices.ContainsFunc(heard, func(other []float32) bool { return slices.Equal(other, samples) }) {
			t.Errorf("sound %d repeats another", sound)
		}
		heard = append(heard, samples)
	}
	cut := append(alone(t, Error, 50*ms+300*time.Microsecond), make([]float32, 10)...)
	if clickiness(cut) <= clickLimit {
		t.Error("the measure misses a note that is cut off")
	}
}

func TestInterruptionsDoNotClick(t *testing.T) {
	for name, interrupt := range map[string]func(*Mixer){
		"withdrawn": func(m *Mixer) { m.Withdraw(Error, TO) },
		"muted":     func(m *Mixer) { m.Set(TO, Setting{}) },
		"quieter":   func(m *Mixer) { m.Set(TO, Setting{Selected: true, Volume: 0.2}) },
		"overtaken": func(m *Mixer) { m.Play(Fatal, MD) },
	} {
		m := loudMixer()
		m.Play(Error, TO)
		samples := listen(t, m, 50*ms+300*time.Microsecond)
		interrupt(m)
		if c := clickiness(append(samples, listen(t, m, 2*time.Second)...)); c > clickLimit {
			t.Errorf("%s: clicks: %v", name, c)
		}
	}
}

func TestWorstIsHeardFirstAndRepeatsFold(t *testing.T) {
	m := loudMixer()
	for range 1000 {
		m.Play(Info, MD)
		m.Play(Fatal, MD, TO)
		m.Play(Warning, TO)
	}
	got := listen(t, m, 5*time.Second)
	want := slices.Concat(waveforms()[Fatal], waveforms()[Warning], waveforms()[Info])
	if !slices.Equal(got[:len(want)], want) || peak(got[len(want):]) != 0 {
		t.Error("want the fatal, warning and info sounds once each, then silence")
	}
}

func TestWithdrawnSoundStopsUnlessTheOtherChannelWantsIt(t *testing.T) {
	m := loudMixer()
	m.Play(Fatal, MD, TO)
	listen(t, m, 50*ms)
	m.Withdraw(Fatal, MD)
	if peak(listen(t, m, 100*ms)[samplesIn(2*fadeTime):]) < 0.3 {
		t.Error("the TO channel fell silent too")
	}
	m.Withdraw(Fatal, TO)
	if p := peak(listen(t, m, time.Second)[samplesIn(2*fadeTime):]); p != 0 {
		t.Errorf("still sounding at %v", p)
	}
}

func TestSelectionVolumeAndTimedMute(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		full := peak(alone(t, Error, time.Second))
		var m Mixer
		level := func(channel Channel) float32 {
			m.Play(Error, channel)
			return peak(listen(t, &m, time.Second)) / full
		}
		m.Set(TO, Setting{Selected: true, Volume: 0.5, MutedUntil: time.Now().Add(time.Minute)})
		m.Set(MD, Setting{Volume: 1})
		if level(MD) != 0 || level(TO) != 0 {
			t.Error("an unselected or muted channel sounds")
		}
		time.Sleep(time.Minute)
		if got := level(TO); math.Abs(float64(got)-0.25) > 1e-6 {
			t.Errorf("after the mute, half volume gives %v of full amplitude; want 0.25", got)
		}
	})
}
