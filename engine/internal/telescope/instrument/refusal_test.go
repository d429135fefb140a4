package instrument_test

import (
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestAModeWhoseFocusIsOutOfReachMovesNothing(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	c.Do("sma.temp_focus auto_enable=no")
	c.Do("forcast.set slit_ls24.ta_focus_position_si=950") // the mirror could follow, but the FPI ends at 900
	rig.Advance(5 * time.Second)
	focus := c.Float("sma.focus.position")
	c.Refuses("forcast.mode current=slit_ls24 change_focus=both", scl.Failed, "the FPI's focus would be at 950")
	rig.Advance(2 * time.Second)
	c.Reads("forcast.si_config.current_mode", "imaging")
	c.Within("sma.focus.position", focus, 0)
}

func TestARefusedSetLeavesTheGeometry(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	c.Refuses("set forcast.imaging.x_pixel_boresight_si=20 sma.focus_param_t1=banana", scl.BadValue, "not the full name")
	rig.Advance(time.Second)
	c.Within("coord.pos.sibs.xsi", c.Float("forcast.imaging.x_pixel_boresight_si"), 1e-6)
}
