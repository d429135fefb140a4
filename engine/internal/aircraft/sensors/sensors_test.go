package sensors_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const degree = math.Pi / 180

var unwired = strings.Fields("cecs dss hall_effect hepa_filter si_patch vacuum_pump")

func start(t *testing.T, config engine.Config) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, config)
	return rig, rig.Login("md")
}

func TestAirDataMatchesTheStandardAtmospheresTable(t *testing.T) {
	_, c := start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: -43.5, LongitudeDeg: 172.5, AltitudeFt: 40000, HeadingDeg: 270}})
	c.Within("adc_2_2hz.static_outside_air_press", 5.538, 0.002)
	c.Within("adc_2_2hz.static_air_temp", -56.5, 0.01)
	c.Within("ic1080_15hz.baro_correction", 29.92, 0.005)
	c.Within("ic1080_2hz.lon_fms_2", 172.5, 1e-4)
	c.Within("ins_3_25hz.true_heading", -90, 1e-4)
	c.Within("ins_1_50hz.lon_accel", math.Sin(2.5*degree), 1e-4)
	c.Reads("fms_1_10hz.dist_to_dest", "NotSet")
}

func TestTheSensorsAgreeWithEachOtherAndWithTheMotion(t *testing.T) {
	rig, c := start(t, engine.Config{Speed: 50})
	rig.Advance(time.Second)
	latitude, longitude, weight := c.Float("gps_1_10hz.gps_lat"), c.Float("gps_1_10hz.gps_lon"), c.Float("ac_fuel.gross_weight")
	toGo, fuel := c.Float("fms_1_10hz.dist_to_dest"), fuelPounds(c)
	rig.Advance(time.Minute)

	// A minute of arc is a nautical mile, so the change in a minute gives knots.
	north, east := c.Float("ins_1_12hz.north_south_vel"), c.Float("ins_1_12hz.east_west_vel")
	c.Within("gps_2_10hz.gps_lat", latitude+north/3600, 0.001)
	c.Within("ins_3_12hz.hybrid_lon", longitude+east/3600/math.Cos(latitude*degree), 0.001)
	c.Within("fms_2_10hz.ground_speed", math.Hypot(north, east), 0.01)
	c.Within("fms_1_10hz.dist_to_dest", toGo-math.Hypot(north, east)/60, 0.5)
	c.Within("fms_1_10hz.est_time_to_dest", 60*c.Float("fms_1_10hz.dist_to_dest")/math.Hypot(north, east), 0.01)

	// The wind triangle.
	airspeed, heading := c.Float("adc_1_8hz.true_airspeed"), c.Float("ins_1_25hz.true_heading")*degree
	wind, from := c.Float("ic1080_1hz.wind_speed"), c.Float("ic1080_1hz.wind_angle")*degree
	c.Within("ic1080_2hz.north_velocity_filtered", airspeed*math.Cos(heading)-wind*math.Cos(from), 1.5)
	c.Within("ic1080_2hz.east_velocity_filtered", airspeed*math.Sin(heading)-wind*math.Sin(from), 1.5)

	// Sound travels at 38.968 √T knots, and the usual series corrects equivalent airspeed for compression.
	kelvin, pressure := c.Float("adc_1_2hz.static_air_temp")+273.15, c.Float("adc_1_2hz.static_outside_air_press")/29.921
	mach := airspeed / (38.968 * math.Sqrt(kelvin))
	c.Within("adc_1_8hz.mach", mach, 0.001)
	compression := 1 + (1-pressure)*mach*mach/8 + 3*(1-10*pressure+9*pressure*pressure)*math.Pow(mach, 4)/640
	c.Within("adc_1_8hz.indicated_airspeed", 661.48*mach*math.Sqrt(pressure)*compression, 1)

	if burnt := fuel - fuelPounds(c); burnt < 200 || burnt > 500 {
		t.Errorf("%.0f lb were burnt in a minute", burnt)
	} else {
		c.Within("ac_fuel.gross_weight", weight-burnt, 0.5)
	}
	c.Within("ins_1_50hz.norm_accel", 1, 0.02)
	// The skin is warmer than the still air, but not as warm as air at rest.
	if recovery := (c.Float("cavity_recovery_temp") + 459.67) / 1.8; recovery < kelvin+20 || recovery > kelvin*(1+mach*mach/5) {
		t.Errorf("the recovery temperature is %.1f K in air at %.1f K", recovery, kelvin)
	}
	c.Within("secondary_mirror_temp", c.Float("aft_cavity_temp"), 2)
	c.Within("spider_temp_1", c.Float("aft_cavity_temp"), 2)
	// Water's saturation pressure is 24.9 hPa at 21 °C; Tetens gives it at the dew point.
	dew := (c.Float("instrument_flange_dewpoint") - 32) / 1.8
	c.Within("mission_area_humidity", 100*6.108*math.Exp(17.27*dew/(dew+237.3))/24.9, 0.2)
	c.Within("cavity_door_air_bottle_press", c.Float("cdds.urd_seal_supply_pressure")+14.696*pressure, 0.01)

	total := 0.0
	for _, bus := range []string{"1", "2", "3", "4"} {
		for _, phase := range []string{"_phase_a", "_phase_b", "_phase_c"} {
			total += c.Float("power_bus_"+bus+"_rms_voltage"+phase) * c.Float("power_bus_"+bus+"_rms_current"+phase) / 1000
		}
	}
	c.Within("total_obs_power_draw", total, 0.001)
}

