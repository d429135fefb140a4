package pointing_test

import (
	"strings"
	"testing"
	"time"

	"mccs/assets"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// wantUnchanged checks that a command fails, and leaves a list of items as it was.
func wantUnchanged(t *testing.T, c *enginetest.Client, line, items string) {
	t.Helper()
	read := func() string { return c.Do("get list=[" + items + "]").Args.String() }
	before := read()
	if response := c.Try(line); response.Type == scl.Success {
		t.Errorf("%s succeeded", line)
	}
	if after := read(); after != before {
		t.Errorf("%s changed\n%s to\n%s", line, before, after)
	}
}

func wantEnd(t *testing.T, pending *enginetest.Pending, kind scl.ResponseType, words string) {
	t.Helper()
	if response := pending.Finish(); response.Type != kind || !strings.Contains(response.Message(), words) {
		t.Errorf("the answer is %s, want %v with %q", response, kind, words)
	}
}

func TestARefusalTakesBackItsInlineDefinitions(t *testing.T) {
	rig, c := demo(t)
	c.Do("coord.position name=old(ra=3.79 dec=24)")
	c.Do("coord.delta name=step(delta_dec=0.001)")
	const items = "coord.pos.all_names coord.pos.number coord.pos.last_changed coord.pos.last_distributed " +
		"old.dec coord.pos.reference.state coord.pos.temp.state ta_pos.rewind.center"
	definitions := func() string {
		return c.Do("coord.list name=old full=yes").Args.String() + c.Do("coord.list type=offsets full=yes").Args.String()
	}
	before := definitions()
	for _, line := range []string{
		"ta_pos.goto pos=fresh(ra=6 dec=-80)",
		"ta_pos.goto pos=old(dec=-80) reference=old(dec=-70)",
		"ta_pos.goto pos=temp(ra=6 dec=-80) offset=other(delta_dec=1)",
		"ta_pos.offset delta=step(delta_dec=-50)",
		"ta_pos.rewind center=fresh(ra=6 dec=-80)",
		"dither.define pos=[fresh(ra=3.79 dec=24) step(delta_dec=0.01) nosuch]",
		"coord.convert position=old(dec=10) to=erf save_as=sibs",
		"coord.delta from=fresh(ra=1 dec=1) to=nosuch",
		"coord.correct offset=other(delta_dec=20)",
		"coord.delete name=[old step] action=query",
	} {
		wantUnchanged(t, c, line, items)
	}
	if after := definitions(); after != before {
		t.Errorf("the definitions went from %s to %s", before, after)
	}
	rig.Restart()
	c = rig.Login("md")
	c.Within("coord.pos.reference.state", 0, 0)
	c.Refuses("coord.list name=fresh", scl.BadValue, "no position")
	if after := definitions(); after != before {
		t.Errorf("the stored definitions went from %s to %s", before, after)
	}
	c.Do("coord.delete name=old")
	c.Refuses("coord.list name=old", scl.BadValue, "no position")
}

func TestALostLinkRefusesMovesAndChangesNothing(t *testing.T) {
	rig, c := demo(t)
	c.Do("nod.define amplitude=20 pos_angle=0")
	c.Do("dither.define pos=[d1(delta_xsi=5) d2(delta_xsi=0)]")
	c.Do("ta_pos.tweak_define coord_sys=erf mode=scan y=5")
	c.Do("ta_pos.tweak y=1")
	mirror, camera := c.Begin("sma.focus position=4000"), c.Begin("ta_pos.fpi_focus position=900")
	c.Do("sim.fault name=ta_disconnect")
	wantEnd(t, mirror, scl.Failed, "disconnected")
	wantEnd(t, camera, scl.Failed, "disconnected")
	for _, line := range []string{
		"nod.next", "dither.next", "ta_pos.tweak", "forcast.sibs_change xsi=100 ysi=100 move=yes",
		"ta_pos.pattern coord_sys=fpirf points=[[500 512] [540 512]]",
	} {
		wantUnchanged(t, c, line, "nod.current nod.next dither.current dither.next pattern.next_id "+
			"coord.pos.all_names forcast.si_config.imaging.x_pixel_boresight_si")
	}
	rig.Advance(time.Second)
	c.Do("sim.fault name=ta_disconnect active=no")
	rig.Advance(3 * time.Second)
	c.Reads("ta_state.position", "on leg_target")
}

func TestAmp2KeepsItsValue(t *testing.T) {
	_, c := demo(t)
	c.Do("sma.chop amplitude=30 amp2=60 pos_ang=90" + chopSetup)
	c.Do("sma.chop frequency=4")
	c.Within("sma.sky_amp2", 60, 1e-6)
	c.Do("sma.chop amp2=0")
	c.Within("sma.sky_amp2", 30, 1e-6)
	c.Do("nod.define amplitude=30 amp2=60 pos_angle=0")
	c.Do("nod.define pos_angle=90")
	c.Within("nod.beams.b.delta_xel", -60*arcsec, 0.05*arcsec)
}

func TestOnlyOffsetAndHereChangeTheTotalFocusOffset(t *testing.T) {
	rig, c := demo(t)
	rig.Advance(5 * time.Second)
	model := c.Float("sma.focus_fcm_t_calc")
	wantUnchanged(t, c, "sma.focus offset=-7000", "sma.focus.offset sma.focus_total_offset")
	c.Do("sma.focus offset=40")
	c.Do("sma.focus position=100")
	rig.Advance(5 * time.Second)
	c.Within("sma.focus.position", 100, 1)
	c.Within("sma.focus_total_offset", 40, 0)
	c.Do("sma.focus temp_focus=use")
	c.Within("sma.focus.position", model+40, 1)

	// Only the part of a replaced offset that the mirror has moved counts.
	first := c.Begin("sma.focus offset=4000")
	rig.Advance(time.Second)
	c.Do("sma.focus offset=10")
	wantEnd(t, first, scl.Aborted, "replaced by sma.focus")
	c.Within("sma.focus_total_offset", c.Float("sma.focus.position")-model, 1)

	first = c.Begin("ta_pos.fpi_focus position=900")
	c.Do("ta_pos.fpi_focus position=310")
	wantEnd(t, first, scl.Aborted, "replaced by ta_pos.fpi_focus")
	c.Do("coord.aoi_create aoi_id=1 pos=leg_target")
	first = c.Begin("ta_pos.autofocus aoi=trc_aoi1 timeout=90")
	c.Do("ta_pos.fpi_focus position=350")
	wantEnd(t, first, scl.Aborted, "replaced by ta_pos.fpi_focus")
	rig.Advance(3 * time.Second)
	c.Within("tracker.fpi_focus", 350, 0)
}

func TestWhatHasNoEffectIsSaidInTheFinalResponse(t *testing.T) {
	rig, c := demo(t)
	hipo, err := assets.Files.ReadFile("instruments/hipo_data.xml")
	if err != nil {
		t.Fatal(err)
	}
	const config = `<DataNode name="si_config">`
	rig.WriteFile("modstor/mccs/config/hipo_data.xml", strings.Replace(string(hipo), config,
		config+`<Value name="analog_chops" rep="STRING" initial="north south" dataGroup="true"/>`, 1))
	c.Do("coord.instrument name=hipo")
	c.Do("ta_pos.tweak_define coord_sys=fpirf mode=offset")
	for line, words := range map[string]string{
		"nod.define amplitude=10 track_pos_a=nosuch":            "nosuch",
		"nod.set track_pos_b=nosuch":                            "nosuch",
		"coord.position name=p1(ra=3 dec=4 limb1=trc_aoi1)":     "limb1= is only stored",
		"coord.position name=p2(ra=3 dec=4 catalog=nonsense)":   "catalog= is only stored",
		"coord.position name=p3(default=leg_target chop=north)": "chop's centre",
		"ta_pos.tweak y=50":                                     "-1, 0 and +1",
	} {
		wantEnd(t, c.Begin(line), scl.Success, words)
	}
	c.Refuses("coord.position name=p4(ra=3 dec=4 chop=east)", scl.BadValue, "north")
}

func TestTheBeamZeroIsTheChopsCentre(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("sma.chop amplitude=60 pos_ang=0 tip=40 profile=3" + chopSetup)
	c.Do("ta_pos.goto pos=faint(chop=zero)")
	c.Do("sma.stop at_pos=zero")
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
}

func TestAScanningTweakStopsWithItsSession(t *testing.T) {
	rig, c := demo(t)
	c.Do("ta_pos.tweak_define coord_sys=erf mode=scan y=5")
	other := rig.Login("to")
	other.Do("ta_pos.tweak y=1")
	rig.Advance(time.Second)
	c.Reads("ta_state.position", "scanning from leg_target")
	if err := other.Close(); err != nil {
		t.Fatal(err)
	}
	advanceUntilAlert(t, rig, "scan_stopped")
	rig.Advance(time.Second)
	dec := c.Float("sibs.dec")
	rig.Advance(5 * time.Second)
	c.Within("sibs.dec", dec, 0.1*arcsec)
}
