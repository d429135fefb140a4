package settings

import (
	"net/netip"
	"regexp"
	"strings"

	"mccs/imaging"
)

// Streaming is the section for the imagers' UDP streams.
type Streaming struct {
	Enabled bool           `toml:"enabled"`
	WFI     netip.AddrPort `toml:"wfi"`
	FFI     netip.AddrPort `toml:"ffi"`
	FPI     netip.AddrPort `toml:"fpi"`
	// Interface names the network interface for multicast. "" leaves the choice to the system.
	Interface       string   `toml:"interface"`
	RetransmitHosts []string `toml:"retransmit_hosts"`
}

// The groups and ports are those of the ICD's Appendix C-1.
var defaultStreaming = Streaming{
	WFI: netip.MustParseAddrPort("230.5.6.7:8234"),
	FFI: netip.MustParseAddrPort("230.5.6.9:8236"),
	FPI: netip.MustParseAddrPort("230.5.6.8:8235"),
}

// Address returns where a camera's stream goes.
func (s Streaming) Address(camera imaging.Camera) netip.AddrPort {
	return [imaging.CameraCount]netip.AddrPort{imaging.WFI: s.WFI, imaging.FFI: s.FFI, imaging.FPI: s.FPI}[camera]
}

var hostName = regexp.MustCompile(`^[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}$`)

func (s Streaming) check() error {
	taken := map[netip.AddrPort]bool{}
	for camera := range imaging.Camera(imaging.CameraCount) {
		key := "streaming." + strings.ToLower(camera.String())
		address := s.Address(camera)
		if !address.Addr().Is4() || address.Addr().IsUnspecified() || address.Port() == 0 {
			return badValue(key, "must be an IPv4 address and a port, such as %q", defaultStreaming.Address(camera))
		}
		if taken[address] {
			return badValue(key, "is %v, as another camera's is; give each a port of its own", address)
		}
		taken[address] = true
	}
	for _, host := range s.RetransmitHosts {
		if _, err := netip.ParseAddr(host); err != nil && !hostName.MatchString(host) {
			return badValue("streaming.retransmit_hosts", "must list host names or addresses, without ports, not %.60q", host)
		}
	}
	return nil
}
