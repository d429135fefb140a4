package instruments

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
)

// Instrument is a packet instrument that the settings list, or that packets.simulate has started.
type Instrument struct {
	// Name is also the name of the instrument's data source and of its commandable.
	Name string
	// Dictionary is nil until one has been read. packets.start may replace it.
	Dictionary *xtce.Dictionary

	hub   *Hub
	setup settings.PacketInstrument

	// These come from the dictionary.
	files     []xtce.File
	source    *source
	commands  []*dictionary.Command
	decoder   *xtce.Decoder
	publisher publisher

	// An open instrument has a link or a simulator.
	link      *link
	simulator Simulator
	// previousLink is the last link to be closed. The next link waits until its port is free.
	previousLink *link
	// credit is how many of a file's packets are due.
	credit   float64
	joiner   *ccsds.Joiner
	progress progress

	state            State
	problem, address string
	// heardAt is the hub's realTime at the last packet or change of state.
	heardAt       time.Duration
	sequences     ccsds.Sequences
	commandCounts map[uint16]uint16
	counts        counts
	limiter       alertLimiter
	limits        *alert.PacketLimits
	status        *housekeeping.Writer
	published     linkStatus
}

func newInstrument(h *Hub, name string, setup settings.PacketInstrument) *Instrument {
	status, _ := h.tree.Instantiate(dictionary.Packets+".link", name) // the hub adds each name only once
	return &Instrument{
		Name: name, hub: h, setup: setup, status: status, limits: h.Alerts.WatchPacketLimits(name),
		address:       cmp.Or(setup.File, setup.TCPConnect, setup.TCPListen, setup.UDPListen),
		commandCounts: map[uint16]uint16{}, counts: counts{byAPID: map[int]*apidCounts{}},
	}
}

// State returns the state of the instrument's link.
func (in *Instrument) State() State { return in.state }

// loadResult is the outcome of reading a dictionary. A built-in dictionary has no files.
type loadResult struct {
	dictionary *xtce.Dictionary
	files      []xtce.File
	err        error
}

// load reads a dictionary. It may be called from any goroutine.
func (h *Hub) load(name string) (l loadResult) {
	if slices.Contains(xtce.BuiltinNames(), strings.ToLower(name)) {
		l.dictionary, l.err = xtce.Builtin(strings.ToLower(name))
		return l
	}
	l.files, l.err = h.readFiles(name)
	if errors.Is(l.err, fs.ErrNotExist) {
		l.err = fmt.Errorf("there is no %s in %s, and the built-in dictionaries are %s",
			name, h.Folder.AircraftPath(""), strings.Join(xtce.BuiltinNames(), ", "))
	}
	if l.err != nil {
		return l
	}
	l.dictionary, l.err = xtce.ReadFiles(name, l.files)
	if l.err != nil {
		l.err = fmt.Errorf("%s: %w", name, l.err)
	}
	return l
}

// readFiles reads a file of the configuration folder, or the files of a folder within it.
func (h *Hub) readFiles(name string) ([]xtce.File, error) {
	root, err := os.OpenRoot(h.Folder.Path())
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }() // nothing was written
	name, _ = h.Folder.Find(name)
	return xtce.Files(root.FS(), name)
}

// start mounts a dictionary and opens the link. If the dictionary has an error and a link
// is already open, that link goes on with the dictionary that it has.
func (in *Instrument) start(read loadResult) error {
	err := in.useDictionary(read)
	if err != nil && (in.link != nil || in.simulator != nil) {
		return fmt.Errorf("%w; %s goes on with the dictionary that it had", err, in.Name)
	}
	in.limiter.reportedState = "" // so that an alert reports the outcome, even if the state is the same
	if err == nil {
		in.closeLink()
		err = in.openLink()
	}
	if err != nil {
		in.setState(Faulty, err.Error())
	}
	// This update makes the workstations read the data dictionary again.
	in.hub.writer.Text("instruments", strings.Join(in.hub.names(), " ")).Commit()
	return err
}

