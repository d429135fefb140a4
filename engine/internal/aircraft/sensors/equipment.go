package sensors

import (
	"strconv"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
)

// equipmentGroups are the power system and the DAS itself.
var equipmentGroups = []groupSpec{
	{[]string{"pds"}, stagePower},
	{[]string{"health_status"}, func(w *housekeeping.Writer, s *sample) {
		w.Bool("go_nogo", s.device.Fault() == "")
		stageAll(w, s.rackCelsius(s.Power.UPS[0]), "node_a_temp", "node_b_temp")
	}},
	{[]string{"cbit_results"}, stageSelfTests},
}

// unwiredGroups are the groups for which the DAS has no readings. They send no
// packets, because empty ones would only fill the archive.
var unwiredGroups = []string{"cecs", "dss", "hall_effect", "hepa_filter", "si_patch", "vacuum_pump"}

// stageSelfTests reports each of the DAS's built-in tests as not implemented.
func stageSelfTests(w *housekeeping.Writer, _ *sample) {
	const tests, notImplemented = 43, 254
	for test := range tests {
		n := strconv.Itoa(test + 1)
		w.Int("last_result_test_"+n, notImplemented).Int("total_errors_test_"+n, 0)
		if runs := "total_runs_test_" + n; w.Item(runs) != nil {
			w.Int(runs, 0)
		}
	}
}

func stagePower(w *housekeeping.Writer, s *sample) {
	p := &s.Power
	total := 0.0
	stage := func(before, after string, c hardware.Circuit) {
		w.Float(before+"voltage"+after, c.Volts).Float(before+"current"+after, c.Amperes)
	}
	for i, n := range numerals {
		for _, phase := range [...]string{"a", "b", "c"} {
			stage("power_bus_"+n+"_rms_", "_phase_"+phase, p.AC[i])
		}
		total += 3 * p.AC[i].Kilowatts()
		w.Float("ac_obs_bus_"+n+"_power_draw", 3*p.AC[i].Kilowatts()).Float("dc_obs_bus_"+n+"_power_draw", p.DC[i].Kilowatts())
		stage("dc_", "_power_bus_"+n, p.DC[i])
		stage("freq_conv_"+n+"_rms_", "", p.Converters[i])
	}
	w.Float("total_obs_power_draw", total)
	stage("dc_", "_power_bus_3_to_si", p.InstrumentDC)
	for i, n := range numerals[:2] {
		stage("rms_", "_for_cryo_comp_"+n, p.Compressors[i])
		stage("rms_", "_for_vps_pump_"+n, p.Pumps[i])
	}
	for i, ups := range [...]string{"ups_a_", "ups_b_", "ups_c_", "ups_d_"} {
		stage(ups+"rms_", "", p.UPS[i])
		if i < 3 { // the fourth has no status lines
			w.Bool(ups+"utility_off", p.OnBattery)
			stageAll(w, 0, ups+"logic_fault", ups+"low_battery", ups+"over_temp", ups+"overload", ups+"ups_off")
		}
	}
}
