package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
)

// userTool holds the flags that the user commands share.
type userTool struct {
	dataDir, role     string
	passwordFromStdin bool
}

func userCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "user", Short: "Manage the accounts that sign in over TCP",
		Example: "  mccs user add hipo --role instrument\n  echo \"$PASSWORD\" | mccs user add hipo --role instrument --password-stdin",
		Args:    cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	t := &userTool{}
	engineflags.AddData(cmd, &t.dataDir)
	cmd.AddCommand(t.add(), t.passwd(), t.remove(), t.list())
	return cmd
}

// command makes a command that works on the accounts. It takes one argument for
// each word of use after the first.
func (t *userTool) command(use, short string, run func(*cobra.Command, *engine.Accounts, []string) error) *cobra.Command {
	return &cobra.Command{
		Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " ")),
		Example: "  mccs user " + strings.Replace(use, "NAME", "ann", 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			accounts, err := engine.OpenAccounts(t.dataDir)
			if err != nil {
				return err
			}
			return run(cmd, accounts, args)
		},
	}
}

// passwordCommand makes a command that reads a password and passes it to change.
func (t *userTool) passwordCommand(use, short string, change func(a *engine.Accounts, user, role, password string) error) *cobra.Command {
	cmd := t.command(use, short, func(cmd *cobra.Command, accounts *engine.Accounts, args []string) error {
		password, err := readPassword(cmd, t.passwordFromStdin)
		if err != nil {
			return err
		}
		err = change(accounts, args[0], t.role, password)
		if weakness := engine.CheckPassword(password); err == nil && weakness != nil {
			cmd.PrintErrln("warning: done, but", weakness)
		}
		return err
	})
	cmd.Flags().BoolVar(&t.passwordFromStdin, "password-stdin", false, "read the password from standard input, and do not ask")
	return cmd
}

func (t *userTool) add() *cobra.Command {
	cmd := t.passwordCommand("add NAME", "Make an account, or give a user another role", (*engine.Accounts).Add)
	cmd.Example += " --role to"
	cmd.Flags().StringVar(&t.role, "role", "", "`ROLE` that it signs in with, such as md, to, instrument or epo")
	_ = cmd.MarkFlagRequired("role") // the flag exists
	return cmd
}

func (t *userTool) passwd() *cobra.Command {
	cmd := t.passwordCommand("passwd NAME", "Change a password, and end the account's sessions", (*engine.Accounts).SetPassword)
	cmd.Flags().StringVar(&t.role, "role", "", "only for this `ROLE`")
	return cmd
}

func (t *userTool) remove() *cobra.Command {
	cmd := t.command("remove NAME", "Remove an account, and end its sessions", func(_ *cobra.Command, accounts *engine.Accounts, args []string) error {
		return accounts.Remove(args[0], t.role)
	})
	cmd.Flags().StringVar(&t.role, "role", "", "only this `ROLE`")
	return cmd
}

func (t *userTool) list() *cobra.Command {
	return t.command("list", "List the accounts: a name and a role on each line", listAccounts)
}

func listAccounts(cmd *cobra.Command, accounts *engine.Accounts, _ []string) error {
	list, err := accounts.List()
	if err != nil {
		return err
	}
	for _, account := range list {
		if _, err := fmt.Fprintf(cmd.OutOrStdout(), "%s\t%s\n", account.User, account.Role); err != nil {
			return err
		}
	}
	return nil
}
