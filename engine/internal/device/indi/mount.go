package indi

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// The standard properties of a mount.
const (
	placeOfDate = "EQUATORIAL_EOD_COORD"
	placeJ2000  = "EQUATORIAL_COORD"
	onNewPlace  = "ON_COORD_SET"
	abortMotion = "TELESCOPE_ABORT_MOTION"
	trackState  = "TELESCOPE_TRACK_STATE"
	parkState   = "TELESCOPE_PARK"
	pierSide    = "TELESCOPE_PIER_SIDE"
	geographic  = "GEOGRAPHIC_COORD"
)

const (
	// sameSite allows for mounts that keep their site in whole minutes of arc.
	sameSite = 0.05 * sky.Degree
	// quickGoto is how long a mount has to say Busy, before its Ok is taken as the answer.
	quickGoto = 1500 * time.Millisecond
)

// Mount drives an equatorial mount. It implements hardware.Mount, for one goroutine.
type Mount struct {
	device   *Device
	settings settings.INDI
	site     astrometry.Site

	// These belong to one session of the device. settingSite is nil unless the mount was
	// given the site.
	session      uint64
	checkedSite  bool
	settingSite  *Request
	replacedSite *astrometry.Site
}

// NewMount returns the driver of the mount that the settings name.
func NewMount(client *Client, config settings.INDI, site astrometry.Site) *Mount {
	return &Mount{device: client.Device(config.Mount).Use(), settings: config, site: site}
}

// Step gives a mount that has just connected the site, if it has another. That moves nothing.
func (m *Mount) Step() {
	session := m.device.Session()
	if m.device.Problem() != nil || m.checkedSite && session == m.session {
		return
	}
	m.session, m.checkedSite, m.settingSite, m.replacedSite = session, true, nil, nil
	m.replacedSite = m.otherSite(m.device.Property(geographic))
	if m.replacedSite != nil {
		m.settingSite = m.device.Send(Demand{
			What: "the site", Property: geographic,
			Values: []Value{
				Number("LAT", m.site.Latitude/sky.Degree), Number("LONG", sky.Wrap(m.site.Longitude)/sky.Degree),
				Number("ELEV", m.site.HeightMetres),
			},
			Ended: func(p Property, _ bool) bool { return m.otherSite(p) == nil },
		})
	}
}

// otherSite returns the mount's site if that is not ours.
func (m *Mount) otherSite(p Property) *astrometry.Site {
	site := astrometry.Site{Latitude: p.Number("LAT") * sky.Degree, Longitude: sky.WrapSigned(p.Number("LONG") * sky.Degree)}
	if math.Abs(site.Latitude-m.site.Latitude) > sameSite || math.Abs(sky.WrapSigned(site.Longitude-m.site.Longitude)) > sameSite {
		return &site
	}
	return nil
}

func (m *Mount) place() Property {
	if p := m.device.Property(placeOfDate); p.Defined() {
		return p
	}
	return m.device.Property(placeJ2000)
}

// Problem implements hardware.Link.
func (m *Mount) Problem() error {
	if err := m.device.Problem(); err != nil {
		return err
	}
	p := m.place()
	ra, dec := p.Number("RA"), p.Number("DEC")
	unread := ra == 0 && dec == 0 && p.lastSet == 0 // a driver defines its place before it has read it
	switch {
	case !p.Defined():
		return fmt.Errorf("%s is not an equatorial mount: it has no %s", m.device.name, placeOfDate)
	case !(math.Abs(ra) <= 24 && math.Abs(dec) <= 90.1):
		return fmt.Errorf("%s reports the impossible place RA %g h, Dec %g deg", m.device.name, ra, dec)
	case unread || !m.checkedSite || m.session != m.device.Session() || m.isSettingSite():
		return fmt.Errorf("%s is %w", m.device.name, ErrConnecting)
	}
	return nil
}

func (m *Mount) isSettingSite() bool {
	if m.settingSite == nil {
		return false
	}
	ended, _ := m.settingSite.Outcome() // State reports a site that stays wrong
	return !ended
}

// State implements hardware.Mount.
func (m *Mount) State() hardware.MountState {
	place, park, track := m.place(), m.device.Property(parkState), m.device.Property(trackState)
	state := hardware.MountState{
		RA: place.Number("RA") * sky.Hour, Dec: place.Number("DEC") * sky.Degree,
		J2000:    place.Name == placeJ2000 || m.settings.Coordinates == settings.J2000,
		PierSide: m.pierSide(),
		Parked:   park.IsOn("PARK") && park.State != Busy && park.State != Alert,
		Tracking: track.IsOn("TRACK_ON") || !track.Defined() && place.State == Ok,
	}
	// Some drivers leave the place Busy after parking.
	state.Slewing = !state.Parked && (place.State == Busy || park.State == Busy)
	if site := m.otherSite(m.device.Property(geographic)); site != nil {
		state.Unfit = fmt.Errorf("%s has its site at latitude %.2f, longitude %.2f, which is not the one in settings.toml",
			m.device.name, site.Latitude/sky.Degree, site.Longitude/sky.Degree)
	} else {
		state.ReplacedSite = m.replacedSite
	}
	return state
}

