// Package watervapor is the MCCS's interface to the water vapour monitor. It reacts to
// changes of the wvm_if items. An external monitor that reports through wvm_if.set is
// therefore treated just like the simulated one.
package watervapor

import (
	"cmp"
	"math"
	"strconv"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	// silenceTimeout is how long the monitor may go without a report.
	silenceTimeout = 5 * time.Second
	// externalHold is how long the device's own data is ignored after an external report.
	externalHold = 30 * time.Second
)

// Config is what the interface works with.
type Config struct {
	Router    *command.Router
	Alerts    *alert.Center
	Monitor   hardware.VaporMonitor
	Avionics  hardware.Avionics
	Telescope hardware.Telescope
}

type service struct {
	Config
	link *linkstats.Link
	w    *housekeeping.Writer

	status string
	// These two are deadlines, compared with Loop.Elapsed.
	silentAt, externalUntil time.Duration
	silent                  bool
	// stopped says that the alarm WVM_STOPPED is raised.
	stopped bool
	// withdrawing is set while this package updates wvmdata, which is then no report.
	withdrawing bool

	// pending is the command that awaits its acknowledgement.
	pending *hardware.VaporCommand
	lastID  int
}

// watcher calls a function at each update of a data group.
type watcher struct{ onUpdate func() }

func (w *watcher) Updated(*housekeeping.Group) { w.onUpdate() }

// Start adds the monitor's commands and tasks.
func Start(config Config) {
	router := config.Router
	s := &service{Config: config, w: router.Tree.Writer("wvm_if"), silentAt: router.Loop.Elapsed() + silenceTimeout}
	s.link = linkstats.New(router, "wvm_if.wvm_manager", s.Monitor.Running)
	handlers := map[string]func(){"wvmdata": s.onData, "wvmack": s.onAck, "wvmbit": s.onTest, "wvmerror": s.onError}
	for name, onUpdate := range handlers {
		group := router.Tree.Branch("wvm_if." + name).Group
		group.Watch(&watcher{onUpdate})
		s.link.ReadGroup(group)
	}
	router.OnSet("wvm_if", func(call *command.Call, changes []command.Change) error {
		for _, change := range changes {
			if change.Item.Group.Def.Name == "wvmdata" {
				call.OnAccept(func() error {
					s.externalUntil = router.Loop.Elapsed() + externalHold
					return nil
				})
			}
		}
		return nil
	})
	s.Alerts.Clear("wvm", "WVM_STOPPED") // the last run may have left it raised
	s.handleCommands()
	router.Loop.Every(0, s.step)
	router.Loop.Every(time.Second, s.publishFlight)
}

func (s *service) step(now time.Time) {
	elapsed := s.Router.Loop.Elapsed()
	for _, message := range s.Monitor.Receive() {
		switch {
		case message.Data != nil && elapsed >= s.externalUntil:
			s.stageData(message.Data)
		case message.Ack != nil:
			s.w.Int("wvmack.ackid", message.Ack.ID).Text("wvmack.command_ack", message.Ack.Name)
		case message.Error != nil:
			e := message.Error
			s.w.Int("wvmerror.errid", e.ID).Text("wvmerror.level", e.Level).Text("wvmerror.text", e.Text).Time("wvmerror.time", now)
		case message.Condition != "":
			s.w.Text("wvmbit.condition", message.Condition).Time("wvmbit.time", now)
		}
		s.w.Commit()
	}
	s.watchForStop(elapsed)
	if !s.silent && elapsed > max(s.silentAt, s.externalUntil+silenceTimeout) {
		s.silent = true
		if s.status != hardware.VaporOff {
			s.w.Withdraw("wvmdata.status")
			s.Alerts.Raise("wvm", "WVM_IF40")
		}
		s.withdrawReadings()
	}
}

// watchForStop keeps an alarm raised while the monitor waits for somebody to start it.
func (s *service) watchForStop(elapsed time.Duration) {
	external := elapsed < s.externalUntil
	stopped := s.status == hardware.VaporOff || s.status == hardware.VaporStandby || !s.Monitor.Running() && !external
	switch {
	case stopped && !s.stopped:
		s.stopped = true
		s.withdrawReadings()
		s.Alerts.Raise("wvm", "WVM_STOPPED")
	case s.stopped && !stopped && s.status == hardware.VaporOperate:
		s.stopped = false
		s.Alerts.Clear("wvm", "WVM_STOPPED")
	}
}

