package xtce

import (
	"encoding/hex"
	"math"
	"strconv"
	"unicode/utf8"
)

// AppendJSON writes the fields that are not hidden as one flat object. Integers
// are exact, labels are strings, binary is hexadecimal, and NaN and the
// infinities, which JSON lacks, are null.
func (f Fields) AppendJSON(to []byte) []byte {
	to = append(to, '{')
	empty := len(to)
	for _, field := range f {
		if field.Parameter.Hidden {
			continue
		}
		if len(to) > empty {
			to = append(to, ',')
		}
		to = append(to, field.Parameter.key...)
		if !field.Parameter.Array {
			to = field.Values[0].appendJSON(to)
			continue
		}
		to = append(to, '[')
		for i := range field.Values {
			if i > 0 {
				to = append(to, ',')
			}
			to = field.Values[i].appendJSON(to)
		}
		to = append(to, ']')
	}
	return append(to, '}')
}

func (p *Parameter) setKey() { p.key = append(appendQuoted(nil, p.Name), ':') }

func (v *Value) appendJSON(to []byte) []byte {
	switch v.Type.Kind {
	case String:
		return appendQuoted(to, v.Bytes)
	case Binary:
		return append(hex.AppendEncode(append(to, '"'), v.Bytes), '"')
	case Boolean:
		return strconv.AppendBool(to, v.Number != 0)
	case Enumerated:
		if state := v.state(); state != nil {
			return appendQuoted(to, state.Label)
		}
	}
	if math.IsNaN(v.Number) || math.IsInf(v.Number, 0) {
		return append(to, "null"...)
	}
	if v.Type.form == unsigned && !v.Type.calibrated { // by far the commonest
		return strconv.AppendUint(to, v.raw, 10)
	}
	return v.appendNumber(to)
}

// appendQuoted writes a JSON string. Bytes that are not UTF-8 become U+FFFD.
func appendQuoted[Text string | []byte](to []byte, text Text) []byte {
	to = append(to, '"')
	plain := 0
	for plain < len(text) && text[plain]-' ' < 0x7f-' ' && text[plain] != '"' && text[plain] != '\\' {
		plain++
	}
	to = append(to, text[:plain]...)
	for _, r := range string(text[plain:]) {
		switch {
		case r == '"' || r == '\\':
			to = append(to, '\\', byte(r))
		case r < ' ' || r >= 0x7f && r < 0xa0 || r == '\u2028' || r == '\u2029': // controls, and line ends to some readers
			to = hex.AppendEncode(append(to, `\u`...), []byte{byte(r >> 8), byte(r)})
		default:
			to = utf8.AppendRune(to, r)
		}
	}
	return append(to, '"')
}
