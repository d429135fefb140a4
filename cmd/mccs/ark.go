package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"text/tabwriter"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"mccs/cmd/internal/engineflags"
	"mccs/engine"
)

// arkTool holds what the ark commands share.
type arkTool struct {
	engine.Archive
	dataDir string
	bar     *progressbar.ProgressBar
}

func arkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "ark", Short: "Read, check, export, move and remove recorded flights",
		Long: "Read, check, export, move and remove recorded flights.\n\n" +
			"PATH is a data folder, its archive folder or one .ark or .ark.zst file; left out, it is the data folder.",
		Args: cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	t := &arkTool{}
	engineflags.AddData(cmd, &t.dataDir)
	cmd.AddCommand(t.runs(), t.dump(), t.verify(), t.index(), t.export(), t.report(), t.unpack(), t.move(), t.remove(), t.accept())
	return cmd
}

// command makes a command that takes a PATH.
func (t *arkTool) command(name, short, example string, run func(*cobra.Command) error) *cobra.Command {
	return &cobra.Command{
		Use: name + " [PATH]", Short: short, Example: example, Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 1 {
				t.Path = args[0]
			} else {
				t.Path, err = (engine.Config{DataDir: t.dataDir}).Folder()
				if err != nil {
					return err
				}
			}
			t.Warn = func(warning string) {
				t.clearBar()
				fmt.Fprintln(cmd.ErrOrStderr(), "mccs:", warning)
			}
			defer t.clearBar()
			return run(cmd)
		},
	}
}

// withRange adds the flags that choose a run and a range of time.
func (t *arkTool) withRange(cmd *cobra.Command) *cobra.Command {
	cmd.Flags().IntVar(&t.Run, "run", 0, "read run `N`, as mccs ark runs numbers them (default: the newest)")
	cmd.Flags().StringVar(&t.From, "from", "", "begin at this mission `TIME`, such as 2020-12-15T08:50:00Z")
	cmd.Flags().StringVar(&t.To, "to", "", "end at this mission `TIME`")
	return cmd
}

// showProgress draws a bar on a terminal, once the work has proved to be long.
func (t *arkTool) showProgress(description string) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return
	}
	began := time.Now()
	t.Progress = func(done, total int64) {
		if t.bar == nil && time.Since(began) > 300*time.Millisecond {
			t.bar = progressbar.NewOptions64(total+1, // one more, so that the bar never finishes by itself
				progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(description),
				progressbar.OptionShowBytes(true), progressbar.OptionShowCount(),
				progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetWidth(20))
		}
		if t.bar != nil {
			_ = t.bar.Set64(done) // a failure to draw the bar must not stop the work
		}
	}
}

func (t *arkTool) clearBar() {
	if t.bar != nil {
		_ = t.bar.Clear()
	}
}

// barClearingWriter writes to standard output, and erases the progress bar first.
type barClearingWriter struct {
	*arkTool
	cmd *cobra.Command
}

func (c barClearingWriter) Write(p []byte) (int, error) {
	c.clearBar()
	return c.cmd.OutOrStdout().Write(p)
}

// printResult prints a line if the work succeeded, and otherwise returns its error.
func (t *arkTool) printResult(cmd *cobra.Command, err error, format string, args ...any) error {
	if err == nil {
		_, err = fmt.Fprintf(barClearingWriter{t, cmd}, format+"\n", args...)
	}
	return err
}

func (t *arkTool) runs() *cobra.Command {
	return t.command("runs", "List the recorded runs, with their sizes on disk", "  mccs ark runs", func(cmd *cobra.Command) error {
		runs, err := t.Runs()
		if err != nil {
			return err
		}
		table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
		fmt.Fprintln(table, "RUN\tRECORDED\tMISSION START\tLENGTH\tMB\tID")
		for _, run := range runs {
			recorded := "elsewhere"
			if !run.Recorded.IsZero() {
				recorded = run.Recorded.Local().Format(time.DateTime)
			}
			length := run.End.Sub(run.Start).Round(time.Second)
			megabytes := float64(run.Bytes) / 1e6
			fmt.Fprintf(table, "%d\t%s\t%s\t%v\t%.1f\t%s\n", run.Number, recorded, run.Start.Format(time.RFC3339), length, megabytes, run.ID)
		}
		return table.Flush()
	})
}

