package settings

import (
	"cmp"
	"errors"
	"fmt"
	"net/netip"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/account"
)

// MaxWorkstations is the number of workstations that the gateway can serve.
const MaxWorkstations = 32

// ECS is the section for the experimenters' gateway. The gateway is off if no workstation is
// listed.
type ECS struct {
	// Throughput enables near-real-time commanding from the engine's start.
	Throughput     bool             `toml:"throughput"`
	DiskMB         float64          `toml:"disk_mb"`
	RetrySeconds   float64          `toml:"retry_seconds"`
	TimeoutSeconds float64          `toml:"timeout_seconds"`
	Workstations   []ECSWorkstation `toml:"workstation"`
	Instruments    []ECSInstrument  `toml:"instrument"`
}

// ECSWorkstation is an instrument team's computer.
type ECSWorkstation struct {
	ID string `toml:"id"`
	// Host is "" for a team that only sends files.
	Host           string   `toml:"host"`
	User           string   `toml:"user"`
	Role           string   `toml:"role"`
	Instruments    []string `toml:"instruments"`
	CommandPorts   []int    `toml:"command_ports"`
	APIDs          []int    `toml:"apids"`
	TelemetryPorts []int    `toml:"telemetry_ports"`
}

// ECSInstrument is how the gateway treats one packet instrument.
type ECSInstrument struct {
	Name string `toml:"name"`
	// Code is the instrument's name in messages and files. Letter is the first letter of the
	// names of its sequences.
	Code         string `toml:"code"`
	Letter       string `toml:"letter"`
	RefuseBinary bool   `toml:"refuse_binary"`
	// Sequences is the approved list for remote command requests.
	Sequences []string `toml:"sequences"`
}

var defaultECS = ECS{DiskMB: 500, RetrySeconds: 5, TimeoutSeconds: 10}

// The ports and letters of the ECS interface document. sohoLetters and sohoInstruments are in
// the order of the command ports.
const (
	firstTelemetryPort, maxTelemetryPorts = 20100, 4
	firstCommandPort                      = 20200
	sohoLetters                           = "cfheglmsnuv"
)

var sohoInstruments = []string{"CDS", "CELIAS", "CEPAC", "EIT", "GOLF", "LASCO", "MDI", "SUMER", "SWAN", "UVCS", "VIRGO"}

// ItemName returns the workstation's ID as the names of housekeeping items have it.
func (w ECSWorkstation) ItemName() string {
	return strings.NewReplacer(".", "_", "-", "_").Replace(strings.ToLower(w.ID))
}

// Instrument returns an instrument's settings, with the defaults filled in.
func (e ECS) Instrument(name string) ECSInstrument {
	in := ECSInstrument{Name: name}
	if i := slices.IndexFunc(e.Instruments, func(in ECSInstrument) bool { return in.Name == name }); i >= 0 {
		in = e.Instruments[i]
	}
	in.Code = cmp.Or(in.Code, fmt.Sprintf("%.6s", strings.ToUpper(strings.ReplaceAll(name, "_", ""))))
	if i := slices.Index(sohoInstruments, in.Code); i >= 0 {
		in.Letter = cmp.Or(in.Letter, sohoLetters[i:i+1])
	}
	in.Letter = cmp.Or(in.Letter, fmt.Sprintf("%.1s", strings.ToLower(in.Code)))
	return in
}

// Ports returns where a workstation serves each of its instruments, and telemetry.
func (e ECS) Ports(w ECSWorkstation) (command, telemetry []int) {
	if w.Host == "" {
		return nil, nil
	}
	command, telemetry = w.CommandPorts, w.TelemetryPorts
	if command == nil {
		for place, name := range w.Instruments {
			if i := slices.Index(sohoInstruments, e.Instrument(name).Code); i >= 0 {
				place = i
			}
			command = append(command, firstCommandPort+place)
		}
	}
	if telemetry == nil && len(w.APIDs) > 0 {
		telemetry = []int{firstTelemetryPort}
	}
	return command, telemetry
}

var (
	workstationID  = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_.-]{0,15}$`)
	instrumentCode = regexp.MustCompile(`^[A-Z][A-Z0-9]{0,5}$`)
	// ECSScriptName is the form of a sequence's or a procedure's name.
	ECSScriptName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,19}$`)
)

