package settings

import (
	"maps"
	"net"
	"regexp"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/storage/datadir"
)

// The limits of the packets section.
const (
	MaxPacketInstruments = 32
	maxPacketRate        = 5000
	maxSkipBytes         = 1024
)

// Packets has a section for each packet instrument, by its name.
type Packets map[string]PacketInstrument

// PacketInstrument names a dictionary and one link.
type PacketInstrument struct {
	// Dictionary is a file of the configuration folder, or a built-in one's name.
	Dictionary string `toml:"dictionary"`

	File       string `toml:"file,omitempty"`
	TCPConnect string `toml:"tcp_connect,omitempty"`
	TCPListen  string `toml:"tcp_listen,omitempty"`
	UDPListen  string `toml:"udp_listen,omitempty"`
	Simulated  bool   `toml:"simulated,omitempty"`

	// Rate is how many packets of a file are sent in a second of mission time. nil means 1.
	Rate *float64 `toml:"rate"`
	Loop bool     `toml:"loop,omitempty"`
	// UDPSend is where a UDP link's commands go.
	UDPSend string `toml:"udp_send,omitempty"`
	// SilenceSeconds is how long a network link may receive nothing. nil means 30, and 0 means
	// no limit.
	SilenceSeconds *float64 `toml:"silence"`
	// SkipBytes is the number of bytes to discard before each packet.
	SkipBytes int `toml:"skip_bytes,omitzero"`
}

// Link returns the name of the setting that gives the instrument's link, such as
// "tcp_connect".
func (p PacketInstrument) Link() string {
	switch {
	case p.File != "":
		return "file"
	case p.TCPConnect != "":
		return "tcp_connect"
	case p.TCPListen != "":
		return "tcp_listen"
	case p.UDPListen != "":
		return "udp_listen"
	}
	return "simulated"
}

// PacketsPerSecond returns a file's rate.
func (p PacketInstrument) PacketsPerSecond() float64 {
	if p.Rate == nil {
		return 1
	}
	return *p.Rate
}

// Silence returns how long the link may receive nothing, or 0 for no limit.
func (p PacketInstrument) Silence() time.Duration {
	switch {
	case p.File != "" || p.Simulated:
		return 0
	case p.SilenceSeconds == nil:
		return 30 * time.Second
	}
	return time.Duration(*p.SilenceSeconds * float64(time.Second))
}

var instrumentName = regexp.MustCompile(`^[a-z][a-z0-9_]{0,31}$`)

func (p Packets) check() error {
	if len(p) > MaxPacketInstruments {
		return badValue("packets", "lists %d instruments, and the limit is %d", len(p), MaxPacketInstruments)
	}
	for _, name := range slices.Sorted(maps.Keys(p)) {
		if !instrumentName.MatchString(name) {
			const problem = "needs a name of up to 32 small letters, digits and underscores, with a letter first"
			return &keyError{[]string{"packets", name}, problem}
		}
		// These names cannot be mounted under packets.link, even to show a fault.
		if name == "any" || name == "mcstime" {
			return badValue("packets."+name, "has a name that the engine uses; choose another")
		}
		for _, check := range []func(string) error{p[name].checkLink, p[name].checkAddresses, p[name].checkNumbers} {
			if err := check("packets." + name); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p PacketInstrument) checkLink(section string) error {
	links := []bool{p.File != "", p.TCPConnect != "", p.TCPListen != "", p.UDPListen != "", p.Simulated}
	switch {
	case p.Dictionary == "":
		return badValue(section, `needs a dictionary, such as dictionary = "mine.xml"`)
	case datadir.CheckName(p.Dictionary) != nil:
		return badValue(section+".dictionary", "must name a file in the configuration folder, without the folder, not %.60q", p.Dictionary)
	case len(slices.DeleteFunc(links, func(given bool) bool { return !given })) != 1:
		return badValue(section, "needs exactly one link: file, tcp_connect, tcp_listen, udp_listen or simulated")
	case p.File == "" && p.Rate != nil:
		return badValue(section+".rate", "is only for a file")
	case p.File == "" && p.Loop:
		return badValue(section+".loop", "is only for a file")
	case p.UDPListen == "" && p.UDPSend != "":
		return badValue(section+".udp_send", "goes with udp_listen")
	case (p.File != "" || p.Simulated) && p.SilenceSeconds != nil:
		return badValue(section+".silence", "is only for a TCP or UDP link")
	case p.Simulated && p.SkipBytes != 0:
		return badValue(section+".skip_bytes", "is not for a simulated link")
	}
	return nil
}

func (p PacketInstrument) checkAddresses(section string) error {
	addresses := [][2]string{
		{"tcp_connect", p.TCPConnect},
		{"tcp_listen", p.TCPListen},
		{"udp_listen", p.UDPListen},
		{"udp_send", p.UDPSend},
	}
	for _, a := range addresses {
		key, address := a[0], a[1]
		host, port, _ := net.SplitHostPort(address)
		if address != "" && (!isHostPort(address) || host == "" || port == "0" && !strings.HasSuffix(key, "_listen")) {
			return badValue(section+"."+key, `must be a host and a port, such as "127.0.0.1:7000", not %.60q`, address)
		}
	}
	return nil
}

func (p PacketInstrument) checkNumbers(section string) error {
	rate := p.PacketsPerSecond()
	silence := p.SilenceSeconds
	switch {
	case !(rate > 0 && rate <= maxPacketRate):
		return badValue(section+".rate", "must be above 0 and at most %d packets a second, not %g", maxPacketRate, rate)
	case silence != nil && !(*silence >= 0 && *silence <= 86400):
		return badValue(section+".silence", "must be from 0 to 86400 seconds, not %g", *silence)
	case p.SkipBytes < 0 || p.SkipBytes > maxSkipBytes:
		return badValue(section+".skip_bytes", "must be from 0 to %d, not %d", maxSkipBytes, p.SkipBytes)
	}
	return nil
}
