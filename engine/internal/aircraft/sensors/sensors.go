// Package sensors is the MCCS's side of the Data Acquisition Subsystem: it publishes
// the aircraft's sensors, and handles the das commands.
package sensors

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
)

// Config is what the service works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	DAS      hardware.DAS
	Avionics hardware.Avionics
}

// sample is what a data group is made from.
type sample struct {
	hardware.Flight
	*hardware.Sensors
	device hardware.DAS
	// waveform has room for the longest array of samples.
	waveform [40]float64
}

// groupSpec says how to fill a data group. Redundant units share one, and each has a name
// in it.
type groupSpec struct {
	names []string
	stage func(w *housekeeping.Writer, s *sample)
}

// numbered returns a name for each of a device's units.
func numbered(pattern string, count int) (names []string) {
	for unit := range count {
		names = append(names, fmt.Sprintf(pattern, unit+1))
	}
	return names
}

type service struct {
	Config
	commands, packets *linkstats.Link
	// enabled has an entry for each periodic group.
	enabled   map[string]bool
	sample    sample
	connected bool
	fault     string
}

// Start publishes each group at the rate that the dictionary gives it. It returns
// the aircraft's state as the MCCS knows it, with or without the DAS.
func Start(config Config) hardware.Avionics {
	s := &service{Config: config, enabled: map[string]bool{}, sample: sample{device: config.DAS}}
	router := config.Router
	s.commands = linkstats.New(router, "das.cmd_socket", s.DAS.Connected)
	s.packets = linkstats.New(router, "das.hk_socket", s.DAS.Connected)
	router.Loop.Every(0, s.step)
	for _, spec := range slices.Concat(flightGroups, environmentGroups, equipmentGroups) {
		for _, name := range spec.names {
			s.addGroup(name, spec.stage)
		}
	}
	for _, name := range unwiredGroups {
		s.enabled[name] = true
	}
	for _, name := range []string{"pbit_results", "info", "error"} {
		s.packets.ReadGroup(router.Tree.Branch("das." + name).Group)
	}
	s.handleCommands()
	return newNavigator(config)
}

// addGroup samples a group at its archive rate, and announces it to subscribers at its
// ordinary rate, which may be lower.
func (s *service) addGroup(name string, stage func(*housekeeping.Writer, *sample)) {
	w := s.Router.Tree.Writer("das." + name)
	group := s.Router.Tree.Branch("das." + name).Group
	size := linkstats.NewSizer(group)
	s.enabled[name] = true
	period := func(hertz float64) time.Duration { return time.Duration(float64(time.Second) / hertz) }
	announce := false
	s.Router.Loop.Every(period(group.Def.RateHz), func(time.Time) { announce = true })
	s.Router.Loop.Every(period(max(group.Def.RateHz, group.Def.ArchiveRateHz)), func(time.Time) {
		if !s.connected || !s.enabled[name] {
			return
		}
		stage(w, &s.sample)
		w.Time("pkt_timestamp", s.sample.Time)
		if announce {
			w.Commit()
			size.Measure()
		} else {
			w.CommitUnannounced()
		}
		announce = false
		s.packets.Read(size.Bytes)
	})
}

// withdraw makes a group that is no longer sent read NotSet.
func (s *service) withdraw(group string) { s.Router.Tree.Writer("das." + group).WithdrawAll().Commit() }

func (s *service) step(now time.Time) {
	s.watchLink(now)
	if !s.connected {
		return
	}
	s.sample.Flight = s.Avionics.Flight()
	s.sample.Sensors = s.DAS.Sensors()
	if fault := s.DAS.Fault(); fault != s.fault {
		group, message := "das.error", "latched a fault: "+fault
		s.fault = fault
		if fault == "" {
			group, message = "das.info", "no faults are latched"
		}
		s.Router.Tree.Writer(group).Text("message", message).Time("pkt_timestamp", now).Commit()
	}
}

func (s *service) watchLink(now time.Time) {
	if s.connected == s.DAS.Connected() {
		return
	}
	s.connected = !s.connected
	if !s.connected {
		for _, name := range slices.Sorted(maps.Keys(s.enabled)) {
			s.withdraw(name)
		}
		s.Alerts.Raise("das", "DAS_DISCONNECT")
		return
	}
	s.Alerts.Clear("das", "DAS_DISCONNECT")
	s.Alerts.Raise("das", "DAS_CONNECT")
	w := s.Router.Tree.Writer("das.pbit_results")
	stageSelfTests(w, nil)
	w.Time("pkt_timestamp", now).Commit()
}
