package scl

import (
	"fmt"
	"strconv"
	"strings"
)

// SyntaxError says where a line breaks SCL's grammar.
type SyntaxError struct {
	// Column counts bytes from 1.
	Column  int
	Problem string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("%s (column %d)", e.Problem, e.Column) }

// ParseCommand reads one line, without its terminator. The name and keywords
// come back in lower case. After an error the command still holds the id and
// name, if they could be read.
func ParseCommand(line string) (Command, error) {
	p := parser{text: line}
	var command Command
	token := p.word()
	id, err := strconv.ParseInt(token, 10, 32)
	if err != nil || id < 1 {
		p.at -= len(token)
		return command, p.fail("a command starts with an id from 1 to 2147483647, not %s", p.token())
	}
	command.ID = int32(id)
	command.Name = foldCase(p.word())
	if command.Name == "" {
		return command, p.fail("expected a command name, found %s", p.token())
	}
	command.Args, err = p.args(0)
	return command, err
}

type parser struct {
	text string
	at   int
	// inResponse allows values without keywords.
	inResponse bool
}

const endOfLine = -1

// peek skips white space and returns the next byte.
func (p *parser) peek() int {
	for ; p.at < len(p.text); p.at++ {
		if c := p.text[p.at]; c != ' ' && c != '\t' {
			return int(c)
		}
	}
	return endOfLine
}

func isWordByte(c byte) bool {
	switch c {
	case '[', ']', '(', ')', '=', '"', ',', 0x7f:
		return false
	}
	return c > ' '
}

func (p *parser) word() string {
	p.peek()
	start := p.at
	for p.at < len(p.text) && isWordByte(p.text[p.at]) {
		p.at++
	}
	return p.text[start:p.at]
}

// token describes what comes next, for an error message.
func (p *parser) token() string {
	const maxLength = 40
	ahead := *p
	if ahead.peek() == endOfLine {
		return "the end of the line"
	}
	token := ahead.word()
	if token == "" {
		token = p.text[ahead.at : ahead.at+1]
	}
	if len(token) > maxLength {
		token = token[:maxLength] + "..."
	}
	return "'" + token + "'"
}

func (p *parser) fail(format string, args ...any) error {
	return &SyntaxError{Column: p.at + 1, Problem: fmt.Sprintf(format, args...)}
}

// args reads arguments up to the end of the line or, when nested, a ')'.
func (p *parser) args(depth int) (Args, error) {
	var args Args
	for {
		switch next := p.peek(); {
		case next == endOfLine && depth == 0:
			return args, nil
		case next == endOfLine:
			return nil, p.fail("a '(' has no ')'")
		case next == ')' && depth > 0:
			p.at++
			return args, nil
		}
		key, err := p.keyword()
		if err != nil {
			return nil, err
		}
		if next := p.peek(); next == endOfLine || next == ')' || p.atKeyword() {
			return nil, p.fail("'%s=' has no value", key)
		}
		value, err := p.value(depth)
		if err != nil {
			return nil, err
		}
		args = append(args, Arg{key, value})
	}
}

// keyword reads "name=" or "name[index]=".
func (p *parser) keyword() (string, error) {
	start := p.at
	key := p.word()
	if rest := p.text[p.at:]; key != "" && strings.HasPrefix(rest, "[") {
		if index, _, closed := strings.Cut(rest[1:], "]"); closed && isDigits(index) {
			p.at += len(index) + len("[]")
			key = p.text[start:p.at]
		}
	}
	if key != "" && p.peek() == '=' {
		p.at++
		return foldCase(key), nil
	}
	p.at = start
	if p.inResponse {
		return "", nil
	}
	return "", p.fail("expected keyword=value, found %s", p.token())
}

func (p *parser) atKeyword() bool {
	ahead := *p
	return ahead.word() != "" && ahead.peek() == '='
}

func (p *parser) value(depth int) (value Value, err error) {
	if depth >= MaxNesting {
		return value, p.fail("lists and attributes nest deeper than %d", MaxNesting)
	}
	switch p.peek() {
	case '"':
		value.Kind = Quoted
		value.Text, err = p.quoted()
	case '[':
		value.Kind = List
		value.Items, err = p.list(depth + 1)
	default:
		if rest := p.text[p.at:]; strings.HasPrefix(rest, "“") || strings.HasPrefix(rest, "”") {
			return value, p.fail("%s starts with a curly quote; SCL needs straight ones", p.token())
		}
		value.Text = p.word()
		if value.Text == "" {
			return value, p.fail("expected a value, found %s", p.token())
		}
	}
	if err == nil && p.peek() == '(' {
		p.at++
		value.Attrs, err = p.args(depth + 1)
	}
	return value, err
}

func (p *parser) list(depth int) ([]Value, error) {
	var items []Value
	for p.at++; p.peek() != ']'; {
		if p.peek() == endOfLine {
			return nil, p.fail("a '[' has no ']'")
		}
		item, err := p.value(depth)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	p.at++
	return items, nil
}

func (p *parser) quoted() (string, error) {
	opening := p.at
	var text strings.Builder
	for p.at++; ; {
		rest := p.text[p.at:]
		plain := strings.IndexAny(rest, `"\`)
		if plain < 0 || rest[plain:] == `\` {
			p.at = opening
			return "", p.fail("a string has no closing quote")
		}
		p.at += plain + 1
		if rest[plain] == '"' && text.Len() == 0 {
			return rest[:plain], nil
		}
		text.WriteString(rest[:plain])
		if rest[plain] == '"' {
			return text.String(), nil
		}
		c, length := unescape(p.text[p.at:])
		if length == 0 {
			return "", p.fail(`unknown escape '\%c'; write a backslash as two`, p.text[p.at])
		}
		text.WriteByte(c)
		p.at += length
	}
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
