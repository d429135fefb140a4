// Package gateway is the experimenters' gateway. It speaks the protocol of SOHO's
// Experimenters' Operations Facility Core System to instrument teams' workstations:
// it gives them packets, and turns their commands into SCL.
//
// The gateway's state belongs to the mission loop. The goroutines that serve the sockets
// and the disk change that state only through Gateway.do.
package gateway

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
	"mccs/engine/internal/packet/instruments"
	"mccs/engine/internal/storage/datadir"
)

const source, alertSource = "ecs", "mccs"

// Config is what the gateway works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Sessions *session.Server
	Hub      *instruments.Hub
	Settings settings.ECS
	// Folder holds all of the gateway's files.
	Folder datadir.Folder
}

// Gateway serves the workstations that the settings list.
type Gateway struct {
	Config
	throughput
	stations    []*station
	instruments []*instrument
	sockets     []*socket

	folders  records.Folders
	recorder *records.Recorder
	store    *stateStore
	// archiveNames holds the name under which each stream of packets is archived.
	archiveNames map[streamKey]string
	diskAlarm    bool
	published    published

	// sending is the job whose command the engine is starting at this moment, or nil.
	sending     *job
	lastRequest int
	closed      bool
	stop        context.CancelFunc
	stopped     <-chan struct{}
	running     sync.WaitGroup
}

// station is an instrument workstation.
type station struct {
	settings.ECSWorkstation
	instruments []*instrument
	// agent is the workstation's SCL session. It is nil until the first command.
	agent *session.Agent
}

// Start runs on the loop. With no workstation in the settings the gateway opens no
// socket and makes no file.
func Start(config Config) (*Gateway, error) {
	g := &Gateway{Config: config, throughput: throughput{mode: disabled, sequencesAllowed: true}, archiveNames: map[streamKey]string{}}
	g.handleCommands()
	for _, w := range config.Settings.Workstations {
		if err := g.addStation(w); err != nil {
			return nil, fmt.Errorf("%s: ecs.workstation %s: %w", settings.FileName, w.ID, err)
		}
	}
	if len(g.stations) > 0 {
		if err := g.openFiles(); err != nil {
			return nil, fmt.Errorf("cannot start the experimenters' gateway: %w", err)
		}
		g.run()
	}
	g.publish()
	return g, nil
}

func (g *Gateway) addStation(w settings.ECSWorkstation) error {
	s := &station{ECSWorkstation: w}
	s.User, s.Role = strings.ToLower(w.User), strings.ToLower(w.Role)
	if err := g.Sessions.Users.CheckRole(s.Role); err != nil && s.Role != "" {
		return err
	}
	g.stations = append(g.stations, s)
	for _, name := range w.Instruments {
		in := g.instrumentNamed(name)
		if in == nil {
			in = &instrument{ECSInstrument: g.Settings.Instrument(name), hub: g.Hub}
			g.instruments = append(g.instruments, in)
		}
		s.instruments = append(s.instruments, in)
	}
	commandPorts, telemetryPorts := g.Settings.Ports(w)
	for i, port := range slices.Concat(commandPorts, telemetryPorts) {
		added := &socket{
			station: s,
			name:    fmt.Sprint(w.ItemName(), "_", port),
			address: net.JoinHostPort(w.Host, strconv.Itoa(port)),
			wake:    make(chan struct{}, 1),
		}
		if i < len(commandPorts) {
			added.instrument = s.instruments[i]
		}
		g.sockets = append(g.sockets, added)
	}
	return nil
}

func (g *Gateway) openFiles() (err error) {
	g.folders = records.FoldersIn(g.Folder)
	f := g.folders
	sequences, procedures := g.Folder.Sub(sequenceFolder), g.Folder.Sub(procedureFolder)
	for _, folder := range []datadir.Folder{f.Delayed, f.Background, f.Taken, f.Validation, sequences, procedures} {
		if err := os.MkdirAll(folder.Path(), 0o755); err != nil {
			return err
		}
	}
	g.recorder, err = records.Open(g.folders, int64(g.Settings.DiskMB*1e6))
	g.reportDiskError(err)
	g.store, err = openStateStore(g.Router.Store)
	if err != nil {
		return err
	}
	return g.restore()
}