// useDictionary mounts a dictionary's telemetry in the tree, and declares its commands.
func (in *Instrument) useDictionary(read loadResult) error {
	h, router := in.hub, in.hub.Router
	if in.source == nil {
		read.err = cmp.Or(h.checkName(in.Name), read.err)
	}
	if read.err != nil || in.source != nil && slices.Equal(read.files, in.files) { // mounting again would end subscriptions
		return read.err
	}
	s, err := newSource(in.Name, read.dictionary, router.Dictionary.Sources[dictionary.Instrument])
	if err == nil {
		err = s.mount(h.tree)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", in.setup.Dictionary, err)
	}
	in.Dictionary = read.dictionary
	in.files = read.files
	in.source = s
	in.decoder = read.dictionary.NewDecoder()
	in.publisher = publisher{writer: h.tree.Writer(in.Name)}
	in.commands = declareCommands(in.Dictionary, router.Dictionary.Commandables[dictionary.Common])
	router.AddPacketCommandable(in.Name, in.commands, in.sendNamed)
	router.SetState(in.Name, command.StateRunning, true)
	if notes := in.Dictionary.Remarks(); len(notes) > 1 {
		in.raise("DICTIONARY_NOTES", fmt.Sprintf("%s; mccs check lists all %d", notes[0], len(notes)))
	} else if len(notes) == 1 {
		in.raise("DICTIONARY_NOTES", notes[0])
	}
	return nil
}

func (in *Instrument) openLink() (err error) {
	h := in.hub
	segmenting := in.Dictionary.Segmenting
	segmenting.Separate = segmenting.Separate || in.setup.Simulated // made-up packets have no sequence flags
	in.joiner = ccsds.NewJoiner(segmenting, in.Dictionary.NewCatalog(), func(why string) {
		in.countFault(unjoinedPackets, 1, func() string { return why })
	})
	in.progress = progress{}
	if !in.setup.Simulated {
		framing := ccsds.Framing{SkipBytes: in.setup.SkipBytes, RecordBytes: in.Dictionary.RecordBytes}
		in.link = h.open(in.setup, framing, in.Dictionary.NewCatalog(), in.previousLink)
		in.credit = 1
		if in.setup.File != "" {
			in.sequences = ccsds.Sequences{}
		}
		in.setState(Waiting, "")
		return nil
	}
	simulate := h.Simulators[strings.ToLower(in.setup.Dictionary)]
	if simulate == nil {
		simulate = newGenericSimulator
	}
	simulator, err := simulate(in.Dictionary)
	if err != nil {
		return err
	}
	in.simulator = simulator
	in.sequences = ccsds.Sequences{}
	in.setState(Up, "")
	return nil
}

func (in *Instrument) closeLink() {
	if in.link != nil {
		in.link.stop()
		in.previousLink = in.link
	}
	in.link, in.simulator = nil, nil
}

func (in *Instrument) setState(state State, problem string) {
	in.heardAt = in.hub.realTime
	if state != in.state || problem != in.problem {
		in.state, in.problem = state, problem
		in.publish()
	}
	in.reportState()
}

func (in *Instrument) raise(key string, values ...string) {
	in.hub.Alerts.Raise(dictionary.Packets, key, append([]string{in.Name}, values...)...)
}

// tick runs about once a second, in real time.
func (in *Instrument) tick(elapsed time.Duration) {
	if in.link != nil {
		if dropped := in.link.dropped.Swap(0); dropped > 0 {
			in.countFault(droppedPackets, dropped, func() string { return "because the engine fell behind, or its clock was paused" })
		}
	}
	in.checkProgress(elapsed)
	if limit := in.setup.Silence(); limit > 0 && in.hub.realTime-in.heardAt >= limit {
		switch in.state {
		case Up:
			in.setState(Silent, fmt.Sprintf("no packet has come for %g seconds", limit.Seconds()))
		case Waiting:
			in.setState(Down, fmt.Sprintf("no connection has been made in %g seconds", limit.Seconds()))
		}
	}
	in.counts.measureRates(elapsed)
	in.limits.Tick(elapsed)
	in.reportState()
	for kind := range faultKinds {
		in.reportFault(kind)
	}
	in.publish()
}
