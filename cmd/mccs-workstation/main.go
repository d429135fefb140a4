// Command mccs-workstation is the operators' window on the MCCS, with an engine
// of its own or attached to another.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mccs/app"
	"mccs/cmd/internal/engineflags"
	"mccs/cmd/internal/program"
	"mccs/engine"
	"mccs/ui"
)

func main() {
	// The heap is mostly frames, which hold no pointers and are cheap to collect.
	// So the collector can run well before the heap has doubled, to save memory.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(30)
	}
	cmd := command()
	cmd.SetErr(errorOutput())
	os.Exit(program.Run(context.Background(), cmd))
}

func command() *cobra.Command {
	var config app.Config
	cmd := &cobra.Command{
		Use: "mccs-workstation [FILE]", Short: "The consoles of SOFIA's Mission Controls and Communications System",
		Long: "The consoles of SOFIA's Mission Controls and Communications System.\n" +
			"The aircraft, the telescope and the cameras are simulated. FILE is a FITS image to show.\n\n" + program.Statuses,
		Example: `  mccs-workstation
  mccs-workstation --demo
  mccs-workstation --role md --speed 10
  mccs-workstation --connect 127.0.0.1:6555
  mccs-workstation horsehead.fits`,
		Version: engine.Version, Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, files []string) error {
			if err := checkExist(files); err != nil {
				return err
			}
			return ui.Run(config, func(status app.Status) {
				if !status.Remote {
					engineflags.Announce(cmd, status.Address)
					engineflags.AnnounceTLS(cmd, status.TLSAddress, status.Fingerprint)
				}
			}, files...)
		},
	}
	cobra.MousetrapHelpText = "" // otherwise cobra refuses to start from a double click on Windows
	engineflags.Add(cmd, &config.Engine)
	var embeddedOnly []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { embeddedOnly = append(embeddedOnly, flag.Name) })
	cmd.Flags().StringVar(&config.Connect, "connect", "", "attach to the engine at `HOST:PORT`, or tls://HOST:PORT, in place of starting one")
	cmd.Flags().StringVar(&config.Role, "role", "", "open in this `ROLE`, such as to, md, pi or epo (default: the last one used)")
	cmd.Flags().BoolVar(&config.Demo, "demo", false, "open in the guided demo")
	cmd.Flags().BoolVar(&config.Kiosk, "kiosk", false, "loop the guided demo on the full screen, with nobody at it")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		for _, name := range embeddedOnly {
			if config.Connect != "" && name != "data" && cmd.Flags().Changed(name) {
				return fmt.Errorf("--%s sets up an embedded engine, and --connect starts none; give it to the other engine", name)
			}
		}
		return nil
	}
	return cmd
}

// checkExist catches a mistyped name before an engine is started for it.
func checkExist(files []string) error {
	for _, name := range files {
		if _, err := os.Stat(name); err != nil {
			return fmt.Errorf("FILE is a FITS image to show: %w", err)
		}
	}
	return nil
}
