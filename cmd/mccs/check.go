package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"mccs/engine"
)

func checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "check FILE", Short: "Read any input file, and say what was understood or what is wrong", Args: cobra.ExactArgs(1),
		Example: "  mccs check hipo_data.xml\n  mccs check --json hipo_data.xml",
		RunE: func(cmd *cobra.Command, args []string) error {
			report, err := engine.Check(args[0])
			if err != nil {
				return err
			}
			if asJSON {
				report.Text = string(report.JSON)
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), report.Text)
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}
