package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
)

func userCommand() *cobra.Command {
	var folder, role string
	var fromStdin bool
	user := &cobra.Command{
		Use: "user", Short: "Manage the accounts that sign in over TCP",
		Example: "  mccs user add hipo --role instrument\n  echo \"$PASSWORD\" | mccs user add hipo --role instrument --password-stdin",
		Args:    cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	engineflags.AddData(user, &folder)
	add := func(use, short string, run func(*cobra.Command, *engine.Accounts, []string) error) *cobra.Command {
		cmd := &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " "))}
		cmd.Example = "  mccs user " + strings.Replace(use, "NAME", "ann", 1)
		cmd.RunE = func(_ *cobra.Command, args []string) error {
			accounts, err := engine.OpenAccounts(folder)
			if err != nil {
				return err
			}
			return run(cmd, accounts, args)
		}
		user.AddCommand(cmd)
		return cmd
	}
	withPassword := func(use, short string, change func(*engine.Accounts, string, string, string) error) *cobra.Command {
		cmd := add(use, short, func(cmd *cobra.Command, accounts *engine.Accounts, args []string) error {
			password, err := readPassword(cmd, fromStdin)
			if err != nil {
				return err
			}
			return change(accounts, args[0], role, password)
		})
		cmd.Flags().BoolVar(&fromStdin, "password-stdin", false, "read the password from standard input, and do not ask")
		return cmd
	}

	create := withPassword("add NAME", "Make an account, or give a user another role", (*engine.Accounts).Add)
	create.Flags().StringVar(&role, "role", "", "`ROLE` that it signs in with, such as md, to, instrument or epo")
	create.Example += " --role to"
	_ = create.MarkFlagRequired("role") // it exists
	withPassword("passwd NAME", "Change a password", (*engine.Accounts).SetPassword).
		Flags().StringVar(&role, "role", "", "only for this `ROLE`")
	add("remove NAME", "Remove an account", func(_ *cobra.Command, accounts *engine.Accounts, args []string) error {
		return accounts.Remove(args[0], role)
	}).Flags().StringVar(&role, "role", "", "only this `ROLE`")
	add("list", "List the accounts: a name and a role on each line", listAccounts)
	return user
}

func listAccounts(cmd *cobra.Command, accounts *engine.Accounts, _ []string) error {
	list, err := accounts.List()
	for i := 0; i < len(list) && err == nil; i++ {
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s\t%s\n", list[i].User, list[i].Role)
	}
	return err
}

// readPassword takes the first line of standard input, or asks at the terminal.
func readPassword(cmd *cobra.Command, fromStdin bool) (string, error) {
	if fromStdin {
		return firstLine(cmd.InOrStdin())
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("there is no terminal to ask for the password at; use --password-stdin")
	}
	cmd.PrintErr("Password: ")
	password, err := term.ReadPassword(int(os.Stdin.Fd()))
	cmd.PrintErrln()
	return string(password), err
}

// firstLine reads a byte at a time, because a script may follow it.
func firstLine(in io.Reader) (string, error) {
	const longest = 4096
	var line []byte
	for next := []byte{0}; next[0] != '\n' && len(line) < longest; line = append(line, next[0]) {
		if _, err := io.ReadFull(in, next); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return "", err
		}
	}
	return strings.TrimPrefix(strings.TrimRight(string(line), "\r\n"), "\ufeff"), nil
}
