package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"mccs/engine"
)

func (t *arkTool) unpack() *cobra.Command {
	var folder string
	const example = `  mccs ark unpack host.das.201215085000.ark.zst
  mccs ark unpack --run 2 -o plain`
	cmd := t.command("unpack", "Restore the exact bytes of compressed files", example, func(cmd *cobra.Command) error {
		count, err := t.Unpack(cmd.Context(), folder)
		return t.printResult(cmd, err, "unpacked %d files", count)
	})
	cmd.Flags().IntVar(&t.Run, "run", 0, "unpack only run `N`, as mccs ark runs numbers them (default: every run)")
	cmd.Flags().StringVarP(&folder, "output", "o", "", "put plain copies in this `FOLDER`, and leave the archive as it is")
	return cmd
}

// requireRun adds a --run that has no default, and returns a function that finds that run.
func (t *arkTool) requireRun(cmd *cobra.Command) func() (engine.ArchiveRun, error) {
	name := cmd.Flags().String("run", "", "the `RUN`: its number or its ID, as mccs ark runs lists them")
	_ = cmd.MarkFlagRequired("run") // the flag was just added
	return func() (engine.ArchiveRun, error) {
		runs, err := t.Runs()
		if err != nil {
			return engine.ArchiveRun{}, err
		}
		for _, run := range runs {
			if *name == strconv.Itoa(run.Number) || strings.EqualFold(*name, run.ID) {
				return run, nil
			}
		}
		return engine.ArchiveRun{}, fmt.Errorf("there is no run '%.40s'; mccs ark runs lists the %d that there are", *name, len(runs))
	}
}

func (t *arkTool) move() *cobra.Command {
	var parent string
	var findRun func() (engine.ArchiveRun, error)
	const example = "  mccs ark move --run 1 --to /media/flights"
	cmd := t.command("move", "Move a finished run to another folder or disk", example, func(cmd *cobra.Command) error {
		run, err := findRun()
		if err != nil {
			return err
		}
		folder, err := t.Move(cmd.Context(), run.ID, parent)
		return t.printResult(cmd, err, "moved run %s to %s", run.ID, folder)
	})
	findRun = t.requireRun(cmd)
	cmd.Flags().StringVar(&parent, "to", "", "a `FOLDER` that exists, in which the run gets a folder of its own")
	_ = cmd.MarkFlagRequired("to") // the flag was just added
	return cmd
}

func (t *arkTool) remove() *cobra.Command {
	var agreed bool
	var findRun func() (engine.ArchiveRun, error)
	const example = "  mccs ark remove --run 1"
	cmd := t.command("remove", "Delete a finished run for good", example, func(cmd *cobra.Command) error {
		run, err := findRun()
		if err != nil {
			return err
		}
		if !agreed && term.IsTerminal(int(os.Stdin.Fd())) && !askToRemove(cmd, run) {
			return errors.New("nothing was removed")
		}
		bytes, err := t.Remove(cmd.Context(), run.ID)
		return t.printResult(cmd, err, "removed run %s, which held %.1f MB", run.ID, float64(bytes)/1e6)
	})
	findRun = t.requireRun(cmd)
	cmd.Flags().BoolVar(&agreed, "yes", false, "do not ask first, even on a terminal")
	return cmd
}

func askToRemove(cmd *cobra.Command, run engine.ArchiveRun) bool {
	fmt.Fprintf(cmd.ErrOrStderr(), "Delete run %d for good? It flew %v from %s, and holds %.1f MB. [y/N] ",
		run.Number, run.End.Sub(run.Start).Round(time.Second), run.Start.Format(time.RFC3339), float64(run.Bytes)/1e6)
	answers := make(chan string, 1)
	go func() {
		answer, _ := bufio.NewReader(cmd.InOrStdin()).ReadString('\n') // no answer means no
		answers <- strings.ToLower(strings.TrimSpace(answer))
	}()
	select {
	case answer := <-answers:
		return answer == "y" || answer == "yes"
	case <-cmd.Context().Done():
		return false
	}
}

func (t *arkTool) accept() *cobra.Command {
	const example = "  mccs ark accept archive/ark/host.das.201215085000.ark"
	cmd := t.command("accept", "Keep a closed file that has changed, and give it a new checksum", example, func(cmd *cobra.Command) error {
		return t.printResult(cmd, t.Accept(cmd.Context()), "the index now has the new checksum of %s", t.Path)
	})
	cmd.Use, cmd.Args = "accept FILE", cobra.ExactArgs(1)
	return cmd
}
