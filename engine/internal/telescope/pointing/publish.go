package pointing

import (
	"math"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// The values of coord.pos.*.state.
const (
	stateDeleted       = -1
	stateUninitialized = 0
	stateActive        = 3
)

// The values of coord.pos.*.type_code, which are those of coord.list's type.
const typePosition, typeGuideStar = 0x1, 0x9

// The servo has one mode here, and no correction of flexure.
const servoInertial, flexureCorrectionOff = 1, 1

// detectorItems names a position's items for each frame of pixels.
var detectorItems = []struct {
	frame          Frame
	x, y, attitude string
}{
	{WFIRF, "xwfi", "ywfi", "wfi_quat"},
	{FFIRF, "xffi", "yffi", "ffi_quat"},
	{FPIRF, "xfpi", "yfpi", "fpi_quat"},
	{SIRF, "xsi", "ysi", "si_quat"},
}

// publish updates everything that changes with time.
func (p *Pointing) publish(g *Geometry) {
	p.publishPositions(g, func(*entry) bool { return true })
	p.publishState(g)
}

// A position's items on the sky, and those that say where it lies from the telescope.
var (
	skyItems = []string{
		"ra", "dec", "vpa", "ra_user", "dec_user", "vpa_user", "azim", "alt", "erf_quat", "irf_quat", "irf_u", "irf_v", "irf_w",
	}
	relativeItems = []string{
		"el", "xel", "los", "tarf_quat", "wfi_quat", "ffi_quat", "fpi_quat", "si_quat",
		"xwfi", "ywfi", "xffi", "yffi", "xfpi", "yfpi", "xsi", "ysi",
	}
)

// publishPositions publishes the positions that are due. While the telescope is
// disconnected it withdraws whatever depends on where the telescope points.
func (p *Pointing) publishPositions(g *Geometry, due func(*entry) bool) {
	connected := p.telescope.Connected()
	for _, e := range p.positions.entries {
		switch {
		case !e.defined || !due(e):
		case connected:
			e.publish(g)
		case e.follow == nil && e.Frame.OnSky():
			e.stageOnSky(g)
			e.writer.Withdraw(relativeItems...).Commit()
		default:
			e.writer.Withdraw(skyItems...).Withdraw(relativeItems...).Commit()
		}
	}
}

func (p *Pointing) publishState(g *Geometry) {
	switch {
	case !p.telescope.Connected():
		p.withdrawTelescope()
	case p.mount != nil:
		p.publishMount(g)
		p.publishVelocity(g)
	default:
		p.publishTelescope(g)
		p.publishTargetOffset()
		p.publishRewind(g)
		p.publishVelocity(g)
	}
	stageQuaternion(p.coord, "q_irf_to_erf", g.irf)
	p.coord.Float("lst", g.observer.SiderealTime/sky.Hour).Set(p.boresightItem, p.boresightItem.Value()).Commit()
}

// withdrawTelescope makes what the telescope measures read NotSet.
func (p *Pointing) withdrawTelescope() {
	p.taState.Withdraw("coarse_deg_el", "ta_deg_el", "ta_deg_xel", "ta_deg_los", "fd_deg_el", "fd_deg_xel", "fd_deg_los",
		"irf_deg_el", "irf_deg_xel", "irf_deg_los", "tsc_status", "position",
		"ra.rate", "ra.stdev", "dec.rate", "dec.stdev", "vpa.rate", "vpa.stdev", "rof.rate", "rof.stdev").Commit()
	p.taPos.Withdraw("rewind_trigger", "rewind_target")
	p.withdrawRewindTimes()
	p.coord.Withdraw("sky_los_rate", "vlsr", "vlos", "aoa").Commit()
	p.tracker.Withdraw("sun_angle", "target_offset").Commit()
	p.velocityAt = time.Time{}
}

// degrees converts radians and rounds, so that an angle at its limit does not read as
// past it.
func degrees(angle float64) float64 { return math.Round(angle/sky.Degree*1e10) / 1e10 }

func (p *Pointing) publishTelescope(g *Geometry) {
	w := p.taState.Float("coarse_deg_el", degrees(g.state.CoarseElevation))
	stage := func(el, xel, los string, a hardware.Angles) {
		w.Float(el, degrees(a.Elevation)).Float(xel, degrees(a.CrossElevation)).Float(los, degrees(a.LOS))
	}
	stage("ta_deg_el", "ta_deg_xel", "ta_deg_los", g.state.Angles)
	stage("fd_deg_el", "fd_deg_xel", "fd_deg_los", g.state.Fine())
	stage("irf_deg_el", "irf_deg_xel", "irf_deg_los", hardware.AnglesOf(g.state.Attitude))
	w.Text("tsc_status", "STAB_INERTIAL_ONGOING").Text("position", p.activity())
	p.boresightStats.stage(w, g.boresightAt(g.telescope), g.state.Time)
	w.Commit()
}

// publishTargetOffset publishes only a change, since the offset is constant nearly all the time.
func (p *Pointing) publishTargetOffset() {
	if p.target == nil {
		p.tracker.Withdraw("target_offset").Commit()
		return
	}
	arcsec := math.Round(p.target.Offset.Length()/sky.Arcsecond*10) / 10
	if shown := p.tracker.Item("target_offset").Value(); shown.Status != scl.Valid || shown.Float() != arcsec {
		p.tracker.Float("target_offset", arcsec).Commit()
	}
}

// activity says what the telescope is doing, for ta_state.position.
func (p *Pointing) activity() string {
	switch {
	case p.target == nil:
		return "idle"
	case p.target.path != nil:
		return "scanning from " + p.target.Position.Name
	case p.settled:
		return "on " + p.target.Position.Name
	}
	return "moving to " + p.target.Position.Name
}

func (e *entry) publishUndefined() {
	for _, item := range e.writer.Item("state").Group.Items[1:] {
		e.writer.Unset(item.Def.Name)
	}
	e.writer.Int("state", stateUninitialized).Commit()
}

// stageDefinition stages the items that change only with the definition.
func (e *entry) stageDefinition() {
	w := e.writer
	guidance := &e.Guidance
	typeCode := typePosition
	if e.GuideStar {
		typeCode = typeGuideStar
	}
	w.Int("state", stateActive).Int("type_code", typeCode).Text("coord_sys", string(e.Frame)).Text("equinox", e.Equinox.String())
	w.Float("ra_year", e.Motion.EastPerYear/milliarcsecond).Float("dec_year", e.Motion.NorthPerYear/milliarcsecond)
	w.Float("epoch", e.Motion.Epoch).Text("ephemeris", e.Ephemeris)
	w.Text("chop", string(guidance.Chop)).Bool("inertial", guidance.Inertial).Text("centroid", guidance.Centroid)
	w.Text("rof1", guidance.ROF1).Text("rof2", guidance.ROF2).Text("limb1", guidance.Limb1).Text("limb2", guidance.Limb2)
}

// stageOnSky stages the items of skyItems, and returns the position's place.
func (e *entry) stageOnSky(g *Geometry) place {
	w := e.writer
	position := e.current(g)
	at := g.locate(&position)

	equatorial, _ := g.express(at, ERF, J2000)
	asDefined := equatorial
	if position.Frame == ERF && position.Ephemeris == "" {
		asDefined = position.Coordinates
	}
	w.Float("ra", equatorial.First/sky.Hour).Float("dec", equatorial.Second/sky.Degree).Float("vpa", equatorial.Turn/sky.Degree)
	w.Float("ra_user", asDefined.First/sky.Hour).Float("dec_user", asDefined.Second/sky.Degree).Float("vpa_user", asDefined.Turn/sky.Degree)
	azimuth, altitude := g.observer.AzimuthAltitude(g.observer.Apparent(at.astrometric))
	w.Float("azim", azimuth/sky.Degree).Float("alt", altitude/sky.Degree)
	inIRF := g.irf.Inverse().Mul(at.observed)
	sight := inIRF.LineOfSight()
	w.Float("irf_u", -sight.X).Float("irf_v", -sight.Y).Float("irf_w", sight.Z)
	stageQuaternion(w, "erf_quat", at.icrs)
	stageQuaternion(w, "irf_quat", inIRF)
	return at
}

func (e *entry) publish(g *Geometry) {
	w := e.writer
	at := e.stageOnSky(g)

	if g.mount == nil { // these are the fine drive's angles that would bring the telescope's axis here
		drive := hardware.AnglesToward(g.cradle.Inverse().Apply(at.observed.LineOfSight()))
		w.Float("el", sky.WrapSigned(drive.Elevation-g.state.CoarseElevation)/sky.Degree)
		w.Float("xel", drive.CrossElevation/sky.Degree).Float("los", g.state.Angles.LOS/sky.Degree)
	}

	inTARF := g.telescope.Inverse().Mul(at.observed)
	stageQuaternion(w, "tarf_quat", inTARF)
	for _, items := range detectorItems {
		detector := g.detector(items.frame)
		if detector.StepX == 0 { // the camera is absent
			w.Unset(items.attitude).Unset(items.x).Unset(items.y)
			continue
		}
		stageQuaternion(w, items.attitude, detector.Attitude.Inverse().Mul(inTARF))
		if x, y, ok := detector.ToPixel(g.chopRotation(items.frame, at.beam).Inverse().Apply(inTARF.LineOfSight())); ok {
			w.Float(items.x, x).Float(items.y, y)
		} else {
			w.Unset(items.x).Unset(items.y)
		}
	}
	if e.managed.Stage != nil {
		e.managed.Stage(g, w)
	}
	w.Time("tsc_mcs_hk_pkt_timestamp", g.state.Time).Commit()
}

// stageQuaternion stages a rotation in the order of the ICD's Table 8: the real part first.
func stageQuaternion(w *housekeeping.Writer, name string, r sky.Rotation) {
	r = r.Unit() // or rounding could leave a part above its limit of 1
	w.Float(name, r.W, r.X, r.Y, r.Z)
}

// publishVelocity updates VLSR and VLOS at the interval that coord.vlsr_itvl asks for.
func (p *Pointing) publishVelocity(g *Geometry) {
	if g.Time().Sub(p.velocityAt).Abs().Seconds() < p.coord.Item("vlsr_itvl").Value().Float() {
		return
	}
	p.velocityAt = g.Time()
	v := g.observer.VelocityInLSR(g.flight.Track, g.flight.GroundSpeed)
	if p.mount == nil {
		p.coord.Float("aoa", p.pitch.mean/sky.Degree)
	}
	p.coord.Float("vlsr", v.X, v.Y, v.Z).Float("vlos", v.Dot(g.Boresight(0))).Commit()
}
