// Package sequence reads command sequences, in the language of Chandra's
// operations database, and expands them to timed lines of SCL.
package sequence

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// The extensions of the files that ATS and RTS statements name.
const (
	Absolute = ".seq"
	Relative = ".rts"
)

// The limits on one file.
const (
	MaxFileSize   = 256 << 10
	MaxStatement  = 4000
	MaxIfDepth    = 32
	MaxParameters = 100
)

// IsFile reports whether a file's name is that of a sequence.
func IsFile(name string) bool { return isRelative(name) || strings.EqualFold(path.Ext(name), Absolute) }

func isRelative(name string) bool { return strings.EqualFold(path.Ext(name), Relative) }

type statement struct {
	scanned
	line int
	// verb is spelt as in the guide to Chandra's operations database, such as "/CMD" or "_IF".
	verb string

	// name is what is sent or invoked, or the symbol that is set or deleted.
	name        string
	args        scl.Args
	time, delta string

	// An _IF compares left with right. A _SET uses only right.
	left, right     scl.Value
	unequal, global bool
	then, otherwise []*statement
}

// File is a sequence as it was written.
type File struct {
	scl.SequenceFile
	Faults     Faults
	statements []*statement
}

// parser holds the constructs that are open.
type parser struct {
	*File
	// open holds each _IF that has not had its _ENDIF.
	open []*statement
	// into holds, for each depth, the list that new statements are added to.
	into []*[]*statement
	// aonLine is the line of an AON that has not had its AOFF, or 0.
	aonLine int
	// set holds the symbols that the file itself always sets. They are not parameters.
	set map[string]bool
}

// Parse reads a sequence, and goes on after a fault so as to find them all.
func Parse(name, text string) *File {
	f := &File{SequenceFile: scl.SequenceFile{Name: name}}
	p := parser{File: f, into: []*[]*statement{&f.statements}, set: map[string]bool{}}
	if len(text) > MaxFileSize {
		f.Faults.Add(name, 1, fmt.Errorf("a sequence has at most %d KiB", MaxFileSize>>10))
		return f
	}
	s, number := &statement{}, 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if comment, ok := strings.CutPrefix(line, "!"); ok && f.Title == "" && len(f.statements) == 0 {
			f.Title = fmt.Sprintf("%.200s", strings.TrimSpace(comment))
		}
		if s.text == "" {
			s.line = number
		}
		if err := s.addChecked(line); err != nil {
			f.Faults.Add(name, number, err)
			s = &statement{}
		} else if s.text != "" && !strings.HasSuffix(s.text, ",") {
			if err := p.addStatement(s); err != nil {
				f.Faults.Add(name, s.line, errors.New(s.restore(err.Error())))
			}
			s = &statement{}
		}
	}
	p.finish(s)
	return f
}

func (s *statement) addChecked(line string) error {
	if len(s.text)+len(line) > MaxStatement {
		return fmt.Errorf("a statement has at most %d characters", MaxStatement)
	}
	if strings.ContainsFunc(line, func(r rune) bool { return unicode.IsControl(r) && r != '\t' }) {
		return errors.New("expected text, found a control character")
	}
	return s.add(line)
}

func (p *parser) finish(last *statement) {
	if last.text != "" {
		p.Faults.Add(p.Name, last.line, errors.New("expected another parameter after the last comma"))
	}
	for _, s := range p.open {
		p.Faults.Add(p.Name, s.line, errors.New("expected an _ENDIF for this _IF, in the same file"))
	}
	if p.aonLine > 0 {
		p.Faults.Add(p.Name, p.aonLine, errors.New("expected an AOFF for this AON, in the same file"))
	}
}

var (
	firstWord = regexp.MustCompile(`^(?i)(/\s*CMD\s*,|/|\w*)\s*`)
	verbs     = []string{"/CMD", "ATS", "RTS", "_IF", "_ELSE", "_ENDIF", "_SET", "_DELETE", "AON", "AOFF"}
)

