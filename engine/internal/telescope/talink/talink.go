// Package talink is the MCCS's link to the telescope assembly: its two connections,
// the polling of its subsystems and the timer on its commands.
package talink

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
	"mccs/imaging/sky"
)

// commandTimeout is twice the time of the longest slew.
var commandTimeout = 2 * time.Minute

// maxTimerStep is the most that one step adds to a command's timer. A move needs a few
// steps, so very long steps must not make it time out.
const maxTimerStep = 5 * time.Second

// timedCommands are the moves, which end by themselves if all is well.
var timedCommands = []string{
	"ta_pos.goto", "ta_pos.offset", "ta_pos.rewind", "ta_pos.tweak", "nod.goto", "nod.next", "dither.goto", "dither.next",
}

var polledSystems = []string{"mcp", "trc"}

// stateBytes is a time, a quaternion, four angles and a flag.
const stateBytes = 8 + 4*8 + 4*8 + 1

// service is a hardware.Telescope whose traffic is counted.
type service struct {
	hardware.Telescope
	router            *command.Router
	commands, reports *linkstats.Link
	lastState         time.Time

	timing   bool
	waited   map[*command.Call]time.Duration
	elapsed  time.Duration
	unpolled map[string]bool
}

// Start handles the ta commands. It returns the telescope for the MCCS to use.
func Start(router *command.Router, telescope hardware.Telescope) hardware.Telescope {
	s := &service{Telescope: telescope, router: router, timing: true, waited: map[*command.Call]time.Duration{}, unpolled: map[string]bool{}}
	s.commands = linkstats.New(router, "ta.cmd_socket", telescope.Connected)
	s.reports = linkstats.New(router, "ta.hk_socket", telescope.Connected)
	router.Handle("ta.cmd_timeout", func(call *command.Call) error {
		s.timing = call.Bool("enable")
		clear(s.waited)
		return nil
	})
	router.Handle("ta.poll", s.handlePoll)
	router.Handle("ta.debug", s.handleDebug)
	router.Loop.Every(0, s.timeCommands)
	s.pollMCP()
	return s
}

// State counts a report once, however many parts of the MCCS read it.
func (s *service) State() hardware.TelescopeState {
	state := s.Telescope.State()
	if !state.Time.Equal(s.lastState) {
		s.lastState = state.Time
		s.reports.Read(stateBytes)
	}
	return state
}

var demandBytes = binary.Size(hardware.Demand{})

func (s *service) Point(demand hardware.Demand) {
	s.commands.Wrote(demandBytes)
	s.Telescope.Point(demand)
}

func (s *service) Stop() {
	s.commands.Wrote(1)
	s.Telescope.Stop()
}

func (s *service) timeCommands(time.Time) {
	step := min(s.router.Loop.Elapsed()-s.elapsed, maxTimerStep)
	s.elapsed = s.router.Loop.Elapsed()
	if !s.timing {
		return
	}
	waiting := s.router.Waiting()
	for call := range s.waited {
		if !slices.Contains(waiting, call) {
			delete(s.waited, call)
		}
	}
	for _, call := range waiting {
		if name := call.Route.Name(); slices.Contains(timedCommands, name) {
			s.waited[call] += step
			if s.waited[call] > commandTimeout {
				call.Interrupt(fmt.Errorf("the TA did not finish %s within %.0f seconds; ta.cmd_timeout enable=no lifts this limit",
					name, commandTimeout.Seconds()))
			}
		}
	}
}

// pollMCP publishes the state that the TA's master computer reports.
func (s *service) pollMCP() {
	const path = "ta_mcp.mcp_hk_states"
	w := s.router.Tree.Writer(path)
	group := s.router.Tree.Branch(path).Group
	s.reports.ReadGroup(group)
	s.router.Loop.Every(time.Duration(float64(time.Second)/group.Def.RateHz), func(time.Time) {
		if s.unpolled["mcp"] || !s.Connected() {
			w.WithdrawAll().Commit()
			return
		}
		s.commands.Wrote(1)
		state := s.Telescope.State()
		w.Bool("mcp_settled", state.Settled).Float("mcp_coarse_el", state.CoarseElevation/sky.Degree).Time("pkt_timestamp", state.Time).Commit()
	})
}

func (s *service) handlePoll(call *command.Call) error {
	systems := polledSystems
	poll := call.Bool("state")
	if call.Has("system") {
		system := strings.ToLower(call.Text("system"))
		if !slices.Contains(polledSystems, system) {
			return command.Invalid("system: '%s' is not one of %s", system, strings.Join(polledSystems, ", "))
		}
		systems = []string{system}
	}
	for _, system := range systems {
		s.unpolled[system] = !poll
	}
	for _, group := range s.router.Tree.Groups("tracker") {
		if name := group.Def.Name; name == "loop" || strings.HasPrefix(name, "aoi") {
			s.router.Tree.Freeze(group, s.unpolled["trc"])
		}
	}
	return nil
}

func (s *service) handleDebug(call *command.Call) error {
	s.commands.Describe(call, "cmd")
	s.reports.Describe(call, "hk")
	call.Reply("cmd_timeout", command.Word("%t", s.timing))
	call.Reply("commands_timed", command.Word("%d", len(s.waited)))
	for _, system := range polledSystems {
		call.Reply("poll_"+system, command.Word("%t", !s.unpolled[system]))
	}
	return nil
}
