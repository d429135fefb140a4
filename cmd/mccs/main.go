// Command mccs is the MCCS without a window: the engine, its accounts, an SCL
// console and tools for its files.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"mccs/engine"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := rootCommand().ExecuteContext(ctx)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mccs:", err)
		os.Exit(1)
	}
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use: "mccs", Short: "SOFIA's Mission Controls and Communications System, without a window",
		Version: engine.Version, SilenceUsage: true, SilenceErrors: true,
	}
	root.AddCommand(serveCommand())
	root.AddCommand(userCommand())
	root.AddCommand(sclCommand())
	root.AddCommand(checkCommand())
	root.AddCommand(arkCommand())
	return root
}