func (s *service) withdrawReadings() {
	s.w.Withdraw("wvmdata.water_vapor", "water_vapor_along_ta_los", "water_vapor_calc_ta_el")
	for i := range len(hardware.VaporData{}.Kelvins) {
		s.w.Withdraw("wvmdata.ch_" + strconv.Itoa(i+1))
	}
	s.withdrawing = true
	s.w.Commit()
	s.withdrawing = false
}

func (s *service) stageData(data *hardware.VaporData) {
	stage := func(name string, value float64) {
		if data.Status == hardware.VaporOperate {
			s.w.Float(name, value)
		} else {
			s.w.Unset(name)
		}
	}
	stage("wvmdata.water_vapor", data.ZenithMicrons)
	for i, kelvins := range data.Kelvins {
		stage("wvmdata.ch_"+strconv.Itoa(i+1), kelvins)
	}
	s.w.Text("wvmdata.status", data.Status).Time("wvmdata.time", data.Time)
}

func (s *service) value(name string) housekeeping.Value { return s.w.Item(name).Value() }

func (s *service) onData() {
	if s.withdrawing {
		return
	}
	before := s.status
	wasSilent := s.silent
	s.status = cmp.Or(s.value("wvmdata.status").Text, before) // an external report may leave it out
	s.silent = false
	s.silentAt = s.Router.Loop.Elapsed() + silenceTimeout
	if s.status == before && !wasSilent {
		return
	}
	if s.status != before && before != "" && s.pending == nil {
		s.Alerts.Raise("wvm", "WVM_IF70", s.status)
	}
	switch s.status {
	case hardware.VaporOperate:
		s.Alerts.Raise("wvm", "WVM_IF50")
	case hardware.VaporStandby, hardware.VaporCalibrating, hardware.VaporTesting, hardware.VaporOff:
	default:
		s.Alerts.Raise("wvm", "WVM_IF20", s.status)
	}
}

func (s *service) onTest() {
	if condition := s.value("wvmbit.condition"); condition.Status == scl.Valid && condition.Text != hardware.VaporNominal {
		s.Alerts.Raise("wvm", "WVM_IF90", condition.Text)
	}
}

func (s *service) onError() {
	if s.value("wvmerror.level").Text != hardware.VaporCleared {
		s.Alerts.Raise("wvm", "WVM_ERR", s.value("wvmerror.errid").Plain(), s.value("wvmerror.text").Text)
	}
}

// publishFlight passes the monitor what it needs of the aircraft, and turns its
// reading into the water along the telescope's line of sight.
func (s *service) publishFlight(time.Time) {
	f := s.Avionics.Flight()
	if f.Reckoned {
		s.w.Withdraw("pitch_angle", "roll_angle", "pressure_alt", "static_air_temp", "water_vapor_along_ta_los", "water_vapor_calc_ta_el").Commit()
		return
	}
	s.w.Float("pitch_angle", f.Pitch/sky.Degree).Float("roll_angle", f.Roll/sky.Degree).Time("roll_angle_sampletime", f.Time)
	s.w.Float("pressure_alt", f.PressureAltitude/hardware.Foot).Float("static_air_temp", f.TemperatureCelsius)
	s.link.Wrote(4*4 + 8) // four FLOAT4s and a time

	sine := f.Cradle().Mul(s.Telescope.State().Angles.Rotation()).LineOfSight().Z
	zenith := s.value("wvmdata.water_vapor")
	if s.silent || zenith.Status != scl.Valid || !s.Telescope.Connected() || sine <= 0 {
		s.w.Unset("water_vapor_along_ta_los").Unset("water_vapor_calc_ta_el")
	} else {
		s.w.Float("water_vapor_along_ta_los", zenith.Float()/sine).Float("water_vapor_calc_ta_el", math.Asin(min(sine, 1))/sky.Degree)
	}
	s.w.Commit()
}