func (g *Gateway) run() {
	if g.Settings.Throughput {
		g.setMode(enabled)
	}
	g.Hub.Listen(g.distribute)
	g.Hub.Authorize = g.authorize
	g.Router.Loop.Every(0, g.step)
	g.Router.Loop.Every(time.Second, func(time.Time) { g.publish() })
	ctx, stop := context.WithCancel(context.Background())
	g.stop = stop
	g.stopped = ctx.Done()
	g.running.Go(func() { g.runDiskWork(ctx) })
	for _, s := range g.sockets {
		g.running.Go(func() { g.keepConnected(ctx, s) })
	}
}

// Close ends every session and finishes the files. It runs off the loop.
func (g *Gateway) Close() error {
	if g.stop == nil {
		return nil
	}
	g.Router.Loop.Do(func() {
		g.closed = true
		for _, s := range g.sockets {
			g.endSession(s, wire.EndNormal, "")
		}
	})
	g.stop()
	g.running.Wait()
	return g.recorder.Finish()
}

func (g *Gateway) step(now time.Time) {
	jobs := g.countJobs()
	for _, in := range g.instruments {
		g.recheck(in)
		g.expire(in, now)
		g.advance(in, true)
	}
	g.endInterruptedTransfers()
	if g.applyDueModeChanges() || g.countJobs() != jobs {
		g.publish()
	}
}

func (g *Gateway) countJobs() (jobs int) {
	for _, in := range g.instruments {
		jobs += len(in.jobs)
	}
	return jobs
}

// do runs a change on the loop, and then publishes the gateway's state. A panic in the
// change raises an alert, and does not stop the engine.
func (g *Gateway) do(change func()) {
	g.Router.Loop.Do(func() {
		defer func() {
			if cause := recover(); cause != nil {
				g.Alerts.Raise("mccs", "INTERNAL_ERROR", "the experimenters' gateway", fmt.Sprint(cause))
			}
		}()
		change()
		g.publish()
	})
}

// authorize keeps others from commanding an instrument while a team holds its command
// authority. Operators take the instrument back by pausing the throughput mode.
func (g *Gateway) authorize(_ *command.Call, to *instruments.Instrument) error {
	in := g.instrumentNamed(to.Name)
	// A sequence for one instrument may hold a command for another, which may be locked.
	if j := g.sending; j != nil && j.kind != procedure && in != nil && in.locked {
		return fmt.Errorf("an operator has locked %s", in.Name)
	}
	if in == nil || in.holder == nil || g.mode == disabled || g.mode == paused {
		return nil
	}
	if j := g.sending; j != nil && (j.instrument == in || j.station == in.holder.station) {
		return nil
	}
	return fmt.Errorf("workstation %s holds command authority for %s; an operator can take it back with ecs.pause",
		in.holder.station.ID, in.Name)
}

// record adds a line to the command history.
func (g *Gateway) record(event records.Event, format string, args ...any) {
	g.recorder.Note(g.Router.Loop.Now(), event, fmt.Sprintf(format, args...))
}

// reportDiskError raises an alarm for the first error in a run of errors. A nil error ends the run.
func (g *Gateway) reportDiskError(err error) {
	if err != nil && !g.diskAlarm {
		g.Alerts.RaiseEvent(alertSource, "ECS_DISK", printable(err.Error()))
	}
	g.diskAlarm = err != nil
}

func (g *Gateway) stationNamed(id string) *station {
	return find(g.stations, func(s *station) bool { return strings.EqualFold(s.ID, id) })
}

func (g *Gateway) instrumentNamed(name string) *instrument {
	return find(g.instruments, func(in *instrument) bool { return in.Name == name })
}

func find[T any](list []*T, fits func(*T) bool) *T {
	if i := slices.IndexFunc(list, fits); i >= 0 {
		return list[i]
	}
	return nil
}

// printable makes a workstation's text safe for an alert: one line of printable ASCII.
func printable(text string) string {
	return string(logbook.AppendEscaped(nil, text[:min(len(text), wire.MaxText)]))
}

var errOff = errors.New("the experimenters' gateway is off: list a workstation under [[ecs.workstation]] in " +
	settings.FileName + ", and start the engine again")