func fuelPounds(c *enginetest.Client) float64 {
	pounds := c.Float("center_tank_fuel_qty")
	for _, n := range []string{"1", "2", "3", "4"} {
		pounds += c.Float("main_tank_"+n+"_fuel_qty") + c.Float("main_reserve_"+n+"_fuel_qty")
	}
	return pounds
}

func TestATurnIsCoordinated(t *testing.T) {
	rig, c := start(t, engine.Config{Speed: 25})
	c.Do("sim.leg number=4 offset=2690")
	for waited := 0; math.Abs(c.Float("ins_1_50hz.roll")) < 10 || math.Abs(c.Float("ins_1_50hz.roll_rate")) > 0.2; waited++ {
		rig.Advance(2 * time.Second)
		if waited > 60 {
			t.Fatal("there was no steady turn")
		}
	}
	roll := c.Float("ins_1_50hz.roll") * degree
	c.Within("ins_1_50hz.norm_accel", 1/math.Cos(roll), 0.02)
	c.Within("ins_1_50hz.lat_accel", 0, 0.02)
	c.Within("ins_1_50hz.yaw_rate", 1091*math.Sin(roll)/c.Float("adc_1_8hz.true_airspeed"), 0.05) // the pilots' rule, in the airframe
}

func TestEveryGroupComesAtItsRateAndIsCounted(t *testing.T) {
	rig, c := start(t, engine.Config{})
	dict, _ := dictionary.Builtin()
	subscriptions, packets := map[*dictionary.Node]*enginetest.Pending{}, 0.0
	for _, group := range dict.Sources["das"].Children {
		if group.RateHz >= 1 && !slices.Contains(unwired, group.Name) {
			subscriptions[group] = c.Begin("subscribe list=das." + group.Name + ".pkt_timestamp")
			packets += max(group.RateHz, group.ArchiveRateHz)
		}
	}
	heard := map[*dictionary.Node]int{}
	for group, subscription := range subscriptions {
		heard[group] = len(subscription.Responses)
	}
	rig.Advance(time.Second)
	before := c.Float("das.hk_socket.total_reads")
	rig.Advance(time.Second)
	c.Within("das.hk_socket.total_reads", before+packets, 2)
	for group, subscription := range subscriptions {
		if got := len(subscription.Responses) - heard[group]; got != int(2*group.RateHz) {
			t.Errorf("%s came %d times in two seconds, at %g Hz", group.Name, got, group.RateHz)
		}
	}
	c.Within("ins_1_50hz.roll_sampletime", c.Float("ins_1_50hz.roll.mcstime"), 0)
}

func TestOnlyItemsWithNoSourceAreNotSet(t *testing.T) {
	_, c := start(t, engine.Config{})
	dict, _ := dictionary.Builtin()
	sourceless := strings.Fields("mag_ cross_track_ mem_reserve proc_reserve vis_air_")
	for _, group := range dict.Sources["das"].Children {
		if group.RateHz == 0 {
			continue
		}
		for name := range group.Items() {
			want := slices.Contains(unwired, group.Name)
			for _, prefix := range sourceless {
				want = want || strings.HasPrefix(name, prefix)
			}
			if got := c.Do("get resp_format=legacy list=das." + group.Name + "." + name).String(); strings.Contains(got, "NotSet") != want {
				t.Errorf("got %s", got)
			}
		}
	}
}