func (e ECS) check() error {
	switch {
	case !(e.DiskMB >= 1 && e.DiskMB <= 1e6):
		return badValue("ecs.disk_mb", "must be from 1 to 1000000, not %g", e.DiskMB)
	case !(e.RetrySeconds >= 0.01 && e.RetrySeconds <= 3600):
		return badValue("ecs.retry_seconds", "must be from 0.01 to 3600, not %g", e.RetrySeconds)
	case !(e.TimeoutSeconds >= 0.1 && e.TimeoutSeconds <= 3600):
		return badValue("ecs.timeout_seconds", "must be from 0.1 to 3600, not %g", e.TimeoutSeconds)
	case len(e.Workstations) > MaxWorkstations:
		return badValue("ecs.workstation", "may be given at most %d times", MaxWorkstations)
	}
	var names, ids, sockets []string
	for _, in := range e.Instruments {
		if in.Name == "" || slices.Contains(names, in.Name) {
			return badValue("ecs.instrument", "needs a name that no other has, not %.60q", in.Name)
		}
		names = append(names, in.Name)
	}
	for _, w := range e.Workstations {
		if !workstationID.MatchString(w.ID) || slices.Contains(ids, w.ItemName()) {
			return badValue("ecs.workstation", "needs an id that no other has, "+
				"of 1 to 16 letters, digits, '_', '.' or '-' with a letter first, not %.60q", w.ID)
		}
		if err := e.checkWorkstation(w, &sockets); err != nil {
			return badValue("ecs.workstation", "%s: %v", w.ID, err)
		}
		names = append(names, w.Instruments...)
		ids = append(ids, w.ItemName())
	}
	for _, name := range names {
		in := e.Instrument(name)
		if err := in.check(); err != nil {
			return badValue("ecs.instrument", "%.60q: %v", name, err)
		}
		for _, other := range names {
			if other != name && e.Instrument(other).Code == in.Code {
				return badValue("ecs.instrument", "must give %.60q or %.60q a code of its own, since both are %s", name, other, in.Code)
			}
		}
	}
	return nil
}

func (e ECS) checkWorkstation(w ECSWorkstation, sockets *[]string) error {
	_, notAnAddress := netip.ParseAddr(w.Host)
	switch {
	case w.Host != "" && notAnAddress != nil && !hostName.MatchString(w.Host):
		return fmt.Errorf("host must be a name or an address, without a port, not %.60q", w.Host)
	case w.Host == "" && len(w.CommandPorts)+len(w.TelemetryPorts) > 0:
		return errors.New("it has ports, so it needs a host")
	case len(w.Instruments) > 0 && (w.User == "" || w.Role == ""):
		return errors.New("it has instruments, so it needs the user and the role under which its commands run")
	case len(slices.Compact(slices.Sorted(slices.Values(w.Instruments)))) < len(w.Instruments):
		return errors.New("instruments lists one twice")
	case len(w.CommandPorts) > 0 && len(w.CommandPorts) != len(w.Instruments):
		return fmt.Errorf("command_ports needs a port for each of its %d instruments", len(w.Instruments))
	case len(w.TelemetryPorts) > maxTelemetryPorts:
		return fmt.Errorf("telemetry_ports lists at most %d", maxTelemetryPorts)
	}
	if err := account.CheckName(strings.ToLower(w.User)); w.User != "" && err != nil {
		return err
	}
	for _, apid := range w.APIDs {
		if apid < 0 || apid > 0x7FF {
			return fmt.Errorf("apids must be from 0 to 2047 (0x7FF), not %d", apid)
		}
	}
	for _, port := range slices.Concat(e.Ports(w)) {
		socket := fmt.Sprint(w.Host, " ", port)
		if port < 1 || port > 65535 || slices.Contains(*sockets, socket) {
			return fmt.Errorf("each port must be from 1 to 65535 and serve one thing on its host, unlike %d; "+
				"set command_ports or telemetry_ports", port)
		}
		*sockets = append(*sockets, socket)
	}
	return nil
}

func (in ECSInstrument) check() error {
	if !instrumentName.MatchString(in.Name) {
		return errors.New("name a packet instrument as its [packets.NAME] section does")
	}
	if !instrumentCode.MatchString(in.Code) {
		return fmt.Errorf("code must be 1 to 6 capitals or digits, a capital first, not %.60q", in.Code)
	}
	if len(in.Letter) != 1 || !ECSScriptName.MatchString(in.Letter) {
		return fmt.Errorf("letter must be one letter in lower case, not %.60q", in.Letter)
	}
	for _, name := range in.Sequences {
		if !ECSScriptName.MatchString(name) || !strings.HasPrefix(name, in.Letter) {
			return fmt.Errorf("sequences must list names that begin with %s, "+
				"of at most 20 lower-case letters, digits, '_' or '-', not %.60q", in.Letter, name)
		}
	}
	return nil
}
