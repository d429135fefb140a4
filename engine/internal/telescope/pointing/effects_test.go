package pointing_test

import (
	"strings"
	"testing"

	"mccs/assets"
	"mccs/engine/scl"
)

func TestAGotoPastTheEndOfAnEphemerisSaysSo(t *testing.T) {
	rig, c := demo(t)
	rig.WriteFile("modstor/mission_data/ephemeris/old.txt", strings.Replace(comet, "09:00", "08:10", 1))
	wantEnd(t, c.Begin("coord.position name=old(ephemeris=old.txt)"), scl.Success, "old stands still")
	if message := c.Do("ta_pos.goto pos=old").Message(); !strings.Contains(message, "old stands still") {
		t.Errorf("the final response says %q", message)
	}
}

func TestSettingAnalogChopsChangesTheNamesThatAPositionTakes(t *testing.T) {
	rig, c := demo(t)
	hipo, err := assets.Files.ReadFile("instruments/hipo_data.xml")
	if err != nil {
		t.Fatal(err)
	}
	const config = `<DataNode name="si_config">`
	rig.WriteFile("modstor/mccs/config/hipo_data.xml", strings.Replace(string(hipo), config,
		config+`<Value name="analog_chops" rep="STRING" initial="north" dataGroup="true"/>`, 1))
	c.Do("coord.instrument name=hipo")
	c.Do("hipo.set si_config.analog_chops=east")
	c.Do("coord.position name=p1(ra=3 dec=4 chop=east)")
	c.Refuses("coord.position name=p2(ra=3 dec=4 chop=north)", scl.BadValue, "east")
}
