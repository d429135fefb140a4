package door

import (
	"time"

	"mccs/engine/internal/device/hardware"
)

// The values of ac_power_event and dc_power_event. The keys of their alerts end in A
// to D, in the same order.
const (
	powerUp = iota + 1
	sagUnder50ms
	sagUnder200ms
	sagOver200ms
)

// watchPower reports a sag when it has lasted 200 ms, or when a shorter one ends.
func (s *service) watchPower(before time.Duration) {
	switch now := s.state.Undervoltage; {
	case now > 200*time.Millisecond && s.powerEvent != sagOver200ms:
		s.announcePower(sagOver200ms)
	case now > 0 || before == 0:
	case s.powerEvent == sagOver200ms:
		s.alerts.Clear("cdds", "CDDS0x50_D")
		s.alerts.Clear("cdds", "CDDS0x51_D")
		s.powerUp()
	case before < 50*time.Millisecond:
		s.announcePower(sagUnder50ms)
	default:
		s.announcePower(sagUnder200ms)
	}
}

func (s *service) announcePower(event int) {
	s.powerEvent = event
	s.w.Int("ac_power_event", event).Int("dc_power_event", event).Commit()
	letter := string(rune('A' + event - powerUp))
	s.alerts.Raise("cdds", "CDDS0x50_"+letter)
	s.alerts.Raise("cdds", "CDDS0x51_"+letter)
}

func (s *service) powerUp() {
	s.announcePower(powerUp)
	s.w.Int("power_up.mode", flightMode).Commit()
	s.alerts.Raise("cdds", "CDDS0x9D_B")
}

// announceStall raises the messages for what the door was doing when it stuck.
func (s *service) announceStall() {
	for _, key := range s.stallAlarms {
		s.alerts.Clear("cdds", key)
	}
	switch {
	case !s.state.Stalled:
		s.stallAlarms = nil
	case s.state.Motion == hardware.DoorOpening:
		s.stallAlarms = []string{"CDDS0x78_A", "CDDS0x79"}
	case s.state.Motion == hardware.DoorClosing:
		s.stallAlarms = []string{"CDDS0x78_B"}
	default:
		s.stallAlarms = []string{"CDDS0x99_A", "CDDS0x99_B"}
	}
	s.publishStall()
	for _, key := range s.stallAlarms {
		s.alerts.Raise("cdds", key)
	}
}

func (s *service) publishStall() {
	stalled := s.state.Stalled
	opening := stalled && s.state.Motion == hardware.DoorOpening
	closing := stalled && s.state.Motion == hardware.DoorClosing
	s.w.Int("loss_of_motion.urd", bit(stalled, 1)).Int("loss_of_motion.lfd", bit(stalled, 2))
	s.w.Int("drive_system_jammed.urd_open_sequence", bit(opening, 1)).Int("drive_system_jammed.urd_close_sequence", bit(closing, 2))
	s.w.Bool("urd_init_open_failure", opening).Bool("ok_to_close_urd_flag", !stalled).Commit()
}
