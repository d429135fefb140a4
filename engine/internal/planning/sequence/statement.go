package sequence

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"mccs/engine/scl"
)

func (p *parser) readCondition(s *statement, text string) error {
	left, right, found := cutOutside(text, "<>")
	s.unequal = found
	if !found {
		left, right, found = cutOutside(text, "=")
	}
	if !found || strings.HasSuffix(left, "<") || strings.HasSuffix(left, ">") {
		return fmt.Errorf("expected value=value or value<>value after _IF, found '%.40s'", text)
	}
	if symbolName.MatchString(left) { // _IF X=1 means _IF &X&=1
		ref := reference{name: strings.ToUpper(left)}
		p.noteParameter(ref, s.line)
		left = s.addReference(ref)
	}
	var leftErr, rightErr error
	s.left, leftErr = readSingle(left)
	s.right, rightErr = readSingle(right)
	return cmp.Or(leftErr, rightErr)
}

func (p *parser) readSet(s *statement, text string) (err error) {
	name, value, found := cutOutside(text, "=")
	if !found {
		return fmt.Errorf("expected NAME=value or NAME==value after _SET, found '%.40s'", text)
	}
	value, s.global = strings.CutPrefix(value, "=")
	s.name = strings.ToUpper(name)
	// A symbol that is set only inside an _IF can also be passed as a parameter.
	p.set[s.name] = p.set[s.name] || len(p.open) == 0
	s.right, err = readSingle(value)
	return cmp.Or(checkSymbol(name), err)
}

func (p *parser) readCall(s *statement, text string) error {
	if s.verb == "ATS" && isRelative(p.Name) {
		return errors.New("a relative time sequence cannot hold ATS; use RTS")
	}
	var more bool
	s.name, text, more = cutOutside(text, ",")
	if s.name == "" || strings.ContainsAny(s.name, " \t=") {
		return fmt.Errorf("expected a name after %s, and a comma before each parameter, found '%.40s'", s.verb, s.name)
	}
	for more {
		var parameter string
		parameter, text, more = cutOutside(text, ",")
		if err := s.readParameter(parameter); err != nil {
			return err
		}
	}
	switch {
	case s.time != "" && s.delta != "":
		return errors.New("expected TIME or DELTA, found both")
	case s.time != "" && isRelative(p.Name):
		return errors.New("a relative time sequence cannot hold TIME; use DELTA")
	}
	return nil
}

var argumentName = regexp.MustCompile(`^[a-z][\w.]*(\[\d+])?$`)

func (s *statement) readParameter(text string) error {
	key, written, found := cutOutside(text, "=")
	key = strings.ToLower(key)
	if !found || written == "" {
		return fmt.Errorf("expected NAME=value, found '%.40s'", text)
	}
	if tag := map[string]*string{"time": &s.time, "delta": &s.delta}[key]; tag != nil {
		if *tag != "" {
			return fmt.Errorf("%s is given twice", strings.ToUpper(key))
		}
		*tag = written
		return nil
	}
	key = strings.Trim(key, `"`) // a command's own time= or delta= is written with its name in quotes
	if _, repeated := s.args.Get(key); repeated {
		return fmt.Errorf("%s is given twice", strings.ToUpper(key))
	}
	read := readSingle
	err := checkSymbol(key)
	if s.verb == "/CMD" && argumentName.MatchString(key) {
		read, err = readValue, nil
	} else if s.verb == "RTS" && key == "scs_num" {
		err = nil
	}
	value, valueErr := read(written)
	s.args = append(s.args, scl.Arg{Key: key, Value: value})
	return cmp.Or(err, valueErr)
}

// readValue reads one of SCL's values, with any list and attributes.
func readValue(text string) (scl.Value, error) {
	parsed, err := scl.ParseCommand("1 command value=" + text)
	if syntax, ok := errors.AsType[*scl.SyntaxError](err); ok {
		return scl.Value{}, fmt.Errorf("in '%.40s': %s", strings.TrimSpace(text), syntax.Problem)
	}
	if len(parsed.Args) != 1 {
		return scl.Value{}, fmt.Errorf("expected a comma before each parameter, found '%.40s'", text)
	}
	return parsed.Args[0].Value, nil
}

func readSingle(text string) (scl.Value, error) {
	value, err := readValue(text)
	if err == nil && (value.Kind == scl.List || len(value.Attrs) > 0) {
		err = fmt.Errorf("expected one word, number or string, found '%.40s'", text)
	}
	return value, err
}
