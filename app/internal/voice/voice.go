// Package voice speaks alarms with the operating system's own voice.
package voice

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
	"unicode"
)

const (
	// maxText is in characters.
	maxText = 200
	// maxOutput, in bytes, is about 90 s of speech: far more than maxText can need.
	maxOutput = 4 << 20
	// renderTimeout allows for PowerShell, which is slow to start.
	renderTimeout = 10 * time.Second
)

// program reads text from its standard input, and writes a WAV file.
type program struct {
	name string
	args []string
	// needsFile says that it cannot write to a pipe. A file's path is then its last argument.
	needsFile bool
}

// windowsScript uses Speak, which takes plain text, and not SpeakSsml.
const windowsScript = `$ErrorActionPreference = 'Stop'; Add-Type -AssemblyName System.Speech; ` +
	`$text = (New-Object IO.StreamReader([Console]::OpenStandardInput(), [Text.Encoding]::UTF8)).ReadToEnd(); ` +
	`$wave = New-Object IO.MemoryStream; $voice = New-Object Speech.Synthesis.SpeechSynthesizer; ` +
	`$voice.SetOutputToWaveStream($wave); $voice.Speak($text); $voice.SetOutputToNull(); ` +
	`$bytes = $wave.ToArray(); [Console]::OpenStandardOutput().Write($bytes, 0, $bytes.Length)`

func systemProgram() program {
	switch runtime.GOOS {
	case "darwin":
		return program{name: "say", args: []string{"-f", "-", "--file-format=WAVE", "--data-format=LEI16@22050", "-o"}, needsFile: true}
	case "windows":
		return program{name: "powershell", args: []string{"-NoProfile", "-NonInteractive", "-Command", windowsScript}}
	}
	return program{name: "espeak-ng", args: []string{"--stdin", "--stdout", "-b", "1", "-v", "en"}}
}

// Render returns a text as the system's voice speaks it, in samples for a mixer.
func Render(ctx context.Context, text string) ([]float32, error) {
	return systemProgram().render(ctx, text)
}

func (p program) render(ctx context.Context, text string) ([]float32, error) {
	ctx, cancel := context.WithTimeout(ctx, renderTimeout)
	defer cancel()
	wave, err := p.run(ctx, plain(text))
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return nil, fmt.Errorf("%s is not installed", p.name)
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, fmt.Errorf("%s did not finish within %v", p.name, renderTimeout)
	case err != nil:
		return nil, fmt.Errorf("%s failed: %w", p.name, err)
	}
	samples, err := decode(wave)
	if err != nil {
		return nil, fmt.Errorf("the output of %s %w", p.name, err)
	}
	return samples, nil
}

func (p program) run(ctx context.Context, text string) ([]byte, error) {
	if !p.needsFile {
		return p.output(ctx, text, p.args)
	}
	folder, err := os.MkdirTemp("", "mccs-voice")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "spoken-alarm.wav")
	if _, err := p.output(ctx, text, append(slices.Clone(p.args), path)); err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var wave boundedBuffer
	_, err = io.Copy(&wave, file)
	return wave.content.Bytes(), err
}

func (p program) output(ctx context.Context, text string, args []string) ([]byte, error) {
	var output, complaint boundedBuffer
	command := exec.CommandContext(ctx, p.name, args...)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(text), &output, &complaint
	command.WaitDelay = time.Second
	hideWindow(command)
	err := command.Run()
	if output.overflowed {
		return nil, errTooLong
	}
	if firstLine, _, _ := strings.Cut(complaint.content.String(), "\n"); err != nil && firstLine != "" {
		return nil, fmt.Errorf("%w: %.120s", err, firstLine)
	}
	return output.content.Bytes(), err
}

var errTooLong = fmt.Errorf("it wrote more than %d MiB", maxOutput>>20)

// boundedBuffer refuses to hold more than maxOutput.
type boundedBuffer struct {
	content    bytes.Buffer
	overflowed bool
}

func (b *boundedBuffer) Write(p []byte) (int, error) {
	if b.content.Len()+len(p) > maxOutput {
		b.overflowed = true
		return 0, errTooLong
	}
	return b.content.Write(p)
}

var symbolNames = strings.NewReplacer("°", " degrees ", "″", " arcseconds ", "′", " arcminutes ", "−", "-", "µm", " microns ")

// plain keeps only letters, digits and the punctuation of sentences. Voices take commands
// from within their text, as [[phonemes]], <tags> or control characters.
func plain(text string) string {
	kept := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(".,:;!?'%+-", r) {
			return r
		}
		return ' '
	}, symbolNames.Replace(text))
	return fmt.Sprintf("%.*s", maxText, strings.Join(strings.Fields(kept), " "))
}
