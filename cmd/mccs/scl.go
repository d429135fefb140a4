package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
	"mccs/engine/scl"
)

const passwordVariable = "MCCS_PASSWORD"

type sclFlags struct {
	address, user, role string
	dataDir             string
	passwordFromStdin   bool
	commands            []string
}

func sclCommand() *cobra.Command {
	var flags sclFlags
	cmd := &cobra.Command{
		Use: "scl [SCRIPT]", Short: "Type SCL at a console, or run a script", Args: cobra.MaximumNArgs(1),
		Long: "Type SCL at a console, or run a script from a file or standard input.\n\n" +
			"Each line is a command, with or without an id. It is waited for, unless it ends with \" &\".\n" +
			"A script stops at the first command that fails, and the exit status is then 1.\n" +
			"The console asks before it sends a hazardous command, and quit or exit leaves it. A script does neither.\n" +
			"The password comes from --password-stdin, from " + passwordVariable + ", or is asked for.",
		Example: `  mccs scl --user ann --role to
  mccs scl --user ann --role to acquire.scl
  mccs scl --user ann --role to -c 'get list=coord.lst'`,
		RunE: func(cmd *cobra.Command, args []string) error { return runSCL(cmd, flags, args) },
	}
	cmd.Flags().StringVar(&flags.address, "connect", engine.DefaultListen, "`HOST:PORT` of the MCCS, or tls://HOST:PORT for its encrypted port")
	engineflags.AddData(cmd, &flags.dataDir)
	cmd.Flags().StringVar(&flags.user, "user", "", "log in as `NAME`; without it, send your own login")
	cmd.Flags().StringVar(&flags.role, "role", "", "log in with `ROLE`")
	cmd.Flags().BoolVar(&flags.passwordFromStdin, "password-stdin", false, "read the password from the first line of standard input")
	cmd.Flags().StringArrayVarP(&flags.commands, "command", "c", nil, "run this `COMMAND` in place of a script; may be repeated")
	cmd.MarkFlagsRequiredTogether("user", "role")
	return cmd
}

func runSCL(cmd *cobra.Command, flags sclFlags, args []string) error {
	if len(flags.commands) > 0 && len(args) > 0 {
		return errors.New("give a script or --command, not both")
	}
	terminal, err := dialTerminal(cmd, flags)
	if err != nil {
		return err
	}
	defer terminal.close()
	if err := logIn(cmd, terminal, flags); err != nil {
		return err
	}
	name, source := "standard input", cmd.InOrStdin()
	switch {
	case len(flags.commands) > 0:
		name = "--command"
		source = strings.NewReader(strings.Join(flags.commands, "\n"))
	case len(args) > 0 && args[0] != "-":
		file, err := os.Open(args[0])
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		name, source = args[0], file
	case term.IsTerminal(int(os.Stdin.Fd())):
		return runConsole(terminal)
	}
	return runScript(cmd.Context(), terminal, name, source)
}

func dialTerminal(cmd *cobra.Command, flags sclFlags) (*terminal, error) {
	ctx, cancel := context.WithTimeout(cmd.Context(), 10*time.Second)
	defer cancel()
	conn, pinned, err := engine.Connect(ctx, flags.address, flags.dataDir)
	if _, isNetworkError := errors.AsType[net.Error](err); isNetworkError {
		return nil, fmt.Errorf("%w; is the workstation or 'mccs serve' running there?", err)
	}
	if err != nil {
		return nil, err
	}
	if pinned != "" {
		cmd.PrintErrf("pinned this engine's certificate; check that it printed the same SHA-256 when it started:\n%s\n", pinned)
	}
	return newTerminal(conn, cmd.OutOrStdout()), nil
}

func logIn(cmd *cobra.Command, terminal *terminal, flags sclFlags) (err error) {
	if flags.user == "" {
		return nil
	}
	password := os.Getenv(passwordVariable)
	if password == "" || flags.passwordFromStdin {
		password, err = readPassword(cmd, flags.passwordFromStdin)
		if err != nil {
			return err
		}
	}
	command := fmt.Sprintf("login user=%s role=%s password=%s", scl.Quote(flags.user), scl.Quote(flags.role), scl.Quote(password))
	_, err = terminal.ask(command)
	return err
}

func runScript(ctx context.Context, terminal *terminal, name string, source io.Reader) error {
	content, err := io.ReadAll(io.LimitReader(source, scl.MaxScript+1))
	text, decodeErr := engine.DecodeText(content)
	if len(content) > scl.MaxScript {
		err = fmt.Errorf("a script has at most %d MiB", scl.MaxScript>>20)
	}
	if err := cmp.Or(err, decodeErr); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	for _, step := range scl.SplitScript(text) {
		if err := terminal.run(step, ctx.Done()); err != nil {
			shown := step.Command
			if mentionsPassword(shown) {
				shown, _, _ = strings.Cut(shown, " ")
			}
			return fmt.Errorf("%s, line %d: %s: %w", name, step.Line, shown, err)
		}
	}
	return nil
}

func mentionsPassword(line string) bool { return scl.Redact(line) != line }
