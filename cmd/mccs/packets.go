package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"mccs/engine"
)

func packetsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "packets", Short: "Read an instrument's binary packets by their XTCE dictionary",
		Args: cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(decodeCommand())
	return cmd
}

func decodeCommand() *cobra.Command {
	var decoding engine.PacketDecoding
	var skipBytes uint16
	cmd := &cobra.Command{
		Use: "decode --dictionary FILE [--skip-bytes N] FILE", Short: "Print a line of JSON for each packet", Args: cobra.ExactArgs(1),
		Long: "Print a line of JSON for each packet, with each parameter's calibrated value under its name.\n\n" +
			"A FILE of - is standard input. Sequence gaps, short packets and unknown APIDs are counted\n" +
			"on standard error, and decoding goes on.",
		Example: "  mccs packets decode --dictionary probe.xml pass.bin\n  mccs packets decode --dictionary mipas - < aux.bin",
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := openStream(cmd, args[0])
			if err != nil {
				return err
			}
			defer in.Close()
			// On an interrupt, closing the input ends a read that waits on an idle pipe.
			stopWatching := context.AfterFunc(cmd.Context(), func() { in.Close() })
			defer stopWatching()
			decoding.SkipBytes = int(skipBytes)
			decoding.Report = func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), "mccs:", text) }
			err = decoding.Run(cmd.Context(), in, cmd.OutOrStdout())
			if err != nil && cmd.Context().Err() != nil {
				return context.Cause(cmd.Context())
			}
			return err
		},
		DisableFlagsInUseLine: true,
	}
	cmd.Flags().StringVar(&decoding.Dictionary, "dictionary", "", "an XTCE `FILE`, a folder of them, or a built-in dictionary: mipas or sofie")
	cmd.Flags().Uint16Var(&skipBytes, "skip-bytes", 0, "skip a prefix of `N` bytes before each packet")
	_ = cmd.MarkFlagRequired("dictionary") // the flag exists
	return cmd
}

// openStream opens a file or, for "-", a copy of standard input that can be closed.
func openStream(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path != "-" {
		return os.Open(path)
	}
	reader, writer := io.Pipe()
	go func() {
		_, err := io.Copy(writer, cmd.InOrStdin())
		writer.CloseWithError(err)
	}()
	return reader, nil
}
