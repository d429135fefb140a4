package sim

import (
	"math"
	"math/rand/v2"
)

// smoothNoise is band-limited noise. Being a function of time alone, it is the same
// however the simulator is stepped.
type smoothNoise [6]struct{ amplitude, radiansPerSecond, phase float64 }

func newSmoothNoise(random *rand.Rand, rms, lowHertz, highHertz float64) (w smoothNoise) {
	for i := range w {
		w[i].amplitude = rms * math.Sqrt(2/float64(len(w)))
		w[i].radiansPerSecond = 2 * math.Pi * lowHertz * math.Pow(highHertz/lowHertz, random.Float64())
		w[i].phase = 2 * math.Pi * random.Float64()
	}
	return w
}

func (w *smoothNoise) at(seconds float64) (sum float64) {
	for _, tone := range w {
		sum += tone.amplitude * math.Sin(tone.radiansPerSecond*seconds+tone.phase)
	}
	return sum
}
