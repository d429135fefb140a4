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

// translate checks a team's command against the instrument's dictionary, and words it in SCL.
func (in *instrument) translate(c group.Command) (order, error) {
	switch {
	case c.Block != nil && in.RefuseBinary:
		return order{}, errBinaryRefused
	case dictionaryOf(in.joined()) == nil:
		return order{}, errNoDictionary
	case c.Block != nil:
		return in.translateBlock(c)
	}
	return in.translateMnemonic(c)
}

func (in *instrument) translateBlock(c group.Command) (order, error) {
	dict := in.joined().Dictionary
	known, data, err := decodeWords(dict, c.Block)
	if err != nil {
		if inner, notOBDH := c.Block.Data(); notOBDH == nil {
			known, data, err = decodeWords(dict, inner)
		} else if known == nil {
			return order{}, fmt.Errorf("the words are no command of %s, and %w", in.Code, notOBDH)
		}
	}
	switch {
	case known == nil:
		return order{}, fmt.Errorf("%w: the block holds no command of %s", group.ErrMnemonic, in.Code)
	case err != nil:
		return order{}, fmt.Errorf("as %s: %w", strings.ToUpper(known.Name), err)
	}
	return order{c.String(), fmt.Sprintf(`%s instrument=%s hex="%x"`, sendBytes, in.Name, data), len(data), isCritical(known)}, nil
}

// decodeWords allows for the zero that makes a command of an odd length up to whole words.
func decodeWords(dict *xtce.Dictionary, words []byte) (known *xtce.Command, data []byte, err error) {
	known, _, err = dict.DecodeCommand(words)
	if last := len(words) - 1; err != nil && last > 0 && words[last] == 0 {
		if odd, _, err := dict.DecodeCommand(words[:last]); err == nil {
			return odd, words[:last], nil
		}
	}
	return known, words, err
}

func (in *instrument) translateMnemonic(c group.Command) (order, error) {
	joined := in.joined()
	known := joined.Command(strings.ToLower(c.Mnemonic))
	if known == nil {
		known = find(joined.Dictionary.Commands, func(candidate *xtce.Command) bool {
			return slices.ContainsFunc(candidate.Aliases, func(alias string) bool { return strings.EqualFold(alias, c.Mnemonic) })
		})
	}
	if known == nil {
		return order{}, fmt.Errorf("%w: %s has no %.40s", group.ErrMnemonic, in.Code, c.Mnemonic)
	}
	route, err := in.hub.Router.Resolve(joined.CommandName(known))
	if err != nil {
		return order{}, err
	}
	shares, err := shareOut(c, known)
	if err != nil {
		return order{}, err
	}
	line, fields := route.Name(), xtce.Fields{}
	for i, def := range route.Def.Arguments {
		field, written, err := readArgument(def, known.Arguments[i], shares[i])
		if err != nil {
			return order{}, fmt.Errorf("%s: %w", def.Name, err)
		}
		line, fields = line+" "+def.Name+"="+written, append(fields, field)
	}
	data, err := known.Encode(fields, 0)
	return order{c.String(), line, len(data), isCritical(known)}, err
}

// shareOut gives each argument its parameters. An array takes as many as it is long,
// and the first whose length varies takes those that are left over.
func shareOut(c group.Command, known *xtce.Command) (shares [][]group.Parameter, err error) {
	counts, open, needed := make([]int, len(known.Arguments)), -1, 0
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
		shares, rest = append(shares, rest[:count]), rest[count:]
	}
	return shares, nil
}

// readArgument returns an argument's values, and how SCL writes them. They are written
// anew from the values, so nothing that the team typed can add to the line.
func readArgument(def *dictionary.Argument, argument *xtce.Parameter, given []group.Parameter) (field xtce.Field, written string, err error) {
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
		value, err := argument.Type.Parse(text)
		if err != nil {
			return field, "", err
		}
		text = value.String()
		if def.Rep == "STRING" {
			text = scl.Quote(text)
		}
		field.Values, words = append(field.Values, value), append(words, text)
	}
	if argument.Array {
		return field, "[" + strings.Join(words, " ") + "]", nil
	}
	return field, words[0], nil
}

// isCritical goes by XTCE's consequence levels, of both its versions.
func isCritical(c *xtce.Command) bool {
	return slices.Contains([]string{"critical", "severe", "forbidden"}, c.Significance)
}

// sendsCritical reports whether a line of a script may send a critical command. Bytes
// that cannot be told count as one.
func (g *Gateway) sendsCritical(route command.Route, line string) bool {
	if to := g.Hub.Instrument(route.Commandable); dictionaryOf(to) != nil {
		known := to.Command(route.Def.Name)
		return known != nil && isCritical(known)
	}
	if route.Name() != sendBytes {
		return false
	}
	parsed, _ := scl.ParseCommand("1 " + line) // it has been checked
	name, _ := parsed.Args.Get("instrument")
	digits, _ := parsed.Args.Get("hex")
	data, err := hex.DecodeString(strings.TrimPrefix(strings.Join(strings.Fields(strings.ToLower(digits.Text)), ""), "0x"))
	dict := dictionaryOf(g.Hub.Instrument(strings.ToLower(name.Text)))
	if err != nil || dict == nil {
		return true
	}
	known, _, _ := dict.DecodeCommand(data)
	return known == nil || isCritical(known)
}
