// Package group reads the commands of SOHO's ECS protocol and the files that hold
// groups of them, and writes the reports on those files.
package group

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The ECS interface document's limits for one command.
const (
	MaxParameters = 30
	MaxWords      = 32
)

// maxToken is the longest mnemonic or parameter: enough for 128 bytes in hexadecimal.
const maxToken = 258

// Command is one command: a mnemonic with its parameters, or else a binary block.
type Command struct {
	Mnemonic   string
	Parameters []Parameter
	Block      Block
}

// Parameter is one value for a mnemonic, as it was written: a whole number, a
// decimal fraction or the name of a state.
type Parameter string

// Block is the 16-bit words of a binary command, big-endian.
type Block []byte

// Statement is the text of one command, and the result of parsing it.
type Statement struct {
	Command
	// Line counts from 1. Text is on one line, with any comment that follows.
	Line int
	Text string
	Err  error
}

var (
	mnemonicForm = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)
	wordForm     = regexp.MustCompile(`^0[xX][0-9A-Fa-f]{1,4}$`)
	integerForm  = regexp.MustCompile(`^[-+]?(0[xX][0-9A-Fa-f]+|0[0-7]*|[1-9][0-9]*)$`)
	fractionForm = regexp.MustCompile(`^[-+]?(([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)$`)
)

// ParseCommand reads a text that holds exactly one command.
func ParseCommand(text string) (Command, error) {
	switch statements := split(text, 1, 2); {
	case len(statements) == 0:
		return Command{}, errors.New("there is no command")
	case statements[0].Err == nil && len(statements) > 1:
		return Command{}, errors.New("a message holds only one command")
	default:
		return statements[0].Command, statements[0].Err
	}
}

// split reads up to limit statements. line is the number of the text's first line.
func split(text string, line, limit int) (statements []Statement) {
	code, unclosed := blankComments(text)
	for at := 0; len(statements) < limit; {
		start := len(code) - len(strings.TrimLeft(code[at:], blanks))
		if start == len(code) {
			break
		}
		line += strings.Count(code[at:start], "\n")
		body, rest, ended := strings.Cut(code[start:], ";")
		s := Statement{Line: line, Err: errors.New("a semicolon must end the command")}
		at = len(code) - len(rest)
		if ended {
			s.Command, s.Err = parse(body)
		}
		comment := len(rest) - len(strings.TrimLeft(rest, " \t"))
		s.Text = strings.Join(strings.Fields(text[start:at+comment]), " ")
		line += strings.Count(body, "\n")
		statements = append(statements, s)
	}
	if unclosed >= 0 && len(statements) < limit { // the unclosed comment may hide commands
		line += strings.Count(code[strings.LastIndex(code, ";")+1:unclosed], "\n")
		statements = append(statements, Statement{Line: line, Text: "/*", Err: errors.New("this comment is never closed with */")})
	}
	return statements
}

const blanks = " \t\r\n"

// blankComments replaces a text's comments with spaces, and keeps its length and its
// lines. unclosed is the offset of a comment that never ends, or -1.
func blankComments(text string) (code string, unclosed int) {
	blanked := []byte(text)
	for at := 0; ; {
		opening := strings.Index(text[at:], "/*")
		if opening < 0 {
			return string(blanked), -1
		}
		opening += at
		_, rest, closed := strings.Cut(text[opening+2:], "*/")
		at = len(text) - len(rest)
		for i := opening; i < at; i++ {
			if blanked[i] != '\n' {
				blanked[i] = ' '
			}
		}
		if !closed {
			return string(blanked), opening
		}
	}
}

func parse(body string) (Command, error) {
	if words, ok := strings.CutPrefix(body, "BINARY"); ok && (words == "" || strings.ContainsAny(words[:1], blanks)) {
		block, err := parseBlock(tokens(words, MaxWords))
		return Command{Block: block}, err
	}
	parts := tokens(body, 1+MaxParameters)
	c := Command{Mnemonic: parts[0]}
	switch {
	case !mnemonicForm.MatchString(c.Mnemonic) || len(c.Mnemonic) > maxToken:
		return Command{}, fmt.Errorf("%.40q is no mnemonic; write MNEMONIC,1,2; or BINARY 0x1234,0x5678;", c.Mnemonic)
	case c.Mnemonic != strings.ToUpper(c.Mnemonic):
		return Command{}, fmt.Errorf("%.40s must be in upper case", c.Mnemonic)
	case len(parts) > 1+MaxParameters:
		return Command{}, fmt.Errorf("a mnemonic has at most %d parameters", MaxParameters)
	}
	for _, text := range parts[1:] {
		wellFormed := integerForm.MatchString(text) || fractionForm.MatchString(text) || mnemonicForm.MatchString(text)
		if len(text) > maxToken || !wellFormed {
			return Command{}, fmt.Errorf("%.40q is no number: write 0x1F in hexadecimal, 037 in octal or 31 in decimal", text)
		}
		c.Parameters = append(c.Parameters, Parameter(text))
	}
	return c, nil
}

// tokens splits a text at its commas. If there are more than limit parts, it returns limit+1.
func tokens(text string, limit int) []string {
	parts := strings.SplitN(text, ",", limit+1)
	for i, part := range parts {
		parts[i] = strings.Trim(part, blanks)
	}
	return parts
}

func parseBlock(words []string) (block Block, err error) {
	if len(words) > MaxWords {
		return nil, fmt.Errorf("a binary command has at most %d words", MaxWords)
	}
	for _, text := range words {
		if !wordForm.MatchString(text) {
			return nil, fmt.Errorf("%.40q is no 16-bit word in hexadecimal, such as 0x77AF", text)
		}
		word, _ := strconv.ParseUint(text[2:], 16, 16)
		block = binary.BigEndian.AppendUint16(block, uint16(word))
	}
	return block, nil
}

// String returns the command as ParseCommand reads it, without blanks or comments.
func (c Command) String() string {
	var parts []string
	for word := range slices.Chunk(c.Block, 2) {
		parts = append(parts, fmt.Sprintf("0x%X", []byte(word)))
	}
	if c.Block != nil {
		return "BINARY " + strings.Join(parts, ",") + ";"
	}
	for _, p := range c.Parameters {
		parts = append(parts, ","+string(p))
	}
	return c.Mnemonic + strings.Join(parts, "") + ";"
}

// Plain returns a whole number in decimal, and anything else as it was written.
func (p Parameter) Plain() string {
	if number, ok := new(big.Int).SetString(string(p), 0); ok && integerForm.MatchString(string(p)) {
		return number.String()
	}
	return string(p)
}

// Data checks the length in an OBDH block's header and the checksum at its end, and
// returns the words between them.
func (b Block) Data() ([]byte, error) {
	words := len(b)/2 - 1
	if words < 1 {
		return nil, errors.New("a block needs a header and a checksum")
	}
	if stated := int(b[1] & 0x1F); stated != words {
		return nil, fmt.Errorf("the block's header counts %d words before the checksum, and there are %d", stated, words)
	}
	var sum uint16
	for i := range words {
		sum += binary.BigEndian.Uint16(b[2*i:])
	}
	if stated := binary.BigEndian.Uint16(b[2*words:]); stated != sum {
		return nil, fmt.Errorf("the block's checksum is 0x%04X, and its words add up to 0x%04X", stated, sum)
	}
	return b[2 : 2*words], nil
}
