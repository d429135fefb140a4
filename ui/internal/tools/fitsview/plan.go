package fitsview

import (
	"fmt"
	"math"
	"math/cmplx"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
)

// The longest throws, in arcseconds. The secondary mirror limits the chop, and a longer
// move than this would not be a nod.
const maxChop, maxNod = 2250, 7200

// throw is a step on the sky in arcseconds, north as its real part and east as its
// imaginary one, so that its phase is a position angle.
type throw complex128

func throwAt(arcsec, degrees float64) throw { return throw(cmplx.Rect(arcsec, degrees*sky.Degree)) }

func (t throw) arcsec() float64  { return cmplx.Abs(complex128(t)) }
func (t throw) degrees() float64 { return sky.Wrap(cmplx.Phase(complex128(t))) / sky.Degree }

// rounded returns the throw in whole arcseconds and degrees, from 1″ to maxArcsec long.
func (t throw) rounded(maxArcsec float64) throw {
	return throwAt(max(1, min(math.Round(t.arcsec()), maxArcsec)), math.Round(t.degrees()))
}

type nodKind int

const (
	noNod nodKind = iota
	// matchedNod has the chop's throw, so that the target is in one chop beam at A and
	// in the other at B.
	matchedNod
	freeNod
)

// plan is an observation laid out on the sky.
type plan struct {
	// mode is the instrument and the cameras in the telescope's frame, or nil for none.
	mode   *imaging.Scene
	target sky.Vector
	// angle is the position angle of the instrument's upward direction, in degrees.
	angle    float64
	chopping bool
	nodding  nodKind
	// chop leads from the plus beam to the minus one, and nod from A to B.
	chop, nod throw
}

func (p plan) northUp() sky.Rotation {
	ra, dec := p.target.LonLat()
	return sky.Attitude(ra, dec, 0)
}

// at returns where a throw leads from the target.
func (p plan) at(t throw) sky.Vector {
	return p.northUp().Apply(sky.Vector{X: imag(t) * sky.Arcsecond, Y: real(t) * sky.Arcsecond, Z: 1}.Unit())
}

// throwTo is the inverse of at.
func (p plan) throwTo(direction sky.Vector) throw {
	v := p.northUp().Inverse().Apply(direction)
	return throw(complex(v.Y, v.X) / complex(max(v.Z, 0.01)*sky.Arcsecond, 0))
}

func (p plan) nodThrow() throw {
	if p.nodding == matchedNod {
		return p.chop
	}
	return p.nod
}

// fractionBefore is the fraction of a throw that lies before the target. A chop or a nod
// alone starts on the target. When both are used, each is centred on the target.
func (p plan) fractionBefore() throw {
	if p.chopping && p.nodding != noNod {
		return 0.5
	}
	return 0
}

// ends returns a throw's first beam and its second.
func (p plan) ends(t throw) [2]throw {
	return [2]throw{-p.fractionBefore() * t, (1 - p.fractionBefore()) * t}
}

// beams returns the sky that the boresight sees in each beam.
func (p plan) beams() (marks []imaging.Mark) {
	chopAbout := func(name string, pointing throw) {
		if !p.chopping {
			return
		}
		for i, end := range p.ends(p.chop) {
			sign := [...]string{"+", "−"}[i]
			marks = append(marks, imaging.Mark{Kind: imaging.MarkChopBeam, Name: name + sign, Direction: p.at(pointing + end)})
		}
	}
	if p.nodding == noNod {
		chopAbout("", 0)
		return marks
	}
	for i, end := range p.ends(p.nodThrow()) {
		name := [...]string{"A", "B"}[i]
		marks = append(marks, imaging.Mark{Kind: imaging.MarkNodBeam, Name: name, Direction: p.at(end)})
		chopAbout(name, end)
	}
	return marks
}

// scene puts the instrument's boresight on the target, at the plan's angle.
func (p plan) scene() (scene imaging.Scene) {
	if p.mode == nil {
		return scene
	}
	footprint, boresight := *p.mode.Footprint, p.mode.Marks[0]
	detector := footprint.Projection.Attitude
	atBoresight := sky.Between(detector.LineOfSight(), boresight.Direction).Mul(detector)
	ra, dec := p.target.LonLat()
	telescope := sky.Attitude(ra, dec, p.angle*sky.Degree).Mul(atBoresight.Inverse())
	footprint.Projection.Attitude = telescope.Mul(detector)
	boresight.Direction = p.target
	scene = imaging.Scene{Cameras: p.mode.Cameras, Footprint: &footprint, Marks: append(p.beams(), boresight)}
	for i := range scene.Cameras {
		scene.Cameras[i].Attitude = telescope.Mul(scene.Cameras[i].Attitude)
	}
	return scene
}

// script returns the commands that set the plan up.
func (p plan) script() (lines []string) {
	if p.mode == nil {
		return nil
	}
	// SCL's angles run clockwise, and point at the first beam.
	bearing := func(t throw) float64 { return math.Mod(math.Round(10*(540-t.degrees())), 3600) / 10 }
	f := p.mode.Footprint
	attributes := []string{fmt.Sprintf("vpa=%.1f", p.angle)}
	lines = []string{"coord.instrument name=" + f.Instrument, f.Instrument + ".mode current=" + panel.Word(f.Mode)}
	if p.chopping {
		const chopTiming = " profile=2 frequency=4 tip=0 tilt=0 phase=0 settling_time=10 sync_src=internal"
		chop := fmt.Sprintf("sma.chop amplitude=%.6g amp2=0 pos_ang=%g coord_sys=erf", p.chop.arcsec()/2, bearing(p.chop))
		lines = append(lines, chop+chopTiming)
		if p.nodding == noNod {
			attributes = append(attributes, "chop=plus")
		}
	}
	lines = append(lines, "ta_pos.goto pos="+format.Position("planned", p.target, attributes...))
	if p.nodding != noNod {
		ends := p.ends(p.nodThrow())
		nod := fmt.Sprintf("nod.define amplitude=%.6g amp2=%.6g pos_angle=%g coord_sys=erf profile=2",
			ends[0].arcsec(), ends[1].arcsec(), bearing(p.nodThrow()))
		lines = append(lines, nod, "nod.goto pos=a")
	}
	return lines
}
