// Package crashlog saves the runtime's report of a crash in a file. A program that
// was started from a desktop has no terminal on which to print the report.
package crashlog

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
	"time"
)

const (
	// currentFile has a line that names the build, and after a crash the report.
	currentFile  = "current.txt"
	reportPrefix = "crash_"

	maxReportBytes = 256 << 10 // bytes; the goroutine at fault comes first
	maxReports     = 5
)

// Start sends the report of any later crash to a folder. If there has been a crash
// since the last Start, it returns the path of that crash's report.
//
// Several workstations may share a folder, and Windows cannot rename a file that
// another process holds open. So all append to one file, and a report is copied out of it.
func Start(folder, version string) (report string, err error) {
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", err
	}
	path := filepath.Join(folder, currentFile)
	report, err = saveReport(path)
	if err != nil {
		return "", err
	}
	heading := fmt.Appendf(nil, "MCCS Workstation %s, %s/%s, %s\n", version, runtime.GOOS, runtime.GOARCH, runtime.Version())
	if err := os.WriteFile(path, heading, 0o600); err != nil {
		return report, err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return report, err
	}
	// The runtime keeps a descriptor of its own.
	return report, errors.Join(debug.SetCrashOutput(file, debug.CrashOptions{}), file.Close(), prune(folder, report))
}

// saveReport copies the crash report in a file, if there is one, to a new file. The
// new file is named for the time at which the report was written.
func saveReport(path string) (report string, err error) {
	file, err := os.Open(path)
	if errors.Is(err, os.ErrNotExist) {
		return "", nil
	} else if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, maxReportBytes))
	if err != nil {
		return "", err
	}
	if _, crash, _ := bytes.Cut(text, []byte("\n")); len(crash) == 0 {
		return "", nil
	}
	when := time.Now()
	if info, err := file.Stat(); err == nil {
		when = info.ModTime()
	}
	report = filepath.Join(filepath.Dir(path), reportPrefix+when.UTC().Format("20060102T150405.000Z")+".txt")
	return report, os.WriteFile(report, text, 0o600)
}

// prune removes the oldest reports. It never removes latest, even if a wrong clock
// gave that report the oldest name.
func prune(folder, latest string) error {
	entries, err := os.ReadDir(folder) // sorted by name, and so by time
	var others []string
	for _, entry := range entries {
		if path := filepath.Join(folder, entry.Name()); strings.HasPrefix(entry.Name(), reportPrefix) && path != latest {
			others = append(others, path)
		}
	}
	for latest != "" && len(others) >= maxReports {
		err = errors.Join(err, os.Remove(others[0]))
		others = others[1:]
	}
	return err
}