func (m *Mount) pierSide() hardware.PierSide {
	p := m.device.Property(pierSide)
	west, east := p.IsOn("PIER_WEST"), p.IsOn("PIER_EAST")
	switch {
	case west == east || m.settings.PierSide == settings.PierIgnored || m.settings.PierSide == settings.PierNone:
		return hardware.NoPierSide
	case west != (m.settings.PierSide == settings.PierReversed):
		return hardware.PierWest
	}
	return hardware.PierEast
}

// Goto implements hardware.Mount.
func (m *Mount) Goto(ra, dec float64) hardware.Request {
	action := "TRACK"
	if _, ok := m.device.Property(onNewPlace).Element(action); !ok {
		action = "SLEW"
	}
	return &gotoRequest{
		mount: m, ra: ra, dec: dec,
		step: m.device.Send(Demand{
			What: "the goto", Property: onNewPlace, Values: []Value{On(action)},
			Ended: func(p Property, _ bool) bool { return p.IsOn(action) },
		}),
		// Another client may have left the mount set to sync. The place must then wait for the
		// change, or the mount would claim to be there without moving.
		mustWait: !m.device.Property(onNewPlace).IsOn(action),
	}
}

// gotoRequest is the two demands of a goto. The place is sent by Outcome, so a goto that
// is given up before then is never sent.
type gotoRequest struct {
	mount          *Mount
	ra, dec        float64
	step           *Request
	mustWait, sent bool
}

func (g *gotoRequest) Outcome() (bool, error) {
	ended, err := g.step.Outcome()
	device := g.mount.device
	switch {
	case g.sent && device.Property(abortMotion).lastSet > g.step.after && err == nil:
		return true, fmt.Errorf("the goto is %w: something else has stopped %s", hardware.ErrRefused, device.name)
	case g.sent || err != nil || g.mustWait && !ended:
		return ended, err
	}
	began := time.Now()
	g.sent = true
	g.step = device.Send(Demand{
		What: "the goto", Property: g.mount.place().Name, Abort: abortMotion,
		Values: []Value{Number("RA", sky.Wrap(g.ra)/sky.Hour), Number("DEC", g.dec/sky.Degree)},
		Ended: func(p Property, wasBusy bool) bool {
			there := sky.Direction(p.Number("RA")*sky.Hour, p.Number("DEC")*sky.Degree).Separation(sky.Direction(g.ra, g.dec))
			isQuick := p.State == Ok && time.Since(began) > quickGoto && there < g.mount.settings.ArrivalArcsec*sky.Arcsecond
			return p.State != Busy && wasBusy || isQuick
		},
	})
	return g.step.Outcome()
}

// Stop implements hardware.Mount.
func (m *Mount) Stop() hardware.Request {
	return m.device.Send(Demand{What: "the stop", Property: abortMotion, Values: []Value{On("ABORT")}})
}

// SetTracking implements hardware.Mount.
func (m *Mount) SetTracking(on bool) hardware.Request {
	what, name := "the start of tracking", "TRACK_ON"
	if !on {
		what, name = "the end of tracking", "TRACK_OFF"
	}
	if !on && !m.device.Property(trackState).Defined() {
		return m.Stop()
	}
	return m.device.Send(Demand{
		What: what, Property: trackState, Values: []Value{On(name)},
		Ended: func(p Property, _ bool) bool { return p.IsOn(name) }, // Busy here means that it tracks
	})
}

// SetParked implements hardware.Mount.
func (m *Mount) SetParked(parked bool) hardware.Request {
	what, name := "the parking", "PARK"
	if !parked {
		what, name = "the unparking", "UNPARK"
	}
	return m.device.Send(Demand{
		What: what, Property: parkState, Values: []Value{On(name)}, Abort: abortMotion,
		Ended: func(p Property, wasBusy bool) bool { return p.State != Busy && (wasBusy || p.IsOn(name)) },
	})
}

// pulseElements gives each direction's property and element, and the opposite element.
var pulseElements = [...]struct{ property, element, opposite string }{
	hardware.PulseNorth: {"TELESCOPE_TIMED_GUIDE_NS", "TIMED_GUIDE_N", "TIMED_GUIDE_S"},
	hardware.PulseSouth: {"TELESCOPE_TIMED_GUIDE_NS", "TIMED_GUIDE_S", "TIMED_GUIDE_N"},
	hardware.PulseWest:  {"TELESCOPE_TIMED_GUIDE_WE", "TIMED_GUIDE_W", "TIMED_GUIDE_E"},
	hardware.PulseEast:  {"TELESCOPE_TIMED_GUIDE_WE", "TIMED_GUIDE_E", "TIMED_GUIDE_W"},
}

// Pulse implements hardware.Mount.
func (m *Mount) Pulse(direction hardware.PulseDirection, length time.Duration) hardware.Request {
	if length < time.Millisecond {
		return failed(fmt.Errorf("a guide pulse of %v is %w: the shortest is 1 ms", length, hardware.ErrRefused))
	}
	names, end := pulseElements[direction], time.Now().Add(length)
	return m.device.Send(Demand{
		What: "the guide pulse", Property: names.property,
		Values: []Value{Number(names.element, float64(length.Milliseconds())), Number(names.opposite, 0)},
		// Some drivers answer as soon as the pulse has begun.
		Ended: func(p Property, _ bool) bool { return p.State != Busy && time.Now().After(end) },
	})
}
