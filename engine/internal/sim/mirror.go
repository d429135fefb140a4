package sim

import (
	"math"
	"math/cmplx"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/sim/ccd"
	"mccs/imaging/sky"
)

// The true model of focus, in micrometres of the mirror's travel and arcseconds of
// blur.
const (
	flangeFocusAtZeroCelsius = -1700
	focusPerKelvin           = -10
	blurPerMicron            = 0.05
	// A shifted or turned mirror, and sag, are drawn as blur too.
	blurPerShiftMicron = 0.002
	blurPerTurnArcsec  = 0.004
	blurPerSagDegree   = 0.12

	thermalLagSeconds = 300

	startingFocusMM = 300
	// fpiFocusSpeed is in millimetres a second. The mirror keeps pace with it.
	fpiFocusSpeed = 100
)

// stage implements hardware.Stage.
type stage struct{ position, goal, speed float64 }

func (s *stage) Position() float64       { return s.position }
func (s *stage) MoveTo(position float64) { s.goal = position }
func (s *stage) Moving() bool            { return s.position != s.goal }

func (s *stage) advance(seconds float64) {
	if math.Abs(s.goal-s.position) <= s.speed*seconds {
		s.position = s.goal
	}
	s.position = approach(s.position, s.goal, s.speed*seconds)
}

// mirror implements hardware.Mirror.
type mirror struct {
	wave     hardware.Wave
	centring hardware.Centring
	focus    stage
	celsius  float64
	// The optics sag in proportion to the difference between these two elevations.
	elevation, compensatedAt float64
	// A mechanism's true deflection is its demand multiplied by its response.
	tcmResponse, fcmResponse hardware.Deflection

	seen []ccd.Beam
}

func newMirror(airCelsius, elevation float64) *mirror {
	m := &mirror{celsius: airCelsius, elevation: elevation, compensatedAt: elevation, tcmResponse: 1, fcmResponse: 1}
	best := m.focusFor(startingFocusMM)
	m.focus = stage{best, best, fpiFocusSpeed * hardware.MirrorMicronsPerMM}
	return m
}

func (m *mirror) Chop(wave hardware.Wave) {
	m.wave = wave
	m.wave.Points = slices.Clone(wave.Points)
}

func (m *mirror) Centre(centring hardware.Centring) { m.centring = centring }
func (m *mirror) Focus() hardware.Stage             { return &m.focus }
func (m *mirror) Compensate()                       { m.compensatedAt = m.elevation }
func (m *mirror) Celsius() float64                  { return m.celsius }

func (m *mirror) advance(seconds, airCelsius, elevation float64) {
	m.focus.advance(seconds)
	m.celsius += (airCelsius - m.celsius) * -math.Expm1(-seconds/thermalLagSeconds)
	m.elevation = elevation
}

// focusFor returns the mirror's position that puts the focus a given distance forward
// of the flange.
func (m *mirror) focusFor(millimetres float64) float64 {
	return flangeFocusAtZeroCelsius + focusPerKelvin*m.celsius + hardware.MirrorMicronsPerMM*millimetres
}

// blurArcsec returns the diameter of a point's image on a detector.
func (m *mirror) blurArcsec(detectorMM float64) float64 {
	defocus := blurPerMicron * (m.focus.position - m.focusFor(detectorMM))
	coma := blurPerShiftMicron*cmplx.Abs(m.centring.Shift) + blurPerTurnArcsec*cmplx.Abs(m.centring.Turn)/sky.Arcsecond
	return math.Hypot(math.Hypot(defocus, coma), blurPerSagDegree*(m.elevation-m.compensatedAt)/sky.Degree)
}

// deflection returns where the line of sight really is when the chopper is sent to a point.
func (m *mirror) deflection(point hardware.Deflection) hardware.Deflection {
	return point*m.tcmResponse + m.centring.Deflection()*m.fcmResponse
}

// beams returns the chop beams that show in an exposure whose middle is now. An
// exposure of half a cycle or longer is taken to be synchronised with the chop, and
// shows all the beams equally.
func (m *mirror) beams(now time.Time, integration time.Duration) []ccd.Beam {
	w := &m.wave
	m.seen = m.seen[:0]
	add := func(point hardware.Deflection, duty float64) {
		d := m.deflection(point)
		if duty > 0 {
			m.seen = append(m.seen, ccd.Beam{X: real(d), Y: imag(d), Duty: duty})
		}
	}
	if len(w.Points) == 0 {
		add(0, 1)
	}
	count := float64(len(w.Points))
	cycles := w.Hertz * integration.Seconds()
	useful := 1 - count*w.Hertz*w.Settling.Seconds()
	middle := now.Add(-w.Phase).Sub(now.Truncate(time.Hour)).Seconds() * w.Hertz
	for i, point := range w.Points {
		share := 1 / count
		if cycles > 0 && cycles < 0.5 {
			apart := math.Abs(math.Remainder(middle-(float64(i)+0.5)/count, 1))
			share = min((cycles+share)/2-apart, cycles, share) / cycles
		}
		add(point, share*useful)
	}
	return m.seen
}
