// Package fits reads and writes FITS images, and writes binary tables, as version
// 4.0 of the FITS Standard defines them.
//
// A plane's first row is its top, and a FITS image's is its bottom. This package
// turns one into the other, so that an image looks here as it does elsewhere.
package fits

import (
	"math"
	"strconv"
	"strings"
)

const (
	cardBytes  = 80
	blockBytes = 2880
)

// Card is one keyword of a header. Make one with [Text], [Int], [Float], [Bool] or
// [Comment].
//
// Text of any length and content is safe to write: it runs on over further cards,
// and characters other than printable ASCII become Go escapes, such as \n or \u00e9.
type Card struct {
	key, value, comment string
	kind                cardKind
}

type cardKind uint8

const (
	commentary cardKind = iota
	literal             // a number, T or F, or nothing
	quoted
)

// Text returns a card that holds a string.
func Text(key, value, comment string) Card { return Card{key, value, comment, quoted} }

// Int returns a card that holds a whole number.
func Int(key string, value int, comment string) Card {
	return Card{key, strconv.Itoa(value), comment, literal}
}

// Float returns a card that holds a real number. If the number is not finite, the
// card's value is left undefined.
func Float(key string, value float64, comment string) Card {
	text := strconv.FormatFloat(value, 'G', -1, 64)
	switch mantissa, _, _ := strings.Cut(text, "E"); {
	case math.IsNaN(value) || math.IsInf(value, 0):
		text = ""
	case !strings.Contains(mantissa, "."):
		text = mantissa + ".0" + text[len(mantissa):]
	}
	return Card{key, text, comment, literal}
}

// Bool returns a card that holds T or F.
func Bool(key string, value bool, comment string) Card {
	if value {
		return Card{key, "T", comment, literal}
	}
	return Card{key, "F", comment, literal}
}

// Comment returns a COMMENT card.
func Comment(text string) Card { return Card{key: "COMMENT", comment: text} }

func historyCard(text string) Card { return Card{key: "HISTORY", comment: text} }

// String returns the card as one line, for people to read.
func (c Card) String() string {
	if c.kind == commentary {
		return printable(padded(c.key, 8) + c.comment)
	}
	value := c.value
	if c.kind == quoted {
		value = "'" + value + "'"
	}
	if c.comment != "" {
		value = padded(value, 20) + " / " + c.comment
	}
	return printable(padded(c.key, 8) + "= " + value)
}

// Header is a list of cards.
type Header []Card

// Text returns the value of the first card with a keyword, as text.
func (h Header) Text(key string) (value string, ok bool) {
	for _, card := range h {
		if card.key == key && card.kind != commentary {
			return card.value, card.kind == quoted || card.value != ""
		}
	}
	return "", false
}

// Float returns the value of the first card with a keyword, if it is a finite
// number. A number in quotes is accepted, because some programs write numbers so.
func (h Header) Float(key string) (value float64, ok bool) {
	text, _ := h.Text(key)
	text = strings.ToUpper(strings.TrimSpace(text))
	text = strings.Replace(text, "D", "E", 1) // FITS may mark an exponent with D
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, false
	}
	return value, true
}

func (h Header) floatOr(key string, fallback float64) float64 {
	if value, ok := h.Float(key); ok {
		return value
	}
	return fallback
}

// printable replaces each character that FITS forbids with a Go escape.
func printable(text string) string {
	forbidden := func(r rune) bool { return r < ' ' || r > '~' }
	if !strings.ContainsFunc(text, forbidden) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if forbidden(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-len(text)))
}

// paddingAfter returns how many bytes are needed to fill the last block.
func paddingAfter(length int64) int64 { return (blockBytes - length%blockBytes) % blockBytes }
