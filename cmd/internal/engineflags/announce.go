package engineflags

import (
	"fmt"
	"net/netip"

	"github.com/spf13/cobra"
)

// Announce says where an engine listens, and warns if that is beyond loopback.
func Announce(cmd *cobra.Command, address string) {
	if parsed, err := netip.ParseAddrPort(address); err == nil && !parsed.Addr().IsLoopback() {
		cmd.PrintErrln("warning: SCL is not encrypted on this port; beyond loopback, passwords cross the network in clear. " +
			"--listen-tls opens one that is")
	}
	_, _ = fmt.Fprintln(cmd.OutOrStdout(), "listening on", address) // the engine runs on even if its output is closed
}

// AnnounceTLS says where an engine listens over TLS, if it does. It adds the
// certificate's fingerprint, which users compare when they first connect.
func AnnounceTLS(cmd *cobra.Command, address, fingerprint string) {
	if address != "" {
		_, _ = fmt.Fprintf(cmd.OutOrStdout(), "TLS on %s, certificate SHA-256 %s\n", address, fingerprint)
	}
}
