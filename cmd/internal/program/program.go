// Package program holds what both programs do alike: exit statuses, the
// wording of an error, and shell completion.
package program

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"
)

// The exit statuses. Go's runtime also ends a crashed program with 2.
const (
	Succeeded = 0
	Failed    = 1
	Misused   = 2
)

// Statuses explains them, for a program's help.
const Statuses = "The exit status is 0 for success, 1 if the work failed, and 2 if the command line\nwas not understood."

// Run executes a command line, reports any error, and returns the exit status.
func Run(ctx context.Context, root *cobra.Command) int {
	root.SilenceUsage, root.SilenceErrors = true, true
	if root.HasSubCommands() {
		addStrictHelp(root)
	}
	// Cobra checks the whole command line before it runs anything, so an error
	// that comes before the work begins is an error of usage.
	began := false
	walk(root, func(cmd *cobra.Command) {
		addCompletion(cmd)
		if run := cmd.RunE; run != nil {
			cmd.RunE = func(cmd *cobra.Command, args []string) error {
				began = true
				return run(cmd, args)
			}
		}
	})
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return Succeeded
	case began:
		root.PrintErrf("%s: %v\n", root.Name(), err)
		return Failed
	}
	root.PrintErrf("%s: %v\nSee '%s --help'.\n", root.Name(), err, cmd.CommandPath())
	return Misused
}

// addStrictHelp adds cobra's help and completion commands. It makes them
// fail for an unknown topic or shell, which by default they do not.
func addStrictHelp(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "completion":
			cmd.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
		case "help":
			cmd.Args = func(_ *cobra.Command, topic []string) error {
				if _, unknown, _ := root.Find(topic); len(unknown) > 0 {
					return fmt.Errorf("there is no command %q", unknown[0])
				}
				return nil
			}
		}
	}
}

func walk(cmd *cobra.Command, visit func(*cobra.Command)) {
	visit(cmd)
	for _, sub := range cmd.Commands() {
		walk(sub, visit)
	}
}