func (t *arkTool) dump() *cobra.Command {
	var items []string
	const example = `  mccs ark dump host.das.201215085000.ark
  mccs ark dump --items coord.pos.sibs`
	cmd := t.command("dump", "Print records as text, one a line", example, func(cmd *cobra.Command) error {
		return t.Dump(cmd.Context(), cmd.OutOrStdout(), items)
	})
	cmd.Flags().StringSliceVar(&items, "items", nil, "print only the groups that hold these `NAMES`")
	return t.withRange(cmd)
}

func (t *arkTool) verify() *cobra.Command {
	const example = "  mccs ark verify /media/flight/archive"
	return t.command("verify", "Check every record and the index's checksums; exit 1 on damage", example, func(cmd *cobra.Command) error {
		t.showProgress("verifying")
		return t.Verify(cmd.Context(), barClearingWriter{t, cmd})
	})
}

func (t *arkTool) index() *cobra.Command {
	const example = "  mccs ark index"
	return t.command("index", "Bring archiver_index.csv to its final state, as after a flight", example, func(cmd *cobra.Command) error {
		t.showProgress("indexing")
		path, files, err := t.Index(cmd.Context())
		return t.printResult(cmd, err, "%s lists %d files", path, files)
	})
}

func (t *arkTool) export() *cobra.Command {
	var table engine.ArchiveTable
	var cameras []string
	const example = `  mccs ark export --items coord.pos.sibs.ra,coord.pos.sibs.dec --from 2020-12-15T09:00:00Z
  mccs ark export --items das.gps_1_10hz -o track.fits
  mccs ark export --frames fpi -o frames`
	cmd := t.command("export", "Export items to CSV or a FITS table, or frames to FITS", example, func(cmd *cobra.Command) error {
		if len(table.Items)+len(cameras) == 0 {
			return errors.New("say what to export: --items NAMES or --frames CAMERAS")
		}
		table.Out = cmd.OutOrStdout()
		if len(cameras) > 0 || table.File != "" || !term.IsTerminal(int(os.Stdout.Fd())) {
			t.showProgress("exporting")
		}
		if len(cameras) > 0 {
			folder := cmp.Or(table.File, "frames")
			count, err := t.ExportFrames(cmd.Context(), cameras, folder)
			return t.printResult(cmd, err, "wrote %d frames to %s", count, folder)
		}
		rows, err := t.ExportTable(cmd.Context(), table)
		if table.File == "" {
			return err
		}
		return t.printResult(cmd, err, "wrote %d rows to %s", rows, table.File)
	})
	flags := cmd.Flags()
	flags.StringSliceVar(&table.Items, "items", nil, "export these `NAMES`: items, or nodes above them")
	flags.BoolVar(&table.Hold, "hold", false, "repeat each item's last value in the rows between its updates")
	flags.StringSliceVar(&cameras, "frames", nil, "export the frames of these `CAMERAS`: wfi, ffi, fpi or all")
	flags.StringVarP(&table.File, "output", "o", "",
		"a new `FILE`, .csv or .fits (default: CSV on standard output), or the folder for frames (default: frames)")
	cmd.MarkFlagsMutuallyExclusive("frames", "items")
	cmd.MarkFlagsMutuallyExclusive("frames", "hold")
	return t.withRange(cmd)
}

func (t *arkTool) report() *cobra.Command {
	var file string
	const example = "  mccs ark report -o flight.html"
	cmd := t.command("report", "Write the flight report as one HTML file", example, func(cmd *cobra.Command) error {
		t.showProgress("reading")
		err := t.WriteReport(cmd.Context(), file)
		return t.printResult(cmd, err, "wrote %s", file)
	})
	cmd.Flags().StringVarP(&file, "output", "o", "flight-report.html", "a new `FILE`")
	return t.withRange(cmd)
}
