package engineflags

import (
	"fmt"
	"net/netip"

	"github.com/spf13/cobra"
)

// Announce says where an engine listens, and warns if that is beyond loopback.
func Announce(cmd *cobra.Command, address string) {
	if parsed, err := netip.ParseAddrPort(address); err == nil && !parsed.Addr().IsLoopback() {
		cmd.PrintErrln("warning: SCL is not encrypted; beyond loopback, passwords cross the network in clear")
	}
	_, _ = fmt.Fprintln(cmd.OutOrStdout(), "listening on", address) // nobody reading is no reason to stop
}