func TestADisabledGroupIsWithdrawnUntilEnabled(t *testing.T) {
	rig, c := start(t, engine.Config{})
	c.Do("das.disable_group group=GPS_1_10hz")
	c.Within("disable_group_resp.response", 3, 0)
	stamp := c.Float("gps_1_10hz.pkt_timestamp")
	rig.Advance(time.Second)
	c.Within("gps_1_10hz.pkt_timestamp", stamp, 0)
	c.Reads("gps_1_10hz.gps_lat", "NotSet")
	c.Within("gps_2_10hz.pkt_timestamp", stamp+1, 0.1)
	c.Do("das.enable_group group=gps_1_10hz")
	rig.Advance(time.Second)
	c.Within("gps_1_10hz.pkt_timestamp", stamp+2, 0.1)
	c.Refuses("das.enable_group group=gps_1_10hx", scl.BadValue, "gps_1_10hz")
	c.Within("enable_group_resp.response", 4, 0)
	rig.Advance(time.Second)
	c.Within("das.cmd_socket.total_writes", 3, 0)
	c.Within("das.cmd_socket.total_reads", 3, 0)
}

func TestPointingGoesOnAfterAShutdownAndRebootIsTheWayBack(t *testing.T) {
	rig, c := start(t, engine.Config{Speed: 25})
	expect := rig.ExpectAlerts()
	c.Do("das.shutdown")
	c.Within("shutdown_resp.response", 3, 0)
	stamp := c.Float("gps_1_10hz.pkt_timestamp")
	rig.Advance(2 * time.Minute)
	expect("DAS_DISCONNECT !DAS_DISCONNECT")
	c.Within("gps_1_10hz.pkt_timestamp", stamp, 0)
	c.Reads("gps_1_10hz.gps_lat", "NotSet")
	c.Reads("das.hk_socket.connected", "false")
	c.Refuses("das.clear_faults", scl.Failed, "das.reboot")
	c.Refuses("coord.init", scl.Failed, "DAS")

	twin, other := start(t, engine.Config{Speed: 25})
	twin.Advance(2 * time.Minute)
	c.Within("coord.pos.sibs.alt", other.Float("coord.pos.sibs.alt"), 0.005)
	c.Within("coord.pos.sibs.dec", other.Float("coord.pos.sibs.dec"), 0.1/3600)
	c.Do("ta_pos.goto pos=leg_target")

	c.Do("das.reboot")
	expect("-DAS_DISCONNECT DAS_CONNECT")
	c.Reads("reboot_resp.information", "rebooted")
	c.Within("das.hk_socket.connection_num", 2, 0)
	c.Within("das.hk_socket.connection_losses", 1, 0)

	c.Do("sim.fault name=das_disconnect")
	c.Refuses("das.reboot", scl.Failed, "did not connect")
	c.Do("sim.leg number=4 offset=600")
	c.Do("ta_pos.goto pos=leg_target")
	c.Within("coord.pos.sibs.dec", c.Float("coord.pos.leg_target.dec"), 1.0/3600)
}

func TestAFaultStaysLatchedUntilItsCauseHasGoneAndItIsCleared(t *testing.T) {
	rig, c := start(t, engine.Config{Speed: 50})
	c.Do("sim.fault name=undervoltage")
	rig.Advance(time.Second)
	c.Within("ups_a_utility_off", 1, 0)
	c.Refuses("das.clear_faults", scl.Failed, "undervoltage")
	c.Do("sim.fault name=undervoltage active=no")
	rig.Advance(time.Second)
	c.Within("go_nogo", 0, 0)
	c.Do("das.clear_faults")
	rig.Advance(time.Second)
	c.Within("go_nogo", 1, 0)
	c.Reads("clear_faults_resp.information", "faults cleared")
}

func TestGPSMeasuresTheTrueHeightAndNotThePressureAltitude(t *testing.T) {
	// In the U.S. Standard Atmosphere of 1976, the demo's 41,000 ft of pressure altitude are
	// 41,081 ft above the sea.
	_, c := start(t, engine.Config{})
	c.Within("adc_1_2hz.static_air_temp", -56.5, 0.01)
	c.Within("adc_1_15hz.press_alt", 41000, 0.5)
	c.Within("gps_1_10hz.gps_msl_alt", 41081, 2)
}
