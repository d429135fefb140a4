package imager

import (
	"context"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/settings"
)

// multicastInterface returns nil where the system is to choose.
func multicastInterface(streaming settings.Streaming) (*net.Interface, error) {
	if !streaming.Enabled || streaming.Interface == "" {
		return nil, nil
	}
	via, err := net.InterfaceByName(streaming.Interface)
	if err != nil {
		return nil, fmt.Errorf("%s: streaming.interface: this machine has no network interface called %.60q",
			settings.FileName, streaming.Interface)
	}
	return via, nil
}

// retransmit handles retransmit_packets.
func (s *Service) retransmit(c *camera, call *command.Call) error {
	if !call.Bool("state") {
		c.copyTo = netip.AddrPort{}
		return nil
	}
	host, err := s.listedHost(call)
	if err != nil {
		return err
	}
	port := s.Streaming.Address(c.name).Port()
	if call.Has("port") {
		port = uint16(call.Int("port"))
		if port == 0 {
			return command.Invalid("port must be from 1 to 65535")
		}
	}
	address, err := s.resolve(call, host)
	if err != nil {
		return err
	}
	c.copyTo = netip.AddrPortFrom(address.Unmap(), port)
	call.ReplyMessage("sending the %v's packets to %v", c.name, c.copyTo)
	return nil
}

// listedHost returns the call's host if the settings list it. Without this check a
// client could send 19 MB/s to any machine, or have any name looked up.
func (s *Service) listedHost(call *command.Call) (string, error) {
	const where = "streaming.retransmit_hosts in " + settings.FileName
	listed := s.Streaming.RetransmitHosts
	host := call.Text("host")
	isHost := func(name string) bool { return strings.EqualFold(name, host) }
	switch {
	case len(listed) == 0:
		return "", fmt.Errorf("no host may be sent to until %s lists it", where)
	case !call.Has("host"):
		return listed[0], nil
	case !slices.ContainsFunc(listed, isHost):
		return "", command.Invalid("host '%.60s' is not among %s: %s", host, where, strings.Join(listed, ", "))
	}
	return listed[slices.IndexFunc(listed, isHost)], nil
}

func (s *Service) resolve(call *command.Call, host string) (netip.Addr, error) {
	if address, err := netip.ParseAddr(host); err == nil {
		return address, nil
	}
	var found []netip.Addr
	lookUp := s.startJob(func(ctx context.Context) (err error) {
		found, err = net.DefaultResolver.LookupNetIP(ctx, "ip", host)
		return err
	})
	defer lookUp.stop()
	if err := lookUp.await(call); err != nil {
		return netip.Addr{}, err
	}
	// The ICD's network is IPv4, so a receiver is likelier to listen there.
	return found[max(0, slices.IndexFunc(found, func(a netip.Addr) bool { return a.Unmap().Is4() }))], nil
}

// watchSender raises one alert when sending starts to fail.
func (s *Service) watchSender(c *camera) {
	failure := c.sender.failure.Load()
	if failure != nil && !c.sendFailing {
		s.Alerts.Raise("mccs", "STREAM_FAILED", c.name.String(), (*failure).Error())
	}
	c.sendFailing = failure != nil
}
