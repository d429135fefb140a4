package command

import (
	"encoding/binary"
	"strconv"

	"mccs/engine/scl"
)

// AppendFields appends a response's body in the format that options ask for. In
// binary a number is a FLOAT8 and anything else a STRING.
func AppendFields(dst []byte, fields scl.Args, options *Options) []byte {
	for i, field := range fields {
		if options.ResponseFormat == scl.Binary {
			dst = appendBinaryField(dst, field.Value)
			continue
		}
		if i > 0 {
			dst = append(dst, ' ')
		}
		if field.Key == MessageKey {
			dst = append(dst, "message="...)
		} else if options.ShowLabels {
			dst = append(append(dst, field.Key...), '=')
		}
		if field.Value.Kind == scl.Quoted && len(field.Value.Attrs) == 0 {
			dst = scl.AppendQuoted(dst, field.Value.Text, options.ResponseFormat)
		} else {
			dst = append(dst, field.Value.String()...)
		}
	}
	return dst
}

func appendBinaryField(dst []byte, value scl.Value) []byte {
	dst = append(dst, byte(scl.Valid))
	if value.Kind == scl.List {
		return AppendBinaryText(dst, value.String())
	}
	if number, _, err := scl.ParseNumber(value.Text); value.Kind == scl.Word && err == nil {
		return scl.Type{Rep: "FLOAT8"}.AppendNumbers(dst, []float64{number})
	}
	return AppendBinaryText(dst, value.Text)
}

// AppendBinaryText appends a STRING in binary: its length, then its bytes.
func AppendBinaryText(dst []byte, text string) []byte {
	return append(binary.BigEndian.AppendUint32(dst, uint32(len(text))), text...)
}

// Float returns a value for a reply: a number with the given number of decimals.
func Float(number float64, decimals int) scl.Value {
	return scl.Value{Text: strconv.FormatFloat(number, 'f', decimals, 64)}
}
