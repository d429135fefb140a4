package request

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// statement is a keyword with its parameters, or a comment with its text.
type statement struct {
	line       int
	keyword    string
	parameters []*parameter
	comment    string
}

// argument is one value. An empty one was left out.
type argument struct {
	line int
	text string
	// inner holds the parts of an orbit event, (ORB, number, event, offset).
	inner []argument
}

// token is a delimiter, or else a word or a string.
type token struct {
	line      int
	delimiter byte
	text      string
}

var (
	keywordLine = regexp.MustCompile(`(?i)^(OBS|HDR|BEGIN_COMMENT|END_COMMENT)[ \t]*(,|$)`)
	commentID   = regexp.MustCompile(`(?i)^[ \t]*ID[ \t]*=`)
	endComment  = regexp.MustCompile(`(?i)^[ \t]*END_COMMENT[ \t,]*$`)
	piece       = regexp.MustCompile(`^(?:\{[^{}]*\}|'[^']*'|[^,=(){}'#]+)`)
)

// scan cuts a list into statements.
func scan(text string) (statements []statement, err error) {
	lines := strings.Split(text, "\n")
	var tokens []token
	finish := func() error {
		if len(tokens) == 0 {
			return nil
		}
		s, err := (&parser{tokens: tokens}).statement()
		statements = append(statements, s)
		tokens = nil
		return err
	}
	for i := 0; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line == "" || line[0] == '#' {
			continue
		}
		keyword := keywordLine.FindStringSubmatch(line)
		continues := len(tokens) > 0 && tokens[len(tokens)-1].delimiter == ','
		if keyword != nil || !continues {
			if err := finish(); err != nil {
				return nil, err
			}
			if keyword == nil || strings.EqualFold(keyword[1], "END_COMMENT") {
				return nil, fmt.Errorf("line %d: expected OBS, HDR or BEGIN_COMMENT, found '%.40s'; "+
					"a statement goes on only after a line that ends in a comma", i+1, line)
			}
		}
		tokens, err = tokenise(tokens, line, i+1)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		if keyword == nil || !strings.EqualFold(keyword[1], "BEGIN_COMMENT") {
			continue
		}
		if i+1 < len(lines) && tokens[len(tokens)-1].delimiter == ',' && commentID.MatchString(lines[i+1]) {
			i++
			tokens, err = tokenise(tokens, lines[i], i+1)
			if err != nil {
				return nil, fmt.Errorf("line %d: %w", i+1, err)
			}
		}
		first := i + 1
		for i++; i < len(lines) && !endComment.MatchString(lines[i]); i++ {
			lines[i] = strings.TrimRight(lines[i], " \t")
		}
		if i == len(lines) {
			return nil, fmt.Errorf("line %d: expected END_COMMENT for this comment, found the end of the file", first)
		}
		if err := finish(); err != nil {
			return nil, err
		}
		statements[len(statements)-1].comment = strings.TrimSpace(strings.Join(lines[first:i], "\n"))
	}
	return statements, finish()
}

// tokenise appends the tokens of one line. It drops blanks, which mean nothing outside a string.
func tokenise(tokens []token, text string, line int) ([]token, error) {
	for text = strings.TrimSpace(text); text != "" && text[0] != '#'; text = strings.TrimSpace(text) {
		if strings.IndexByte(",=()", text[0]) >= 0 {
			tokens = append(tokens, token{line: line, delimiter: text[0], text: text[:1]})
			text = text[1:]
			continue
		}
		found := piece.FindString(text)
		switch {
		case found == "" && text[0] == '}':
			return nil, errors.New("expected { before }")
		case found == "":
			return nil, fmt.Errorf("expected the string %.30s to be closed on its line, with no { inside", text)
		case found[0] == '{' || found[0] == '\'':
			tokens = append(tokens, token{line: line, text: strings.Join(strings.Fields(found[1:len(found)-1]), " ")})
		default:
			tokens = append(tokens, token{line: line, text: strings.Join(strings.Fields(found), "")})
		}
		text = text[len(found):]
	}
	return tokens, nil
}

type parser struct {
	tokens []token
	next   int
}

// take consumes the next token if it is the given delimiter. A delimiter of zero asks for a word or a string.
func (p *parser) take(delimiter byte) (token, bool) {
	if p.next == len(p.tokens) {
		return token{line: p.tokens[p.next-1].line}, false
	}
	t := p.tokens[p.next]
	if t.delimiter != delimiter {
		return token{line: t.line}, false
	}
	p.next++
	return t, true
}

func (p *parser) accept(delimiter byte) bool {
	_, found := p.take(delimiter)
	return found
}

func (p *parser) expected(what string) error {
	if p.next == len(p.tokens) {
		return fmt.Errorf("line %d: expected %s, found the end of the statement", p.tokens[p.next-1].line, what)
	}
	return fmt.Errorf("line %d: expected %s, found '%.40s'", p.tokens[p.next].line, what, p.tokens[p.next].text)
}

func (p *parser) statement() (statement, error) {
	keyword, _ := p.take(0)
	s := statement{line: keyword.line, keyword: strings.ToUpper(keyword.text)}
	for p.next < len(p.tokens) {
		if !p.accept(',') {
			return s, p.expected("a comma")
		}
		name, found := p.take(0)
		switch {
		case !found:
			continue
		case len(s.parameters) == MaxParameters:
			return s, fmt.Errorf("line %d: a statement has at most %d parameters", name.line, MaxParameters)
		case !p.accept('='):
			return s, p.expected(fmt.Sprintf("= after %.40s", name.text))
		}
		value, err := p.argument(0)
		if err != nil {
			return s, err
		}
		if value.inner == nil {
			value.inner = []argument{value}
		}
		s.parameters = append(s.parameters, &parameter{
			line: name.line, name: strings.ToUpper(name.text), written: value.text, arguments: value.inner,
		})
	}
	return s, nil
}

func (p *parser) argument(depth int) (argument, error) {
	opening, isList := token{}, false
	if depth < 2 {
		opening, isList = p.take('(')
	}
	if !isList {
		word, _ := p.take(0)
		return argument{line: word.line, text: word.text}, nil
	}
	list := argument{line: opening.line}
	var texts []string
	for more := true; more; more = p.accept(',') {
		inner, err := p.argument(depth + 1)
		if err != nil {
			return list, err
		}
		list.inner = append(list.inner, inner)
		texts = append(texts, inner.text)
	}
	list.text = "(" + strings.Join(texts, ",") + ")"
	if !p.accept(')') {
		return list, p.expected("a comma or )")
	}
	return list, nil
}
