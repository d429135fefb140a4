package sim

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// State is what a simulation needs, beside its plan, to go on after a restart. It is
// saved as JSON, in radians, metres, kilograms and seconds.
type State struct {
	Time     time.Time     `json:"time"`
	Aircraft aircraftState `json:"aircraft"`
	// Attitude turns TARF into ICRS. Its real part is first.
	Attitude [4]float64 `json:"attitude"`
	Faults   []string   `json:"faults,omitempty"`
}

// aircraftState is needed because the crew and the executor take the aircraft off the
// plan's track.
type aircraftState struct {
	Latitude      float64 `json:"latitude"`
	Longitude     float64 `json:"longitude"`
	Height        float64 `json:"height"`
	Heading       float64 `json:"heading"`
	Pitch         float64 `json:"pitch"`
	Bank          float64 `json:"bank"`
	Airspeed      float64 `json:"airspeed"`
	VerticalSpeed float64 `json:"vertical_speed"`
	Turning       bool    `json:"turning"`
	OnGround      bool    `json:"on_ground"`

	Target         *[3]float64 `json:"target,omitempty"`
	Released       bool        `json:"released"`
	HeldHeading    float64     `json:"held_heading"`
	AssignedHeight float64     `json:"assigned_height"`
}

// State returns the present state.
func (s *Simulator) State() State {
	a, f := s.aircraft, &s.aircraft.flight
	q := s.observer.AstrometricAttitude(s.telescope.irf.Mul(s.telescope.state.Attitude))
	state := State{Time: f.Time, Attitude: [4]float64{q.W, q.X, q.Y, q.Z}, Faults: slices.Clone(s.activeFaults)}
	if a.crew == nil {
		return state
	}
	state.Aircraft = aircraftState{
		Latitude: f.Site.Latitude, Longitude: f.Site.Longitude, Height: f.Site.HeightMetres,
		Heading: a.heading, Pitch: a.pitch, Bank: a.bank, Airspeed: f.TrueAirspeed, VerticalSpeed: f.VerticalSpeed,
		Turning: f.Turning, OnGround: f.OnGround,
		Released: a.crew.released, HeldHeading: a.crew.heldHeading, AssignedHeight: a.crew.assignedHeight,
	}
	if t := a.crew.target; t != nil {
		state.Aircraft.Target = &[3]float64{t.X, t.Y, t.Z}
	}
	return state
}

// Check returns an error for a state that no simulation can have been in.
func (s State) Check() error {
	for _, name := range s.Faults {
		if faults[name] == nil {
			return fmt.Errorf("no fault is called %q", name)
		}
	}
	q := s.Attitude
	if s.Time.IsZero() || math.Abs(q[0]*q[0]+q[1]*q[1]+q[2]*q[2]+q[3]*q[3]-1) > 1e-3 {
		return errors.New("it lacks the time or the attitude")
	}
	return nil
}

// resume puts an aircraft that has joined its plan where it really was.
func (a *aircraft) resume(saved aircraftState) {
	f, c := &a.flight, a.crew
	f.Site = astrometry.Site{Latitude: saved.Latitude, Longitude: saved.Longitude, HeightMetres: saved.Height}
	f.TrueAirspeed, f.VerticalSpeed = saved.Airspeed, saved.VerticalSpeed
	f.Turning, f.OnGround = saved.Turning, saved.OnGround
	f.Phase = c.phase(f.Time) // the plan may have landed an aircraft that is late
	a.heading, a.pitch, a.bank = saved.Heading, saved.Pitch, saved.Bank
	c.released, c.heldHeading, c.assignedHeight = saved.Released, saved.HeldHeading, saved.AssignedHeight
	if t := saved.Target; t != nil {
		c.target = &sky.Vector{X: t[0], Y: t[1], Z: t[2]}
	}
	c.follow(f)
	air := c.weather(f)
	a.sampleAir(air)
	a.sampleMotion(air.wind)
}

// anglesAt returns the telescope's angles for a saved attitude.
func (s *Simulator) anglesAt(q [4]float64) hardware.Angles {
	observed := s.observer.ObservedAttitude(sky.Rotation{W: q[0], X: q[1], Y: q[2], Z: q[3]})
	return withinTravel(hardware.AnglesOf(s.cradle().Inverse().Mul(observed)))
}
