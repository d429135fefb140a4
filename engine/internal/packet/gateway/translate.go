package gateway

import (
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/scl"
)

const sendBytes = "packets.send"

var (
	errBinaryRefused = errors.New("the binary format is disallowed for this instrument")
	errNoDictionary  = errors.New("the instrument has not been started, or its dictionary is faulty")
)

// translate checks a team's command against the instrument's dictionary, and writes it in SCL.
func (in *instrument) translate(c group.Command) (jobCommand, error) {
	switch {
	case c.Block != nil && in.RefuseBinary:
		return jobCommand{}, errBinaryRefused
	case dictionaryOf(in.inHub()) == nil:
		return jobCommand{}, errNoDictionary
	case c.Block != nil:
		return in.translateBlock(c)
	}
	return in.translateMnemonic(c)
}

// translateBlock decodes a binary command's words as they are or, failing that, as an
// OBDH block with a header and a checksum.
func (in *instrument) translateBlock(c group.Command) (jobCommand, error) {
	dict := in.inHub().Dictionary
	known, data, err := decodeWords(dict, c.Block)
	if err != nil {
		if inner, blockErr := c.Block.Data(); blockErr == nil {
			known, data, err = decodeWords(dict, inner)
		} else if known == nil {
			return jobCommand{}, fmt.Errorf("the words are no command of %s, and %w", in.Code, blockErr)
		}
	}
	switch {
	case known == nil:
		return jobCommand{}, fmt.Errorf("%w: the block holds no command of %s", group.ErrMnemonic, in.Code)
	case err != nil:
		return jobCommand{}, fmt.Errorf("as %s: %w", strings.ToUpper(known.Name), err)
	}
	line := fmt.Sprintf(`%s instrument=%s hex="%x"`, sendBytes, in.Name, data)
	return jobCommand{text: c.String(), line: line, size: len(data), critical: isCritical(known)}, nil
}

// decodeWords decodes a command from 16-bit words. A command with an odd number of bytes
// is padded with a zero byte, which is left out of data.
func decodeWords(dict *xtce.Dictionary, words []byte) (known *xtce.Command, data []byte, err error) {
	known, _, err = dict.DecodeCommand(words)
	if last := len(words) - 1; err != nil && last > 0 && words[last] == 0 {
		if odd, _, err := dict.DecodeCommand(words[:last]); err == nil {
			return odd, words[:last], nil
		}
	}
	return known, words, err
}

func (in *instrument) translateMnemonic(c group.Command) (jobCommand, error) {
	target := in.inHub()
	known := target.Command(strings.ToLower(c.Mnemonic))
	if known == nil {
		known = find(target.Dictionary.Commands, func(candidate *xtce.Command) bool {
			return slices.ContainsFunc(candidate.Aliases, func(alias string) bool { return strings.EqualFold(alias, c.Mnemonic) })
		})
	}
	if known == nil {
		return jobCommand{}, fmt.Errorf("%w: %s has no %.40s", group.ErrMnemonic, in.Code, c.Mnemonic)
	}
	route, err := in.hub.Router.Resolve(target.CommandName(known))
	if err != nil {
		return jobCommand{}, err
	}
	shares, err := splitParameters(c, known)
	if err != nil {
		return jobCommand{}, err
	}
	line := route.Name()
	fields := xtce.Fields{}
	for i, def := range route.Def.Arguments {
		field, written, err := readArgument(def, known.Arguments[i], shares[i])
		if err != nil {
			return jobCommand{}, fmt.Errorf("%s: %w", def.Name, err)
		}
		line += " " + def.Name + "=" + written
		fields = append(fields, field)
	}
	data, err := known.Encode(fields, 0)
	return jobCommand{text: c.String(), line: line, size: len(data), critical: isCritical(known)}, err
}

// splitParameters divides a command's parameters among its arguments. An array takes one
// for each element. The first array of variable length takes any that are left over.
func splitParameters(c group.Command, known *xtce.Command) (shares [][]group.Parameter, err error) {
	counts := make([]int, len(known.Arguments))
	open := -1 // the index of the first array of variable length
	needed := 0
	for i, argument := range known.Arguments {
		if argument.Array && argument.Length == 0 && open < 0 {
			open = i
		}
		counts[i] = max(argument.Length, 1)
		needed += counts[i]
	}
	rest := c.Parameters
	if open >= 0 && len(rest) > needed {
		counts[open] += len(rest) - needed
	} else if len(rest) != needed {
		return nil, fmt.Errorf("%w: %s takes %d, not %d", group.ErrArguments, c.Mnemonic, needed, len(rest))
	}
	for _, count := range counts {
		shares = append(shares, rest[:count])
		rest = rest[count:]
	}
	return shares, nil
}

// readArgument returns an argument's values, and their text in SCL. The text is a number
// or is quoted, so nothing that the team typed can be injected into the line.
func readArgument(
	def *dictionary.Argument, argument *xtce.Parameter, given []group.Parameter,
) (field xtce.Field, written string, err error) {
	field.Parameter = argument
	var words []string
	for _, parameter := range given {
		text := parameter.Plain()
		if argument.Type.Kind == xtce.Binary {
			var isHex bool
			text, isHex = strings.CutPrefix(strings.ToLower(string(parameter)), "0x")
			if !isHex {
				return field, "", errors.New("write its bytes in hexadecimal, after 0x")
			}
		}
		value, err := argument.Type.ParseWord(text)
		if err != nil {
			return field, "", err
		}
		if argument.Type.Kind != xtce.Float { // a rounded number might lie just beyond a limit
			text = value.Exact()
		}
		if def.Rep == "STRING" {
			text = scl.Quote(text)
		}
		field.Values = append(field.Values, value)
		words = append(words, text)
	}
	if argument.Array {
		return field, "[" + strings.Join(words, " ") + "]", nil
	}
	return field, words[0], nil
}

// isCritical knows the consequence levels of both versions of XTCE.
func isCritical(c *xtce.Command) bool {
	return slices.Contains([]string{"critical", "severe", "forbidden"}, c.Significance)
}

// sendsCritical reports whether a line of a script may send a critical command. Bytes
// that cannot be decoded count as critical.
func (g *Gateway) sendsCritical(route command.Route, line string) bool {
	if to := g.Hub.Instrument(route.Commandable); dictionaryOf(to) != nil {
		known := to.Command(route.Def.Name)
		return known != nil && isCritical(known)
	}
	if route.Name() != sendBytes {
		return false
	}
	parsed, _ := scl.ParseCommand("1 " + line) // readScript has checked the line
	name, _ := parsed.Args.Get("instrument")
	digits, _ := parsed.Args.Get("hex")
	compact := strings.Join(strings.Fields(strings.ToLower(digits.Text)), "")
	data, err := hex.DecodeString(strings.TrimPrefix(compact, "0x"))
	dict := dictionaryOf(g.Hub.Instrument(strings.ToLower(name.Text)))
	if err != nil || dict == nil {
		return true
	}
	known, _, _ := dict.DecodeCommand(data)
	return known == nil || isCritical(known)
}
