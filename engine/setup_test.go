package engine_test

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

// setupScript leaves a part of the set-up in every package that has one.
const setupScript = `sim.fault name=imager_misalignment
ta_pos.goto pos=merope(ra=3h46m19.574s dec=23d56m54.08s ra_year=21 dec_year=-44)
coord.aoi_create aoi_id=1 pos=merope column_size=70
coord.aoi_create aoi_id=4 pos=merope camera=ffi
ta_pos.imager_align std=trc_aoi1 corr=trc_aoi4
sma.focus offset=40
ta_pos.fpi_focus offset=3
sma.position r=20 s=0 tip=0 tilt=0
set sma.focus_coef_k=4.5 sma.sky_coord_sys=galrf
forcast.sibs_change xsi=120 ysi=130 move=yes
sma.chop amplitude=40 amp2=0 pos_ang=30 frequency=3 coord_sys=erf phase=0 sync_src=internal
nod.define amplitude=20 amp2=0 pos_angle=30 coord_sys=sirf
dither.define pos=[d1(delta_dec=0.001) d2(delta_dec=-0.001)]
ta_pos.track centroid=trc_aoi1
nod.goto pos=a
dither.next`

const setupItems = `get format=%.4f list=[tracker.aoi1.camera tracker.aoi4.camera trc_aoi1.ref_pos sma.focus.position sma.focus_total_offset ` +
	`tracker.fpi_focus sma.position.r sma.focus_coef_k sma.sky_coord_sys sma.sky_amplitude sma.chop.coord_sys sibs.xsi sibs.ysi ` +
	`nod.amplitude nod.coord_sys nod.current nod.next nod.position dither.sequence dither.current dither.next]`

func trueArcsec(c *enginetest.Client) (ra, dec float64) {
	truth := c.Do("sim.truth").Args
	ra, _ = strconv.ParseFloat(truth[0].Value.Text, 64)
	dec, _ = strconv.ParseFloat(truth[1].Value.Text, 64)
	return ra * 3600, dec * 3600
}

func TestTheSetupComesBackAfterARestartAndNothingStarts(t *testing.T) {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	md := rig.Login("md")
	for line := range strings.Lines(setupScript) {
		md.Do(strings.TrimSpace(line))
	}
	rig.Advance(3 * time.Second)
	before := md.Do(setupItems).Args.String()
	column, row := md.Float("merope.xffi"), md.Float("merope.yffi")
	ra, dec := trueArcsec(md)

	rig.Restart()
	md = rig.Login("md")
	rig.Advance(15 * time.Second)
	if after := md.Do(setupItems).Args.String(); after != before {
		t.Errorf("before the restart: %s\nand after it:       %s", before, after)
	}
	md.Within("merope.xffi", column, 0.3) // the FFI's alignment is 5 pixels
	md.Within("merope.yffi", row, 0.3)
	if raNow, decNow := trueArcsec(md); math.Hypot(raNow-ra, decNow-dec) > 1.5 {
		t.Errorf("the telescope moved by %.1f and %.1f arcsec", raNow-ra, decNow-dec)
	}
	md.Reads("tracker.loop.status", "off")
	md.Reads("tracker.mirror.chopping", "0")
	if alarms := md.Text("cfm_alarms"); !strings.Contains(alarms, "stopped the chop, the tracking") {
		t.Errorf("the alarms are %s", alarms)
	}

	// The nod still lies about the target, and the same star is tracked.
	md.Do("ta_pos.track")
	md.Reads("ta_pos.track.centroid", "trc_aoi1")
	md.Do("nod.goto pos=b")
	if raNow, decNow := trueArcsec(md); math.Abs(math.Hypot((raNow-ra)*math.Cos(24*math.Pi/180), decNow-dec)-40) > 1.5 {
		t.Errorf("the nod from a to b moved by %.1f and %.1f arcsec", raNow-ra, decNow-dec)
	}

	rig.Config.Fresh = true
	rig.Restart()
	md = rig.Login("md")
	md.Reads("tracker.aoi1.state", "undefined")
	md.Reads("dither.sequence", "")
}
