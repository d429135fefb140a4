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

var errNoFFmpeg = errors.New("recording needs ffmpeg, which is not on the PATH of the engine's machine. " +
	"Install it; on Debian, apt-get install ffmpeg")

const (
	// ffmpegTimeout is how long ffmpeg may take to accept one chunk, or to finish.
	ffmpegTimeout = 15 * time.Second
	// maxStderrBytes is how much of ffmpeg's standard error is kept.
	maxStderrBytes = 300
)

// No option holds text from a client, and pipes are the only protocol allowed. Probing
// is turned off, because it would delay the first seconds of the input.
var (
	leadingOptions  = strings.Fields("-nostdin -hide_banner -loglevel error -protocol_whitelist pipe -probesize 32 -analyzeduration 0")
	trailingOptions = strings.Fields("-flush_packets 1 pipe:1")
)

// findFFmpeg returns the path of ffmpeg, or "" if it is not installed.
func findFFmpeg() string {
	path, err := exec.LookPath("ffmpeg")
	if err != nil {
		return ""
	}
	return path
}

// encode passes the segment's chunks through one ffmpeg process, and returns when that has
// ended. If the engine dies, ffmpeg's input closes, so ffmpeg ends too.
func (s *segment) encode(abandoned context.Context, options []string, output io.Writer) error {
	alive, kill := context.WithCancel(context.Background())
	defer kill()
	var stderr stderrHead
	process := exec.CommandContext(alive, s.program, slices.Concat(leadingOptions, options, trailingOptions)...)
	process.Stdout, process.Stderr = output, &stderr
	process.WaitDelay = time.Second
	detach(process)
	input, err := process.StdinPipe()
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		return fmt.Errorf("ffmpeg could not be started: %w", err)
	}
	watchdog := time.AfterFunc(ffmpegTimeout, kill)
	defer watchdog.Stop()
	render := s.source.newRenderer()
	var writeErr error
	for c := range s.chunks {
		watchdog.Reset(ffmpegTimeout)
		_, writeErr = input.Write(render(c))
		if writeErr != nil || abandoned.Err() != nil {
			break
		}
		watchdog.Stop()
	}
	watchdog.Reset(ffmpegTimeout)
	_ = input.Close() // Wait reports how ffmpeg ended
	switch err := process.Wait(); {
	case alive.Err() != nil:
		return fmt.Errorf("ffmpeg did nothing for %v, and was ended", ffmpegTimeout)
	case err != nil:
		return fmt.Errorf("ffmpeg ended (%w)%s", err, stderr.reason())
	case writeErr != nil:
		return fmt.Errorf("ffmpeg ended early%s", stderr.reason())
	}
	return nil
}

// stderrHead keeps the beginning of ffmpeg's standard error, which names the cause of a failure.
type stderrHead []byte

func (h *stderrHead) Write(p []byte) (int, error) {
	*h = append(*h, p[:min(len(p), maxStderrBytes-len(*h))]...)
	return len(p), nil
}

func (h *stderrHead) reason() string {
	line, _, _ := strings.Cut(strings.TrimSpace(string(*h)), "\n")
	if line == "" {
		return ""
	}
	return ": " + strings.ToValidUTF8(strings.TrimSpace(line), "")
}
