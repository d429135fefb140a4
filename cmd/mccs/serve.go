package main

import (
	"fmt"
	"net/netip"

	"github.com/spf13/cobra"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
)

func serveCommand() *cobra.Command {
	var config engine.Config
	cmd := &cobra.Command{
		Use: "serve", Short: "Run the engine until it is interrupted", Args: cobra.NoArgs,
		Example: "  mccs serve\n  mccs serve --listen 127.0.0.1:0 --data /tmp/trial --speed 10",
		RunE: func(cmd *cobra.Command, _ []string) error {
			running, err := engine.Start(config)
			if err != nil {
				return err
			}
			if address, err := netip.ParseAddrPort(running.Addr()); err == nil && !address.Addr().IsLoopback() {
				cmd.PrintErrln("warning: SCL is not encrypted; beyond loopback, passwords cross the network in clear")
			}
			_, _ = fmt.Fprintln(cmd.OutOrStdout(), "listening on", running.Addr()) // nobody reading is no reason to stop
			<-cmd.Context().Done()
			return running.Close()
		},
	}
	engineflags.Add(cmd, &config)
	return cmd
}
