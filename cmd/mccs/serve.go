package main

import (
	"github.com/spf13/cobra"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
)

func serveCommand() *cobra.Command {
	var config engine.Config
	cmd := &cobra.Command{
		Use: "serve", Short: "Run the engine until it is interrupted", Args: cobra.NoArgs,
		Example: "  mccs serve\n  mccs serve --listen 127.0.0.1:0 --data trial --speed 10",
		RunE: func(cmd *cobra.Command, _ []string) error {
			config.ArchiveNotices = cmd.ErrOrStderr()
			running, err := engine.Start(config)
			if err != nil {
				return err
			}
			engineflags.Announce(cmd, running.Addr())
			address, fingerprint := running.TLS()
			engineflags.AnnounceTLS(cmd, address, fingerprint)
			<-cmd.Context().Done()
			return running.Close()
		},
	}
	engineflags.Add(cmd, &config)
	return cmd
}