func (p *parser) addStatement(s *statement) error {
	head := firstWord.FindString(s.text)
	rest := s.text[len(head):]
	s.verb = strings.ToUpper(strings.TrimSpace(head))
	if strings.HasPrefix(head, "/") {
		s.verb = "/CMD"
	}
	for _, ref := range s.references {
		p.noteParameter(ref, s.line)
	}
	var err error
	switch s.verb {
	case "/CMD", "ATS", "RTS":
		err = p.readCall(s, strings.TrimPrefix(rest, ","))
	case "_SET":
		err = p.readSet(s, rest)
	case "_DELETE":
		s.name = strings.ToUpper(rest)
		err = checkSymbol(rest)
	case "_IF":
		return p.openIf(s, rest)
	case "_ELSE", "_ENDIF", "AON", "AOFF", "AOF":
		err = p.readDelimiter(s)
		if err == nil && rest != "" {
			err = fmt.Errorf("expected nothing after %s, found '%.40s'", s.verb, rest)
		}
		return err
	case "RTSLOAD", "RTSEXPIRE":
		return fmt.Errorf("%s manages Chandra's on-board memory; leave it out, and give RTS the parameters", s.verb)
	case "SIMPKT", "ACAPKT", "EIOPKT", "ACIS":
		return fmt.Errorf("%s is for Chandra's own hardware; use /CMD", s.verb)
	default:
		hint := spelling.Hint(s.verb, slices.Values(verbs))
		return fmt.Errorf("expected one of %s, found '%.40s'%s", strings.Join(verbs, " "), s.text, hint)
	}
	if err == nil {
		p.append(s)
	}
	return err
}

func (p *parser) append(s *statement) {
	list := p.into[len(p.into)-1]
	*list = append(*list, s)
}

// noteParameter notes a parameter, with the default that it has where it first appears.
func (p *parser) noteParameter(ref reference, line int) {
	if ref.name == "" || p.set[ref.name] || p.hasParameter(ref.name) {
		return
	}
	if len(p.Parameters) == MaxParameters {
		p.Faults.Add(p.Name, line, fmt.Errorf("a sequence has at most %d parameters", MaxParameters))
		return
	}
	parameter := scl.SequenceParameter{Name: ref.name, Required: ref.fallback == nil}
	if ref.fallback != nil {
		parameter.Default = ref.fallback.Text
	}
	p.Parameters = append(p.Parameters, parameter)
}

func (f *File) hasParameter(name string) bool {
	return slices.ContainsFunc(f.Parameters, func(p scl.SequenceParameter) bool { return p.Name == name })
}

// readDelimiter handles the statements that only delimit blocks: _ELSE, _ENDIF, AON and AOFF.
func (p *parser) readDelimiter(s *statement) error {
	last := len(p.open) - 1
	switch {
	case s.verb == "AON" && p.aonLine > 0:
		return fmt.Errorf("expected an AOFF first, for the AON of line %d", p.aonLine)
	case s.verb == "AON":
		p.aonLine = s.line
	case s.verb[0] == 'A' && p.aonLine == 0:
		return errors.New("expected an AON before this AOFF")
	case s.verb[0] == 'A':
		p.aonLine = 0
	case last < 0:
		return fmt.Errorf("expected an _IF before this %s, in the same file", s.verb)
	case s.verb == "_ENDIF":
		p.open, p.into = p.open[:last], p.into[:last+1]
	case p.into[last+1] == &p.open[last].otherwise:
		return fmt.Errorf("the _IF of line %d has had its _ELSE", p.open[last].line)
	default:
		p.into[last+1] = &p.open[last].otherwise
	}
	return nil
}

// openIf opens even a faulty _IF, so that its _ENDIF is not a second fault.
func (p *parser) openIf(s *statement, rest string) error {
	err := p.readCondition(s, rest)
	if len(p.open) >= MaxIfDepth {
		err = fmt.Errorf("_IF nests deeper than %d", MaxIfDepth)
	}
	if err == nil {
		p.append(s)
	}
	p.open = append(p.open, s)
	p.into = append(p.into, &s.then)
	return err
}
