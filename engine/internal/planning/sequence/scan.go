package sequence

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/scl"
)

// reference is a substitution: &NAME&, with or without a default, or &'text'&.
type reference struct {
	// name is "" for a literal.
	name     string
	fallback *Value
}

// scanned is a statement in which each substitution is replaced by a numbered placeholder,
// such as &0&. So the statement's structure is fixed before any value is known. Its strings
// are quoted as in SCL.
type scanned struct {
	text       string
	references []reference
}

var (
	reserved    = []string{"TIME", "DELTA", "EXPIRE", "LOADAFTER", "LOADBY", "SCS_NUM"}
	symbolName  = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]{0,39}$`)
	placeholder = regexp.MustCompile(`&(\d+)&`)
	radixNumber = regexp.MustCompile(`^(?i)([XOB])'([^']*)'`)
)

func checkSymbol(name string) error {
	switch {
	case !symbolName.MatchString(name):
		return fmt.Errorf("expected a name of up to 40 letters, digits and underscores, found '%.40s'", name)
	case slices.Contains(reserved, strings.ToUpper(name)):
		return fmt.Errorf("%s is a reserved word, and cannot be substituted", strings.ToUpper(name))
	}
	return nil
}

// add scans one line onto the statement, as far as any comment.
func (s *scanned) add(line string) (err error) {
	var out strings.Builder
	for line != "" && line[0] != '!' && err == nil {
		piece := line[:1]
		switch c := line[0]; {
		case c == '&':
			piece, line, err = s.readSubstitution(line, true)
		case c == '\'' || c == '"':
			piece, line, err = s.quoted(line)
		case radixNumber.MatchString(line) && !endsInWord(out.String()):
			piece, line, err = decimal(line)
		default:
			line = line[1:]
		}
		out.WriteString(piece)
	}
	s.text += strings.TrimSpace(out.String())
	return err
}

func endsInWord(text string) bool {
	return text != "" && !strings.ContainsAny(text[len(text)-1:], " \t=,[(>")
}

// decimal reads X'1F', O'17' or B'101'.
func decimal(line string) (number, rest string, err error) {
	m := radixNumber.FindStringSubmatch(line)
	base := map[string]int{"X": 16, "O": 8, "B": 2}[strings.ToUpper(m[1])]
	value, err := strconv.ParseUint(m[2], base, 64)
	if err != nil {
		return "", "", fmt.Errorf("expected a number of up to 64 bits in base %d, found %.40s", base, m[0])
	}
	return strconv.FormatUint(value, 10), line[len(m[0]):], nil
}

// quoted reads a string, in which a doubled quote mark stands for a single one.
func (s *scanned) quoted(line string) (piece, rest string, err error) {
	mark, rest := line[:1], line[1:]
	var text strings.Builder
	for err == nil {
		switch {
		case rest == "":
			return "", "", fmt.Errorf("expected a closing %s before the end of the line", mark)
		case strings.HasPrefix(rest, mark+mark):
			piece, rest = mark, rest[2:]
		case rest[:1] == mark:
			return scl.Quote(text.String()), rest[1:], nil
		case rest[0] == '&':
			piece, rest, err = s.readSubstitution(rest, false)
		default:
			piece, rest = rest[:1], rest[1:]
		}
		text.WriteString(piece)
	}
	return "", "", err
}

// readSubstitution reads a substitution, and returns its placeholder. A default stands between
// backslashes or, outside a string, after a slash. The guide specifies the first form, and
// its examples use the second.
func (s *scanned) readSubstitution(line string, slashes bool) (piece, rest string, err error) {
	var ref reference
	if text, rest, closed := strings.Cut(line[min(2, len(line)):], "'&"); closed && strings.HasPrefix(line, "&'") {
		return s.addReference(reference{fallback: &Value{text, true}}), rest, nil
	}
	name, rest, closed := strings.Cut(line[1:], "&")
	if !closed {
		return "", "", errors.New("expected a second & to close the substitution; write &'&'& for the sign itself")
	}
	if err := checkSymbol(name); err != nil {
		return "", "", err
	}
	ref.name = strings.ToUpper(name)
	var fallback string
	switch {
	case strings.HasPrefix(rest, `\`):
		fallback, rest, closed = strings.Cut(rest[1:], `\`)
		if !closed {
			return "", "", fmt.Errorf(`expected a second \ to close the default of %s`, ref.name)
		}
	case slashes && strings.HasPrefix(rest, "/"):
		end := strings.IndexAny(rest+" ", " \t,!)]")
		if length := strings.Index(rest[min(2, len(rest)):], "'"); strings.HasPrefix(rest, "/'") && length >= 0 {
			end = length + len("/''")
		}
		fallback, rest = rest[1:end], rest[end:]
	default:
		return s.addReference(ref), rest, nil
	}
	ref.fallback, err = readDefault(strings.TrimSpace(fallback))
	return s.addReference(ref), rest, err
}

func readDefault(text string) (*Value, error) {
	switch {
	case strings.Contains(text, "&"):
		return nil, fmt.Errorf("a default cannot hold a substitution, as '%.40s' does", text)
	case radixNumber.FindString(text) == text && text != "":
		number, _, err := decimal(text)
		return &Value{Text: number}, err
	case len(text) > 1 && text[0] == '\'' && text[len(text)-1] == '\'':
		return &Value{text[1 : len(text)-1], true}, nil
	}
	return &Value{Text: text}, nil
}

func (s *scanned) addReference(ref reference) string {
	s.references = append(s.references, ref)
	return fmt.Sprintf("&%d&", len(s.references)-1)
}

// restore replaces the placeholders by their names in a message that quotes the statement.
func (s *scanned) restore(message string) string {
	return placeholder.ReplaceAllStringFunc(message, func(mark string) string {
		if i, err := strconv.Atoi(strings.Trim(mark, "&")); err == nil && i < len(s.references) {
			return "&" + s.references[i].name + "&"
		}
		return mark
	})
}

// cutOutside is strings.Cut for a separator that is outside strings and brackets.
func cutOutside(text, separator string) (before, after string, found bool) {
	depth, quoted := 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quoted && c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case depth == 0 && strings.HasPrefix(text[i:], separator):
			return strings.TrimSpace(text[:i]), strings.TrimSpace(text[i+len(separator):]), true
		}
	}
	return strings.TrimSpace(text), "", false
}
