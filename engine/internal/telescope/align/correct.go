package align

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

const (
	// maxCorrection is beyond any error of the avionics, and catches a mistyped coordinate.
	maxCorrection = 5 * sky.Degree
	// Two corrections give the field's rotation if their stars are this far apart,
	// and the gyros have had no time to drift between them.
	minBaseline = 600 * sky.Arcsecond
	maxGap      = 2 * time.Minute
)

// correctionStar is the star that a correction used, and the time of that correction.
type correctionStar struct {
	at        time.Time
	direction sky.Vector
}

func (s *service) handleCorrect(call *command.Call) error {
	if err := s.Pointing.CheckLink(); err != nil {
		return err
	}
	believed, believedVPA, err := s.readBelieved(call)
	if err != nil {
		return err
	}
	g := s.Pointing.Geometry()
	actual, err := s.readActual(call, g, believed)
	if err != nil {
		return err
	}
	moved := believed.Separation(actual)
	roll := s.rollFromPrevious(g.Time(), believed, actual)
	if s.Pointing.IsEquatorial() { // a mount's errors at two stars say nothing of its field's rotation
		roll = 0
	}
	if call.Has("vpa") {
		roll = sky.WrapSigned(call.Float("vpa")*sky.Degree - believedVPA)
	}
	if size := max(moved, math.Abs(roll)); size > maxCorrection {
		return fmt.Errorf("that is a correction of %.1f deg, and the limit is %.0f; check the coordinates, or send coord.init",
			size/sky.Degree, maxCorrection/sky.Degree)
	}
	correction := pointing.Correction{Believed: believed, Actual: actual, Roll: roll}
	if err := s.Pointing.CorrectAndSettle(call, correction); err != nil {
		return err
	}
	disturbed := 0.0
	if !s.previous.at.IsZero() {
		disturbed = correction.Turn().Apply(s.previous.direction).Separation(s.previous.direction)
	}
	s.previous = correctionStar{g.Time(), actual}
	s.Router.Tree.Writer("coord").Float("deltaq", roll/sky.Degree).Float("diag_d", disturbed/sky.Degree).Commit()
	call.Reply("moved", command.Float(moved/sky.Arcsecond, 2))
	return nil
}

// readBelieved returns the place that is to be corrected, as the MCCS has it now.
func (s *service) readBelieved(call *command.Call) (direction sky.Vector, vpa float64, err error) {
	g := s.Pointing.Geometry()
	position, err := s.Pointing.Find(g, "actual")
	if err != nil {
		return direction, 0, err
	}
	direction, vpa = g.Direction(position), g.VPA(position)
	if call.Has("old_vpa") && call.Has("vpa") {
		vpa = call.Float("old_vpa") * sky.Degree
	}
	switch {
	case call.Has("position"):
		direction, err = s.locate(call, "position")
		if err != nil {
			return direction, 0, err
		}
		// A position on the sky has no position angle of its own, so the boresight's is used.
		position, _ = s.Pointing.Find(g, call.Text("position"))
		if position.Name != "" && !position.Frame.OnSky() {
			vpa = g.VPA(position)
		}
	case call.Has("old_ra") || call.Has("old_dec"):
		direction, err = readDirection(call, "old_ra", "old_dec")
	}
	return direction, vpa, err
}

// readActual returns the true direction of the place that is to be corrected.
func (s *service) readActual(call *command.Call, g *pointing.Geometry, believed sky.Vector) (sky.Vector, error) {
	switch known, isKnown := s.Tracker.Known(call.Text("position")); {
	case call.Has("ra") || call.Has("dec"):
		return readDirection(call, "ra", "dec")
	case call.Has("offset"):
		offset, err := s.Pointing.ResolveOffset(call, g, call.Written("offset"))
		if err != nil {
			return believed, err
		}
		if offset.Oriented {
			call.Caution("the offset's angle has no effect; vpa= corrects the field's rotation")
		}
		return g.Displace(believed, offset), nil
	case isKnown:
		return g.Direction(known), nil
	case call.Has("vpa"):
		return believed, nil
	}
	return believed, command.Invalid("coord.correct needs the true place: ra= and dec=, offset=, " +
		"or an AOI that has a reference or was made from a position on the sky")
}

func readDirection(call *command.Call, ra, dec string) (sky.Vector, error) {
	if !call.Has(ra) || !call.Has(dec) {
		return sky.Vector{}, command.Invalid("%s and %s go together", ra, dec)
	}
	return sky.Direction(call.Float(ra)*sky.Hour, call.Float(dec)*sky.Degree), nil
}

// rollFromPrevious returns the turn about this star that keeps the star of the
// previous correction in its place.
func (s *service) rollFromPrevious(now time.Time, believed, actual sky.Vector) float64 {
	last := s.previous.direction
	if now.Sub(s.previous.at).Abs() > maxGap || last.Separation(actual) < minBaseline {
		return 0
	}
	across := func(v sky.Vector) sky.Vector { return v.Sub(actual.Scale(v.Dot(actual))) }
	displaced := across(sky.Between(believed, actual).Apply(last))
	wanted := across(last)
	return math.Atan2(wanted.Cross(displaced).Dot(actual), displaced.Dot(wanted))
}
