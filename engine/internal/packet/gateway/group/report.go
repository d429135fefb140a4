package group

import (
	"errors"
	"fmt"
	"path"
	"strings"
	"time"

	"mccs/engine/internal/core/logbook"
)

// The errors that a report has a code for. Any other is IV_COMMAND.
var (
	ErrMnemonic  = errors.New("invalid mnemonic")
	ErrArguments = errors.New("improper number of arguments")
)

// maxReportLine is the length, in bytes, at which a line of a report is cut.
const maxReportLine = 400

// ReportName returns the name of the validation report for a command file's name and kind.
func ReportName(name string, kind Kind) string {
	stem := strings.ToUpper(strings.TrimSuffix(name, path.Ext(name)))
	return stem + map[Kind]string{Delayed: ".DRP", Background: ".BRP"}[kind]
}

// Report returns the file's validation report. name and kind come from the file's name on
// disk, which its header may contradict. The note goes in the report's header.
func (f *File) Report(name string, kind Kind, note string, now time.Time) []byte {
	var r report
	verdict, comment := "Valid", "No errors in input file"
	if f.Err() != nil {
		verdict, comment = "Invalid", "Errors in input file"
	}
	r.line("DATATYPE= COMMAND VALIDATION REPORT")
	r.line("FILENAME= %s", ReportName(name, kind))
	r.line("INSTRUME= %s", f.Instrument)
	r.line("ORIGFILE= %s", name)
	r.line("DATE_CRE= %s", now.Format(TimeLayout))
	r.line("NUM_CMDS= %d", len(f.Statements))
	r.line("COMMENT= %q", comment)
	if note != "" {
		r.line("COMMENT= %s", note)
	}
	r = append(r, "END\n\n"...)
	r.line("MCCS INPUT VALIDATION REPORT FOR %s GROUP %s", f.Instrument, name)
	r.line("Started At %s", now.Format(time.ANSIC))
	r = append(r, "\nOriginal Header:\n"...)
	// The user's own lines are indented, so that none can be mistaken for one of the report's.
	for _, line := range f.Header {
		r.line("    %s", line)
	}
	for _, problem := range f.Problems {
		r.line("*** IV_GROUP %v", problem)
	}
	r.line("")
	for _, s := range f.Statements {
		r.line("    %s", s.Text)
		if s.Err != nil {
			r.line("*** %s line %d: %v", code(s.Err), s.Line, s.Err)
		}
	}
	r.line("")
	r.line("*** Command Group Is %s ***", verdict)
	return r
}

func code(err error) string {
	switch {
	case errors.Is(err, ErrMnemonic):
		return "IV_MNEMON"
	case errors.Is(err, ErrArguments):
		return "MAX_ARGS"
	}
	return "IV_COMMAND"
}

type report []byte

func (r *report) line(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if len(text) > maxReportLine {
		text = text[:maxReportLine] + "..."
	}
	*r = append(logbook.AppendEscaped(*r, text), '\n')
}
