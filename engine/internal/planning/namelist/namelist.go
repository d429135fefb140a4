// Package namelist reads FORTRAN namelists, the format of the constraints and
// characteristics of Chandra's operations database.
package namelist

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The limits of one file.
const (
	MaxSize   = 1 << 20 // bytes
	MaxValues = 200_000 // a repeat such as 3*0 counts as three
)

// Variable is one assignment.
type Variable struct {
	Line int
	// Group is as written, and Name is in lower case.
	Group, Name string
	// Subscripts say where in an array the values begin, counting from 1.
	Subscripts []int
	// Values have no quotes. A null value, which leaves its element alone, is "".
	Values []string
}

var (
	groupMark  = regexp.MustCompile(`^[$&](\w*)`)
	assignment = regexp.MustCompile(`^([A-Za-z]\w*)[ \t]*(?:\(([\d\s,:]*)\))?\s*=`)
	repeat     = regexp.MustCompile(`^(\d+)\*`)
	constant   = regexp.MustCompile(`^(?:'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*"|\([^()\n]*\)|[^\s,!/$&='"()]+)`)
	quotes     = strings.NewReplacer("‘", "'", "’", "'", "“", `"`, "”", `"`)
)

type scanner struct {
	rest string
	line int
	// valuesLeft counts down from MaxValues.
	valuesLeft int
	variables  []Variable
}

// Parse reads decoded text: groups from $NAME to $END, or from &NAME to a slash.
func Parse(text string) ([]Variable, error) {
	if len(text) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d KiB", MaxSize>>10)
	}
	s := &scanner{rest: quotes.Replace(text), line: 1, valuesLeft: MaxValues}
	s.skip()
	if s.rest == "" {
		return nil, s.expected("a group such as $ODE_Attitude_Hold_Constraints")
	}
	for ; s.rest != ""; s.skip() {
		m := groupMark.FindStringSubmatch(s.rest)
		if m == nil || isEnd(m[1]) {
			return nil, s.expected("$ and a group's name, or a comment after !")
		}
		s.take(len(m[0]))
		if err := s.group(m[1]); err != nil {
			return nil, err
		}
	}
	return s.variables, nil
}

func isEnd(name string) bool { return name == "" || strings.EqualFold(name, "end") }

func (s *scanner) group(name string) error {
	opened := s.line
	for {
		s.skip()
		if mark := groupMark.FindStringSubmatch(s.rest); mark != nil && isEnd(mark[1]) {
			s.take(len(mark[0]))
			return nil
		} else if mark != nil || s.rest == "" {
			return s.expected(fmt.Sprintf("$END for the group %.40s of line %d", name, opened))
		}
		if s.rest[0] == '/' {
			s.take(1)
			return nil
		}
		m := assignment.FindStringSubmatch(s.rest)
		if m == nil {
			return s.expected("name = value")
		}
		v := Variable{Line: s.line, Group: name, Name: strings.ToLower(m[1])}
		for subscript := range strings.FieldsFuncSeq(m[2], func(r rune) bool { return r == ',' }) {
			first, _, _ := strings.Cut(subscript, ":")
			index, err := strconv.Atoi(strings.TrimSpace(first))
			if err != nil || index < 1 || index > MaxValues {
				return s.expected("subscripts that count from 1")
			}
			v.Subscripts = append(v.Subscripts, index)
		}
		s.take(len(m[0]))
		if err := s.values(&v); err != nil {
			return err
		}
		s.variables = append(s.variables, v)
	}
}

// values reads up to the next name, or the group's end.
func (s *scanner) values(v *Variable) error {
	for separated := true; ; {
		s.skip()
		if s.rest == "" || strings.ContainsRune("$&/", rune(s.rest[0])) || assignment.MatchString(s.rest) {
			return nil
		}
		count, value := 1, ""
		if s.rest[0] == ',' {
			s.take(1)
			if !separated {
				separated = true
				continue
			}
		} else {
			m := repeat.FindStringSubmatch(s.rest)
			if m != nil {
				count, _ = strconv.Atoi(m[1]) // too many digits give the largest number
				s.take(len(m[0]))
			}
			value = constant.FindString(s.rest)
			separated = false
			if value == "" && m == nil {
				return s.expected("a number, a logical or a closed quotation for " + v.Name)
			}
			s.take(len(value))
		}
		s.valuesLeft -= count
		if s.valuesLeft < 0 {
			return fmt.Errorf("line %d: a namelist has at most %d values", s.line, MaxValues)
		}
		v.Values = append(v.Values, slices.Repeat([]string{unquote(value)}, count)...)
	}
}

func unquote(value string) string {
	if value == "" || value[0] != '\'' && value[0] != '"' {
		return value
	}
	quote := value[:1]
	return strings.TrimSpace(strings.ReplaceAll(value[1:len(value)-1], quote+quote, quote))
}

// skip consumes white space and comments.
func (s *scanner) skip() {
	for {
		s.take(len(s.rest) - len(strings.TrimLeft(s.rest, " \t\n\f")))
		if !strings.HasPrefix(s.rest, "!") {
			return
		}
		comment, _, _ := strings.Cut(s.rest, "\n")
		s.take(len(comment))
	}
}

func (s *scanner) take(bytes int) {
	s.line += strings.Count(s.rest[:bytes], "\n")
	s.rest = s.rest[bytes:]
}

func (s *scanner) expected(what string) error {
	if s.rest == "" {
		return fmt.Errorf("line %d: expected %s, found the end of the file", s.line, what)
	}
	found, _, _ := strings.Cut(s.rest, "\n")
	return fmt.Errorf("line %d: expected %s, found '%.40s'", s.line, what, found)
}
