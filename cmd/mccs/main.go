// Command mccs is the MCCS without a window: the engine, its accounts, an SCL
// console and tools for its files.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"mccs/cmd/internal/program"
	"mccs/engine"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := program.Run(ctx, rootCommand())
	stop()
	os.Exit(status)
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use: "mccs", Short: "SOFIA's Mission Controls and Communications System, without a window",
		Long: "SOFIA's Mission Controls and Communications System, without a window.\n" +
			"The aircraft, the telescope and the cameras are simulated.\n\n" + program.Statuses,
		Example: `  mccs serve                        fly the demo flight, and serve SCL on port 6555
  mccs user add ann --role to       make an account
  mccs scl --user ann --role to     type commands at a console
  mccs check flight.misxml          say what a file holds, or what is wrong with it
  mccs solve orion.jpg              find where on the sky a photograph lies
  mccs ark report                   write a report on the last recorded flight`,
		Version: engine.Version,
	}
	root.AddCommand(serveCommand())
	root.AddCommand(userCommand())
	root.AddCommand(sclCommand())
	root.AddCommand(checkCommand())
	root.AddCommand(solveCommand())
	root.AddCommand(arkCommand())
	root.AddCommand(packetsCommand())
	return root
}
