package media

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"time"
)

var errNoFFmpeg = errors.New("recording needs ffmpeg, which is not on the PATH of the engine's machine. Install it; on Debian, apt-get install ffmpeg")

const (
	// patience is how long ffmpeg may take over one piece, or over finishing.
	patience = 15 * time.Second
	// longestComplaint is how much of ffmpeg's standard error is kept.
	longestComplaint = 300
)

// Every option is a constant or a number of ours, and pipes are the only protocol.
// The input needs no probing, which would hold its first seconds back.
var (
	leadingOptions  = strings.Fields("-nostdin -hide_banner -loglevel error -protocol_whitelist pipe -probesize 32 -analyzeduration 0")
	trailingOptions = strings.Fields("-flush_packets 1 pipe:1")
)

// findFFmpeg returns "" where there is none.
func findFFmpeg() string {
	path, err := exec.LookPath("ffmpeg")
	if err != nil {
		return ""
	}
	return path
}

// encode passes the take's pieces through one ffmpeg, and returns when that has
// gone. It also ends with the engine, however that dies, because its input does.
func (k *take) encode(abandoned context.Context, options []string, output io.Writer) error {
	alive, kill := context.WithCancel(context.Background())
	defer kill()
	var said complaint
	process := exec.CommandContext(alive, k.program, slices.Concat(leadingOptions, options, trailingOptions)...)
	process.Stdout, process.Stderr, process.WaitDelay = output, &said, time.Second
	detach(process)
	input, err := process.StdinPipe()
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		return fmt.Errorf("ffmpeg could not be started: %w", err)
	}
	watchdog := time.AfterFunc(patience, kill)
	defer watchdog.Stop()
	render := k.source.newRenderer()
	var writeErr error
	for p := range k.pieces {
		watchdog.Reset(patience)
		_, writeErr = input.Write(render(p))
		if writeErr != nil || abandoned.Err() != nil {
			break
		}
		watchdog.Stop()
	}
	watchdog.Reset(patience)
	_ = input.Close() // Wait tells how it ended
	switch err := process.Wait(); {
	case alive.Err() != nil:
		return fmt.Errorf("ffmpeg did nothing for %v, and was ended", patience)
	case err != nil:
		return fmt.Errorf("ffmpeg ended (%w)%s", err, said.reason())
	case writeErr != nil:
		return fmt.Errorf("ffmpeg ended early%s", said.reason())
	}
	return nil
}

// complaint keeps the beginning of what is written to it, where the cause is.
type complaint []byte

func (c *complaint) Write(p []byte) (int, error) {
	*c = append(*c, p[:min(len(p), longestComplaint-len(*c))]...)
	return len(p), nil
}

func (c *complaint) reason() string {
	line, _, _ := strings.Cut(strings.TrimSpace(string(*c)), "\n")
	if line == "" {
		return ""
	}
	return ": " + strings.ToValidUTF8(strings.TrimSpace(line), "")
}
