package sensors

import (
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
)

const hPaPerPSI = 68.94757

func fahrenheit(celsius float64) float64 { return 1.8*celsius + 32 }

// rackCelsius returns the temperature of the air that leaves a rack. The rack is
// cooled by cabin air, and heated by the load on its supply.
func (s *sample) rackCelsius(supply hardware.Circuit) float64 {
	const kelvinsPerKilowatt = 4
	return s.Cabin.Celsius + kelvinsPerKilowatt*supply.Kilowatts()
}

// environmentGroups are the cabin, the cavity and the telescope in it.
var environmentGroups = []groupSpec{
	{[]string{"cabin_env"}, func(w *housekeeping.Writer, s *sample) {
		w.Float("cabin_alt", s.Cabin.HPa/hPaPerPSI)
		stageAll(w, fahrenheit(s.Cabin.Celsius), "1st_class_temp", "main_cabin_upstairs_temp", "mission_area_temp", "ta_area_temp")
		stageAll(w, s.Cabin.Humidity, "1st_class_humidity", "mission_area_humidity", "ta_area_humidity")
		stageAll(w, fahrenheit(s.Cabin.DewpointCelsius), "instrument_flange_dewpoint", "optical_window_dewpoint")
		ups := s.Power.UPS
		stageAll(w, s.rackCelsius(ups[0]), "fwd_rack_3_temp_1")
		stageAll(w, s.rackCelsius(ups[1]), "fwd_rack_4_temp_1", "fwd_rack_4_temp_2")
		stageAll(w, s.rackCelsius(ups[2]), "fwd_rack_5_temp_1", "fwd_rack_5_temp_2", "fwd_rack_5_temp_3")
		stageAll(w, s.rackCelsius(ups[3]),
			"epo_console_temp_1", "epo_console_temp_2", "md_console_temp_1", "md_console_temp_2", "to_console_temp_1", "to_console_temp_2")
	}},
	{[]string{"cavity_env"}, func(w *housekeeping.Writer, s *sample) {
		stageAll(w, fahrenheit(s.Cavity.Celsius), "aft_cavity_temp", "forward_cavity_temp")
		w.Float("cavity_recovery_temp", fahrenheit(s.RecoveryCelsius)).Float("cavity_humidity", s.Cavity.Humidity)
		w.Float("cavity_dewpoint", s.Cavity.DewpointCelsius).Float("cavity_rh_aft_dewpoint", fahrenheit(s.Cavity.DewpointCelsius))
		cavity := s.Cavity.HPa / hPaPerPSI
		w.Float("static_cavity_press", (s.Cavity.HPa-s.PressureHPa)/hPaPerPSI).Float("seal_vent_press", cavity)
		w.Float("cavity_door_seal_press", cavity+s.DoorSeal.Pressure).Float("cavity_door_seal_press_diff", s.DoorSeal.Pressure)
		w.Float("cavity_door_air_bottle_press", cavity+s.DoorSeal.Supply)
	}},
	{[]string{"telescope_env"}, func(w *housekeeping.Writer, s *sample) {
		stageAll(w, fahrenheit(s.PrimaryCelsius), "primary_mirror_backside_edge_center", "primary_mirror_backside_edge_fwd",
			"primary_mirror_backside_edge_left", "primary_mirror_backside_edge_right")
		stageAll(w, fahrenheit(s.SmallMirrorsCelsius),
			"secondary_mirror_temp", "tertiary_mirror_temp_aft", "tertiary_mirror_temp_fwd", "ffi_aft", "wfi_aft")
		stageAll(w, fahrenheit(s.StructureCelsius),
			"spider_temp_1", "spider_temp_2", "spider_temps_3", "spider_temps_4", "ffi_facing_aperture", "wfi_facing_aperture")
	}},
	{[]string{"nasmyth_env"}, func(w *housekeeping.Writer, s *sample) {
		// The tube runs from the cavity through the bulkhead, and holds the cavity's air.
		w.Float("nasmyth_tube_entrance_temp", fahrenheit(s.StructureCelsius)).Float("nasmyth_humidity", s.Cavity.Humidity)
		w.Float("nasmyth_tube_temp", fahrenheit((s.StructureCelsius+s.Cabin.Celsius)/2))
	}},
	{[]string{"si_flange_acc"}, func(w *housekeeping.Writer, s *sample) {
		s.stageWaveform(w, "si_mounting_flange_accel_x", hardware.FlangeX)
		s.stageWaveform(w, "si_mounting_flange_accel_y", hardware.FlangeY)
		s.stageWaveform(w, "si_mounting_flange_accel_z", hardware.FlangeZ)
	}},
	{[]string{"nasmyth_micro"}, func(w *housekeeping.Writer, s *sample) {
		s.stageWaveform(w, "nasmyth_micro_1", hardware.Microphone1)
		s.stageWaveform(w, "nasmyth_micro_2", hardware.Microphone2)
	}},
}

func (s *sample) stageWaveform(w *housekeeping.Writer, name string, channel hardware.Channel) {
	_, count := w.Item(name).Def.Layout()
	s.device.Waveform(channel, s.waveform[:count])
	w.Float(name, s.waveform[:count]...)
}
