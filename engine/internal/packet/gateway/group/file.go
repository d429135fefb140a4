package group

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/text/spelling"
)

// Limits of a file.
const (
	MaxFileSize    = 1 << 20
	MaxCommands    = 1000
	maxHeaderLines = 200
	// MaxBackgroundSize limits the total size of a background group's commands, in bytes as they are sent.
	MaxBackgroundSize = 512
)

// TimeLayout is how the ECS writes every time, in UTC.
const TimeLayout = "2006/01/02 15:04:05"

// Kind is the value of a file's DATATYPE.
type Kind string

// The kinds of command file.
const (
	Delayed    Kind = "DELAYED"
	Background Kind = "BACKGROUND"
)

// Extension returns how the name of such a file ends.
func (k Kind) Extension() string { return map[Kind]string{Delayed: ".DEL", Background: ".BCK"}[k] }

// File is a delayed or background command file, as far as it could be read.
type File struct {
	Kind                         Kind
	Name                         string
	Instrument, Origin, Observer string
	// Earliest and Latest are zero where a background file leaves them out.
	Earliest, Latest time.Time
	// Header holds the header's lines as they were written.
	Header     []string
	Statements []Statement
	// Problems are the errors that belong to no single statement.
	Problems []error
}

var keywords = []string{
	"DATATYPE", "FILENAME", "INSTRUME", "ORIG_ID", "OBSERVER", "DATE_CRE", "NUM_CMDS", "EARLIEST", "LATEST", "COMMENT",
}

// field is the value of a keyword, and its line.
type field struct {
	text string
	line int
}

// Parse reads a command file. It goes on after an error, so that one report can
// list every error; see Err.
func Parse(text string) *File {
	f := &File{}
	fields, body, ended := f.readHeader(text)
	if !ended {
		return f
	}
	f.readFields(fields)
	bodyLine := 1 + strings.Count(text[:len(text)-len(body)], "\n")
	f.Statements = split(body, bodyLine, MaxCommands+1)
	if len(f.Statements) > MaxCommands {
		f.Statements = nil
		f.Refuse("a file holds at most %d commands", MaxCommands)
		return f
	}
	count, given := fields["NUM_CMDS"]
	if number, err := strconv.Atoi(count.text); given && (err != nil || number != len(f.Statements)) {
		f.Refuse("line %d: NUM_CMDS is %.20q, and the file holds %d commands", count.line, count.text, len(f.Statements))
	} else if len(f.Statements) == 0 {
		f.Refuse("there is no command after END")
	}
	return f
}

// Refuse adds a problem.
func (f *File) Refuse(format string, args ...any) {
	f.Problems = append(f.Problems, fmt.Errorf(format, args...))
}

// Err returns everything that is wrong with the file, or nil.
func (f *File) Err() error {
	all := slices.Clone(f.Problems)
	for _, s := range f.Statements {
		if s.Err != nil {
			all = append(all, fmt.Errorf("line %d: %w", s.Line, s.Err))
		}
	}
	return errors.Join(all...)
}

func (f *File) readHeader(text string) (fields map[string]field, body string, ended bool) {
	fields = map[string]field{}
	for number := 1; text != "" && len(f.Header) < maxHeaderLines; number++ {
		var line string
		line, text, _ = strings.Cut(text, "\n")
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		f.Header = append(f.Header, line)
		keyword, value, paired := strings.Cut(line, "=")
		keyword = strings.ToUpper(strings.TrimSpace(keyword))
		value = strings.TrimSpace(strings.Trim(value, "\" \t"))
		switch _, repeated := fields[keyword]; {
		case keyword == "END" && value == "":
			return fields, text, true
		case !paired:
			f.Refuse("line %d: %.40q is not KEYWORD= value, and no END has closed the header", number, line)
			return nil, "", false
		case !slices.Contains(keywords, keyword):
			f.Refuse("line %d: %.40q is no keyword%s", number, keyword, spelling.Hint(keyword, slices.Values(keywords)))
		case repeated:
			f.Refuse("line %d: %s is given twice", number, keyword)
		case keyword != "COMMENT" && value != "":
			fields[keyword] = field{value, number}
		}
	}
	f.Refuse("a line that says END must close the header, within %d lines", maxHeaderLines)
	return nil, "", false
}

func (f *File) readFields(fields map[string]field) {
	f.Kind = Kind(strings.ToUpper(fields["DATATYPE"].text))
	f.Name = strings.ToUpper(fields["FILENAME"].text)
	f.Instrument = strings.ToUpper(fields["INSTRUME"].text)
	f.Origin = fields["ORIG_ID"].text
	f.Observer = fields["OBSERVER"].text
	for _, keyword := range keywords {
		optional := keyword == "COMMENT" || f.Kind != Delayed && (keyword == "EARLIEST" || keyword == "LATEST")
		if fields[keyword].text == "" && !optional {
			f.Refuse("the header has no %s", keyword)
		}
	}
	switch {
	case f.Kind != Delayed && f.Kind != Background && f.Kind != "":
		f.Refuse("line %d: DATATYPE must be %s or %s, not %.40q", fields["DATATYPE"].line, Delayed, Background, f.Kind)
	case f.Kind != "" && f.Name != "" && f.Instrument != "" && !f.wellNamed():
		f.Refuse("line %d: FILENAME must be %.3s, 1 to 9 letters or digits, and %s, not %.40q",
			fields["FILENAME"].line, f.Instrument, f.Kind.Extension(), f.Name)
	}
	if strings.ContainsAny(f.Origin, " \t") {
		f.Refuse("line %d: ORIG_ID may hold no blanks", fields["ORIG_ID"].line)
	}
	f.readTime("DATE_CRE", fields)
	f.Earliest = f.readTime("EARLIEST", fields)
	f.Latest = f.readTime("LATEST", fields)
	if !f.Latest.IsZero() && !f.Latest.After(f.Earliest) {
		f.Refuse("line %d: LATEST must come after EARLIEST", fields["LATEST"].line)
	}
}

var serialForm = regexp.MustCompile(`^[A-Z0-9]{1,9}$`)

func (f *File) wellNamed() bool {
	serial, prefixed := strings.CutPrefix(f.Name, Abbreviate(f.Instrument))
	return prefixed && path.Ext(serial) == f.Kind.Extension() && serialForm.MatchString(strings.TrimSuffix(serial, path.Ext(serial)))
}

// Abbreviate returns the letters that stand for an instrument in file names.
func Abbreviate(instrument string) string { return instrument[:min(len(instrument), 3)] }

func (f *File) readTime(keyword string, fields map[string]field) time.Time {
	given, ok := fields[keyword]
	if !ok {
		return time.Time{}
	}
	at, err := ParseTime(given.text)
	if err != nil {
		f.Refuse("line %d: %s: %w", given.line, keyword, err)
	}
	return at
}

// ParseTime reads a time in the ECS's form or in ISO 8601's, which is equally unambiguous.
func ParseTime(text string) (time.Time, error) {
	normalised := strings.Join(strings.Fields(strings.ToUpper(text)), " ")
	for _, layout := range []string{"2006/1/2 15:04:05", time.DateTime, "2006-01-02T15:04:05", time.RFC3339} {
		if at, err := time.Parse(layout, normalised); err == nil && at.Year() > 1900 {
			return at.UTC(), nil
		}
	}
	return time.Time{}, fmt.Errorf("%.40q is no time; write YYYY/MM/DD HH:MM:SS, in UTC", text)
}
