package app

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"mccs/engine"
)

// ReportRefusal returns why no report of the shown flight can be made here, or "".
func (w *Workstation) ReportRefusal() string {
	switch status := w.Status(); {
	case status.Remote:
		return "The flight is recorded on the engine's machine; run mccs ark report there."
	case status.Source == Demo:
		return "The demo is not recorded."
	case status.Source == Drill:
		return "A drill has a debrief, and its replay has a report."
	}
	return ""
}

// Report returns the HTML report of the run that is replayed, or of the live run so far.
func (w *Workstation) Report(ctx context.Context) (html []byte, err error) {
	if refusal := w.ReportRefusal(); refusal != "" {
		return nil, errors.New(refusal)
	}
	var archive engine.Archive
	if recording := w.Playback().Recording; recording != nil {
		archive = engine.Archive{Path: recording.Path, Run: recording.Run}
	} else {
		archive.Path, err = w.DataFolder()
		if err != nil {
			return nil, err
		}
	}
	scratch, err := os.MkdirTemp("", "mccs-report-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	file := filepath.Join(scratch, "report.html")
	if err := archive.WriteReport(ctx, file); err != nil {
		return nil, err
	}
	return os.ReadFile(file)
}
